import { spendOnDigits } from "../../work";
import { abs, integerRoot, log10, pow10 } from "../exact/integers";
import { BigFraction, denominator, numerator, type Rational } from "../exact/rational";

/**
 * The interval (mid - radius, mid + radius) * 10^exponent, which holds the true value.
 * Every operation here widens the radius by all that it rounds away.
 */
export interface Ball {
  readonly mid: bigint;
  readonly radius: bigint;
  readonly exponent: number;
}

export const exactly = (mid: bigint, exponent = 0): Ball => ({ mid, radius: 0n, exponent });
export const UNIT = exactly(1n);

export const holdsZero = ({ mid, radius }: Ball): boolean => abs(mid) <= radius;
export const negate = ({ mid, radius, exponent }: Ball): Ball => ({ mid: -mid, radius, exponent });

/** log10 of the largest size in the ball. */
export const top = ({ mid, radius, exponent }: Ball): number => log10(abs(mid) + radius) + exponent;
/** log10 of the radius. */
export const blur = ({ radius, exponent }: Ball): number => log10(radius) + exponent;

/** The same ball, or a slightly wider one, written with the given exponent. */
export function rescale(ball: Ball, exponent: number): Ball {
  const { mid, radius } = ball;
  const shift = exponent - ball.exponent;
  if (shift === 0) return ball;
  if (mid === 0n && radius === 0n) return exactly(0n, exponent);
  if (shift < 0) {
    const scale = pow10(-shift);
    return { mid: mid * scale, radius: radius * scale, exponent };
  }
  if (top(ball) < exponent - 1) return { mid: 0n, radius: 1n, exponent };
  const scale = pow10(shift);
  const kept = mid / scale;
  return { mid: kept, radius: radius === 0n && kept * scale === mid ? 0n : radius / scale + 2n, exponent };
}

export function round(ball: Ball, digits: number): Ball {
  const exponent = Math.floor(top(ball)) - digits;
  return exponent > ball.exponent ? rescale(ball, exponent) : ball;
}

/** Adds an error of at most 10^size. */
export function widen(ball: Ball, size: number): Ball {
  if (size === -Infinity) return ball;
  const power = Math.ceil(size);
  const { mid, radius, exponent } = rescale(ball, Math.max(ball.exponent, power - 3));
  return { mid, radius: radius + pow10(Math.max(0, power - exponent)), exponent };
}

export function fromRational(x: Rational, digits: number): Ball {
  return divide(exactly(numerator(x)), exactly(denominator(x)), digits) as Ball;
}

/** digits * 10^exponent, for rounding and printing only: it skips the search for lowest terms. */
export function point(digits: bigint, exponent: number): Rational {
  return exponent >= 0
    ? new BigFraction(digits * pow10(exponent), 1n, 0)
    : new BigFraction(digits, pow10(-exponent), 0);
}

export function add(a: Ball, b: Ball, digits: number): Ball {
  spendOnDigits(digits);
  const finest = Math.floor(Math.max(top(a), top(b))) - digits - 2;
  const exponent = Math.max(Math.min(a.exponent, b.exponent), finest);
  const [x, y] = [rescale(a, exponent), rescale(b, exponent)];
  return { mid: x.mid + y.mid, radius: x.radius + y.radius, exponent };
}

export function multiply(a: Ball, b: Ball, digits: number): Ball {
  spendOnDigits(digits, 4);
  const radius = abs(a.mid) * b.radius + abs(b.mid) * a.radius + a.radius * b.radius;
  return round({ mid: a.mid * b.mid, radius, exponent: a.exponent + b.exponent }, digits);
}

/** Undefined while the divisor's ball holds zero. */
export function divide(a: Ball, b: Ball, digits: number): Ball | undefined {
  if (holdsZero(b)) return undefined;
  spendOnDigits(digits, 4);
  const size = abs(b.mid);
  const shift = Math.max(0, Math.ceil(digits + 1 + log10(size) - log10(abs(a.mid) + a.radius + 1n)));
  const scale = pow10(shift);
  const scaled = a.mid * scale;
  const mid = scaled / b.mid;
  const spill = a.radius * scale + (abs(mid) + 1n) * b.radius;
  const radius = spill === 0n && mid * b.mid === scaled ? 0n : spill / (size - b.radius) + 2n;
  return round({ mid, radius, exponent: a.exponent - b.exponent - shift }, digits);
}

/** For exponent >= 1. */
export function power(base: Ball, exponent: number, digits: number): Ball {
  if (exponent === 1) return base;
  const half = power(base, Math.floor(exponent / 2), digits);
  const square = multiply(half, half, digits);
  return exponent % 2 === 1 ? multiply(square, base, digits) : square;
}

/** Undefined unless the whole ball is positive. */
export function root(ball: Ball, degree: number, digits: number): Ball | undefined {
  if (ball.mid <= ball.radius) return undefined;
  const exponent = Math.floor(top(ball) / degree) - digits - 1;
  const { mid, radius } = rescale(ball, exponent * degree);
  if (mid <= radius) return undefined;
  const middle = integerRoot(mid, degree);
  // The root is steepest at the ball's low end.
  return { mid: middle, radius: ((middle + 1n) * radius) / ((mid - radius) * BigInt(degree)) + 2n, exponent };
}
