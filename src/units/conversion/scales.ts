import * as amounts from "../../numbers/amount";
import { type Amount, realOnly } from "../../numbers/amount";
import { logarithmTo } from "../../numbers/elementary";
import { abs, add, compare, divide, multiply, type Real, sign, subtract } from "../../numbers/real";
import { HALF, integer, ONE } from "../../numbers/real/exact/rational";
import { formatNumber } from "../../numbers/real/writing/format";
import { attempt, CcalError } from "../../support/errors";
import type { Registry } from "../registry";
import type { Row } from "../rule";
import type { Compound } from "../unit";

/** Between the readings on a scale and sizes in the unit that it is defined by. */
export interface Scale {
  sizeOf(reading: Amount): Amount;
  readingOf(size: Amount): Amount;
}

type Entry = readonly [reading: Real, size: Real];

const text = (x: Real) => formatNumber(x).text;
const offScale = (name: string, low: Real, high: Real) =>
  new CcalError("domain", `this is off the scale of ${name}, which runs from ${text(low)} to ${text(high)}`);

export function checkRange(reading: Amount, name: string, low: Real, high: Real): void {
  const [least, most] = [amounts.least(reading), amounts.least(amounts.negate(reading))];
  if (compare(least, low) < 0 || sign(add(most, high)) < 0) throw offScale(name, low, high);
}

function byLogarithm(name: string, base: Real, multiplier: Real): Scale {
  return {
    sizeOf: (level) => amounts.power(base, amounts.divide(level, multiplier)),
    readingOf(size) {
      if (sign(amounts.least(size)) <= 0) throw new CcalError("domain", `only a positive value has a level in ${name}`);
      return amounts.multiply(multiplier, amounts.apply(logarithmTo(base), size));
    },
  };
}

function byFormula({ name, formula = "", inverse = "", range }: Row, units: Registry): Scale {
  const [forward, back] = [formula, inverse].map((cell) => units.cells.formula(cell, units)) as [
    Scale["sizeOf"],
    Scale["sizeOf"],
  ];
  const [low, high] = (range ?? []).map((end) => units.cells.number(`${end}`, units));
  const onScale = (reading: Amount) => {
    if (low && high) checkRange(reading, name, low, high);
    return reading;
  };
  return {
    sizeOf: (reading) => forward(onScale(reading)),
    readingOf(size) {
      const reading = attempt(() => back(size));
      if (!(reading instanceof CcalError)) return onScale(reading);
      const isOutside = reading.code === "domain" || reading.code === "division-by-zero";
      throw isOutside ? new CcalError("domain", `this value has no reading in ${name}`) : reading;
    },
  };
}

/** By rising reading. */
const entriesOf = ({ table = [] }: Row, units: Registry): Entry[] =>
  table
    .map((pair) => pair.map((cell) => units.cells.number(cell, units)) as [Real, Real])
    .sort((a, b) => compare(a[0], b[0]));

function byTable(row: Row, units: Registry): Scale {
  const { name, between = "linear" } = row;
  const entries = entriesOf(row, units);
  const [first, last] = [entries[0], entries.at(-1)] as [Entry, Entry];
  const lookUp = (given: Amount, from: 0 | 1, to: 0 | 1): Real => {
    const x = realOnly(given, `the table of ${name}`);
    const same = entries.find((entry) => compare(entry[from], x) === 0);
    if (same) return same[to];
    const at = entries.findIndex((entry) => compare(entry[from], x) !== compare(first[from], x));
    const isInLastBand = between === "bands" && from === 1 && compare(x, last[1]) === compare(last[1], first[1]);
    if (isInLastBand) return last[0];
    if (at < 0) throw offScale(name, first[0], last[0]);
    const [a, b] = [entries[at - 1], entries[at]] as [Entry, Entry];
    if (between === "bands" && from === 1) return a[0];
    if (between !== "linear")
      throw new CcalError(
        "domain",
        `this lies between ${text(a[0])} and ${text(b[0])} ${name}, and the scale has nothing there`,
      );
    return add(a[to], multiply(subtract(b[to], a[to]), divide(subtract(x, a[from]), subtract(b[from], a[from]))));
  };
  return { sizeOf: (reading) => lookUp(reading, 0, 1), readingOf: (size) => lookUp(size, 1, 0) };
}

/** For a row that is not linear. */
export function scaleOf(row: Row, units: Registry): Scale {
  const { name, logarithm } = row;
  if (logarithm) return byLogarithm(name, integer(logarithm.base), integer(logarithm.multiplier));
  return row.table ? byTable(row, units) : byFormula(row, units);
}

const withBands = ({ name, names, facts, table = [] }: Row, ends: readonly number[]): Row => ({
  name,
  names,
  facts,
  between: "bands",
  table: table.map(([reading], at) => [reading, `${ends[at] ?? ends.at(-1) ?? 0}`]),
});

/** The scale as it is published for the other unit, in whole numbers. Beaufort's bands differ a little in each. */
export function bandsIn({ sole }: Compound, other: Compound, units: Registry): Scale | undefined {
  const [, ends] =
    Object.entries(sole?.row.bandsIn ?? {}).find(([text]) => {
      const { factor, dimension } = units.unitOf(text);
      return !other.isLevel && dimension.key === other.dimension.key && compare(factor, other.factor) === 0;
    }) ?? [];
  if (!sole?.row.table || !ends) return undefined;
  const { sizeOf, readingOf } = byTable(withBands(sole.row, ends), units);
  return { sizeOf, readingOf: (size) => readingOf(sign(amounts.least(size)) < 0 ? size : amounts.add(size, HALF)) };
}

/** Refuses a scale that has no one way back. */
export function checkScale(row: Row, units: Registry): void {
  for (const [text, ends] of Object.entries((row.table && row.bandsIn) ?? {})) {
    units.unitOf(text);
    checkScale(withBands(row, ends), units);
  }
  if (row.table) {
    const entries = entriesOf(row, units);
    const steps = entries
      .slice(1)
      .map((entry, at) => ([0, 1] as const).map((side) => compare(entry[side], (entries[at] as Entry)[side])));
    if (steps.every(([reading, size]) => reading !== 0 && size !== 0 && size === steps[0]?.[1])) return;
    throw new CcalError("rule", "its sizes must rise or fall throughout", {
      hint: "correct the entry that is out of order",
    });
  }
  const scale = scaleOf(row, units);
  const [low = 1, high = 4] = row.range ?? [];
  for (const share of [0.3, 0.7]) {
    const reading = units.cells.number((low + share * (high - low)).toPrecision(6), units);
    const back = realOnly(scale.readingOf(scale.sizeOf(reading)), "a formula");
    if (compare(abs(subtract(back, reading)), divide(add(abs(reading), ONE), integer(1_000_000))) > 0) {
      const message = `"inverse" does not undo "formula": ${text(reading)} comes back as ${text(back)}`;
      throw new CcalError("rule", message, { hint: "solve the formula for n" });
    }
  }
}
