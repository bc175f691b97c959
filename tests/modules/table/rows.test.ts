import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cuts } from "../../support/chunks";
import { errorOf } from "../../support/engine";
import { tableOf } from "../../support/table";

const convertTable = (text, words = "kg g", options = {}, sizes = undefined) =>
  tableOf(text, words, { column: ["mass"], ...options }, sizes);

describe("for any table", () => {
  const tables = fc.constantFrom(",", ";", "\t").chain((separator) => {
    const content = fc
      .array(fc.constantFrom("007", "a", " ", '"', ",", ";", "\t", "\n", "\r\n", "\r", "é", "'"), { maxLength: 5 })
      .map((pieces) => pieces.join(""));
    const cell = fc
      .tuple(content, fc.boolean())
      .map(([text, isQuoted]) =>
        isQuoted || text.includes(separator) || /^"|[\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text,
      );
    const mass = fc.constantFrom(["2", "2000"], ['"3"', "3000"], ["", ""], ["heavy", undefined]);
    const row = fc.tuple(cell, mass, cell, fc.constantFrom("\n", "\r\n", "\r"));
    return fc.record({
      separator: fc.constant(separator),
      rows: fc.array(row, { maxLength: 8 }),
      isLast: fc.boolean(),
    });
  });
  const written = ({ separator, rows, isLast }, heading, middle, added) =>
    [["id", heading, "note", "\n"], ...rows.map(([first, mass, last, end]) => [first, middle(mass), last, end, mass])]
      .map(
        ([first, mass, last, end, both]) =>
          (isLast ? [first, last, mass] : [first, mass, last]).concat(added?.(both) ?? []).join(separator) + end,
      )
      .join("");

  test("the other columns come out unchanged, wherever the input is cut", () => {
    fc.assert(
      fc.property(tables, cuts, (table, sizes) => {
        const input = written(table, "mass", ([text]) => text);
        const added = written(
          table,
          "mass",
          ([text]) => text,
          (mass) => (mass ? (mass[1] ?? "") : "mass (g)"),
        );
        const replaced = written(table, "mass (g)", ([text, result]) => result ?? text);
        expect(convertTable(input, "kg g", {}, sizes).text).toBe(added);
        expect(convertTable(input, "kg g", { replace: true }, sizes).text).toBe(replaced);
      }),
    );
  });

  test("where the input is cut makes no difference, even to a malformed one", () => {
    const noise = fc.array(fc.constantFrom("1", "2,5", ",", ";", '"', '""', "\n", "\r\n", "\r", "mass", " "), {
      maxLength: 40,
      size: "max",
    });
    const outcome = (text, sizes) => {
      try {
        return convertTable(text, "kg g", {}, sizes);
      } catch (error) {
        return `${error.code}: ${error.message}`;
      }
    };
    fc.assert(
      fc.property(fc.constantFrom("id,mass\n", "id;mass\n", "mass\n"), noise, cuts, (header, pieces, sizes) => {
        const text = header + pieces.join("");
        expect(outcome(text, sizes)).toEqual(outcome(text, [1 << 16]));
      }),
      { numRuns: 2000 },
    );
  });
});

test.each([
  ["2.50", "2.5"],
  ["-1200", "-1200"],
  ["0", "0"],
  ["0.000001", "0.000001"],
  ["0.0000015", "1.5e-06"],
  ["1.2345675", "1.234568"],
  ["2/3", "0.666667"],
])("%s is written as %s", (cell, written) => {
  expect(convertTable(`id,mass\na,${cell}\n`, "kg kg", { replace: true }).text).toBe(`id,mass (kg)\na,${written}\n`);
});

describe("the header", () => {
  test.each([
    ["Mass, 2024\n\nid,mass\na,2\n", "Mass, 2024\n\nid,mass,mass (g)\na,2,2000\n"],
    ["Mass\nid; M ass \na;2", "Mass\nid; M ass ;M ass (g)\na;2;2000"],
    ["sep=;\nid;mass\na;2\n", "sep=;\nid;mass;mass (g)\na;2;2000\n"],
    ['id\t"mass\n[kg]"\na\t2\n', 'id\t"mass\n[kg]"\tmass (g)\na\t2\t2000\n'],
    ["mass\n2\n\n3\n", "mass,mass (g)\n2,2000\n\n3,3000\n"],
    ["mass\n2,5\n", "mass;mass (g)\n2,5;2500\n"],
    ["id,mass（kg）\na\0,2\n", "id,mass（kg）,mass (g)\na\0,2,2000\n"],
    ["id,mass\n", "id,mass,mass (g)\n"],
  ])("is found in %j", (input, output) => expect(convertTable(input).text).toBe(output));

  test("never becomes a formula", () => {
    expect(convertTable("=A1,b\n2,x\n", "kg g", { column: ["=A1"] }).text).toBe("=A1,b,'=A1 (g)\n2,x,2000\n");
  });

  test("gives the unit, unless the command does", () => {
    expect(convertTable("id,mass (t)\na,2\n", "kg").text).toContain("a,2,2000");
    expect(convertTable("id,mass (t)\na,2\n", "kg g")).toMatchObject({ warnings: [expect.stringMatching(/'t'.*kg/)] });
    expect(errorOf(() => convertTable("id,mass (m)\na,2\n", "kg")).message).toMatch(/length.*heading/);
  });

  test("must name one column", () => {
    expect(errorOf(() => convertTable("mass (kg),mass (lb)\n1,2\n")).code).toBe("ambiguous");
    expect(errorOf(() => convertTable("id,size\n1,2\n")).hint).toMatch(/'id' and 'size'/);
    expect(errorOf(() => convertTable("")).message).toMatch(/empty/);
  });
});

describe("the decimal mark", () => {
  test.each([
    ["a;1,234\nb;2,5\n", {}, "a;1,234;1,234\nb;2,5;2,5\n"],
    ["a;1,234\nb;2.5\n", {}, "a;1,234;1234\nb;2.5;2.5\n"],
    ["0,5;1.234\n", {}, "0,5;1.234;1234\n"],
    ["a;1,234\n", { decimalComma: true }, "a;1,234;1,234\n"],
    ["a;1,234\n", { decimalPoint: true }, "a;1,234;1234\n"],
    ["a;1/2\n", {}, "a;1/2;0,5\n"],
  ])("in %j with %j", (rows, options, output) => {
    expect(convertTable(`id;mass\n${rows}`, "kg kg", options).text).toBe(`id;mass;mass (kg)\n${output}`);
  });

  test.each(["1,234", "1.234"])("is not guessed for %s", (cell) => {
    expect(errorOf(() => convertTable(`id;mass\na;${cell}\n`)).hint).toMatch(/--decimal-comma.*--decimal-point/);
  });

  test("a decimal comma is quoted in a comma file", () => {
    expect(convertTable('id,mass\na,"2,5"\n', "kg kg", { decimalComma: true }).text).toContain('a,"2,5","2,5"');
  });
});

describe("a bad row", () => {
  test.each([
    "5-7",
    "2020-01-05",
    "1/2/2020",
    "2x4",
    "12.5E",
    "12 G",
    "5:47",
    "(5)",
    "50%",
    "pi",
    "3 m",
    "=1+1",
    "1'234",
  ])("has %s", (cell) => {
    const { text, failed } = convertTable(`id,mass\na,${cell}\nb,2\n`);
    expect(text).toBe(`id,mass,mass (g)\na,${cell},\nb,2,2000\n`);
    expect(failed).toEqual([expect.stringContaining(`2: cannot convert '${cell}'`)]);
  });

  test.each(["a,1,5", '"a"b,1', '"a,1'])("%s is passed on as it is, and takes no other with it", (row) => {
    const { text, failed } = convertTable(`id,mass\n${row}\n"b, c",2\n`);
    expect(text).toBe(`id,mass,mass (g)\n${row}\n"b, c",2,2000\n`);
    expect(failed).toHaveLength(1);
  });

  test("a stray quote spoils one row of a table longer than a row may be", () => {
    const { text, failed } = convertTable(`id,mass\n"oops,1\n${`${"a".repeat(200)},1\n`.repeat(6000)}`);
    expect([text.match(/,1,1000\n/g).length, failed]).toEqual([6000, [expect.stringMatching(/^2: a quote/)]]);
  });

  test("a later quote does not close a stray one", () => {
    const { text, failed } = convertTable('id,mass,note\n"oops,1,x\nb,2,x\nc,3,pipe 5"\n');
    expect([text, failed.length]).toEqual(['id,mass,note,mass (g)\n"oops,1,x\nb,2,x,2000\nc,3,pipe 5",3000\n', 1]);
  });

  test("after 20 the rest are counted, but for JSON", () => {
    const table = `id,mass\n${"a,heavy\n".repeat(25)}`;
    const { failed, tallies } = convertTable(table);
    expect([failed.length, tallies]).toEqual([20, [expect.stringMatching(/^5 more .*--json/)]]);
    expect(convertTable(table, "kg g", { json: true }).failed).toHaveLength(25);
  });

  test("the same fault in every row is said once", () => {
    const { failed, tallies } = convertTable("id,mass\na,1 m\nb,2 m\nc,3 m\n");
    expect([failed.length, tallies]).toEqual([1, [expect.stringMatching(/next 2 rows/)]]);
  });

  test("is none for being short, or for empty cells at its end", () => {
    expect(convertTable("id,mass,note\na,2\nb\nc,3,x,,\n")).toMatchObject({
      text: "id,mass,note,mass (g)\na,2,,2000\nb,,,\nc,3,x,3000,,\n",
      failed: [],
    });
  });
});
