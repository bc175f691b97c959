// Fraction-free elimination: every number on the way is a minor of the matrix, so none grows beyond the answer.
import { type Real, withinLimit } from "./real";
import { gcd, log10 } from "./real/exact/integers";
import { denominator, fraction, lowestTerms, numerator, type Rational, ZERO } from "./real/exact/rational";
import { spendOnDigits } from "./work";

const quotient = (n: bigint, d: bigint) => withinLimit(lowestTerms(d < 0n ? fraction(-n, -d) : fraction(n, d)));

/** A matrix of fractions in echelon form. Its pivots are in the first `width` columns. */
export class ExactEchelon {
  rank = 0;
  private readonly rows: bigint[][];
  private pivot = 1n;
  /** By how much the scaling and swapping of rows has multiplied the determinant. */
  private scale = 1n;

  constructor(rows: readonly (readonly Rational[])[], width: number) {
    this.rows = rows.map((row) => this.whole(row.map(lowestTerms)));
    for (let column = 0; column < width && this.rank < rows.length; column++) this.clear(column);
  }

  private whole(row: readonly Rational[]): bigint[] {
    const common = row.map(denominator).reduce((a, b) => (b === 1n ? a : (a / gcd(a, b)) * b), 1n);
    spendOnDigits(log10(common), row.length);
    this.scale *= common;
    return row.map((x) => numerator(x) * (common / denominator(x)));
  }

  private clear(column: number): void {
    const { rows, rank, pivot: earlier } = this;
    const found = rows.findIndex((row, at) => at >= rank && row[column] !== 0n);
    if (found < 0) return;
    const top = rows[found] as bigint[];
    if (found !== rank) [rows[found], rows[rank], this.scale] = [rows[rank] as bigint[], top, -this.scale];
    const pivot = top[column] as bigint;
    const digits = top.reduce((most, x) => Math.max(most, log10(x)), 0);
    for (const row of rows.slice(rank + 1)) {
      const factor = row[column] as bigint;
      if (factor === 0n && pivot === earlier) continue;
      spendOnDigits(digits, 2 * (row.length - column));
      for (let at = column; at < row.length; at++)
        row[at] = (pivot * (row[at] as bigint) - factor * (top[at] as bigint)) / earlier;
    }
    this.pivot = pivot;
    this.rank++;
  }

  determinant(): Real {
    return this.rank < this.rows.length ? ZERO : quotient(this.pivot, this.scale);
  }

  /** For full rank: the unknowns, for each column beyond the square part. */
  solution(): Real[][] {
    const { rows, pivot } = this;
    const size = rows.length;
    const multiples: bigint[][] = [];
    for (let at = size - 1; at >= 0; at--) {
      const row = rows[at] as bigint[];
      spendOnDigits(log10(pivot), (size - at) * (row.length - size));
      multiples[at] = row.slice(size).map((right, column) => {
        let rest = pivot * right;
        for (let later = at + 1; later < size; later++)
          rest -= (row[later] as bigint) * (multiples[later]?.[column] as bigint);
        return rest / (row[at] as bigint);
      });
    }
    return multiples.map((row) => row.map((multiple) => quotient(multiple, pivot)));
  }
}
