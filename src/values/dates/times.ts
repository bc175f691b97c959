// Dates and times from their text, and to their targets.
import { Temporal } from "temporal-polyfill";
import { realOnly } from "../../numbers/amount";
import { abs, compare, divide, floor, isReal, multiply, type Real, round } from "../../numbers/real";
import { fraction, integer, lowestTerms, numerator } from "../../numbers/real/exact/rational";
import { powerOfTen } from "../../numbers/style";
import { dayNumber, WEEKDAYS } from "../../support/days";
import { attempt, CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { NamedTarget, TimeNode } from "../../syntax/tree";
import { kindInWords } from "../../units/kinds";
import { Quantity } from "../../units/quantity";
import { BetweenDates } from "../calendar-spans";
import { Words } from "../text";
import { asQuantity, type Environment, type Value } from "../value";
import { asMoment, HourOrLength } from "./hour-or-length";
import { later, Moment, today } from "./moment";
import { settledDay } from "./open-days";
import { ClockSpan, secondsIn, secondsOf } from "./span";
import { outOfYears } from "./steps";
import { instantOf, localZone, offsetLabel, warnOutOfSeason, type Zone, zoneNamed } from "./zone";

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

export const now = (environment: Environment): Moment =>
  fromUnix(integer(Math.floor(environment.now() / 1000)), environment);

function dateOf({ day = 0, weekday, text }: TimeNode, zone: () => Zone, environment: Environment): Temporal.PlainDate {
  const present = () => today(zone(), environment);
  const date =
    typeof day === "object"
      ? settledDay(day, text, present, environment)
      : typeof day === "string"
        ? Temporal.PlainDate.from(day)
        : present().add({ days: day });
  if (!weekday || weekday === date.dayOfWeek) return date;
  throw new CcalError("domain", `${date} is a ${WEEKDAYS[date.dayOfWeek - 1]}, not a ${WEEKDAYS[weekday - 1]}`);
}

/** `+01:00[Europe/Berlin]`. The offset says which instant it is, and must be the zone's unless it is `Z`. */
function atOffset(wall: Temporal.PlainDateTime, offset: string, zone: Zone, environment: Environment) {
  const given = instantOf(wall, zoneNamed(offset, environment));
  const instant = given.withTimeZone(zone.id);
  if (offset === "UTC" || instant.offset === given.offset) return instant;
  const message = `${zone.label} is then on ${offsetLabel(instant.offset)}, not ${offsetLabel(given.offset)}`;
  throw new CcalError("domain", message, { hint: "leave out the offset or the zone" });
}

export function valueOfTime(node: TimeNode, environment: Environment): Value {
  const { day, clock, zone: name, offset, isSpan, lengthUnit, text } = node;
  if (clock === "now") return now(environment);
  if (clock && isSpan)
    return new ClockSpan(secondsOf(clock), environment.units.builtIn("h"), clock.seconds === undefined);
  if (typeof day === "string" && !clock && !name && !node.weekday) return new Moment("date", dayNumber(day) as number);
  if (!clock && !name)
    return new Moment("date", dateOf(node, () => localZone(environment), environment).toPlainDateTime());
  if (clock && compare(secondsOf(clock), DAY) > 0) throw new CcalError("domain", `${quote(text)} is no time of day`);
  if (clock && lengthUnit) {
    const time = () => valueOfTime({ ...node, lengthUnit: "" }, environment) as Moment;
    const length = new Quantity(integer(clock.hours % 12 || 12), environment.units.resolve(lengthUnit));
    // A length needs no zone, so a faulty one must not stop it.
    const found = attempt(time);
    return found instanceof CcalError ? length : new HourOrLength(found, length);
  }
  const zone = zoneNamed(name, environment);
  const date = dateOf(node, () => zone, environment);
  const wall = clock && later(date.toPlainDateTime(), nanosecondsIn(secondsOf(clock)));
  if (wall && day === undefined && !name) return new Moment("clock", wall);
  if (wall && offset) return Moment.at("dateAndTime", atOffset(wall, offset, zone, environment), zone);
  const instant = wall ? instantOf(wall, zone) : date.toZonedDateTime(zone.id);
  warnOutOfSeason(instant, zone, environment);
  return Moment.at(day === undefined ? "clock" : "dateAndTime", instant, zone);
}

/** `1750000000 to date`: seconds, or milliseconds if it has 13 digits. */
function fromCount(count: Real, environment: Environment): Moment {
  const whole = `${numerator(floor(abs(count)))}`;
  if (whole.length === 13) return fromUnix(divide(count, powerOfTen(3)), environment);
  if (whole.length > 11) {
    const message = `a count of ${whole.length} digits is neither the usual seconds nor the usual milliseconds since 1970`;
    throw new CcalError("ambiguous", message, { hint: "give it its unit: s, ms, us or ns" });
  }
  const day = whole.replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
  const rival =
    dayNumber(day) !== undefined
      ? `${day} for that day`
      : /^[2-5]\d{4}$/.test(whole) && `1899-12-30 + ${whole} days for a spreadsheet's date`;
  if (rival) environment.warn(`${whole} is read as seconds since 1970; write ${whole} s for that, or ${rival}`);
  return fromUnix(count, environment);
}

function asHms(value: Value, environment: Environment): ClockSpan {
  const { units } = environment;
  if (value instanceof ClockSpan) value.warnIfInDoubt(environment);
  const { value: amount, unit } = asQuantity(value);
  realOnly(amount, "'to hms'");
  const seconds = secondsIn(value);
  if (seconds) return new ClockSpan(seconds, units.builtIn("h"), false);
  throw new CcalError("mismatch", `hms writes a span of time, not ${kindInWords(unit, units)}`);
}

export function toTimeTarget(value: Value, { name, argument, text }: NamedTarget, environment: Environment): Value {
  if (name === "hms") return asHms(value, environment);
  if (name === "date" && isReal(value)) return fromCount(value, environment);
  const seconds = name === "date" && value instanceof Quantity && secondsIn(value);
  if (seconds && !(value instanceof BetweenDates)) return fromUnix(seconds, environment);
  const moment = asMoment(value, environment) ?? value;
  if (name === "ownZone" && moment instanceof Moment) return moment.placedIn(argument, environment);
  if (!(moment instanceof Moment) || (moment.form === "clock" && name !== "zone")) {
    const noun = moment instanceof Moment ? moment.noun : kindInWords(asQuantity(moment).unit, environment.units);
    const hint = name === "zone" && isReal(value) ? "for a count of seconds since 1970, write unix(...)" : undefined;
    throw new CcalError(
      "mismatch",
      `'to ${text}' needs a date${name === "zone" || name === "ownZone" ? " or a time" : ""}, not ${noun}`,
      {
        hint,
      },
    );
  }
  if (name === "zone") return moment.inZone(argument, environment);
  if (name === "date") return new Moment("date", moment.wall.withPlainTime());
  if (name === "iso") return new Words(`${moment.written().fields?.iso}`);
  if (name === "week") return integer(moment.wall.weekOfYear as number);
  if (name === "weekday") return new Words(WEEKDAYS[moment.wall.dayOfWeek - 1] as string);
  return lowestTerms(fraction(moment.instant(environment).epochNanoseconds, 1_000_000_000n));
}
