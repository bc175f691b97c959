import { snapshot } from "../generated/snapshot";
import type { Real } from "../numbers/real";
import { ONE } from "../numbers/real/exact/rational";
import { dayNumber } from "../support/days";
import { CcalError } from "../support/errors";
import { listed, quote } from "../support/wording";
import { readNumber } from "../syntax/tokens/numerals";
import type { Quote, Quoter } from "../units/conversion/exchange";

/** The rates of one day from one source; rules/rates.schema.json describes it. */
export interface RateDay {
  readonly date: string;
  readonly source: string;
  readonly base: string;
  readonly rates: string;
}

export interface RateBook {
  /** For messages. */
  readonly name: string;
  /** Whether the user named it for this run. */
  readonly isGiven?: boolean;
  readonly days: readonly RateDay[];
  /** Where a day stands in its file, if its rates are still to be checked. */
  lineOf?(day: RateDay): number;
}

/** A weekend and holidays fit in it. */
const DAYS_SEARCHED = 7;
/** A code and a rate for all the codes that there can be. */
const MOST_WORDS = 2 * 26 ** 3;
const MOST_REMEMBERED = 10_000;

export const SNAPSHOT: RateBook = { name: "the built-in rates", days: [snapshot] };

export const FRANKFURTER = "Frankfurter";

/** Counts, as a list of the lines might not fit in memory. */
export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = 0; at < index; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) line++;
  return line;
}

export function rateFault(name: string, line: number, fault: string, hint?: string): CcalError {
  return new CcalError("input", `${name}, line ${line}: ${fault}`, { hint });
}

/** What is wrong with a rate, if anything. */
export function faultOfRate(code: string, rate: string): string | undefined {
  if (!/^[A-Z]{3}$/.test(code)) return `${quote(code)} is no currency code`;
  const isSound = /^(?:\d{1,20}(?:\.\d{1,30})?|\.\d{1,30})(?:e[-+]?\d\d?)?$/i.test(rate) && Number(rate) > 0;
  return isSound ? undefined : `the rate of ${code} is ${quote(rate)}, which is no positive number`;
}

/** By code. */
export function ratesOf(day: RateDay, book: Pick<RateBook, "name" | "lineOf">): Map<string, string> {
  const words = day.rates.split(" ", MOST_WORDS + 1);
  if (words.length > MOST_WORDS) throw rateFault(book.name, book.lineOf?.(day) ?? 1, "the day has too many rates");
  const rates = new Map<string, string>();
  for (let at = 0; at < words.length; at += 2) {
    const [code = "", rate = ""] = [words[at], words[at + 1]];
    const fault = faultOfRate(code, rate);
    if (fault) throw rateFault(book.name, book.lineOf?.(day) ?? 1, fault, "mend or remove that line");
    rates.set(code, rate);
  }
  return rates;
}

export function latestDate({ days }: RateBook): string {
  let latest = "";
  for (const { date } of days) if (date > latest) latest = date;
  return latest;
}

/** The newest first. */
export function daysUpTo(date: string, { days }: RateBook): RateDay[] {
  const before = new Date((dayNumber(date) as number) * 86_400_000);
  before.setUTCDate(before.getUTCDate() - DAYS_SEARCHED);
  const start = before.toISOString().slice(0, 10);
  return days
    .filter((day) => day.date <= date && day.date > start)
    .sort((a, b) => Number(b.date > a.date) - Number(b.date < a.date));
}

/** Each day, and then Frankfurter's days together, as it dates each currency by itself. */
function* choicesIn(book: RateBook, on: string | undefined): Generator<RateDay & { all: Map<string, string> }> {
  const days = daysUpTo(on ?? latestDate(book), book);
  for (const day of days) yield { ...day, all: ratesOf(day, book) };
  const byBase = new Map<string, Map<string, string>>();
  for (const day of days.filter(({ source }) => source === FRANKFURTER)) {
    const all = new Map([...ratesOf(day, book), ...(byBase.get(day.base) ?? [])]);
    byBase.set(day.base, all);
    yield { ...day, all };
  }
}

function quoteFrom(books: readonly RateBook[], codes: readonly string[], on: string | undefined): Quote {
  let lacking: CcalError | undefined;
  for (const book of books.filter(({ days }) => days.length > 0)) {
    for (const { date, source, base, all } of choicesIn(book, on)) {
      const missing = codes.filter((code) => code !== base && !all.has(code));
      const rateOf = (code: string): Real =>
        all.has(code) ? readNumber(all.get(code) as string, 0, "groups", false).value : ONE;
      if (missing.length === 0) return { date, source, isLatest: !book.isGiven && !on, rateOf };
      lacking ??= new CcalError("input", `there is no rate for ${listed(missing)} on ${date} in ${book.name}`);
    }
  }
  const hint = books[0]?.isGiven ? undefined : "ccal --update-rates ecb-history stores the rates since 1999";
  throw (
    lacking ??
    new CcalError("input", `there are no rates for the ${DAYS_SEARCHED} days up to ${on} in ${books[0]?.name}`, {
      hint,
    })
  );
}

/** Takes rates from the first book that has them all. */
export function quoterOf(books: readonly RateBook[]): Quoter {
  const known = new Map<string, Quote>();
  return (codes, on) => {
    const key = `${on} ${codes}`;
    if (known.size >= MOST_REMEMBERED) known.clear();
    const found = known.get(key) ?? quoteFrom(books, codes, on);
    known.set(key, found);
    return found;
  };
}
