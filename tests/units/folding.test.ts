import { expect, test } from "vitest";
import { evaluate } from "../../src";
import { currencies } from "../../src/generated/currencies";
import { estimate } from "../../src/numbers/real";
import { refillBudget } from "../../src/numbers/work";
import { createRegistry } from "../../src/rules/load";
import { prints, refuses, warns } from "../support/engine";

prints(`
  500 mWp to W => 0.5 W
  250 mVA to VA => 0.25 VA
  2 Mrad to Gy => 20000 Gy
  3 Mrem to rem => 3000000 rem
  5 mDa to Da => 0.005 Da
  5 Min to s => 300 s
  60 Mph to mph => 60 mph
  5 MWP to W => 5000000 W
  100 MYR x 3 => 300.00 MYR
  100 Myr x 3 => 300 Myr
  100 UAH => 100.00 UAH
  100 uAh to mAh => 0.1 mAh
  500 GBp to GBP => 5.00 GBP
  500 GBX + 1 GBX to GBP => 5.01 GBP
  5 KGS to g => 5000 g
`);

warns(`
  5 KGS => 5 kg => kyrgyz_som
  5 myr => 5 Myr => MYR
`);

refuses(`
  500 mWe => unknown-name MWe
  5 PCi => unknown-name pCi
  5 mFLOPS => unknown-name mFLOPS
  5 Mbar(g) => unknown-name Mbar g
`);

test("no prefix on any unit's name turns into that of the other case", () => {
  const units = createRegistry();
  const twins = { m: 6, M: -3, p: 15, P: -12, z: 21, Z: -21, y: 24, Y: -24, r: 27, R: -27, q: 30, Q: -30 };
  const swapped = units.layers
    .flatMap(({ rules }) => rules.flatMap(({ rows }) => rows.map(({ name }) => name)))
    .flatMap((name) => Object.entries(twins).map(([prefix, exponent]) => ({ name, text: prefix + name, exponent })))
    .filter(({ text }) => text.length < 7 && text !== text.toLowerCase() && text !== text.toUpperCase())
    .filter(({ name, text, exponent }) => {
      refillBudget();
      const [unit, plain] = [units.readings(text)[0]?.unit, units.resolve(name)];
      if (unit?.dimension.key !== plain.dimension.key) return false;
      return Math.abs(Math.log10(estimate(unit.factor) / estimate(plain.factor)) - exponent) < 1e-9;
    });
  expect(swapped.map(({ text }) => text)).toEqual([]);
});

test("every currency's code is that currency, or warns", () => {
  const hidden = currencies.match(/[A-Z]{3}/g).filter((code) => {
    const { unit, warnings } = evaluate(`3 ${code}`);
    return unit !== code && !warnings;
  });
  expect(hidden).toEqual([]);
});
