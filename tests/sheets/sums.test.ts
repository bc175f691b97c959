import { expect, test } from "vitest";
import { runLine } from "../support/command";

const worked = (text) => runLine("ccal -f lines.txt", { "lines.txt": text.replaceAll("|", "\n") });

test.each([
  ["Tea: 3.20|Bagel: 4.15|total", "3.20|4.15|7.35"],
  ["Price: 250|VAT: 21% of price", "250|52.5"],
  ["Bar: 20|3 bar to kPa|bar * 2", "20|300 kPa|40"],
  ["Hours: 40|20 * hours|90 min to hours", "40|800|1.5 h"],
  ["Doors: 6pm|Close: 11pm|close - doors|doors until 1am", "6 pm|11 pm|5 h|7 h"],
  ["Due: 2026-12-20|due + 1 day", "2026-12-20|2026-12-21"],
  ["Max: 3|max(1, 2) + max", "3|5"],
  ["10|20|subtotal|5|7|Subtotal|Total", "10|20|30|5|7|12|42"],
  ["80|20|subtotal|8% of subtotal|20% of subtotal|total", "80|20|100|8|20|128"],
  ["120|80||95|60||grand total", "120|80|95|60|355"],
  ["2400|-650|sum|average", "2400|-650|1750|875"],
  ["5 + 5|price = 80|prev * 2", "10|160"],
  ["total cost = 5|3|total cost * 2", "3|10"],
  ["200|-10|+5%", "200|-10|0.05"],
  ["# ccal sheet: decimal comma|rent = 1.450|rent * 12", "17400"],
  ["# ccal sheet: degrees, digits 2|Ramp|sin(30)|asin(0.5)", "0.50|30 deg"],
])("%s prints %s", async (text, wanted) => {
  const { stdout, stderr } = await worked(text);
  expect([stdout.trim().replaceAll("\n", "|"), stderr]).toEqual([wanted, ""]);
});

test.each([
  ["120|80||95|60||total", /^Warning.*grand total/],
  ["$1,200|($300)|total", /^Warning.*minus sign/],
  ["200|+ 10%", /^Warning.*start with prev/],
  ["a: 1|b: 2|Subtotal: a + b|total", /^Warning.*'Subtotal' as an item/],
  ["Tea: 3|Tea: 4|tea * 2", /^Error: 'tea' has no value, as several lines have that label/],
  ["Tea: 3 +|tea * 2", /'tea' has no value, as line 1 failed/],
  ["car tax = 3 +|car tax * 2", /'car tax' has no value, as line 1 failed/],
  ["Ramp", /^Error: unknown name/],
  ["# ccal sheet: digets 4", /^Error: a sheet has no setting 'digets 4'/],
])("%s says %s", async (text, message) => {
  expect((await worked(text)).stderr).toMatch(message);
});
