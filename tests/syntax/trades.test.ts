import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Calculator, CcalError } from "../../src";

const unlessRefused = (work) => {
  try {
    return work();
  } catch (error) {
    if (error instanceof CcalError) return undefined;
    throw error;
  }
};

function judge(input, expected) {
  const calculator = new Calculator();
  const result = unlessRefused(() => calculator.evaluate(input));
  if (!result) return { verdict: "refused" };
  const [number, unit] = expected.split(" ");
  // Adding to a plain 0 turns "0.2 million" into a plain number, and fails on anything with a dimension.
  const converted = unlessRefused(() => calculator.evaluate(unit ? `ans to ${unit}` : "0 + 1 * ans"));
  const right = converted !== undefined && Math.abs(converted.toNumber() / Number(number) - 1) < 1e-5;
  if (result.warnings) return { verdict: right ? "right but warned" : "wrong but warned", gave: result.text };
  return { verdict: right ? "right" : "silently wrong", gave: result.text };
}

const lines = readFileSync(new URL("trades.txt", import.meta.url), "utf8")
  .split(/\r?\n/)
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => {
    const [input, expected] = line.replace(/^! /, "").split(" => ");
    return { input, expected, marked: line.startsWith("! "), ...judge(input, expected) };
  });

const judged = (...verdicts) => lines.filter(({ verdict }) => verdicts.includes(verdict));
const inputsOf = (some) => some.map(({ input }) => input);

test("there are 40 lines for each of ten trades", () => {
  expect(lines).toHaveLength(400);
});

test("no line is silently wrong", () => {
  const wrong = judged("silently wrong").map(({ input, gave, expected }) => `${input} gave ${gave}, not ${expected}`);
  expect(wrong).toEqual([]);
});

test("under 2% of the lines warn", () => {
  const warned = inputsOf(judged("right but warned", "wrong but warned"));
  expect(warned.length, warned.join("\n")).toBeLessThan(lines.length * 0.02);
});

test("the lines that are refused are just those marked so", () => {
  expect(inputsOf(judged("refused"))).toEqual(inputsOf(lines.filter(({ marked }) => marked)));
});
