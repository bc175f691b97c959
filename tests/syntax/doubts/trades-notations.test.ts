// Text that is sound under one reading, where people of some trade mean another.
import { describe } from "vitest";
import { prints, refuses, warns } from "../../support/engine";

describe("rates", () => {
  prints(`
    100 kg / 2 m/5 m => 10 kg/m^2
    100 mg / 250 mg/5 mL => 2 mL
    -$100/4 h => -25 h^-1
    $100 * 2 / 4 hours => 50 h^-1
    $6 / 3/4 lb => 8 lb^-1
    $500 A MONTH => 500 month^-1
    5 km a h => 5 km/h
    5 A hr => 5 A*h
    1/2 a mile => 0.5 mi
  `);
  warns(String.raw`
    900 mg / 3/day => 300 mg/d => \(3/day\)
    $12 * 1/2 hour => 6 h => one per hour
    1/50Hz => 0.02 Hz => \(50Hz\)
    1/(1/100 ohm + 1/100 ohm) => 50 ohm^-1 => \(100 ohm\)
    10 ms-1 => 10 ms^-1 => m/s
  `);
});

describe("letters", () => {
  prints(`
    300 k + 5 K => 305 K
    5 KN * 2 m => 10 kN*m
    500 MG TO G => 0.5 g
    5 lb-f => 5 lbf
    5 n mi => 5 nmi
    0.04 W/mK to W/m/K => 0.04 W/(m*K)
    10 ms^-1 to km/h => 36 km/h
    9600 bps => 9600 bps
    $2G => 2000000000
  `);
  warns(`
    2 J/K * 10 k => 20 J => thousand
    2B * 3 => 6 B => billion
    1.5m * 4% => 0.06 m => million
    1 m ohm => 1 m*ohm => milliohm
  `);
  refuses(`
    1y6m => mismatch side by side
    5 kwatt => unknown-name kilowatt
    5 MBtu => unknown-name kBtu or MMBtu
  `);
});

describe("signs", () => {
  prints(`
    3 kg·m-3 => 3 kg/m^3
    1-½ in => 1.5 in
    1-1/2-inch => 1.5 in
    80*25%-5 => 15
    $19.99(3) => 59.97
  `);
  warns(`
    0.(3) => 0 => 3/9
    7 lb-4 oz => 6.75 lb => 7 lb 4 oz
    hours in minute => 60 min => hours in a minute
  `);
});
