import Decimal from "decimal.js";
import { describe, expect, test } from "vitest";
import { Random } from "../../scripts/random";
import { evaluate } from "../../src";
import { prints, refuses, warns } from "../support/engine";
import { askPython } from "../support/python";

describe("complex numbers", () => {
  prints(`
    (3 + 4i) * (1 - 2i) => 11 - 2i
    (1 + 2i) / (3 - 4i) => -0.2 + 0.4i
    i^2 => -1
    1 / i => -i
    (1 + i)^100 => -1125899906842624
    exp(i * pi) + 1 => 0
    e^(i pi) => -1
    sqrt(-4 + 0i) => 2i
    sqrt(3 + 4i) => 2 + i
    (2 + 11i)^(1/3) => 2 + i
    (-8)^(1/3) => -2
    z = i^2; sqrt(z) => i
    (3 + 4i) ohm * 2 A => (6 + 8i) V
    2i V to mV => 2000i mV
    abs((3 + 4i) kohm) to ohm => 5000 ohm
    arg(1 + i) to deg => 45 deg
    2 cis(90 deg) => 2i
    conj(3 + 4i) => 3 - 4i
    im((20 + 5i) C to F) => 9 deltaF
    round(1.26 + 3.49i, 1) => 1.3 + 3.5i
    (1 + i) / 3 to fraction => 1/3 + (1/3)i
    floor(i * i) => -1
    i == -(1 / i) => true
  `);
  prints("sqrt(-4) => 2i \n sqrt(-4 m^2) => 2i m \n exp(ln(-3)) => -3 \n sqrt(4) => 2", { complex: true });
  warns("re((-8)^(1/3)) => 1 => principal", { complex: true });
  warns(String.raw`1/2i => 0.5i => \(2i\)`);
  refuses(`
    sqrt(-4) => domain 2i.*0i.*--complex
    i < 2 => mismatch complex number and a real
    atan(i) => domain at i
    ln(0i) => domain zero
    0^i => domain
    1 / (0i) => division-by-zero
    2 I => unknown-name
  `);
});

const FUNCTIONS = "sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(" ");
const written = (re, im) => `(${re} + (${im})i)`;
const partsOf = ({ re, im, value }) => [re ?? value, im ?? "0"];

test("every printed digit agrees with mpmath, on both sides of each cut", (context) => {
  const random = new Random(11);
  const part = () => `${random.pick(["", "-"])}${1 + random.below(9999)}e${random.pick([-30, -7, -4, -4, -3, -3, -2])}`;
  const besideCuts = ["3", "-3", "0.5", "-0.5", "1", "-1"].flatMap((far) =>
    ["1e-25", "-1e-25"].flatMap((near) => [
      [far, near],
      [near, far],
    ]),
  );
  const cases = FUNCTIONS.flatMap((name) =>
    [...besideCuts, ...Array.from({ length: 25 }, () => [part(), part()])].map((z) => [name, z]),
  );
  const small = () => `${random.below(600) - 300}e-2`;
  for (let count = 0; count < 100; count++)
    cases.push(["pow", [part(), part()], [small(), random.pick(["0", small()])]]);
  const script = `
mpmath.mp.dps = 400
def answer(name, *args):
    z = [mpmath.mpc(*a) for a in args]
    w = mpmath.power(*z) if name == "pow" else getattr(mpmath, name)(*z)
    return [mpmath.nstr(x, 250) for x in (w.real, w.imag)]
answers = [answer(*case) for case in cases]`;
  const answers = askPython("mpmath", script, cases, context);
  const cut = (text) =>
    new Decimal(text).toSignificantDigits(200).toSignificantDigits(16, Decimal.ROUND_DOWN).toString();
  cases.forEach(([name, z, w], at) => {
    const input = w ? `${written(...z)}^${written(...w)}` : `${name}${written(...z)}`;
    expect(partsOf(evaluate(input)).map(cut), input).toEqual(answers[at].map(cut));
  });
});

test("on each cut, the side is that of cmath", (context) => {
  const points = ["2", "-2", "0.5", "-0.5", "7.25", "-7.25"].flatMap((x) => [
    [x, "0"],
    ["0", x],
  ]);
  const cases = FUNCTIONS.flatMap((name) => points.map((z) => [name, z]));
  const script = `
values = [getattr(cmath, "log" if name == "ln" else name)(complex(float(x), float(y))) for name, (x, y) in cases]
answers = [[w.real, w.imag] for w in values]`;
  const answers = askPython("cmath", script, cases, context);
  cases.forEach(([name, z], at) => {
    const input = `${name}${written(...z)}`;
    for (const [part, text] of partsOf(evaluate(input)).entries())
      expect(Number(text), input).toBeCloseTo(answers[at][part], 10);
  });
});
