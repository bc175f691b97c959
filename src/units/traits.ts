import { estimate } from "../numbers/real";
import { attempt, CcalError } from "../support/errors";
import type { UnitTraits } from "../syntax/words/vocabulary";
import { scaleBetween } from "./conversion/conversion";
import type { Registry } from "./registry";
import { Compound, NO_UNIT } from "./unit";

const known = new WeakMap<Compound, UnitTraits>();

export function isTime({ dimension }: Compound): boolean {
  const base = new Compound(dimension.terms).sole;
  return base?.name === "s" && !base.rule?.file;
}

function traitsOf(unit: Compound, units: Registry): UnitTraits {
  const { row } = unit.sole ?? {};
  const base = new Compound(unit.dimension.terms).sole;
  return {
    isConstant: !!row?.constant,
    kind: unit.dimension.key,
    hasTemperature: unit.dimension.terms.some(({ of }) => of.row.lowest),
    isInverted: !!unit.sole?.rule?.inverted,
    isTime: isTime(unit),
    // In `pH 7` it is a rival reading that leads.
    leads:
      !!row?.leads ||
      !!units.spelling(unit.text)?.rivals?.some((rival) => units.listed(rival) && units.find(rival)?.sole?.row.leads),
    aughts: !!row?.aughts,
    isAngle: !!base?.row.plain,
    takesPlainNumbers: scaleBetween(NO_UNIT, unit, units) !== undefined,
    // A time, or a unit that is a power of ten of the base units.
    takesHyphenPower:
      unit.dimension.terms.length > 0 &&
      !unit.isReading &&
      (base?.name === "s" || estimate(unit.factor).toExponential(9).startsWith("1.000000000")),
  };
}

/** Undefined for a name that is no unit. One that could be several counts as the first. */
export function unitTraits(name: string, units: Registry): UnitTraits | undefined {
  if (!units.knows(name)) return undefined;
  const found = attempt(() => units.find(name));
  const unit = found instanceof CcalError ? units.readings(name)[0]?.unit : found;
  if (!unit) return undefined;
  const traits = known.get(unit) ?? attempt(() => traitsOf(unit, units));
  if (traits instanceof CcalError) return undefined;
  known.set(unit, traits);
  return traits;
}
