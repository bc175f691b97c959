import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { createRegistry } from "../../src/rules/load";
import { prints, refuses, warns } from "../support/engine";

describe("heating, power and radio", () => {
  prints(`
    5 kvar x 2 h to kvarh => 10 kvarh
    3 kVA * 2 h to kVAh => 6 kVAh
    120 MBH to TR => 10 TR
    4 cooling tower tons to TR => 5 TR
    10 CHU to Btu => 18 Btu
    1 MWd to MWh => 24 MWh
    5 kWp * 4 h to kWh => 20 kWh
    100 CV to kW => 73.549875 kW
    3 RT to Btuh => 36000 Btuh
    5 celsius_degree_days to fahrenheit_degree_days => 9 fahrenheit_degree_day
    2 met to W/m^2 => 116.3 W/m^2
    1 kilotonne TNT to TJ => 4.184 TJ
    0 dBk to dBm => 60 dBm
    3 dBd to dBi => 5.15 dBi
    20 dBm + 3 dBi => 23 dBm
    60 dBuV_per_m to mV/m => 1 mV/m
    20 dBsm to m^2 => 100 m^2
    230 Vac * 2 A => 460 W
    5 mAs to mC => 5 mC
  `);
  refuses(`
    3 Vpp => unknown-name waveform
    2 U_value => unknown-name USI or U_value_us
    300 degree days => unknown-name Celsius or Fahrenheit
    16 SEER => unknown-name season
    2 Mboe => unknown-name kboe or MMboe
    12 EER to kW/TR => mismatch cooling efficiency
  `);
});

describe("medicine and laboratory", () => {
  prints(`
    500 IU / 5 mL => 100 IU/mL
    2000 mIU to IU => 2 IU
    500 mEq/L to normal => 0.5 normal
    290 mOsm to Osm => 0.29 Osm
    8 MET * 70 kg * 1 h to kcal => 560 kcal
    1 wood unit to PRU => 0.06 PRU
    5 kilobase pairs to base pairs => 5000 base_pair
    5000 bp to kbp => 5 kbp
    3 Mrad to kGy => 30 kGy
    750 mL * 12 percent_abv to units of alcohol => 9 unit_of_alcohol
    80 proof to percent_abv => 40 percent_abv
    3 french_degrees to ppm_CaCO3 => 30 ppm_CaCO3
  `);
  refuses(`
    500 IU to mg => mismatch substance
    5 mEq to mmol => mismatch equivalents
    100 cpm to Bq => mismatch count rate
    750 mL to units of alcohol => mismatch pure alcohol
    2 standard drinks => unknown-name country
  `);
  warns(`
    3 MRAD => 3 mrad => megarad
  `);
});

describe("computing, numbers and music", () => {
  prints(`
    2 qwords to B => 16 B
    512 Mi to GiB => 0.5 GiB
    1 TFLOPS * 1 h to PFLOP => 3.6 PFLOP
    48 kSps to Hz => 48000 Hz
    2073600 px to Mpx => 2.0736 Mpx
    2 dppx to dpi => 192 dpi
    600 words / 60 wpm => 10 min
    1 quadrillion to trillion => 1000 trillion
    2 percentage points to bp => 200 bp
    7 semitones to musical cents => 700 musical_cent
  `);
  refuses(`
    4 word => unknown-name 16, 32 or 64
    8 sectors => unknown-name 512 or 4096
    20 pips => unknown-name currency pair
  `);
});

describe("science", () => {
  prints(`
    1 entropy unit to J/(K*mol) => 4.184 J/(K*mol)
    1/(5000 K) to mired => 200 mired
    1 statweber to Wb => 299.792458 Wb
    moon radius to km => 1737.4 km
  `);
  refuses(`
    electron charge => unknown-name sign
    STP => unknown-name standards differ
  `);

  test.each([
    ["100 MBH to kW", 29.3071, 1e-6],
    ["1 barrer to mol/(m*s*Pa)", 3.35e-16, 2e-3],
    ["1 syntonic comma to musical cents", 21.5062896, 1e-8],
    ["gamma_p to MHz/T", 42.577478461, 1e-10],
    ["2 mu_e / mu_B to 1", -2.00231930436092, 1e-10],
    ["1 A_90 to A", 1.00000008887, 1e-11],
    ["1 atomic_electric_field to V/m", 5.14220675112e11, 1e-10],
    ["1 atomic_flux_density to T", 2.35051757077e5, 1e-10],
    ["M_const to g/mol", 1.00000000105, 1e-11],
  ])("%s is about %d", (input, published, share) => {
    expect(Math.abs(evaluate(input).toNumber() / published - 1)).toBeLessThan(share);
  });

  test("a name with rivals says so", () => {
    expect(createRegistry().listed("R_earth")?.row.note).toMatch(/R_earth_mean/);
    expect(createRegistry().listed("ppt")?.row.note).toMatch(/thousand/);
  });
});

test("no unit takes a currency's code, or the end of a compound", () => {
  expect(evaluate("3 KWD").unit).toBe("KWD");
  expect(evaluate("3 ohm per square meter").text).toBe("3 ohm/m^2");
});
