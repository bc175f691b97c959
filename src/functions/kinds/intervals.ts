import { type Amount, realOnly } from "../../numbers/amount";
import { Interval } from "../../numbers/interval";
import { add, compare, divide, type Real, subtract } from "../../numbers/real";
import { TWO } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { Percent } from "../../values/percent";
import { asQuantity, unwrapped } from "../../values/value";
import { asDifference, type BuiltInFunction, type Compute, entry, inOneUnit } from "../entry";

const asInterval = (x: Amount, name: string) => (x instanceof Interval ? x : Interval.around([realOnly(x, name)]));

/** In the unit of the first argument. Percentages stay percentages. */
const inFirstUnit =
  (compute: (amounts: Amount[], name: string) => Amount): Compute =>
  (args, name, { units }) => {
    const [first, amounts] = inOneUnit(args, name, units);
    const result = compute(amounts, name);
    return args.every((value) => value instanceof Percent) ? new Percent(result) : unwrapped(first.with(result));
  };

const ofIntervals = (compute: (intervals: [Interval, ...Interval[]]) => Amount) =>
  inFirstUnit((amounts, name) => compute(amounts.map((x) => asInterval(x, name)) as [Interval]));

function between(ends: Amount[], name: string): Interval {
  const [lower, upper] = ends.map((end) => realOnly(end, `an end of an ${name}`)) as [Real, Real];
  if (compare(lower, upper) <= 0) return new Interval(lower, upper);
  throw new CcalError("domain", "the ends of the interval are reversed", { hint: "write the lower one first" });
}

const hull = (intervals: Interval[]) => Interval.around(intervals.flatMap(({ lower, upper }) => [lower, upper]));

function intersection(intervals: Interval[]): Interval {
  const lower = Interval.around(intervals.map((each) => each.lower)).upper;
  const upper = Interval.around(intervals.map((each) => each.upper)).lower;
  if (compare(lower, upper) <= 0) return new Interval(lower, upper);
  throw new CcalError("domain", "the intervals have no point in common");
}

const width: Compute = ([value], name, { units }) => {
  const quantity = asQuantity(value);
  const { lower, upper } = asInterval(quantity.value, name);
  return asDifference(subtract(upper, lower), quantity, units);
};

const contains: Compute = (args, name, { units }) => {
  const [outer, inner] = inOneUnit(args, name, units)[1].map((x) => asInterval(x, name)) as [Interval, Interval];
  return compare(outer.lower, inner.lower) <= 0 && compare(inner.upper, outer.upper) <= 0;
};

// biome-ignore format: one function a line reads as a table
export const intervalFunctions = (): BuiltInFunction[] => [
  entry("interval", "lower, upper", "every number from one end to the other", "interval(1 m, 150 cm)", inFirstUnit(between)),
  entry("lower", "x", "lower end", "lower(interval(1, 2)^2)", ofIntervals(([x]) => x.lower)),
  entry("upper", "x", "upper end", "upper(interval(1, 2)^2)", ofIntervals(([x]) => x.upper)),
  entry("center", "x", "midpoint", "center(interval(1, 2) m)", ofIntervals(([x]) => divide(add(x.lower, x.upper), TWO))),
  entry("width", "x", "distance between the ends", "width(interval(20, 25) C)", width),
  entry("contains", "x, y", "whether x holds all of y", "contains(interval(1, 2) m, 5 ft)", contains),
  entry("hull", "x, ...", "smallest interval that holds them all", "hull(interval(1, 2), 5)", ofIntervals(hull)),
  entry("intersect", "x, ...", "what the intervals have in common", "intersect(interval(1, 3), interval(2, 5))", ofIntervals(intersection)),
];
