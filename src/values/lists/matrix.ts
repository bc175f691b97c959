import { type Amount, folded, multiply } from "../../numbers/amount";
import { determinantOf, rankOf, solutionOf } from "../../numbers/elimination";
import { isExactZero, isReal } from "../../numbers/real";
import { MINUS_ONE, ONE, ZERO } from "../../numbers/real/exact/rational";
import { kept, spend } from "../../numbers/work";
import { CcalError } from "../../support/errors";
import { scaleBetween } from "../../units/conversion/conversion";
import { asFactor, Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import { type Compound, NO_UNIT } from "../../units/unit";
import { asQuantity, type Environment, numeric, type Operation, unwrapped, type Value } from "../value";

export type Rows = readonly (readonly Value[])[];

export interface Arithmetic {
  readonly units: Registry;
  add(a: Value, b: Value): Value;
  subtract(a: Value, b: Value): Value;
  multiply(a: Value, b: Value): Value;
}

/** On numbers alone: within a matrix, a percentage is no share of its neighbour. */
export function arithmeticOf(environment: Environment, operate: Operation["operate"]): Arithmetic {
  const by = (operator: "+" | "-" | "*") => (a: Value, b: Value) =>
    operate(operator, numeric(a), numeric(b), environment);
  return { units: environment.units, add: by("+"), subtract: by("-"), multiply: by("*") };
}

const widthOf = (rows: Rows) => rows[0]?.length ?? 0;
/** It fits any unit. */
const isPlainZero = (value: Value) => isReal(value) && isExactZero(value);
const over = (a: Compound, b: Compound) => a.times(b.power(MINUS_ONE));

export const shapeText = (rows: Rows): string => `a ${rows.length} by ${widthOf(rows)} matrix`;
export const transposed = (rows: Rows): Rows => (rows[0] ?? []).map((_, at) => rows.map((row) => row[at] as Value));
export const identity = (size: number): Rows =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => (row === column ? ONE : ZERO)));

export function checkSquare(rows: Rows, user: string): void {
  if (rows.length !== widthOf(rows))
    throw new CcalError("mismatch", `${user} needs a square matrix, not ${shapeText(rows)}`);
}

/** For lists of one length. */
export function dotProduct(a: readonly Value[], b: readonly Value[], { add, multiply }: Arithmetic): Value {
  const terms: Value[] = [];
  a.forEach((x, at) => {
    if (!isPlainZero(x) && !isPlainZero(b[at] as Value)) terms.push(multiply(x, b[at] as Value));
  });
  return terms.length > 0 ? folded(terms, add) : multiply(a[0] ?? ZERO, b[0] ?? ZERO);
}

export function matrixProduct(left: Rows, right: Rows, arithmetic: Arithmetic): Rows {
  spend(0.3 * left.length * right.length * widthOf(right));
  const columns = transposed(right);
  return left.map((row) => columns.map((column) => kept(dotProduct(row, column, arithmetic))));
}

export function matrixPower(rows: Rows, exponent: bigint, arithmetic: Arithmetic): Rows {
  checkSquare(rows, "a power");
  if (exponent === 0n) return identity(rows.length);
  const base = exponent < 0n ? inverse(rows, arithmetic.units) : rows;
  let result = base;
  for (const bit of (exponent < 0n ? -exponent : exponent).toString(2).slice(1)) {
    result = matrixProduct(result, result, arithmetic);
    if (bit === "1") result = matrixProduct(result, base, arithmetic);
  }
  return result;
}

interface Factored {
  readonly amounts: Amount[][];
  readonly rowUnits: readonly Compound[];
  readonly columnUnits: readonly Compound[];
}

/** The numbers of a matrix, where each element's unit is that of its row times that of its column. */
function factored(rows: Rows, units: Registry): Factored {
  const cells = rows.map((row) => row.map(asQuantity));
  const unitAt = (row: number, column: number) =>
    isPlainZero(rows[row]?.[column] as Value)
      ? undefined
      : asFactor(cells[row]?.[column]?.unit as Compound, false, units);
  const ofRows = new Map<number, Compound>();
  const ofColumns = new Map<number, Compound>();
  const spread = (row: number, rowUnit: Compound) => {
    ofRows.set(row, rowUnit);
    for (let column = 0; column < widthOf(rows); column++) {
      const unit = ofColumns.has(column) ? undefined : unitAt(row, column);
      if (!unit) continue;
      const columnUnit = over(unit, rowUnit);
      ofColumns.set(column, columnUnit);
      for (let other = 0; other < rows.length; other++) {
        const below = ofRows.has(other) ? undefined : unitAt(other, column);
        if (below) spread(other, over(below, columnUnit));
      }
    }
  };
  if (rows.some((row) => row.some((value) => value instanceof Quantity)))
    for (const row of rows.keys()) if (!ofRows.has(row)) spread(row, NO_UNIT);
  const rowUnits = rows.map((_, at) => ofRows.get(at) ?? NO_UNIT);
  const columnUnits = (rows[0] ?? []).map((_, at) => ofColumns.get(at) ?? NO_UNIT);
  const amountAt = ({ value, unit }: Quantity, row: number, column: number) => {
    if (ofRows.size === 0 || !unitAt(row, column)) return value;
    const scale = scaleBetween(unit, (rowUnits[row] as Compound).times(columnUnits[column] as Compound), units);
    if (scale) return multiply(value, scale);
    throw new CcalError("mismatch", `the unit in row ${row + 1}, column ${column + 1} does not fit the others`, {
      hint: "each element needs the unit of its row times that of its column",
    });
  };
  return {
    amounts: cells.map((row, at) => row.map((cell, column) => amountAt(cell, at, column))),
    rowUnits,
    columnUnits,
  };
}

export const rank = (rows: Rows, units: Registry): number => rankOf(factored(rows, units).amounts);

export function determinant(rows: Rows, units: Registry): Value {
  const { amounts, rowUnits, columnUnits } = factored(rows, units);
  return unwrapped(
    new Quantity(
      determinantOf(amounts),
      [...rowUnits, ...columnUnits].reduce((a, b) => a.times(b)),
    ),
  );
}

/** X, where `rows` times X is `right`. */
export function solve(rows: Rows, right: Rows, units: Registry): Rows {
  const { length } = rows;
  const { amounts, columnUnits } = factored(
    rows.map((row, at) => [...row, ...(right[at] ?? [])]),
    units,
  );
  const unitAt = (row: number, column: number) =>
    over(columnUnits[length + column] as Compound, columnUnits[row] as Compound);
  return solutionOf(amounts).map((row, at) => row.map((x, column) => unwrapped(new Quantity(x, unitAt(at, column)))));
}

export function inverse(rows: Rows, units: Registry): Rows {
  const { amounts, rowUnits, columnUnits } = factored(rows, units);
  const ones = identity(rows.length) as Amount[][];
  const unitAt = (row: number, column: number) =>
    (columnUnits[row] as Compound).times(rowUnits[column] as Compound).power(MINUS_ONE);
  const solution = solutionOf(amounts.map((row, at) => [...row, ...(ones[at] ?? [])]));
  return solution.map((row, at) => row.map((x, column) => unwrapped(new Quantity(x, unitAt(at, column)))));
}
