import { describe, expect, test } from "vitest";
import { evaluate } from "../../src";
import { sample } from "../support/command";
import { errorOf, prints, refuses, warns } from "../support/engine";

describe("case", () => {
  prints(`
    100 c to f => 212 F
    1.609344 KM to MI => 1 mi
    10 KN/m to N/mm => 10 N/mm
    500 gm + 200 gm => 700 g
    2 MT to KG => 2000 kg
    3 Kw to W => 3000 W
    2 ghz to MHz => 2000 MHz
    1 CUP to floz => 8 floz
    1 ms to us => 1000 us
  `);
  prints("10 KM to MI => 6.21371192 mi", { digits: 9 });
  refuses(`
    100 Nm to km => mismatch torque
    5 kN to mph => mismatch force
    5 pA to Pa => mismatch current
    500 nm to J => mismatch length
    a x 2 => unknown-name unknown name
    kw + 1 => unknown-name unknown name
  `);
});

describe("prefixes and powers", () => {
  prints(`
    5 kilo watt to W => 5000 W
    2 milliamps to A => 0.002 A
    5 msec to s => 0.005 s
    9 sq ft to yd^2 => 1 yd^2
    9 sqft to yd^2 => 1 yd^2
    27 cu_ft to yd^3 => 1 yd^3
    2 square meters to cm^2 => 20000 cm^2
  `);
  refuses(`
    5 camps => unknown-name camps
    5 cuts => unknown-name cuts
    5 kmeters => unknown-name kmeters
    5 millis => unknown-name millis
    5 squid => unknown-name squid
    100 Nm3/h to m3/h => unknown-name normal
    2 em to px => unknown-name font
  `);
});

describe("a word that qualifies a unit", () => {
  prints(`
    300 degrees K to C => 26.85 C
    80 degrees reaumur to C => 100 C
    5 gross tons to kg => 5080.234544 kg
    1 net ton to lb => 2000 lb
    5 gallons UK to L => 22.73045 L
    1 British pint to mL => 568.26125 mL
    2 us tbsp to mL => 29.5735295625 mL
    12 fl. oz to mL => 354.88235475 mL
    1 ounce troy to g => 31.1034768 g
    1 hp(E) to W => 746 W
    230 V AC * 2 A to W => 460 W
  `);
  prints("12 fl.\u00a0oz to mL => 354.88235475 mL");
  prints("30 inches Hg to kPa => 101.59 kPa", { digits: 5 });
  refuses(`
    2 dry cups => unknown-name dry cups
    5 gross gallons => unknown-name gross gallons
    30 atm g to bar => unknown-name atm g
    45 degrees N => unknown-name degrees N
  `);
});

describe("look-alikes", () => {
  warns(`
    70 kg * g => 0.07 kg^2 => g_0
    250 ML to L => 250000000 L => mL
    100 mb/s to Mbps => 800 Mbps => Mbit
    5000000 L to ML => 5 ML => mL
    3 Mg to kg => 3000 kg => milligram
    2 c => 599584916 m/s => cup
  `);

  test.each([
    ["h * c", /planck/],
    ["h * c / (500 nm)", /planck/],
    ["R * 300 K", /R_gas/],
    ["250 ML to cups", /mL/],
    ["60 fps * 10 s", /Hz/],
  ])("%s names the rival", (text, rival) => {
    const { message, hint } = errorOf(() => evaluate(text, { strict: true }));
    expect(`${message} ${hint}`).toMatch(rival);
  });

  describe("a target chooses", () => {
    prints(`
      1013 mb to hPa => 1013 hPa
      12 pt to pc => 1 pica
      5 mt to kg => 5000 kg
      2 kg/cm2 to bar => 1.96133 bar
      70 kg * g to N => 686.4655 N
      60 fps * 10 s to ft => 600 ft
      60 fps to Hz => 60 Hz
    `);
    prints("1013 mb to inHg => 29.914 inHg", { digits: 5 });
  });

  describe("ordinary uses do not warn", () => {
    prints(`
      2 h * 60 km/h => 120 km
      500 g * 3 => 1500 g
      90 km/h to m/s => 25 m/s
      250 mL to L => 0.25 L
      2 pt to cups => 4 cup
      g = 10; 7 * g => 70
    `);
  });
});

describe("hints", () => {
  refuses(`
    12 oz to mL => mismatch mass.*volume.*floz
    8 ounces to cups => mismatch floz
    5 kg/m^3 to N => mismatch density.*force
    3 m/s to kg => mismatch speed.*mass
  `);

  test.each([
    ["30 ksig", /\bksi\b/],
    ["2 atmg", /\batm\b/],
  ])("%s is offered no unit of another meaning", (text, other) => {
    expect(errorOf(() => evaluate(text)).hint ?? "").not.toMatch(other);
  });
});

describe("a new name yields to a variable", () => {
  prints(`
    var = 2; 3 var => 6
    gm = 2; 3 gm => 6
    mt = 2; 3 mt => 6
    ozs = 2; 3 ozs => 6
    em = 2; 3 em => 6
    mpkWh = 2; 3 mpkWh => 6
    UK = 2; 3 gallons UK => 6 gal
  `);
  refuses("m = 2; 3 m => ambiguous variable");
});

describe("a user's spellings and qualifiers", () => {
  const options = { rules: [sample("brewery.json")] };
  prints(
    `
    4 stn to L => 2 L
    2 crate to L => 20 L
    2 crate to kg => 200 kg
    2 Bavarian steins to L => 2.138 L
    2 steins bav to L => 2.138 L
    2 full steins to L => 1 L
    2 tun to kg => 2000 kg
    `,
    options,
  );
  warns("2 tun => 2 tun => tonne", options);
  refuses(
    `
    2 swig to L => unknown-name depends on the drinker
    2 small steins to L => unknown-name small steins
    2 seidel to g => mismatch kg
    `,
    options,
  );

  test.each([
    [{ spellings: { x: { warn: "never" } } }, /warn/],
    [{ spellings: { x: { rival: ["m"] } } }, /rival/],
    [{ spellings: { x: { rivals: ["no_such_unit"] } } }, /no_such_unit/],
    [{ spellings: { x: { usual: "no_such_unit" } } }, /no_such_unit/],
    [{ qualifiers: { big: true } }, /changes/],
  ])("%j is a fault of the file", (part, pattern) => {
    const rules = [{ ...part, mine: [{ name: "mug", to: { L: 1 } }] }];
    const { code, message, hint } = errorOf(() => evaluate("1 mug to L", { rules }));
    expect([code, `${message} ${hint}`]).toEqual(["rule", expect.stringMatching(pattern)]);
  });

  test.each(["spellings", "qualifiers", "specialist"])("a rule may still be called %s", (name) => {
    expect(evaluate("2 mug to L", { rules: [{ [name]: [{ name: "mug", to: { L: 3 } }] }] }).text).toBe("6 L");
  });
});

describe("a user's unit", () => {
  const keg = { name: "keg", to: { L: 50 } };
  prints("2 kegs to L => 100 L", { rules: [{ beer: [keg] }] });
  prints("2 gm to L => 6 L\n2 ML to L => 6 L", { rules: [{ mine: [{ name: "gm,ML", to: { L: 3 } }] }] });
  refuses(String.raw`1 keg => rule \[ *\{`, { rules: [keg] });
  refuses(String.raw`1 keg => rule \{ *"L": 50`, { rules: [{ beer: [{ name: "keg", to: "50 L" }] }] });
});
