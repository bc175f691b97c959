import { multiply } from "../numbers/amount";
import { divide, isReal, magnitude, sign } from "../numbers/real";
import { applyConversion, conversionBetween } from "../units/conversion/conversion";
import { compactUnit } from "../units/conversion/systems";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { isTime } from "../units/traits";
import type { Compound } from "../units/unit";
import type { Value } from "../values/value";
import { hasPrice } from "../values/with-prices";
import type { Settings } from "./answer";
import { inClearUnit, inOther } from "./clear-unit";
import type { Result } from "./for-people";
import { forPeople } from "./for-people";
import { inMixedUnits } from "./mixed-units";
import { plainAnswer } from "./present";

const SPANS = ["d", "h", "min", "s"];
const LONGEST_SPAN_MAGNITUDE = 8;

function inDaysAndLess({ value, unit }: Quantity, units: Registry, settings: Settings): string | undefined {
  const list = SPANS.map((name) => units.builtIn(name));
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

/** At a terminal there is room for a second unit: a prefix that fits, or days and hours. */
function inOtherUnit(quantity: Quantity, units: Registry, settings: Settings): Value | string | undefined {
  const { value, unit } = quantity;
  if (!isReal(value) || sign(value) === 0 || unit.isReading || unit.isLevel || unit.hasMoney) return undefined;
  const size = magnitude(value);
  if (unit.dimension.terms.length === 0) return multiply(value, unit.factor);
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
  return inOther(quantity, compact, units);
}

const DIGITS = 4;
/** Shorter numbers are read at a glance. */
const LONG_NUMBER = /^-?\d{6}/;

/** What a terminal shows beside the answer, if that is clumsy. */
export function secondForm(result: Result, units: Registry, given: Settings): string | undefined {
  const { value, answer, isLaidOut } = result;
  if (answer.elements && !hasPrice(value)) return undefined;
  const settings = { ...given, group: true };
  const isFree = value instanceof Quantity && value.form !== "pinned" && inClearUnit(value, units) === value;
  const other = isFree && !isLaidOut ? inOtherUnit(value, units, given) : undefined;
  if (typeof other === "string") return other;
  const { text } = forPeople(
    { ...result, value: other ?? value },
    { units, settings, digits: DIGITS, isTypeset: false },
  );
  const shapeOf = (written: string) => written.replace(/[\d.,;]+(?:e[-+]\d+)?/g, "");
  const isNew = !!other || shapeOf(text) !== shapeOf(answer.text) || LONG_NUMBER.test(answer.text);
  return isNew && text !== answer.text ? text : undefined;
}
