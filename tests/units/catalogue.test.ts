import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileCatalogue } from "../../scripts/compile-catalogue";
import { convert, evaluate, findUnit, listUnits } from "../../src";
import { CONSTANTS } from "../../src/functions/constants";
import { refillBudget } from "../../src/numbers/work";
import { createRegistry } from "../../src/rules/load";
import { attempt } from "../../src/support/errors";
import { isKeyword, NOTATIONS } from "../../src/syntax/tokens/keywords";
import { admits, allPrefixes } from "../../src/units/names/prefixes";
import { sample } from "../support/command";
import { prints } from "../support/engine";

const units = createRegistry();
const rows = units.layers.flatMap(({ rules }) => rules).flatMap((rule) => rule.rows);

test("there are at least 450 units and constants, and every file names its source", () => {
  expect(rows.length).toBeGreaterThanOrEqual(900);
  expect(units.rules.filter(({ source }) => !source)).toEqual([]);
});

test("every name and alias means its own unit, in an expression too", () => {
  for (const { name, names, constant, range, formula } of rows) {
    const count = range && !formula ? range[0] : 2;
    expect(name).toMatch(/^[A-Za-z]\w*$/);
    for (const alias of names) {
      expect(findUnit(alias)?.name, alias).toBe(name);
      expect(evaluate(`${count} ${alias} to ${name}`).text, alias).toBe(`${count} ${name}`);
      expect(isKeyword(alias) && alias !== "in", alias).toBe(false);
      expect(NOTATIONS.has(alias) || CONSTANTS.some((entry) => entry.name === alias), alias).toBe(false);
    }
    if (!constant) expect(evaluate(`${count} ${name}`).text).toBe(`${count} ${name}`);
  }
});

test("a prefix on a name makes that multiple, but for these listed units", () => {
  const shadowed = [];
  for (const row of rows) {
    for (const { symbol, name, base, exponent } of allPrefixes().filter((prefix) => admits(row.prefixes, prefix))) {
      const symbols = [row.symbol ?? row.name, ...(row.symbols ?? [])];
      const words = [...row.names, ...(row.sharedNames ?? [])].filter((alias) => alias.length > 2);
      const spellings = new Set([...symbols.map((short) => symbol + short), ...words.map((word) => name + word)]);
      for (const spelling of [...spellings].filter((text) => !text.includes("°"))) {
        refillBudget();
        const meaning = findUnit(spelling).name;
        expect(findUnit(meaning).name).toBe(meaning);
        const isMultiple =
          findUnit(spelling).kind === findUnit(row.name).kind &&
          evaluate(`1 ${meaning} == ${base}^${exponent} ${row.name}`).text === "true";
        if (!isMultiple) shadowed.push(`${spelling}=${meaning}`);
      }
    }
  }
  expect(shadowed.sort().join(" ")).toBe("PS=PS kb=kB kt=kn");
});

test("two units side by side are their product, but for these phrases", () => {
  const phrases = rows.flatMap(({ names }) => names.filter((name) => /^[a-z]+_[a-z]+$/i.test(name)));
  const changed = phrases.filter((phrase) => {
    const words = phrase.split("_");
    if (!words.every((word) => units.spelledExactly(word))) return false;
    const product = attempt(() => evaluate(`1 ${words.join(" ")} == 1 ${words.join("*")}`).text);
    return product !== "true" && !/two units of one kind/.test(product.message);
  });
  // US units, degrees of temperature, levels, torques (where a pound is a force), and a few set names.
  const meant = /^us_|_us$|deg|^decibel|pound|ounce|lb|oz|^fl_|_point|_lambert|_turn|_g$|^API_|^normal_/;
  expect(changed).toContain("gal_us");
  expect(changed.filter((phrase) => !meant.test(phrase))).toEqual([]);
});

test.each([
  ["min", "time"],
  ["ft", "length"],
  ["Pa", "pressure"],
  ["cd", "luminous intensity"],
  ["nmi", "length"],
  ["PB", "data"],
  ["kilos", "mass"],
  ["pt", "volume"],
])("%s is a unit of %s", (name, kind) => expect(findUnit(name).kind).toBe(kind));

test("every conversion returns to its start", () => {
  const kinds = new Set(listUnits().map(({ kind }) => kind));
  kinds.delete("money");
  const scales = new Set(rows.filter(({ formula, table, range }) => formula || table || range).map(({ name }) => name));
  const values = fc.sample(fc.integer({ min: 1, max: 99_999 }), 2000);
  for (const kind of kinds) {
    // A difference has no way back to a reading, and most values lie off a scale.
    const names = listUnits(kind)
      .map(({ name }) => name)
      .filter((name) => !name.startsWith("delta") && !scales.has(name));
    for (const name of names) {
      const value = values.pop() / 100;
      for (const other of new Set([names[0], names[values.length % names.length]])) {
        const back = evaluate(`${value} (${name}) to ${other} to ${name}`, { digits: 25 });
        expect(Number(back.value), `${name} by way of ${other}`).toBe(value);
      }
    }
  }
});

describe("defining values", () => {
  prints(`
    1 mi to m => 1609.344 m
    1 acre to m^2 => 4046.8564224 m^2
    1 gal to L => 3.785411784 L
    1 bu to L => 35.23907016688 L
    1 ozt to g => 31.1034768 g
    1 lbf to N => 4.4482216152605 N
    1 Btu to J => 1055.05585262 J
    1 hp to W => 745.69987158227022 W
    1 mmHg to Pa => 133.322387415 Pa
    12 month to d => 365.25 d
    1 KB to B => 1000 B
    1 Kb to bit => 1000 bit
    1 mbps to bit/s => 1000000 bit/s
    1 statV to V => 299.792458 V
    R_gas => 8.31446261815324 J/(K*mol)
  `);

  test.each([
    ["mu_0 * epsilon_0 * c^2"],
    ["Z_0 / (mu_0 * c)"],
    ["q_e^2 / (4 pi epsilon_0 * hbar * c) / alpha"],
    ["hbar / (m_e * c * alpha) / a_0"],
    ["2 planck * c * R_inf / hartree"],
    ["alpha^2 * a_0 / r_e"],
    ["planck / (m_e * c) / lambda_C"],
    ["8 pi / 3 * r_e^2 / sigma_e"],
    ["q_e * hbar / (2 m_e) / mu_B"],
    ["q_e * hbar / (2 m_p) / mu_N"],
    ["c_2 / 4.965114231744276 / b_wien"],
  ])("the measured constants agree: %s is 1", (ratio) => {
    expect(evaluate(`${ratio} to 1`).toNumber()).toBeCloseTo(1, 9);
  });

  test("a decimal is the one written", () => {
    expect(convert(0.1, "in", "cm")).toMatchObject({ value: "0.254", exact: true });
  });
});

describe("the build", () => {
  const file = (name, ...list) => ({ file: `${name}.json`, text: JSON.stringify({ [name]: list }) });
  const length = file("length", { name: "m", base: true }, { name: "pt", to: { m: 2 } });
  const faults = (...files) => compileCatalogue(files).faults.map(({ message }) => message);

  test("refuses a name claimed twice, unless that is declared", () => {
    expect(faults(length, file("volume", { name: "pt", to: { "m^3": 1 } }))).toEqual([
      expect.stringMatching(/'pt' is claimed by length/),
    ]);
    expect(faults(length, file("volume", { name: "pint", sharedName: "pt", to: { "m^3": 1 } }))).toEqual([]);
  });

  test("refuses an unknown unit and a zero factor", () => {
    expect(faults(length, file("area", { name: "are", to: { "zz^2": 1 } }))[0]).toMatch(/zz/);
    expect(faults(length, file("area", { name: "are", to: { "m^2": 0 } }))[0]).toMatch(/zero factor/);
  });

  test("takes a full table as a new file", () => {
    const { catalogue, faults } = compileCatalogue([length, { file: "grain.json", text: sample("grain.json") }]);
    expect(faults).toEqual([]);
    expect(catalogue.tables.map(({ name }) => name)).toEqual(["grain"]);
  });
});
