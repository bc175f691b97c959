import { made, spend, spendOnDigits } from "../../work";
import { abs, floorDivide, gcd, gcdOfDoubles, log10, pow10 } from "./integers";

/** Up to here, sums of doubles and the floor of their quotient are exact. */
export const SMALL_LIMIT = 2 ** 52;
const SMALL_LIMIT_BIG = BigInt(SMALL_LIMIT);
/** Below this, carrying a common factor costs less than finding it. */
const LOOSE_LIMIT = 1n << 320n;
const NEGATIVE_LOOSE_LIMIT = -LOOSE_LIMIT;
/** Of a numerator and a denominator that are both so long. */
const BYTES_PER_DIGIT = 0.83;

/** A fraction of integers that doubles hold exactly. d > 0; not always in lowest terms. */
export class SmallFraction {
  constructor(
    readonly n: number,
    readonly d: number,
  ) {}
}

/** Any other fraction. d > 0. A long one knows its `digits` and is in lowest terms; a short one has `digits` 0. */
export class BigFraction {
  constructor(
    readonly n: bigint,
    readonly d: bigint,
    readonly digits: number,
  ) {
    made(BYTES_PER_DIGIT * digits);
  }
}

export type Rational = SmallFraction | BigFraction;

export const integer = (n: number): SmallFraction => new SmallFraction(n, 1);
export const ZERO = integer(0);
export const ONE = integer(1);
export const TWO = integer(2);
export const TEN = integer(10);
export const HUNDRED = integer(100);
export const MINUS_ONE = integer(-1);
export const HALF = new SmallFraction(1, 2);

export const numerator = (x: Rational): bigint => (x instanceof SmallFraction ? BigInt(x.n) : x.n);
export const denominator = (x: Rational): bigint => (x instanceof SmallFraction ? BigInt(x.d) : x.d);
export const isLong = (x: Rational): x is BigFraction & { long: true } => x instanceof BigFraction && x.digits > 0;
const isShort = (n: bigint, d: bigint) => d < LOOSE_LIMIT && n < LOOSE_LIMIT && n > NEGATIVE_LOOSE_LIMIT;

/** n/d for d > 0. */
export function fraction(n: bigint, d = 1n): Rational {
  return isShort(n, d) ? new BigFraction(n, d, 0) : reduce(n, d);
}

/** n/d for d > 0, where the two are known to share no factor. */
export function coprime(n: bigint, d = 1n): Rational {
  if (d <= SMALL_LIMIT_BIG && abs(n) <= SMALL_LIMIT_BIG) return new SmallFraction(Number(n), Number(d));
  return new BigFraction(n, d, isShort(n, d) ? 0 : Math.max(log10(n), log10(d)));
}

function reduce(n: bigint, d: bigint): Rational {
  const common = gcd(n, d);
  return common === 1n ? coprime(n, d) : coprime(n / common, d / common);
}

export function lowestTerms(x: Rational): Rational {
  if (x instanceof BigFraction) return x.digits > 0 ? x : reduce(x.n, x.d);
  const common = x.d === 1 ? 1 : gcdOfDoubles(x.n, x.d);
  return common === 1 ? x : new SmallFraction(x.n / common, x.d / common);
}

/** digits * 10^exponent */
export function decimal(digits: bigint, exponent: number): Rational {
  return exponent >= 0 ? coprime(digits * pow10(exponent)) : reduce(digits, pow10(-exponent));
}

export function sign(x: Rational): number {
  return x.n > 0 ? 1 : x.n < 0 ? -1 : 0;
}

export function negate(x: Rational): Rational {
  return x instanceof SmallFraction ? new SmallFraction(0 - x.n, x.d) : new BigFraction(-x.n, x.d, x.digits);
}

/** 1/x, for x other than 0. */
export function invert(x: Rational): Rational {
  if (x instanceof SmallFraction) return x.n < 0 ? new SmallFraction(-x.d, -x.n) : new SmallFraction(x.d, x.n);
  return x.n < 0n ? new BigFraction(-x.d, -x.n, x.digits) : new BigFraction(x.d, x.n, x.digits);
}

export function add(a: Rational, b: Rational): Rational {
  if (a instanceof SmallFraction && b instanceof SmallFraction) {
    const same = a.d === b.d;
    const left = same ? a.n : a.n * b.d;
    const right = same ? b.n : b.n * a.d;
    const d = same ? a.d : a.d * b.d;
    if (Math.abs(left) + Math.abs(right) <= SMALL_LIMIT && d <= SMALL_LIMIT) return new SmallFraction(left + right, d);
  }
  if (isLong(a) || isLong(b)) return addLong(lowestTerms(a), lowestTerms(b));
  const aD = denominator(a);
  const bD = denominator(b);
  return fraction(numerator(a) * bD + numerator(b) * aD, aD * bD);
}

export function multiply(a: Rational, b: Rational): Rational {
  if (a instanceof SmallFraction && b instanceof SmallFraction) {
    const n = a.n * b.n;
    const d = a.d * b.d;
    if (Math.abs(n) <= SMALL_LIMIT && d <= SMALL_LIMIT) return new SmallFraction(n, d);
  }
  if (isLong(a) || isLong(b)) return multiplyLong(lowestTerms(a), lowestTerms(b));
  return fraction(numerator(a) * numerator(b), denominator(a) * denominator(b));
}

export const subtract = (a: Rational, b: Rational): Rational => add(a, negate(b));
export const divide = (a: Rational, b: Rational): Rational => multiply(a, invert(b));

function spendOnPair(a: Rational, b: Rational): void {
  const [first, second] = [isLong(a) ? a.digits : 0, isLong(b) ? b.digits : 0];
  spend(1 + (first + second) / 1000);
  spendOnDigits(Math.min(first, second), 2);
}

// Both keep lowest terms by cancelling before they multiply, which needs only the smaller gcds.
function addLong(a: Rational, b: Rational): Rational {
  spendOnPair(a, b);
  const [aD, bD] = [denominator(a), denominator(b)];
  const shared = gcd(aD, bD);
  const n = numerator(a) * (bD / shared) + numerator(b) * (aD / shared);
  const common = gcd(n, shared);
  return coprime(n / common, (aD / shared) * (bD / common));
}

function multiplyLong(a: Rational, b: Rational): Rational {
  spendOnPair(a, b);
  const [aN, aD, bN, bD] = [numerator(a), denominator(a), numerator(b), denominator(b)];
  const [first, second] = [gcd(aN, bD), gcd(bN, aD)];
  return coprime((aN / first) * (bN / second), (aD / second) * (bD / first));
}

export function compare(a: Rational, b: Rational): number {
  if (!isLong(a) && !isLong(b)) return sign(subtract(a, b));
  spendOnPair(a, b);
  const difference = numerator(a) * denominator(b) - numerator(b) * denominator(a);
  return difference > 0n ? 1 : difference < 0n ? -1 : 0;
}

export function isInteger(x: Rational): boolean {
  return x instanceof SmallFraction ? x.n % x.d === 0 : x.d === 1n || (x.digits === 0 && x.n % x.d === 0n);
}

export function floor(x: Rational): bigint {
  if (isLong(x)) spendOnDigits(x.digits);
  return floorDivide(numerator(x), denominator(x));
}

/** log10 of |x|, to about ten decimals. */
export function magnitude(x: Rational): number {
  return x instanceof SmallFraction ? Math.log10(Math.abs(x.n) / x.d) : log10(x.n) - log10(x.d);
}

/** A double near x: for sizes and counts, never for a result. */
export function estimate(x: Rational): number {
  return isLong(x) && x.digits > 300 ? sign(x) * 10 ** magnitude(x) : Number(x.n) / Number(x.d);
}

/** "3/8", or "3" for an integer. */
export function fractionText(x: Rational): string {
  const { n, d } = lowestTerms(x);
  if (isLong(x)) spendOnDigits(x.digits, 6);
  return d > 1 ? `${n}/${d}` : `${n}`;
}
