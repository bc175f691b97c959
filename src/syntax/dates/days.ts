// The ways to write a day that have no reading as arithmetic.
import { dateOfDay, dayNumber, isoDate, MONTHS, WEEKDAYS, weekdayOf } from "../../support/days";
import { CcalError, type Span, syntaxError } from "../../support/errors";
import { quote } from "../../support/wording";
import { matchAt } from "../tokens/characters";
import type { Lean, TimeNode } from "../tree";
import type { Lexicon } from "../words/lexicon";
import { around, isFactor, speaksOfTime } from "./evidence";
import * as patterns from "./patterns";

export interface WrittenDay extends Span {
  readonly day: NonNullable<TimeNode["day"]>;
  readonly weekday?: number;
}

const DAYS_FROM_TODAY: Record<string, number> = { today: 0, tomorrow: 1, yesterday: -1 };
const LEANS: Record<string, Lean> = { next: "next", last: "last", this: "coming" };
const LEAP_YEAR = "2000";

export const dayOf = ({ year = LEAP_YEAR, month, name = "", day = "" }: Record<string, string>): string =>
  isoDate(year, month ?? MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1, day);

export const noSuchDay = (span: Span, { tokenizer }: Lexicon): CcalError =>
  new CcalError("domain", `there is no such day as ${quote(tokenizer.written(span))}`, { span });

const spanOf = ({ index, 0: written }: RegExpExecArray): Span => ({ start: index, end: index + written.length });

/** A week belongs to the year of its Thursday. */
function weekDate(match: RegExpExecArray, lexicon: Lexicon): WrittenDay {
  const { year = "", week, day } = match.groups ?? {};
  const fourth = dayNumber(`${year}-01-04`) as number;
  const sunday = fourth - weekdayOf(fourth) + 7 * (Number(week) - 1);
  if (!dateOfDay(sunday + 4).startsWith(year) || !/[1-7]/.test(day ?? "")) throw noSuchDay(spanOf(match), lexicon);
  return { ...spanOf(match), day: dateOfDay(sunday + Number(day)) };
}

/** `isSure` says that no unit is meant, as the octaves of `2 oct` may be. */
function withoutYear(match: RegExpExecArray, isSure: boolean, lexicon: Lexicon): WrittenDay | undefined {
  const { name = "" } = match.groups ?? {};
  const span = spanOf(match);
  if (!lexicon.isFree(name)) return undefined;
  if (!isSure && lexicon.knows(name) && /^\d+ [a-z]+\.?$/i.test(match[0])) {
    const sides = around(span, lexicon);
    if (isFactor(sides) || !speaksOfTime(span, sides, lexicon)) return undefined;
  }
  const date = dayOf(match.groups ?? {});
  if (dayNumber(date) === undefined) throw noSuchDay(span, lexicon);
  if (matchAt(/,? \d\d(?= *(?:$|[-+])| to | \d\d?:)/y, match.input, span.end))
    throw syntaxError("a year needs its four digits", span, "write, for example: 25 Dec 2026");
  return { ...span, day: { monthAndDay: date.slice(5) } };
}

function dateAt(start: number, isSure: boolean, lexicon: Lexicon): WrittenDay | undefined {
  const { text } = lexicon.tokenizer;
  const iso = matchAt(patterns.ISO_DATE, text, start);
  if (iso) return isSure ? { ...spanOf(iso), day: dayOf(iso.groups ?? {}) } : undefined;
  for (const pattern of patterns.SURE_DATES) {
    const match = matchAt(pattern, text, start);
    if (match?.groups && lexicon.isFree(match.groups.name ?? "")) return { ...spanOf(match), day: dayOf(match.groups) };
  }
  const week = matchAt(patterns.WEEK_DATE, text, start);
  if (week && lexicon.isFree(`W${week.groups?.week}`)) return weekDate(week, lexicon);
  const short = patterns.WITHOUT_YEAR.map((pattern) => matchAt(pattern, text, start)).find(Boolean);
  return short ? withoutYear(short, isSure, lexicon) : undefined;
}

/** A short name such as `sun` or `sat` is a weekday only before a date, or with `isSure`. */
function weekdayAt(start: number, isSure: boolean, lexicon: Lexicon): WrittenDay | undefined {
  const match = matchAt(patterns.WEEKDAY, lexicon.tokenizer.text, start);
  const { name = "", isWhole, gap } = match?.groups ?? {};
  const weekday = WEEKDAYS.findIndex((full) => full.toLowerCase().startsWith(name.toLowerCase())) + 1;
  if (!match || weekday === 0 || !lexicon.isFree(name)) return undefined;
  // The comma of `max(friday, 1 May)` parts two days.
  const isParted = isWhole && gap?.includes(",") && /[([][^)\]]*$/.test(around(spanOf(match), lexicon).before);
  const date = gap && !isParted ? dateAt(spanOf(match).end, true, lexicon) : undefined;
  if (date) return { ...date, start, weekday };
  return isWhole || isSure ? { start, end: start + name.length, day: { weekday } } : undefined;
}

/** `isSure` says that a time stands before it. */
export function dayAt(start: number, lexicon: Lexicon, isSure = false): WrittenDay | undefined {
  const { text } = lexicon.tokenizer;
  if (/\d/.test(text.charAt(start))) return dateAt(start, isSure, lexicon);
  const word = matchAt(patterns.DAY_WORD, text, start);
  if (word && lexicon.isFree(word[0]))
    return { ...spanOf(word), day: DAYS_FROM_TODAY[word[0].toLowerCase()] as number };
  const [opening = "", leaning = ""] = matchAt(/(next|last|this) +/iy, text, start) ?? [];
  const lean = LEANS[leaning.toLowerCase()];
  const from = start + opening.length;
  const found = weekdayAt(from, isSure || !!lean, lexicon) ?? dateAt(from, isSure || !!lean, lexicon);
  if (!lean) return found;
  // `this 1 May` is this year's.
  if (typeof found?.day === "object")
    return { ...found, start, day: lean === "coming" ? found.day : { ...found.day, lean } };
  const period = matchAt(/(?:week|month|year)\b/iy, text, from);
  if (!period) return undefined;
  const span = { start, end: spanOf(period).end };
  const hint = `write ${{ next: `in 1 ${period[0]}`, last: `1 ${period[0]} ago` }[lean as string] ?? "today"}, or a date`;
  throw syntaxError(`${quote(lexicon.tokenizer.written(span))} is no single day`, span, hint);
}
