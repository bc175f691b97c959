// The short ways in doubles, against the long ways in big integers and against decimal.js.
import Decimal from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { BigFraction, SmallFraction } from "../../src/numbers/real/exact/rational";
import * as functions from "../../src/numbers/real/pairs/functions";
import * as pairs from "../../src/numbers/real/pairs/pair";
import { formatNumber } from "../../src/numbers/real/writing/format";

const Exact = Decimal.clone({ precision: 90 });
/** A double's own value, not the decimal that it prints as. */
const ofDouble = (x) => new Exact(x.toPrecision(80));
const middleOf = ({ high, low }) => ofDouble(high).plus(ofDouble(low));

const pairsWithin = (lowest, highest) =>
  fc
    .tuple(
      fc.integer({ min: 1e8, max: 1e9 }),
      fc.integer({ min: lowest, max: highest }),
      fc.boolean(),
      fc.constantFrom(0, 0, 1e-28, 1e-11),
    )
    .map(([n, exponent, isNegative, share]) => {
      const x = pairs.divide(
        pairs.ofDouble(n * 10 ** exponent),
        pairs.ofDouble(isNegative ? -999_999_937 : 999_999_937),
      );
      return new pairs.Pair(x.high, x.low, share * Math.abs(x.high));
    });
const positive = (arbitrary) => arbitrary.map((x) => (x.high < 0 ? pairs.negate(x) : x));
const nearTo = (point) => pairsWithin(-25, -1).map((step) => pairs.add(point, step));
const quarterTurns = fc
  .integer({ min: -1e6, max: 1e6 })
  .chain((count) => nearTo(pairs.multiply(functions.PI, pairs.ofDouble(count / 4))));

describe("the bound holds the true value, at both ends of the arguments' own", () => {
  const any = pairsWithin(-100, 100);
  test.each([
    ["sum", [any, any], pairs.add, (a, b) => a.plus(b)],
    ["difference of near values", [nearTo(functions.PI), nearTo(functions.PI)], pairs.subtract, (a, b) => a.minus(b)],
    ["product", [any, any], pairs.multiply, (a, b) => a.times(b)],
    ["quotient", [any, any], pairs.divide, (a, b) => a.div(b)],
    ["power", [pairsWithin(-1, 1)], (x) => pairs.power(x, 37), (x) => x.pow(37)],
    ["exp", [pairsWithin(-30, 2)], functions.exp, (x) => x.exp()],
    [
      "exp, up to its end",
      [pairsWithin(3, 3).map((x) => pairs.divide(x, pairs.ofDouble(3.4)))],
      functions.exp,
      (x) => x.exp(),
    ],
    ["ln", [positive(any)], functions.ln, (x) => x.ln()],
    ["ln near 1", [nearTo(pairs.ofDouble(1))], functions.ln, (x) => x.ln()],
    ["sqrt", [positive(any)], (x) => functions.root(x, 2), (x) => x.sqrt()],
    ["cbrt", [positive(any)], (x) => functions.root(x, 3), (x) => x.cbrt()],
    ["sin", [pairsWithin(-30, 9)], (x) => functions.sine(x, 0), (x) => x.sin()],
    ["sin near its zeros and the ends of its series", [quarterTurns], (x) => functions.sine(x, 0), (x) => x.sin()],
    ["cos near those", [quarterTurns], (x) => functions.sine(x, 1), (x) => x.cos()],
    ["atan", [pairsWithin(-12, 12)], functions.atan, (x) => x.atan()],
  ])("%s", (_, arbitraries, quick, definition) => {
    let answered = 0;
    const holds = (side, ...args) => {
      const result = pairs.sound(quick(...args));
      if (!result) return;
      answered++;
      const wanted = definition(...args.map((x, at) => middleOf(x).plus(ofDouble(side[at] * x.error))));
      expect(wanted.minus(middleOf(result)).abs().toNumber()).toBeLessThanOrEqual(result.error);
    };
    const sides = fc.array(fc.constantFrom(-1, 1), { minLength: 2, maxLength: 2 });
    fc.assert(fc.property(sides, ...arbitraries, holds), { numRuns: 150 });
    expect(answered).toBeGreaterThan(50);
  });

  test("pi", () =>
    expect(Exact.acos(-1).minus(middleOf(functions.PI)).abs().toNumber()).toBeLessThan(functions.PI.error));
});

const cut = (x) => x.toSignificantDigits(16, Decimal.ROUND_DOWN);

test.each([
  ["sqrt", (y) => y.pow(2)],
  ["ln", (y) => y.exp()],
  ["exp", (y) => y.ln()],
  ["sin", (y) => y.asin()],
  ["cos", (y) => y.acos()],
  ["atan", (y) => y.tan()],
])("%s within a hair of a digit's change", (name, inverse) => {
  const digits = fc.oneof(
    fc.bigInt({ min: 10n ** 15n, max: 9n * 10n ** 15n }),
    fc.constantFrom(10n ** 15n, 5n * 10n ** 15n),
  );
  const near = (step, hair, side) => {
    const wanted = new Exact(`${step}e-16`).plus(new Exact(`${side}e-${hair}`).div(7));
    const text = `${name}(${inverse(wanted).toSignificantDigits(60)})`;
    expect(evaluate(text).value).toBe(cut(wanted).toFixed());
    expect(evaluate(`floor(1e16 * ${text})`).value).toBe(wanted.times(1e16).floor().toFixed());
    expect(evaluate(`${text} + 5e-17`, { precision: 16 }).value).toBe(
      wanted.plus("5e-17").toFixed(16, Decimal.ROUND_HALF_UP),
    );
  };
  fc.assert(fc.property(digits, fc.integer({ min: 18, max: 40 }), fc.constantFrom(-1, 1), near), { numRuns: 60 });
});

test.each([
  ...["279.9", "280.1", "-276.3", "-276.4"].map((x) => [`exp(${x})`, Exact.exp(x)]),
  ...[
    "999999999.5",
    "1000000000.5",
    "355",
    "3.14159265358979323846",
    "1.23456789012345678e-119",
    "1.23456789012345678e-121",
  ].map((x) => [`sin(${x})`, Exact.sin(x)]),
  ...["1.0000000001", "0.99999999999999999999", "9e95", "9e97"].map((x) => [`ln(${x})`, Exact.ln(x)]),
  ["sqrt(2)^797", Exact.sqrt(2).pow(797)],
  ["sqrt(2)^799", Exact.sqrt(2).pow(799)],
  ["sqrt(1e18 + 1) - 1e9", Exact.sqrt("1000000000000000001").minus(1e9)],
])("%s, at an edge of the first pass", (text, wanted) => {
  expect(new Exact(evaluate(text).value).toString()).toBe(cut(wanted).toString());
});

test("a small fraction prints as the same one in big integers does", () => {
  const sized = fc.integer({ min: 1, max: 52 }).chain((bits) => fc.integer({ min: 1, max: 2 ** bits }));
  const smooth = fc
    .tuple(fc.nat(24), fc.nat(10), fc.constantFrom(1, 1, 3, 7))
    .map(([twos, fives, odd]) => 2 ** twos * 5 ** fives * odd);
  const alike = (n, d, sign, precision) => {
    for (const rounding of [{}, { precision }])
      expect(formatNumber(new SmallFraction(sign * n, d), rounding)).toEqual(
        formatNumber(new BigFraction(BigInt(sign * n), BigInt(d), 0), rounding),
      );
  };
  fc.assert(fc.property(fc.oneof(sized, smooth), fc.oneof(sized, smooth), fc.constantFrom(1, -1), fc.nat(12), alike), {
    numRuns: 10_000,
  });
});
