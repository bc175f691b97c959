// What is printed reads back as the same value.
import fc from "fast-check";
import { expect, test } from "vitest";
import { complex, interval, isError, matrix, printed, real, unit, value, written } from "./inputs";

test("printing what was printed changes nothing", () => {
  fc.assert(
    fc.property(value, (text) => {
      const shown = printed(text);
      expect(isError(shown)).toBe(false);
      expect(printed(shown)).toBe(shown);
    }),
  );
});

const exact = fc.oneof(real, complex, interval);
const inUnit = fc.oneof(
  exact,
  written([exact, unit], (amount, name) => `(${amount}) ${name}`),
);

test.each([
  ["", {}],
  ["", { group: true }],
  ["", { digits: 6 }],
  [" to sci", {}],
  [" to eng", {}],
  [" to fraction", {}],
])("an exact value%s, with %j, equals what it prints", (notation, options) => {
  fc.assert(
    fc.property(inUnit, (text) => {
      const shown = printed(`(${text})${notation}`, options);
      // Commas between thousands would part an interval's ends.
      fc.pre(!(options.group && shown.includes("interval")));
      expect(printed(`(${shown}) == (${text})`), shown).toBe("true");
    }),
    { numRuns: 150 },
  );
});

test("a matrix prints in a form that multiplies as it does", () => {
  fc.assert(
    fc.property(matrix, (text) => {
      const shown = printed(text);
      expect(printed(`${shown} * transpose(${shown})`)).toBe(printed(`a = ${text}; a * transpose(a)`));
    }),
  );
});
