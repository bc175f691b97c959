import { type Amount, compare, divide, folded, isWider, multiply, power, total } from "../../numbers/amount";
import { HALF, integer, ZERO } from "../../numbers/real/exact/rational";
import { spend } from "../../numbers/work";
import { asFactor, Quantity } from "../../units/quantity";
import { order, zeroLike } from "../../values/comparison";
import { operate } from "../../values/operators";
import { type Numeric, numeric, Special, unwrapped } from "../../values/value";
import { type BuiltInFunction, type Compute, entry, inOneUnit } from "../entry";

export function ofAmounts(compute: (amounts: Amount[]) => Amount, needsTrueZero = false): Compute {
  return (args, name, { units }) => {
    const [first, amounts] = inOneUnit(args, name, units);
    if (needsTrueZero || first.unit.isLevel) asFactor(first.unit, false, units);
    return unwrapped(first.with(compute(amounts)));
  };
}

export const mean = (amounts: readonly Amount[]): Amount => divide(total(amounts), integer(amounts.length));

/** Of a complex number, the square of its size. */
export const squaredSize = (x: Amount): Amount => (isWider(x) ? x.squaredSize() : multiply(x, x));
export const hypotenuse: Compute = ofAmounts((amounts) => power(total(amounts.map(squaredSize)), HALF), true);

export function sorted(amounts: Amount[]): Amount[] {
  spend(amounts.length * Math.log2(amounts.length + 1) * 0.1);
  return amounts.sort((a, b) => compare(a, b));
}

function median(amounts: Amount[]): Amount {
  const { length } = amounts;
  return mean(sorted(amounts).slice(Math.floor((length - 1) / 2), Math.floor(length / 2) + 1));
}

const sum: Compute = (args, _, environment) => {
  if (args[0] instanceof Special && args[0].isTime) return args.reduce((a, b) => operate("+", a, b, environment));
  const terms = args.map(numeric);
  const plus = (a: Numeric, b: Numeric) => numeric(operate("+", a, b, environment));
  // With several units, the order matters: the first gives its unit, and a reading is not a difference.
  const unitOf = (term: Numeric | undefined) => (term instanceof Quantity ? term.unit : undefined);
  if (terms.length === 0) return ZERO;
  return terms.every((term) => unitOf(term) === unitOf(terms[0])) ? folded(terms, plus) : terms.reduce(plus);
};

const extreme =
  (direction: number): Compute =>
  (args, _, environment) =>
    args.reduce((best, value) =>
      order(best, value, environment) * direction < 0 ? zeroLike(best, value) : zeroLike(value, best),
    );

// biome-ignore format: one function a line reads as a table
export const statisticalFunctions = (): BuiltInFunction[] => [
  entry("hypot", "x, ...", "square root of the sum of the squares", "hypot(3 m, 400 cm)", hypotenuse),
  entry("min", "x, ...", "smallest value", "min(1 m, 3 ft)", extreme(-1)),
  entry("max", "x, ...", "largest value", "max(1 m, 3 ft)", extreme(1)),
  { ...entry("sum", "x, ...", "total", "sum(1 h, 30 min)", sum), takesNothing: true },
  entry("mean", "x, ...", "arithmetic mean", "mean(20 C, 50 F)", ofAmounts(mean)),
  entry("median", "x, ...", "middle value, or the mean of the middle two", "median(7, 1, 4, 2)", ofAmounts(median)),
];
