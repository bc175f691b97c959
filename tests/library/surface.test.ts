import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Fuzzer } from "../../scripts/fuzz/fuzzer";
import * as ccal from "../../src";
import { root } from "../support/command";
import { errorOf } from "../support/engine";

const { Calculator, CcalError, convert, evaluate, findUnit, listUnits } = ccal;

test("the surface is just this, and the build of it needs nothing from Node.js", () => {
  expect(Object.keys(ccal).sort()).toEqual([
    "Calculator",
    "CcalError",
    "compile",
    "convert",
    "createConverter",
    "evaluate",
    "evaluateSheet",
    "findUnit",
    "listUnits",
  ]);
  expect(readFileSync(join(root, "dist", "index.mjs"), "utf8")).not.toMatch(/^import |\brequire\(|["']node:/m);
});

test("a result is plain data, with a number on request", () => {
  const result = evaluate("1/3 m");
  expect({ ...result }).toEqual({ text: "0.3333333333333333 m", value: "0.3333333333333333", unit: "m", exact: false });
  expect([result.toNumber(), evaluate("sqrt(2)").toNumber(), evaluate("2/3", { precision: 1 }).toNumber()]).toEqual([
    1 / 3,
    Math.SQRT2,
    2 / 3,
  ]);
});

test.each([
  [
    "-1.5e-9 um^2/s",
    "−1.5 × 10⁻⁹ µm²/s",
    "−1.5 × 10<sup>−9</sup> µm<sup>2</sup>/s",
    "-1.5 \\times 10^{-9}\\,\\mathrm{\\mu{}m}^{2}/\\mathrm{s}",
  ],
  ["5 kohm", "5 kΩ", "5 kΩ", "5\\,\\mathrm{k\\Omega{}}"],
  ["0.375 to fraction", "3/8", "3/8", "\\frac{3}{8}"],
  ["0.5 to %", "50%", "50%", "50\\%"],
  ["2 gal_uk", "2 gal_uk", "2 gal_uk", "2\\,\\mathrm{gal\\_uk}"],
])("%s is typeset", (input, ...wanted) => {
  expect(["unicode", "html", "latex"].map((format) => evaluate(input).render(format))).toEqual(wanted);
});

test("a unit's name cannot become markup", () => {
  const rules = [{ mine: [{ name: "<b>,bold", to: { m: 1 } }] }];
  expect(evaluate("2 bold", { rules }).render("html")).toBe("2 &#60;b&#62;");
});

test("convert takes numbers, big integers and expressions", () => {
  expect(
    [
      convert(1e-7, "m", "nm"),
      convert(2n ** 70n, "B", "ZiB"),
      convert("3/8", "in", "mm"),
      convert(2.5, "m", "cm", { decimalComma: true }),
    ].map(String),
  ).toEqual(["100 nm", "1 ZiB", "9.525 mm", "250 cm"]);
});

test("each Calculator has its own variables, and an error keeps them", () => {
  const calculator = new Calculator();
  expect(calculator.evaluate("f(n) = 2 * n")).toBeUndefined();
  calculator.evaluate("size = 4");
  errorOf(() => calculator.evaluate("size = 1/0"));
  expect(calculator.evaluate("f(size)").text).toBe("8");
  expect(errorOf(() => new Calculator().evaluate("size")).code).toBe("unknown-name");
});

test("units can be looked up and listed", () => {
  expect([findUnit("Feet"), findUnit("km/h"), findUnit("nope")]).toMatchObject([
    { name: "ft", kind: "length" },
    { name: "km/h", kind: "speed" },
    undefined,
  ]);
  expect(findUnit("ft")).toMatchObject({ longName: "foot", aliases: expect.arrayContaining(["foot", "feet"]) });
  expect(findUnit("km")).toMatchObject({ longName: "kilometer" });
  expect(listUnits("weight")).toContainEqual({ ...findUnit("lb"), name: "lb", kind: "mass", longName: "pound" });
  expect(listUnits().filter(({ longName }) => !longName)).toEqual([]);
});

test.each([
  () => evaluate(5),
  () => evaluate(""),
  () => evaluate("1", { precision: -1 }),
  () => evaluate("1", { rules: [{}] }),
  () => evaluate("1").render("pdf"),
  () => evaluate("1e400").toNumber(),
  () => convert(Number.NaN, "m", "ft"),
  () => convert(1, "m", ""),
  () => convert(1, "m", "ans"),
  () => listUnits("nope"),
])("misuse %# is a CcalError", (action) => expect(errorOf(action).code).not.toBe("internal"));

test("arbitrary text yields a result or a ccal error, and nothing else", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string(),
    fc.string({ unit: fc.constantFrom(..."0123456789.,+-*/^()!%xpe m") }),
  );
  fc.assert(
    fc.property(text, (input) => {
      try {
        return typeof evaluate(input).text === "string";
      } catch (error) {
        return error instanceof CcalError && error.code !== "internal";
      }
    }),
    { numRuns: 3000 },
  );
});

test("mutated inputs of each kind find no fault", () => {
  const fuzzer = new Fuzzer(1);
  expect(Array.from({ length: 6000 }, () => fuzzer.next()).filter(({ fault }) => fault)).toEqual([]);
});
