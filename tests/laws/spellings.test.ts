// Spellings that mean the same give the same.
import fc from "fast-check";
import { expect, test } from "vitest";
import { clock, day, isError, offset, printed, span, twoDigits } from "./inputs";

const count = (max) => fc.integer({ min: 0, max });

test("leading zeros never matter", () => {
  const forms = [
    (a, b) => `${a} + ${b}`,
    (a, b) => `${a}.5 m + ${b} cm`,
    (a, b) => `${a} ft ${b} in to cm`,
    (a, b) => `${a} 1/2 in + ${b} in`,
    (a, b) => `${a}:30 + ${b}:15`,
    (a, b) => `${a}:${twoDigits(b)}:30 to s`,
    (a, b) => `2026-12-20 ${a}:30 UTC + ${b} h`,
    (a, b) => `max(${a}, ${b})`,
  ];
  fc.assert(
    fc.property(fc.constantFrom(...forms), count(9), count(9), (form, a, b) => {
      const plain = printed(form(a, b));
      expect(isError(plain)).toBe(false);
      expect(printed(form(twoDigits(a), twoDigits(b)))).toBe(plain);
    }),
  );
});

test("a span of hours and minutes is as long as its parts", () => {
  fc.assert(
    fc.property(span, (text) => {
      const [hours, minutes] = text.split(":").map(Number);
      expect(printed(`${text}:00 to min`)).toBe(`${60 * hours + minutes} min`);
    }),
  );
});

test("an offset is the same with or without spaces, colon and UTC", () => {
  fc.assert(
    fc.property(day, clock, offset, (date, time, ahead) => {
      const wanted = `${Date.parse(`${date}T${time}:00${ahead}`) / 1000}`;
      const tails = [ahead, ` ${ahead}`, ` ${ahead.replace(":", "")}`, ` UTC${ahead}`, ` UTC ${ahead}`, ` GMT${ahead}`];
      for (const tail of tails)
        for (const start of [`${date}T${time}:00`, `${date} ${time}`])
          expect(printed(`${start}${tail} to unix`), start + tail).toBe(wanted);
    }),
    { numRuns: 60 },
  );
});

test("a degree sign, or its word, joins the scale after it", () => {
  const scales = fc.constantFrom(["C", "F"], ["F", "K"], ["K", "C"], ["dH", "mmol/L"], ["proof", "percent_abv"]);
  fc.assert(
    fc.property(count(99), scales, fc.constantFrom("°", " °", "° ", " degrees "), (size, [scale, target], sign) => {
      const plain = printed(`${size} ${scale} to ${target}`);
      expect(isError(plain)).toBe(false);
      expect(printed(`${size}${sign}${scale} to ${target}`)).toBe(plain);
    }),
  );
});
