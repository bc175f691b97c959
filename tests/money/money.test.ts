import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Calculator, convert, evaluate } from "../../src";
import { root, runLine } from "../support/command";
import { errorOf, prints, refuses, warns } from "../support/engine";
import { DAILY_CSV, HISTORY_CSV, json, xml } from "./samples";

describe("currencies are units", () => {
  prints(
    `
    100 USD to EUR => 80.00 EUR
    100 usd in jpy => 16000 JPY
    1 JPY to USD => 0.00625 USD
    USD / 3 => 0.3333 USD
    0.5 USD => 0.50 USD
    1.0005 KWD => 1.001 KWD
    sum([10, 10, 10] EUR / 3) => 10.00 EUR
    25 EUR/h * 40 h => 1000.00 EUR
    2 EUR/L to USD/m^3 => 2500 USD/m^3
    100 USD / (20 EUR/h) => 4 h
    1.1 USD/EUR * 100 EUR => 110.00 USD
    5 USD < 5 EUR => true
    [1, 2] EUR to USD => [1.25, 2.50] USD
    €200 to $ => 250.00 USD
    $5 + €4 to USD => 10.00 USD
    $3/kg to $/g => 0.003 USD/g
    $5 million to EUR => 4000000.00 EUR
    2.5M EUR => 2500000.00 EUR
    $5 CAD => 5.00 CAD
    price = 5 USD; price + $3 => 8.00 USD
    10 pounds to euros => 12.50 EUR
    10 pounds + 5 EUR => 14.00 GBP
    1 EUR/pound * 2 lb => 2.00 EUR
    $19.99 x 10 => 199.90
    1 CUP to mL => 236.5882365 mL
    5 KGS to g => 5000 g
    USD = 5; 3 USD => 15
    `,
    { rates: DAILY_CSV },
  );
  refuses(
    `
    5 USD + 2 kg => mismatch money
    €5 USD => mismatch sign
    1 cup to pounds => mismatch volume
    2 USD/cup to USD/pound => mismatch volume
    100 EUR to CYP => input CYP
    `,
    { rates: HISTORY_CSV },
  );
  prints("100 EUR to USD => 120.00 USD", { rates: HISTORY_CSV, on: "2026-03-05" });
  prints("100 EUR to USD => 110.00 USD", { rates: HISTORY_CSV, on: "2026-02-08" });
  warns("1 CYP to EUR => 2.00 EUR => withdrawn", { rates: HISTORY_CSV, on: "2008-01-01" });
  refuses("100 EUR to USD => input 2026-02-09", { rates: HISTORY_CSV, on: "2026-02-09" });

  test("a user's own currencies stay as they are", () => {
    const rules = [{ converter: ["USD", "EUR"], currency: [{ name: "USD", to: [1, 0.5] }] }];
    expect({ ...evaluate("100 USD to EUR", { rules }) }).toEqual({
      text: "50 EUR",
      value: "50",
      unit: "EUR",
      exact: true,
    });
  });
});

describe("no answer hides the age of its rates", () => {
  const { date, currencies } = JSON.parse(readFileSync(join(root, "rules", "currencies.json"), "utf8"));
  const daysLater = (days) => ({ now: () => Date.parse(date) + days * 86_400_000 });

  test("the built-in ones warn after a week", () => {
    const fresh = evaluate("1 EUR to USD", daysLater(7));
    expect([fresh.toNumber(), fresh.rates.date, fresh.warnings]).toEqual([currencies.USD.perEuro, date, undefined]);
    expect(evaluate("1 EUR to USD", daysLater(8)).warnings[0].message).toContain(date);
    expect(errorOf(() => convert(1, "EUR", "USD", { ...daysLater(8), strict: true })).code).toBe("ambiguous");
  });

  test("a variable keeps them, and one currency needs none", () => {
    const calculator = new Calculator({ rates: DAILY_CSV });
    calculator.evaluate("cost = 5 USD to EUR");
    const ratesOf = (text) => calculator.evaluate(text).rates;
    expect([ratesOf("2 * cost"), ratesOf("5 USD/h to USD/d")]).toEqual([
      { date: "2026-03-06", source: "European Central Bank" },
      undefined,
    ]);
  });
});

describe("files of rates", () => {
  const rates = { USD: 1.25, JPY: 200 };
  test.each([
    xml("2026-03-06", rates),
    xml("2026-03-06", rates, '"'),
    json("2026-03-06", rates),
    json("2026-03-06", { JPY: 160 }, "USD"),
    `\ufeff${DAILY_CSV.replaceAll("\n", "\r\n")}`,
  ])("reads %j", (text) => expect(evaluate("1 USD to JPY", { rates: text }).text).toBe("160 JPY"));

  test.each(
    ["0", "-1.5", "abc", "1e999"].flatMap((rate) => [
      [xml("2026-03-06", { USD: 1, JPY: rate }), 6],
      [HISTORY_CSV.replace("190", rate), 3],
      [json("2026-03-06", { USD: 1, JPY: rate }), 6],
    ]),
  )("refuses a bad rate by its line (%#)", (text, line) => {
    expect(errorOf(() => evaluate("1", { rates: text })).message).toMatch(new RegExp(`line ${line}: the rate of JPY`));
  });

  test.each([
    xml("2026-03-06", rates).slice(0, -30),
    HISTORY_CSV.slice(0, -3),
    json("2026-03-06", rates).slice(0, -4),
    xml("2026-02-30", rates),
    xml("2026-03-06", rates).replace('"1.0"', '1.0"'),
    "<html></html>",
    "a,b\n1,2",
    "",
  ])("refuses %j", (text) => expect(errorOf(() => evaluate("1", { rates: text })).code).toBe("input"));
});

describe.concurrent("the command", () => {
  const files = { "r.csv": HISTORY_CSV, "paid.csv": "day,paid (USD)\n2026-03-05,120\n2026-03-08,125\n" };
  test.each([
    ["converter --rates r.csv 100 EUR USD", /^100.0000 EUR = 125.000000 USD\n$/],
    ["converter --rates r.csv '$125' EUR --value", /^100.000000\n$/],
    ["converter --rates r.csv 100 EUR --all", /JPY +: 20000.000000\n +CNY +: none/],
    ["ccal --rates r.csv --json 1 EUR to USD", /"rates":\{"date":"2026-03-06","source":"European Central Bank"\}/],
    ["converter --csv paid.csv --column paid EUR --rates r.csv --on day", /120,100.00\n.*125,100.00\n$/],
    ["converter --csv paid.csv --column paid EUR --rates r.csv --on 2026-03-05", /120,100.00\n.*125,104.17\n$/],
  ])("%s", async (line, pattern) => {
    const { stdout, stderr } = await runLine(line, files);
    expect(stderr).toBe("");
    expect(stdout).toMatch(pattern);
  });

  test("a sign that is not the column's currency is refused", async () => {
    const { stderr } = await runLine(String.raw`printf '€5\n' | converter --rates r.csv - USD GBP`, files);
    expect(stderr).toMatch(/does not go with USD/);
  });

  test("a rule in ./rules/converter keeps its currencies", async () => {
    const rule = JSON.stringify({ converter: ["USD", "EUR"], cash: [{ name: "USD", to: [1, 0.5] }] });
    expect((await runLine("converter 10 USD EUR --value", { "rules/converter/cash.json": rule })).stdout).toBe(
      "5.000000\n",
    );
  });
});
