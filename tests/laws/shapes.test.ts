// Matrices keep their shapes, as a plain reference has them.
import fc from "fast-check";
import { expect, test } from "vitest";
import { printed, rowsOf } from "./inputs";

const typed = (rows) => JSON.stringify(rows).replaceAll(",", ", ");
const rowsIn = (text) => JSON.parse(text.replaceAll(",]", "]"));
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const product = (a, b) =>
  a.map((row) => transposed(b).map((column) => row.reduce((sum, x, at) => sum + x * column[at], 0)));

const side = fc.integer({ min: 1, max: 3 });
// `[[5]]` is a number in brackets.
const matrixOf = (height, width) => rowsOf(height, width).filter(() => height * width > 1);
const pair = fc
  .tuple(side, side, side)
  .filter(([a, b, c]) => a * b > 1 && b * c > 1)
  .chain(([a, b, c]) => fc.tuple(matrixOf(a, b), matrixOf(b, c)));

test("a product has the rows of the first and the columns of the second", () => {
  fc.assert(
    fc.property(pair, ([a, b]) => {
      expect(rowsIn(printed(`${typed(a)} * ${typed(b)}`))).toEqual(product(a, b));
    }),
  );
});

test("transposing swaps the sides, and a sum keeps them", () => {
  fc.assert(
    fc.property(pair, ([a]) => {
      expect(rowsIn(printed(`transpose(${typed(a)})`))).toEqual(transposed(a));
      expect(rowsIn(printed(`${typed(a)} + ${typed(a)}`))).toEqual(a.map((row) => row.map((x) => x + x)));
    }),
  );
});

test("sides that do not meet are an error", () => {
  fc.assert(
    fc.property(pair, pair, ([a], [b]) => {
      fc.pre(a[0].length !== b.length);
      expect(printed(`${typed(a)} * ${typed(b)}`)).toBe("error mismatch");
    }),
  );
});
