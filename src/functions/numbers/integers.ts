import { type Real, withinLimit } from "../../numbers/real";
import { combinations, permutations } from "../../numbers/real/exact/counting";
import { abs, gcd } from "../../numbers/real/exact/integers";
import { coprime, ZERO } from "../../numbers/real/exact/rational";
import { wholeNumber } from "../../values/value";
import { type BuiltInFunction, type Compute, entry } from "../entry";

const ofIntegers =
  (combine: (a: bigint, b: bigint) => bigint): Compute =>
  (args, name, { units }) =>
    args
      .map((value): Real => coprime(abs(wholeNumber(value, name, units))))
      .reduce((a, b) => withinLimit(coprime(combine(wholeNumber(a, name, units), wholeNumber(b, name, units)))));

const ofCounts =
  (count: (n: bigint, k: bigint) => Real): Compute =>
  ([n, k = ZERO], name, { units }) =>
    count(wholeNumber(n, name, units, 0n), wholeNumber(k, name, units, 0n));

const lcm = (a: bigint, b: bigint) => (a && b ? (a / gcd(a, b)) * b : 0n);

// biome-ignore format: one function a line reads as a table
export const integerFunctions = (): BuiltInFunction[] => [
  entry("gcd", "n, ...", "greatest common divisor", "gcd(12, 18)", ofIntegers(gcd)),
  entry("lcm", "n, ...", "least common multiple", "lcm(4, 6)", ofIntegers(lcm)),
  entry("nCr", "n, k", "ways to choose k of n", "nCr(49, 6)", ofCounts(combinations)),
  entry("nPr", "n, k", "ways to arrange k of n", "nPr(10, 3)", ofCounts(permutations)),
];
