import { CcalError } from "../../support/errors";
import { MAX_DIGITS } from "../../support/limits";
import { spend, spendOnDigits } from "../work";
import { Approximation, firstPass, outOfRange, pairOf } from "./approximation";
import * as balls from "./balls/ball";
import * as details from "./balls/detail";
import { fractionIn } from "./balls/fraction-in";
import { pi } from "./balls/pi";
import { abs as absInteger, pow10 } from "./exact/integers";
import type { Rational } from "./exact/rational";
import * as exact from "./exact/rational";
import { PI } from "./pairs/functions";
import * as pairs from "./pairs/pair";

/** Exact where it can be, and otherwise an approximation with a known error. */
export type Real = Rational | Approximation;

export const isExact = (x: Real): x is Rational => !(x instanceof Approximation);
export const isReal = (x: unknown): x is Real =>
  x instanceof exact.SmallFraction || x instanceof exact.BigFraction || x instanceof Approximation;
export const isOne = (x: Real): boolean => isExact(x) && x.n === x.d;
export const isExactZero = (x: Real): boolean => isExact(x) && exact.sign(x) === 0;

const MOST_PI_POWER = 64;

/** coefficient * pi^power */
export function timesPi(factor: Rational, power = 1): Real {
  spend(8);
  const coefficient = exact.lowestTerms(factor);
  if (power === 0 || exact.sign(coefficient) === 0) return withinLimit(coefficient);
  const turns = pairs.sound(pairs.power(PI, Math.abs(power)));
  const made = Approximation.near(
    turns && firstPass(coefficient, (scale) => (power > 0 ? pairs.multiply : pairs.divide)(scale, turns)),
    details.constant,
    (digits, scale) => {
      const size = balls.power(pi(digits), Math.abs(power), digits);
      return power > 0 ? balls.multiply(scale, size, digits) : balls.divide(scale, size, digits);
    },
    coefficient,
  );
  if (Math.abs(power) <= MOST_PI_POWER && !exact.isLong(coefficient)) made.piForm = { coefficient, power };
  return made;
}

export const piFormOf = (x: Real) => (isExact(x) ? { coefficient: x, power: 0 } : x.piForm);

/** Refuses a value beyond the limit, and approximates one of which only the fraction is. */
export function withinLimit(x: Rational): Real {
  if (x instanceof exact.SmallFraction || x.digits < MAX_DIGITS - 1) return x;
  spendOnDigits(x.digits, 3);
  const bound = pow10(MAX_DIGITS);
  const size = absInteger(x.n);
  if (size < bound && x.d < bound) return x;
  if (size >= bound * x.d) throw outOfRange(1);
  return Approximation.of(details.same, (_, value) => value, x);
}

export function add(a: Real, b: Real): Real {
  if (isExact(a) && isExact(b)) return withinLimit(exact.add(a, b));
  if (isExactZero(a)) return b;
  if (isExactZero(b)) return a;
  const [left, right] = [piFormOf(a), piFormOf(b)];
  if (left && left.power === right?.power) return timesPi(exact.add(left.coefficient, right.coefficient), left.power);
  if (isExact(b)) return addFraction(b, a as Approximation);
  if (isExact(a)) return addFraction(a, b);
  if (a.beside && b.beside) return add(add(a.beside.point, b.beside.point), add(a.beside.speck, b.beside.speck));
  return sumOf(a, b);
}

function both(a: Real, b: Real, operation: typeof pairs.add): pairs.Pair | undefined {
  const [left, right] = [pairOf(a), pairOf(b)];
  return left && right && operation(left, right);
}

const sumOf = (a: Real, b: Real) =>
  Approximation.near(both(a, b, pairs.add), details.sum, (digits, x, y) => balls.add(x, y, digits), a, b);

function addFraction(point: Rational, x: Approximation): Real {
  if (x.beside) return add(add(point, x.beside.point), x.beside.speck);
  const made = sumOf(point, x);
  if (x.isSpeck) made.beside = { point, speck: x };
  return made;
}

export function negate(x: Real): Real {
  if (isExact(x)) return exact.negate(x);
  if (x.piForm) return timesPi(exact.negate(x.piForm.coefficient), x.piForm.power);
  if (x.beside) return add(exact.negate(x.beside.point), negate(x.beside.speck));
  const made = Approximation.near(firstPass(x, pairs.negate), details.same, (_, value) => balls.negate(value), x);
  made.side = x.side && -x.side;
  return made;
}

export function subtract(a: Real, b: Real): Real {
  return a === b && !piFormOf(a) ? Approximation.from(exact.ZERO) : add(a, negate(b));
}

export function multiply(a: Real, b: Real): Real {
  if (isExact(a) && isExact(b)) return withinLimit(exact.multiply(a, b));
  if (isOne(a) || isExactZero(b)) return b;
  if (isOne(b) || isExactZero(a)) return a;
  const [left, right] = [piFormOf(a), piFormOf(b)];
  if (left && right) return timesPi(exact.multiply(left.coefficient, right.coefficient), left.power + right.power);
  if (isExact(b)) return scale(a as Approximation, b);
  if (isExact(a)) return scale(b, a);
  if (a.isNearZero && b.isNearZero && (a.isPlainlyZero() || b.isPlainlyZero())) {
    return Approximation.from(exact.ZERO);
  }
  return productOf(a, b);
}

const productOf = (a: Real, b: Real) =>
  Approximation.near(both(a, b, pairs.multiply), details.product, (digits, x, y) => balls.multiply(x, y, digits), a, b);

function scale(x: Approximation, factor: Rational): Real {
  const made = productOf(x, factor);
  made.side = x.side && x.side * exact.sign(factor);
  if (!x.beside || balls.top(x.beside.speck.ball) + exact.magnitude(factor) < 1 - MAX_DIGITS) return made;
  return add(multiply(x.beside.point, factor), multiply(x.beside.speck, factor));
}

export function divide(a: Real, b: Real): Real {
  if (sign(b) === 0) throw new CcalError("division-by-zero", "division by zero");
  if (isExact(b)) return multiply(a, exact.invert(b));
  if (a === b) return exact.ONE;
  if (b.piForm) return multiply(a, timesPi(exact.invert(b.piForm.coefficient), -b.piForm.power));
  return isExactZero(a)
    ? a
    : Approximation.near(
        both(a, b, pairs.divide),
        details.quotient,
        (digits, x, y) => balls.divide(x, y, digits),
        a,
        b,
      );
}

export const sign = (x: Real): number => (isExact(x) ? exact.sign(x) : x.sign());
export const magnitude = (x: Real): number => (isExact(x) ? exact.magnitude(x) : x.magnitude());

export function abs(x: Real): Real {
  if (isExact(x) || x.side || !x.isNearZero) return sign(x) < 0 ? negate(x) : x;
  // The sign may be beyond settling where the size is plainly small.
  return Approximation.of(details.same, (_, value) => ({ ...value, mid: absInteger(value.mid) }), x);
}

export function compare(a: Real, b: Real): number {
  if (a === b) return 0;
  return isExact(a) && isExact(b) ? exact.compare(a, b) : sign(subtract(a, b));
}

function toWhole(x: Real, step: (x: Rational) => bigint): Rational {
  return exact.coprime(isExact(x) ? step(x) : x.settle(step));
}

const up = (x: Rational) => -exact.floor(exact.negate(x));

export const floor = (x: Real): Rational => toWhole(x, exact.floor);
export const ceil = (x: Real): Rational => toWhole(x, up);
export const trunc = (x: Real): Rational => toWhole(x, (end) => (exact.sign(end) < 0 ? up(end) : exact.floor(end)));

/** Halves go away from zero. */
export function round(x: Real): Rational {
  return toWhole(x, (end) => {
    const [n, d] = [exact.numerator(end), exact.denominator(end)];
    if (exact.isLong(end)) spendOnDigits(end.digits);
    return (2n * n + (n < 0n ? -d : d)) / (2n * d);
  });
}

/** Takes the sign of the divisor. */
export const modulo = (a: Real, b: Real): Real => subtract(a, multiply(b, floor(divide(a, b))));

/** The integer that x is, if it is one. */
export function wholeValue(x: Real): bigint | undefined {
  if (isExact(x)) return exact.isInteger(x) ? exact.floor(x) : undefined;
  const nearest = round(x);
  return compare(x, nearest) === 0 ? exact.numerator(nearest) : undefined;
}

/** The decimal places at which a fraction is looked for: enough for a denominator of 30 digits. */
const FRACTION_PLACES = 104;

/** The fraction that x is, or that no precision tells it from. */
export function fractionValue(x: Real): Rational | undefined {
  if (isExact(x)) return exact.lowestTerms(x);
  if (sign(x) === 0) return exact.ZERO;
  const places = FRACTION_PLACES - 2 * Math.min(0, magnitude(x));
  const fraction = fractionIn(x.ask({ ofBall: (ball) => (balls.blur(ball) < -places ? ball : undefined) }));
  return fraction && compare(x, fraction) === 0 ? fraction : undefined;
}

/** A double near x: for sizes and comparisons of tables, never for a result. */
export function estimate(x: Real): number {
  return isExact(x) ? exact.estimate(x) : x.sign() && x.sign() * 10 ** x.magnitude();
}
