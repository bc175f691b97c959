import { estimate, isExact } from "../../numbers/real";
import { add, decimal, denominator, fraction, lowestTerms } from "../../numbers/real/exact/rational";
import { formatPlaces, withMark } from "../../numbers/real/writing/format";
import type { Cursor } from "../cursor";
import { matchAt } from "../tokens/characters";
import type { BesideNode, Expression, MixedNode, NameNode } from "../tree";
import { childrenOf } from "../tree";
import type { DoubtEntry } from "./doubt";
import { unsigned } from "./trees";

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

export const SIDE_BY_SIDE: readonly DoubtEntry<BesideNode>[] = [
  {
    name: "bearing or unknown scale after degrees",
    example: "45\u00b0N",
    find({ items: [amount, sign, next], start }, { lexicon, tokenizer }) {
      if (sign?.kind !== "name" || next?.kind !== "name" || !/^(?:\u00b0|degrees?)$/.test(sign.name)) return undefined;
      const { name, end } = next;
      if (![sign.name, name].every((word) => lexicon.isFree(word)) || !(lexicon.traitsOf(name) || /^e$/i.test(name)))
        return undefined;
      const number = tokenizer.written(amount as Expression);
      const bearing = `${/[SW]/.test(name) ? "-" : ""}${number.replace(/^-/, "")} deg`;
      const rival = /^[NESW]$/.test(name)
        ? `${bearing} for the ${/[NS]/.test(name) ? "latitude" : "longitude"}`
        : `a plain number, as no scale has the name ${name}`;
      return { span: { start, end }, usual: `${number} deg*${name}`, rival };
    },
  },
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

export const IN_MIXED_UNITS: readonly DoubtEntry<MixedNode>[] = [
  {
    // With the marks it is how builders write; with the words it could be a subtraction too.
    name: "feet and inches with a hyphen",
    example: "6 ft-2 in",
    find(node, { tokenizer }) {
      const { name, end } = childrenOf(node)[1] as NameNode;
      if (name === "'" || tokenizer.text[end] !== "-") return undefined;
      const feet = tokenizer.written({ start: node.start, end });
      const inches = tokenizer.written({ start: end + 1, end: node.end });
      return { span: node, usual: `${feet} ${inches}`, rival: `${feet} - ${inches}` };
    },
  },
];

export const AT_NAME: readonly DoubtEntry<NameNode>[] = [
  {
    name: "time of day with a point",
    example: "9.30am",
    find({ name, count, start, end }, { lexicon, tokenizer }) {
      const number = count?.end === start && (name === "am" || name === "pm") ? tokenizer.written(count) : "";
      if (!count || !/^(?:1[0-2]|0?[1-9])\.[0-5]\d$/.test(number) || !lexicon.isFree(name)) return undefined;
      return {
        span: { start: count.start, end },
        usual: `${number} ${name === "am" ? "attometer" : "picometer"}`,
        rival: number.replace(".", ":") + name,
      };
    },
  },
  {
    name: "j for the imaginary unit",
    example: "4j",
    find(node, { lexicon, tokenizer }) {
      const { name, count, start, end } = node;
      if (name !== "j" || count?.end !== start || !lexicon.isFree(name)) return undefined;
      const [number, tree] = [tokenizer.written(count), { ...node, name: "i" }];
      return { span: { start: count.start, end }, usual: `${number} J`, rival: `${number}i`, tree };
    },
  },
  {
    name: "factor that looks like a call or an index",
    example: "v = [5, 6]; v(2)",
    find({ name, start, end }, { token, lexicon, tokenizer }) {
      if (token.text !== "(" || token.start !== end) return undefined;
      const isElement = lexicon.vocabulary.holdsList(name) && matchAt(/\(\d+\)/y, tokenizer.text, end);
      // `2 hour(s)` is no call, and one on a date fails by itself.
      const isOnDates = /^(?:year|month|week|day|hour|minute|second|weekday|workdays)$/i.test(name);
      if (!isElement && (isOnDates || !lexicon.vocabulary.arity(name))) return undefined;
      const toCall = lexicon.isVariable(name)
        ? "rename the variable, to call the function"
        : `* ${name}(...) for the function`;
      const rival = isElement ? `${name}[...] for an element` : toCall;
      return { span: { start, end: end + 1 }, usual: `${name} * (...)`, rival };
    },
  },
];
