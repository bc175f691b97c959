// Naming a part changes nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { isError, price, printed, value } from "./inputs";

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
