import { abs, add, ceil, compare, divide, floor, multiply, negate, type Real, sign, subtract, timesPi } from "./real";
import { HALF, MINUS_ONE, numerator, ONE, ZERO } from "./real/exact/rational";
import { exp, ln, logarithm, sqrt } from "./real/powers";
import { acos, acosh, asin, asinh, atan, atanh, cos, cosh, sin, sinh, tan, tanh } from "./real/trigonometry";
import { type Domain, type Smooth, undefinedFor } from "./smooth";

const POSITIVE: Domain = { holds: (x) => sign(x) > 0, outside: "for zero and negative numbers" };
const UP_TO_ONE: Domain = { holds: (x) => compare(abs(x), ONE) <= 0, outside: "outside -1 to 1" };
const BELOW_ONE: Domain = { holds: (x) => compare(abs(x), ONE) < 0, outside: "unless x is between -1 and 1" };
const FROM_ONE: Domain = { holds: (x) => compare(x, ONE) >= 0, outside: "below 1" };

const over = (x: Real) => divide(ONE, x);
const square = (x: Real) => multiply(x, x);
const valleyAtZero = (value: Real) => (low: Real, high: Real) => (sign(low) < 0 && sign(high) > 0 ? [value] : []);

/** The peaks and troughs of a wave that has a peak at `phase` half turns. */
const waveTurns = (phase: Real) => (low: Real, high: Real) => {
  const halfTurns = (x: Real) => subtract(divide(x, timesPi(ONE)), phase);
  const [first, last] = [numerator(ceil(halfTurns(low))), numerator(floor(halfTurns(high)))];
  return last < first ? [] : last > first ? [ONE, MINUS_ONE] : [first % 2n === 0n ? ONE : MINUS_ONE];
};

function noPole(low: Real, high: Real): Real[] {
  if (waveTurns(HALF)(low, high).length > 0) throw undefinedFor("tan", "across an odd multiple of 90 degrees");
  return [];
}

export const EXP: Smooth = { name: "exp", real: exp, slope: exp };
export const LN: Smooth = { name: "ln", real: ln, slope: over, domain: POSITIVE };
export const ABS: Smooth = { name: "abs", real: abs, slope: (x) => divide(x, abs(x)), turns: valleyAtZero(ZERO) };

/** For a base above 0, and not 1. */
export const logarithmTo = (base: Real, name = "log"): Smooth => ({
  name,
  base,
  real: (x) => logarithm(x, base),
  slope: (x) => over(multiply(x, ln(base))),
  domain: POSITIVE,
});

const arcSlope = (x: Real) => over(sqrt(subtract(ONE, square(x))));

export const SIN: Smooth = { name: "sin", real: sin, slope: cos, turns: waveTurns(HALF) };
export const COS: Smooth = { name: "cos", real: cos, slope: (x) => negate(sin(x)), turns: waveTurns(ZERO) };
export const TAN: Smooth = { name: "tan", real: tan, slope: (x) => over(square(cos(x))), turns: noPole };
export const ASIN: Smooth = { name: "asin", real: asin, slope: arcSlope, domain: UP_TO_ONE };
export const ACOS: Smooth = { name: "acos", real: acos, slope: (x) => negate(arcSlope(x)), domain: UP_TO_ONE };
export const ATAN: Smooth = { name: "atan", real: atan, slope: (x) => over(add(ONE, square(x))) };
export const SINH: Smooth = { name: "sinh", real: sinh, slope: cosh };
export const COSH: Smooth = { name: "cosh", real: cosh, slope: sinh, turns: valleyAtZero(ONE) };
export const TANH: Smooth = { name: "tanh", real: tanh, slope: (x) => over(square(cosh(x))) };
export const ASINH: Smooth = { name: "asinh", real: asinh, slope: (x) => over(sqrt(add(square(x), ONE))) };
export const ACOSH: Smooth = {
  name: "acosh",
  real: acosh,
  slope: (x) => over(sqrt(subtract(square(x), ONE))),
  domain: FROM_ONE,
};
export const ATANH: Smooth = {
  name: "atanh",
  real: atanh,
  slope: (x) => over(subtract(ONE, square(x))),
  domain: BELOW_ONE,
};
