import { multiply } from "../numbers/amount";
import { divide, isOne } from "../numbers/real";
import { spend } from "../numbers/work";
import { shapeOf } from "./conversion/conversion";
import { Quantity } from "./quantity";
import type { Registry } from "./registry";
import { raise, type Term } from "./terms";
import { Compound, NO_UNIT, type Unit } from "./unit";

/** Keeps the user's units, cancels those of one kind, and takes a named SI unit where one fits exactly. */
export function simplify(quantity: Quantity, units: Registry): Quantity {
  const { value, unit, form } = quantity;
  if (form === "pinned" || unit.sole?.rule) return quantity;
  unit.simplest ??= simplest(unit, units);
  const simple = unit.simplest;
  return simple === unit
    ? quantity
    : new Quantity(
        multiply(multiply(value, divide(unit.factor, simple.factor)), units.exchange.factor(unit, simple)),
        simple,
      );
}

function simplest(unit: Compound, units: Registry): Compound {
  // `1.1 USD/EUR` is a rate of one's own.
  if (
    unit.terms.length === 2 &&
    unit.terms.every(({ of }) => of.row.minorPlaces !== undefined) &&
    unit.dimension.terms.length === 0
  )
    return unit;
  if (unit.dimension.terms.length === 0) return NO_UNIT;
  let best = cancelled(withParts(unit, (part) => (part.rule ? undefined : part.measure.definition?.unit)));
  while (best.terms.length > 1) {
    const current = best;
    const named = preferredUnit(current, units) ?? preferredUnit(unit, units);
    if (named) return named;
    // `mph * h` gets shorter once mph is spelt out. SI units are not: `kW * h` is what was wanted.
    const shorter = current.terms
      .filter(({ of }) => !of.row.preferred)
      .map(({ of }) => cancelled(withParts(current, (part) => (part === of ? part.parts : undefined))))
      .find((candidate) => candidate.terms.length < current.terms.length);
    if (!shorter) break;
    best = shorter;
  }
  return best.text === unit.text ? unit : best;
}

function withParts(unit: Compound, partsOf: (part: Unit) => Compound | undefined): Compound {
  return Compound.of(
    unit.terms.flatMap((term) => raise(partsOf(term.of)?.terms ?? term.of.alone.terms, term.exponent)),
  );
}

/** Turns units of one kind into the first of them, then drops counts and pairs that cancel, such as L/m^3. */
function cancelled(unit: Compound): Compound {
  spend(5 * unit.terms.length ** 2);
  const firstOfKind = ({ measure }: Unit) =>
    unit.terms.find(({ of }) => of.measure.dimension.key === measure.dimension.key)?.of.alone;
  const isPlain = (...terms: Term<Unit>[]) => new Compound(terms).dimension.terms.length === 0;
  const kept: Term<Unit>[] = [];
  for (const term of withParts(unit, firstOfKind).terms) {
    const partner = kept.findIndex((other) => isPlain(term, other));
    if (partner >= 0) kept.splice(partner, 1);
    else if (!isPlain(term)) kept.push(term);
  }
  return Compound.of(kept);
}

function preferredUnit(unit: Compound, units: Registry): Compound | undefined {
  if (!isOne(unit.factor)) return undefined;
  const named = units.declaring("preferred").find(({ measure }) => measure.dimension.key === unit.dimension.key);
  const notFor = named?.row.notFor;
  if (!named || !isOne(named.measure.factor)) return undefined;
  return notFor && shapeOf(units.unitOf(notFor)) === shapeOf(unit) ? undefined : named.alone;
}
