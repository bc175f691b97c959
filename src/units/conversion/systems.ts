// Chooses the unit for targets such as `metric` and `compact`.
import { type Amount, isWider, least, power } from "../../numbers/amount";
import { abs, compare, divide, magnitude, type Real, sign } from "../../numbers/real";
import { HALF, ONE } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { kindInWords } from "../kinds";
import { systemNamed } from "../names/equivalences-and-systems";
import { admits, allPrefixes, prefixesAt } from "../names/prefixes";
import type { Quantity } from "../quantity";
import type { Registry } from "../registry";
import { longName, type System } from "../rule";
import { raise, type Term } from "../terms";
import { Compound, type Unit } from "../unit";
import { applyConversion, conversionBetween, shapeOf } from "./conversion";

const sizeOf = (x: Amount): Real => abs(least(isWider(x) && !x.asReal() ? power(x.squaredSize(), HALF) : x));
const isOfKind = (a: Compound, b: Compound) => a.dimension.key === b.dimension.key;

/** The largest of the candidates that leaves 1 or more, or else the smallest. */
function fitting({ value, unit }: Quantity, candidates: readonly Compound[], units: Registry): Compound | undefined {
  const falling = candidates.toSorted((a, b) => compare(b.factor, a.factor));
  if (falling.length < 2) return falling[0];
  const sizeIn = (target: Compound) => sizeOf(applyConversion(conversionBetween(unit, target, units), value));
  if (sign(sizeIn(falling[0] as Compound)) === 0) return nearest(unit, falling);
  return falling.find((candidate) => compare(sizeIn(candidate), ONE) >= 0) ?? falling.at(-1);
}

function nearest(unit: Compound, candidates: readonly Compound[]): Compound | undefined {
  const distance = (other: Compound) => Math.abs(magnitude(divide(other.factor, unit.factor)));
  return candidates.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** Kinds may share a dimension, as energy and torque do. The unit's own rule, or its shape, tells them apart. */
function candidatesFor(unit: Compound, { units: listed = [] }: System, units: Registry): Compound[] {
  const all = listed.map((text) => units.unitOf(text)).filter((candidate) => isOfKind(candidate, unit));
  const rule = unit.sole?.rule;
  const tests = [
    (candidate: Compound) => !!rule && (candidate.sole?.rule === rule || rule.columns.includes(candidate.text)),
    (candidate: Compound) => !candidate.sole && shapeOf(candidate) === shapeOf(unit),
    (candidate: Compound) => !!candidate.sole && !candidate.sole.rule?.secondary && !candidate.sole.rule?.specialist,
  ];
  // Litres per kilometre are no area.
  const isRatioOfLike =
    unit.terms.length === 2 &&
    unit.dimension.terms.length === 1 &&
    unit.terms.every(({ of }) => of.measure.dimension.terms.length === 1);
  return (
    tests
      .slice(0, isRatioOfLike ? 2 : 3)
      .map((test) => all.filter(test))
      .find(({ length }) => length > 0) ?? []
  );
}

export function unitInSystem(quantity: Quantity, system: System, name: string, units: Registry): Compound {
  const { unit } = quantity;
  const named = fitting(quantity, candidatesFor(unit, system, units), units);
  if (named) return named;
  const replaced = (terms: readonly Term<Unit>[], standIn: (part: Compound) => Compound | undefined) =>
    Compound.of(terms.flatMap((term) => raise((standIn(term.of.alone) ?? term.of.alone).terms, term.exponent)));
  if (system.bases && !unit.hasMoney) {
    const among = (texts: readonly string[] = [], base: Compound) =>
      texts.map((text) => units.unitOf(text)).find((other) => isOfKind(other, base));
    if (unit.dimension.terms.some(({ of }) => among(system.lacks, of.alone)))
      throw new CcalError("mismatch", `${name} has no one unit of ${kindInWords(unit, units)}`, {
        hint: "name the unit to convert to",
      });
    return replaced(unit.dimension.terms, (base) => among(system.bases, base));
  }
  const parts = unit.sole?.row.preferred ? unit : (unit.sole?.parts ?? unit);
  const all = [...(system.units ?? []), ...(system.bases ?? [])]
    .map((text) => units.unitOf(text))
    .filter((other) => other.sole && !other.isReading);
  const result = replaced(parts.terms, (part) =>
    nearest(
      part,
      all.filter((other) => isOfKind(other, part)),
    ),
  );
  return result.text === parts.text ? unit : result;
}

/** The unit without its prefix, if it takes any. */
function rootOf(unit: Unit, units: Registry): Unit | undefined {
  if (unit.row.prefixes) return unit;
  return [unit.name, longName(unit.row)]
    .flatMap((name) => prefixesAt(name, false))
    .map(({ prefix, rest }) => ({ prefix, root: units.listed(rest) }))
    .find(({ prefix, root }) => root && admits(root.row.prefixes, prefix) && isOfKind(root.alone, unit.alone))?.root;
}

/** The named unit and prefix that leave a number from 1 to 999, as far as there is one. */
export function compactUnit(quantity: Quantity, units: Registry): Compound {
  const { unit } = quantity;
  if (unit.isReading || unit.isLevel || unit.hasMoney || unit.dimension.terms.length === 0) return unit;
  const si = systemNamed("si", units) ?? {};
  const takesPrefixes = ({ terms: [first] }: Compound) => !!first && !!rootOf(first.of, units);
  const inSi = unitInSystem(quantity, si, "si", units);
  const plain = takesPrefixes(unit) && (unit.terms.length === 1 || !inSi.sole) ? unit : inSi;
  const [first, ...rest] = plain.terms as [Term<Unit>];
  const root = rootOf(first.of, units);
  if (!root) return plain;
  const groups = /^[KMGTPEZY]i/.test(first.of.name) ? ["binary"] : ["large", "small"];
  const prefixed = allPrefixes()
    .filter((prefix) => groups.includes(prefix.group) && admits(root.row.prefixes, prefix))
    .flatMap(
      (prefix) =>
        units.find(prefix.name + longName(root.row))?.sole ?? root.withPrefix(prefix, (name) => !!units.listed(name)),
    );
  const candidates = [root, ...prefixed].map((of) => Compound.of([{ of, exponent: first.exponent }, ...rest]));
  return fitting(quantity, candidates, units) ?? plain;
}
