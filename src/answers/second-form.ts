import { multiply } from "../numbers/amount";
import { divide, isReal, magnitude, sign } from "../numbers/real";
import { attempt, CcalError } from "../support/errors";
import { applyConversion, conversionBetween } from "../units/conversion/conversion";
import { compactUnit } from "../units/conversion/systems";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { isTime } from "../units/traits";
import type { Compound } from "../units/unit";
import type { Value } from "../values/value";
import type { Settings } from "./answer";
import { inMixedUnits } from "./mixed-units";
import { plainAnswer } from "./present";

const SPANS = ["d", "h", "min", "s"];
const LONGEST_SPAN_MAGNITUDE = 8;

function inDaysAndLess({ value, unit }: Quantity, units: Registry, settings: Settings): string | undefined {
  const list = SPANS.map((name) => units.layers.at(-1)?.named(name)?.alone as Compound);
  const days = applyConversion(conversionBetween(unit, list[0] as Compound, units), value);
  if (!isReal(days)) return undefined;
  const { parts, exact } = inMixedUnits(plainAnswer(days, list[0], {}), days, list, {
    ...settings,
    digits: undefined,
    precision: 0,
  });
  const filled = parts.filter(({ number }) => number !== "0");
  return filled.length > 0
    ? `${exact ? "" : "about "}${filled.map((part) => `${part.number} ${part.unit?.text}`).join(" ")}`
    : undefined;
}

function clearer(quantity: Quantity, units: Registry, settings: Settings): string | undefined {
  const { value, unit } = quantity;
  if (!isReal(value) || sign(value) === 0 || unit.isReading || unit.isLevel) return undefined;
  const size = magnitude(value);
  if (unit.dimension.terms.length === 0)
    return plainAnswer(multiply(value, unit.factor), undefined, { ...settings, group: true }).text;
  if (unit.sole && isTime(unit)) {
    const seconds = size + magnitude(unit.factor);
    const isLong = size >= 2 && seconds >= 3 && seconds < LONGEST_SPAN_MAGNITUDE && magnitude(unit.factor) < 4;
    if (isLong || size > -3) return isLong ? inDaysAndLess(quantity, units, settings) : undefined;
  }
  const compact = compactUnit(quantity, units);
  const isShorter = compact.terms.length < unit.terms.length;
  const isOnlyPrefixed =
    compact.terms[0]?.of.rule === unit.terms[0]?.of.rule &&
    Number.isInteger(Number(magnitude(divide(compact.factor, unit.factor)).toFixed(6)));
  if (compact.text === unit.text || !(isShorter || (isOnlyPrefixed && (size >= 4 || size < -3)))) return undefined;
  return plainAnswer(applyConversion(conversionBetween(unit, compact, units), value), compact, settings).text;
}

/** A clearer way to say a clumsy result. A unit that was asked for is never clumsy. */
export function secondForm(value: Value, units: Registry, settings: Settings): string | undefined {
  const text =
    value instanceof Quantity && value.form !== "pinned" ? attempt(() => clearer(value, units, settings)) : undefined;
  return text instanceof CcalError ? undefined : text;
}
