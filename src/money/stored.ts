// The text of the stored rates.
import { validate } from "../generated/store-validator";
import { attempt, CcalError } from "../support/errors";
import { daysUpTo, latestDate, lineAt, type RateBook, type RateDay, rateFault, ratesOf } from "./book";

const VERSION = 1;
const REMEDY = "remove the file, and run ccal --update-rates again";

/** A day's rates are checked when they are used, as checking thousands would take longer than the rest of the run. */
export function readStored(text: string, name: string): RateBook {
  let data: { version?: unknown; days: RateDay[] };
  try {
    data = JSON.parse(text);
  } catch {
    throw new CcalError("input", `${name} is damaged: it is not JSON`, { hint: REMEDY });
  }
  if (typeof data?.version === "number" && data.version > VERSION)
    throw new CcalError("input", `${name} is of version ${data.version}, from a later ccal`, {
      hint: "upgrade ccal, or give --rates FILE",
    });
  const lineOfDay = (index: number) => {
    let left = index;
    for (const start of text.matchAll(/\{\s*"(?:date|source|base|rates)"/g))
      if (left-- === 0) return lineAt(text, start.index);
    return 1;
  };
  if (!validate(data)) {
    const { instancePath = "", message } = validate.errors?.[0] ?? {};
    const [, index, field] = /^\/days\/(\d+)\/?(.*)/.exec(instancePath) ?? [];
    throw rateFault(
      name,
      index ? lineOfDay(Number(index)) : 1,
      `${field || (index ? "a day" : instancePath.slice(1) || "it")} ${message}`,
      REMEDY,
    );
  }
  const { days } = data;
  return { name, days, lineOf: (day) => lineOfDay(days.indexOf(day)) };
}

/** The first days of a file that has this start and end. Undefined unless those show it sound and the newest first. */
export function latestStored(start: string, end: string, name: string): RateBook | undefined {
  const book = attempt(() => readStored(`${start.slice(0, start.lastIndexOf(",\n"))}]}`, name));
  const oldest = /\n\{"date":"([\d-]{10})"[^\n]*\n\]\}\n$/.exec(end)?.[1];
  if (book instanceof CcalError || !oldest) return undefined;
  const dates = [...book.days.map(({ date }) => date), oldest];
  const isInOrder = dates.every((date, at) => date <= (dates[at - 1] ?? date));
  return isInOrder && daysUpTo(latestDate(book), book).length < book.days.length ? book : undefined;
}

export const writeStored = (days: readonly RateDay[]): string =>
  `{"version":${VERSION},"days":[\n${days.map((day) => JSON.stringify(day)).join(",\n")}\n]}\n`;

/** By date, the newest first. Where a source has given a day twice, its new rates win and its others stay. */
export function merged(stored: RateBook, fresh: RateBook): RateDay[] {
  const days = new Map<string, RateDay>();
  for (const book of [fresh, stored]) {
    for (const day of book.days) {
      const { date, source, base } = day;
      const key = `${date} ${base} ${source}`;
      const [own, newer] = [ratesOf(day, book), days.get(key)];
      const rates = newer ? [...new Map([...own, ...ratesOf(newer, book)])].flat().join(" ") : day.rates;
      days.set(key, { date, source, base, rates });
    }
  }
  return [...days.values()].sort((a, b) => Number(b.date > a.date) - Number(b.date < a.date));
}
