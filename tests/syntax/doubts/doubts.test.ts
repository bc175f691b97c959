// Where two features meet.
import { describe, expect, test } from "vitest";
import { compile } from "../../../src";
import { runLine } from "../../support/command";
import { prints, refuses, warns } from "../../support/engine";

describe("sound, but seldom meant", () => {
  warns(String.raw`
    5x - 3 => -15 => 5 \* -3
    2x+3 => 6 => give x a value
    4 +- 0.02 => 3.98 => 4 \+/- 0.02
    0.1(6) => 0.6 => 0.1 \+ 6/90
    max(5 -2) => 3 => 5, -2
    4j * 4j => 16 J^2 => 4i
    round(100 * cos(35)) => -90 => cos\(35 deg\)
    sin(x) = 0.5; sin(2) => 0.5 => solves no equation
    f(x) = x^2; f(x) = 4; f(3) => 4 => solves no equation
  `);
  prints(`
    5+-1 => 4
    3 x -2 => -6
    0.5(4) => 2
    round(cos(2), 2) => -0.42
    f(x) = 4; f(3) => 4
    sin(n) = n + 1; sin(1) => 2
  `);
  refuses("3+4j => mismatch 4i");
});

describe("a unit with no number", () => {
  warns(`
    n = 40; m - 25% => 0.75 m => 'm' is no variable
    1236 - each => 1235 => 'each' is no variable
    -m + 3 m => 2 m => 'm' is no variable
    5 m > ft => true => 'ft' is no variable
    rate = 40; hour = 3; rate * hours => 40 h => or hour for the variable
    pay(hour) = 40 * hours; pay(2) => 40 h => or hour for the variable
    t = 5; 3 * T => 3 T => or t for the variable
  `);
  prints(`
    n = 5; n * kg => 5 kg
    dozen + dozen => 2 dozen
    million + 1 => 1.000001 million
    c + 1 m/s => 299792459 m/s
    days = 3; 100 km / day => 100 km/d
  `);

  test("warns as a lone letter in a compiled formula, unless it starts or ends a rate", () => {
    expect(compile("a * t")({ a: 2 }).warnings[0].message).toMatch(/'t' is no variable.*give t a value/);
    for (const formula of ["a * m/s", "a * 2 m / s", "a * kg"])
      expect(compile(formula)({ a: 2 }).warnings).toBeUndefined();
  });
});

describe("an assignment that fails", () => {
  const lines = (text, flag = "") => runLine(`printf '${text.replaceAll("|", "\\n")}' | ccal ${flag}`);

  test.each([
    ["each = 900 / peple|1236 - each", "'each' has no value, as line 1 failed (line 2)"],
    ["rent = 1450|rent = 1450 + parking|4000 - rent", "'rent' has no value, as line 2 failed (line 3)"],
    ["price = 10|price += 5|price * 2", "'price' has no value, as line 2 failed (line 3)"],
    ["rent = 1450|rent = typo|* 2", "'rent' has no value, as line 2 failed (line 3)"],
    ["a = 1; b = 2 +; g = 3|a * g", "'g' has no value, as line 1 failed (line 2)"],
    ["f(n) = n|f(n) = n +* 2|f(2)", "'f' has no value, as line 2 failed (line 3)"],
  ])("leaves no value in %s", async (text, message) => {
    const { stdout, stderr } = await lines(text);
    expect(stdout.trim()).toBe("");
    expect(stderr).toContain(message);
  });

  test.each(["10|5 / zz|ans * 2", "10|5 / zz|* 2"])(
    "or any line that does, makes the next warn in %s",
    async (text) => {
      const { stdout, stderr } = await lines(text);
      expect(stdout).toBe("10\n\n20\n");
      expect(stderr).toContain("Warning: line 2 failed, so this goes on from the result before it");
    },
  );

  test("keeps what its line had set before it, and is mended by another", async () => {
    expect((await lines("a = 1; b = typo|b = 5|a + b")).stdout).toBe("\n6\n");
  });
});

describe("zeros and turns", () => {
  prints(`
    100 psig - 20 psia to 3 dp => 94.696 psi
    round(cos(35.0), 2) => -0.9
    mVA = 2; 3 mVA => 6
    g = 2; G / G => 1
    96 in +/- 1/16 in => (96.000 +/- 0.063) in
    10 +/- 1/2 => 10.00 +/- 0.50
    3 miles / half an hour => 6 mi/h
    10 km / half of 4 h => 5 km/h
    10% off 20% off 100 => 72
  `);
  warns(`
    1 barg + 3 bara => 4 barg => convert the bara first
    w = 2 pi * 50 Hz; round(w to rad/s) => 1974 rad/s => leave out the 2 pi
    round(2 pi * 3000 rpm * 0.1 m to m/s) => 197 m/s => leave out the 2 pi
    round(30 m/min / (pi * 10 mm) to rpm) => 152 rpm => radius alone
    $1000 - 25 bp => 999.9975 => write it in %
    1730 - 0845 => 885 => 17:30 - 08:45
    C = 10 uF; 2 * c => 599584916 m/s => or C for the variable
  `);
  refuses(`
    (50+25j - 50)/(50+25j + 50) => mismatch did you mean 25i
    4.5 V .. 5.5 V => mismatch interval
    4.5..5.5 => domain interval
  `);

  test.each([
    ["20 C|68 F|total", "convert the readings to one scale"],
    ["100|20%|total", "total counts a percentage"],
  ])("the total of %s warns", async (text, warning) => {
    expect((await runLine(`printf '${text.replaceAll("|", "\\n")}' | ccal`)).stderr).toContain(warning);
  });
});

describe("printing", () => {
  prints(`
    1 + 1e-7i => 1 + 1e-07i
    (50 + 0.0000004i) ohm => (50 + 4e-07i) ohm
    (1 + 0.001i) to sci => 1e+00 + 1e-03i
    [[1], [2]] * [[3, 4]] => [[3, 4], [6, 8]]
    [[1, 2, 3]] * [[4], [5], [6]] => [[32,],]
    [[34x11]/[10-5]] => 74.8
  `);
  // From mpmath.
  prints(`
    gamma(25100.5) => 2.618198777097076e+99531
    erfc(475) => 2.411299024295512e-97991
  `);
});
