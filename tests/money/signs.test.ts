import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { Scope } from "../../src/evaluate/scope";
import { Session } from "../../src/evaluate/session";
import { createRegistry } from "../../src/rules/load";
import { runLine } from "../support/command";
import { errorOf, prints, refuses, warns } from "../support/engine";

const rates = "Date,USD,GBP,CAD,AUD,INR,HRK\n2026-03-06,1.25,0.8,2,1.6,100,7.5\n";
const options = { rates };

describe("a sign is part of the value", () => {
  prints(
    `
    hotel = 4 x €135; hotel to USD => 675.00 USD
    $5 + €4 => 10.00 USD
    €4 + $5 => 8.00 EUR
    $20 + 30 to EUR => 40.00 EUR
    a = $5; a to pounds => 3.20 GBP
    rent = $1450/month; rent to $/year => 17400 USD/yr
    pay = $30/h; 20 USD / pay to min => 40 min
    bill = sum([$1, $4]); bill to EUR => 4.00 EUR
    more(p) = p * 1.25; a = more($10); a to EUR => 10.00 EUR
    [$5, €4] => [5.00, 5.00] USD
    [$1/h, $2/min] => [1, 120] h^-1
    $5 == €4 => true
    $5 > 3 => true
    8 h * $20/h => 160
    (17:30 - 9:00) * $20/h => 170
    £8 in € => 10.00 EUR
    $10 / $4 => 2.50
    ₹5000 to EUR => 50.00 EUR
    A$16 to EUR => 10.00 EUR
    20 C$ to US$ => 12.50 USD
    US$5 + $3 => 8
    USD 100 to EUR => 80.00 EUR
    200 Indian rupees to euros => 2.00 EUR
    `,
    options,
  );
  prints("$100 to EUR => 50.00 EUR\n100 EUR to $ => 200.00 CAD\n$2 + C$3 => 5", { rates, dollar: "CAD" });
  warns(
    `
    $30 * 4 days => 120 d => one per day; write /day
    3 kg * $4.50 => 13.5 kg => one per kilogram
    $30 * 4 days + $20 => 140 => one per day
    $30 * 4 days + $10 * 2 h => 140 => one per day
    $30 * 4 days to EUR => 96.00 EUR => one per day
    7:30 * $20 => 150 h => one per hour
    100 CAD + $50 => 180.00 CAD => write US\\$
    75 HRK to EUR => 10.00 EUR => HRK has been withdrawn
    `,
    options,
  );
  refuses(`
    900 pesos to USD => unknown-name MXN
    5 USD to rupees => unknown-name INR
    USD 5m => syntax put the code last
    $5 + 3 kg => mismatch cannot add
  `);

  test("a result has the sign only where it is an amount of money", () => {
    const signs = ["$100 / 4", "max(£5, 0)", "$10 / $4", "count([$1, $2])", "5 USD"].map(
      (text) => evaluate(text).currency,
    );
    expect(signs).toEqual(["$", "£", undefined, undefined, undefined]);
  });

  test("$ can stand only for a currency that is written so", () => {
    expect(errorOf(() => evaluate("$5", { dollar: "EUR" })).code).toBe("usage");
  });

  test("it lasts through a total and a table's cells", async () => {
    const files = { "r.csv": rates, "lines.txt": "$10\n€4\ntotal\n", "t.csv": "a,b\n$10,€4\n" };
    expect((await runLine("ccal --rates r.csv -f lines.txt", files)).stdout).toBe("10\n4\n15.00 USD\n");
    expect((await runLine("ccal --rates r.csv --csv t.csv --add 'c = a + b'", files)).stdout).toBe(
      "a,b,c (USD)\n$10,€4,15.00\n",
    );
  });
});

describe("the form for people", () => {
  const units = createRegistry();
  const formsOf = (text) => {
    const session = new Session(new Scope(units), {});
    const reply = session.run(text);
    return [session.inSheet(reply), session.secondForm(reply)];
  };

  test.each([
    ["$100 / 3", "$33.33", "$33.33"],
    ["$85/hour", "$85.00/h", "$85.00/h"],
    ["-$1234.5", "−$1,234.50", "-$1,234.50"],
    ["$30 * 4 days", "$120.00", "$120.00"],
    ["$5 million", "$5,000,000.00", "$5,000,000.00"],
    ["100 km / $5", "20 km/$", "20 km/$"],
    ["[$1, $2.5]", "[$1.00, $2.50]", "[$1.00, $2.50]"],
    ["$20 as % of $80", "25%", undefined],
    ["500 * 500", "250,000", "250,000"],
    ["1/3", "≈ 0.333333", undefined],
    ["1000000/7", "≈ 142,857.14", "142,857.14"],
    ["1 / (60 Hz)", "≈ 16.6667 ms", "16.67 ms"],
    ["2494.2 J / 101325 Pa", "≈ 24.6158 L", "24.62 L"],
    ["5 L/100km", "0.05 L/km", undefined],
    ["0000 AWG", "4/0 AWG", "4/0 AWG"],
    ["1e-7 mol/L to pH", "pH 7", "pH 7"],
    ["12 percent abv", "12% abv", "12% abv"],
    ["255 to hex", "0xff", undefined],
  ])("%s is %s in a sheet, and %s beside the answer", (text, ...forms) => {
    expect(formsOf(text)).toEqual(forms);
  });
});
