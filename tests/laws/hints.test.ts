// Advice that shows a corrected input works when it is followed.
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../../src";
import { errorOf } from "../support/engine";
import { CLOCK, day, isError, printed } from "./inputs";

const count = fc.integer({ min: 2, max: 9 });

const DOUBTED = [
  (a, b) => `${a}0 % -${b}`,
  (a, b) => `${a}.5 x 10-${b}`,
  (a, b) => `${a} lb-${b} oz`,
  (a, b) => `0${a}:00-1${b}:00`,
  (a, b) => `${a} +- 0.0${b}`,
  (a, b) => `${a}.81(${b})`,
  (a) => `${a}.1(6)`,
  (a, b) => `100 * cos(${a}${b})`,
  (a, b) => `0x${a}0 ^ 0x0${b}`,
  (a, b) => `${a}m * ${b}%`,
  (a, b) => `max(${a} -${b})`,
  (a, b) => `${a}j * ${b}`,
  (a, b) => `${a} / ${b}0 Hz`,
  (a, b) => `${a}0 J/kg*K * ${b}`,
  (a, b, date) => `${date} 0${a}:00-1${Math.min(b + 1, 8)}:00`,
  (a, b, date) => `${date} 0${a}:00 +${b}:00`,
];

test("both spellings that a warning offers work, say nothing more, and the first keeps the answer", () => {
  fc.assert(
    fc.property(fc.constantFrom(...DOUBTED), count, count, day, (form, a, b, date) => {
      const input = form(a, b, date);
      const { text, warnings = [] } = evaluate(input, CLOCK);
      const [, doubted, usual, rival] =
        /^'(.+)' is read as (.+); write that, or (.+)$/.exec(warnings[0]?.message) ?? [];
      expect(doubted, input).toBeDefined();
      const [kept, other] = [usual, rival].map((each) => printed(input.replace(doubted, each), { strict: true }));
      expect(kept, `${input} as ${usual}`).toBe(text);
      expect(isError(other), `${input} as ${rival}`).toBe(false);
    }),
  );
});

test("a name that an error suggests works in place of the slip", () => {
  const names = fc.constantFrom("kilometer", "gallon", "pascal", "minutes", "fahrenheit", "acre", "kilowatt");
  fc.assert(
    fc.property(names, fc.nat(), (name, at) => {
      const input = `5 ${name.slice(0, 2 + (at % 3))}q${name.slice(2 + (at % 3))}`;
      const { hint, span } = errorOf(() => evaluate(input));
      const suggested = /^did you mean (.+)\?$/.exec(hint)[1].split(/, | or /);
      for (const each of suggested) expect(isError(printed(input.slice(0, span.start) + each)), each).toBe(false);
    }),
    { numRuns: 30 },
  );
});

test("the complex spelling that an error offers gives the answer that it names", () => {
  fc.assert(
    fc.property(fc.constantFrom("sqrt", "ln"), count, fc.integer({ min: -30, max: 30 }), (name, digit, power) => {
      const { hint } = errorOf(() => evaluate(`${name}(-${digit}e${power})`));
      const [, answer, input] = /answer, (.+), write (.+) or use/.exec(hint);
      expect(printed(input)).toBe(answer);
    }),
    { numRuns: 50 },
  );
});
