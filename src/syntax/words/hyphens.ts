import { add } from "../../numbers/real";
import { integer, SmallFraction } from "../../numbers/real/exact/rational";
import { isDigit, isLetter, matchAt } from "../tokens/characters";
import { isInOrAs, NOTATIONS } from "../tokens/keywords";
import { type NumberToken, numeral, type Token } from "../tokens/token";
import type { Lexicon } from "./lexicon";

// A hyphen with no space around it may join what it stands between, as builders and engineers write.

const FRACTION_PART = /-(\d{1,3}\/\d{1,3}|[\u00bc-\u00be\u2150-\u215e])(?![.,_]?\d)/y;
const FEET = /^(?:'|ft|foot|feet)$/i;
const INCHES =
  /0*(?:1[01]|\d)(?:\.\d+|[- ]\d+\/\d+|[\u00bc-\u00be\u2150-\u215e])?(?:\/\d+)? ?(?:"|''|in(?:ch(?:es)?)?(?![a-z])|$|(?=to |[)\]}]))/iy;
/** The power, any more units with such a power, and then what shows that no operand of a subtraction goes on. */
const POWER_PART =
  /-([1-4])(?: [^\s\d()+*/^-]+(?:-[1-4]|[2-4]))*(?=\s*(?:$|[)\]},;=<>#]|->)| (?:to|as) | in (?!to )[a-z]| [-+] |( [*/x] ))/iy;

/** `1-1/2 in`. Without a unit it is a subtraction. */
export function withHyphenedFraction(whole: NumberToken, previous: Token, lexicon: Lexicon): Token | undefined {
  const { tokenizer } = lexicon;
  const [written = "", part = ""] = matchAt(FRACTION_PART, tokenizer.text, whole.end) ?? [];
  const [n, d] = part.normalize("NFKD").split(/[/\u2044]/);
  const isPart = previous.kind === "^" || (previous.kind === "/" && previous.end === whole.start);
  if (!written || isPart || Number(n) >= Number(d) || !/^\d+$/.test(tokenizer.written(whole))) return undefined;
  const end = whole.end + written.length;
  const next = tokenizer.scan(tokenizer.text[end] === "-" ? end + 1 : end);
  const unit = lexicon.unitAt(next);
  const beyond = unit && isInOrAs(unit.text.toLowerCase()) ? tokenizer.scan(unit.end) : undefined;
  const asksNotation =
    beyond && (unit?.text !== "in" || beyond.kind === "%" || NOTATIONS.has(beyond.text.toLowerCase()));
  const hasUnit = unit
    ? !asksNotation && !!lexicon.traitsOf(unit.text)
    : next.kind === "end" && tokenizer.role === "value";
  return hasUnit ? numeral(whole.start, end, add(whole.value, new SmallFraction(Number(n), Number(d)))) : undefined;
}

/** The token that stands for the hyphen after `previous`, or else the one after it. `earlier` is before `previous`. */
type Rule = (hyphen: Token, previous: Token, earlier: Token, lexicon: Lexicon) => Token | "skip" | undefined;

const feetAndInches: Rule = (hyphen, previous, earlier, lexicon) =>
  earlier.kind === "number" &&
  FEET.test(previous.text) &&
  lexicon.isUnit(previous.text) &&
  matchAt(INCHES, lexicon.tokenizer.text, hyphen.end)
    ? "skip"
    : undefined;

/** `N-m`, `ft^2-h`, `a 10-ft board` */
const product: Rule = (hyphen, previous, _, lexicon) => {
  const unit = lexicon.unitAt(lexicon.tokenizer.scan(hyphen.end));
  const traits = unit && lexicon.traitsOf(unit.text);
  if (!traits) return undefined;
  if (previous.kind === "name") return lexicon.traitsOf(previous.text) && "skip";
  return (previous.kind === "number" || previous.kind === "superscript") && !traits.takesPlainNumbers
    ? "skip"
    : undefined;
};

const power: Rule = (hyphen, previous, earlier, lexicon) => {
  const { tokenizer } = lexicon;
  const match = previous.kind === "name" ? matchAt(POWER_PART, tokenizer.text, hyphen.start) : null;
  const traits = match && lexicon.traitsOf(previous.text);
  if (!match || !traits) return undefined;
  const [, exponent, productFollows] = match;
  const afterUnit =
    earlier.kind === "superscript" ||
    (earlier.kind === "*" &&
      earlier.end === previous.start &&
      isLetter(tokenizer.text.charCodeAt(earlier.start - 1)) &&
      traits.takesHyphenPower) ||
    (earlier.kind === "name" && !!lexicon.traitsOf(earlier.text));
  const startsUnit = earlier.kind === "number" || earlier.kind === "to" || tokenizer.role === "unit";
  const fits = afterUnit || (startsUnit && traits.takesHyphenPower && (!productFollows || exponent === "1"));
  return fits
    ? { ...numeral(hyphen.start, hyphen.end + 1, integer(-Number(exponent))), kind: "superscript" }
    : undefined;
};

export const HYPHENS: readonly (readonly [name: string, example: string, result: string, read: Rule])[] = [
  ["product of units", "5 N-m to J", "5 J", product],
  ["feet and inches", `6'-2" to cm`, "187.96 cm", feetAndInches],
  ["power below zero", "5 m s-1", "5 m/s", power],
];

export const joiningHyphen: Rule = (hyphen, previous, earlier, lexicon) => {
  const next = lexicon.tokenizer.text.charCodeAt(hyphen.end);
  if (!isLetter(next) && !(previous.kind === "name" && isDigit(next))) return undefined;
  for (const [, , , read] of HYPHENS) {
    const joining = read(hyphen, previous, earlier, lexicon);
    if (joining) return joining;
  }
  return undefined;
};
