import { isReal, wholeValue } from "../../numbers/real";
import { integer } from "../../numbers/real/exact/rational";
import type { WrittenAmount } from "../../numbers/style";
import { weekdayOf } from "../../support/days";
import { CcalError } from "../../support/errors";
import { counted } from "../../support/wording";
import { type Environment, isList, type Operation, type Value } from "../value";
import { BesideMoments, Moment } from "./moment";
import { outOfYears } from "./steps";

export const NO_HOLIDAYS = "business days are Monday to Friday, with no holidays";
const MOST_DAYS = 2_700_000n;
/** Of 5 January 1970. */
const A_MONDAY = 4;

/** The business days from that Monday to the day before this one. */
function businessDaysBefore(day: number): number {
  return 5 * Math.floor((day - A_MONDAY) / 7) + Math.min(weekdayOf(day) - 1, 5);
}

/** With both ends, and negative if the last is the earlier. */
export function countBusinessDays(first: number, last: number, holidays: readonly number[] = []): number {
  if (last < first) return 0 - countBusinessDays(last, first, holidays);
  const off = new Set(holidays.filter((day) => day >= first && day <= last && weekdayOf(day) <= 5));
  return businessDaysBefore(last + 1) - businessDaysBefore(first) - off.size;
}

/** One on from a Saturday is Monday, and one back is Friday. */
function daysAcross(day: number, count: number): number {
  if (count === 0) return 0;
  const place = (count > 0 ? businessDaysBefore(day + 1) - 1 : businessDaysBefore(day)) + count;
  const weeks = Math.floor(place / 5);
  return A_MONDAY + 7 * weeks + (place - 5 * weeks) - day;
}

/** `30 business days`, which have no length until they start on a date. */
export class BusinessDays extends BesideMoments {
  override readonly isTime = true;
  private readonly count: number;

  constructor(count: Value) {
    super();
    const whole = isReal(count) ? wholeValue(count) : undefined;
    if (whole === undefined) throw new CcalError("domain", "business days are counted in plain whole numbers");
    if (whole > MOST_DAYS || whole < -MOST_DAYS) throw outOfYears();
    this.count = Number(whole);
  }

  private moving(date: Moment, count: number, environment: Environment): Moment {
    environment.note(NO_HOLIDAYS);
    // A time of day refuses any day.
    const days = date.form === "clock" ? 1 : daysAcross(date.day, count);
    return date.moved({ months: 0, days, nanoseconds: undefined, isExact: true }, environment);
  }

  combine({ operator, left, right, environment, operate }: Operation): Value | undefined {
    const other = left === this ? right : left;
    if (isList(other)) return undefined;
    if (other instanceof Moment && (operator === "+" || (operator === "-" && left === other)))
      return this.moving(other, operator === "+" ? this.count : -this.count, environment);
    const fits = operator === "*" ? isReal(other) : other instanceof BusinessDays && "+-".includes(operator);
    if (!fits) return this.numeric();
    const countOf = (value: Value) => (value instanceof BusinessDays ? integer(value.count) : value);
    return new BusinessDays(operate(operator, countOf(left), countOf(right), environment));
  }

  numeric(): never {
    throw new CcalError("mismatch", "business days have no fixed length, as working hours and days off vary", {
      hint: "add them to a date; for effort, write person_day",
    });
  }

  negated(): BusinessDays {
    return new BusinessDays(integer(-this.count));
  }

  stored(): BusinessDays {
    return this;
  }

  override written(): WrittenAmount {
    return { text: counted(this.count, "business day"), exact: true, fields: { kind: "text" } };
  }
}
