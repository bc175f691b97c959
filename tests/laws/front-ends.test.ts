// The command, a file, a table's cell, the converter and the library agree. The page has a law of its own.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, convert } from "../../src";
import { runLine } from "../support/command";
import { tableOf } from "../support/table";
import { isError, printed, real, size, span, value, written } from "./inputs";

const samples = (inputs, numRuns) => fc.sample(inputs, { numRuns });
const sums = written([value, fc.constantFrom("+", "*", "/"), value], (x, op, y) => `(${x}) ${op} (${y})`);

test("a file prints what the library does, line by line", async () => {
  const lines = samples(fc.oneof(value, sums), 300);
  const { stdout } = await runLine("ccal -f lines.txt", { "lines.txt": lines.join("\n") });
  const wanted = lines.map((line) => printed(line)).map((text) => (isError(text) ? "" : text));
  expect(stdout.split("\n").slice(0, -1)).toEqual(wanted);
});

test("the command prints what the library does", async () => {
  for (const text of samples(value, 25)) expect((await runLine(`ccal -q '${text}'`)).stdout).toBe(`${printed(text)}\n`);
});

test("a total is the sum of its lines", async () => {
  for (const [x, y] of samples(fc.tuple(span, span), 10)) {
    const { stdout } = await runLine("ccal -f lines.txt", { "lines.txt": `${x}\n${y}\ntotal` });
    expect(stdout.split("\n").at(-2)).toBe(printed(`${x} + ${y}`));
  }
});

const pairs = fc.constantFrom(["in", "cm"], ["kg", "lb"], ["mWp", "W"], ["h", "s"], ["psi", "kPa"], ["km/h", "mph"]);

test("the converter, a cell and a compiled formula convert as an expression does", () => {
  const options = { digits: 8 };
  fc.assert(
    fc.property(fc.oneof(real, size), pairs, (amount, [from, to]) => {
      const wanted = printed(`${amount} ${from} to ${to}`, options);
      expect(convert(amount, from, to, options).text).toBe(wanted);
      expect(compile(`amount to ${to}`, options)({ amount: `${amount} ${from}` }).text).toBe(wanted);
      const { cells } = tableOf(`a\n${amount}\n`, `${from} ${to}`, { ...options, column: ["a"] });
      expect(`${cells[0]} ${to}`).toBe(wanted);
    }),
  );
});

test("a cell reads a span as an expression does", () => {
  fc.assert(
    fc.property(span, (text) => {
      const { cells } = tableOf(`time\n${text}:30\n`, "s", { column: ["time"] });
      expect(`${cells[0]} s`).toBe(printed(`${text}:30 to s`));
    }),
  );
});
