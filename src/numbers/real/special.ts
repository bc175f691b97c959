// Gamma, digamma, the error function and two constants, each by a series in balls with a bound on what is left out.
import { Approximation, outOfRange } from "./approximation";
import type { Ball } from "./balls/ball";
import * as balls from "./balls/ball";
import * as details from "./balls/detail";
import * as kernels from "./balls/kernels";
import { pi } from "./balls/pi";
import { permutations } from "./exact/counting";
import { integer, numerator, ONE, SmallFraction, TWO } from "./exact/rational";
import { abs, add, compare, floor, multiply, negate, type Real, sign, subtract, timesPi, wholeValue } from "./index";
import { ln, sqrt } from "./powers";

/** Gamma has more digits than a number may from 25,207 on, so beyond this it is not worth trying. */
const LARGEST_GAMMA = integer(25_300);
/** Beyond this, erfc is known only to lie between 0 and 10^FLAT_GAP. */
const ERF_FLAT = integer(479);
const FLAT_GAP = -99_600;
const GUARD_DIGITS = 12;

const whole = (count: number) => balls.exactly(BigInt(count));

/**
 * Gamma and digamma at y from 1 to 2. The integral up to N is N^y e^-N times the sum of N^k / (y (y+1) ... (y+k)),
 * and what lies beyond N, with its derivative, is below N^3 e^-N.
 */
function nearOne(y: Ball, digits: number, withSlope: boolean): [gamma: Ball, digamma: Ball | undefined] | undefined {
  if (balls.blur(y) > -3) return undefined;
  const reach = Math.ceil(digits * Math.LN10) + 30;
  const logarithm = kernels.ln(whole(reach), digits) as Ball;
  let [term, sum, harmonic, weighted] = [balls.UNIT, whole(0), whole(0), whole(0)];
  for (let k = 0; k < 3 * reach || balls.top(term) > balls.top(sum) - digits; k++) {
    const inverse = balls.divide(balls.UNIT, balls.add(y, whole(k), digits), digits) as Ball;
    term = balls.multiply(balls.multiply(term, inverse, digits), whole(k === 0 ? 1 : reach), digits);
    sum = balls.add(sum, term, digits);
    if (!withSlope) continue;
    harmonic = balls.add(harmonic, inverse, digits);
    weighted = balls.add(weighted, balls.multiply(term, harmonic, digits), digits);
  }
  const scale = kernels.exp(balls.add(balls.multiply(y, logarithm, digits), whole(-reach), digits), digits);
  if (!scale) return undefined;
  const beyond = 3 * Math.log10(reach) - reach * Math.LOG10E;
  // The terms now fall threefold, and no harmonic sum here reaches 100.
  const scaled = (part: Ball, slack: number) =>
    balls.widen(balls.multiply(scale, balls.widen(part, balls.top(term) + slack), digits), beyond);
  const gamma = scaled(sum, 0);
  if (!withSlope) return [gamma, undefined];
  const slope = scaled(balls.add(balls.multiply(logarithm, sum, digits), balls.negate(weighted), digits), 3);
  return [gamma, balls.divide(slope, gamma, digits)];
}

/** Moves x to between 1 and 2; `back` undoes one step, which passed `factor`. For an x that is no pole. */
function byRecurrence(
  x: Real,
  part: 0 | 1,
  back: (value: Ball, factor: Ball, isUp: boolean, digits: number) => Ball | undefined,
): Real {
  if (compare(abs(x), LARGEST_GAMMA) > 0) throw outOfRange(sign(x));
  const steps = Number(numerator(floor(x))) - 1;
  const recipe = (wanted: number, ball: Ball) => {
    const digits = wanted + GUARD_DIGITS;
    let value = nearOne(balls.add(ball, whole(-steps), digits), digits, part === 1)?.[part];
    for (let step = 0; value && step < Math.abs(steps); step++)
      value = back(value, balls.add(ball, whole(steps > 0 ? -step - 1 : step), digits), steps > 0, digits);
    return value;
  };
  return Approximation.of(details.special, recipe, x);
}

export function gamma(x: Real): Real {
  const count = wholeValue(x);
  if (count !== undefined) return permutations(count - 1n, count - 1n);
  return byRecurrence(x, 0, (value, factor, isUp, digits) =>
    (isUp ? balls.multiply : balls.divide)(value, factor, digits),
  );
}

export const digamma = (x: Real): Real =>
  byRecurrence(x, 1, (value, factor, isUp, digits) => {
    const share = balls.divide(balls.UNIT, factor, digits);
    return share && balls.add(value, isUp ? share : balls.negate(share), digits);
  });

/** e^(-x^2) / sqrt(pi) times the ball. */
function timesBell(factor: Ball, square: Ball, digits: number): Ball | undefined {
  const bell = kernels.exp(balls.negate(square), digits);
  return bell && balls.divide(balls.multiply(bell, factor, digits), balls.root(pi(digits), 2, digits) as Ball, digits);
}

/** By the sum of 2^k x^(2k+1) / (1 * 3 * ... * (2k+1)), whose terms have one sign. */
function erfOf(x: Ball, digits: number): Ball | undefined {
  const square = balls.multiply(x, x, digits);
  const step = balls.multiply(square, whole(2), digits);
  let [term, sum] = [x, x];
  for (let k = 1; Math.log10(k) < balls.top(step) || balls.top(term) > balls.top(sum) - digits; k++) {
    term = balls.divide(balls.multiply(term, step, digits), whole(2 * k + 1), digits) as Ball;
    sum = balls.add(sum, term, digits);
  }
  return timesBell(balls.multiply(balls.widen(sum, balls.top(term)), whole(2), digits), square, digits);
}

/** For x > 1. Far out, the asymptotic series is off by less than its next term. */
function erfcOf(x: Ball, digits: number): Ball | undefined {
  if (balls.blur(x) > -3) return undefined;
  const lost = 10 ** (2 * balls.top(x)) * Math.LOG10E;
  if (lost < digits + GUARD_DIGITS) {
    const wide = Math.ceil(digits + lost) + GUARD_DIGITS;
    const erf = erfOf(x, wide);
    return erf && balls.add(balls.UNIT, balls.negate(erf), wide);
  }
  const square = balls.multiply(x, x, digits + GUARD_DIGITS);
  let [term, sum] = [balls.UNIT, balls.UNIT];
  for (let k = 1; balls.top(term) > -digits; k++) {
    term = balls.divide(
      balls.multiply(term, whole(1 - 2 * k), digits),
      balls.multiply(square, whole(2), digits),
      digits,
    ) as Ball;
    sum = balls.add(sum, term, digits);
  }
  return timesBell(balls.divide(balls.widen(sum, balls.top(term)), x, digits) as Ball, square, digits);
}

export function erfc(x: Real): Real {
  if (compare(x, TWO) <= 0) return subtract(ONE, erf(x));
  return compare(x, ERF_FLAT) > 0
    ? Approximation.positiveBelow(FLAT_GAP)
    : Approximation.of(details.special, (digits, ball) => erfcOf(ball, digits), x);
}

export function erf(x: Real): Real {
  if (sign(x) <= 0) return sign(x) === 0 ? x : negate(erf(negate(x)));
  return compare(x, TWO) > 0
    ? subtract(ONE, erfc(x))
    : Approximation.of(details.special, (digits, ball) => erfOf(ball, digits), x);
}

const sumOf = (first: Ball, ratio: (k: number) => [number, number]) =>
  Approximation.of(details.constant, (digits) => kernels.series(first, balls.UNIT, ratio, digits));

/** By Markov's series: 5/2 times the alternating sum of 1 / (k^3 C(2k, k)). */
export const apery = (): Real => sumOf(balls.exactly(125n, -2), (k) => [-(k ** 3), 2 * (2 * k + 1) * (k + 1) ** 2]);

/** By Ramanujan's: pi/8 ln(2 + sqrt 3), and 3/8 of the sum of 1 / ((2k+1)^2 C(2k, k)). */
export const catalan = (): Real =>
  add(
    multiply(timesPi(new SmallFraction(1, 8)), ln(add(TWO, sqrt(integer(3))))),
    sumOf(balls.exactly(375n, -3), (k) => [k * (2 * k - 1), 2 * (2 * k + 1) ** 2]),
  );
