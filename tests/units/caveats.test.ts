import { describe, expect, test } from "vitest";
import { convert, evaluate } from "../../src";
import { prints, refuses, warns } from "../support/engine";

describe("where a pressure counts from", () => {
  prints(`
    98.0665 mbarg to mmWG => 1000 mmH2O
    10 mH2O to kPag => 98.0665 kPag
    1 mH2O to Pa => 9806.65 Pa
    30 msw to bara => 4.01325 bara
    30 msw to bar(a) => 4.01325 bar
    2.01325 bara to msw => 10 msw
    30 msw to barg => 3 barg
    100 psig to psid => 100 psid
    98.0665 kPaa to mH2O abs => 10 mH2O
    201.325 kPa abs to barg => 1 barg
    1 bara + 10 msw => 2 bara
    sum([1 bara, 10 msw]) => 2 bara
    4 bara - 10 msw => 3 bara
    (4 bara - 1 bara) to msw => 30 msw
    (4 bara - 2 bara + 1.01325 bara) to barg => 2 barg
    30 msw > 3.5 bara => true
  `);
  warns(`
    201.325 kPa to barg => 1 barg => kPa is read as absolute
    30 psig > 40 psi => true => psi is read as absolute
    10 mH2O to kPaa => 199.3915 kPaa => write abs
  `);
  refuses("mean(1 bara, 10 msw) => mismatch different zeros");
  test("the converter warns too", () => {
    expect(convert(150, "psi", "barg").warnings[0].message).toMatch(/read as absolute/);
    expect(convert(150, "psia", "barg").warnings).toBeUndefined();
  });
});

describe("a caveat that can change the answer", () => {
  warns(`
    10 kW + 10 kvar => 20 kW => right triangle
    10 kWh - 3 kvarh => 7 kWh => right triangle
    10 kVA to kW => 10 kW => power factor
    10 MWth to MWe => 10 MWe => efficiency
    2 mGy to mSv => 2 mSv => weighting factor
    150 lpi to dpi => 150 dpi => halftone
    1 barrel of oil to kg => 147.84 kg => crude oil
  `);
  prints(`
    10 kW + 5i kvar => (10 + 5i) kW
    10 kVA * 0.8 to kW => 8 kW
    10 MWe to kW => 10000 kW
    1 cup of oil to g => 220 g
    1 barrel of vegetable oil to kg => 147.84 kg
    1 tonne of crude oil to barrels => 7.33 bbl
    (12/2) AWG => 6 AWG
  `);
  refuses(`
    12/2 AWG to mm^2 => syntax write 12 AWG
    AWG 14/3 => syntax write 14 AWG
  `);
  test("the converter takes no cable for a fraction", () => {
    expect(() => convert("12/2", "AWG", "mm")).toThrow(/is no fraction/);
    expect(convert("-3", "AWG", "in").text).toBe("0.46 in");
  });
});

describe("scales and equivalences, against their sources", () => {
  prints(`
    500 nm to deg/um via photon => 720 deg/um
    720 deg/um to nm via photon => 500 nm
    360 deg/m to 1/m via photon => 1 m^-1
    360 deg/cm to kayser => 1 kayser
  `);
  refuses(`
    48 HbA1c_NGSP to HbA1c_IFCC => domain off the scale of HbA1c_NGSP
    6.5 HbA1c_IFCC to HbA1c_NGSP => domain off the scale of HbA1c_IFCC
  `);

  // The highest speed of each force from 0 to 11, in the WMO's table.
  test.each([
    ["kn", [0, 3, 6, 10, 16, 21, 27, 33, 40, 47, 55, 63]],
    ["km/h", [0, 5, 11, 19, 28, 38, 49, 61, 74, 88, 102, 117]],
    ["mph", [0, 3, 7, 12, 18, 24, 31, 38, 46, 54, 63, 72]],
  ])("Beaufort's bands in %s", (unit, highest) => {
    for (const [force, speed] of highest.entries()) {
      expect(evaluate(`${speed} ${unit} to Bft`).text).toBe(`${force} Bft`);
      expect(evaluate(`${speed + 1} ${unit} to Bft`).text).toBe(`${force + 1} Bft`);
      expect(evaluate(`${force + 1} Bft to ${unit}`).text).toBe(`${speed + 1} ${unit}`);
    }
  });
});

test.each(["100 psig", "2 barg", "20 C", "80 oechsle", "7 HbA1c_NGSP"])(
  "the hint for %s as a factor works",
  (reading) => {
    let hint = "";
    try {
      evaluate(`${reading} * 10 in^2 * 2 kg to base`);
    } catch (error) {
      hint = error.hint;
    }
    const [, difference, plain] = /write (\S+) for a difference, or convert to (\S+) first/.exec(hint);
    expect(evaluate(`2 ${difference} * 10 in^2`).value).toBeDefined();
    expect(evaluate(`(${reading} to ${plain}) * 10 in^2`).value).toBeDefined();
  },
);

describe("in a user's file", () => {
  const swell = { name: "swell", to: { m: 1 }, table: { 0: 0, 1: 1, 2: 2 }, between: "bands" };
  const fileWith = (...rows) => ({ rules: [JSON.stringify({ sea: rows })] });
  prints(
    `
    3 ft to swell => 1 swell
    1 head to barg => 2 barg
    50 tot to mL => 1250 mL
    `,
    {
      rules: [
        ...fileWith({ ...swell, bandsIn: { ft: [0, 3, 7] } }).rules,
        JSON.stringify({ pressure: [{ name: "head", to: { bar: 2 }, zero: 101325 }] }),
        JSON.stringify({ volume: [{ name: "tot", to: { mL: 25 }, offset: { mL: 0 }, range: [1, 2] }] }),
      ],
    },
  );
  refuses("3 ft to swell => rule rise or fall", fileWith({ ...swell, bandsIn: { ft: [0, 3] } }));
});
