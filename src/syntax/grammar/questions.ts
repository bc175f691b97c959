import type { Cursor } from "../cursor";
import { isUnitOnly } from "../doubts/trees";
import { matchAt } from "../tokens/characters";
import type { Expression } from "../tree";

const HOW_MANY = /(how (?:many|much) +)(\S.{0,200}?) ((?:(?:are|is)(?: there)? +)?in|are|is|make) +(?=\S)/iy;
/** What follows is a span with or without these words. */
const HOW_LONG = /how (?:many|much) +(?=\w+(?: days)? +(?:until|till|since|between|from) )/iy;

/** Passes the `how many` of `how many pints in a gallon`, and has the rest read as `pints in a gallon`. */
export function passQuestionWords(cursor: Cursor): boolean {
  const { token, tokenizer, lexicon } = cursor;
  const asking = matchAt(HOW_LONG, tokenizer.text, token.start)?.[0];
  if (asking && lexicon.isFree(token.text)) {
    cursor.passAs(";", token.start, token.start + asking.length);
    return false;
  }
  const [, opening, unit = "", connective = ""] = matchAt(HOW_MANY, tokenizer.text, token.start) ?? [];
  if (!opening || !lexicon.isFree(token.text)) return false;
  const start = token.start + opening.length + unit.length + 1;
  lexicon.connective = { start, end: start + connective.length };
  cursor.passAs("to", token.start, token.start + opening.length);
  return true;
}

/** Whether `unit`, with `in` just passed, asks how many of it make what follows: `inches in a mile`. */
export function asksHowMany(unit: Expression, { token, tokenizer, lexicon }: Cursor): boolean {
  // In `Hz in 1/s` the number starts a unit.
  const startsAmount = token.kind === "number" && !matchAt(/1 ?\/ ?\D/y, tokenizer.text, token.start);
  return startsAmount && isUnitOnly(unit, (name) => lexicon.isUnit(name));
}
