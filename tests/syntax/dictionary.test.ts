// No English word is a unit by accident.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Calculator } from "../../src";
import { refillBudget } from "../../src/numbers/work";
import { createRegistry } from "../../src/rules/load";
import { attempt, CcalError } from "../../src/support/errors";

const DICTIONARY = "/usr/share/dict/american-english";

/** Prefixed units that people write, in any case. */
const IN_USE = `
  centigram centigrams centigramme centigrammes centiliter centiliters gigabit gigabits gigahertz kilohertz kilowatt
  kilowatts megahertz microsecond microseconds nanosecond nanoseconds terabit terabits
  cl ghz gpa khz kw ma mci mhz nc nh uh us ut uv`;

/** In just this case. */
const ALLOWED = {
  "prefixed symbols that people write": "ag al am as cs dam fl fm hg ks MN pg Pg pl pm YB",
  "abbreviations, not words, that are an SI prefix and a symbol to the letter":
    "EA EC Em ES Es ET GS Gs hs MC PL Pl Pm QA RA RB Rb rm Rm RN RS Rs rs RV TA TC TL Tl Tm TN TS Ts TV Yb ZN",
  "the exalumen, to the letter: SI lets every unit take every prefix": "Elm",
};

const wordsOf = (text) => text.trim().split(/\s+/);
const casesOf = (word) => [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)];

test("a word is a unit only if a rule lists it, or this test does", ({ skip }) => {
  skip(!process.env.CI && !existsSync(DICTIONARY), "no dictionary: install Debian's wamerican");
  const units = createRegistry();
  const listed = units.rules.flatMap(({ rows, spellings = {} }) => [
    ...rows.flatMap(({ names, sharedNames = [] }) => [...names, ...sharedNames]),
    ...Object.keys(spellings).filter((name) => spellings[name].usual),
  ]);
  const meant = new Set([...listed.map((name) => name.toLowerCase()), ...wordsOf(IN_USE)]);
  const words = new Set(wordsOf(readFileSync(DICTIONARY, "utf8").toLowerCase()).filter((word) => !word.includes("'")));
  expect(words.size).toBeGreaterThan(50_000);

  // The registry sifts the words, as evaluating them all would work out a suggestion for each.
  const isKnown = (word) => {
    refillBudget();
    return units.knows(word);
  };
  const givesUnit = (text) => {
    const result = attempt(() => new Calculator().evaluate(text));
    return !(result instanceof CcalError) && result.unit !== null;
  };
  const found = [...words]
    .filter((word) => !meant.has(word))
    .flatMap(casesOf)
    .filter((word) => isKnown(word) && [`5 ${word}`, word].some(givesUnit));
  expect(found.sort()).toEqual(Object.values(ALLOWED).flatMap(wordsOf).sort());
});
