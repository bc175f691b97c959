import { ZERO } from "../../numbers/real/exact/rational";
import { kept } from "../../numbers/work";
import { CcalError } from "../../support/errors";
import { order } from "../../values/comparison";
import { List } from "../../values/lists/list";
import { arithmeticOf, dotProduct } from "../../values/lists/matrix";
import { evenlySpaced, range } from "../../values/lists/ranges";
import { operate } from "../../values/operators";
import { Special, unwrapped, type Value } from "../../values/value";
import { type Arguments, type BuiltInFunction, type Compute, inOneUnit, listEntry } from "../entry";
import { hypotenuse, sorted } from "./statistics";

const isVector = ({ width = 1, elements }: List) => width === 1 || elements.length === 1;

/** The elements of a list, or of a matrix with one row or one column. With `lengths`, it must have one of them. */
export function vectorIn(value: Value | undefined, name: string, lengths?: readonly number[]): readonly Value[] {
  const elements = value instanceof List && isVector(value) ? value.rows.flat() : undefined;
  if (elements && (lengths?.includes(elements.length) ?? true)) return elements;
  const wanted = lengths ? `a list of ${lengths.join(" or ")}` : "a list";
  throw new CcalError(
    "mismatch",
    `${name} needs ${wanted}, not ${value instanceof List ? value.noun : "a single value"}`,
  );
}

/** The values as a list, a row or a column, whichever `vector` is. */
export function shapedLike(vector: Value, values: readonly Value[]): List {
  let at = 0;
  return (vector as List).each(() => values[at++] as Value);
}

const sort: Compute = ([list], name, environment) => {
  const values = vectorIn(list, name);
  if (values.every((value) => value instanceof Special))
    return shapedLike(
      list,
      values.toSorted((a, b) => order(a, b, environment)),
    );
  const [first, amounts] = inOneUnit(values as Arguments, name, environment.units);
  return shapedLike(
    list,
    sorted(amounts).map((x) => unwrapped(first.with(x))),
  );
};

const reverse: Compute = ([list], name) =>
  list instanceof List && !isVector(list)
    ? new List(list.elements.toReversed())
    : shapedLike(list, vectorIn(list, name).toReversed());

const runningTotals: Compute = ([list], name, environment) => {
  const { add } = arithmeticOf(environment, operate);
  let sum: Value | undefined;
  const plus = (value: Value) => {
    sum = sum === undefined ? value : add(sum, value);
    return kept(sum);
  };
  return shapedLike(list, vectorIn(list, name).map(plus));
};

const dot: Compute = ([left, right], name, environment) => {
  const first = vectorIn(left, name);
  return dotProduct(first, vectorIn(right, name, [first.length]), arithmeticOf(environment, operate));
};

const cross: Compute = ([left, right], name, environment) => {
  const [a, b] = [vectorIn(left, name, [3]), vectorIn(right, name, [3])];
  const { multiply, subtract } = arithmeticOf(environment, operate);
  const term = (i: number, j: number) => multiply(a[i % 3] as Value, b[j % 3] as Value);
  return shapedLike(
    left,
    [1, 2, 3].map((at) => subtract(term(at, at + 1), term(at + 1, at))),
  );
};

const norm: Compute = ([list], name, environment) => {
  const values = vectorIn(list, name);
  return values.length === 0 ? ZERO : hypotenuse(values as Arguments, name, environment);
};

const stepping: Compute = ([from, to = from, step], name, { units }) => range(from, to, step, name, units);
const spaced: Compute = ([from, to = from, count = ZERO], name, { units }) =>
  evenlySpaced(from, to, count, name, units);

// biome-ignore format: one function a line reads as a table
export const listFunctions = (): BuiltInFunction[] => [
  listEntry("range", "from, to, step?", "values a step apart, as far as `to` and with it", "range(0 m, 1 m, 25 cm)", stepping),
  listEntry("linspace", "from, to, n", "n evenly spaced values, with both ends", "linspace(0, 1, 5)", spaced),
  listEntry("sort", "list", "in rising order", "sort([3, 1, 2])", sort),
  listEntry("reverse", "list", "from the last to the first", "reverse(1..3)", reverse),
  listEntry("cumsum", "list", "running totals", "cumsum([1, 2, 3] kg)", runningTotals),
  listEntry("dot", "a, b", "sum of the products; nothing is conjugated", "dot([1, 2] N, [3, 4] m/s)", dot),
  listEntry("cross", "a, b", "cross product of two lists of 3", "cross([1, 0, 0], [0, 1, 0])", cross),
  listEntry("norm", "list", "length of a vector", "norm([3, 4] m/s)", norm),
];
