import { type Amount, divide, isWider, mayBeZero, subtract } from "../../numbers/amount";
import { ACOS, ACOSH, ASIN, ASINH, ATAN, ATANH, COS, COSH, SIN, SINH, TAN, TANH } from "../../numbers/elementary";
import * as real from "../../numbers/real";
import { HALF, ONE, TWO } from "../../numbers/real/exact/rational";
import { exp, sqrt } from "../../numbers/real/powers";
import { digamma, erf, erfc, gamma } from "../../numbers/real/special";
import { type Domain, type Smooth, undefinedFor } from "../../numbers/smooth";
import { attempt, CcalError } from "../../support/errors";
import { plainNumber } from "../../values/value";
import { type BuiltInFunction, type Compute, entry, ofNumber } from "../entry";

const ANGLE = "an angle or a plain number";
const quarterTurn = () => real.timesPi(HALF);

/** `smooth` between two other steps. Whichever has no value, the error names the function that was called. */
const composed =
  (smooth: Smooth, where: string, before: (x: Amount) => Amount, after: (y: Amount) => Amount): Compute =>
  ([value], name, environment) => {
    const x = plainNumber(value, name, environment.units, before === over ? undefined : ANGLE);
    const result = attempt(() => after(ofNumber(smooth)([before(x)], name, environment) as Amount));
    if (!(result instanceof CcalError)) return result;
    throw result.code === "domain" || result.code === "division-by-zero" ? undefinedFor(name, where) : result;
  };

const over = (x: Amount) => divide(ONE, x);
const same = (x: Amount) => x;
const reciprocal = (smooth: Smooth, where: string) => composed(smooth, where, same, over);
const ofReciprocal = (smooth: Smooth, where: string) => composed(smooth, where, over, same);

const arcCotangent: Compute = (args, name, environment) => {
  const x = plainNumber(args[0], name, environment.units);
  return !isWider(x) && mayBeZero(x)
    ? quarterTurn()
    : ofReciprocal(ATAN, "across 0, where it jumps")(args, name, environment);
};

const OFF_POLES: Domain = {
  holds: (x) => real.sign(x) > 0 || real.wholeValue(x) === undefined,
  outside: "for zero and negative whole numbers",
};

/** Between two poles gamma turns once, at a point that has no formula. */
function noTurn(low: real.Real, high: real.Real): real.Real[] {
  const pole = real.ceil(low);
  if (real.sign(pole) <= 0 && real.compare(pole, high) <= 0) throw undefinedFor("gamma", OFF_POLES.outside);
  if (real.sign(digamma(low)) === real.sign(digamma(high))) return [];
  throw new CcalError("domain", "gamma turns within this interval, and ccal cannot find its extreme there");
}

const bell = (x: real.Real) =>
  real.divide(real.multiply(TWO, exp(real.negate(real.multiply(x, x)))), sqrt(real.timesPi(ONE)));
const GAMMA: Smooth = {
  name: "gamma",
  real: gamma,
  slope: (x) => real.multiply(gamma(x), digamma(x)),
  domain: OFF_POLES,
  turns: noTurn,
};
const ERF: Smooth = { name: "erf", real: erf, slope: bell };
const ERFC: Smooth = { name: "erfc", real: erfc, slope: (x) => real.negate(bell(x)) };

// biome-ignore format: one function a line reads as a table
export const specialFunctions = (): BuiltInFunction[] => [
  entry("cot", "angle", "cotangent", "cot(45 deg)", composed(TAN, "at multiples of 180 degrees", (x) => subtract(quarterTurn(), x), same)),
  entry("sec", "angle", "secant", "sec(60 deg)", reciprocal(COS, "at odd multiples of 90 degrees")),
  entry("csc", "angle", "cosecant", "csc(30 deg)", reciprocal(SIN, "at multiples of 180 degrees")),
  entry("acot", "x", "inverse cotangent, as atan(1/x)", "acot(1) to deg", arcCotangent),
  entry("asec", "x", "inverse secant", "asec(2) to deg", ofReciprocal(ACOS, "between -1 and 1")),
  entry("acsc", "x", "inverse cosecant", "acsc(2) to deg", ofReciprocal(ASIN, "between -1 and 1")),
  entry("coth", "x", "hyperbolic cotangent", "coth(1)", reciprocal(TANH, "for zero")),
  entry("sech", "x", "hyperbolic secant", "sech(0)", reciprocal(COSH, "where cosh is zero")),
  entry("csch", "x", "hyperbolic cosecant", "csch(1)", reciprocal(SINH, "for zero")),
  entry("acoth", "x", "inverse hyperbolic cotangent", "acoth(2)", ofReciprocal(ATANH, "from -1 to 1")),
  entry("asech", "x", "inverse hyperbolic secant", "asech(0.5)", ofReciprocal(ACOSH, "unless x is above 0 and at most 1")),
  entry("acsch", "x", "inverse hyperbolic cosecant", "acsch(1)", ofReciprocal(ASINH, "for zero")),
  entry("gamma", "x", "gamma function, of a real number", "gamma(0.5)", ofNumber(GAMMA)),
  entry("erf", "x", "error function, of a real number", "erf(1)", ofNumber(ERF)),
  entry("erfc", "x", "1 - erf(x)", "erfc(10)", ofNumber(ERFC)),
];
