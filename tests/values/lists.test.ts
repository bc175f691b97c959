import { describe, expect, test } from "vitest";
import { Random } from "../../scripts/random";
import { Calculator, evaluate } from "../../src";
import { prints, refuses, warns } from "../support/engine";

describe("lists", () => {
  prints(`
    [1, 2, 3] m to cm => [100, 200, 300] cm
    [1,2,3] * 2 + [10, 20, 30] => [12, 24, 36]
    [1 m, 50 cm] => [1, 0.5] m
    [1 m, 2 kg] => [1 m, 2 kg]
    [] => []
    [5,] => [5,]
    (0..3) N / 2 kg to m/s^2 => [0, 0.5, 1, 1.5] m/s^2
    [0, 100] C to F => [32, 212] F
    [66, 72] in to ft, in => [5 ft 6 in, 6 ft 0 in]
    [255, 16] to hex => [0xff, 0x10]
    sqrt([1, 4, 9]) => [1, 2, 3]
    round([1.26, 2.34], 1) => [1.3, 2.3]
    (1..4)! => [1, 2, 6, 24]
    100 + [10, 20]% => [110, 120]
    [1, 2] < 2 => [true, false]
    [interval(1, 2), 3 +/- 1, i] => [interval(1, 2), 3.0 +/- 1.0, i]
    range(1, 0, -0.25) => [1, 0.75, 0.5, 0.25, 0]
    range(20 C, 30 C, 9 F) => [20, 25, 30] C
    linspace(0, 1, 5) => [0, 0.25, 0.5, 0.75, 1]
    sum(1..100000) => 5000050000
    sum([]) => 0
    product(1..10) => 3628800
    variance(2, 4, 6) => 4
    pstdev([18, 22] C) => 2 deltaC
    median([7, 1, 4, 2]) => 3
    percentile([15, 20, 35, 40, 50], 40) => 29
    percentile([15, 20, 35, 40, 50], 100%) => 50
    sort([1 m, 3 ft, 50 cm]) => [0.5, 0.9144, 1] m
    cumsum(1..4) => [1, 3, 6, 10]
    norm([3i, 4] m/s) => 5 m/s
    cross([1, 0, 0] m, [0, 2, 0] N) => [0, 0, 2] m*N
  `);
  prints("[1,5; 2] * 2 => [3; 4] \n interval(0,5; 1,5) => interval(0,5; 1,5) \n [1,5;] => [1,5;]", {
    decimalComma: true,
  });
  warns(`
    mode(1, 1, 2, 2) => 1 => 2 is as common
    percentile([0, 100], 0.9) => 0.9 => 0 to 100
  `);
  refuses(`
    [1, 2] + [1, 2, 3] => mismatch list of 2 and a list of 3
    [[1, 2], [3]] => mismatch ragged
    sum(1..1e9) => limit 100,000
    identity(1000) => limit 100,000
    mean([]) => domain empty
    5..1 => domain reversed
    1..3 m => mismatch \\(1..3\\) m
    range(1, 2, 0) => domain zero
    1...3 => syntax 1..10
  `);
});

describe("square brackets", () => {
  prints(`
    [[34x11]/[10-5]] => 74.8
    [1,000 + 2] * [5] => 5010
    [66 in to ft, in] => 5 ft 6 in
    mean([120,250,300]) * 3 => 670
    [[100,200],[300,400]] => [[100, 200], [300, 400]]
    v = [5, 6, 7]; v[2]^2 => 36
    v = [5, 6, 7]; v[2..3] => [6, 7]
    v = 5; v[2]^2 => 20
    a = [[1, 2], [3, 4]]; a[2][1] + a[1, 2] => 5
    sort([3, 1, 2])[1] => 1
    f(v) = v[1]^2 + v[2]; f([3, 4]) => 13
    f(v) = v[2]^2; f(3) => 12
    count = 3; 2 count => 6
  `);
  warns(String.raw`
    [120,250] * 2 => 240500 => \[120, 250\]
    max([1,200], 5) => 1200 => \[1, 200\]
    v = [5, 6]; v(2) => [10, 12] => v\[
    count = 3; count(2) => 6 => rename
  `);
  refuses(`
    v = [5, 6, 7]; v[0] => domain 3 elements, counted from 1
    v = [5, 6, 7]; v[1][1] => mismatch only a list
  `);
});

describe("matrices", () => {
  prints(`
    [[1, 2], [3, 4]] * [[5, 6], [7, 8]] => [[19, 22], [43, 50]]
    [1, 1] * [[1, 2], [3, 4]] => [4, 6]
    [[1, 2], [3, 4]]^-1 => [[-2, 1], [1.5, -0.5]]
    ([[1, 1], [1, 0]]^90)[1, 2] => 2880067194370816120
    det([[1, 2], [3, 4]] m) => -2 m^2
    det([[1 +/- 0.1, 2], [2, 4]]) => 0.00 +/- 0.40
    linsolve([[2, 1], [1, 3]] ohm, [3, 5] V) => [0.8, 1.4] A
    linsolve([[1 m, 0], [0, 2 s]], [3 m^2, 8 m]) => [3 m, 4 m/s]
    rank([[sqrt(2), 2], [1, sqrt(2)]]) => 1
    rotation([0, 0, 1], 90 deg) * [1, 0, 0] m => [0, 1, 0] m
    rotation([1, 1, 1], 120 deg) * [1, 0, 0] => [0, 1, 0]
    qmul([0, 1, 0, 0], [0, 0, 1, 0]) => [0, 0, 0, 1]
    qmul([0, 1, 0, 0, 1, 0, 0, 0], [0, 0, 1, 0, 2, 0, 0, 0]) => [0, 0, 0, 1, 0, 2, 1, 0]
  `);
  warns("1 / [[1, 2], [4, 5]] => [[1, 0.5], [0.25, 0.2]] => inverse");
  refuses(`
    inverse([[1, 2], [2, 4]]) => domain singular
    inverse([[interval(0, 2), 1], [1, 1]]) => domain may be singular
    det([[1, 2, 3], [4, 5, 6]]) => mismatch square
    [[1, 2], [3, 4]] * [1, 2, 3] => mismatch 2 by 2 matrix by a list of 3
    det([[1 m, 1 m], [1 m, 1 s]]) => mismatch does not fit
  `);

  const random = new Random(14);
  const fraction = () =>
    random.pick(["0", `${random.below(19) - 9}`, `${random.below(99) - 49}/${1 + random.below(9)}`]);
  const ELEMENTS = {
    fractions: fraction,
    complex: () => `${fraction()} + (${fraction()})i`,
    roots: () => `${fraction()} + sqrt(${random.below(5)})`,
  };

  test.each(Object.entries(ELEMENTS))("identities hold for %s", (kind, element) => {
    for (const size of kind === "roots" ? [2, 3, 4] : [2, 3, 4, 4, 5, 5, 6, 7]) {
      const matrix = () =>
        `[${Array.from({ length: size }, () => `[${Array.from({ length: size }, element).join(", ")}]`).join(", ")}]`;
      const calculator = new Calculator();
      calculator.evaluate(`a = ${matrix()}; b = ${matrix()}; v = b[1]`);
      const holds = (text) => expect(calculator.evaluate(text).text, text).toMatch(/^[[\], ]*(true[[\], ]*)+$/);
      holds("det(a * b) == det(a) * det(b)");
      holds("det(transpose(a)) == det(a)");
      holds("trace(a * b) == trace(b * a)");
      holds(`(rank(a) == ${size}) == (det(a) != 0)`);
      holds("rank([a[1], a[2], a[1] + 2 * a[2]]) <= 2");
      if (calculator.evaluate("det(a) == 0").text === "true") continue;
      holds(`a * inverse(a) == identity(${size})`);
      holds("a * linsolve(a, v) == v");
    }
  });

  test("a 50 by 50 determinant is exact", () => {
    // Of the matrix with min(row, column)^2, it is the product of the odd numbers.
    const rows = Array.from({ length: 50 }, (_, row) =>
      Array.from({ length: 50 }, (_, column) => (1 + Math.min(row, column)) ** 2),
    );
    const odds = rows.reduce((product, _, at) => product * BigInt(2 * at + 1), 1n);
    expect(evaluate(`det(${JSON.stringify(rows)})`).text).toBe(`${odds}`);
  });

  test("a quaternion turns a point as its matrix does", () => {
    const turned = "q = quaternion([1, 2, 3], 50 deg); qmul(qmul(q, [0, 4, 5, 6]), qconj(q))[2..4]";
    expect(evaluate(turned).text).toBe(evaluate("rotation([1, 2, 3], 50 deg) * [4, 5, 6]").text);
  });
});
