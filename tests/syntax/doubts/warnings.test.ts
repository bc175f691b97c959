// Warnings from end to end. The prompt, the server and the page have theirs beside their other tests.
import { describe, expect, test } from "vitest";
import { Calculator, convert, evaluate } from "../../../src";
import { run, runLine } from "../../support/command";
import { errorOf } from "../../support/engine";

const warningsIn = (stderr) => stderr.match(/^Warning: .*/gm) ?? [];
const like = (pattern) => expect.stringMatching(pattern);

describe.concurrent.each([
  ["ccal", "1 / 50 Hz", /^0.02 Hz\n$/, /\(50 Hz\)/],
  ["converter", "2 ML L", /= 2000000\.0+ L\n$/, /mL/],
  ["converter", "2 ML --all", /L +: 2000000\.0+\n/, /mL/],
  ["ccal", "-m geometry square area 3Mm", /\b9 Mm\^2\n$/, /mm/],
  ["ccal", "-m geometry cube volume 1Mm to km^3", /\b1000000000 km\^3\n$/, /mm/],
])("%s %s", (bin, words, answer, rival) => {
  test("answers, and warns once on stderr", async () => {
    const { stdout, stderr, status } = await run(words, { bin });
    expect([stdout, warningsIn(stderr), status]).toEqual([like(answer), [like(rival)], 0]);
  });

  test("is an error with --strict", async () => {
    const { stdout, stderr, status } = await run(`--strict ${words}`, { bin });
    expect([stdout, stderr, stderr, status]).toEqual(["", like(/^Error: /), like(rival), 1]);
  });

  test("is ambiguous with --strict --json", async () => {
    const { stdout, status } = await run(`--strict --json ${words}`, { bin });
    expect([JSON.parse(stdout).error.code, status]).toEqual(["ambiguous", 1]);
  });

  test("has the warning in its JSON instead", async () => {
    const { stdout, stderr, status } = await run(`--json ${words}`, { bin });
    const warning = { message: like(rival), start: expect.any(Number), end: expect.any(Number) };
    expect([JSON.parse(stdout.split("\n")[0]).warnings, stderr, status]).toEqual([[warning], "", 0]);
  });
});

describe.concurrent("the command", () => {
  test("places a warning in the text", async () => {
    const { warnings } = JSON.parse((await run("--json 1 L + 250 ML")).stdout);
    expect(warnings).toMatchObject([{ start: 10, end: 12 }]);
  });

  test.each([
    ["ccal 1 / 50 Hz to ms", /^20 ms\n$/],
    ["converter 1-1/2 in mm", /^1.5000 in = 38.100000 mm\n$/],
    ["converter 300 k c", /^300.0000 K = 26.850000 C\n$/],
    ["converter 100 c f", /^100.0000 C = 212.000000 F\n$/],
    ["ccal -m geometry cylinder volume 10cm 30cm to L", /\b9\.42477796\d* L\n$/],
    ["ccal -m geometry rectangle area 3ft 6ft to sq yd", /\b2 yd\^2\n$/],
  ])("%s is clear, even to --strict", async (line, answer) => {
    expect(await runLine(line.replace(" ", " --strict "))).toEqual({ stdout: like(answer), stderr: "", status: 0 });
    expect(JSON.parse((await runLine(line.replace(" ", " --json "))).stdout)).not.toHaveProperty("warnings");
  });

  test("holds a shape's result, not its sides, to the target", async () => {
    expect(await run("-m geometry box volume 1m 1m 1m to cm")).toEqual({
      stdout: "",
      stderr: like(/^Error: .*volume/),
      status: 1,
    });
  });
});

describe.concurrent("a stream", () => {
  const input = "1 + 1\n1 / 50 Hz\n1 / 50 Hz\n2 ML\n3 ML + 1 ML\n";

  test("says each distinct warning once, with its first line", async () => {
    const { stdout, stderr, status } = await run("", { input });
    expect([stdout, status]).toEqual(["2\n0.02 Hz\n0.02 Hz\n2 ML\n4 ML\n", 0]);
    expect(warningsIn(stderr)).toEqual([like(/\(50 Hz\).*line 2\b/), like(/mL.*line 4\b/)]);
  });

  test("in JSON has the warning with every line", async () => {
    const { stdout, stderr } = await run("--json", { input });
    const lines = stdout.trim().split("\n");
    expect([lines.map((line) => "warnings" in JSON.parse(line)), stderr]).toEqual([
      [false, true, true, true, true],
      "",
    ]);
  });

  test("fails with --strict", async () => {
    const { stdout, stderr, status } = await run("--strict", { input });
    expect([stdout.trim(), stderr, status]).toEqual(["2", like(/^Error: .*line 2\b/), 1]);
  });

  test("of the converter warns once", async () => {
    const { stderr, status } = await run("- L", { bin: "converter", input: "1 L\n2 ML\n3 ML\n" });
    expect([warningsIn(stderr), status]).toEqual([[like(/mL.*line 2\b/)], 0]);
  });
});

describe.concurrent("a table", () => {
  const files = { "cells.csv": "id,size\na,1\nb,2 ML\nc,3 ML\n", "plain.csv": "id,size\na,1\nb,2\n" };
  const table = (words) => run(`--column size --csv ${words}`, { bin: "converter", files });

  test("says a cell's warning once, with its first line", async () => {
    const { stdout, stderr, status } = await table("cells.csv L m^3");
    expect([stdout, status]).toEqual([like(/b,2 ML,2000\b.*\nc,3 ML,3000\b/), 0]);
    expect(warningsIn(stderr)).toEqual([like(/mL.*row 3\b/)]);
  });

  test("says a warning about the column's unit once", async () => {
    const { stderr, status } = await table("plain.csv ML L");
    expect([warningsIn(stderr), status]).toEqual([[like(/mL/)], 0]);
  });

  test.each(["cells.csv L m^3", "plain.csv ML L"])("%s fails with --strict", async (words) => {
    const { stdout, stderr, status } = await table(`${words} --strict`);
    expect([stderr, status]).toEqual([like(/^Error: .*mL/s), 1]);
    expect(stdout).not.toContain("2000");
  });
});

describe("the library", () => {
  test("has warnings only where there are any", () => {
    expect(evaluate("250 ML").warnings).toEqual([{ message: like(/mL/), start: 4, end: 6 }]);
    expect(convert(2, "ML", "L")).toMatchObject({ value: "2000000", warnings: [{ message: like(/mL/) }] });
    for (const result of [evaluate("250 mL"), convert(2, "mL", "L")]) expect(result).not.toHaveProperty("warnings");
  });

  test("warns each time, and not of an earlier text", () => {
    const calculator = new Calculator();
    const counts = ["2 ML", "2 ML", "ans * 2"].map((text) => calculator.evaluate(text).warnings?.length);
    expect(counts).toEqual([1, 1, undefined]);
  });

  test("with strict throws, and assigns nothing", () => {
    const calculator = new Calculator({ strict: true });
    calculator.evaluate("size = 1");
    expect(errorOf(() => calculator.evaluate("size = 2 ML")).code).toBe("ambiguous");
    expect(errorOf(() => calculator.convert(2, "ML", "L")).code).toBe("ambiguous");
    expect(calculator.evaluate("size").text).toBe("1");
  });
});
