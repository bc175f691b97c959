// `friday`, `14 March` and `1/2/2026`: days that the clock or an option settles.
import { Temporal } from "temporal-polyfill";
import { dayNumber, isoDate } from "../../support/days";
import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { OpenDay } from "../../syntax/tree";
import type { Environment } from "../value";

/** From one 29 February to the next. */
const MOST_YEARS = 8;

function inOrder(day: Extract<OpenDay, { dmy: unknown }>, text: string, environment: Environment): string {
  const { dateOrder } = environment.surroundings;
  const asked = dateOrder && day[dateOrder];
  if (asked) return asked;
  if (day.dmy && day.mdy) {
    const hint = `write ${day.mdy} or ${day.dmy}, or give --date-order mdy or dmy`;
    throw new CcalError("ambiguous", `${quote(text)} could have its month or its day first`, { hint });
  }
  const only = (day.dmy ?? day.mdy) as string;
  if (dateOrder) environment.warn(`${quote(text)} is no date in the order ${dateOrder}, so it is read as ${only}`);
  return only;
}

/** Within so many days, another year's day is more likely meant than this year's. */
const NEAR_DAYS = 31;

function warnNearNewYear(
  date: Temporal.PlainDate,
  today: Temporal.PlainDate,
  text: string,
  environment: Environment,
): void {
  const other = [1, -1]
    .map((years) => date.add({ years }))
    .find((each) => Math.abs(today.until(each).days) <= NEAR_DAYS);
  if (other) environment.warn(`${quote(text)} is read as ${date}; write that, or ${other}`);
}

export function settledDay(
  day: OpenDay,
  text: string,
  today: () => Temporal.PlainDate,
  environment: Environment,
): Temporal.PlainDate {
  if ("dmy" in day) return Temporal.PlainDate.from(inOrder(day, text, environment));
  const { lean } = day;
  const way = lean === "past" || lean === "last" ? -1 : 1;
  const first = today().add({ days: lean === "next" || lean === "last" ? way : 0 });
  if ("weekday" in day) return first.add({ days: way * ((way * (day.weekday - first.dayOfWeek) + 7) % 7) });
  for (let years = 0; years <= (lean ? MOST_YEARS : 0); years++) {
    const written = isoDate(first.year + way * years, day.monthAndDay.slice(0, 2), day.monthAndDay.slice(3));
    const date = dayNumber(written) === undefined ? undefined : Temporal.PlainDate.from(written);
    if (date && !lean) warnNearNewYear(date, first, text, environment);
    if (date && (!lean || Temporal.PlainDate.compare(date, first) !== -way)) return date;
  }
  throw new CcalError("domain", `${first.year} has no such day as ${quote(text)}`, { hint: "give its year" });
}
