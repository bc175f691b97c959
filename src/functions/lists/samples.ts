import {
  type Amount,
  add,
  compare,
  divide,
  folded,
  multiply,
  power,
  subtract,
  total,
  write,
} from "../../numbers/amount";
import * as real from "../../numbers/real";
import { HALF, HUNDRED, integer, numerator, ONE, TWO, ZERO } from "../../numbers/real/exact/rational";
import { calculatorStyle } from "../../numbers/style";
import { CcalError } from "../../support/errors";
import { arithmeticOf } from "../../values/lists/matrix";
import { operate } from "../../values/operators";
import { Percent } from "../../values/percent";
import { realNumber } from "../../values/value";
import {
  type Arguments,
  asDifference,
  type BuiltInFunction,
  type Compute,
  entry,
  inOneUnit,
  listEntry,
} from "../entry";
import { vectorIn } from "./lists";
import { mean, ofAmounts, sorted, squaredSize } from "./statistics";

const product: Compute = (args, _, environment) =>
  args.length > 0 ? folded(args, arithmeticOf(environment, operate).multiply) : ONE;

/** `lost` is the degrees of freedom that the mean takes: 1 for a sample. */
const scatter =
  (lost: number, isRoot: boolean): Compute =>
  (args, name, environment) => {
    const [first, amounts] = inOneUnit(args, name, environment.units);
    if (amounts.length <= lost) throw new CcalError("domain", `${name} needs at least 2 values`);
    const middle = mean(amounts);
    const variance = divide(
      total(amounts.map((x) => squaredSize(subtract(x, middle)))),
      integer(amounts.length - lost),
    );
    if (isRoot) return asDifference(power(variance, HALF), first, environment.units);
    return operate(
      "*",
      variance,
      operate("^", asDifference(ONE, first, environment.units), TWO, environment),
      environment,
    );
  };

const mode: Compute = (args, name, environment) =>
  ofAmounts((amounts) => {
    const runs: { value: Amount; count: number }[] = [];
    for (const value of sorted([...amounts])) {
      const last = runs.at(-1);
      if (last && compare(last.value, value) === 0) last.count++;
      else runs.push({ value, count: 1 });
    }
    const most = runs.reduce((highest, { count }) => Math.max(highest, count), 0);
    const [best, rival] = runs.filter(({ count }) => count === most).map(({ value }) => value) as [Amount, Amount?];
    if (rival)
      environment.warn(
        `${write(rival, calculatorStyle({})).text} is as common, so this mode is only the smallest of several`,
      );
    return best;
  })(args, name, environment);

const percentile: Compute = ([list, place = ZERO], name, environment) => {
  const given = realNumber(place, name, environment.units);
  const share = place instanceof Percent ? given : real.divide(given, HUNDRED);
  if (real.sign(share) < 0 || real.compare(share, ONE) > 0)
    throw new CcalError("domain", `${name} needs a place from 0 to 100`);
  if (share !== given && real.sign(given) > 0 && real.compare(given, ONE) < 0)
    environment.warn(`${name} counts from 0 to 100, not to 1; write 0.5% for so low a place, or 50 for the middle`);
  const values = vectorIn(list, name);
  if (values.length === 0) throw new CcalError("domain", `${name} needs at least one value`);
  const position = real.multiply(share, integer(values.length - 1));
  const whole = real.floor(position);
  const part = real.subtract(position, whole);
  return ofAmounts((amounts) => {
    const [below = ZERO, above = below] = sorted(amounts).slice(Number(numerator(whole)));
    return add(multiply(below, real.subtract(ONE, part)), multiply(above, part));
  })(values as Arguments, name, environment);
};

// biome-ignore format: one function a line reads as a table
export const sampleFunctions = (): BuiltInFunction[] => [
  { ...entry("count", "x, ...", "number of values", "count(1..10)", ({ length }) => integer(length)), takesNothing: true },
  { ...entry("product", "x, ...", "all the values multiplied", "product([2, 3, 4] m)", product), takesNothing: true },
  entry("mode", "x, ...", "commonest value", "mode(1, 2, 2, 5)", mode),
  entry("variance", "x, ...", "variance of a sample", "variance([2, 4, 6] m)", scatter(1, false)),
  entry("stdev", "x, ...", "standard deviation of a sample", "stdev(2, 4, 6)", scatter(1, true)),
  entry("stddev", "x, ...", "the same as stdev", "stddev(2, 4, 6)", scatter(1, true)),
  entry("average", "x, ...", "the same as mean", "average(1, 2, 6)", ofAmounts(mean)),
  entry("avg", "x, ...", "the same as mean", "avg(1, 2, 6)", ofAmounts(mean)),
  entry("pvariance", "x, ...", "variance of a whole population", "pvariance(2, 4, 4, 6)", scatter(0, false)),
  entry("pstdev", "x, ...", "standard deviation of a whole population", "pstdev([18, 22] C)", scatter(0, true)),
  listEntry("percentile", "list, place", "value at a place from 0 to 100, interpolated as spreadsheets do", "percentile([15, 20, 35, 40, 50], 40)", percentile),
];
