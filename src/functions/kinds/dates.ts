import { fraction, integer, lowestTerms } from "../../numbers/real/exact/rational";
import { spend } from "../../numbers/work";
import { CcalError } from "../../support/errors";
import { dateFor, momentFor } from "../../values/dates/between";
import { countBusinessDays, NO_HOLIDAYS } from "../../values/dates/business-days";
import { secondsIn } from "../../values/dates/span";
import { fromUnix, toTimeTarget } from "../../values/dates/times";
import { across, type List } from "../../values/lists/list";
import { isList, realNumber, type Value } from "../../values/value";
import { type BuiltInFunction, type Compute, entry, listEntry } from "../entry";

const unix: Compute = ([value], name, environment) =>
  fromUnix(secondsIn(value) ?? realNumber(value, name, environment.units), environment);

const ofDate =
  (field: "year" | "month" | "day" | "weekOfYear"): Compute =>
  ([value], name, environment) =>
    integer(dateFor(value, name, environment).wall[field] as number);

const ofTime =
  (field: "hour" | "minute" | "second"): Compute =>
  ([value], name, environment) => {
    const { form, wall } = momentFor(value, name, environment);
    if (form === "date") throw new CcalError("mismatch", `${name} needs a time, and this date has none`);
    const rest = field === "second" ? 1e6 * wall.millisecond + 1e3 * wall.microsecond + wall.nanosecond : 0;
    return lowestTerms(fraction(BigInt(1e9 * wall[field] + rest), 1_000_000_000n));
  };

const weekday: Compute = ([value], name, environment) =>
  toTimeTarget(dateFor(value, name, environment), { name: "weekday", text: name }, environment);

const workdays: Compute = ([first, last = first, holidays], name, environment) => {
  const dayOf = (value: Value) => dateFor(value, name, environment).day;
  const days = (holidays === undefined ? [] : isList(holidays) ? (holidays as List).rows.flat() : [holidays]).map(
    dayOf,
  );
  if (holidays === undefined) environment.note(NO_HOLIDAYS);
  const count = ([from, to]: readonly Value[]) => {
    spend(days.length);
    return integer(countBusinessDays(dayOf(from as Value), dayOf(to as Value), days));
  };
  return isList(first) || isList(last) ? across([first, last], count) : count([first, last]);
};

// biome-ignore format: one function a line reads as a table
export const dateFunctions = (): BuiltInFunction[] => [
  entry("unix", "seconds", "the time so long after the start of 1970 in UTC", "unix(1797724800) to UTC", unix),
  entry("year", "date", "the year of a date", "year(2026-12-20)", ofDate("year")),
  entry("month", "date", "the month of a date, from 1 to 12", "month(2026-12-20)", ofDate("month")),
  entry("week", "date", "the number of a date's week, by ISO 8601", "week(2027-01-01)", ofDate("weekOfYear")),
  entry("day", "date", "the day of the month", "day(2026-12-20)", ofDate("day")),
  entry("weekday", "date", "the name of a date's day", "weekday(2026-12-20)", weekday),
  entry("hour", "time", "the hour of a time, from 0 to 23", "hour(2026-12-20 15:30)", ofTime("hour")),
  entry("minute", "time", "the minute of a time", "minute(2026-12-20 15:30)", ofTime("minute")),
  entry("second", "time", "the second of a time, with its decimals", "second(15:30:07.5)", ofTime("second")),
  listEntry("workdays", "first, last, holidays?", "the days from Monday to Friday, with both ends and without the holidays", "workdays(1 Dec 2026, 31 Dec 2026, [25 Dec 2026, 28 Dec 2026])", workdays),
];
