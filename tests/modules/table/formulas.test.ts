import { describe, expect, test } from "vitest";
import { run } from "../../support/command";
import { errorOf } from "../../support/engine";
import { tableOf } from "../../support/table";

const added = (text, ...add) => tableOf(text, "", { add });

test.each([
  ["Weight (kg),Height (cm)", "81,180", "bmi = weight / height^2 to kg/m^2", "bmi (kg/m^2)", "25"],
  ["distance_km,time_min", "5,25:00", "speed = distance / time to km/h", "speed (km/h)", "12"],
  ["Distance (km),Time", "10,0:50:00", "speed = distance / time to km/h", "speed (km/h)", "12"],
  ["m (kg),v (m/s)", "2,3", "e = m * v^2 / 2 to J", "e (J)", "9"],
  ["a (m),b (m)", "3,4", "c = sqrt(a^2 + b^2)", "c (m)", "5"],
  ["a,b", "1 ft,6 in", "c = a + b to in", "c (in)", "18"],
  ["Unit price,VAT (%)", "50,20", "gross = unit_price + vat", "gross", "60"],
  ["price (EUR),qty", "10.5,3", "net = price * qty", "net (EUR)", "31.50"],
  ["a,b", "2026-01-01,2026-03-01", "span = b - a", "span (d)", "59"],
  ["a,b", "2026-01-31,x", "due = a + 30 days", "due", "2026-03-02"],
  ["x (m),dx (m)", "10,0.1", "area = (x +/- dx)^2", "area (m^2)", "100.0 +/- 2.0"],
  ["r (ohm),xl (ohm)", "3,4", "z = abs(r + xl * i)", "z (ohm)", "5"],
  ["x,y", "1,2", "both = [x, y]", "both", '"[1, 2]"'],
  ["x,y", "1,2", "less = x < y", "less", "true"],
  ["x,y", "1,2", "d = col1 - col2", "d", "-1"],
  ["x,y", ",2", "d = x - y", "d", ""],
  ["x,y", "NA,2", "d = x - y", "d", ""],
])("%s: %s with %s", (header, row, formula, heading, cell) => {
  expect(added(`${header}\n${row}\n`, formula)).toMatchObject({
    text: `${header},${heading}\n${row},${cell}\n`,
    failed: [],
    warnings: [],
  });
});

test("every row is in the unit of the heading", () => {
  expect(added("d\n1 ft\n6 in\n", "twice = 2 * d").text).toBe("d,twice (ft)\n1 ft,2\n6 in,1\n");
});

test("a formula reads the ones before it, unrounded", () => {
  expect(added("x\n1\n", "third = x / 3", "back = third * 3e9").cells).toEqual(["0.333333", "1000000000"]);
});

describe("a fault of the formula comes before any row", () => {
  test.each([
    ["bad = d + w", "mismatch", /d is in m and w is in kg/],
    ["bad = d / wieght", "unknown-name", /the columns are d and w/],
    ["bad = if(d > 0 m, d, nope)", "unknown-name", /columns|mean/],
    ["bad = (d", "syntax", /\)/],
    ["d * 2", "usage", /speed = /],
  ])("%s", (formula, code, hint) => {
    const outcome = {};
    const error = errorOf(() => tableOf("d (m),w (kg)\n,\n1,2\n3,4\n", "", { add: [formula] }, undefined, outcome));
    expect([error.code, error.hint, outcome.text]).toEqual([code, expect.stringMatching(hint), ""]);
  });
});

test("a fault of one row spoils one cell", () => {
  expect(added("x,y\n1,0\n4,2\n5-7,1\n", "q = x / y")).toMatchObject({
    text: "x,y,q\n1,0,\n4,2,2\n5-7,1,\n",
    failed: [expect.stringMatching(/^2: .*division by zero/), expect.stringMatching(/^4: cannot read '5-7'/)],
  });
});

test.each([
  ["x\n1\n", "q = x * t", /no column 't'/],
  ["price,off (%)\n50,10\n", "q = price * off / 100", /hundredths/],
  ["d (km),time\n5,25:00\n", "q = d / time to km/h", /hours and minutes/],
  ["x\n-9999\n", "q = 2 * x", /--missing/],
])("%j with %s warns", (table, formula, pattern) => {
  expect(added(table, formula).warnings).toEqual([expect.stringMatching(pattern)]);
});

test("a date with slashes is not guessed", () => {
  expect(added("a\n01/02/2026\n", "b = a + 1 day").failed).toEqual([expect.stringMatching(/day or its month/)]);
});

test("nothing that ccal writes runs as a spreadsheet formula", () => {
  expect(added("x\n1\n", "@z = -x + 2i", "+n = -x").text).toBe("x,'@z,'+n\n1,'-1 + 2i,-1\n");
});

test("each row may have the exchange rates of its date", async () => {
  const files = { "rates.csv": "Date,USD,\n2026-03-06,1.25,\n2026-03-05,1.5,\n" };
  const args = ["--csv", "-", "--rates", "rates.csv", "--on", "day", "--add", "paid = 2 * price to USD"];
  const { stdout } = await run(args, { files, input: "day,price (EUR)\n2026-03-05,10\n2026-03-06,10\n" });
  expect(stdout).toBe("day,price (EUR),paid (USD)\n2026-03-05,10,30.00\n2026-03-06,10,25.00\n");
});

test("the warning on hours and minutes comes once, with a cell of the file", async () => {
  const input = "start,end\n08:30,17:00\n09:00,12:15\n";
  const { stdout, stderr } = await run(["--csv", "-", "--add", "h = end - start to h"], { input });
  expect(stdout).toBe("start,end,h (h)\n08:30,17:00,8.5\n09:00,12:15,3.25\n");
  expect(stderr).toMatch(/^Warning: cells such as 17:00 are read as hours and minutes.*\n$/);
});

test.each([
  "start (h),end (h)\n08:30,17:00",
  "start (hh:mm),end (hh:mm)\n08:30,17:00",
  "start,end\n08:30:00,17:00:00",
  "start,end\n8:30 am,5:00 pm",
  "start,end\n2026-03-16 08:30,2026-03-16 17:00",
])("%j cannot be minutes and seconds", (table) => {
  expect(added(`${table}\n`, "h = end - start to h")).toMatchObject({ cells: ["8.5"], warnings: [] });
});
