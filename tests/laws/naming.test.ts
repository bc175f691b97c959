// Naming a part changes nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { isError, printed, value } from "./inputs";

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

test("a function's parameter and an element of a list are the value itself", () => {
  fc.assert(
    fc.property(value, (x) => {
      const whole = printed(`(${x}) * 2`);
      expect(printed(`twofold(it) = it * 2; twofold(${x})`)).toBe(whole);
      if (!x.startsWith("[")) expect(printed(`items = [${x},]; items[1] * 2`)).toBe(whole);
    }),
  );
});
