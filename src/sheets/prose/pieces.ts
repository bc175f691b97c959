import type { Scope } from "../../evaluate/scope";
import { MONTHS } from "../../support/days";
import type { Span } from "../../support/errors";
import { attempt, CcalError } from "../../support/errors";
import { ANY_SIGN, SIGN } from "../../syntax/tokens/currency-signs";
import { symbol } from "../../syntax/tokens/token";
import { Tokenizer } from "../../syntax/tokens/tokenizer";
import { NUMBER_WORDS } from "../../syntax/words/idioms";
import { Lexicon } from "../../syntax/words/lexicon";
import { isLabelName, longNameAt } from "../../syntax/words/long-names";
import { ARITHMETIC, JOINTS, THINGS, WORDY_CODES } from "./words";

/**
 * value: a number, a date or a call. variable: also a label, a constant or a word such as `total`.
 * word: one that the grammar knows and that is no unit. unknown: any other. sign: an operator or a bracket.
 */
export type Kind = "value" | "variable" | "unit" | "word" | "unknown" | "sign";

export interface Piece extends Span {
  readonly kind: Kind;
  readonly text: string;
  readonly lower: string;
  /** Of a word that says what is counted, although an earlier line has it for a label. */
  readonly isLabel?: boolean;
}

const PIECE = new RegExp(
  String.raw`(?<value>(?:${SIGN} ?-?)?(?:0[xbo][\da-fA-F]+|[.,]?\d(?:[\d_]|[.,:]\d|[ \u00a0\u202f]\d{3}(?![\d:/])|[eE][-+]?\d)*(?:st\b|nd\b|rd\b|th\b)?|[\u00bc-\u00be\u2150-\u215e]))|` +
    String.raw`(?<word>\u00b0?[\p{L}_][\p{L}\p{M}\d_]*(?:['\u2019][\p{L}]+)?)|\S`,
  "gu",
);
const TIMES_AHEAD = /^ *(?:[x*@\u00d7]|at )/;
const DATE_WORD = /^(?:today|tomorrow|yesterday|now|noon|midnight|am|pm|utc|gmt)$/;
const SUM_WORD = /^(?:total|subtotal|prev|ans)$/;

/** Whether the tokenizer reads the word as more than one, as it does `x3`, `ft9in` and `T15`. */
const runsOn = (word: string) => /^(?:[xXT]|[a-z]{1,3})\d/.test(word) && !/^[a-z]\d$/i.test(word.replace(/^x/i, ""));

const hasOtherMoney = (line: string, scope: Scope) =>
  (line.match(/\b[A-Za-z]{3,7}\b/g) ?? []).some(
    (word) => !WORDY_CODES.has(word.toLowerCase()) && scope.isCurrency(word),
  );

function kindOf(word: string, line: string, end: number, before: Piece | undefined, scope: Scope): Kind {
  const lower = word.toLowerCase();
  const after = line.slice(end, end + 3);
  const isAfterNumber = before?.kind === "value";
  if (scope.isVariable(word) || SUM_WORD.test(lower) || (scope.isConstant(word) && !JOINTS.has(lower)))
    return "variable";
  if (after[0] === "(" && scope.arity(word)) return "value";
  if (NUMBER_WORDS.has(lower) && !before && after[0] === " " && /\d/.test(line)) return "value";
  if (JOINTS.has(lower) || ARITHMETIC.has(lower) || DATE_WORD.test(lower) || runsOn(word)) return "word";
  const isMonth = lower.length >= 3 && MONTHS.some((name) => name.toLowerCase().startsWith(lower));
  if (isMonth && (isAfterNumber || /^\.? \d/.test(after))) return "word";
  if (WORDY_CODES.has(lower) && word !== word.toUpperCase() && !hasOtherMoney(line, scope)) return "unknown";
  if (isAfterNumber && THINGS.has(lower) && TIMES_AHEAD.test(line.slice(end))) return "unknown";
  const isMultiplier = isAfterNumber && /^(?:k|mm?|mn|mln|mil|b|bn|bln|tn|trn)$/.test(lower);
  return isMultiplier || scope.isUnit(word) ? "unit" : "unknown";
}

/** Cuts a line into words, numbers and signs. It only sorts the words; the one tokenizer reads what is left of them. */
export function piecesOf(text: string, scope: Scope): Piece[] {
  const pieces: Piece[] = [];
  const lexicon = new Lexicon(new Tokenizer(text, "groups", "expression", scope), scope);
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(text); match; match = PIECE.exec(text)) {
    const { index: start, groups = {} } = match;
    const before = pieces.at(-1);
    let isLabel = false;
    let [kind, end]: [Kind, number] = [groups.value ? "value" : "sign", start + match[0].length];
    if (groups.word) {
      const { word } = groups;
      kind = kindOf(word, text, end, before, scope);
      const long = scope.startsLongName(word.split(/['\u2019]/)[0] as string)
        ? longNameAt(text, start, scope)
        : undefined;
      const isInUnitsPlace = before?.kind === "value" && kind === "unit";
      const phrase =
        before && kind !== "variable" && kind !== "value"
          ? attempt(() => lexicon.phrase(symbol("name", start, end, word)))
          : undefined;
      // The flour of `2 cups flour`, and the nights of `3 nights x $90`.
      const isCounted =
        before?.kind === "unit" ||
        before?.kind === "unknown" ||
        (before?.kind === "value" && (ANY_SIGN.test(before.text) || TIMES_AHEAD.test(text.slice(long?.end))));
      isLabel =
        !!long &&
        isLabelName(long.text) &&
        isCounted &&
        kind === "unknown" &&
        pieces.some(({ kind }) => kind === "value");
      if (long && !isInUnitsPlace && !isLabel && kind !== "value") [kind, end] = ["variable", long.end];
      else if (phrase && !(phrase instanceof CcalError) && scope.isUnit(phrase.text))
        [kind, end] = ["unit", phrase.end];
    }
    const written = text.slice(start, end);
    pieces.push({ kind, text: written, lower: written.toLowerCase(), start, end, isLabel });
    PIECE.lastIndex = end;
  }
  return pieces;
}

export const isWord = (piece: Piece | undefined): boolean =>
  piece?.kind === "unit" || piece?.kind === "word" || piece?.kind === "unknown";
export const isOperand = (piece: Piece | undefined): boolean => piece?.kind === "value" || piece?.kind === "variable";
export const spanOf = (pieces: readonly Piece[]): Span => ({
  start: (pieces[0] as Piece).start,
  end: (pieces.at(-1) as Piece).end,
});
