import { Decimal } from "decimal.js";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { gcd, integerRoot } from "../../src/numbers/real/exact/integers";
import { refillBudget } from "../../src/numbers/work";
import { prints, refuses } from "../support/engine";

const natural = fc.integer({ min: 1, max: 900 }).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));

describe("integers", () => {
  beforeEach(() => refillBudget(100));

  test("gcd agrees with Euclid's method", () => {
    const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
    fc.assert(fc.property(natural, natural, natural, (a, b, c) => gcd(a * c, -b * c) === euclid(a * c, b * c)));
  });

  test("an integer root is the largest that fits", () => {
    const fits = (n, degree) => {
      const root = integerRoot(n, degree);
      return root ** BigInt(degree) <= n && (root + 1n) ** BigInt(degree) > n;
    };
    fc.assert(fc.property(natural, fc.integer({ min: 2, max: 12 }), (n, k) => fits(n, k) && fits(n ** BigInt(k), k)));
  });
});

describe("output", () => {
  prints(`
    10^20 => 100000000000000000000
    10^21 => 1e+21
    10^21 + 1 => 1000000000000000000001
    10^1000 + 1 => 1e+1000
    1/2^42 => 2.27373675443232059478759765625e-13
    1/2^43 => 1.13686837721616e-13
    0.000001 => 0.000001
    -0.00000012 => -1.2e-07
    1e16 + 0.5 => 10000000000000000.5
    1e16 / 3 => 3333333333333333
    1e17 / 3 => 3.333333333333333e+16
    0.25 + 0.05 => 0.30
    1.50 + 1.50 => 3
    price = $19.99; price x 10 => 199.90
  `);
  prints("2.5 => 3 \n -2.5 => -3 \n -0.4 => 0 \n 999.5 => 1000 \n sqrt(6.25)^0.5 * sqrt(2.5) => 3", { precision: 0 });
  prints("1 => 1.00 \n -0.001 => 0.00 \n 0.005 => 0.01 \n 1e20/3 => 33333333333333333333.33", { precision: 2 });
  prints("0.9999 => 1.00 \n 123456 => 123000 \n 1e20/3 => 3.33e+19 \n 2/3e9 => 6.67e-10", { digits: 3 });

  test("an integer of 1,000 digits prints in full", () => {
    expect(evaluate("10^1000 - 1").text).toBe("9".repeat(1000));
  });

  test("a result is exact only if its text is all of it", () => {
    expect(["1/4", "1/3", "sqrt(4)", "sqrt(2)", "10^1000"].map((text) => evaluate(text).exact)).toEqual([
      true,
      false,
      true,
      false,
      true,
    ]);
  });

  test("what is printed reads back as itself", () => {
    const number = fc.tuple(
      fc.bigInt(-(10n ** 25n), 10n ** 25n),
      fc.integer({ min: -40, max: 40 }),
      fc.integer({ min: 1, max: 64 }),
    );
    fc.assert(
      fc.property(number, fc.boolean(), ([digits, exponent, divisor], decimalComma) => {
        const { text } = evaluate(`${digits}e${exponent} / ${divisor}`, { decimalComma });
        expect(new Decimal(evaluate(text, { decimalComma }).value).equals(text.replace(",", ".")), text).toBe(true);
      }),
    );
  });
});

// Each follows from an identity or from the first terms of a series.
describe("approximations", () => {
  prints(`
    sin(1)^2 + cos(1)^2 => 1
    1 - cos(1e-30) => 4.999999999999999e-61
    exp(1e-2000) - 1 => 1e-2000
    ln(1 + 1e-60) => 9.999999999999999e-61
    sin(pi + 1e-200) => -9.999999999999999e-201
    (1e5000 + sqrt(2)) - 1e5000 => 1.414213562373095
    tanh(1000) => 0.9999999999999999
    (sin(1 + 1e-900) - sin(1)) * 1e900 => 0.5403023058681397
    floor(sqrt(2)^2) => 2
    ceil(sqrt(2)^2) => 2
    floor(sqrt(2)^2 - 1e-300) => 1
    sqrt(2) * sqrt(3) == sqrt(6) => true
    sqrt(2)^2 / 3 to fraction => 2/3
    cos(1e6 turn + 60 deg) => 0.5
    (-1)^(10^30 + 1) => -1
    (1/4)^(-3/2) => 8
    log(1/81, 3) => -4
    acos(-1) / pi => 1
    atan2(-1, -1) to deg => -135 deg
    (cosh(1000) - sinh(1000))^(1/1000) => 0.3678794411714423
    cosh(1000)^2 - sinh(1000)^2 => 1
    ln(exp(100000)) => 100000
    sqrt(2e50000)^2 => 2e+50000
    (sqrt(2)^2 - 2)^2 + 1 => 1
    (sqrt(2)^2 - 2) * (sqrt(3)^2 - 3) => 0
    sqrt(sqrt(2)^2 - 2) => 0
    cos(sqrt(2)^2 - 2) => 1
    sqrt(8) mod sqrt(2) => 0
    ceil(1 + exp(-200000)) => 2
    tanh(100001) => 0.9999999999999999
    tanh(-1e30) to % => -99.99999999999999%
    sqrt(2)^2 / 1e40 to fraction => 1/5000000000000000000000000000000000000000
  `);
  refuses(`
    1 / (sqrt(2)^2 - 2) => division-by-zero zero
    1 - tanh(1e9) => precision cannot settle
    tanh(1e9) == tanh(2e9) => precision cannot settle
    phi^5000 to fraction => domain no fraction
    (-2)^pi => domain negative
    0^-1 => division-by-zero zero
    pi to fraction => domain no fraction
  `);
});
