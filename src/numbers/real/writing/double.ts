import { CcalError } from "../../../support/errors";
import { coprime, decimal, HALF, numerator, type Rational, SmallFraction } from "../exact/rational";
import { abs, compare, magnitude, multiply, type Real, round, sign, subtract } from "../index";

const FRACTION_BITS = 52;
/** The last place of the subnormal doubles is 2^this. */
const LOWEST_PLACE = -1074;
const HIGHEST_PLACE = 1023 - FRACTION_BITS;
const LONGEST_SIGNIFICAND = 1n << 53n;

/** x > 0 as a whole number of 2^place, with a tie going to the even one. */
function inUnitsOf(x: Real, place: number): bigint {
  const scale = 1n << BigInt(Math.abs(place));
  const count = multiply(x, place < 0 ? coprime(scale) : coprime(1n, scale));
  const nearest = round(count);
  const isOdd = numerator(nearest) % 2n === 1n;
  return numerator(nearest) - (isOdd && compare(count, subtract(nearest, HALF)) === 0 ? 1n : 0n);
}

/** The double nearest to x, by one rounding. */
export function toDouble(x: Real): number {
  if (x instanceof SmallFraction) return x.n / x.d || 0;
  const side = sign(x);
  if (side === 0) return 0;
  const size = abs(x);
  if (compare(size, coprime(1n, 1n << BigInt(1 - LOWEST_PLACE))) <= 0) return 0;
  // The estimate errs low, by one place at most.
  const lowest = Math.max(LOWEST_PLACE, Math.floor(magnitude(size) * Math.log2(10) - 1e-6) - FRACTION_BITS);
  for (let place = lowest; place <= HIGHEST_PLACE; place++) {
    const significand = inUnitsOf(size, place);
    if (significand < LONGEST_SIGNIFICAND) return side * fromParts(significand, place);
  }
  throw new CcalError("limit", "the result is too large for a JavaScript number");
}

/** From its bits, as the language does not promise that `2 ** place` is exact. */
function fromParts(significand: bigint, place: number): number {
  const bits = (BigInt(place - LOWEST_PLACE) << BigInt(FRACTION_BITS)) + significand;
  return new Float64Array(BigUint64Array.of(bits).buffer)[0] as number;
}

/** No two decimals of up to 15 digits have the same double. */
const SHORT = 1e15;

/** The decimal that a finite double prints as. */
export function fromDouble(x: number): Rational {
  if (Number.isInteger(x) && Math.abs(x) < SHORT) return new SmallFraction(x + 0, 1);
  for (let scale = 10; scale < SHORT && Math.abs(x * scale) < SHORT; scale *= 10) {
    const whole = Math.round(x * scale);
    if (whole / scale === x) return new SmallFraction(whole + 0, scale);
  }
  const [digits = "", exponent = 0] = `${x}`.split("e");
  const [whole = "", places = ""] = digits.split(".");
  return decimal(BigInt(whole + places), Number(exponent) - places.length);
}
