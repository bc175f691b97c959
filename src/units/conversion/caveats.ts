import type { Amount } from "../../numbers/amount";
import { compare, isExact, isReal, piFormOf } from "../../numbers/real";
import type { Registry } from "../registry";
import type { Equivalence } from "../rule";
import type { Compound } from "../unit";

// Units of one dimension may still measure different things, or count from different zeros.

/** Why the number for one may not hold for the other, if either's row says so. */
export function caveatBetween(a: Compound, b: Compound): string | undefined {
  const of = ({ sole }: Compound, other: Compound) => {
    const measures = other.sole?.row.measures;
    const caveats = sole?.row.caveats;
    return measures && caveats && Object.hasOwn(caveats, measures) ? caveats[measures] : undefined;
  };
  return of(a, b) ?? of(b, a);
}

/** For a pressure that does not say where it counts from, on its way to a gauge's unit. */
export function unsaidZero(from: Compound, to: Compound): string | undefined {
  if (!to.isReading || !to.sole?.row.zero || from.dimension.key !== to.dimension.key) return undefined;
  if (from.isReading || from.isLevel || from.isDifference || from.sole?.row.zero !== undefined) return undefined;
  return `beside ${to.text}, ${from.text} is read as absolute; give the pressure in a unit that says which it is, such as psia, kPa abs or psig`;
}

/** Whether one counts from ambient and the other from a vacuum, although neither is a gauge's reading. */
export function zerosDiffer(a: Compound, b: Compound): boolean {
  const [left, right] = [a.sole?.row.zero, b.sole?.row.zero];
  return left !== undefined && right !== undefined && left !== right && !a.isReading && !b.isReading;
}

/** The warning for a conversion. `isAsItStands` says that no arithmetic went before it. */
export function warningOn(from: Compound, to: Compound, isAsItStands: boolean): string | undefined {
  return unsaidZero(from, to) ?? (isAsItStands || zerosDiffer(from, to) ? caveatBetween(from, to) : undefined);
}

/** `2 pi * 50 Hz to rad/s`: the conversion has a turn in it, and so has the number. */
export function turnTwice(value: Amount, unit: Compound, to: Compound): string | undefined {
  const power = isReal(value) && !isExact(value) ? piFormOf(value)?.power : undefined;
  if (!power) return undefined;
  const isAngular = ({ dimension }: Compound) => dimension.terms.some(({ of }) => of.row.plain);
  const inTurns = (side: Compound) => isAngular(side) && piFormOf(side.factor)?.power === 1;
  const addsTurn = isAngular(to) ? unit.sole?.row.counts : inTurns(unit) && !to.sole?.row.counts;
  // `30 m/min / (pi * 10 mm) to rpm`
  const dropsTurn = inTurns(to) && !isAngular(unit) && unit.terms.length > 0 && !unit.sole?.row.counts;
  if (!(power === 1 ? addsTurn : power === -1 && dropsTurn)) return undefined;
  return `${unit.text} to ${to.text} counts 2 pi for a turn, and the value has a factor of pi already; leave out the 2 pi, or write the radius alone in place of pi times a diameter`;
}

/** Oil by the tonne is not the oil of a kitchen. */
export function bulkCaveat({ bulk, caveat }: Equivalence, sides: readonly Compound[], units: Registry) {
  const isBulk = (least: Compound) =>
    sides.some(({ dimension, factor }) => dimension.key === least.dimension.key && compare(factor, least.factor) >= 0);
  return bulk?.some((text) => isBulk(units.unitOf(text))) ? caveat : undefined;
}
