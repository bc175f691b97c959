import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { refillBudget } from "../../src/numbers/work";
import { createRegistry } from "../../src/rules/load";
import { checkScale } from "../../src/units/conversion/scales";
import { prints, refuses } from "../support/engine";

const units = createRegistry();
const scales = units.rules.flatMap(({ rows }) => rows).filter(({ formula, table }) => formula || table);

test("the catalogue has scales", () => expect(scales.length).toBeGreaterThan(25));

test.each(scales.map((row) => [row.name, row]))("the scale of %s has one way back", (_, row) => {
  refillBudget();
  expect(() => checkScale(row, units)).not.toThrow();
});

describe("gauge pressures", () => {
  prints(`
    3 barg to bar => 4.01325 bar
    2 bar(g) to kPa => 301.325 kPa
    30 psi gauge => 30 psig
    0 mbarg to mbar => 1013.25 mbar
    1 MPag to kPag => 1000 kPag
    1 atü to kPa => 199.3915 kPa
    30 psig - 10 psig => 20 psi
  `);
});

describe("sizes", () => {
  prints(`
    0.127 mm to AWG => 36 AWG
    4/0 AWG to in => 0.46 in
    7/0 SWG to in => 0.5 in
    16 SWG to in => 0.064 in
    50 SWG to in => 0.001 in
    16 BWG to in => 0.065 in
    36 BWG to in => 0.004 in
    3 sheet steel gauge to in => 0.2391 in
    16 sheet steel gauge to in => 0.0598 in
    21 needle gauge to in => 0.03225 in
    number drill 7 to in => 0.201 in
    8 screw gauge to in => 0.164 in
    200 mesh to um => 75 um
  `);
  refuses("1 mm to SWG => domain between 19 and 20");
});

describe("other scales", () => {
  prints(`
    gas mark 4 to F => 350 F
    0 C to Delisle => 150 delisle
    60 Romer to C => 100 C
    33 degree Newton to C => 100 C
    10 API to SG => 1 SG
    10 API to kg/m^3 => 999.016 kg/m^3
    29 baume heavy to SG => 1.25 SG
    45 baume light to SG => 0.8 SG
    80 Oechsle to SG => 1.08 SG
    40 Twaddell to SG => 1.2 SG
    20 kn to Beaufort => 5 Bft
    7 pH to mol/L => 1e-07 mol/L
    3 pH => 3 pH
    3 EV => 3 EV
    pH value 7 to mol/L => 1e-07 mol/L
    5 pH to nH => 0.005 nH
    10 pH to pOH => 4 pOH
    90 dB SWL to W => 0.001 W
    60 phon to sone => 4 sone
    12 EV to cd/m^2 => 512 cd/m^2
    MIDI note 81 to Hz => 880 Hz
    0 ft pressure altitude to hPa => 1013.25 hPa
    VSWR 3 to reflection coefficient => 0.5 reflection_coefficient
    50 HbA1c_IFCC to HbA1c_NGSP => 6.726 HbA1c_NGSP
  `);

  test.each([
    ["25 psig to kPa", 273.6939, 4],
    ["94 dB SPL to Pa", 1.00237, 5],
    ["12 AWG to mm2", 3.31, 2],
    ["12 shotgun gauge to in", 0.729, 3],
    ["12 Plato to SG", 1.048, 3],
    ["100 percent_grade to deg", 45, 9],
    ["11000 m_pressure_altitude to Pa", 22632, 0],
    ["1e18 Nm_seismic to moment magnitude", 8.9 / 1.5, 9],
  ])("%s is about %d", (text, value, places) => expect(Number(evaluate(text).value)).toBeCloseTo(value, places));
});

describe("what cannot be converted says why", () => {
  refuses(`
    2 atu => unknown-name below.*atü
    12 gauge to mm => unknown-name AWG.*shotgun_gauge
    80 grit => unknown-name FEPA
    10 Baume => unknown-name baume_heavy
    80 dB(A) => unknown-name weighted
    7 Richter => unknown-name moment_magnitude
    9 shoe size => unknown-name country
    7 HbA1c => unknown-name NGSP.*IFCC
    7 moment magnitude to J => mismatch not the energy
    4 pOH to mol/L => mismatch hydroxide
  `);
});

describe("ingredients", () => {
  prints(`
    1 cup sugar to g => 200 g
    1 cup brown sugar to g => 213 g
    2 cups of rice to g => 396 g
    1 tsp salt to g => 6 g
    1 tbsp honey to g => 21 g
    1 cup peanut butter to g => 270 g
  `);
});

describe("as people write them", () => {
  prints(`
    pH 7 to mol/L => 1e-07 mol/L
    100% grade to deg => 45 deg
    45 deg to % grade => 100 percent_grade
    12 percent abv to proof => 24 proof
    grade = 3; 5% grade => 2
    10 delisle > 5 C => true
    90 mg% to g/L => 0.9 g/L
    1 mV/m to dBuV/m => 60 dBuV_per_m
    3 mln + 2 trn => 2000003000000
    electron g factor => -2.00231930436092
  `);
  refuses(`
    -20 psig to psi => domain below a vacuum
  `);
});

// From mpmath.
describe("constants without end", () => {
  prints(`
    wien frequency constant => 58789257576.46824 Hz/K
    euler_gamma => 0.5772156649015328
    apery => 1.202056903159594
    catalan => 0.915965594177219
    golden ratio^2 - golden ratio => 1
  `);
});
