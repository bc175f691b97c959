// Tables as instruments and apps write them.
import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/engine";
import { tableOf } from "../../support/table";

const converted = (text, column, words, options = {}) => tableOf(text, words, { column: [column], ...options });

describe("the unit in a heading", () => {
  test.each([
    ["temp_c", "F", "20", "temp_f", "68"],
    ["TEMP_C", "F", "20", "TEMP_F", "68"],
    ["tempC", "F", "20", "tempF", "68"],
    ["Temp [°C]", "K", "20", "Temp [K]", "293.15"],
    ["Length, mm", "in", "254", "Length, in", "10"],
    ["Length in mm", "in", "254", "Length in in", "10"],
    ["Ewe/V", "mV", "0.25", "Ewe/mV", "250"],
    ["w (m s-1)", "km/h", "10", "w (km/h)", "36"],
    ["speed_km_h", "m/s", "36", "speed_m_s", "10"],
    ["Rain (0.1 mm)", "in", "254", "Rain (in)", "1"],
    ["Rain (tenths of mm)", "in", "254", "Rain (in)", "1"],
    ["p (mb)", "kPa", "1013", "p (kPa)", "101.3"],
    ["power_w", "mW", "2", "power_mW", "2000"],
    ["Temp, °F (logger 4)", "C", "68", "Temp, C (logger 4)", "20"],
    ["# d (ft)", "in", "2", "# d (in)", "24"],
    ["pace (min/km)", "km/h", "5:00", "pace (km/h)", "12"],
    ["time (min)", "s", "1:02:03", "time (s)", "3723"],
  ])("%s to %s", (heading, target, cell, newHeading, result) => {
    const outcome = converted(`${heading};id\n${cell};0.5\n`, heading, target, { replace: true });
    expect(outcome).toMatchObject({ text: `${newHeading};id\n${result};0.5\n`, failed: [], warnings: [] });
  });

  test("a bracket of another kind stays", () => {
    expect(converted("Temp (min)\n20\n", "Temp", "C F", { replace: true })).toMatchObject({
      text: "Temp (min) (F)\n68\n",
      warnings: [],
    });
  });

  test("a word before it is no factor", () => {
    expect(converted("weight_gross_kg\n2\n", "weight_gross_kg", "g").cells).toEqual(["2000"]);
  });

  test.each(["d", "cost_per_m", "area_square_m"])("%s has no length: one error, and no output", (heading) => {
    const outcome = {};
    const error = errorOf(() => tableOf(`${heading}\n1\n2\n`, "ft", { column: [heading] }, undefined, outcome));
    expect([error.hint, outcome.text]).toEqual(["name the unit to convert from, before ft", ""]);
  });
});

describe("rows under the header", () => {
  test("units, and then how each column was sampled", () => {
    const title = '"TOA5","site","CR1000"\n';
    const table = `${title}"TIMESTAMP","AirT"\n"TS","Deg C"\n"","Avg"\n"2026-01-01",20\n"2026-01-02","NAN"\n`;
    expect(converted(table, "AirT", "F", { replace: true })).toMatchObject({
      text: table.replace('"Deg C"', "F").replace(",20", ",68"),
      failed: [],
    });
  });

  test("in a table of blanks, with a # before each", () => {
    expect(converted("#YY  WSPD\n#yr  m/s\n2026 10.0\n", "WSPD", "km/h").text).toBe(
      "#YY  WSPD WSPD(km/h)\n#yr  m/s km/h\n2026 10.0 36\n",
    );
  });

  test("widths and types", () => {
    expect(converted("site\tstage\n15s\t14n\n01\t2\n", "stage", "ft in")).toMatchObject({ cells: ["24"], failed: [] });
  });

  test("a units row that contradicts the heading is refused", () => {
    expect(errorOf(() => converted("id,d (ft)\n,m\n1,2\n", "d", "in")).code).toBe("ambiguous");
  });
});

describe("missing values", () => {
  test.each(["NA", "n/a", "#N/A", "NaN", "null", "-", "--", " "])("%j is empty", (cell) => {
    expect(converted(`id,d (ft)\n1,${cell}\n2,1\n`, "d", "in")).toMatchObject({ cells: ["12"], failed: [] });
  });

  test.each([
    ["d (ft)", "in", "-9999", "-119988"],
    ["d (ft)", "in", "-9900.0", "-118800"],
    ["d (C)", "K", "999.0", "1272.15"],
  ])("under %s, to %s, %s warns until it is declared", (heading, target, cell, result) => {
    const table = `${heading}\n${cell}\n`;
    expect(converted(table, "d", target)).toMatchObject({
      cells: [result],
      warnings: [expect.stringMatching(/--missing/)],
    });
    expect(converted(table, "d", target, { missing: [`${Number(cell)}`] })).toMatchObject({ cells: [], warnings: [] });
  });

  test("999 hPa is a pressure like any other", () => {
    expect(converted("p (hPa)\n999.0\n", "p", "kPa")).toMatchObject({ cells: ["99.9"], warnings: [] });
  });
});

test("digits lost to six decimals warn once", () => {
  const table = "I (mA)\n0.1499\n0.2499\n";
  expect(converted(table, "I", "A").warnings).toEqual([expect.stringMatching(/--digits/)]);
  expect(converted(table, "I", "A", { digits: 4 })).toMatchObject({ cells: ["0.0001499", "0.0002499"], warnings: [] });
});

describe("columns", () => {
  test("several, each from its own unit", () => {
    expect(tableOf("a (ft),b (yd)\n1,1\n", "in", { column: ["a", "2"] }).text).toBe(
      "a (ft),b (yd),a (in),b (in)\n1,1,12,36\n",
    );
  });

  test("with no header", () => {
    expect(converted("1,20\n2,30\n", "2", "C F", { header: false })).toMatchObject({
      text: "1,20,68\n2,30,86\n",
      warnings: [],
    });
    expect(converted("1,20\n2,30\n", "2", "C F")).toMatchObject({
      cells: ["68", "86"],
      warnings: [expect.stringMatching(/--no-header/)],
    });
  });

  test("past the last", () => {
    expect(errorOf(() => converted("a,b\n1,2\n", "3", "C F")).hint).toMatch(/2 columns/);
  });

  test("with a separator that is asked for", () => {
    expect(converted("id~d (ft)\n1~2\n", "d", "in", { separator: "~" }).text).toBe("id~d (ft)~d (in)\n1~2~24\n");
  });
});

describe("the same table gives the same numbers", () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const encodings = [
    (text) => text,
    (text) => `\ufeff${text}`,
    utf16,
    (text) => utf16(text).swap16(),
    (text) => Buffer.from(text, "latin1"),
  ];
  const headers = [["t (°C)"], ["t [°C]"], ["t_c"], ["t/°C"], ["t, °C"], ["t", "°C"], ["t", "degC", "Avg"]];
  const cases = [",", ";", "\t", "|", "  "].flatMap((separator) => headers.map((header) => [separator, header]));

  test.each(cases)("with %j and %j, in each encoding and line end", (separator, header) => {
    const cell = (text) =>
      text.includes(separator) || (separator === "  " && text.includes(", ")) ? `"${text}"` : text;
    const rows = [
      ...header.map((text, at) => [["site", "text", "Smp"][at], text]),
      ["Zürich", "-40"],
      ["b", "NA"],
      ["c", "36.5"],
    ];
    for (const encoded of encodings)
      for (const end of ["\n", "\r\n", "\r"]) {
        const bytes = encoded(rows.map((row) => row.map(cell).join(separator) + end).join(""));
        const wanted = { cells: ["-40", "97.7"], failed: [], warnings: [] };
        expect(converted(bytes, "t", "F")).toMatchObject(wanted);
        expect(tableOf(bytes, "", { add: ["warm = t to F"] })).toMatchObject(wanted);
      }
  });
});
