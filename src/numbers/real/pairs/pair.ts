// The first pass: about 30 digits in two doubles, with a bound on the error. It rests only on + - * / of doubles,
// which IEEE 754 rounds correctly. Where it does not settle a question, balls of big integers do.
import { type Rational, SmallFraction } from "../exact/rational";

/** The true value lies within `error` of high + low, and `low` is at most half a unit of the last place of `high`. */
export class Pair {
  constructor(
    readonly high: number,
    readonly low: number,
    readonly error: number,
  ) {}
}

/**
 * Of one operation, relative to its result. Joldes, Muller and Popescu (ACM TOMS 44, 2017) prove 3, 7 and 15 times
 * 2^-106 for the sum, product and quotient below; this is 2^-100.
 */
const ROUNDING = 7.888609052210118e-31;
/** Covers the rounding of the error's own arithmetic, and each `low` that it leaves out. */
const SLACK = 1 + 1e-12;
/** Covers underflow. */
const FLOOR = 1e-290;
const SPLITTER = 134217729;
const [SMALLEST, LARGEST] = [1e-120, 1e120];

export const ofDouble = (x: number): Pair => new Pair(x, 0, 0);
export const negate = ({ high, low, error }: Pair): Pair => new Pair(-high, -low, error);
export const widened = ({ high, low, error }: Pair, more: number): Pair => new Pair(high, low, (error + more) * SLACK);
/** The largest size that it may have. */
export const reach = ({ high, error }: Pair): number => (Math.abs(high) + error) * SLACK;

/** Undefined unless its sign and first ten digits are sure, and no product of two can overflow. */
export function sound(x: Pair | undefined): Pair | undefined {
  const size = x ? Math.abs(x.high) : 0;
  return x && size > SMALLEST && size < LARGEST && x.error < 1e-10 * size ? x : undefined;
}

/** What `product`, the rounded a * b, lacks: exactly, by Dekker's splitting. */
export function productRest(a: number, b: number, product: number): number {
  const wideA = SPLITTER * a;
  const wideB = SPLITTER * b;
  const headA = wideA - (wideA - a);
  const headB = wideB - (wideB - b);
  return headA * headB - product + headA * (b - headB) + (a - headA) * headB + (a - headA) * (b - headB);
}

/** What `sum`, the rounded a + b, lacks: exactly. */
export function sumRest(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

function rounded(head: number, tail: number, inherited: number): Pair {
  const high = head + tail;
  return new Pair(high, tail - (high - head), (inherited + ROUNDING * Math.abs(high)) * SLACK + FLOOR);
}

export function add(a: Pair, b: Pair): Pair {
  const highs = a.high + b.high;
  const lows = a.low + b.low;
  const carry = sumRest(a.high, b.high, highs) + lows;
  const head = highs + carry;
  return rounded(head, sumRest(a.low, b.low, lows) + (carry - (head - highs)), a.error + b.error);
}

export const subtract = (a: Pair, b: Pair): Pair => add(a, negate(b));

export function multiply(a: Pair, b: Pair): Pair {
  const head = a.high * b.high;
  const tail = productRest(a.high, b.high, head) + (a.high * b.low + a.low * b.high);
  return rounded(head, tail, Math.abs(a.high) * b.error + (Math.abs(b.high) + b.error) * a.error);
}

/** The error is infinite if the divisor may be zero. */
export function divide(a: Pair, b: Pair): Pair {
  const head = a.high / b.high;
  const product = b.high * head;
  const cross = b.low * head;
  const partial = product + cross;
  const rest = cross - (partial - product) + productRest(b.high, head, product);
  const back = partial + rest;
  const lacking = a.high - back + (a.low - (rest - (back - partial)));
  const room = Math.abs(b.high) - 2 * b.error;
  return rounded(head, lacking / b.high, room > 0 ? (a.error + Math.abs(head) * b.error) / room : Infinity);
}

/** For exponent >= 1. */
export function power(base: Pair, exponent: number): Pair | undefined {
  if (exponent === 1) return base;
  const half = sound(power(base, Math.floor(exponent / 2)));
  const square = half && sound(multiply(half, half));
  return square && exponent % 2 === 1 ? multiply(square, base) : square;
}

function ofInteger(n: bigint): Pair {
  const high = Number(n);
  return rounded(high, Number(n - BigInt(high)), 0);
}

/** Undefined for a long fraction. */
export function ofFraction(x: Rational): Pair | undefined {
  if (x instanceof SmallFraction) return x.d === 1 ? ofDouble(x.n) : divide(ofDouble(x.n), ofDouble(x.d));
  return x.digits === 0 ? sound(divide(ofInteger(x.n), ofInteger(x.d))) : undefined;
}
