import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { prints, refuses, warns } from "../support/engine";

describe("a degree joins its scale", () => {
  const scales = { dH: "dGH", fH: "french_degree", Clark: "clark_degree", proof: "proof", Brix: "brix", Bx: "brix" };
  const more = { P: "plato", Oe: "oechsle", API: "API", Tw: "twaddell", De: "delisle", Kelvin: "K", Beaufort: "Bft" };
  test.each(Object.entries({ ...scales, ...more }))("%s", (scale, unit) => {
    for (const sign of ["°", " °", "° ", " deg ", " degree ", " degrees "]) {
      const { text, warnings } = evaluate(`10${sign}${scale}`);
      expect({ sign, text, warnings }).toEqual({ sign, text: `10 ${unit}` });
    }
  });
  prints(`
    80 degrees proof to percent_abv => 40 percent_abv
    56.077 °dH to mmol/L => 10 mmol/L
    P = 2; 30°P => 60 deg
    10 deg mm => 10 deg*mm
  `);
  warns(`
    45°N => 45 deg*N => or 45 deg for the latitude
    45 °W => 45 deg*W => or -45 deg for the longitude
    3 °L => 3 deg*L => no scale has the name L
  `);
  refuses("20 °Bé => unknown-name baume_heavy");
});

describe("a count is no angle", () => {
  prints(`
    60 pcs/min to rpm => 60 rpm
    60 rpm to pcs/min => 60 pcs/min
    30 frames/s to deg/s => 10800 deg/s
    2 dozen/min to rpm => 24 rpm
    5 thousand/min to rpm => 5000 rpm
    2 Sps to deg/s => 720 deg/s
    3 pcs * 20 W / (10 N*m) to rad/s => 6 rad/s
  `);
  refuses("3 pcs to deg => mismatch angle");
});

describe("a target takes only a reading that a person could have meant", () => {
  prints(`
    2B to million => 2000 million
    100 B to million => 100000 million
    30 B m to km => 30000000 km
    5000 to K => 5 thousand
    0.5 C to m/s => 149896229 m/s
    2 C TO M/S => 599584916 m/s
    20 C * 3 V to J => 60 J
  `);
  refuses(`
    100 B/s to Hz => mismatch data rate
    100 B / 2 s to Hz => mismatch data rate
    5 T/s to Hz => mismatch frequency
    10 J/K to J => mismatch energy per temperature
    (20 C) * (3 months) to m => mismatch reading in C
    3 H to J*s => mismatch inductance
  `);
});

describe("a unit that is seldom the one meant", () => {
  warns(`
    8 pH / 2 => 4 pH => picohenry
    mean(7 pH, 8 pH) => 7.5 pH => picohenry
    40 ch to px => 3041280 px => chain.*CSS
  `);
  prints(`
    8 pH => 8 pH
    8 picohenry / 2 => 4 pH
    500 pH / 2 => 250 pH
    8 pH / 2 to nH => 0.004 nH
    40 ch to ft => 2640 ft
    40 chains to px => 3041280 px
  `);
});
