import { describe, expect, test } from "vitest";
import { Random } from "../../scripts/random";
import { Calculator } from "../../src";
import { prints, refuses, warns } from "../support/engine";
import { askPython } from "../support/python";

describe("uncertain numbers", () => {
  prints(`
    5 +/- 0.1 => 5.00 +/- 0.10
    100 ± 5% => 100.0 +/- 5.0
    12345 +/- 678 => 12350 +/- 680
    1 +/- 0.0996 => 1.00 +/- 0.10
    1.602(3)e-19 => 1.6020e-19 +/- 3.0e-22
    5 +/- 3 +/- 4 => 5.0 +/- 5.0
    5+-1 => 4
    fall = (3.0 +/- 0.4) s; 0.5 * 9.81 m/s^2 * fall^2 => (44 +/- 12) m
    a = 5 +/- 0.3; a - a => 0
    a = 5 +/- 0.3; b = 2a; b / a => 2
    a = 5 +/- 1; a < a + 0.1 => true
    (5 +/- 0.3) - (5 +/- 0.4) => 0.00 +/- 0.50
    2 * 5 +/- 0.1 => 10.00 +/- 0.20
    5 m +/- 2 cm => (5.000 +/- 0.020) m
    9.81 m/s^2 +/- 0.02 m/s^2 => (9.810 +/- 0.020) m/s^2
    9.81 m/s^2 +/- 0.02 => (9.810 +/- 0.020) m/s^2
    600 mi / 60 +/- 6 mi/h => (10.0 +/- 1.0) h
    20 +/- 0.5 C to F => (68.00 +/- 0.90) F
    20 C +/- 9 F => (20.0 +/- 5.0) C
    uncertainty(20 +/- 0.5 C) => 0.5 deltaC
    100 + (10 +/- 1)% => 110.0 +/- 1.0
    0.5 +/- 0.02 to % => (50.0 +/- 2.0)%
    hypot(3 +/- 0.1, 4 +/- 0.1) => 5.00 +/- 0.10
    sum((1..4) +/- 0.1) => 10.00 +/- 0.20
  `);
  prints("1 / 2 +/- 0.01 => 0.5000 +/- 0.0025", { precision: 4 });
  warns(String.raw`
    (0 +/- 1)^2 => 0 => first order
    cos(0 +/- 0.1) => 1 => first order
    (0 +/- 1) * (0 +/- 1) => 0 => first order
    1/2 +/- 0.1 => 0.500 +/- 0.025 => \(1/2\) \+/- 0.1
    50% +/- 2% => 0.500 +/- 0.020 => percentage points
  `);
  refuses(`
    5 +/- -1 => domain negative
    5 kg +/- 1 m => mismatch mass.*length
    x = 5 m; x +/- 2 => mismatch plain number
    sqrt(0 +/- 1) => domain slope
    (5 +/- 2) < 6 => mismatch overlap
    floor(5 +/- 1) => mismatch uncertain
  `);
});

const BOUNDED = [
  "sin(#)",
  "cos(#)",
  "atan(#)",
  "tanh(#)",
  "asinh(#)",
  "exp(sin(#))",
  "sinh(cos(#))",
  "cosh(sin(#))",
  "tan(sin(#))",
];
const WITHIN_DOMAIN = [
  "sqrt(1 + (#)**2)",
  "log10(2 + (#)**2)",
  "asin(sin(#)/2)",
  "acos(cos(#)/2)",
  "atanh(sin(#)/2)",
  "acosh(2 + (#)**2)",
];
const OF_TWO = [
  "(# + #)",
  "(# - #)",
  "(# * #)",
  "(# / (2 + cos(#)))",
  "atan2(#, 2 + sin(#))",
  "hypot(#, 3 + cos(#))",
  "((2 + sin(#))**cos(#))",
];

test("propagation agrees with Python's uncertainties, correlations and all", (context) => {
  const random = new Random(12);
  const formula = (depth) =>
    depth === 0
      ? random.pick("abc")
      : random.pick([...BOUNDED, ...WITHIN_DOMAIN, ...OF_TWO, ...OF_TWO]).replace(/#/g, () => formula(depth - 1));
  const measured = () => [(1 + random.below(400)) / 100, (1 + random.below(50)) / 1000];
  const cases = Array.from({ length: 300 }, () => [
    formula(1 + random.below(3)),
    { a: measured(), b: measured(), c: measured() },
  ]);
  const script = `
from uncertainties import ufloat, umath
names = {name: getattr(umath, name) for name in umath.__all__}
values = [eval(formula, names, {name: ufloat(*pair) for name, pair in given.items()}) for formula, given in cases]
answers = [[x.nominal_value, x.std_dev] for x in values]`;
  const answers = askPython("uncertainties", script, cases, context);
  cases.forEach(([input, given], at) => {
    const calculator = new Calculator();
    for (const [name, [value, error]] of Object.entries(given)) calculator.evaluate(`${name} = ${value} +/- ${error}`);
    calculator.evaluate(`result = ${input}`);
    for (const [part, name] of ["nominal", "uncertainty"].entries())
      expect(calculator.evaluate(`${name}(result)`).toNumber(), input).toBeCloseTo(answers[at][part], 10);
  });
});
