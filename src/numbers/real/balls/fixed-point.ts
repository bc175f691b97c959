import { spendOnDigits } from "../../work";
import { abs } from "../exact/integers";

// The functions of a small argument, on integers that count units of 2^-bits. Each result is within 2 units.

/** The rounding errors below add up to less than 2^26 units of the working width, for series of up to 2^20 terms. */
const GUARD_BITS = 32;
/** Up to this width, a double is a good enough first guess. */
const GUESSED_FROM_DOUBLE = 600;

const spendOnProducts = (bits: number, count: number) => spendOnDigits(bits * Math.LOG10E * Math.LN2, count);
const halvingsFor = (bits: number) => Math.ceil(Math.sqrt(bits / 2)) + 2;

/**
 * The terms x^k / k! for |x| <= 1/2, summed apart by k mod 4. Each term is off by less than 4 units, and
 * all that follow the first to vanish come to less than 8.
 */
function taylorSums(x: bigint, width: bigint): [bigint, bigint, bigint, bigint] {
  const sums: [bigint, bigint, bigint, bigint] = [0n, 0n, 0n, 0n];
  for (let k = 0, term = 1n << width; term !== 0n; term = ((term * x) >> width) / BigInt(++k)) {
    sums[(k % 4) as 0 | 1 | 2 | 3] += term;
  }
  return sums;
}

/** For |x| <= 2. Halves x and squares back; a squaring doubles the relative error, which costs one spare bit. */
export function exp(x: bigint, bits: number): bigint {
  const halvings = halvingsFor(bits);
  spendOnProducts(bits, 4 * halvings);
  const width = BigInt(bits + halvings + GUARD_BITS);
  const [a, b, c, d] = taylorSums(x << BigInt(GUARD_BITS), width);
  let value = a + b + c + d;
  for (let step = 0; step < halvings; step++) value = (value * value) >> width;
  return value >> BigInt(halvings + GUARD_BITS);
}

/** For |x| <= 2. As `exp`, of the complex number ix. */
export function cosAndSin(x: bigint, bits: number): [bigint, bigint] {
  const halvings = halvingsFor(bits);
  spendOnProducts(bits, 6 * halvings);
  const width = BigInt(bits + halvings + GUARD_BITS);
  const [a, b, c, d] = taylorSums(x << BigInt(GUARD_BITS), width);
  let [cos, sin] = [a - c, b - d];
  for (let step = 0; step < halvings; step++) {
    [cos, sin] = [((cos - sin) * (cos + sin)) >> width, (2n * cos * sin) >> width];
  }
  const spare = BigInt(halvings + GUARD_BITS);
  return [cos >> spare, sin >> spare];
}

/** atanh(z) for the sign 1 and atan(z) for -1, where |z| <= 1/2. Each term is off by less than 3 units. */
function oddSeries(z: bigint, sign: bigint, bits: number): bigint {
  const width = BigInt(bits);
  const step = sign * ((z * z) >> width);
  let sum = 0n;
  for (let k = 1n, power = z; abs(power) > 1n; k += 2n, power = (power * step) >> width) {
    spendOnProducts(bits, 1);
    sum += power / k;
  }
  return sum;
}

/** A value near f(x), in the working width. The series corrects whatever it is off by, so it needs no bound. */
function guess(x: bigint, bits: number, f: typeof ln, ofDouble: (x: number) => number): bigint {
  const rough = bits > GUESSED_FROM_DOUBLE ? Math.ceil(bits / 12) : 48;
  const head = x >> BigInt(bits - rough);
  const value = rough > 48 ? f(head, rough) : BigInt(Math.round(ofDouble(Number(head) / 2 ** 48) * 2 ** 48));
  return value << BigInt(bits + GUARD_BITS - rough);
}

/** For 1/4 <= x <= 4: ln(x) = y + 2 atanh((x - e^y) / (x + e^y)), whatever y is. */
export function ln(x: bigint, bits: number): bigint {
  const width = bits + GUARD_BITS;
  const y = guess(x, bits, ln, Math.log);
  const [wide, back] = [x << BigInt(GUARD_BITS), exp(y, width)];
  const z = ((wide - back) << BigInt(width)) / (wide + back);
  return (y + 2n * oddSeries(z, 1n, width)) >> BigInt(GUARD_BITS);
}

/** For |x| <= 4: atan(x) = y + atan((x cos y - sin y) / (cos y + x sin y)), for any y near it. */
export function atan(x: bigint, bits: number): bigint {
  const width = bits + GUARD_BITS;
  const y = guess(x, bits, atan, Math.atan);
  const [cos, sin] = cosAndSin(y, width);
  const shift = BigInt(bits);
  const z = ((((x * cos) >> shift) - sin) << BigInt(width)) / (cos + ((x * sin) >> shift));
  return (y + oddSeries(z, -1n, width)) >> BigInt(GUARD_BITS);
}
