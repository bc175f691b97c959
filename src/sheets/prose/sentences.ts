// Lines that have a number, and yet are headings or remarks.

import { MONTHS } from "../../support/days";
import { ANY_SIGN } from "../../syntax/tokens/currency-signs";
import { NUMBER_WORDS } from "../../syntax/words/idioms";
import type { Piece } from "./pieces";
import { isWord } from "./pieces";
import { ARITHMETIC, NUMBERED } from "./words";

const YEAR = /^20[1-3]\d$/;
const OPERATOR = /^[+*/^=%@\u00d7\u00f7]$/;
const VERB = /^(?:is|are|was|were|has|have|had|will|needs?|should|must|can|don't|isn't|it's)$/;
const PREPOSITION = /^(?:in|at|on|by|for|to|from|before|after|until|the)$/;
const FEWEST_WORDS = 5;

/** Of `Week 2` and `room 12`: whether the piece is the number. */
export function isNumbering(pieces: readonly Piece[], at: number): boolean {
  const [noun, number, next] = [
    pieces[at - (/^[.#]$/.test(pieces[at - 1]?.text ?? "") ? 2 : 1)],
    pieces[at],
    pieces[at + 1],
  ];
  const isSeat = /^[A-F]$/.test(next?.text ?? "") && number?.end === next?.start;
  const isAmount = (next?.kind === "unit" && !isSeat) || /^(?:[+*/^x%\u00d7]|to)$/.test(next?.text ?? "");
  return isWord(noun) && NUMBERED.has(noun?.lower ?? "") && /^\d+$/.test(number?.text ?? "") && !isAmount;
}

/** Of `Phone (2 lines) $90` and `Notes (see page 43)`: whether the piece is in that bracket. */
export function isInAside(pieces: readonly Piece[], at: number): boolean {
  const opened = pieces.slice(0, at).findLastIndex(({ text }) => text === "(" || text === ")");
  const closed = pieces.findIndex(({ text }, place) => place > at && text === ")");
  const [inside, next] = [
    pieces.slice(opened + 1, closed),
    pieces.slice(closed + 1).find(({ text }) => !/^[-.\u2013\u2014\u2026]$/.test(text)),
  ];
  if (
    pieces[opened]?.text !== "(" ||
    closed < 0 ||
    !isWord(pieces[opened - 1]) ||
    inside.some(({ text }) => OPERATOR.test(text))
  )
    return false;
  return next
    ? next.kind === "value" && (inside.some(isWord) || next === pieces[closed + 1])
    : isWord(inside[0]) && inside.some(({ kind }) => kind === "unknown");
}

const isDayOfMonth = (pieces: readonly Piece[], at: number) =>
  /^\d\d?(?:st|nd|rd|th)?$/.test(pieces[at]?.text ?? "") &&
  [pieces[at - 1], pieces[at + 1]].some(
    (side) => side?.kind === "word" && MONTHS.some((month) => month.startsWith(side.lower)),
  );

/** `Week 2`, `Budget 2026`, `Mia's 8th birthday`, `Timesheet for 9 March`: every number in it names something. */
export function isHeading(pieces: readonly Piece[]): boolean {
  const startsWithProse = pieces[0]?.kind === "unknown";
  const names = ({ kind, text }: Piece, at: number) =>
    kind !== "variable" &&
    (kind !== "value" ||
      isNumbering(pieces, at) ||
      // The `26` of `2025/26`.
      (at > 2 &&
        /^\d\d$/.test(text) &&
        /^[-/]$/.test(pieces[at - 1]?.text ?? "") &&
        YEAR.test(pieces[at - 2]?.text ?? "")) ||
      (YEAR.test(text) && at > 0 && (startsWithProse || !pieces.some((_, place) => isDayOfMonth(pieces, place)))) ||
      (/\d(?:st|nd|rd|th)$/.test(text) && !isDayOfMonth(pieces, at)) ||
      (startsWithProse && (isDayOfMonth(pieces, at) || isInAside(pieces, at))));
  const isSum = pieces.some(
    ({ lower }, at) =>
      /^(?:since|until|between)$/.test(lower) ||
      (lower === "to" && pieces[at - 1]?.kind !== "unknown") ||
      (OPERATOR.test(lower) && lower !== "/"),
  );
  const isWorked = pieces.some(({ lower, kind }, at) =>
    pieces[at - 1]?.kind === "value"
      ? ARITHMETIC.has(lower)
      : kind === "unit" && /^(?:to|in)$/.test(pieces[at - 1]?.lower ?? ""),
  );
  return !isSum && !isWorked && pieces.every(names) && pieces.some(({ kind }) => kind === "value");
}

/** `Valid for 30 days`, `3 students missed the quiz`: words around a number, with no price and no arithmetic. */
export function isSentence(pieces: readonly Piece[], isLabelled: boolean): boolean {
  const first = pieces.findIndex(({ kind }) => kind === "value");
  const computes = ({ lower, kind }: Piece, at: number) =>
    OPERATOR.test(lower) ||
    ANY_SIGN.test(lower) ||
    (at > first &&
      (lower === "-" ||
        ARITHMETIC.has(lower) ||
        (/^(?:to|in|as)$/.test(lower) && pieces[at + 1]?.kind !== "unknown" && pieces[at + 1]?.kind !== "word"))) ||
    (kind === "value" && lower.length > 1 && /^\p{L}/u.test(lower) && !NUMBER_WORDS.has(lower));
  if (first < 0 || pieces.some(computes) || !pieces.some(({ kind }) => kind === "unknown")) return false;
  const [before, after] = [pieces.slice(0, first), pieces.slice(first + 1).filter(isWord)];
  const hasProseBefore = before.some(({ kind }) => kind === "unknown");
  if (isLabelled && !hasProseBefore) return false;
  return (
    pieces.some(({ lower }) => VERB.test(lower)) ||
    // A long number with no groups is a reference.
    (hasProseBefore &&
      !isLabelled &&
      after.length === 0 &&
      /^(?:\d{6,}|0\d{3,})$/.test(pieces[first]?.text ?? "") &&
      /^[A-Z]+$/.test(before.at(-1)?.text ?? "")) ||
    (hasProseBefore && before.length > 2 && after.some(({ kind }) => kind === "unknown")) ||
    (hasProseBefore && (PREPOSITION.test(before.at(-1)?.lower ?? "") || after[0]?.kind === "unknown")) ||
    after.filter(({ kind }) => kind !== "unit").length >= FEWEST_WORDS - 1 ||
    before.filter(isWord).length >= FEWEST_WORDS
  );
}
