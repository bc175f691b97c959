import { describe, expect, test } from "vitest";
import { Calculator, convert, evaluate } from "../../src";
import { inspectRules } from "../../src/rules/load";
import { sample } from "../support/command";
import { errorOf } from "../support/engine";

const rule = (...rows) => ({ mine: rows });
const faultsOf = (text) => inspectRules([{ file: "r.json", text }], [], true).faults;

describe("full tables", () => {
  test("each cell is used as written, and a missing one is derived", () => {
    const rules = [sample("grain.json"), sample("oven.json")];
    expect(convert(1, "scoop", "sack", { rules }).text).toBe("0.0333 sack");
    expect(evaluate("1 crate / 1 scoop", { rules }).text).toBe("120");
    expect(convert(350, "dial", "mark", { rules }).text).toBe("4 mark");
    const gaps = {
      converter: ["aa", "bb", "cc2"],
      mine: [
        { name: "aa", to: [1, 2, null] },
        { name: "bb", to: [null, 1, "1/3"] },
      ],
    };
    expect(convert(2, "cc2", "aa", { rules: [gaps] }).text).toBe("3 aa");
  });

  test("two cells that disagree are each used in their own direction", () => {
    const table =
      '{"converter": ["aa", "bb"], "r": [{"name": "aa", "to": [1, 0.3937]}, {"name": "bb", "to": [2.54, 1]}]}';
    const facts = rule({ name: "aa", to: { m: 1, bb: 0.3937 } }, { name: "bb", to: { aa: 2.54 } });
    for (const rules of [[table], [facts]]) {
      expect([convert(1, "aa", "bb", { rules }).value, convert(1, "bb", "aa", { rules }).value]).toEqual([
        "0.3937",
        "2.54",
      ]);
    }
  });

  test("a table joins a kind by two columns that match known units", () => {
    const table = (metres) => ({ converter: ["ft", "m", "pace2"], mine: [{ name: "ft", to: [1, metres, 0.4] }] });
    expect(convert(2, "pace2", "in", { rules: [table(0.305)] }).text).toBe("60 in");
    expect(errorOf(() => convert(2, "pace2", "in", { rules: [table(0.5)] })).code).toBe("mismatch");
  });

  test("a table joins the kind whose name it has, and may redefine a unit", () => {
    const rules = [{ converter: ["cup", "mL"], volume: [{ name: "cup", to: [1, 250] }] }];
    expect(convert(4, "cup", "L", { rules }).text).toBe("1 L");
    expect(convert(1, "pt", "gal", { rules }).text).toBe("0.125 gal");
  });

  test("a column may be a compound unit, or its row's name in another case", () => {
    const rules = [{ converter: ["km/h", "m/s", "snail"], mine: [{ name: "Snail", to: [0.036, 0.01, 1] }] }];
    expect(convert(100, "snail", "cm/s", { rules }).text).toBe("100 cm/s");
  });
});

describe("one fact a unit", () => {
  test("builds on units of the file, of other files and of ccal, in any order", () => {
    const rules = [
      rule({ name: "load", to: { "pallet/day": 2 } }),
      {
        goods: [
          { name: "pallet", to: { tray: 10 } },
          { name: "tray,trays", to: { kg: "3/2" } },
        ],
      },
    ];
    expect(evaluate("1 load * 2 days to kg", { rules }).text).toBe("60 kg");
  });

  test("derives a listed unit by inversion", () => {
    const rules = [{ converter: ["crate", "sack"], mine: [{ name: "crate", to: { sack: 4, kg: 100 } }] }];
    expect(convert(1, "sack", "kg", { rules }).text).toBe("25 kg");
  });

  test("a JSON number is the decimal written", () => {
    const rules = ['{ "mine": [{ "name": "long", "to": { "m": 0.10000000000000000001 } }] }'];
    expect(convert(1, "long", "m", { rules }).text).toBe("0.10000000000000000001 m");
  });

  test("a user's unit beats a built-in one, and leaves the others as they are", () => {
    const calculator = new Calculator({ rules: [rule({ name: "ft", to: { cm: 30 } })] });
    expect([calculator.evaluate("1 ft to cm").text, calculator.evaluate("1 yd to cm").text]).toEqual([
      "30 cm",
      "91.44 cm",
    ]);
  });

  test("prefixes, names of several words and offsets work", () => {
    const rules = [
      rule({ name: "pip,story point", base: true, prefixes: "si" }),
      { heat: [{ name: "mark", to: { F: 25 }, offset: { F: 250 } }] },
    ];
    expect(evaluate("2 kilopip + 1000 story point", { rules }).text).toBe("3 kpip");
    expect(evaluate("4 mark to F", { rules }).text).toBe("350 F");
    expect(evaluate("4 mark - 3 mark to F", { rules }).text).toBe("25 deltaF");
  });
});

describe("faults", () => {
  test.each([
    ['{"converter": ["aa", "bb"],\n"r": [{"name": "aa",\n"to": [1]}]}', 3, /wrong row length.*'aa'/],
    ['{"r": [\n{"name": "aa", "to": {"m": 0}}]}', 2, /zero factor/],
    ['{"r": [\n{"name": "aa", "to": {"m": "1 - 1"}}]}', 2, /zero factor/],
    ['{"r": [{"name": "aa", "to": {"m": 1}},\r\n{"name": "bb,aa", "to": {"m": 2}}]}', 2, /duplicate name 'aa'/],
    ['{"r": [\n\n{"name": "aa", "to": {"metr": 1}}]}', 3, /unknown unit 'metr'.*meter/],
    ['{"r": [{"name": "aa", "to": {"bb": 2}},\n{"name": "bb", "to": {"aa": 3}}]}', 1, /circle/],
    ['{"r": [\n{"name": "aa", "to": {"aa/s": 2}}]}', 2, /circle/],
    ['{"r": [\n{"name": "aa", "to": {"m": 2, "kg": 1}}]}', 2, /length.*mass/],
    ['{"r": [\n{"name": "aa", "too": {"m": 2}}]}', 2, /"too".*did you mean to/],
    ['{"r": [\n{"to": {"m": 2}}]}', 2, /no "name"/],
    ['{"r": [\n{"name": "aa", "to": {"m": true}}]}', 2, /number or string/],
    ['{"r": [\n{"name": "aa", "to": {"m": 1, "m": 2}}]}', 2, /twice/],
    ['{"r": [\n{"name": "aa", "to": {"m": "1/0"}}]}', 2, /division by zero/],
    ['{"r": [\n{"name": "aa" "to": {}}]}', 2, /comma/],
    ['{"converter": ["m"]}', 1, /no rule/],
    ["[]", 1, /object/],
    ["", 1, /empty/],
  ])("%j", (text, line, pattern) => {
    const [fault] = faultsOf(text);
    expect(fault).toMatchObject({ file: "r.json", line, severity: "error" });
    expect(`${fault.message} ${fault.remedy}`).toMatch(pattern);
  });

  test("the cell that disagrees gets the warning, even in the first row", () => {
    const rows = [
      [1, 2, 6, 25],
      [0.5, 1, 3, 12],
      ["1/6", "1/3", 1, 4],
      ["1/24", "1/12", 0.25, 1],
    ];
    const names = ["aa", "bb", "cc2", "dd"];
    const faults = faultsOf(
      JSON.stringify({ converter: names, mine: rows.map((to, at) => ({ name: names[at], to })) }),
    );
    expect(faults).toMatchObject([
      { severity: "warning", message: expect.stringMatching(/'aa' to 'dd' is 25/), remedy: "write 24" },
    ]);
  });

  test("a sound table has none", () => expect(faultsOf(sample("scales.json"))).toEqual([]));
});
