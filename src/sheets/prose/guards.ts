// What may matter is never passed over.

import type { Scope } from "../../evaluate/scope";
import { allFunctions } from "../../functions";
import type { Span } from "../../support/errors";
import { CcalError } from "../../support/errors";
import type { Warning } from "../../support/warning";
import { isOneEditApart, quote } from "../../support/wording";
import { ANY_SIGN } from "../../syntax/tokens/currency-signs";
import { offeredNames } from "../../units/names/offered-names";
import type { Registry } from "../../units/registry";
import type { Piece } from "./pieces";
import { isOperand, spanOf } from "./pieces";
import { ARITHMETIC, EVERYDAY, THINGS } from "./words";

/** Where a word stands, which says what it could be a slip for. */
type Stand = "before a number" | "after a number" | "elsewhere";

const SHORTEST_UNIT = 5;
const MOST_REMEMBERED = 5000;

interface Lists {
  readonly units: readonly string[];
  readonly functions: readonly string[];
  readonly slips: Map<string, string | undefined>;
}

const known = new WeakMap<Registry, Lists>();

function listsFor(units: Registry): Lists {
  const lists = known.get(units) ?? {
    units: units.rules
      .filter((rule) => !rule.specialist)
      .flatMap(offeredNames)
      .filter((name) => name.length >= SHORTEST_UNIT && !name.includes("_")),
    functions: allFunctions()
      .map(({ name }) => name)
      .filter((name) => name.length > 2),
    slips: new Map(),
  };
  known.set(units, lists);
  return lists;
}

/** A slip of the hand leaves one end of a word alone, which spares most comparisons. */
const near = (word: string, names: readonly string[]) =>
  names.find((name) => (name[0] === word[0] || name.at(-1) === word.at(-1)) && isOneEditApart(word, name));

function builtInNear(word: string, stand: Stand, units: Registry): string | undefined {
  if (EVERYDAY.has(word) || EVERYDAY.has(word.replace(/e?s$/, "")) || EVERYDAY.has(word.replace(/s$/, "")))
    return undefined;
  const { slips, functions, units: unitNames } = listsFor(units);
  const key = `${stand} ${word}`;
  if (!slips.has(key)) {
    if (slips.size > MOST_REMEMBERED) slips.clear();
    const words = [
      ...[...ARITHMETIC].filter((each) => each.length >= SHORTEST_UNIT && !each.includes("crease")),
      "total",
      "subtotal",
    ];
    const names =
      stand === "before a number"
        ? [...words, ...functions]
        : stand === "after a number"
          ? [...words, ...unitNames]
          : words;
    slips.set(
      key,
      near(word, names) ?? (stand === "after a number" ? near(word.replace(/s$/, ""), unitNames) : undefined),
    );
  }
  return slips.get(key);
}

/** Throws if the answer could be another with the word in it. */
export function checkPassable(piece: Piece, stand: Stand, scope: Scope, hint?: string): void {
  const { lower, text, kind } = piece;
  if (ARITHMETIC.has(lower) || /^x\d/.test(lower))
    throw new CcalError("syntax", `${quote(text)} bears on the arithmetic, and cannot be read here`, {
      span: piece,
      hint: hint ?? "write it with an operator, or in a remark after //",
    });
  if (kind !== "unknown" || THINGS.has(lower)) return;
  // `2 coffees` may be counted beside a label `Coffee`, but a variable's plural is a slip for it.
  const isCounted = (name: string) =>
    scope.isVariable(`${name}:`) && (stand !== "after a number" || lower.replace(/s$/, "") === name.replace(/s$/, ""));
  const variable =
    lower.length > 2
      ? near(
          lower,
          scope.latestVariables().filter((name) => name.length > 2 && !isCounted(name)),
        )
      : undefined;
  const meant = variable ?? (lower.length > 2 ? builtInNear(lower, stand, scope.units) : undefined);
  // A word with no vowel, or with a capital inside, is a symbol.
  const isSymbol =
    stand === "after a number" && (lower.length < 3 || !/[aeiouy\u00c0-\uffff]/.test(lower) || /[a-z][A-Z]/.test(text));
  if (!meant && !isSymbol) return;
  const advice = meant ? `did you mean ${meant}?` : scope.units.suggestion(text);
  throw new CcalError("unknown-name", `unknown name ${quote(text)}`, {
    span: piece,
    hint: [advice, hint && `Or ${hint}`].filter(Boolean).join(" ") || undefined,
  });
}

export const twoAmounts = (span: Span): CcalError =>
  new CcalError("syntax", "this line has two amounts, and no operator between them", {
    span,
    hint: "put an operator between them, or a colon after the label",
  });

/** Among words, `$80 (2 people)` is no product, and `2% $3.89` no remainder. */
export function checkNeighbouringAmounts(pieces: readonly Piece[]): void {
  const percent = pieces.findIndex(
    ({ text, start }, at) => text === "%" && pieces[at - 1]?.end === start && pieces[at + 1]?.kind === "value",
  );
  if (percent >= 0) throw twoAmounts(spanOf(pieces.slice(percent - 1, percent + 2)));
  const at = pieces.findIndex(
    ({ text, start }, at) =>
      text === "(" &&
      at > 0 &&
      pieces[at - 1]?.kind !== "sign" &&
      pieces[at - 1]?.kind !== "word" &&
      (pieces[at - 1]?.end ?? 0) < start,
  );
  if (at < 0) return;
  const hint = "write * before it to multiply, or // to start a remark";
  throw new CcalError("ambiguous", "this bracket has a value in it, and no operator before it", {
    span: pieces[at],
    hint,
  });
}

/** Sound arithmetic that is something else in a document. */
export function doubtsIn(pieces: readonly Piece[], line: string): Warning[] {
  const pence = pieces.find(
    ({ text, start }, at) =>
      text === "p" && pieces[at - 1]?.end === start && pieces[at + 1]?.kind !== "value" && pieces[at + 1]?.text !== "(",
  );
  if (pence && !/p *-?\d/.test(line))
    throw new CcalError("syntax", "p raises to a power, and stands for no pence", {
      span: pence,
      hint: "write, for example: \u00a30.35",
    });
  const values = pieces.filter(isOperand);
  const [low, high] = values.map(
    ({ text }) =>
      Number(text.replace(ANY_SIGN, "").replaceAll(",", "")) *
      (/k\s*$/.test(line) && text === values[1]?.text ? 1000 : 1),
  );
  const span = values.length > 0 ? spanOf(values) : { start: 0, end: 0 };
  const isRange =
    values.length === 2 &&
    values[0]?.end === (values[1]?.start ?? 0) - 1 &&
    pieces.some(({ text, end }) => text === "-" && end === values[1]?.start);
  if (isRange && (low as number) < (high as number))
    return [{ message: "this hyphen subtracts; put spaces around it for that", ...span }];
  const [from = "", to = ""] = values.map(({ text }) => (/^\d\d?:\d\d$/.test(text) ? text.padStart(5, "0") : ""));
  if (values.length === 2 && from && from < to && /^[^-]*\d - \d[^-a-z]*$/i.test(line))
    return [{ message: "this subtracts the later time; for the time between them, write to in place of -", ...span }];
  const at = pieces.findIndex(({ text }) => /^\d\d? \d{3}$/.test(text));
  const isOfThings = at >= 0 && pieces[at + 1]?.kind === "unit" && pieces[at + 2]?.kind === "unknown";
  return isOfThings
    ? [
        {
          message: `${pieces[at]?.text} is read as one number; for a count of things, put x after the count`,
          ...spanOf([pieces[at] as Piece]),
        },
      ]
    : [];
}
