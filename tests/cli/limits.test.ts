// Each limit of the manual, just under and just over, with the heap capped at 256 MB.
import { expect, test } from "vitest";
import { run } from "../support/command";

const nested = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`;
const calls = (depth) =>
  `f1(n) = n; ${Array.from({ length: depth - 1 }, (_, at) => `f${at + 2}(n) = f${at + 1}(n); `).join("")}f${depth}(1)`;
const doubling = (depth) =>
  `f0(n) = n; ${Array.from({ length: depth }, (_, at) => `f${at + 1}(n) = f${at}(n) + f${at}(n); `).join("")}f${depth}(1)`;
const lines = (input, args = "") => ({ args, input: `${input}\n` });
const table = (cell) => ({ args: "-m converter --csv - --column a m cm", input: `a,b\n1,${cell}\n` });

function ruleFile(bytes) {
  const rows = Array.from({ length: 100_000 }, (_, at) => ({
    name: `unit_${at},units_${at},alias_of_${at}`,
    to: { m: at + 1 },
  }));
  const text = JSON.stringify({ many: rows });
  return { args: "--rules big.json 1 unit_99999 to km", files: { "big.json": text.padEnd(bytes) } };
}

function definitions(depth) {
  const rows = Array.from({ length: depth }, (_, at) => ({
    name: `link_${at}`,
    to: { [at + 1 < depth ? `(link_${at + 1})` : "m"]: 1 },
  }));
  return { args: "--rules deep.json 1 link_0 to m", files: { "deep.json": JSON.stringify({ deep: rows }) } };
}

test.each([
  ["a line", () => lines(`${"1+".repeat(499_999)}11`), "500010", () => lines(`${"1+".repeat(500_000)}1`)],
  ["a line of products", () => lines(`${"1x".repeat(499_999)}11`), "11", () => lines("1".repeat(5_000_000))],
  ["brackets", () => lines(nested(500)), "1", () => lines(nested(501))],
  [
    "calls in calls",
    () => lines(`${"abs(".repeat(500)}1${")".repeat(500)}`),
    "1",
    () => lines(`${"abs(".repeat(501)}1${")".repeat(501)}`),
  ],
  ["signs", () => lines(`${"-".repeat(500)}1`), "1", () => lines(`${"-".repeat(501)}1`)],
  ["powers", () => lines(`${"1^".repeat(500)}1`), "1", () => lines(`${"1^".repeat(501)}1`)],
  ["depth of calls", () => lines(calls(500)), "1", () => lines(calls(501))],
  ["a written number", () => lines("9".repeat(100_000)), "9.999999999999999e+99999", () => lines("9".repeat(100_001))],
  ["a power", () => lines("10^99999"), "1e+99999", () => lines("10^100000")],
  ["a small number", () => lines("1e-100000"), "1e-100000", () => lines("1e-100001")],
  ["a factorial", () => lines("25205! / 25204!"), "25205", () => lines("25206!")],
  [
    "exact digits",
    () => lines("1/3", "--digits 100000"),
    `0.${"3".repeat(100_000)}`,
    () => lines("1/3", "--digits 100001"),
  ],
  [
    "other digits",
    () => lines("sqrt(2)^2", "--precision 500"),
    `2.${"0".repeat(500)}`,
    () => lines("sqrt(2)", "--precision 501"),
  ],
  ["work", () => lines(doubling(16)), "65536", () => lines(doubling(60))],
  [
    "work with uncertainties",
    () => lines(`${doubling(2).replace("= n;", "= n +/- 1;")}; uncertainty(ans)`),
    "2",
    () => lines(doubling(60).replace("= n;", "= n +/- 1;")),
  ],
  [
    "lines in a total",
    () => lines(`${"a = 1\n".repeat(10_000)}total`),
    "10000",
    () => lines(`${"a = 1\n".repeat(10_001)}total`),
  ],
  ["elements", () => lines("sum(1..100000)"), "5000050000", () => lines("sum(1..100001)")],
  ["a date", () => lines("9999-12-30 + 1 day"), "9999-12-31", () => lines("9999-12-31 + 1 day")],
  ["a name", () => lines(`${"a".repeat(200)} = 2; ${"a".repeat(200)}`), "2", () => lines("a".repeat(201))],
  ["a unit's exponent", () => lines("1 m^1000000"), "1 m^1000000", () => lines("1 m^1000001")],
  [
    "a row",
    () => table("x".repeat(999_998)),
    `a,b,a (cm)\n1,${"x".repeat(999_998)},100`,
    () => table("x".repeat(999_999)),
  ],
  ["a rule file", () => ruleFile(10 * 1024 * 1024), "100 km", () => ruleFile(10 * 1024 * 1024 + 1)],
  ["definitions", () => definitions(100), "1 m", () => definitions(101)],
])("%s", async (_, under, output, over) => {
  const capped = ({ args, ...options }) => run(args, { ...options, nodeArgs: ["--max-old-space-size=256"] });
  const [within, beyond] = await Promise.all([capped(under()), capped(over())]);
  expect(within.stderr).toBe("");
  expect(within.stdout === `${output}\n`, within.stdout.slice(0, 100)).toBe(true);
  expect(beyond).toMatchObject({ stderr: expect.stringMatching(/^Error: .*limit/), status: 1 });
});

test("the lines after an overlong one are still answered", async () => {
  expect((await run("", { input: `${"1".repeat(9_000_000)}\n1+1\n` })).stdout).toBe("\n2\n");
});

test("a sum of 50,000 unlike fractions is exact", async () => {
  const terms = Array.from({ length: 50_000 }, (_, at) => `1/${at + 1}`);
  // ln(n) + Euler's constant + 1/(2n) - 1/(12n^2)
  expect((await run("", { input: terms.join("+") })).stdout).toBe("11.39700394927848\n");
});

test("a sum of 50,000 roots does not overflow the stack", async () => {
  expect((await run("", { input: `${"sqrt(2)+".repeat(49_999)}sqrt(2)` })).stdout).toBe("70710.67811865475\n");
});

test("a stream of large values keeps few of them for a total", async () => {
  const input = `${"big = (1..100000) / 7\n".repeat(40)}total\n`;
  const { stderr } = await run("", { input, nodeArgs: ["--max-old-space-size=128"] });
  expect(stderr).toMatch(/^Error: total has too much above it/);
});

test("a list of long numbers that would fill the heap is refused", async () => {
  const { stderr, status } = await run(["-q", "count((1..100000) + 10^10000)"], {
    nodeArgs: ["--max-old-space-size=256"],
  });
  expect([status, stderr.split("\n")[0]]).toEqual([
    1,
    "Error: this takes more memory than the limit for one expression",
  ]);
});

test("a total of 10,000 uncertain values adds their variances", async () => {
  const { stdout } = await run("", { input: `${"1 +/- 0.1\n".repeat(10_000)}total\n` });
  expect(stdout.split("\n").at(-2)).toBe("10000 +/- 10");
});
