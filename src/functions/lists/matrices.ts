import { folded } from "../../numbers/amount";
import { integer } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { checkCount, isMatrix, List } from "../../values/lists/list";
import * as matrix from "../../values/lists/matrix";
import { operate } from "../../values/operators";
import { type Environment, type Value, wholeNumber } from "../../values/value";
import { type BuiltInFunction, type Compute, listEntry } from "../entry";
import { vectorIn } from "./lists";

function rowsIn(value: Value, name: string): matrix.Rows {
  if (isMatrix(value) && value.width > 0) return value.rows;
  throw new CcalError(
    "mismatch",
    `${name} needs a matrix, not ${value instanceof List ? value.noun : "a single value"}`,
    {
      hint: "a matrix is a list of rows, as in [[1, 2], [3, 4]]",
    },
  );
}

const ofSquare =
  (compute: (rows: matrix.Rows, environment: Environment, other: Value | undefined) => Value): Compute =>
  ([value, other], name, environment) => {
    const rows = rowsIn(value, name);
    matrix.checkSquare(rows, name);
    return compute(rows, environment, other);
  };

const trace = ofSquare((rows, environment) =>
  folded(
    rows.map((row, at) => row[at] as Value),
    matrix.arithmeticOf(environment, operate).add,
  ),
);

const solve = ofSquare((rows, { units }, right) => {
  const sides = right instanceof List && isMatrix(right) ? right.rows : vectorIn(right, "linsolve").map((x) => [x]);
  if (sides.length !== rows.length)
    throw new CcalError("mismatch", `${matrix.shapeText(rows)} and ${(right as List).noun} do not match in length`);
  const solution = matrix.solve(rows, sides, units);
  return isMatrix(right as List) ? List.ofRows(solution) : new List(solution.flat());
});

const transpose: Compute = ([value], name) =>
  List.ofRows(matrix.transposed(value instanceof List ? value.rows : rowsIn(value, name)));

const identity: Compute = ([value], name, { units }) => {
  const size = wholeNumber(value, name, units, 0n);
  checkCount(size * size);
  return List.ofRows(matrix.identity(Number(size)));
};

// biome-ignore format: one function a line reads as a table
export const matrixFunctions = (): BuiltInFunction[] => [
  listEntry("det", "matrix", "determinant", "det([[1, 2], [3, 4]] m)", ofSquare((rows, { units }) => matrix.determinant(rows, units))),
  listEntry("inverse", "matrix", "inverse", "inverse([[1, 2], [3, 4]])", ofSquare((rows, { units }) => List.ofRows(matrix.inverse(rows, units)))),
  listEntry("transpose", "matrix", "rows as columns", "transpose([[1, 2, 3], [4, 5, 6]])", transpose),
  listEntry("trace", "matrix", "sum of the diagonal", "trace([[1, 2], [3, 4]])", trace),
  listEntry("rank", "matrix", "number of independent rows", "rank([[1, 2], [2, 4]])", ([value], name, { units }) => integer(matrix.rank(rowsIn(value, name), units))),
  listEntry("identity", "n", "n by n identity matrix", "identity(2)", identity),
  listEntry("linsolve", "matrix, b", "x, where matrix * x is b", "linsolve([[2, 1], [1, 3]], [3, 5])", solve),
];
