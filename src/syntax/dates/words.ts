import { syntaxError } from "../../support/errors";
import { matchAt } from "../tokens/characters";
import { endsOperand, symbol, type Token } from "../tokens/token";
import type { Lexicon } from "../words/lexicon";
import { BUSINESS_DAYS } from "./patterns";

export const BUSINESS = "business days";
const SPAN_AHEAD = / +(?:until|till|since|between|from)\b/iy;

/** The token of a word on dates. Its text is the word's usual spelling. */
export function calendarWord({ start, end, text }: Token, previous: Token, lexicon: Lexicon): Token | undefined {
  const { tokenizer } = lexicon;
  const word = text.toLowerCase();
  const isAfterOperand = endsOperand(previous);
  const days = matchAt(BUSINESS_DAYS, tokenizer.text, start)?.[0];
  if (previous.kind === "to") {
    if (!days?.includes(" ") || word === "work") return undefined;
    const span = { start, end: start + days.length };
    throw syntaxError(
      `${days} are no unit, as they have no fixed length`,
      span,
      "write: business days between ... and ...",
    );
  }
  if (days) {
    const isMeant = isAfterOperand || matchAt(SPAN_AHEAD, tokenizer.text, start + days.length);
    return isMeant ? symbol("calendar", start, start + days.length, BUSINESS) : undefined;
  }
  if (/^(?:business|work|week)/.test(word)) return undefined;
  if (word !== "in") {
    const mayLead = /^(?:between|from)$/.test(word) && !!matchAt(/ +\w/y, tokenizer.text, end);
    return isAfterOperand || mayLead ? symbol("calendar", start, end, word === "till" ? "until" : word) : undefined;
  }
  const [count, unit = ""] = matchAt(/ +(?:\d[\d.,]* ?|an? |one )(?=([a-z_]+))/iy, tokenizer.text, end) ?? [];
  if (!count || isAfterOperand) return undefined;
  const isTime = lexicon.traitsOf(unit)?.isTime || matchAt(BUSINESS_DAYS, tokenizer.text, end + count.length);
  return isTime ? symbol("calendar", start, end, word) : undefined;
}
