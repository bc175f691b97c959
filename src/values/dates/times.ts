// Dates and times from their text, and to their targets.
import { Temporal } from "temporal-polyfill";
import { realOnly } from "../../numbers/amount";
import { abs, compare, multiply, type Real, round } from "../../numbers/real";
import { fraction, integer, lowestTerms, numerator } from "../../numbers/real/exact/rational";
import { powerOfTen } from "../../numbers/style";
import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { NamedTarget, TimeNode } from "../../syntax/tree";
import { kindInWords } from "../../units/kinds";
import { Words } from "../text";
import { asQuantity, type Environment, Special, type Value } from "../value";
import { later, Moment, today } from "./moment";
import { ClockSpan, secondsIn, secondsOf, timeUnit } from "./span";
import { outOfYears } from "./steps";
import { instantOf, localZone, warnOutOfSeason, zoneNamed } from "./zone";

const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const DAY = integer(86_400);
const LONGEST_UNIX = integer(300_000_000_000);

const nanosecondsIn = (seconds: Real) => numerator(round(multiply(seconds, powerOfTen(9))));

/** The local time, so many seconds after the start of 1970 in UTC. */
export function fromUnix(seconds: Real, environment: Environment): Moment {
  if (compare(abs(seconds), LONGEST_UNIX) > 0)
    throw Object.assign(outOfYears(), { hint: "if this counts milliseconds, divide it by 1000" });
  const zone = localZone(environment);
  return Moment.at("dateAndTime", new Temporal.ZonedDateTime(nanosecondsIn(seconds), zone.id), zone);
}

export function valueOfTime({ day, clock, zone: name, isSpan, text }: TimeNode, environment: Environment): Value {
  if (clock === "now") return fromUnix(integer(Math.floor(environment.now() / 1000)), environment);
  if (clock && isSpan)
    return new ClockSpan(secondsOf(clock), timeUnit("h", environment.units), clock.seconds === undefined);
  if (typeof day === "string" && !clock && !name) return new Moment("date", Temporal.PlainDateTime.from(day));
  if (clock && compare(secondsOf(clock), DAY) > 0) throw new CcalError("domain", `${quote(text)} is no time of day`);
  const zone = zoneNamed(name, environment);
  const date =
    typeof day === "string" ? Temporal.PlainDate.from(day) : today(zone, environment).add({ days: day ?? 0 });
  if (!clock && !name) return new Moment("date", date.toPlainDateTime());
  const wall = clock && later(date.toPlainDateTime(), nanosecondsIn(secondsOf(clock)));
  if (wall && day === undefined && !name) return new Moment("clock", wall);
  const instant = wall ? instantOf(wall, zone) : date.toZonedDateTime(zone.id);
  warnOutOfSeason(instant, zone, environment);
  return Moment.at(day === undefined ? "clock" : "dateAndTime", instant, zone);
}

function asHms(value: Value, environment: Environment): ClockSpan {
  const { units } = environment;
  if (value instanceof ClockSpan) value.warnIfInDoubt(environment);
  const { value: amount, unit } = asQuantity(value);
  realOnly(amount, "'to hms'");
  const seconds = secondsIn(value);
  if (seconds) return new ClockSpan(seconds, timeUnit("h", units), false);
  throw new CcalError("mismatch", `hms writes a span of time, not ${kindInWords(unit, units)}`);
}

export function toTimeTarget(value: Value, { name, argument, text }: NamedTarget, environment: Environment): Value {
  if (name === "hms") return asHms(value, environment);
  const moment = value instanceof ClockSpan ? Moment.ofSpan(value, environment) : value;
  if (name === "ownZone" && moment instanceof Moment) return moment.placedIn(argument, environment);
  if (!(moment instanceof Moment) || (moment.form === "clock" && name !== "zone")) {
    const noun = moment instanceof Moment ? moment.noun : kindInWords(asQuantity(moment).unit, environment.units);
    const hint =
      name === "zone" && !(value instanceof Special) ? "for a count of seconds since 1970, write unix(...)" : undefined;
    throw new CcalError(
      "mismatch",
      `'to ${text}' needs a date${name === "zone" || name === "ownZone" ? " or a time" : ""}, not ${noun}`,
      {
        hint,
      },
    );
  }
  if (name === "zone") return moment.inZone(argument, environment);
  if (name === "weekday") return new Words(WEEKDAYS[moment.wall.dayOfWeek - 1] as string);
  return lowestTerms(fraction(moment.instant(environment).epochNanoseconds, 1_000_000_000n));
}
