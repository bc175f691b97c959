import { expect, test } from "vitest";
import { Calculator } from "../../src";
import { ratesText } from "../../src/answers/outcome";
import { run } from "../support/command";

const NEW = { date: "2026-03-06", source: "one bank" };
const OLD = { date: "2026-03-02", source: "another" };
const stored = (...days) => JSON.stringify({ version: 1, days: days.map((day) => ({ base: "EUR", ...day })) });

test("every source is named, in any order and through a variable, and only where it was used", () => {
  const calculator = new Calculator({ rates: stored({ ...NEW, rates: "USD 2" }, { ...OLD, rates: "GBP 4" }) });
  const lines = ["1 EUR + 1 USD + 1 GBP", "a = 1 EUR + 1 GBP + 1 USD", "2 * a", "1 USD to EUR"];
  const both = { ...OLD, sources: [OLD, NEW] };
  expect(lines.map((line) => calculator.evaluate(line).rates)).toEqual([both, both, both, NEW]);
  expect(ratesText(both)).toBe("exchange rates of 2026-03-02, from another, and of 2026-03-06, from one bank");
});

test.each(["1 EUR + 1 USD + 1 AED", "1 EUR + 1 AED + 1 USD"])("the oldest decides the warning of %s", async (line) => {
  const files = { "data/ccal/rates.json": stored({ date: "2001-02-03", source: "a test", rates: "USD 2" }) };
  expect((await run(line, { files })).stderr).toMatch(/^Warning: .* days old, of 2001-02-03/);
});
