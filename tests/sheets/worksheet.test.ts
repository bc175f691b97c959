import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { Scope } from "../../src/evaluate/scope";
import { Session } from "../../src/evaluate/session";
import { completionsOf } from "../../src/help/completion";
import { describe as help } from "../../src/help/describe";
import { OPERATORS, TOPICS } from "../../src/help/guide";
import { createRegistry } from "../../src/rules/load";
import { Worksheet } from "../../src/sheets/worksheet";
import { attempt } from "../../src/support/errors";
import { refuses } from "../support/engine";

const units = createRegistry();

/** `|` parts the lines. */
function worked(text) {
  const sheet = new Worksheet(new Session(new Scope(units), {}));
  return {
    sheet,
    last: text
      .split("|")
      .map((line) => attempt(() => sheet.run(line)))
      .at(-1),
  };
}

test.each([
  ["2 + 3|* 2", "10"],
  ["2 + 3|x2|/ 4|^2", "6.25"],
  ["1 km|to m", "1000 m"],
  ["7|m = 3|* 2", "6"],
  ["x = 4|x * 2", "8"],
  ["5|x = 4", "4"],
  ["5|-2", "-2"],
  ["10|20|total", "30"],
  ["99||10|# note|20|total", "30"],
  ["10|20|total|5|total", "35"],
  ["10|20|total|* 2|total", "30"],
  ["10|* 2|5|total", "25"],
  ["rent = $900|food = $250.50|total", "1150.50"],
  ["1 m|50 cm|total to mm", "1500 mm"],
  ["10|20|tax = 10% of total|total + tax", "33"],
  ["10|20|total = total + 1|total", "31"],
  ["1 m|2 kg|total = 5|total", "5"],
  ["total(a, b) = a + b|total(1, 2)", "3"],
  ["share(n) = n / total|total = 8|share(2)", "0.25"],
  ["twice(total) = 2 * total; twice(4)", "8"],
  ["total = 2; 3 * total", "6"],
  ["1:30|0:45|total", "2:15"],
])("%s gives %s", (text, answer) => {
  const { last } = worked(text);
  expect([last.answer?.text ?? last.message, last.remarks.warnings]).toEqual([answer, []]);
});

test.each(["rate = 12|rate * 3|total", "a = 2|b = 3 * a|total", "2|ans * 3|total"])("%s warns", (text) => {
  expect(worked(text).last.remarks.warnings).toMatchObject([
    { message: expect.stringMatching(/^total counts/), start: 0, end: 5 },
  ]);
});

test.each([
  ["1 m|2 kg|total", /no total: .*length.*mass|no total: .*mass.*length/, "total"],
  ["1|nope|total", /above has failed/, "total"],
  ["total", /no lines above/, "total"],
  ["1|5 total", /unknown/, "total"],
  ["1 m|to kg", /cannot convert/, "kg"],
  ["* 2", /Invalid/, "*"],
  [`${"1|".repeat(10_001)}total`, /limit/, "total"],
])("refusal %#", (text, message, place) => {
  const { last } = worked(text);
  expect([last.message, last.input.slice(last.span.start, last.span.end)]).toEqual([
    expect.stringMatching(message),
    place,
  ]);
});

test.each([
  ["5 kg to p", "pound", "pint"],
  ["5 kg to ", "lb", "m"],
  ["to f", "feet", "floor"],
  ["255 to h", "hex", "hour"],
  ["2 + s", "side", "to"],
])("%j is completed to %s and not %s", (line, wanted, unwanted) => {
  const names = completionsOf(line, worked("side = 3 m").sheet);
  expect([names.includes(wanted), names.includes(unwanted)]).toEqual([true, false]);
});

describe("help", () => {
  test.each([...OPERATORS, ...TOPICS].flatMap(({ examples }) => examples))(
    "its example %s needs no warning",
    (example) => {
      expect(evaluate(example).warnings).toBeUndefined();
    },
  );

  test.each([
    ["//", /17 \/\/ 5 = 3/],
    ["length", /a rule of units/],
    ["dates", /= 5 d/],
    ["operators", /^choose +the number/m],
  ])("knows %s", (name, pattern) => expect(help(name, worked("").sheet.session).join("\n")).toMatch(pattern));
});

describe("plot", () => {
  test("puts each point in its place, and the units on the axes", () => {
    const lines = evaluate("plot([0, 1, 2] s, [1 m, 12 m, 100 cm])").text.split("\n");
    expect([lines[0], lines[1], lines[12], lines.at(-1)]).toEqual([
      " m",
      `12 |${" ".repeat(30)}*`,
      ` 1 |*${" ".repeat(58)}*`,
      `    0${" ".repeat(58)}2 s`,
    ]);
  });

  refuses(`
    plot(5) => mismatch needs a list
    plot([1, 2], [1, 2, 3]) => mismatch one length
    plot([1 m, 2 kg]) => mismatch one kind
    plot([1, 2i]) => mismatch real
    plot([1, 2]) + 1 => mismatch chart
  `);
});
