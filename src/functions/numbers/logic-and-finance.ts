import { add, divide, isWider, least, negate, power, realOnly, subtract } from "../../numbers/amount";
import * as real from "../../numbers/real";
import { fibonacci } from "../../numbers/real/exact/counting";
import { isPrime, isProven, nextPrime } from "../../numbers/real/exact/primes";
import { coprime, MINUS_ONE, ONE, ZERO } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { simplify } from "../../units/simplify";
import { truthOf } from "../../values/bits";
import { order, zeroLike } from "../../values/comparison";
import { factorial, operate } from "../../values/operators";
import { Percent } from "../../values/percent";
import { asQuantity, type Environment, plainNumber, realNumber, unwrapped, wholeNumber } from "../../values/value";
import { type BuiltInFunction, type Compute, entry } from "../entry";

export function warnIfProbable(prime: bigint, environment: Environment): void {
  if (!isProven(prime))
    environment.warn(
      "a number of this size is only a probable prime: it passes the Baillie-PSW test, as no known composite does",
    );
}

const primality: Compute = ([value], name, environment) => {
  const n = wholeNumber(value, name, environment.units);
  const isIt = isPrime(n);
  if (isIt) warnIfProbable(n, environment);
  return isIt;
};

const following: Compute = ([value], name, environment) => {
  const prime = nextPrime(real.wholeValue(real.floor(realNumber(value, name, environment.units))) as bigint);
  warnIfProbable(prime, environment);
  return coprime(prime);
};

const fractionalPart: Compute = ([value], name, { units }) => {
  const shown = simplify(asQuantity(value), units);
  const x = realOnly(shown.value, name);
  return unwrapped(shown.with(real.subtract(x, real.trunc(x))));
};

const clamp: Compute = ([value, low = value, high = value], name, environment) => {
  if (order(low, high, environment) > 0)
    throw new CcalError("domain", `the ends of ${name} are reversed`, { hint: "write the lower one first" });
  return zeroLike(value, order(value, low, environment) < 0 ? low : order(value, high, environment) > 0 ? high : value);
};

/** `direction` is 1 for what equal payments grow to, and -1 for the payment that clears a loan. */
const annuity =
  (direction: 1 | -1): Compute =>
  ([given, count = ONE, amount = ONE], name, environment) => {
    const { units } = environment;
    const [rate, periods] = [
      plainNumber(given, `the rate of ${name}`, units),
      plainNumber(count, `the periods of ${name}`, units),
    ];
    if (real.compare(least(rate), MINUS_ONE) <= 0 || real.sign(least(periods)) <= 0)
      throw new CcalError("domain", `${name} needs a rate above -100%, and a positive number of periods`);
    if (!(given instanceof Percent) && real.compare(least(rate), ONE) >= 0)
      environment.warn(`the rate of ${name} is read as 100% or more for each period; for a percentage, write %`);
    const isFree = !isWider(rate) && real.sign(rate) === 0;
    const growth = power(add(ONE, rate), direction > 0 ? periods : negate(periods));
    const worth = isFree ? periods : divide(direction > 0 ? subtract(growth, ONE) : subtract(ONE, growth), rate);
    return operate(direction > 0 ? "*" : "/", amount, worth, environment);
  };

// biome-ignore format: one function a line reads as a table
export const everydayFunctions = (): BuiltInFunction[] => [
  entry("if", "test, a, b", "a if the test holds, and otherwise b; only that one is worked out", "if(2 > 1, 10, 1/0)", ([test, a = ZERO, b = ZERO], name) => (truthOf(test, name) ? a : b)),
  entry("mod", "a, b", "remainder, with the sign of b", "mod(-7, 3)", ([a, b = ONE], _, environment) => operate("mod", a, b, environment)),
  entry("fract", "x", "the part after the point, with the sign of x", "fract(2.75 h)", fractionalPart),
  entry("clamp", "x, low, high", "x, or the nearer end if it lies outside", "clamp(120, 0, 100)", clamp),
  entry("factorial", "n", "n!", "factorial(5)", ([n], _, { units }) => factorial(n, units)),
  entry("fib", "n", "nth Fibonacci number", "fib(10)", ([n], name, { units }) => fibonacci(wholeNumber(n, name, units, 0n))),
  entry("isprime", "n", "whether n is prime; from 3.3e24 on, a warning says that it is only probable", "isprime(97)", primality),
  entry("nextprime", "x", "smallest prime above x", "nextprime(100)", following),
  entry("pmt", "rate, periods, amount", "payment at the end of each period that clears a loan", "pmt(6%/12, 360, 200000) to 2 dp", annuity(-1)),
  entry("fv", "rate, periods, amount", "what an amount paid in at the end of each period grows to", "fv(5%, 10, 1000) to 2 dp", annuity(1)),
];
