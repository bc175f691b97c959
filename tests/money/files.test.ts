// Files of rates as spreadsheets and Frankfurter's version 2 write them.
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { errorOf } from "../support/engine";
import { json, xml } from "./samples";

const row = (quote, rate, date = "2026-03-16") => JSON.stringify({ date, base: "EUR", quote, rate });

describe("1.25 USD and 2000 JPY to the euro, on 16 March 2026", () => {
  test.each([
    "Date;usd;Jpy\r\n2026-03-16;1,25;2000\r\n",
    "DATE\tUSD\tJPY\r16.03.2026\t1,250\t2.000,00\r",
    'Date,USD,JPY\n3/16/2026,"1,25","2 000"\n',
    '"Date","USD","JPY",""\n"16-Mar-26","1.250","2,000.00"\n',
    'Date,USD,JPY\n"March 16, 2026",1.250,2E+03',
    "sep=;\nRates by date;;\n;;\nDate;USD;JPY\n16/03/2026 00:00;1.25;2,000\n05/03/2026;#N/A;1\n;;\n",
    "Base: EUR\nDate,USD,JPY,Remarks\n2026-03-16,1.25,2000,checked\n",
    "USD|Date|JPY\n1.25|2026/03/16|2000\n",
    "Date USD  JPY\n20260316 1.25 2000\n",
    "Date,EUR,USD,JPY\n2026-03-16,1,1.25,2000\n",
    "Date,EUR,USD,JPY\n2026-03-16,0.8,1.00,1600\n",
    xml("2026-03-16", { EUR: 0.8, USD: 1, JPY: 1600 }),
    `[${row("USD", 1.25)},${row("USD", 3, "2026-03-13")},${row("JPY", 2000)}]`,
    `${row("USD", 1.25)}\n${row("JPY", 2000)}\n`,
    "date,base,quote,rate\n2026-03-16,EUR,USD,1.25\n2026-03-16,EUR,JPY,2000\n",
    "Date,From,To,Rate\n2026-03-16,EUR,USD,1.25\n2026-03-16,EUR,JPY,2000\n2026-03-16,USD,EUR,0.8\n",
    "Currency;Rate;Date;Note\nUSD;1,25;16.03.2026;\nUSD;3;13.03.2026;old\nJPY;2000;16.03.2026;\n",
    "Date,Currency,Rate\n2026-03-16,EUR,0.8\n2026-03-16,USD,1\n2026-03-16,JPY,1600\n",
    "Date,USD,JPY\n2026-03-16,1.25,\n2026-03-16,1.2500,2000\n",
  ])("%j", (rates) => {
    const [dollars, yen] = ["8 EUR to USD", "1 USD to JPY"].map((text) => evaluate(text, { rates }));
    expect([dollars.text, yen.text, yen.rates.date]).toEqual(["10.00 USD", "1600 JPY", "2026-03-16"]);
  });
});

test("one row of version 2", () => expect(evaluate("4 EUR to USD", { rates: row("USD", 1.25) }).text).toBe("5.00 USD"));

test("currencies that version 2 dates apart meet, under the older date", () => {
  const rates = `[${row("USD", 1.25)},${row("JPY", 200, "2026-03-13")},${row("GBP", 1, "2026-03-12")}]`;
  const { text, rates: used } = evaluate("1 USD to JPY", { rates });
  expect([text, used]).toEqual(["160 JPY", { date: "2026-03-13", source: "Frankfurter" }]);
});

test("a table on another base is not put down to the bank", () => {
  const { rates } = evaluate("1 USD to EUR", { rates: "Date,EUR,USD\n2026-03-16,0.8,1\n" });
  expect(rates.source).toBe("a table based on USD");
});

test("a stored day's own EUR counts", () => {
  const days = [{ date: "2026-03-16", source: "a test", base: "EUR", rates: "EUR 0.8 GBP 0.6" }];
  expect(evaluate("100 EUR to GBP", { rates: JSON.stringify({ version: 1, days }) }).text).toBe("75.00 GBP");
});

test.each([
  ["Date,EUR,GBP\n2026-03-16,0.8,0.6\n", /line 2: the table is not based on the euro/],
  ["Date,EUR,USD,GBP\n2026-03-16,,,0.6\n2026-03-13,0.8,1,0.6\n", /line 2: the table is not based on the euro/],
  [json("2026-03-16", { EUR: 0.8, GBP: 0.6 }), /line 5: EUR is the base, but its rate is 0.8/],
  ["Date;USD\n2026-03-16;1,250\n", /line 2: the mark in '1,250' could be/],
  ["Date;USD\n\n05/03/2026;1,25\n", /line 3: .*either the day or the month/],
  ["Date,USD\n2026-03-16,1,25\n", /line 2: the line has 3 cells, but the header has 2$/],
  ["Date,USD,usd\n2026-03-16,1.25,1.5\n", /USD has two rates/],
  [`[${row("USD", 1.25)},\n${row("USD", 1.5)}]`, /line 2: USD has two rates/],
  [`[${row("USD", 1.25)},\n${row("JPY", -1)}]`, /line 2: the rate of JPY/],
  ["Base: USD\nDate,GBP\n2026-03-16,0.6\n", /line 1: the title seems to name a base/],
  ["Date,Base,GBP\n2026-03-16,USD,0.6\n", /'BASE' is no currency code/],
  ["Date,USD\n2026-03-16,1.25\n2026-03-13,1.3\n16 March 2026,1.5\n", /line 4: USD has two rates on 2026-03-16/],
  ["Date,Currency,Rate\n2026-03-16,USD,1.25\n2026-03-16,USD,1.5\n", /line 3: USD has two rates/],
  [
    xml("2026-03-16", { USD: 1.25 }).replace(/<Cube time.*?<\/Cube>/s, (day) => day + day.replace("1.25", "1.5")),
    /USD has two rates/,
  ],
  ['{"base":"EUR","rates":{"2026-03-16":{"USD":1.25},\n"2026-03-16":{"USD":1.5}}}', /line 2: USD has two rates/],
  ["Date,From,To,Rate\n2026-03-16,EUR,USD,1.25\n2026-03-16,USD,EUR,0.9\n", /line 3: .* not the inverse/],
  ["Date,Currency,Rate\n2026-03-16,EUR,0.8\n2026-03-16,GBP,0.6\n", /not based on the euro/],
  ["Date,Currency,Amount,Rate\n2026-03-16,JPY,100,0.6\n", /line 1: beside Date and Rate/],
  ["[null]", /entry 1 lacks/],
])("refuses %j", (rates, pattern) => expect(errorOf(() => evaluate("1", { rates })).message).toMatch(pattern));

test.each(["Currency,Rate\nUSD,1.25\n", "From,To,Rate\nEUR,USD,1.25\n", "USD,GBP\n1.25,0.8\n"])(
  "%j lacks a date, and the layout in the hint works",
  (undated) => {
    const { message, hint } = errorOf(() => evaluate("1", { rates: undated }));
    expect(message).toMatch(/has no Date column/);
    const rates = hint.match(/\S+,\S+/g).join("\n");
    expect(evaluate("4 EUR to USD", { rates }).text).toBe("5.00 USD");
  },
);
