import { spendOnDigits } from "../../work";
import { abs, pow10 } from "../exact/integers";
import { denominator, magnitude, numerator, type Rational, SMALL_LIMIT, SmallFraction } from "../exact/rational";

/** The leading digits of |x|: d.ddd * 10^exponent. */
export interface Digits {
  readonly digits: string;
  readonly exponent: number;
  /** Whether nothing follows them. */
  readonly complete: boolean;
}

/** Of a result that is cut short. */
export const SHOWN_DIGITS = 16;

/** The powers of ten that a small fraction can hold. */
export const TENS: readonly number[] = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

const triples: (string | undefined)[] = new Array(1000);

/** As String(whole) for whole >= 0, which keeps its results in a cache that every garbage collection must copy. */
export function digitsOf(whole: number): string {
  if (whole < 1000) return `${whole}`;
  const thousands = Math.floor(whole / 1000);
  const rest = whole - 1000 * thousands;
  return digitsOf(thousands) + tripleOf(rest);
}

function tripleOf(whole: number): string {
  triples[whole] ??= `${whole}`.padStart(3, "0");
  return triples[whole];
}

/** floor(|x| * 10^places), and whether that lost nothing. */
export function scaledDigits(x: Rational, places: number): { digits: string; complete: boolean } {
  if (x instanceof SmallFraction) {
    const scaled = Math.abs(x.n) * (TENS[places] ?? Number.NaN);
    if (scaled <= SMALL_LIMIT) {
      const whole = Math.floor(scaled / x.d);
      return { digits: digitsOf(whole), complete: whole * x.d === scaled };
    }
    // The whole part and the places apart, as each may fit where both together do not.
    const whole = Math.floor(Math.abs(x.n) / x.d);
    const rest = (Math.abs(x.n) - whole * x.d) * (TENS[places] ?? Number.NaN);
    if (whole > 0 && places > 0 && rest <= SMALL_LIMIT) {
      const part = Math.floor(rest / x.d);
      return { digits: digitsOf(whole) + digitsOf(part).padStart(places, "0"), complete: part * x.d === rest };
    }
  }
  const n = places > 0 ? abs(numerator(x)) * pow10(places) : abs(numerator(x));
  const d = places < 0 ? denominator(x) * pow10(-places) : denominator(x);
  const whole = n / d;
  const digits = whole.toString();
  if (digits.length > 100) spendOnDigits(digits.length, 6);
  return { digits, complete: whole * d === n };
}

/** All the digits of x, which is not 0, if its denominator is a power of ten: the usual case for sums of decimals. */
export function shortDecimal({ n, d }: SmallFraction): Digits | undefined {
  const places = TENS.indexOf(d);
  if (places < 0) return undefined;
  const digits = digitsOf(Math.abs(n));
  return { digits, exponent: digits.length - 1 - places, complete: true };
}

/** The first `count` significant digits of x, which is not 0, cut and not rounded. */
export function leadingDigits(x: Rational, count: number): Digits {
  // The estimate errs low, so there is at most one digit too many.
  const places = count - 1 - Math.floor(magnitude(x) - 1e-6);
  const { digits, complete } = scaledDigits(x, places);
  const exponent = digits.length - 1 - places;
  if (digits.length === count) return { digits, exponent, complete };
  return { digits: digits.slice(0, count), exponent, complete: complete && digits.endsWith("0") };
}

/** Rounds off the last digit, halves up. The result is one digit shorter, unless it carries all the way. */
export function roundOffLast(digits: string): string {
  let end = digits.length - 1;
  if (digits.charCodeAt(end) < 53) return digits.slice(0, end);
  const kept = end;
  while (end > 0 && digits[end - 1] === "9") end--;
  const raised = end === 0 ? "1" : digits.slice(0, end - 1) + String.fromCharCode(digits.charCodeAt(end - 1) + 1);
  return end === kept ? raised : raised + "0".repeat(kept - end);
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 1 && digits.charCodeAt(end - 1) === 48) end--;
  return end === digits.length ? digits : digits.slice(0, end);
}
