// Spellings that are sound arithmetic, but are more often a slip for something else. Each only warns.
import { estimate, isExact, wholeValue } from "../../numbers/real";
import { add, decimal, denominator, fraction, lowestTerms } from "../../numbers/real/exact/rational";
import { formatPlaces, withMark } from "../../numbers/real/writing/format";
import type { Cursor } from "../cursor";
import type { Token } from "../tokens/token";
import {
  type BesideNode,
  type CallNode,
  type Expression,
  isBareNumber,
  linksOf,
  type NameNode,
  type NumberNode,
  type PowerNode,
  type Spellings,
} from "../tree";
import { letterOperator } from "../words/letter-operators";
import { slipInDegrees } from "./degrees";
import { doubted, usualReading } from "./doubt";

/** `Place` is what the parser has just read when it asks. */
export interface Slip<Place> {
  readonly name: string;
  /** A text that has it. */
  readonly example: string;
  find(place: Place, cursor: Cursor): Spellings | undefined;
}

export function slipAt<Place>(slips: readonly Slip<Place>[], place: Place, cursor: Cursor): Spellings | undefined {
  for (const slip of slips) {
    const found = slip.find(place, cursor);
    if (found) return found;
  }
  return undefined;
}

/** The node, with a warning if one of the slips is at the place. */
export function withSlip<Place>(
  node: Expression,
  slips: readonly Slip<Place>[],
  place: Place,
  cursor: Cursor,
): Expression {
  const slip = slipAt(slips, place, cursor);
  return slip ? doubted(node, undefined, true, slip, cursor) : node;
}

function factorsOf(term: Expression): Expression[] {
  const node = usualReading(term);
  return node.kind === "product" ? linksOf(node).map(({ operand }) => usualReading(operand)) : [node];
}

const unsigned = (node: Expression | undefined) => (node?.kind === "negate" ? node.operand : node);

/** The number that a term starts with, after any sign. */
function leadingNumber(term: Expression | undefined): NumberNode | undefined {
  const node = unsigned(term && factorsOf(term)[0]);
  return node?.kind === "number" ? node : node?.kind === "beside" ? leadingNumber(node.items[0]) : undefined;
}

/** Of `7 lb`, the name. */
function unitOf(node: Expression | undefined): NameNode | undefined {
  const [number, unit, more] = node?.kind === "beside" ? node.items : [];
  return number && isBareNumber(number) && unit?.kind === "name" && !more ? unit : undefined;
}

/** Two terms of a sum, where the sign touches the second. */
export interface Terms {
  readonly left: Expression;
  readonly sign: Token;
  readonly right: Expression;
  readonly startsSum: boolean;
}

const WEIGHTS = /^(?:lbs? oz|st lbs?)$/;

export const IN_SUM: readonly Slip<Terms>[] = [
  {
    name: "remainder by a negative number",
    example: "10 % -3",
    find({ left, sign, right, startsSum }, { tokenizer }) {
      const factors = factorsOf(left);
      const last = unsigned(factors.at(-1));
      if (last?.kind !== "percent" || sign.kind !== "-" || usualReading(right).kind === "percent") return undefined;
      const isSpaced = last.operand.end < last.end - 1;
      if (tokenizer.text[last.end - 1] !== "%" || !(isSpaced || (startsSum && factors.length === 1))) return undefined;
      const [a, b] = [tokenizer.written(last.operand), tokenizer.written(right)];
      return { span: { start: last.start, end: right.end }, usual: `${a}% - ${b}`, rival: `${a} mod -${b}` };
    },
  },
  {
    name: "exponent that was pasted flat",
    example: "1.6 x 10-19",
    find({ left, sign, right }, { tokenizer }) {
      const exponent = leadingNumber(right);
      if (exponent?.start !== sign.end || !/^\d{1,3}$/.test(tokenizer.written(exponent))) return undefined;
      const [before, last] = [undefined, ...factorsOf(left)].slice(-2);
      const isE = unitOf(last)?.name.toLowerCase() === "e";
      const number = isE ? leadingNumber(last) : unsigned(before);
      if (!last || number?.kind !== "number") return undefined;
      const isTimesTen = /^ ?[x*] ?10$/.test(tokenizer.written({ start: number.end, end: sign.start }));
      if (!isE && !(isTimesTen && number.places > 0)) return undefined;
      const [a, b] = [tokenizer.written(number), tokenizer.written(exponent)];
      const span = { start: number.start, end: exponent.end };
      return { span, usual: `${a} * ${isE ? "e" : "10"} ${sign.kind} ${b}`, rival: `${a}e${sign.kind}${b}` };
    },
  },
  {
    name: "birth weight with a hyphen",
    example: "7 lb-4 oz",
    find({ left, sign, right }, { tokenizer }) {
      const last = factorsOf(left).at(-1) as Expression;
      const isJoined = sign.kind === "-" && left.end === sign.start;
      if (!isJoined || !WEIGHTS.test(`${unitOf(last)?.name} ${unitOf(right)?.name}`)) return undefined;
      const [a, b] = [tokenizer.written(last), tokenizer.written(right)];
      return { span: { start: last.start, end: right.end }, usual: `${a} - ${b}`, rival: `${a} ${b}` };
    },
  },
  {
    name: "hours from and to",
    example: "08:00-16:00",
    find({ left, sign, right }, { tokenizer }) {
      const [from, to] = [left, right].map((node) => (node.kind === "time" && node.isSpan ? node.clock : undefined));
      if (typeof from !== "object" || typeof to !== "object" || sign.kind !== "-" || left.end < sign.start)
        return undefined;
      if (from.hours >= to.hours || to.hours > 24 || from.seconds || to.seconds) return undefined;
      const [a, b] = [tokenizer.written(left), tokenizer.written(right)];
      return { span: { start: left.start, end: right.end }, usual: `${a} - ${b}`, rival: `${b} - ${a}` };
    },
  },
  {
    name: "plus or minus without its slash",
    example: "4 +- 0.02",
    find({ left, sign, right }, { tokenizer }) {
      if (sign.kind !== "+" || tokenizer.text[sign.end] !== "-") return undefined;
      const [value, error] = [leadingNumber(left), leadingNumber(right)];
      const isSpaced = left.end < sign.start || tokenizer.text[sign.end + 1] === " ";
      const isSmallPart = value && error && error.places > 0 && 4 * estimate(error.value) <= estimate(value.value);
      if (!isSpaced && !isSmallPart && unsigned(right)?.kind !== "percent") return undefined;
      const [a, b] = [tokenizer.written(left), tokenizer.written({ start: sign.end + 1, end: right.end }).trim()];
      return { span: { start: left.start, end: right.end }, usual: `${a} - ${b}`, rival: `${a} +/- ${b}` };
    },
  },
];

const FOUR_DIGIT_TIME = /^([01]\d|2[0-3])([0-5]\d)$/;

/** The first two terms of a sum. */
export const IN_FIRST_TERMS: readonly Slip<Terms>[] = [
  {
    name: "times without their colons",
    example: "1730 - 0845",
    find({ left, sign, right }, { tokenizer }) {
      const terms = [left, right].map((term) => tokenizer.written(term));
      // `0010 + 0101` is no time.
      if (!terms.every((term) => FOUR_DIGIT_TIME.test(term)) || !terms.some((term) => /^0.*[2-9]/.test(term)))
        return undefined;
      const joined = (write: (term: string) => string) => terms.map(write).join(` ${sign.kind} `);
      const [usual, rival] = [
        joined((term) => `${Number(term)}`),
        joined((term) => term.replace(FOUR_DIGIT_TIME, "$1:$2")),
      ];
      return { span: { start: left.start, end: right.end }, usual, rival };
    },
  },
];

/** Of `9.81(2)`: the number as written, and the digits in the bracket. */
function withBracketedDigits({ items: [first, group, next] }: BesideNode, { tokenizer }: Cursor) {
  const number = unsigned(first);
  if (number?.kind !== "number" || group?.kind !== "group" || next?.kind === "group" || tokenizer.isMoney(number))
    return undefined;
  const digits = /^\((\d{1,20})\)$/.exec(tokenizer.written({ start: number.end, end: group.end }))?.[1];
  const span = { start: (first as Expression).start, end: group.end };
  return digits ? { number, digits, span, written: tokenizer.written(first as Expression) } : undefined;
}

/** Longer periods come of fractions that nobody writes so. */
const LARGEST_DENOMINATOR = 99n;

export const SIDE_BY_SIDE: readonly Slip<BesideNode>[] = [
  { name: "bearing or unknown scale after degrees", example: "45\u00b0N", find: slipInDegrees },
  {
    name: "uncertainty in the last digits",
    example: "9.81(2)",
    find(node, cursor) {
      const found = withBracketedDigits(node, cursor);
      if (!found || found.number.places < 2 || !/^[1-9]\d?$/.test(found.digits)) return undefined;
      const { number, digits, span, written } = found;
      const error = decimal(BigInt(digits), -number.places);
      if (10 * estimate(error) > estimate(number.value)) return undefined;
      const uncertainty = withMark(formatPlaces(error, number.places).text, cursor.decimalComma);
      return { span, usual: `${written} * ${digits}`, rival: `${written} +/- ${uncertainty}` };
    },
  },
  {
    name: "decimal that repeats",
    example: "0.1(6)",
    find(node, cursor) {
      const found = withBracketedDigits(node, cursor);
      // A half is a common factor: `0.5(4)`.
      if (!found || !/[.,]/.test(found.written) || /[.,]5$/.test(found.written)) return undefined;
      const { number, digits, span, written } = found;
      const below = "9".repeat(digits.length) + "0".repeat(number.places);
      const whole = isExact(number.value) && lowestTerms(add(number.value, fraction(BigInt(digits), BigInt(below))));
      if (!whole || (number.places > 0 && denominator(whole) > LARGEST_DENOMINATOR)) return undefined;
      const head = written.replace(/[.,]$/, "");
      return {
        span,
        usual: `${head} * ${digits}`,
        rival: `${head} ${written[0] === "-" ? "-" : "+"} ${digits}/${below}`,
      };
    },
  },
];

/** The place of the angle among each function's arguments. */
const ANGLE_AT = new Map([
  ...["sin", "cos", "tan", "cot", "sec", "csc"].map((name) => [name, 0] as const),
  ...["rotation", "quaternion"].map((name) => [name, 1] as const),
]);

function looksLikeDegrees(node: Expression): boolean {
  if (node.kind === "list") return node.items.some(looksLikeDegrees);
  const number = unsigned(node.kind === "group" ? node.operand : node);
  const size = number?.kind === "number" && number.places <= 0 ? wholeValue(number.value) : undefined;
  return size !== undefined && size >= 10n && size <= 360n;
}

export const IN_CALL: readonly Slip<CallNode>[] = [
  {
    name: "degrees taken for radians",
    example: "cos(35)",
    find(call, { tokenizer, lexicon }) {
      const angle = call.args[ANGLE_AT.get(call.name.toLowerCase()) ?? -1];
      if (!angle || !looksLikeDegrees(angle) || !lexicon.isFree(call.name)) return undefined;
      const before = tokenizer.written({ start: call.start, end: angle.end });
      const inUnit = (unit: string) => `${before} ${unit}${tokenizer.written({ start: angle.end, end: call.end })}`;
      return { span: call, usual: inUnit("rad"), rival: inUnit("deg") };
    },
  },
];

export const IN_POWER: readonly Slip<PowerNode>[] = [
  {
    name: "^ for exclusive or",
    example: "0xF0 ^ 0x0F",
    find(node, { tokenizer }) {
      const { base, exponent } = node;
      if (exponent.kind !== "number" || !/^0[xbo]/i.test(tokenizer.written(exponent))) return undefined;
      if (!tokenizer.written({ start: base.end, end: exponent.start }).includes("^")) return undefined;
      const [a, b] = [tokenizer.written(base), tokenizer.written(exponent)];
      return { span: node, usual: `${a} ** ${b}`, rival: `${a} xor ${b}` };
    },
  },
];

/** A sign for times or a power, and what it stands between. */
export interface Operation {
  readonly left: Expression;
  readonly operator: Token;
  readonly right: Expression;
}

export const AT_OPERATOR: readonly Slip<Operation>[] = [
  {
    name: "x for an unknown",
    example: "5x - 3",
    find({ left, operator: letter, right }, { tokenizer }) {
      if (!letterOperator(letter.text)) return undefined;
      const signed = tokenizer.written({ start: letter.end, end: right.end }).trim();
      const isCoefficient = letter.kind === "*" && left.end === letter.start && isBareNumber(left);
      if (!(/^(?:\+|- )/.test(signed) || (isCoefficient && signed[0] === "-"))) return undefined;
      const usual = `${tokenizer.written(left)} ${letter.kind} ${signed.replace(/^\+ *|(?<=^-) +/, "")}`;
      return { span: { start: left.start, end: right.end }, usual, rival: `give ${letter.text} a value first` };
    },
  },
  {
    // A percentage is far more often taken of millions than of metres.
    name: "m for million",
    example: "1.5m * 4%",
    find({ left, right }, { tokenizer }) {
      const amount = left.kind === "percent" ? right : right.kind === "percent" ? left : undefined;
      const { name, count, start } = unitOf(amount) ?? {};
      if (!amount || name !== "m" || !count || count.end !== start) return undefined;
      const number = tokenizer.written(count);
      return { span: amount, usual: `${number} m`, rival: `${number} million` };
    },
  },
];

export const IN_ELEMENT: readonly Slip<Expression>[] = [
  {
    name: "elements without commas",
    example: "[5 -2]",
    find(node, { tokenizer, decimalComma }) {
      if (node.kind !== "sum") return undefined;
      const links = linksOf(node);
      const terms = links.map(({ operand }) => tokenizer.written(operand));
      const joined = (gap: (sign: string) => string) =>
        terms.map((term, at) => (at === 0 ? "" : gap(links[at]?.operator as string)) + term).join("");
      if (joined((sign) => ` ${sign}`) !== tokenizer.written(node).replace(/ +/g, " ")) return undefined;
      const rival = joined((sign) => `${decimalComma ? ";" : ","} ${sign}`);
      return { span: node, usual: joined((sign) => ` ${sign} `), rival };
    },
  },
];
