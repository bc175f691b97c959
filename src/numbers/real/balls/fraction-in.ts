import { spendOnDigits } from "../../work";
import { floorDivide, log10, pow10 } from "../exact/integers";
import { coprime, denominator, numerator, type Rational } from "../exact/rational";
import type { Ball } from "./ball";
import * as balls from "./ball";

/** A ball holds a fraction by chance about once in 10^this. */
const UNLIKELY = 40;
const MOST_DENOMINATOR_DIGITS = 1000;

/** The fraction in the ball whose denominator is too short to be there by chance, if there is one. */
export function fractionIn(ball: Ball): Rational | undefined {
  const { mid, radius, exponent } = ball;
  const [low, high] = [balls.point(mid - radius, exponent), balls.point(mid + radius, exponent)];
  const largest = pow10(Math.min(MOST_DENOMINATOR_DIGITS, Math.floor((-balls.blur(ball) - UNLIKELY) / 2)));
  let [n, d] = [numerator(high), denominator(high)];
  const digits = log10(d);
  // The convergents p/q of the continued fraction are the only short fractions near enough.
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  while (d !== 0n) {
    spendOnDigits(digits);
    const whole = floorDivide(n, d);
    [p, q, lastP, lastQ, n, d] = [whole * p + lastP, whole * q + lastQ, p, q, d, n - whole * d];
    if (q > largest) break;
    const notBelow = p * denominator(low) >= numerator(low) * q;
    if (notBelow && p * denominator(high) <= numerator(high) * q) return coprime(p, q);
  }
  return undefined;
}
