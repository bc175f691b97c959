import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { errorOf, prints, refuses } from "../support/engine";

describe("numbers", () => {
  prints(`
    4\u202f500\u00a0000 / 9 => 500000
    3.141\u2009592 => 3.141592
    0o17 + 0b11 + 0xA_0 => 178
    0xFFx2 => 510
    1½ + ¼ => 1.75
    -1 1/2 => -1.5
    １２＋３ => 15
    “1+1” => 2
    5 € + 3€ => 8
    1e3eV to keV => 1 keV
  `);
  refuses(`
    0,125 => syntax --decimal-comma
    1.234,5 => syntax --decimal-comma
    1,000,00 => syntax --decimal-comma
    1.2.3 => syntax more than one
    0b102 => syntax base
    1 000 => syntax side by side
    1 3/2 => syntax side by side
    1'000 => syntax apostrophe
    $ + 1 => syntax currency
  `);
  prints("1.020,5 - 2,25 => 1018,25 \n max(1,5; 2,5) => 2,5 \n ,5 + 1 => 1,5 \n 50 in to ft, in => 4 ft 2 in", {
    decimalComma: true,
  });
  refuses("1.5 => syntax groups no thousands \n max(1, 2) => syntax ;", { decimalComma: true });
});

describe("commas in calls", () => {
  prints(`
    log(8,2) => 3
    log(1,000,000) => 6
    round(1,234.567) => 1235
    round(1,234.567, 2) => 1234.57
    max((1,200),900) => 1200
    max(min(1,200), 900) => 900
    sqrt(1,024) => 32
  `);
  refuses(`
    max(1,000) => syntax '000'
    max(1,5, 2) => syntax groups no thousands
    log(1,500) => syntax 1500 for one number
  `);
});

describe("operators", () => {
  prints(`
    2x3.5 => 7
    2 pi / pi => 2
    pix2 / pi => 2
    3mx4m => 12 m^2
    2 pints to cups => 4 cup
    7mod4 => 3
    7 mod -2 => -1
    -7 // 2 => -4
    10 % (3) => 1
    10% x 5 => 0.5
    100 - (10% + 5%) => 85
    tax = 8%; 100 + tax => 108
    8%; 100 + ans => 100.08
    12/3/2 m => 2 m
    2*6/3/2(4) => 8
    2 cups / 1/4 cup => 8
    2^3! => 64
    3!² => 36
    5!==120 => true
    5!=120 => true
    2√9 + ∛27 => 9
    sqrt 16 + 9 => 13
    SQRT[4] => 2
    1 + 2 # three => 3
  `);
  refuses(`
    5!!! => syntax brackets
    sin pi/2 => syntax needs brackets
    1 < 2 < 3 => syntax chained
    2 + 2 = 4 => syntax ==
    (1 + 2 => syntax never closed
    1 + 2) => syntax closes no bracket
    x 2 => syntax
    (1, 2) => syntax square brackets
    pi = 3 => syntax reserved
  `);
});

describe("the word in", () => {
  prints(`
    5 in => 5 in
    2.54 cm in in => 1 in
    1 lb in kg => 0.45359237 kg
    1 sq in in cm2 => 6.4516 cm^2
    5 in x 3 in => 15 in^2
    1 ft + 3 in cm => 38.1 cm
    (1+2) in cm => 7.62 cm
    255 in hex => 0xff
    pi in deg => 180 deg
    5 as to fs => 0.005 fs
  `);
});

describe("variables named x and p", () => {
  prints("x = 5; 2x^2 => 50 \n x = 5; 3x4 => 12 \n x = 5; x x 2 => 10 \n p = 3; 2p => 6 \n f(x) = 2x-1; f(3) => 5");
  refuses("x = 5; 3 x -4 => ambiguous variable or the operator \n x = 5; 3 x pi => ambiguous \\*");
});

test.each([
  ["1 + foo * 2", "foo"],
  ["3 m + 5 kg", "5 kg"],
  ["(1 + 2]", "]"],
  ["４ ÷ (2 − 2)", "(2 − 2)"],
  ["1 ft to kg", "kg"],
  ["f(n) = 1/n; 2 + f(0)", "f(0)"],
])("the error in %s is at %s", (input, place) => {
  const { span } = errorOf(() => evaluate(input));
  expect(input.slice(span.start, span.end)).toBe(place);
});

test("spaced input, as the original takes it, agrees with quoted input", () => {
  const { tokens } = fc.letrec((tie) => ({
    tokens: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: 1, max: 9999 }).map((n) => [n % 2 ? `${n}` : `${n / 100}`]),
      fc.tuple(tie("tokens"), fc.constantFrom("+", "-", "x", "/"), tie("tokens")).map((parts) => parts.flat()),
      tie("tokens").map((inner) => ["[", "-", ...inner, "]", "p", "2"]),
    ),
  }));
  const outcome = (text) => {
    try {
      return evaluate(text).text;
    } catch (error) {
      return error.code;
    }
  };
  const usual = { x: "*", p: "^", "[": "(", "]": ")" };
  fc.assert(
    fc.property(tokens, (list) => {
      const spaced = outcome(list.join(" "));
      expect(spaced).toMatch(/^-?\d|division-by-zero/);
      expect([outcome(list.join("")), outcome(list.map((token) => usual[token] ?? token).join(""))]).toEqual([
        spaced,
        spaced,
      ]);
    }),
  );
});
