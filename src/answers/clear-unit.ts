import { isReal, magnitude, sign } from "../numbers/real";
import { applyConversion, conversionBetween } from "../units/conversion/conversion";
import { compactUnit, unitInSystem } from "../units/conversion/systems";
import { systemNamed } from "../units/names/equivalences-and-systems";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { isTime } from "../units/traits";
import type { Compound } from "../units/unit";

/** `Hz^-1` as `ms`, and `J/Pa` as `L`. A unit that was asked for is never clumsy. */
export function inClearUnit(quantity: Quantity, units: Registry): Quantity {
  const { value, unit, form } = quantity;
  if (form === "pinned" || unit.sole || unit.hasMoney || unit.dimension.terms.length === 0 || !isReal(value))
    return quantity;
  const isBelow = unit.terms.some(({ exponent }) => exponent.n < 0);
  // `kW*h` and `lb*ft` are what their trades write, but a quotient that cancels to one unit is nobody's.
  if (sign(value) === 0 || !isBelow || (unit.terms.length > 1 && isEverydayQuotient(unit))) return quantity;
  const inSi = inOther(quantity, unitInSystem(quantity, systemNamed("si", units) ?? {}, "si", units), units);
  const clear = compactUnit(inSi, units);
  if (unit.terms.length === 1 ? !(clear.sole && isTime(clear)) : clear.terms.length > 1) return quantity;
  const litre = units.builtIn("L");
  const isVolume =
    unit.dimension.key === litre.dimension.key && Math.abs(magnitude(value) + magnitude(unit.factor) + 2) <= 2;
  return inOther(quantity, isVolume ? litre : clear, units);
}

/** `L/100km` is an area, and `N/mm^2` a pressure, but each is meant as it stands. */
const isEverydayQuotient = ({ terms }: Compound): boolean =>
  terms.some(({ of, exponent }) => exponent.n < 0 && of.measure.dimension.terms.length <= 1);

export const inOther = ({ value, unit }: Quantity, to: Compound, units: Registry) =>
  new Quantity(applyConversion(conversionBetween(unit, to, units), value), to, "pinned");
