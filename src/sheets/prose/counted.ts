// Words inside an expression that only say what is counted: `3 nights at $94`, `+ 6.25% sales tax`.

import type { Scope } from "../../evaluate/scope";
import type { Span } from "../../support/errors";
import { CcalError } from "../../support/errors";
import { ANY_SIGN } from "../../syntax/tokens/currency-signs";
import { checkPassable, twoAmounts } from "./guards";
import type { Piece } from "./pieces";
import { isOperand, isWord, spanOf } from "./pieces";
import { JOINTS } from "./words";

const OPERATOR = /^[-+*/^\u00d7\u00f7\u2212=@<>(,]$/;
const CONVERTS = /^(?:to|in|as|into)$/;
const PER = /^(?:per|an?|each|every)$/;

/** What ends an amount: the piece before a run of words. */
const endsAmount = (piece: Piece | undefined) =>
  !!piece && (isOperand(piece) || /^[%)\]"'\u00b2\u00b3\p{Sc}]$/u.test(piece.text));

/** The runs of words, each with its place among the pieces. A hyphen or an ampersand between two words joins them. */
function runsIn(pieces: readonly Piece[]): [number, number][] {
  const runs: [number, number][] = [];
  const joins = (at: number) => {
    const [before, piece, after] = [pieces[at - 1], pieces[at] as Piece, pieces[at + 1]];
    if (before?.kind !== "unknown" && after?.kind !== "unknown") return false;
    if (/^[.!?,:]$|\p{Extended_Pictographic}|\ufe0f/u.test(piece.text))
      return !after || (isWord(after) && isWord(before));
    return (
      isWord(before) &&
      isWord(after) &&
      (piece.text === "&" || (/^[-/]$/.test(piece.text) && before?.end === piece.start && before.kind === "unknown"))
    );
  };
  for (const [at, piece] of pieces.entries()) {
    if (!isWord(piece) && !joins(at)) continue;
    const last = runs.at(-1);
    if (last?.[1] === at) last[1]++;
    else runs.push([at, at + 1]);
  }
  return runs;
}

/** Where the words start that the grammar reads again: `at` before a price, or `in km` at the end. */
function liveTail(run: readonly Piece[], from: number, next: Piece | undefined): number {
  const goesOn = isOperand(next) || next?.text === "(" || /^[%\p{Sc}]$/u.test(next?.text ?? "");
  for (let at = from; at < run.length; at++) {
    const rest = run.slice(at + 1);
    const { lower, kind } = run[at] as Piece;
    const takesUnit = (CONVERTS.test(lower) || PER.test(lower)) && rest[0]?.kind === "unit";
    if (kind === "word" && (goesOn || takesUnit || /^(?:rounded|each|squared|cubed|x\d.*)$/.test(lower))) return at;
  }
  return run.length;
}

function inRun(
  run: readonly Piece[],
  before: Piece | undefined,
  next: Piece | undefined,
  isFirst: boolean,
  scope: Scope,
): Piece[] {
  const first = run.findIndex(({ kind }) => kind === "unknown");
  const last = run.findLastIndex(({ kind }) => kind === "unknown");
  if (first < 0) return [];
  // `coffee $4 + bagel $3`
  if (!endsAmount(before)) {
    const passed = run.slice(first);
    if (next?.kind !== "value" || (before && !OPERATOR.test(before.text))) return [];
    for (const piece of passed)
      checkPassable(
        piece,
        piece === passed.at(-1) && !ANY_SIGN.test(next.text) ? "before a number" : "elsewhere",
        scope,
      );
    return passed;
  }
  let start = first;
  while (start > 0 && (JOINTS.has(run[start - 1]?.lower ?? "") || PER.test(run[start - 1]?.lower ?? ""))) start--;
  let end = liveTail(run, last + 1, next);
  const [opening, isPlain] = [
    run[start] as Piece,
    start === 0 && before?.kind === "value" && !ANY_SIGN.test(before.text),
  ];
  // `2 extra hours`
  if (
    isPlain &&
    opening.kind === "unknown" &&
    end > last + 1 &&
    /s$/.test(run[end - 1]?.lower ?? "") &&
    run[end - 1]?.kind === "unit"
  )
    end--;
  const passed = run.slice(start, end);
  const isOperator =
    start < first && (before?.text === "%" ? /^(?:of|off|on)$/ : /^(?:x|times|over)$/).test(opening.lower);
  // `rent increase` may be a name that was never set, and `total per person` has no count to divide by.
  const mayBeName = before?.kind === "variable" && start === 0 && (start === first || PER.test(opening.lower));
  const isTarget =
    CONVERTS.test(opening.lower) &&
    passed.length === 2 &&
    (/^[A-Z]{3,4}$/.test(passed[1]?.text ?? "") || (passed[1]?.text.length ?? 0) < 4);
  // `10% discount on $80` may be less or more.
  if (before?.text === "%" && run[end]?.lower === "on")
    throw new CcalError("ambiguous", "this could be the percentage alone, or the amount with it or without it", {
      span: spanOf(run),
      hint: "write 10% of 80, 80 + 10% or 80 - 10%",
    });
  // Without its word, `5 apples in km` would be inches.
  const losesUnit = isPlain && isFirst && CONVERTS.test(run[end]?.lower ?? "") && run[end + 1]?.kind === "unit";
  if (losesUnit || isOperator || mayBeName || isTarget) return [];
  if (end === run.length && (isOperand(next) || next?.text === "("))
    throw twoAmounts({ start: (before as Piece).start, end: (next as Piece).end });
  for (const [at, piece] of passed.entries()) {
    // In `$25 per person`, a person counts as one.
    const isRead = PER.test(piece.lower) && (passed[at + 1]?.kind === "unknown" || (piece.lower === "each" && at > 0));
    if (!isRead)
      checkPassable(
        piece,
        piece === run[first] || CONVERTS.test(passed[at - 1]?.lower ?? "") ? "after a number" : "elsewhere",
        scope,
      );
  }
  return passed;
}

/** `$25/person` */
const isPerThing = (pieces: readonly Piece[], at: number) => {
  const [amount, slash, thing] = [pieces[at - 2], pieces[at - 1], pieces[at] as Piece];
  return (
    slash?.text === "/" &&
    thing.kind === "unknown" &&
    amount?.end === slash.start &&
    slash.end === thing.start &&
    (amount.kind === "value" || amount.kind === "unit")
  );
};

/** The stretches to pass over. Throws where one of them may matter. */
export function countedWords(pieces: readonly Piece[], scope: Scope): Span[] {
  return runsIn(pieces).flatMap(([from, to]) => {
    const isPer = isPerThing(pieces, from);
    const before = isPer ? { ...(pieces[from - 2] as Piece), kind: "value" as const } : pieces[from - 1];
    const passed = inRun(pieces.slice(from, to), before, pieces[to], from < 2, scope);
    return passed.length === 0 ? [] : spanOf(isPer ? [pieces[from - 1] as Piece, ...passed] : passed);
  });
}
