import { spendOnDigits } from "../../work";
import { abs, floorDivide, pow10 } from "../exact/integers";
import type { Ball } from "./ball";
import * as balls from "./ball";
import * as fixed from "./fixed-point";
import { lnTen } from "./ln-ten";
import { pi } from "./pi";

// exp, ln, sin and atan of a ball. Each returns undefined for a ball too wide to say anything about.

/** A function at x, and a bound on its slope within `reach` of x. All count units of 2^-bits. */
type FixedFunction = (x: bigint, bits: number, reach: bigint, one: bigint) => [value: bigint, slope: bigint];

/** Applies a function to a ball of radius below 0.1, for a result that has about so many decimal places. */
function inFixedPoint(ball: Ball, wanted: number, f: FixedFunction): Ball {
  const places = Math.ceil(wanted) + 3;
  spendOnDigits(places, 6);
  const [bits, scale] = [Math.ceil(places * Math.log2(10)) + 4, pow10(places)];
  const shift = BigInt(bits);
  const { mid, radius } = balls.rescale(ball, -places);
  const reach = ((radius + 1n) << shift) / scale;
  const [value, slope] = f((mid << shift) / scale, bits, reach, 1n << shift);
  // A unit is under 1/16 of the last place, so 4 places cover both conversions and the function's own 2 units.
  return { mid: (value * scale) >> shift, radius: ((radius * (slope + 16n)) >> shift) + 4n, exponent: -places };
}

/** Whether a few terms of a series give all the digits. Unlike fixed point, they keep a tiny value's own. */
const isTiny = (x: Ball, digits: number) => balls.top(x) < -Math.max(3, digits / 6);
/** The places at which a result as small as x has so many digits. */
const placesFor = (x: Ball, digits: number) => digits + Math.max(0, -balls.top(x));
const square = (x: Ball, digits: number) => balls.multiply(x, x, digits);

/** Sums terms, each the one before times `step` times `ratio(k)`, for a tiny `step` and ratios within 1. */
export function series(first: Ball, step: Ball, ratio: (k: number) => [number, number], digits: number): Ball {
  let [sum, term] = [first, first];
  for (let k = 1; balls.top(term) > balls.top(first) - digits; k++) {
    const [n, d] = ratio(k);
    const scaled = balls.multiply(balls.multiply(term, step, digits), balls.exactly(BigInt(n)), digits);
    term = balls.divide(scaled, balls.exactly(BigInt(d)), digits) as Ball;
    sum = balls.add(sum, term, digits);
  }
  return balls.widen(sum, balls.top(term));
}

/** x + count * step */
function shifted(x: Ball, count: bigint, step: () => Ball, digits: number): Ball {
  return count === 0n ? x : balls.add(x, balls.multiply(step(), balls.exactly(count), digits), digits);
}

/** The whole number of steps that comes within 0.7 of a step of x. */
function stepsIn(x: Ball, step: Ball, digits: number): bigint {
  const quotient = balls.divide(balls.exactly(x.mid, x.exponent), step, digits) as Ball;
  return floorDivide(balls.rescale(quotient, -1).mid + 5n, 10n);
}

const quarterTurn = (digits: number) => balls.multiply(pi(digits), balls.exactly(5n, -1), digits);

export function exp(x: Ball, digits: number): Ball | undefined {
  if (isTiny(x, digits)) return series(balls.UNIT, x, (k) => [1, k], digits);
  if (balls.blur(x) > -2) return undefined;
  const tens = balls.top(x) < 0.2 ? 0n : stepsIn(x, lnTen(20), 20);
  const rest = shifted(x, -tens, () => lnTen(digits + 10), digits + 10);
  const { mid, radius, exponent } = inFixedPoint(rest, digits, (at, bits, reach) => {
    const value = fixed.exp(at, bits);
    return [value, value + 8n * reach];
  });
  return { mid, radius, exponent: exponent + Number(tens) };
}

export function ln(x: Ball, digits: number): Ball | undefined {
  const excess = balls.add(x, balls.exactly(-1n), digits);
  if (isTiny(excess, digits)) return series(excess, excess, (k) => [-k, k + 1], digits);
  if (x.mid <= 0n || balls.blur(x) - balls.top(x) > -2) return undefined;
  const tens = Math.round(balls.top(x));
  const rest = inFixedPoint(
    { ...x, exponent: x.exponent - tens },
    placesFor(excess, digits),
    (at, bits, reach, one) => [fixed.ln(at, bits), (one * one) / (at - reach)],
  );
  return shifted(rest, BigInt(tens), () => lnTen(digits + 2), digits + 2);
}

/** The sine of x plus so many quarter turns: 0 for the sine, 1 for the cosine. */
export function sine(x: Ball, quarterTurns: bigint, digits: number): Ball | undefined {
  if (balls.blur(x) > -2) return undefined;
  const wholeDigits = Math.max(0, Math.ceil(balls.top(x)));
  const turns = wholeDigits === 0 ? 0n : stepsIn(x, quarterTurn(wholeDigits + 10), wholeDigits + 10);
  const rest = shifted(x, -turns, () => quarterTurn(digits + wholeDigits), digits + wholeDigits);
  const quadrant = BigInt.asUintN(2, turns + quarterTurns);
  const size = quadrant % 2n === 0n ? smallSine(rest, digits) : smallCosine(rest, digits);
  return quadrant < 2n ? size : balls.negate(size);
}

function smallSine(x: Ball, digits: number): Ball {
  if (isTiny(x, digits)) return series(x, square(x, digits), (k) => [-1, 2 * k * (2 * k + 1)], digits);
  return inFixedPoint(x, placesFor(x, digits), (at, bits, reach) => {
    const [cos, sin] = fixed.cosAndSin(at, bits);
    return [sin, cos + reach];
  });
}

function smallCosine(x: Ball, digits: number): Ball {
  if (isTiny(x, digits)) return series(balls.UNIT, square(x, digits), (k) => [-1, 2 * k * (2 * k - 1)], digits);
  return inFixedPoint(x, digits, (at, bits, reach) => {
    const [cos, sin] = fixed.cosAndSin(at, bits);
    return [cos, abs(sin) + reach];
  });
}

export function atan(x: Ball, digits: number): Ball | undefined {
  if (isTiny(x, digits)) return series(x, square(x, digits), (k) => [1 - 2 * k, 2 * k + 1], digits);
  if (balls.top(x) > 0.5) {
    const inverse = abs(x.mid) > 2n * x.radius ? balls.divide(balls.UNIT, x, digits) : undefined;
    const rest = inverse && atan(inverse, digits);
    return rest && shifted(balls.negate(rest), x.mid < 0n ? -1n : 1n, () => quarterTurn(digits), digits);
  }
  if (balls.blur(x) > -2) return undefined;
  return inFixedPoint(x, placesFor(x, digits), (at, bits, reach, one) => {
    const least = abs(at) > reach ? abs(at) - reach : 0n;
    return [fixed.atan(at, bits), (one * one) / (one + ((least * least) >> BigInt(bits)))];
  });
}
