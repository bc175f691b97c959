import type { Amount } from "../../numbers/amount";
import * as amounts from "../../numbers/amount";
import {
  add,
  divide,
  isExact,
  isExactZero,
  isOne,
  multiply,
  negate,
  type Real,
  sign,
  subtract,
} from "../../numbers/real";
import { integer, lowestTerms, MINUS_ONE, ONE, SmallFraction, ZERO } from "../../numbers/real/exact/rational";
import { logarithm, power } from "../../numbers/real/powers";
import { TENS } from "../../numbers/real/writing/digits";
import { formatNumber } from "../../numbers/real/writing/format";
import { CcalError } from "../../support/errors";
import { mismatch } from "../kinds";
import type { Registry } from "../registry";
import { type Cell, Compound, Dimension, type Unit } from "../unit";
import { bandsIn, checkRange, type Scale, scaleOf } from "./scales";

/** How to get from one unit to another. `to` may differ from the unit asked for: a difference stays one. */
export interface Conversion {
  readonly from: Compound;
  readonly to: Compound;
  /** linear: value * factor + offset; reciprocal: factor / value; scaled: as linear, between the sizes that `scales` give. */
  readonly kind: "linear" | "reciprocal" | "scaled";
  readonly scales?: readonly [from: Scale | undefined, to: Scale | undefined];
  readonly factor: Real;
  readonly offset: Real;
  /** Whether either side is a reading, so that the scale's lowest point applies. */
  readonly isReading: boolean;
}

// Weak at both ends, so that units made for one line of a stream are not kept.
const remembered = new WeakMap<Compound, WeakMap<Compound, Conversion>>();

/** The conversion between two units of one kind. */
export function conversionWithinKind(from: Compound, to: Compound, units: Registry): Conversion | undefined {
  let known = remembered.get(from);
  const found = known?.get(to);
  if (found) return found;
  const made = derive(from, to, units);
  // Rates can change from one line or row to the next, and each use of them must be seen.
  if (made && !from.hasMoney && !to.hasMoney) {
    known ??= new WeakMap();
    remembered.set(from, known.set(to, made));
  }
  return made;
}

/** Any conversion that `to` asks for: within a kind, or by reciprocal where a rule declares that. */
export function conversionBetween(from: Compound, to: Compound, units: Registry): Conversion {
  const conversion = conversionWithinKind(from, to, units) ?? reciprocal(from, to, units);
  if (conversion) return conversion;
  const shown = (kind: string, { text }: Compound) => (text === "" ? kind : `${kind} (${text})`);
  const error = mismatch(from, to, units, (a, b) => `cannot convert ${shown(a, from)} to ${shown(b, to)}`);
  // A unit that is a kind of its own may say why.
  const own = [from, to]
    .flatMap(({ dimension }) => dimension.terms)
    .find(({ of }) => of.row.note && of.rule?.specialist);
  throw Object.assign(error, { hint: own?.of.row.note });
}

/** In lowest terms, which keeps products with it in doubles; but a decimal stays one, as that prints sooner. */
function shortened(factor: Real): Real {
  if (!isExact(factor)) return factor;
  const reduced = lowestTerms(factor);
  const power = reduced instanceof SmallFraction ? TENS.find((ten) => ten % reduced.d === 0) : undefined;
  const n = power && Number(reduced.n) * (power / Number(reduced.d));
  return power && n && Math.abs(n) < 1e10 ? new SmallFraction(n, power) : reduced;
}

function derive(from: Compound, wanted: Compound, units: Registry): Conversion | undefined {
  const to = from.isDifference && wanted.sole && wanted.isReading ? units.differenceOf(wanted.sole) : wanted;
  const scale = scaleBetween(from, to, units);
  if (!scale) return undefined;
  const factor = shortened(scale);
  if (from.isReading && to.isDifference) {
    throw new CcalError("mismatch", `a reading in ${from.text} is no difference, as ${to.text} is`, {
      hint: `for a difference, write ${units.differenceOf(from.sole as Unit).text}`,
    });
  }
  const common = { from, to, isReading: from.isReading || to.isReading };
  const cell = writtenCell(from, to);
  if (cell) return { ...common, kind: "linear", factor: cell.factor, offset: cell.offset };
  const [source, target] = [from.sole?.row.logarithm, to.sole?.row.logarithm];
  if (source && target && source.base === target.base) {
    const multiplier = integer(target.multiplier);
    const offset = multiply(multiplier, logarithm(factor, integer(target.base)));
    return { ...common, kind: "linear", factor: divide(multiplier, integer(source.multiplier)), offset };
  }
  const offset = divide(subtract(zeroOf(from, to), zeroOf(to, from)), to.factor);
  if (from.sole === to.sole || !(from.isLevel || to.isLevel)) return { ...common, kind: "linear", factor, offset };
  const bands = [bandsIn(from, to, units), bandsIn(to, from, units)] as const;
  if (bands[0] || bands[1]) return { ...common, kind: "scaled", scales: bands, factor: ONE, offset: ZERO };
  const scaleFor = ({ sole }: Compound) => (sole?.isNonlinear ? scaleOf(sole.row, units) : undefined);
  return { ...common, kind: "scaled", scales: [scaleFor(from), scaleFor(to)], factor, offset };
}

/** A water column counts from ambient beside psig or psia, but beside plain psi it is just a size. */
function zeroOf({ sole }: Compound, other: Compound): Real {
  const isPlaced = other.isReading || other.sole?.row.zero !== undefined;
  return sole?.measure.offset ?? (isPlaced && sole?.row.zero ? integer(sole.row.zero) : ZERO);
}

/** The cell that a user's rule gives for this pair, or the inverse of the one for the other way. */
function writtenCell(from: Compound, to: Compound): Pick<Cell, "factor" | "offset"> | undefined {
  const cellOf = (row: Compound, column: Compound) => {
    const cell = row.sole?.cells?.get(column.text);
    return cell && cell.target.sole === column.sole ? cell : undefined;
  };
  const [forward, back] = [cellOf(from, to), cellOf(to, from)];
  return forward ?? (back && { factor: divide(ONE, back.factor), offset: negate(divide(back.offset, back.factor)) });
}

/** How many `to` make one `from`, offsets aside; undefined for different kinds. */
export function scaleBetween(from: Compound, to: Compound, units: Registry): Real | undefined {
  const bridge = from.dimension.key === to.dimension.key ? ONE : angleBridge(from, to, units);
  return bridge && multiply(multiply(divide(from.factor, to.factor), bridge), units.exchange.factor(from, to));
}

function mentions(unit: Compound, test: (part: Unit) => boolean): boolean {
  return unit.terms.some(({ of }) => test(of) || (!!of.parts && mentions(of.parts, test)));
}

/**
 * An angle may come or go on one side. It counts as radians (torque times rpm is power),
 * unless the other side counts cycles (rpm to Hz or to pcs/min), when it counts as turns.
 */
function angleBridge(from: Compound, to: Compound, units: Registry): Real | undefined {
  const angleIn = ({ dimension }: Compound) => dimension.terms.find(({ of }) => of.row.plain);
  const [angular, free] = angleIn(from) ? [from, to] : [to, from];
  const angle = angleIn(angular);
  if (!angle || angleIn(free) || Math.abs(angle.exponent.n) !== 1 || angle.exponent.d !== 1) return undefined;
  if (new Dimension(angular.dimension.terms.filter((term) => term !== angle)).key !== free.dimension.key)
    return undefined;

  const isNumber = ({ measure }: Unit) => measure.dimension.terms.length === 0;
  if (free.sole?.row.counts && isNumber(free.sole)) return undefined;
  const rate = units.declaring("counts").find((unit) => !isNumber(unit));
  if (!rate) return ONE;
  const turn = units.resolve(rate.row.counts as string);
  const isBareRate =
    free.terms.filter(({ of }) => !isNumber(of)).length === 1 &&
    free.dimension.key === rate.measure.dimension.power(angle.exponent).key;
  // Pieces a minute are cycles, but so many pieces of a power are not.
  const countsCycles =
    mentions(free, (unit) => !!unit.row.counts && (isBareRate || !isNumber(unit))) ||
    (isBareRate && mentions(angular, ({ name }) => name === turn.text));
  return countsCycles ? power(turn.factor, angular === to ? angle.exponent : integer(-angle.exponent.n)) : ONE;
}

/** The kinds above and below the line, which tells `L/km` from an area. */
export function shapeOf(unit: Compound): string {
  const spelt = unit.sole?.measure.definition?.unit;
  if (spelt && (spelt.terms.length > 1 || (spelt.sole && shapeOf(spelt).includes("|")))) return shapeOf(spelt);
  return unit.terms
    .map((term) => new Compound([term]).dimension.key)
    .sort()
    .join("|");
}

function reciprocal(from: Compound, to: Compound, units: Registry): Conversion | undefined {
  if (from.dimension.power(MINUS_ONE).key !== to.dimension.key) return undefined;
  const declared = units.rules.flatMap(({ reciprocal }) => (reciprocal ? [units.unitOf(reciprocal)] : []));
  const shapes = [shapeOf(from), shapeOf(to)];
  if (!declared.some((unit) => shapes.includes(shapeOf(unit)) && shapes.includes(shapeOf(unit.power(MINUS_ONE))))) {
    return undefined;
  }
  const factor = divide(ONE, multiply(from.factor, to.factor));
  return { from, to, kind: "reciprocal", factor, offset: ZERO, isReading: false };
}

/** Refuses a reading off its scale, or below the lowest point of its kind, such as absolute zero. */
export function checkReading(amount: Amount, unit: Compound): void {
  // In a user's file, only a formula has a range.
  const range = unit.sole?.rule?.file ? undefined : unit.sole?.row.range;
  if (range && !unit.isLevel) checkRange(amount, unit.text, integer(range[0]), integer(range[1]));
  const [base, other] = unit.dimension.terms;
  const lowest =
    base && !other && isOne(base.exponent) ? base.of.row.lowest : unit.isReading ? unit.sole?.row.lowest : undefined;
  const value = amounts.least(amount);
  if (lowest && sign(add(multiply(value, unit.factor), unit.sole?.measure.offset ?? ZERO)) < 0) {
    throw new CcalError("domain", `${formatNumber(value).text} ${unit.text} is below ${lowest}`);
  }
}

export function applyConversion(conversion: Conversion, value: Amount): Amount {
  const { kind, factor, offset, from, to } = conversion;
  if (conversion.isReading && !from.isLevel) checkReading(value, from);
  if (kind === "linear") {
    const scaled = amounts.multiply(value, factor);
    return isExactZero(offset) ? scaled : amounts.add(scaled, offset);
  }
  if (kind === "reciprocal") {
    if (amounts.isWider(value) || sign(value) !== 0) return amounts.divide(factor, value);
    throw new CcalError("division-by-zero", `zero ${from.text} has no value in ${to.text}, which is its reciprocal`);
  }
  const [source, target] = conversion.scales ?? [];
  const size = amounts.add(amounts.multiply(source ? source.sizeOf(value) : value, factor), offset);
  return target ? target.readingOf(size) : size;
}
