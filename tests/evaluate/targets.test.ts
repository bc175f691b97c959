// Scales, equivalences, systems and notations.
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { Scope } from "../../src/evaluate/scope";
import { Session } from "../../src/evaluate/session";
import { createRegistry } from "../../src/rules/load";
import { errorOf, prints, refuses } from "../support/engine";

describe("scales", () => {
  prints(`
    0.127 mm to AWG => 36 AWG
    0000 AWG to in => 0.46 in
    4/0 AWG to in => 0.46 in
    12 AWG < 3 mm => true
    gas mark 4 to F => 350 F
    250 F to gas mark => 0.5 gas_mark
  `);
  refuses(`
    12 AWG + 1 AWG => mismatch AWG is no linear scale
    100 AWG to mm => domain off the scale
  `);

  const scale = (fields) => ({ rules: [{ sizes: [{ name: "grade", to: { cm: 1 }, ...fields }] }] });
  const table = { 1: 10, 2: 20, 4: 60 };
  prints(
    "3 grade to mm => 90 mm \n 25 cm to grade => 5 grade \n interval(1, 2) grade to cm => interval(1, 4) cm",
    scale({ formula: "n^2", inverse: "sqrt(n)" }),
  );
  prints("3 grade to cm => 40 cm \n 15 cm to grade => 1.5 grade", scale({ table }));
  prints("59 cm to grade => 2 grade \n 1 m to grade => 4 grade", scale({ table, between: "bands" }));
  refuses(
    "15 cm to grade => domain between 1 and 2 \n 5 grade to cm => domain from 1 to 4",
    scale({ table, between: "nothing" }),
  );

  test.each([
    [{ formula: "n^2", inverse: "n / 2" }, /does not undo/],
    [{ formula: "n^2" }, /inverse/],
    [{ formula: "q +", inverse: "n" }, /scale of 'grade'/],
    [{ table: { 1: 5, 2: 7, 3: 6 } }, /rise or fall/],
  ])("a rule with %j is refused", (fields, pattern) =>
    expect(errorOf(() => evaluate("1", scale(fields))).message).toMatch(pattern),
  );
});

describe("via", () => {
  prints(`
    70 kg to N via g_0 => 686.4655 N
    70 kg to N via g => 686.4655 N
    106 g to mL via 0.53 g/mL => 200 mL
    500 nm to THz via photon => 599.584916 THz
    2 Hz to rad/s via photon to 5 sf => 12.566 rad/s
    1 um to cm^-1 via photon => 10000 cm^-1
    -273.15 C to J via k_B => 0 J
    2 L of water in kg => 2 kg
    [1, 2] L water to g => [1000, 2000] g
    via = 3; 2 via => 6
  `);
  refuses(`
    500 nm to eV => mismatch via photon
    1 cup to g => mismatch ingredient
    1 kg to s via g_0 => mismatch mass to time
    1 kg to m via photon => mismatch via photon
    1 kg to g via 2 => ambiguous both fit
    1 cup flour => syntax before a conversion
  `);
  prints("2 L sand to kg => 3.2 kg \n 8 kg to L via fine sand => 5 L", {
    rules: [{ via: { "sand,fine sand": { by: ["1.6 kg/L"], ingredient: true } } }],
  });
});

describe("systems", () => {
  prints(`
    7 g x 0.3 km / [250 ms]^2 to si => 33.6 N
    2 kgf * 1 m to si => 19.6133 N*m
    20 C to si => 293.15 K
    5 rem to si => 0.05 Sv
    1 N to cgs => 100000 dyn
    1 T to cgs => 10000 gauss
    2 planck_length to planck units => 2 planck_length
    m_e to atomic units => 1 m_e
    3 keV to natural units => 3000 eV
    12 ft to metric => 3.6576 m
    1 lb to metric => 453.59237 g
    20 C to customary => 68 F
    12 V / 4 kohm to compact => 3 mA
    12 V / 4 kohm => 3 V/kohm
    1e10 B to compact => 10 GB
    2048 KiB to compact => 2 MiB
    5e6 m^2 to compact => 5 km^2
    1 s to us => 1000000 us
    si = 2 m; 6 m to si => 3 si
  `);
  refuses("1 V to cgs => mismatch voltage");
  prints("3 in to yards_only to 2 dp => 0.08 yd", { rules: [{ systems: { yards_only: { units: ["yd"] } } }] });

  test.each([
    ["2.55 V/kohm", "2.55 mA"],
    ["100000 s", "1 d 3 h 46 min 40 s"],
    ["2.000005 million", "2,000,005"],
    ["0.000047 V", "47 uV"],
    ["5 km/h", undefined],
    ["30 min", undefined],
    ["50000 ft", undefined],
    ["10 km to m", undefined],
  ])("the second form of %s is %s", (input, wanted) => {
    const session = new Session(new Scope(createRegistry()), {});
    expect(session.secondForm(session.run(input))).toBe(wanted);
  });
});

describe("notations", () => {
  prints(`
    10 km to mi to 2 dp => 6.21 mi
    pi to 3 sf => 3.14
    5 m to 3 sig figs => 5.00 m
    x = pi to 2 dp; x * 2 => 6.28
    175 cm to ft, in to 1 dp => 5 ft 8.9 in
    1/3 to % to 1 dp => 33.3%
    47000 to eng => 47e+03
    0.00012345 to eng => 123.45e-06
    999.9 to 3 sf to eng => 1.00e+03
    12345 to sci to 2 dp => 1.23e+04
    360 to factors => 2^3 * 3^2 * 5
    2^64 + 1 to factors => 274177 * 67280421310721
    1999 to roman => MCMXCIX
    255 to base 7 => 513
    12.51 deg to dms => 12 deg 30 arcmin 36 arcsec
  `);
  prints("2^32 => 4,294,967,296 \n [1000, 12345.6789] m => [1,000, 12,345.6789] m \n 65535 to hex => 0xffff", {
    group: true,
  });
  prints("12345,5 => 12.345,5", { group: true, decimalComma: true });
  refuses(`
    4000 to roman => domain 3999
    5 to base 37 => domain 2 to 36
    0.5 to base 7 => domain whole
    12.51 to dms => ambiguous deg or rad
    (10^100 + 267) * (10^99 + 289) to factors => limit factoring
  `);
  test("rounding is not exact", () =>
    expect(["pi to 2 dp", "2.5 to 2 dp"].map((text) => evaluate(text).exact)).toEqual([false, true]));
});

test("a stored rule keeps a name that a later unit has", () => {
  const rules = [
    {
      converter: ["plank", "stick"],
      timber: [
        { name: "plank", to: { m: 2, stick: 4 } },
        { name: "Tatami", to: { m: 3 } },
      ],
    },
  ];
  expect(["1 stick to m", "1 tatami to m"].map((text) => evaluate(text, { rules }).text)).toEqual(["0.5 m", "3 m"]);
  expect(evaluate("1 slab to cup", { rules: [{ fat: [{ name: "slab", to: { stick: 4 } }] }] }).text).toBe("2 cup");
});
