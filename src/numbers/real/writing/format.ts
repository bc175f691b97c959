import { CcalError } from "../../../support/errors";
import { MAX_APPROXIMATE_DIGITS, MAX_DIGITS } from "../../../support/limits";
import { grouped } from "../../../support/wording";
import type { Approximation } from "../approximation";
import { isInteger, MINUS_ONE, ONE, type Rational, SmallFraction, sign } from "../exact/rational";
import { abs, compare as compareReals, isExact, type Real, sign as signOfReal } from "../index";
import { sureDigits } from "../pairs/digits";
import {
  type Digits,
  leadingDigits,
  roundOffLast,
  SHOWN_DIGITS,
  scaledDigits,
  shortDecimal,
  withoutTrailingZeros,
} from "./digits";
import { dividedOut } from "./long-division";

export { toDouble } from "./double";

export interface Rounding {
  /** Decimal places. */
  readonly precision?: number | undefined;
  /** Significant digits. */
  readonly digits?: number | undefined;
}

export interface Written {
  readonly text: string;
  /** Whether the text is the whole value, with nothing cut or rounded. */
  readonly exact: boolean;
}

const LONGEST_DECIMAL = 30;
const LONGEST_INTEGER = 1000;
const LOWEST_PLAIN_EXPONENT = -6;
const CONVERTER_PLACES = 6;
const CONVERTER_SMALL = new SmallFraction(1, 10_000);
const WRITTEN_ZERO: Written = { text: "0", exact: true };

export function checkRounding({ precision, digits }: Rounding): void {
  if (precision !== undefined && digits !== undefined) {
    throw new CcalError("usage", "precision and digits cannot be used together", { hint: "give one of them" });
  }
  const [name, count, least] = digits === undefined ? ["precision", precision ?? 0, 0] : ["digits", digits, 1];
  if (!Number.isInteger(count) || count < least) {
    throw new CcalError("usage", `${name} must be a whole number, ${least} or more`);
  }
  if (count > MAX_DIGITS) throw new CcalError("limit", `${name} is too large: the limit is ${grouped(MAX_DIGITS)}`);
}

function scientific(digits: string, exponent: number): string {
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
}

/** Plain notation, or an exponent below 1e-6 and from 10^`plainBelow` on. */
function layOut(x: Rational, digits: string, exponent: number, plainBelow: number): string {
  let text: string;
  if (exponent < LOWEST_PLAIN_EXPONENT || exponent >= plainBelow) text = scientific(digits, exponent);
  else if (exponent < 0) text = `0.${"0".repeat(-exponent - 1)}${digits}`;
  else if (digits.length <= exponent + 1) text = digits.padEnd(exponent + 1, "0");
  else text = `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
  return x.n < 0 ? `-${text}` : text;
}

function cutDigits(x: Rational, { digits, exponent }: Digits): Written {
  const text = layOut(x, withoutTrailingZeros(digits.slice(0, SHOWN_DIGITS)), exponent, SHOWN_DIGITS);
  return { text, exact: false };
}

const cut = (x: Rational): Written => (sign(x) === 0 ? WRITTEN_ZERO : cutDigits(x, leadingDigits(x, SHOWN_DIGITS)));

function inFull(x: Rational): Written {
  const divided = x instanceof SmallFraction ? dividedOut(x) : undefined;
  if (divided) return divided;
  if (sign(x) === 0) return WRITTEN_ZERO;
  const leading = leadingDigits(x, LONGEST_DECIMAL);
  const { digits, exponent, complete } = leading;
  if (complete && exponent < LONGEST_INTEGER) {
    const kept = withoutTrailingZeros(digits);
    return { text: layOut(x, kept, exponent, kept.length <= SHOWN_DIGITS ? 21 : Infinity), exact: true };
  }
  if (exponent >= LONGEST_DECIMAL && exponent < LONGEST_INTEGER && isInteger(x)) {
    return { text: layOut(x, scaledDigits(x, 0).digits, exponent, Infinity), exact: true };
  }
  const written = cutDigits(x, leading);
  return complete && withoutTrailingZeros(digits).length <= SHOWN_DIGITS ? { ...written, exact: true } : written;
}

function toPlaces(x: Rational, places: number): Written {
  const { digits, complete } = scaledDigits(x, places + 1);
  const rounded = roundOffLast(digits);
  const padded = rounded.length > places ? rounded : rounded.padStart(places + 1, "0");
  const text = places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
  return { text: x.n < 0 && rounded !== "" ? `-${text}` : text, exact: complete && digits.endsWith("0") };
}

function toSignificant(x: Rational, count: number, plainBelow = Math.max(count, SHOWN_DIGITS)): Written {
  if (sign(x) === 0) return WRITTEN_ZERO;
  const { digits, exponent, complete } = leadingDigits(x, count + 1);
  const rounded = roundOffLast(digits);
  const text = layOut(x, rounded.slice(0, count), exponent + rounded.length - count, plainBelow);
  return { text, exact: complete && digits.endsWith("0") };
}

function rounded(x: Real, count: number, write: (x: Rational, count: number) => Written): Written {
  return isExact(x) ? write(x, count) : settled(x, count, write);
}

function settled(x: Approximation, count: number, write: (x: Rational, count: number) => Written): Written {
  if (count > MAX_APPROXIMATE_DIGITS) {
    throw new CcalError(
      "limit",
      `too many digits: the limit is ${MAX_APPROXIMATE_DIGITS} for a value that is not exact`,
    );
  }
  return { text: x.settle((end) => write(end, count).text, count), exact: false };
}

export const formatPlaces = (x: Real, places: number): Written => rounded(x, places, toPlaces);

export const isRounded = ({ precision, digits }: Rounding): boolean => precision !== undefined || digits !== undefined;

/** The calculator's way: in full where that is short, and otherwise 16 true digits. */
export function formatNumber(x: Real, { precision, digits }: Rounding = {}): Written {
  if (precision !== undefined) return formatPlaces(x, precision);
  if (digits !== undefined) return rounded(x, digits, toSignificant);
  if (isExact(x)) return inFull(x);
  const sure = x.pair && sureDigits(x.pair);
  return sure ? cutDigits(x.sign() < 0 ? MINUS_ONE : ONE, sure) : rounded(x, SHOWN_DIGITS, cut);
}

/** The converter's way: six decimals, or an exponent for a small value that they would change. */
export function formatConverted(x: Real, rounding: Rounding = {}): Written {
  if (isRounded(rounding)) return formatNumber(x, rounding);
  const written = formatPlaces(x, CONVERTER_PLACES);
  const isPlainlyLarge = written.text.charCodeAt(0) > 48;
  if (written.exact || isPlainlyLarge || signOfReal(x) === 0 || compareReals(abs(x), CONVERTER_SMALL) >= 0)
    return written;
  return rounded(x, CONVERTER_PLACES + 1, (value, count) => toSignificant(value, count, -Infinity));
}

/** A table's way: as the converter's, without trailing zeros. */
export function formatCell(x: Real, rounding: Rounding): string {
  if (isRounded(rounding)) return formatNumber(x, rounding).text;
  // Most products of two decimals are short, and need no rounding.
  const short = x instanceof SmallFraction && x.n !== 0 ? shortDecimal(x) : undefined;
  const digits = short && withoutTrailingZeros(short.digits);
  if (short && digits && digits.length - short.exponent <= CONVERTER_PLACES + 1) {
    return layOut(x as Rational, digits, short.exponent, Infinity);
  }
  return trimZeros(formatConverted(x).text);
}

/** "2.540000" as "2.54", and "1.500000e-07" as "1.5e-07". */
export function trimZeros(text: string): string {
  if (!text.includes(".")) return text;
  const mark = text.indexOf("e");
  let end = mark < 0 ? text.length : mark;
  while (text[end - 1] === "0") end--;
  if (text[end - 1] === ".") end--;
  return mark < 0 ? text.slice(0, end) : text.slice(0, end) + text.slice(mark);
}

/** Where the comma is the decimal mark, a semicolon parts numbers. */
export const withMark = (text: string, decimalComma: boolean | undefined): string =>
  decimalComma ? text.replaceAll(",", ";").replaceAll(".", ",") : text;

export interface Marks {
  readonly decimalComma?: boolean | undefined;
  /** Whether thousands are set apart. */
  readonly group?: boolean | undefined;
}

export function withMarks(text: string, { decimalComma, group }: Marks): string {
  if (!group) return withMark(text, decimalComma);
  return withMark(text.replace(/(?<![\d.]|e[-+])\d{4,}/g, inThrees), decimalComma).replaceAll(
    "_",
    decimalComma ? "." : ",",
  );
}

function inThrees(digits: string): string {
  const lead = digits.length % 3 || 3;
  return digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, "_$&");
}
