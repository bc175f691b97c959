import { CcalError } from "../../support/errors";
import { MAX_DIGITS } from "../../support/limits";
import { spendOnDigits } from "../work";
import { Approximation, firstPass, outOfRange } from "./approximation";
import * as balls from "./balls/ball";
import * as details from "./balls/detail";
import * as kernels from "./balls/kernels";
import type { Recipe } from "./computation";
import { abs, integerRoot, log10, roughBits } from "./exact/integers";
import type { Rational } from "./exact/rational";
import * as exact from "./exact/rational";
import type { Real } from "./index";
import * as real from "./index";
import * as quick from "./pairs/functions";
import * as pairs from "./pairs/pair";

/** Beyond these, a root or a power is cheaper by way of the logarithm. */
const HIGHEST_DIRECT_ROOT = 12n;
const HIGHEST_DIRECT_POWER = 1n << 20n;
const LARGEST_EXP_MAGNITUDE = Math.log10(MAX_DIGITS * Math.LN10) + 0.01;

export function exp(x: Real): Real {
  if (real.isExactZero(x)) return exact.ONE;
  const pair = firstPass(x, quick.exp);
  const mayBeLarge = !pair && (real.isExact(x) || balls.top(x.ball) > LARGEST_EXP_MAGNITUDE);
  if (mayBeLarge && real.sign(x) !== 0 && real.magnitude(x) > LARGEST_EXP_MAGNITUDE) throw outOfRange(real.sign(x));
  return Approximation.near(pair, details.exp, (digits, value) => kernels.exp(value, digits), x);
}

/** For x > 0. */
export function ln(x: Real): Real {
  if (real.isOne(x)) return exact.ZERO;
  return Approximation.near(firstPass(x, quick.ln), details.ln, (digits, value) => kernels.ln(value, digits), x);
}

/** For x > 0, and a base > 0 other than 1. Exact where x is a whole power of the base. */
export function logarithm(x: Real, base: Real): Real {
  if (real.isExact(x) && real.isExact(base)) {
    const guess = exact.magnitude(x) / exact.magnitude(base);
    if (Math.abs(guess - Math.round(guess)) < 1e-7 && Math.abs(guess) < 4 * MAX_DIGITS) {
      const whole = exact.integer(Math.round(guess));
      const back = exactPower(base, BigInt(whole.n));
      if (back && exact.compare(back, x) === 0) return whole;
    }
  }
  return real.divide(ln(x), ln(base));
}

/** A 0 that is exact only if x is. Unlike a ball around 0, it has no width for a root to magnify. */
const zeroLike = (x: Real): Real => (real.isExact(x) ? x : Approximation.from(exact.ZERO));

export const sqrt = (x: Real): Real => power(x, exact.HALF);

export function power(base: Real, exponent: Real): Real {
  if (real.isExact(exponent) && exact.isInteger(exponent)) return wholePower(base, exact.floor(exponent));
  const sign = real.sign(base);
  if (sign === 0) {
    const exponentSign = real.sign(exponent);
    return exponentSign > 0 ? zeroLike(base) : wholePower(base, BigInt(exponentSign));
  }
  if (sign < 0) return powerOfNegative(base, exponent);
  if (real.isOne(base)) return base;
  if (real.isExact(exponent)) {
    const reduced = exact.lowestTerms(exponent);
    const root = directRoot(base, exact.denominator(reduced));
    if (root) return wholePower(root, exact.numerator(reduced));
  }
  return exp(real.multiply(exponent, ln(base)));
}

function powerOfNegative(base: Real, exponent: Real): Real {
  const fraction = real.fractionValue(exponent);
  if (!fraction || exact.denominator(fraction) % 2n === 0n) {
    throw new CcalError("domain", "this power of a negative number is not a real number", {
      hint: "a negative number has odd roots only, as in (-8)^(1/3); for a complex answer, add 0i to it or use --complex",
    });
  }
  const size = power(real.negate(base), fraction);
  return exact.numerator(fraction) % 2n === 0n ? size : real.negate(size);
}

function directRoot(base: Real, degree: bigint): Real | undefined {
  if (real.isExact(base)) {
    const reduced = exact.lowestTerms(base);
    const n = perfectRoot(exact.numerator(reduced), degree);
    const d = n && perfectRoot(exact.denominator(reduced), degree);
    if (n && d) return exact.coprime(n, d);
  }
  if (degree > HIGHEST_DIRECT_ROOT) return undefined;
  const count = Number(degree);
  const pair = firstPass(base, (x) => quick.root(x, count));
  return Approximation.near(pair, details.power(1 / count), (digits, value) => balls.root(value, count, digits), base);
}

function perfectRoot(n: bigint, degree: bigint): bigint | undefined {
  if (n === 1n) return n;
  if (degree > roughBits(n)) return undefined;
  // The root of a square this small is a double, which Math.sqrt finds to well within 1/2.
  const root =
    degree === 2n && n < 1n << 52n ? BigInt(Math.round(Math.sqrt(Number(n)))) : integerRoot(n, Number(degree));
  return root ** degree === n ? root : undefined;
}

/** Undefined where the fraction would be longer than the limit. */
function exactPower(base: Rational, exponent: bigint): Rational | undefined {
  const reduced = exact.lowestTerms(exponent < 0n ? exact.invert(base) : base);
  const [n, d, count] = [exact.numerator(reduced), exact.denominator(reduced), abs(exponent)];
  if (d === 1n && abs(n) <= 1n && count > 0n) return count % 2n === 0n ? exact.coprime(n * n) : reduced;
  const digits = Math.max(log10(n), log10(d)) * Number(count);
  if (digits > MAX_DIGITS + 1) return undefined;
  spendOnDigits(digits, 1.5);
  return exact.coprime(n ** count, d ** count);
}

function wholePower(base: Real, exponent: bigint): Real {
  if (exponent === 0n) return exact.ONE;
  if (exponent === 1n) return base;
  if (exponent < 0n && real.sign(base) === 0) {
    throw new CcalError("division-by-zero", "division by zero: a negative power of 0");
  }
  const form = real.piFormOf(base);
  const coefficient = form && (form.power === 0 || abs(exponent) <= 16n) && exactPower(form.coefficient, exponent);
  if (coefficient) return real.timesPi(coefficient, form.power && form.power * Number(exponent));
  if (!real.isExact(base) && base.isPlainlyZero()) return zeroLike(base);
  if (abs(exponent) <= HIGHEST_DIRECT_POWER) {
    const recipe: Recipe = (digits, value) => {
      const size = balls.power(value, Number(abs(exponent)), digits);
      return exponent > 0n ? size : balls.divide(balls.UNIT, size, digits);
    };
    const size = pairs.sound(firstPass(base, (x) => pairs.power(x, Number(abs(exponent)))));
    const pair = size && exponent < 0n ? pairs.divide(pairs.ofDouble(1), size) : size;
    return Approximation.near(pair, details.power(Number(exponent)), recipe, base);
  }
  if (real.sign(base) === 0) return zeroLike(base);
  const size = exp(real.multiply(exact.coprime(exponent), ln(real.abs(base))));
  return real.sign(base) < 0 && exponent % 2n !== 0n ? real.negate(size) : size;
}
