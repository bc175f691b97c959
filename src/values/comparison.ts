import { compare } from "../numbers/amount";
import { isExactZero, isReal } from "../numbers/real";
import { CcalError } from "../support/errors";
import type { ComparisonOperator } from "../syntax/tree";
import { unsaidZero } from "../units/conversion/caveats";
import { asPointOn, inUnitOf, Quantity } from "../units/quantity";
import { warnOfPlainAngle } from "./angles";
import { BetweenDates } from "./calendar-spans";
import type { Order } from "./value";
import { asQuantity, type Environment, Special, type Value } from "./value";

/** Below 0 if a is less than b, and so on. */
export function order(a: Value, b: Value, environment: Environment, relation?: ComparisonOperator): number {
  const again: Order = (x, y) => order(x, y, environment, relation);
  const byKind = a instanceof Special ? a.compareTo?.(b, environment, again) : undefined;
  const byOther = byKind === undefined && b instanceof Special ? b.compareTo?.(a, environment, again) : undefined;
  if (byKind !== undefined || byOther !== undefined) return byKind ?? -(byOther as number);
  const byCalendar = a instanceof BetweenDates && b instanceof Quantity ? a.ends.compareTo(b) : undefined;
  if (byCalendar !== undefined) return byCalendar;
  if (b instanceof BetweenDates && !(a instanceof BetweenDates) && a instanceof Quantity) {
    const reversed = b.ends.compareTo(a);
    if (reversed !== undefined) return -reversed;
  }
  warnOfPlainAngle(a, b, environment);
  const [left, right] = [asQuantity(zeroLike(b, a)), asQuantity(zeroLike(a, b))];
  // A scale may run backwards, as the gauges of wire do.
  if (left.unit.isLevel && !right.unit.isLevel && left.unit.dimension.key === right.unit.dimension.key)
    return compare(
      inUnitOf(right, left, environment.units, (kind) => kind),
      right.value,
      relation,
    );
  const phrase = (first: string, second: string) => `cannot compare ${first} with ${second}`;
  const warning = unsaidZero(left.unit, right.unit) ?? unsaidZero(right.unit, left.unit);
  if (warning) environment.warn(warning);
  return compare(left.value, asPointOn(left, right, environment.units, phrase), relation);
}

export function compareValues(operator: ComparisonOperator, a: Value, b: Value, environment: Environment): boolean {
  const isTest = operator === "==" || operator === "!=";
  const sign =
    isTest && typeof a === "boolean" && typeof b === "boolean" ? Number(a !== b) : order(a, b, environment, operator);
  if (isTest) return (sign === 0) === (operator === "==");
  return sign === 0 ? operator.endsWith("=") : sign < 0 === operator.startsWith("<");
}

/** `value`, and if that is a plain 0, in the unit of `other`: nothing is nothing in any unit that counts from it. */
export function zeroLike(other: Value, value: Value): Value {
  if (!(other instanceof Quantity && isReal(value) && isExactZero(value)) || other.unit.dimension.terms.length === 0)
    return value;
  if (!other.unit.isReading && !other.unit.isLevel) return other.with(value);
  if (other.unit.isLevel) return value;
  throw new CcalError(
    "mismatch",
    `cannot compare a reading in ${other.unit.text} with a plain 0; write 0 ${other.unit.text}`,
  );
}
