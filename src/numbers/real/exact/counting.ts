import { MAX_DIGITS } from "../../../support/limits";
import { spend, spendOnDigits } from "../../work";
import { outOfRange } from "../approximation";
import { type Real, withinLimit } from "../index";
import { log10, productOfRange } from "./integers";
import { coprime } from "./rational";

/** n * (n - 1) * ..., `count` factors in all; refused before the work if it has more than `mostDigits` digits. */
function fallingProduct(n: bigint, count: bigint, mostDigits: number): bigint {
  // The factors' geometric mean is above n/e.
  const digits = Number(count) * (log10(n) - Math.LOG10E);
  if (digits > mostDigits) throw outOfRange(1);
  spend(Number(count) / 4);
  if (digits > 0) spendOnDigits(digits, 4);
  return productOfRange(n - count + 1n, n);
}

/** For n, k >= 0. */
export function permutations(n: bigint, k: bigint): Real {
  return withinLimit(coprime(k > n ? 0n : fallingProduct(n, k, MAX_DIGITS)));
}

/** For n, k >= 0. */
export function combinations(n: bigint, k: bigint): Real {
  if (k > n) return coprime(0n);
  const count = k < n - k ? k : n - k;
  if (Number(count) * (log10(n) - log10(count)) > MAX_DIGITS) throw outOfRange(1);
  return withinLimit(coprime(fallingProduct(n, count, Infinity) / fallingProduct(count, count, Infinity)));
}

/** n * (n - 2) * ..., for n >= 0. */
export function doubleFactorial(n: bigint): Real {
  const half = n / 2n;
  const evens = fallingProduct(half, half, MAX_DIGITS) << half;
  return withinLimit(coprime(n % 2n === 0n ? evens : fallingProduct(n, n, Infinity) / evens));
}

const DIGITS_PER_FIBONACCI = Math.log10((1 + Math.sqrt(5)) / 2);

/** For n >= 0, by doubling. */
export function fibonacci(n: bigint): Real {
  const digits = Number(n) * DIGITS_PER_FIBONACCI;
  if (digits > MAX_DIGITS + 1) throw outOfRange(1);
  spendOnDigits(digits, 6);
  let [a, b] = [0n, 1n];
  for (const bit of n.toString(2)) {
    [a, b] = [a * (2n * b - a), a * a + b * b];
    if (bit === "1") [a, b] = [b, a + b];
  }
  return withinLimit(coprime(a));
}
