// Determinants, ranks and linear systems, for numbers of any kind.
import { CcalError } from "../support/errors";
import { type Amount, add, divide, isWider, mayBeZero, multiply, negate, subtract, total } from "./amount";
import { ExactEchelon } from "./bareiss";
import { isExact, isExactZero, isReal, sign } from "./real";
import { ONE, type Rational, ZERO } from "./real/exact/rational";
import { spend } from "./work";

type Matrix = readonly (readonly Amount[])[];

/** Up to here, the plain formula is the tighter one for intervals. */
const LARGEST_EXPANDED = 3;

const isOfFractions = (rows: Matrix): rows is Rational[][] =>
  rows.every((row) => row.every((x) => isReal(x) && isExact(x)));
const isSurelyZero = (x: Amount) => (isWider(x) ? !!x.asReal() && x.mayBeZero() : sign(x) === 0);

/** Gauss's method. It stops where no pivot is left that is surely not zero. */
class Echelon {
  rank = 0;
  private readonly rows: Amount[][];
  /** The unknown that each column stands for now. */
  private readonly unknowns: number[];
  private factor: Amount = ONE;

  constructor(
    rows: Matrix,
    private readonly width: number,
  ) {
    this.rows = rows.map((row) => [...row]);
    this.unknowns = Array.from({ length: width }, (_, at) => at);
    while (this.movePivotUp()) this.clear();
  }

  private movePivotUp(): boolean {
    const { rows, rank, width } = this;
    const swap = <T>(items: T[], at: number) => items.splice(at, 1, items.splice(rank, 1, items[at] as T)[0] as T);
    for (let column = rank; column < width; column++) {
      const found = rows.findIndex((row, at) => at >= rank && !mayBeZero(row[column] as Amount));
      if (found < 0) continue;
      swap(rows, found);
      for (const items of [...rows, this.unknowns]) swap<unknown>(items, column);
      if ((found === rank) !== (column === rank)) this.factor = negate(this.factor);
      return true;
    }
    return false;
  }

  private clear(): void {
    const { rows, rank } = this;
    const top = rows[rank] as Amount[];
    spend((rows.length - rank) * (top.length - rank));
    for (const row of rows.slice(rank + 1)) {
      const first = row[rank] as Amount;
      if (isReal(first) && isExactZero(first)) continue;
      const ratio = negate(divide(first, top[rank] as Amount));
      for (let at = rank + 1; at < row.length; at++)
        row[at] = add(row[at] as Amount, multiply(ratio, top[at] as Amount));
    }
    this.factor = multiply(this.factor, top[rank] as Amount);
    this.rank++;
  }

  /** The part that has no pivot. */
  get rest(): Matrix {
    return this.rows.slice(this.rank).map((row) => row.slice(this.rank, this.width));
  }

  determinant(): Amount {
    const { rest } = this;
    return rest.length > 0 && rest.flat().every(isSurelyZero) ? ZERO : multiply(this.factor, expanded(rest));
  }

  solution(): Amount[][] {
    const { rows, width, unknowns } = this;
    const found: Amount[][] = [];
    for (let at = width - 1; at >= 0; at--) {
      const row = rows[at] as Amount[];
      spend((width - at) * (row.length - width));
      const known = (column: number) =>
        total(
          unknowns
            .slice(at + 1)
            .map((unknown, later) => multiply(row[at + 1 + later] as Amount, found[unknown]?.[column] as Amount)),
        );
      found[unknowns[at] as number] = row
        .slice(width)
        .map((right, column) => divide(subtract(right, known(column)), row[at] as Amount));
    }
    return found;
  }
}

/** By the minors of the first row. */
function expanded([top, ...others]: Matrix): Amount {
  if (!top) return ONE;
  spend(top.length ** 2);
  const terms = top.map((x, at) =>
    multiply(at % 2 === 0 ? x : negate(x), expanded(others.map((row) => row.toSpliced(at, 1)))),
  );
  return total(terms);
}

const echelonOf = (rows: Matrix, width: number) =>
  isOfFractions(rows) ? new ExactEchelon(rows, width) : new Echelon(rows, width);
const isInDoubt = (echelon: Echelon | ExactEchelon) =>
  echelon instanceof Echelon && !echelon.rest.flat().every(isSurelyZero);

export const determinantOf = (rows: Matrix): Amount =>
  rows.length <= LARGEST_EXPANDED ? expanded(rows) : echelonOf(rows, rows.length).determinant();

export function rankOf(rows: Matrix): number {
  const echelon = echelonOf(rows, rows[0]?.length ?? 0);
  if (isInDoubt(echelon)) throw new CcalError("domain", "the rank depends on where in their ranges the elements lie");
  return echelon.rank;
}

/** `rows` are a square matrix with the right-hand sides beside it. */
export function solutionOf(rows: Matrix): Amount[][] {
  const echelon = echelonOf(rows, rows.length);
  if (echelon.rank === rows.length) return echelon.solution();
  throw new CcalError(
    "domain",
    isInDoubt(echelon) ? "the matrix may be singular, within the ranges of its elements" : "the matrix is singular",
  );
}
