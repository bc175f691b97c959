import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { prints, refuses, warns } from "../support/engine";

describe("everyday and long spellings", () => {
  prints(`
    5 kms to m => 5000 m
    2 ltrs to mL => 2000 mL
    2 tbsps to tsp => 6 tsp
    900 sf to sy => 100 yd^2
    2 cy to cf => 54 ft^3
    12 board ft to ft^3 => 1 ft^3
    16 avoirdupois ounces to lb => 1 lb
    1 US liquid gallon to in^3 => 231 in^3
    1 standard atmosphere to Pa => 101325 Pa
    1 kgm to N*m => 9.80665 N*m
    2500 Nmm to N*m => 2.5 N*m
  `);
});

describe("trades", () => {
  prints(`
    18 French to mm => 6 mm
    18 Fr to mm => 6 mm
    1 shackle to ft => 90 ft
    35 kft to m => 10668 m
    1 stick to tbsp => 8 tbsp
    1 methuselah to L => 6 L
    1 wine tun to hogshead => 4 hogshead
    1 MMcf to Mcf => 1000 Mcf
    1 MMbbl to gal => 42000000 gal
    1 MMscfd to Mscfd => 1000 Mscfd
    273.15 normal cubic meters to Sm3 => 288.15 Sm3
    1 slm to sccm => 1000 sccm
    86.4 MLD to lps => 1000 lps
    1 igpm to L/min => 4.54609 L/min
    24 tpd to kg/h => 1000 kg/h
    2 klf * 10 ft to kip => 20 kip
    1 tsf to psf => 2000 psf
    30 msw to bar => 3 bar
    9 fsw to psi => 4 psi
    1 inWG to mmWC => 25.4 mmH2O
    3 FEU to TEU => 6 TEU
    2 person weeks to man hours => 80 person_hour
    374 lb bond to lb_text => 950 lb_text
  `);

  test("a standard cubic foot is a 379.48th of a pound mole", () => {
    expect(evaluate("1 lbmol * R_gas * 288.15 K / atm / m^3 * Sm3 to scf").toNumber()).toBeCloseTo(379.48, 2);
  });
});

describe("regions", () => {
  prints(`
    1 tatami to m2 => 1.62 m^2
    33 shaku to m => 10 m
    121 pyeong to m^2 => 400 m^2
    15 mu_china to ha => 1 ha
    1 rai to ngan => 4 ngan
    40 guntha to acre => 1 acre
    1 bigha bengal to ft^2 => 14400 ft^2
    1 ropani to ft^2 => 5476 ft^2
    16 tael_hong_kong to g => 604.78982 g
    1 verst to m => 1066.8 m
    1 pood to kg => 16.3804964 kg
    36 vara_texas to ft => 100 ft
    1 toise to ligne => 864 ligne
  `);
});

describe("geologists' years", () => {
  prints(`
    4.5 Ga to Myr => 4500 Myr
    66 mya to yr => 66000000 yr
    12 ka to yr => 12000 yr
    12 ka to A => 12000 A
  `);
});

describe("look-alikes", () => {
  prints("50000 DWT to deadweight_tonne => 50000 deadweight_tonne");
  warns("2 Mbbl to bbl => 2000 bbl => MMbbl");
});

describe("what has no one value", () => {
  refuses(`
    1 catty to g => unknown-name catty_china
    1 bigha to m^2 => unknown-name bigha_bengal
    1 arpent to m^2 => unknown-name arpent_area
    1 shot to mL => unknown-name shot_us
    1 UK tbsp to mL => unknown-name metric_tablespoon
    1 Mgal to L => unknown-name MMgal
    1 miners inch to cfs => unknown-name miners_inch_idaho
    250 KIAS to mph => unknown-name density
    3 workdays to h => mismatch person_day
    1 scf to m^3 => mismatch standard gas
    1 TEU to m^3 => mismatch container
  `);
});
