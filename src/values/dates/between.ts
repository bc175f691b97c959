// The span from one date or time to another.
import { add, compare, modulo, type Real, sign, subtract } from "../../numbers/real";
import { integer } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { kindInWords } from "../../units/kinds";
import type { Quantity } from "../../units/quantity";
import { asQuantity, type Environment, type Value } from "../value";
import { asMoment } from "./hour-or-length";
import type { Moment } from "./moment";
import { ClockSpan, secondsIn } from "./span";

const HOURS_A_DAY = integer(24);
const DAY = integer(86_400);

/** `user` is what needs it, for the error. */
export function momentFor(value: Value, user: string, environment: Environment): Moment {
  const moment = asMoment(value, environment);
  if (moment) return moment;
  const kind = secondsIn(value) ? "a length of time" : kindInWords(asQuantity(value).unit, environment.units);
  throw new CcalError("mismatch", `${user} needs a date or a time, not ${kind}`);
}

export function dateFor(value: Value, user: string, environment: Environment): Moment {
  const moment = momentFor(value, user, environment);
  if (moment.form !== "clock") return moment;
  throw new CcalError("mismatch", `${user} needs a date, not ${moment.noun}`);
}

/** `9:00 to 5:30` more likely ends in the afternoon. */
function warnOfMorning(from: Moment, to: Moment, written: string, environment: Environment): void {
  const [start, end] = [from.wall.hour, to.wall.hour];
  if (start <= 12 && end >= 1 && end < start)
    environment.warn(`${written} is read as the next morning; write ${written}am for that, or ${written}pm`);
}

/** A time of day that would come before the start is the next day's. */
export function spanBetween(first: Value, second: Value, user: string, environment: Environment): Quantity | ClockSpan {
  const [from, to] = [momentFor(first, user, environment), momentFor(second, user, environment)];
  if (second instanceof ClockSpan) warnOfMorning(from, to, second.written({}).text, environment);
  if (first instanceof ClockSpan && second instanceof ClockSpan) {
    const seconds = subtract(second.seconds, first.seconds);
    const showsSeconds = [first, second].some((span) => span.written({}).text.split(":").length > 2);
    return new ClockSpan(
      sign(seconds) < 0 ? add(seconds, DAY) : seconds,
      environment.units.builtIn("h"),
      false,
      showsSeconds,
    );
  }
  if (from.form === "dateAndTime" && to.form === "clock")
    return to.nearest(from, 1, environment).since(from, environment);
  if (from.form === "clock" && to.form === "dateAndTime")
    return to.since(from.nearest(to, -1, environment), environment);
  const span = to.since(from, environment);
  const hours = span.value as Real;
  const wraps = to.form === "clock" && (sign(hours) < 0 || compare(hours, HOURS_A_DAY) > 0);
  return wraps ? span.with(modulo(hours, HOURS_A_DAY)) : span;
}
