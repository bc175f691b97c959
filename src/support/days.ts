import { CcalError } from "./errors";

export const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

const DAY_MILLISECONDS = 86_400_000;

/** The days from 1970 to a YYYY-MM-DD; undefined if there is no such date. */
export function dayNumber(date: string): number | undefined {
  const time = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date) ? time / DAY_MILLISECONDS : undefined;
}

export const dateOfDay = (day: number): string => new Date(day * DAY_MILLISECONDS).toISOString().slice(0, 10);

/** Monday is 1. */
export const weekdayOf = (day: number): number => (((day % 7) + 10) % 7) + 1;

/** By the calendar of UTC. */
export const daysSince = (date: string, now: number): number =>
  Math.floor(now / DAY_MILLISECONDS) - (dayNumber(date) ?? 0);

export const DATE_ORDERS = ["dmy", "mdy"] as const;

/** `option` is its name, for the error. */
export function dateOrderOf(given: unknown, option: string): (typeof DATE_ORDERS)[number] {
  const order = DATE_ORDERS.find((known) => known === given);
  if (order) return order;
  throw new CcalError("usage", `${option} takes ${DATE_ORDERS.join(" or ")}`);
}

export const isoDate = (year: number | string, month: number | string, day: number | string): string =>
  `${`${year}`.padStart(4, "0")}-${`${month}`.padStart(2, "0")}-${`${day}`.padStart(2, "0")}`;
