import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { JsonDocument, ROOT } from "../../src/rules/read/json";

const read = (text) => new JsonDocument("r.json", text);

test("a text is sound just if jsonc-parser finds it so, and has the same value", () => {
  const scraps = ["", ",", '"', "\\", "/*", "*/", "/**/", "//", "\n", "\r", "\t", "-", ".", "e", "0", "]", "}", ":"];
  const sound = '{"alpha": [1.5e-3, -20, true, null,], // one\r\n"bb\\u0041\\n": {"c": "d\\"", /* two */},}';
  const edits = fc.array(fc.tuple(fc.nat(sound.length), fc.constantFrom(...scraps), fc.nat(2)), { maxLength: 2 });
  const agrees = (changes) => {
    const text = changes.reduce((text, [at, scrap, cut]) => text.slice(0, at) + scrap + text.slice(at + cut), sound);
    const errors = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    const document = read(text);
    expect(document.faults.length > 0).toBe(errors.length > 0);
    if (errors.length === 0) expect(document.valueAt(ROOT, 9)).toEqual(value);
  };
  fc.assert(fc.property(edits, agrees), { numRuns: 3000, seed: 1 });
});

test("every kind of line end counts once, in comments too", () => {
  expect(read("[1,\n2,\r\n3,\r/* \r\n\n */ // x\r\n4 5]").faults).toMatchObject([{ line: 7 }]);
});
