// Every pair of kinds with every operator, and each kind in every front end.
import { describe, expect, test } from "vitest";
import { convert, evaluate } from "../../src";
import { attempt, CcalError } from "../../src/support/errors";
import { run, runLine } from "../support/command";
import { errorOf } from "../support/engine";

const SAMPLES = {
  real: ["7", "2"],
  complex: ["(7 + i)", "(2 - 3i)"],
  uncertain: ["(7 +/- 0.1)", "(2 +/- 0.1)"],
  interval: ["interval(7, 7.5)", "interval(2, 2.1)"],
};
const OPERATORS = ["+", "-", "*", "/", "^", "//", "mod", "==", "!=", "<", "<=", ">", ">="];

/** As the manual's table has it. */
function combines(left, operator, right) {
  const wide = new Set([left, right].filter((kind) => kind !== "real"));
  if (wide.size > 1) return false;
  if (operator === "//" || operator === "mod") return !wide.has("complex") && !wide.has("uncertain");
  return !(wide.has("complex") && /[<>]/.test(operator));
}

const kinds = Object.keys(SAMPLES);
test.each(kinds.flatMap((left) => kinds.map((right) => [left, right])))("%s with %s", (left, right) => {
  const [a, b] = [SAMPLES[left][0], SAMPLES[right][1]];
  for (const operator of OPERATORS) {
    const forms = [
      `${a} ${operator} ${b}`,
      `[${a},] ${operator} ${b}`,
      `${a} ${operator} [${b},]`,
      `[${a},] ${operator} [${b},]`,
    ];
    if (operator !== "^") forms.push(`(${a} m) ${operator} (${b} m)`);
    for (const input of forms) {
      const result = attempt(() => evaluate(input));
      expect(result instanceof CcalError, input).toBe(!combines(left, operator, right));
      if (result instanceof CcalError) for (const kind of [left, right]) expect(result.message, input).toContain(kind);
      else expect(evaluate(result.text).text, input).toBe(result.text);
    }
  }
});

test("a result has its kind and its parts, and is no one number", () => {
  const results = ["(3 - 4i) V", "5 +/- 0.1", "interval(1, 2)", "[1, 2] m"].map((input) => evaluate(input));
  expect(results).toMatchObject([
    { kind: "complex", re: "3", im: "-4", unit: "V", value: "3 - 4i" },
    { kind: "uncertain", nominal: "5.00", uncertainty: "0.10" },
    { kind: "interval", lower: "1", upper: "2" },
    { kind: "list", value: "[1, 2]", unit: "m", elements: [{ text: "1 m" }, { value: "2", unit: "m", exact: true }] },
  ]);
  for (const result of results) expect(errorOf(() => result.toNumber()).code).toBe("mismatch");
  expect([evaluate("i^2").kind, evaluate("i^2").toNumber()]).toEqual([undefined, -1]);
  expect(convert("[0, 100]", "C", "F").text).toBe("[32, 212] F");
});

test.each([
  ["(3 - 4i) m^2", "(3 − 4i) m²", "(3 − 4i) m<sup>2</sup>", String.raw`(3 - 4\mathrm{i})\,\mathrm{m}^{2}`],
  [
    "2e-9 +/- 1e-10",
    "2.00 × 10⁻⁹ ± 1.0 × 10⁻¹⁰",
    "2.00 × 10<sup>−9</sup> ± 1.0 × 10<sup>−10</sup>",
    String.raw`2.00 \times 10^{-9} \pm 1.0 \times 10^{-10}`,
  ],
  ["interval(-1, 2)", "interval(−1, 2)", "interval(−1, 2)", String.raw`\mathrm{interval}(-1, 2)`],
  [
    "[1 m^2, -2 s]",
    "[1 m², −2 s]",
    "[1 m<sup>2</sup>, −2 s]",
    String.raw`\left[1\,\mathrm{m}^{2}, -2\,\mathrm{s}\right]`,
  ],
  [
    "[[1, 2], [3, 4]] m",
    "[[1, 2], [3, 4]] m",
    "[[1, 2], [3, 4]] m",
    String.raw`\begin{bmatrix}1 & 2 \\ 3 & 4\end{bmatrix}\,\mathrm{m}`,
  ],
])("%s is typeset", (input, ...wanted) => {
  expect(["unicode", "html", "latex"].map((format) => evaluate(input).render(format))).toEqual(wanted);
});

describe.concurrent("the command", () => {
  test.each([
    ["ccal -m converter 10 +/- 0.1 in cm", "(10.00 +/- 0.10) in = (25.40 +/- 0.25) cm"],
    ['ccal -m converter "[1, 2]" in cm', "[1.000000, 2.000000] in = [2.540000, 5.080000] cm"],
    ['ccal -m converter "[1 m, 50 cm]" mm --value', "[1000.000000, 500.000000]"],
    ["ccal -m converter 3+4i kohm ohm --precision 0", "(3 + 4i) kohm = (3000 + 4000i) ohm"],
    ['ccal -m converter "interval(1, 2)" ft yd --value', "interval(0.333333, 0.666667)"],
    ['ccal -m geometry square area "2 +/- 0.1 m"', "(4.00 +/- 0.40) m^2"],
    ['ccal -m geometry triangle perimeter "3 +/- 0.3" "3 +/- 0.4" 3', "9.00 +/- 0.50"],
    ['ccal -m geometry cube volume "[1, 2] m"', "[1, 8] m^3"],
    ["ccal --complex -q sqrt(-9)", "3i"],
    ["ccal --value 5 m +/- 2 cm", "5.000 +/- 0.020"],
    ["ccal --decimal-comma 5,5 +/- 0,1", "5,50 +/- 0,10"],
    ['ccal --explain -q "2 * [1, 2][2] +/- 1"', "4.0 +/- 2.0\n  read as: (2 * ([1, 2][2] +/- 1))"],
    [
      "ccal --json 2i",
      '{"input":"2i","text":"2i","value":"2i","unit":null,"exact":true,"kind":"complex","re":"0","im":"2"}',
    ],
    [String.raw`printf 'a = 5 +/- 0.3\n2a\nans - a - a\n' | ccal`, "10.00 +/- 0.60\n0"],
  ])("%s", async (line, output) => {
    expect(await runLine(line)).toEqual({ stdout: `${output}\n`, stderr: "", status: 0 });
  });

  test.each([
    "sum(sin(1..100000)^2 + cos(1..100000)^2)",
    "a = sqrt(1..100000); b = exp(-a); c = a * b; sum(c)",
    "(1..100000) * i^0.3",
  ])("%s is answered or refused within a 256 MB heap", async (input) => {
    const { status, stderr } = await run([input], { nodeArgs: ["--max-old-space-size=256"] });
    expect(status === 0 || /^Error: .*limit/.test(stderr), stderr).toBe(true);
  });
});
