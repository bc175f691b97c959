// Naming a part changes nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../support/command";
import { clock, day, isError, price, printed, value, written } from "./inputs";

const operator = fc.constantFrom("+", "-", "*", "/", "==", "<");

test("a = X; b = Y; a op b is (X) op (Y)", () => {
  let answers = 0;
  fc.assert(
    fc.property(value, operator, value, (x, op, y) => {
      const whole = printed(`(${x}) ${op} (${y})`);
      answers += Number(!isError(whole));
      expect(printed(`first = ${x}; second = ${y}; first ${op} second`)).toBe(whole);
    }),
    { numRuns: 1500 },
  );
  expect(answers).toBeGreaterThan(300);
});

test("it holds for signs of money too, also on the way to a code", () => {
  const other = fc.oneof(price, price, value, fc.constantFrom("3 EUR", "2 h", "5 kg", "15%", "4"));
  fc.assert(
    fc.property(price, operator, other, fc.constantFrom("", " to EUR"), fc.boolean(), (a, op, b, target, isTurned) => {
      const [x, y] = isTurned ? [b, a] : [a, b];
      const whole = printed(`(${x}) ${op} (${y})${target}`);
      expect(printed(`first = ${x}; second = ${y}; first ${op} second${target}`)).toBe(whole);
      expect(printed(`join(one, two) = one ${op} two; join(${x}, ${y})${target}`)).toBe(whole);
    }),
    { numRuns: 1500 },
  );
});

test("a function's parameter and an element of a list are the value itself", () => {
  fc.assert(
    fc.property(value, (x) => {
      const whole = printed(`(${x}) * 2`);
      expect(printed(`twofold(it) = it * 2; twofold(${x})`)).toBe(whole);
      if (!x.startsWith("[")) expect(printed(`items = [${x},]; items[1] * 2`)).toBe(whole);
    }),
  );
});

test("a span keeps its ends in a variable, a function, a list, `ans` and another unit", () => {
  const uses = fc.constantFrom(">= 18 years", "== 216 months", "to years, months, days");
  fc.assert(
    fc.property(day, uses, (born, use) => {
      const birthday = printed(`${born} + 18 years`);
      const span = `${birthday} - ${born}`;
      const whole = use.startsWith("to") ? "18 yr 0 month 0 d" : "true";
      const names = [
        `(${span})`,
        `age = ${span}; age`,
        `age = ${span} to weeks; age`,
        `from_to(one, two) = one to two; from_to(${born}, ${birthday})`,
        `ages = [5 h, ${span}]; ages[2]`,
        `${span}; ans`,
        `sum([${span},])`,
        `max(1 day, ${span})`,
      ];
      for (const name of names) expect(printed(`${name} ${use}`), name).toBe(whole);
    }),
    { numRuns: 40 },
  );
});

test("a span in parts moves a date alike under a name", () => {
  fc.assert(
    fc.property(day, fc.integer({ min: 1, max: 40 }), (date, days) => {
      const whole = printed(`${date} + 1 year + ${days} days`);
      expect([printed(`${date} + 1 year ${days} days`), printed(`gap = 1 year ${days} days; ${date} + gap`)]).toEqual([
        whole,
        whole,
      ]);
    }),
  );
});

test("times of day have one span, named or not", () => {
  const hour = written(
    [fc.integer({ min: 1, max: 12 }), fc.constantFrom("am", "pm", ":30pm")],
    (count, half) => count + half,
  );
  fc.assert(
    fc.property(hour, fc.oneof(hour, clock), (from, to) => {
      const whole = printed(`${from} to ${to}`);
      expect(isError(whole)).toBe(false);
      for (const text of [
        `start = ${from}; start to ${to}`,
        `end = ${to}; ${from} to end`,
        `start = ${from}; end = ${to}; start to end`,
      ])
        expect(printed(text), text).toBe(whole);
    }),
  );
});

test("so have times and dates in a table's cells, and in a total", async () => {
  const files = { "t.csv": "start,end,born,date\n9am,5pm,2008-06-15,2026-06-15\n10:30pm,6am,2008-06-16,2026-06-15\n" };
  const formulas = ["shift = start to end", "age = date - born", "adult = age >= 18 years"];
  const { stdout } = await run(["--csv", "t.csv", ...formulas.flatMap((formula) => ["--add", formula])], { files });
  expect(stdout).toMatch(/,8,6574,true\n.*,7.5,6573,false\n$/);
  expect((await run("", { input: "2026-06-15 - 2008-06-15\ntotal >= 18 years\n" })).stdout).toBe("6574 d\ntrue\n");
});
