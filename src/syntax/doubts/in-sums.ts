import { estimate } from "../../numbers/real";
import type { Token } from "../tokens/token";
import type { Expression } from "../tree";
import type { DoubtEntry } from "./doubt";
import { factorsOf, leadingNumber, unitOf, unsigned, usualReading } from "./trees";

/** Two terms of a sum, where the sign touches the second. */
interface Terms {
  readonly left: Expression;
  readonly sign: Token;
  readonly right: Expression;
  readonly startsSum: boolean;
}

const WEIGHTS = /^(?:lbs? oz|st lbs?)$/;

export const IN_SUM: readonly DoubtEntry<Terms>[] = [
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

/** Two terms, of which the second is a date or a time. */
export const BETWEEN_TIMES: readonly DoubtEntry<Terms>[] = [
  {
    name: "times of day from and to",
    example: "2026-12-20 9am - 5pm",
    find({ left, sign, right, startsSum }, { tokenizer }) {
      if (left.kind !== "time" || right.kind !== "time" || sign.kind !== "-" || !startsSum) return undefined;
      const [from = 0, to = 0] = [left.clock, right.clock].map((clock) =>
        typeof clock === "object" ? 60 * clock.hours + clock.minutes : Number.NaN,
      );
      const isOneDay =
        (left.day !== undefined || left.isSpan) &&
        right.day === undefined &&
        !right.isSpan &&
        (!left.zone || left.zone === right.zone);
      if (!isOneDay || !(from < to)) return undefined;
      const [a, b] = [tokenizer.written(left), tokenizer.written(right)];
      return { span: { start: left.start, end: right.end }, usual: `-(${a} to ${b})`, rival: `${a} to ${b}` };
    },
  },
];

const FOUR_DIGIT_TIME = /^([01]\d|2[0-3])([0-5]\d)$/;

/** The first two terms of a sum. */
export const IN_FIRST_TERMS: readonly DoubtEntry<Terms>[] = [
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
