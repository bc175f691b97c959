import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src";
import { PHRASES } from "../../../src/syntax/phrases/words";
import { prints, refuses } from "../../support/engine";

test.each(PHRASES.map((phrase) => phrase.slice(-2)))("%s is %s", (example, result) => {
  const { text, warnings } = evaluate(example);
  expect({ text, warnings }).toEqual({ text: result });
});

describe("a rate multiplies or divides, whichever cancels", () => {
  prints(`
    4 @ $6.50 each => 26
    30 h at 30 EUR/h => 900.00 EUR
    500 EUR at 20 EUR / h => 25 h
    2 h at 50 km/h => 100 km
    300 mi at 30 mpg to gal => 10 gal
    5 kWh at 100 W to h => 50 h
    2 * 3 at 4 => 24
    price = $4; 3 at price => 12
  `);
  refuses(`
    2 kg at 3 s => mismatch rate that cancels
    1000 at 5% => mismatch rate that cancels
    $50 for 3 => mismatch rate that cancels
  `);
});

describe("a phrase is read whole", () => {
  prints(`
    900 divided by 4 times 2 => 450
    average of 1, 2, and 6 => 3
    (average of 80 and 90) * 2 => 170
    1.26 rounded to 1 dp => 1.3
    236 km to nearest 10 => 240 km
    2.3 m to nearest 1/16 in => 90 9/16 in
    1/3 as % to nearest 5 => 35%
    $17.30 to nearest 5 => 15
    1 m^3 of water to kg => 1000 kg
    10 ft of water to ftH2O => 10 ftH2O
    three quarters of 2 kg => 1.5 kg
    two to the power of ten => 1024
    10 divided by 1/2 => 20
    6 in plus 2 in => 8 in
    72.4% rounded up => 73%
    47 is what % of 60 rounded => 78%
    average of 72%, 85% and 91% rounded up => 83%
    1.2 million divided by 7 rounded up => 171429
    2 dozen at $1.50 => 36
    3 at 48 EUR/month => 144 EUR/month
    7pm plus 2 hours => 21:00
    6pm to 11pm split 4 ways => 1.25 h
    1 000 000 / 8 => 125000
  `);
  refuses(`
    square root of 9 + 16 => ambiguous sqrt
    average of 80 and 90 * 2 => ambiguous brackets
    5 less than 10 => syntax .
    18 is 12% => syntax of what
    5 kg to nearest 1 m => mismatch cannot convert
    5 100 => syntax operator
    Tea 3.20 => syntax Tea: 3.20
    3 apples + 2 apples => unknown-name apples
    2 > 1 ? a: 5 => syntax if
  `);
});

describe("no phrase takes a user's name, or a unit's", () => {
  prints(`
    over = 3; 2 over => 6
    plus = 2; twice = 5; twice * plus => 10
    avg = 4; avg * 2 => 8
    3 at to kPa => 294.1995 kPa
    3 at - 1 at => 2 at
  `);
});

describe("names and labels", () => {
  prints(`
    Tea: 3.20 => 3.20
    car insurance = 1080 / 12; car = 300; Car Insurance + car => 390
    take-home pay = 4000; take-home pay / 2 => 2000
    to tile = 4 m^2; to tile + 10% => 4.4 m^2
    L = 1 m; T = 2 s; round(4 pi^2 L / T^2, 2) => 9.87 m/s^2
  `);
  refuses("sin x = 0.5 => syntax .");
});

describe("a plain 0", () => {
  prints(`
    3 W > 0 => true
    max(38 h - 40 h, 0) => 0 h
    min(0, 3 kg) => 0 kg
    clamp(-5 m, 0, 2 m) => 0 m
  `);
  refuses("20 C > 0 => mismatch 0 C");
});
