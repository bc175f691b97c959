import { add, isExact, isExactZero, multiply, type Real, sign } from "../numbers/real";
import { fraction, isLong, lowestTerms, ONE, SmallFraction, ZERO } from "../numbers/real/exact/rational";
import { CcalError } from "../support/errors";
import { type CellReader, Registry, type Target } from "./registry";
import type { Fact, Rule } from "./rule";
import { type NameFinder, RuleSet } from "./rule-set";
import { baseMeasure, type Compound, Dimension, type Measure, type Unit, withLateDefinition } from "./unit";

export const oneOf = (unit: Compound): Target => ({ value: ONE, unit });

export function refuseLevel(unit: Compound): never {
  throw new CcalError(
    "rule",
    `${unit.text} is ${unit.sole?.row.logarithm ? "logarithmic" : "a scale"}, so it defines no other unit`,
  );
}

/** The measure of a unit of which one is `factor` of `target`, plus `offset`. */
export function measureFrom(target: Target, factor: Real, offset: Real): Measure {
  if (target.unit.isLevel) refuseLevel(target.unit);
  if (sign(target.value) === 0 || sign(factor) === 0)
    throw new CcalError("rule", "zero factor: a unit cannot be defined by zero");
  const size = multiply(target.value, target.unit.factor);
  const zero = add(multiply(offset, size), target.unit.sole?.measure.offset ?? ZERO);
  return {
    dimension: target.unit.dimension,
    factor: multiply(factor, size),
    offset: isExactZero(zero) ? undefined : zero,
    definition: { scale: multiply(factor, target.value), unit: target.unit },
  };
}

function measureByFact({ target, factor, offset }: Fact, units: Registry, cells: CellReader): Measure {
  return measureFrom(
    cells.quantity(target, units),
    cells.number(factor, units),
    offset ? cells.number(offset, units) : ZERO,
  );
}

/** For a row's `size`, which spares a run the whole chain of its definitions. */
export function sizeText({ factor, offset, dimension }: Measure): string | undefined {
  if (offset || !isExact(factor) || isLong(factor)) return undefined;
  const terms = dimension.terms.map(({ of, exponent }) => `${of.name}^${exponent.n}/${exponent.d}`);
  return [`${factor.n}/${factor.d}`, ...terms].join(" ");
}

function measureOfSize(size: string, set: RuleSet): Measure {
  const fractionOf = (text = "") => {
    const [n = "", d = ""] = text.split("/");
    return n.length < 16 && d.length < 16
      ? new SmallFraction(Number(n), Number(d))
      : lowestTerms(fraction(BigInt(n), BigInt(d)));
  };
  const [factor, ...powers] = size.split(" ");
  const terms = powers.map((power) => {
    const [name = "", exponent] = power.split("^");
    return { of: set.named(name) as Unit, exponent: fractionOf(exponent) as SmallFraction };
  });
  return { dimension: new Dimension(terms), factor: fractionOf(factor) };
}

/** The built-in rules alone. The build has checked them, and users' rules never change what they mean. */
export function linkBuiltIn(rules: readonly Rule[], cells: CellReader, finder?: NameFinder): Registry {
  const set: RuleSet = new RuleSet(
    rules,
    (unit: Unit): Measure => {
      const fact = unit.row.facts.at(0);
      if (!fact) return baseMeasure(unit);
      const { size } = unit.row;
      const byFact = () => measureByFact(fact, units, cells);
      return size === undefined ? byFact() : withLateDefinition(measureOfSize(size, set), () => byFact().definition);
    },
    finder,
  );
  const units: Registry = new Registry({ layers: () => [set], cells });
  return units;
}
