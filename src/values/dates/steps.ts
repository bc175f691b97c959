import {
  abs,
  compare,
  divide,
  isExact,
  multiply,
  type Real,
  round,
  sign,
  subtract,
  trunc,
  wholeValue,
} from "../../numbers/real";
import { integer, numerator } from "../../numbers/real/exact/rational";
import { powerOfTen } from "../../numbers/style";
import { CcalError } from "../../support/errors";
import { Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import { simplify } from "../../units/simplify";
import type { Unit } from "../../units/unit";
import { InParts } from "../calendar-spans";
import type { Value } from "../value";
import { secondsIn } from "./span";

/** A span as a date moves by it: months and days by the calendar, and the rest as time that passes. */
export interface Steps {
  readonly months: number;
  readonly days: number;
  /** Undefined if there is no rest, so that a date stays a date. */
  readonly nanoseconds: bigint | undefined;
  readonly isExact: boolean;
}

const DAY = integer(86_400);
const MONTH = integer(2_629_800);
const LONGEST = integer(12 * 10_000 * 2_629_800);

export const outOfYears = (): CcalError =>
  new CcalError("limit", "the date is out of range: the limit is the years 1 to 9999");

function restsOn(unit: Unit | undefined, name: string): boolean {
  return !!unit && ((unit.name === name && !unit.rule?.file) || restsOn(unit.measure.definition?.unit.sole, name));
}

/** How many months the unit is, if it is whole ones of the calendar. */
export function monthsIn(unit: Unit | undefined): number | undefined {
  const count = unit && restsOn(unit, "yr") ? wholeValue(divide(unit.measure.factor, MONTH)) : undefined;
  return count === undefined ? undefined : Number(count);
}

export const backwards = ({ months, days, nanoseconds, isExact }: Steps): Steps => ({
  months: -months,
  days: -days,
  nanoseconds: nanoseconds && -nanoseconds,
  isExact,
});

function inTurn({ parts, value }: InParts, units: Registry | undefined): Steps {
  const steps = parts
    .map((part) => stepsOf(part, units) as Steps)
    .reduce((a, b) => ({
      months: a.months + b.months,
      days: a.days + b.days,
      nanoseconds: a.nanoseconds === undefined ? b.nanoseconds : a.nanoseconds + (b.nanoseconds ?? 0n),
      isExact: a.isExact && b.isExact,
    }));
  return sign(value as Real) < 0 ? backwards(steps) : steps;
}

/** Undefined for what is no real span of time. Without `units`, a compound unit is not simplified. */
export function stepsOf(span: Value, units?: Registry): Steps | undefined {
  const seconds = secondsIn(span);
  if (!seconds) return undefined;
  if (compare(abs(seconds), LONGEST) > 0) throw outOfYears();
  if (span instanceof InParts && monthsIn(span.unit.sole)) return inTurn(span, units);
  const unit = span instanceof Quantity ? (units ? simplify(span, units) : span).unit.sole : undefined;
  const isWhole = (size: Real) => !!unit && wholeValue(divide(unit.measure.factor, size)) !== undefined;
  if (monthsIn(unit)) {
    const months = wholeValue(divide(seconds, MONTH));
    if (months !== undefined) return { months: Number(months), days: 0, nanoseconds: undefined, isExact: true };
    throw new CcalError("domain", "a date cannot move by a fraction of a month, as months differ in length", {
      hint: "add whole months and then days, as in: + 1 month + 15 days",
    });
  }
  const isOfDays = restsOn(unit, "d") && isWhole(DAY);
  const days = isOfDays ? trunc(divide(seconds, DAY)) : integer(0);
  const rest = multiply(subtract(seconds, multiply(days, DAY)), powerOfTen(9));
  const nanoseconds = round(rest);
  const isRestExact = isExact(rest) && compare(rest, nanoseconds) === 0;
  const count = numerator(nanoseconds);
  return {
    months: 0,
    days: Number(numerator(days)),
    nanoseconds: isOfDays && count === 0n ? undefined : count,
    isExact: isRestExact,
  };
}
