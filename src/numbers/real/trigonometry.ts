import { CcalError } from "../../support/errors";
import { Approximation, firstPass } from "./approximation";
import * as details from "./balls/detail";
import * as kernels from "./balls/kernels";
import * as exact from "./exact/rational";
import { HALF, MINUS_ONE, ONE, type Rational, SmallFraction, TWO, ZERO } from "./exact/rational";
import { abs, add, compare, divide, isExact, multiply, negate, type Real, sign, subtract, timesPi } from "./index";
import * as quick from "./pairs/functions";
import { exp, ln, sqrt } from "./powers";

/** The sine at multiples of 30 degrees, where it is a fraction. No other rational angle has a rational sine. */
const SINES = [ZERO, HALF, undefined, ONE, undefined, HALF];
/** Past this, e^2x nears the largest number, and tanh is known only to lie below 1 by less than 10^TANH_GAP. */
const TANH_FLAT = exact.integer(114_000);
const TANH_GAP = -99_000;

const halfTurns = (n: number, d: number) => timesPi(new SmallFraction(n, d));
const square = (x: Real) => multiply(x, x);
const withSignOf = (x: Real, size: Real) => (sign(x) < 0 ? negate(size) : size);

/** x as a multiple of pi/parts, where it is known to be a whole one. */
function multipleOfPiOver(parts: number, x: Real): bigint | undefined {
  if (isExact(x)) return exact.sign(x) === 0 ? 0n : undefined;
  const count: Rational | undefined =
    x.piForm?.power === 1 ? exact.multiply(x.piForm.coefficient, exact.integer(parts)) : undefined;
  return count && exact.isInteger(count) ? exact.floor(count) : undefined;
}

function sine(x: Real, quarterTurns: bigint): Real {
  const sixths = multipleOfPiOver(6, x);
  if (sixths !== undefined) {
    const place = Number((((sixths + 3n * quarterTurns) % 12n) + 12n) % 12n);
    const size = SINES[place % 6] ?? divide(sqrt(exact.integer(3)), TWO);
    return place < 6 ? size : negate(size);
  }
  const pair = firstPass(x, (angle) => quick.sine(angle, Number(quarterTurns)));
  return Approximation.near(pair, details.sine, (digits, value) => kernels.sine(value, quarterTurns, digits), x);
}

export const sin = (x: Real): Real => sine(x, 0n);
export const cos = (x: Real): Real => sine(x, 1n);

export function tan(x: Real): Real {
  const eighths = multipleOfPiOver(4, x);
  if (eighths !== undefined && eighths % 2n !== 0n) return BigInt.asUintN(2, eighths) === 1n ? ONE : MINUS_ONE;
  const cosine = cos(x);
  if (sign(cosine) === 0) throw new CcalError("domain", "tan is undefined at odd multiples of 90 degrees");
  return divide(sin(x), cosine);
}

export function atan(x: Real): Real {
  if (isExact(x) && sign(x) === 0) return ZERO;
  if (isExact(x) && compare(abs(x), ONE) === 0) return halfTurns(sign(x), 4);
  return Approximation.near(firstPass(x, quick.atan), details.atan, (digits, value) => kernels.atan(value, digits), x);
}

/** For x and y not both 0. */
export function atan2(y: Real, x: Real): Real {
  if (sign(x) === 0) return halfTurns(sign(y), 2);
  const angle = atan(divide(y, x));
  return sign(x) > 0 ? angle : add(angle, halfTurns(sign(y) < 0 ? -1 : 1, 1));
}

/** For |x| <= 1. */
export function asin(x: Real): Real {
  if (isExact(x) && compare(abs(x), HALF) === 0) return halfTurns(sign(x), 6);
  return atan2(x, sqrt(subtract(ONE, square(x))));
}

/** For |x| <= 1. */
export function acos(x: Real): Real {
  if (isExact(x) && compare(abs(x), HALF) === 0) return subtract(halfTurns(1, 2), asin(x));
  return atan2(sqrt(subtract(ONE, square(x))), x);
}

export function sinh(x: Real): Real {
  const growth = exp(x);
  return divide(subtract(growth, divide(ONE, growth)), TWO);
}

export function cosh(x: Real): Real {
  const growth = exp(x);
  return divide(add(growth, divide(ONE, growth)), TWO);
}

export function tanh(x: Real): Real {
  const isFlat = compare(abs(x), TANH_FLAT) > 0;
  const gap = isFlat ? Approximation.positiveBelow(TANH_GAP) : divide(TWO, add(exp(multiply(TWO, abs(x))), ONE));
  return withSignOf(x, subtract(ONE, gap));
}

export const asinh = (x: Real): Real => withSignOf(x, ln(add(abs(x), sqrt(add(square(x), ONE)))));
/** For x >= 1. */
export const acosh = (x: Real): Real => ln(add(x, sqrt(subtract(square(x), ONE))));
/** For |x| < 1. */
export const atanh = (x: Real): Real => divide(ln(divide(add(ONE, x), subtract(ONE, x))), TWO);
