import { describe, expect, test } from "vitest";
import { run } from "../../support/command";
import { tableOf } from "../../support/table";

const first = (table, words) => tableOf(`${table}\n`, words, { column: ["1"] });

describe("a heading that speaks of a difference", () => {
  test.each([
    ["ΔT (°C)", "°F", "9"],
    ["delta T (°C)", "°F", "9"],
    ["temp rise (°C)", "K", "5"],
    ["temp_change_c", "°F", "9"],
    ["deltaT\n°C", "°F", "9"],
    ["dT (K)", "°F", "9"],
    ["dp (barg)", "kPa", "500"],
    ["pressure drop (bar)", "kPag", "500"],
  ])("%j to %s warns, and its way out works", (heading, to, expected) => {
    const [, units] = /seems to hold differences.*give the units as: (.*)/.exec(
      first(`${heading}\n5`, to).warnings.join("\n"),
    );
    expect(first(`${heading}\n5`, units)).toMatchObject({ cells: [expected], warnings: [] });
  });

  test("over cells with units", () => {
    expect(first("rise\n5 °C", "°F").warnings).toEqual([expect.stringMatching(/write deltaC in the table/)]);
    expect(first("rise\n5 deltaC", "°F")).toMatchObject({ cells: ["9"], warnings: [] });
  });

  test.each([
    ["ΔT (°C)\n5", "ΔT (deltaC)\n5", "°F", "9"],
    ["rise\n5 °C", "rise\n5 (deltaC)", "°F", "9"],
    ["dp (barg)\n5", "dp (bar)\n5", "kPa", "500"],
  ])("%j in a formula", (table, mended, to, expected) => {
    const added = (text) => tableOf(`${text}\n`, "", { add: [`x = col1 to ${to}`] });
    expect(added(table).warnings).toEqual([expect.stringContaining(`in the table as ${/\(.*\)/.exec(mended)}`)]);
    expect(added(mended)).toMatchObject({ cells: [expected], warnings: [] });
  });

  test.each([
    ["sunrise temp (°C)", "°F", "41"],
    ["DP (°C)", "°F", "41"],
    ["drop point (°C)", "°F", "41"],
    ["ΔT (Δ°C)", "°F", "9"],
    ["dp (barg)", "kPag", "500"],
    ["rise (m)", "cm", "500"],
  ])("%s to %s is silent", (heading, to, expected) => {
    expect(first(`${heading}\n5`, to)).toMatchObject({ cells: [expected], warnings: [] });
  });
});

describe("the units of several columns", () => {
  const input = "a (km),b (km)\n1,2\n";

  test.each([
    "--column 1 m --column 2 m",
    "--column 1 ft --column 2 m",
    "ft --column 1 m --column 2",
    "--column 1 m --column 2 -- m",
  ])("%s is refused", async (args) => {
    const { stdout, stderr } = await run(`--csv - ${args}`, { input });
    expect([stdout, stderr]).toEqual(["", expect.stringContaining("give the unit once: --column 1 --column 2 m;")]);
  });

  test.each([
    "--column 1 --column 2 m",
    "km m --column a --column b",
    "--column a km m --column b",
    "km --column a --column b m",
  ])("%s converts both", async (args) => {
    expect((await run(`--csv - --replace ${args}`, { input })).stdout).toBe("a (m),b (m)\n1000,2000\n");
  });
});

test.each([
  ["t (°C)\n20 ± 0.5", "°F", "68.00 +/- 0.90"],
  ["Mean air temp (°C)\n20 +/- 0.5", "°F", "68.00 +/- 0.90"],
  ["height\n5 ft 9 in", "in", "69"],
  ["d (ft)\n1 1/2", "in", "18"],
  ["a unit b unit\n5 ft 9 in", "ft in", "60"],
  ["d(ft) n\n2 3", "in", "24"],
])("blanks in %j part cells only where they are not of one value", (table, words, expected) => {
  expect(first(table, words)).toMatchObject({ cells: [expected], warnings: [], failed: [] });
});

test("a gauge's column that is read as a plain pressure warns, unless it holds differences", () => {
  expect(first("p (barg)\n5", "bar kPa").warnings).toEqual([expect.stringMatching(/says 'barg'/)]);
});
