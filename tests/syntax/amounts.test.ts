import { describe } from "vitest";
import { prints, refuses, warns } from "../support/engine";

describe("a unit after a number binds whole", () => {
  prints(`
    500 mi / 60 mi/h => 8.333333333333333 h
    1 TB / 100 MB/s => 10000 s
    500 GB / 50 MB/s to min => 166.6666666666666 min
    300 miles / 30 miles/gallon => 10 gal
    20 kg / 5 kg/m^3 => 4 m^3
    120 km / 60 km per hour => 2 h
    90 L / 15 liters per minute => 6 min
    12 g / 3 g/mol => 4 mol
    100 m / 4 m/s + 5 s => 30 s
    60 J / 3 N*m to 1 => 20
    60 J / 3 N·m to 1 => 20
    6 m / 2 s / s => 3 m/s^2
    500 mi ÷ 50 mi/h => 10 h
  `);
});

describe("where spacing does not decide", () => {
  warns(String.raw`
    100km/50km/h => 2 h^-1 => \(50 ?km/h\)
    8m/2m/s => 4 s^-1 => \(2 ?m/s\)
    10 J/kg*K => 10 J*K/kg => \(kg\*K\)
  `);
  prints(`
    100km/50km/h to h => 2 h
    700mg/70kg/day to mg/kg/day => 10 mg/(kg*d)
    4200 J/kg*K to kJ/(kg*K) => 4.2 kJ/(kg*K)
    100km/(50km/h) => 2 h
    (100km/50km)/h => 2 h^-1
  `);
});

describe("fractions and rates", () => {
  prints(`
    3/8 in => 0.375 in
    3 / 4 cup => 0.75 cup
    5 / 64 in => 0.078125 in
    2 / 3 h to min => 40 min
    7/5 kg => 1.4 kg
    3pi/4 rad to deg => 135 deg
    1 / 50 Hz to ms => 20 ms
    100 / 5 s to Hz => 20 Hz
    100 / 5 s to ms => 20000 ms
    1 / (50 Hz) to s => 0.02 s
    $100 / 4 hours * 6 h => 150
    €90 / 3 kg * 2 kg => 60
  `);
  warns(String.raw`
    1 / 50 Hz => 0.02 Hz => \(50 Hz\)
    1/2^2 m => 0.25 m^-1 => \(1/2\^2\) m
    100 / 5 s => 20 s => \(5 s\)
    (1+2)/4 in => 0.75 in^-1 => \(4 in\)
  `);
});

describe("energy use converts by reciprocal", () => {
  prints(`
    20 kWh/100km to km/kWh => 5 km/kWh
    4 mi/kWh to Wh/mi => 250 Wh/mi
    15 kWh/100km to Wh/km => 150 Wh/km
  `);
  prints("15 kWh/100km to mi/kWh => 4.14247461492 mi/kWh", { digits: 12 });
  refuses("5 N to km/kg => mismatch force");
});

describe("hyphens", () => {
  prints(`
    6'-2" to cm => 187.96 cm
    3'5-1/2" to in => 41.5 in
    10'-6 1/2" to in => 126.5 in
    -6'-2" to in => -74 in
    8'-0" - 2'-6" to in => 66 in
    2 * 6'-2" to in => 148 in
    1-1/2 in to mm => 38.1 mm
    2-3/4 cups => 2.75 cup
    1-1/2 => 0.5
    6 ft - 2 in to in => 70 in
    40 N-m to J => 40 J
    5 kW-h to MJ => 18 MJ
    10 m s-1 to km/h => 36 km/h
    2 g cm-3 to kg/m^3 => 2000 kg/m^3
    5 W/m2K * 2 m^2 * 3 K to W => 30 W
    m = 3; s = 5; m s-1 => 14
  `);
  prints("40 N-m to ft-lb => 29.5024859711 ftlbf", { digits: 12 });
});

describe("beside hours or seconds, m is the minute", () => {
  prints(`
    2h30m to min => 150 min
    2m30s to s => 150 s
    1h 5m 20s to s => 3920 s
    1h30m + 2h15m to min => 225 min
    2m30cm to cm => 230 cm
  `);
});

describe("multipliers", () => {
  prints(`
    $60k / 12 => 5000
    $60K / 12 => 5000
    $10M / 4 => 2500000
    £1.5m / 3 => 500000
    $3b / $2B => 1.5
    3bn / 1000 => 3000000
    50k x 12 => 600000
    4.7k ohm x 2 mA to V => 9.4 V
    300k to C => 26.85 C
    300 K + 5 K => 305 K
    2 M * 3 L to mol => 6 mol
  `);
  warns("2M x 3 => 6 M => molar");
});

describe("what keeps its first reading, with a warning", () => {
  warns(String.raw`
    9.81(2) => 19.62 => 9.81 \* 2.*9.81 \+/- 0.02
    10 % -3 => -2.9 => 10% - 3.*10 mod -3
  `);
  warns("45 deg + 1 => 102.296 deg => rad", { digits: 6 });
  prints(`
    1.5(2) => 3
    0.5(10)(3)^2 => 45
    45 deg + 1 deg => 46 deg
    10 % 3 => 1
  `);
  refuses("3 %% 2 => syntax %");
});

describe("idioms", () => {
  prints(`
    5 squared => 25
    3 squared + 4 squared => 25
    (1 + 2) cubed => 27
    2 m cubed => 2 m^3
    32 feet per second squared to m/s^2 => 9.7536 m/s^2
    60 miles an hour to km/h => 96.56064 km/h
    8 hours a day * 5 days to h => 40 h
    $25 an hour * 8 hours => 200
    20% off 80 => 64
    15 percent off $200 => 170
    50 as % of 200 => 25%
    30 cm as a percentage of 2 m => 15%
    how many pints in a gallon => 8 pt
    How many feet are in 2 miles? => 10560 ft
    inches in a mile => 63360 in
    seconds in an hour => 3600 s
    6 ft to feet and inches => 6 ft 0 in
    100 min to hours and minutes => 1 h 40 min
  `);
  refuses(`
    20% off => syntax .
    how many pints in a mile => mismatch length.*volume
  `);
});

describe("no new word takes a user's name", () => {
  prints(`
    k = 2; 50k => 100
    bn = 2; 3bn => 6
    a = 2; 3 a => 6
    off = 2; 3 off => 6
    squared = 2; 5 squared => 10
    squared(n) = n + 1; squared(5) => 6
    how = 2; many = 3; how * many => 6
    and = 4; and + 1 => 5
  `);
});
