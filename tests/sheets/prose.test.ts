import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluateSheet, findUnit } from "../../src";
import { runLine } from "../support/command";

/** The entry of the last line; `|` parts the lines. */
function lastOf(text) {
  const lines = text.split("|");
  return evaluateSheet(lines.join("\n")).find(({ line }) => line === lines.length);
}

const rows = (table) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/ +=> */));

test.each(
  rows(`
    green curry $18 => $18.00
    oven 212 F in C (fan off) => 100 °C
    motel = 3 nights at $94 => $282.00
    86 adults + 12 kids => 98
    $200|+ 6.25% sales tax => $212.50
    $200|+ 10%|/ 4 people => $55.00
    1000|- 300|/ 2 => 350
    Shopping|- 2 cups flour|- 1 cup sugar => 1 cup
    Flour: 500 g|2 cups flour => 2 cup
    Nights: 3|Hotel: 3 nights x $90 => $270.00
    Rent - $1,450 => $1,450.00
    Refund -$50 => −$50.00
    Bar $20 => $20.00
    Room 12 costs $80 => $80.00
    1. Flour 500 g => 500 g
    $25 per person * 4 people => $100.00
    coffee $4 + bagel $3 => $7.00
    Gym: $39.99 // cancel in March => $39.99
    7 // 2 => 3
    3 pen + 2 pen => 5
    1.2M / 4 => 300,000
    12 500 + 500 => 13,000
    Phone (2 lines) $90 => $90.00
    Grant: 75%|$800 - grant => $200.00
    Grant: 75% => 75%
    1 / 3 as % => ≈ 33.3333%
    Tyres: four times £85 => £340.00
    Sales inc. VAT = 120|sales inc. vat / 1.2 => 100
    45 / 8, rounded up => 6
    500 cups at £0.09 each => £45.00
    2|3|grain = sum => 5
    Week 4 — £760 => £760.00
    5. Paint (2 coats) - $900 => $900.00
    pay = 9|rent = 5|What's left? pay - rent => 4
    Guests = 120|guests * 2 => 240
    20 µL x 96 wells in mL => 1.92 mL
    Put aside a fifth of £50 => £10.00
    Rebar: 24 bars x 5.8 m => 139.2 m
    Plumber (2 visits) ... $310 => $310.00
    ~$50 => $50.00
    salary = $72,000/year|salary per month => $6,000.00/month
    Rent $1,450|Gym $40|Total expenses => $1,490.00
    Food|Tea 3|Cake 4|Drinks|Wine 9|subtotal => 9
    # ccal sheet: $ = CAD|$5 + 5 CAD => 10.00 CAD
  `),
)("%s shows %s", (text, shown) => {
  const entry = lastOf(text);
  expect({ shown: entry?.shown, fault: entry?.error?.message, warnings: entry?.warnings }).toEqual({ shown });
});

test.each([
  "Monthly budget",
  "Bar",
  "Monday",
  "Budget 2026",
  "Day 3 - Kyoto",
  "Quilters - subs 2025/26",
  "Tea dress, size 14",
  "Order no. 7",
  "PO 448812",
  "March pay (ward 7)",
  "Mia's 8th birthday",
  "Timesheet w/c 9 March",
  "// terms are net 30",
  "Goal: under four hours",
  "rate = 20|check the rate before ordering",
  "Food: $5||Food",
])("%s is a heading or a remark", (text) => {
  expect(lastOf(text)).toBeUndefined();
});

test.each(
  rows(`
    sqr 16 => sqrt
    5 milion * 3 => million
    5 kilometrs => kilomet
    rate = 20|3 ratte => rate
    rate = 20|new rate * 2 => new
    double 50 => bears on the arithmetic
    20% of bill => bill
    5 apples in km => apples
    100 / guests => guests
    Milk 2% $3.89 => two amounts
    Grout x2 £14 each => bears on the arithmetic
    Cab 42 - $3 => two amounts
    12 lemons at 35p each => pence
    Guests = 120|Guests = 1 +|guests * 2 => line 2 failed
    2 coffees $9 => two amounts
    Dinner $80 (2 people) => no operator before it
    10% discount on $80 => 80 - 10%
  `),
)("%s is an error that says %s", (text, words) => {
  const { message, hint } = lastOf(text).error;
  expect(`${message} ${hint}`).toContain(words);
});

test.each(
  rows(`
    rent = $1900 // 2025 => divides
    Mon: 9:00 - 17:30 => the time from 9:00 to 17:30
    9:00 - 17:30 => subtracts the later
    3-4 eggs|5|total => which has a warning
    3-4 eggs => subtracts
    2 500 ml bottles => one number
    Valid for 30 days => remark
    3 students missed the quiz => remark
    Stats 101 marks|80|90|average => leaves out line 1
    Coffee: $4|3 coffee => is a label
    1|a = 5|ans * 2 => write prev
    Food|3|total|Drinks|4|total => write subtotal
  `),
)("%s warns: %s", (text, words) => {
  expect(lastOf(text).warnings[0].message).toContain(words);
});

test("an entry lists its label and the words passed over", () => {
  expect(lastOf("- hotel 3 nights at $94 (sea view)")).toMatchObject({
    label: "hotel",
    ignored: ["nights", "(sea view)"],
    value: "282",
  });
});

test("the command prints each answer beside its line, and its JSON agrees with the library", async () => {
  const text = "Budget\nRent $1,450\nGym: $40 // for now\ntotal\n";
  const { stdout } = await runLine("ccal --sheet s.txt", { "s.txt": text });
  expect(stdout).toBe(
    "Budget\nRent $1,450           $1,450.00\nGym: $40 // for now   $40.00\ntotal                 $1,490.00\n",
  );
  const json = (await runLine("ccal --sheet s.txt --json", { "s.txt": text })).stdout;
  expect(json.trim().split("\n").map(JSON.parse)).toEqual(JSON.parse(JSON.stringify(evaluateSheet(text))));
});

test("a line of 10,000 words is a remark, or is refused", () => {
  const words = "some idle words ".repeat(3334);
  expect(evaluateSheet(words)).toEqual([]);
  expect(evaluateSheet(`${words} 5`)[0].error.code).toMatch(/limit/);
});

describe("a damaged line stays right, warns or fails", () => {
  const START = "budget = 1200\nhourly rate = 40\nwidth = 3 meters\n";
  /** Words in capitals bear on the answer. */
  const LINES = [
    "left = BUDGET - 200",
    "share: BUDGET / 3 people",
    "put 30% of BUDGET into savings",
    "labour: 6 * HOURLY RATE",
    "3 BUDGET",
    "BUDGET",
    "run 5 KILOMETERS in miles",
    "walk 1500 METERS",
    "wait 90 MINUTES",
    "flour 2 POUNDS",
    "area = WIDTH * 2 METERS",
    "city 5 MILLION * 3",
    "3 THOUSAND people",
    "SQRT 16",
    "side SQRT(49)",
    "80 DIVIDED by 5 kids",
    "3 nights TIMES $90",
  ];
  const answerTo = (line) => evaluateSheet(START + line).find((entry) => entry.line === 4);
  const isSafe = (entry, line) =>
    !!entry?.error || !!entry?.warnings || entry?.text === answerTo(line.toLowerCase()).text;
  const letter = fc.constantFrom(..."bcdfghjkqvwz");

  test("with a letter dropped, doubled, swapped or changed", () => {
    fc.assert(
      fc.property(fc.constantFrom(...LINES), fc.nat(), fc.nat(3), letter, (line, seed, way, other) => {
        const places = [...line.matchAll(/[A-Z](?=[A-Z])/g)].map(({ index }) => index);
        const at = places[seed % places.length];
        const middle = [line[at + 1], line[at].repeat(2) + line[at + 1], line[at + 1] + line[at], other + line[at + 1]][
          way
        ];
        const damaged = (line.slice(0, at) + middle + line.slice(at + 2)).toLowerCase();
        // A slip may spell another unit, as `ponds` does.
        fc.pre(!damaged.split(/\W+/).some((word) => !line.toLowerCase().split(/\W+/).includes(word) && findUnit(word)));
        expect(isSafe(answerTo(damaged), line), damaged).toBe(true);
      }),
      { numRuns: 1000 },
    );
  });

  test("with a word put in that bears on arithmetic, unless that is read", () => {
    const word = fc.constantFrom("double", "triple", "except", "without", "halved", "fewer");
    fc.assert(
      fc.property(fc.constantFrom(...LINES), word, fc.nat(), (line, added, seed) => {
        const words = line.toLowerCase().split(" ");
        const from = words.findIndex((each) => /[:=]$/.test(each)) + 1;
        const damaged = words.toSpliced(from + (seed % (words.length - from + 1)), 0, added).join(" ");
        const entry = answerTo(damaged);
        expect(!!entry?.error || !!entry?.warnings, damaged).toBe(true);
      }),
    );
  });
});
