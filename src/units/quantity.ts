import type { Amount } from "../numbers/amount";
import * as amounts from "../numbers/amount";
import { MINUS_ONE, type Rational } from "../numbers/real/exact/rational";
import { CcalError } from "../support/errors";
import { zerosDiffer } from "./conversion/caveats";
import { applyConversion, checkReading, conversionWithinKind, scaleBetween } from "./conversion/conversion";
import { mismatch } from "./kinds";
import type { Registry } from "./registry";
import { longName } from "./rule";
import { Compound, type Unit } from "./unit";

/**
 * bare: made of unit names alone, as `J/(g*K)` is. pinned: its unit was asked for, and is not to be simplified.
 */
type Form = "bare" | "pinned" | "free";

/** A number of any kind, with a unit. */
export class Quantity {
  constructor(
    readonly value: Amount,
    readonly unit: Compound,
    readonly form: Form = "free",
  ) {}

  /** Another amount of the same unit. */
  with(value: Amount): Quantity {
    return new Quantity(value, this.unit, this.form === "pinned" ? "pinned" : "free");
  }
}

/** Words an error, given the kinds of the left and the right side. */
type Phrase = (left: string, right: string) => string;

/** The value of `b` in the unit of `a`. */
export function inUnitOf(a: Quantity, b: Quantity, units: Registry, phrase: Phrase): Amount {
  // Whether the atmosphere is to be added depends on what becomes of the two.
  if (zerosDiffer(a.unit, b.unit)) {
    const hint = "convert them to one unit first";
    throw new CcalError("mismatch", `${a.unit.text} and ${b.unit.text} count from different zeros`, { hint });
  }
  return asPointOn(a, b, units, phrase);
}

/** The same, for a comparison. */
export function asPointOn(a: Quantity, b: Quantity, units: Registry, phrase: Phrase): Amount {
  const conversion = conversionWithinKind(b.unit, a.unit, units);
  if (!conversion) throw mismatch(a.unit, b.unit, units, phrase);
  if (a.unit.isReading && b.unit.isDifference) {
    throw new CcalError("mismatch", phrase(`a reading in ${a.unit.text}`, `a difference in ${b.unit.text}`));
  }
  return applyConversion(conversion, b.value);
}

export function addQuantities(a: Quantity, b: Quantity, subtracting: boolean, units: Registry): Quantity {
  const combine = subtracting ? amounts.subtract : amounts.add;
  const phrase: Phrase = (left, right) =>
    subtracting ? `cannot subtract ${right} from ${left}` : `cannot add ${right} to ${left}`;
  if (a.unit.isLevel) return addToLevel(a, b, subtracting, units);
  if (b.unit.isReading && a.unit.isDifference && a.unit.dimension.key === b.unit.dimension.key) {
    if (!subtracting) return addQuantities(b, a, false, units);
    throw new CcalError("mismatch", phrase(`a difference in ${a.unit.text}`, `a reading in ${b.unit.text}`));
  }
  if (!subtracting && a.unit.isDifference && b.unit.sole?.row.zero === 0) return addQuantities(b, a, false, units);
  if (a.unit.isReading) checkReading(a.value, a.unit);
  const areAbsolute = (a.unit.isReading || a.unit.sole?.row.zero === 0) && b.unit.sole?.row.zero === 0;
  if (subtracting && (b.unit.isReading || areAbsolute)) {
    const difference = amounts.subtract(a.value, inUnitOf(a, b, units, phrase));
    return new Quantity(difference, a.unit.sole ? units.differenceOf(a.unit.sole) : a.unit);
  }
  if (!a.unit.isReading && !zerosDiffer(a.unit, b.unit)) return a.with(combine(a.value, inUnitOf(a, b, units, phrase)));
  const scale = scaleBetween(b.unit, a.unit, units);
  if (!scale) throw mismatch(a.unit, b.unit, units, phrase);
  return a.with(combine(a.value, amounts.multiply(b.value, scale)));
}

function notLinear({ text, sole }: Compound): CcalError {
  return new CcalError(
    "mismatch",
    `${text} is ${sole?.row.logarithm ? "logarithmic" : "no linear scale"}, so this has no meaning for it`,
    {
      hint: "convert it to a linear unit first",
    },
  );
}

/** A level takes a gain in decibels, and two levels differ by one. */
function addToLevel(a: Quantity, b: Quantity, subtracting: boolean, units: Registry): Quantity {
  const gainUnit = a.unit.sole?.row.difference ? units.differenceOf(a.unit.sole) : undefined;
  const gain = gainUnit && !b.unit.isLevel && conversionWithinKind(b.unit, gainUnit, units);
  if (gain) return a.with((subtracting ? amounts.subtract : amounts.add)(a.value, applyConversion(gain, b.value)));
  if (!gainUnit || !subtracting || !b.unit.isLevel) throw notLinear(a.unit);
  const level = inUnitOf(a, b, units, (left, right) => `cannot subtract ${right} from ${left}`);
  return new Quantity(amounts.subtract(a.value, level), gainUnit);
}

/** Refuses to scale a level, as twice 30 dBm is not 60 dBm. */
export function checkScalable({ unit, form }: Quantity): void {
  if (form !== "bare" && unit.isLevel) throw notLinear(unit);
}

/** The unit as a factor of a compound. A degree is a difference there, but a reading is no factor at all. */
export function asFactor(unit: Compound, namesUnit: boolean, units: Registry): Compound {
  if (unit.isLevel) throw notLinear(unit);
  if (!unit.isReading) return unit;
  const difference = units.differenceOf(unit.sole as Unit);
  if (namesUnit) return difference;
  const base = new Compound(unit.dimension.terms).sole;
  const plain = base ? longName(base.row) : (unit.sole?.measure.definition?.unit ?? difference).text;
  throw new CcalError("mismatch", `a reading in ${unit.text} cannot be a factor, as its zero is arbitrary`, {
    hint: `write ${difference.text} for a difference, or convert to ${plain} first to count from the true zero`,
  });
}

export function multiplyQuantities(a: Quantity, b: Quantity, dividing: boolean, units: Registry): Quantity {
  const left = asFactor(a.unit, a.form === "bare" || b.form === "bare", units);
  const right = asFactor(b.unit, b.form === "bare", units);
  const value = dividing ? amounts.divide(a.value, b.value) : amounts.multiply(a.value, b.value);
  const form = a.form === "bare" && b.form === "bare" ? "bare" : "free";
  return new Quantity(value, left.times(dividing ? right.power(MINUS_ONE) : right), form);
}

export function raiseQuantity({ value, unit, form }: Quantity, exponent: Rational, units: Registry): Quantity {
  const raised = asFactor(unit, form === "bare", units).power(exponent);
  return new Quantity(amounts.power(value, exponent), raised, form === "bare" ? "bare" : "free");
}
