import { divide, isWider, power } from "../../numbers/amount";
import { asComplex } from "../../numbers/complex";
import { EXP, LN, logarithmTo } from "../../numbers/elementary";
import type { Real } from "../../numbers/real";
import * as real from "../../numbers/real";
import { HALF, ONE, SmallFraction, TEN, TWO } from "../../numbers/real/exact/rational";
import { formatNumber } from "../../numbers/real/writing/format";
import { undefinedFor } from "../../numbers/smooth";
import { operate } from "../../values/operators";
import { asQuantity, type Environment, plainNumber, type Value } from "../../values/value";
import { type BuiltInFunction, type Compute, entry, ofNumber, withComplexHint } from "../entry";

function rootOf(value: Value, exponent: Real, name: string, environment: Environment): Value {
  const isEven = real.isExact(exponent) && real.wholeValue(real.divide(HALF, exponent)) !== undefined;
  const amount = asQuantity(value).value;
  const isReal = !isWider(amount) && !environment.surroundings.complex;
  if (isEven && isReal && real.sign(amount) < 0) {
    const error = undefinedFor(name, "for a negative number: no real number is an even root of one");
    const call = `${name}(${formatNumber(amount).text} + 0i${name === "root" ? ", n" : ""})`;
    throw withComplexHint(error, call, () => power(asComplex(amount), exponent));
  }
  return operate("^", value, exponent, environment);
}

const rootOfDegree =
  (degree: number): Compute =>
  ([value], name, environment) =>
    rootOf(value, new SmallFraction(1, degree), name, environment);

const nthRoot: Compute = ([value, degree = TWO], name, environment) => {
  const count = plainNumber(degree, "the degree of a root", environment.units);
  if (isWider(count)) return operate("^", value, divide(ONE, count), environment);
  if (real.sign(count) === 0) throw undefinedFor(name, "for degree zero");
  return rootOf(value, real.divide(ONE, count), name, environment);
};

const logTo: Compute = (args, name, environment) => {
  const base = plainNumber(args[1] ?? TEN, "the base of log", environment.units);
  if (isWider(base) || (environment.surroundings.complex && real.sign(base) < 0)) {
    const lnOf = (x: Value) => ofNumber(LN)([x], name, environment);
    const x = plainNumber(args[0], name, environment.units);
    return operate("/", lnOf(isWider(base) && !isWider(x) ? base.lift(x) : x), lnOf(base), environment);
  }
  if (real.sign(base) <= 0 || real.compare(base, ONE) === 0)
    throw undefinedFor(name, "unless its base is positive and not 1");
  return ofNumber(logarithmTo(base))(args, name, environment);
};

// biome-ignore format: one function a line reads as a table
export const powerFunctions = (): BuiltInFunction[] => [
  entry("sqrt", "x", "square root", "sqrt(16 m^2)", rootOfDegree(2)),
  entry("cbrt", "x", "cube root", "cbrt(-27)", rootOfDegree(3)),
  entry("root", "x, n", "nth root", "root(32, 5)", nthRoot),
  entry("exp", "x", "e to the power x", "exp(1)", ofNumber(EXP)),
  entry("ln", "x", "natural logarithm", "ln(2)", ofNumber(LN)),
  entry("log", "x, base?", "logarithm, to base 10 unless one is given", "log(81, 3)", logTo),
  entry("log2", "x", "logarithm to base 2", "log2(1024)", ofNumber(logarithmTo(TWO, "log2"))),
  entry("log10", "x", "logarithm to base 10", "log10(0.001)", ofNumber(logarithmTo(TEN, "log10"))),
];
