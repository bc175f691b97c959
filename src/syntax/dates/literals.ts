import { add, divide, type Real } from "../../numbers/real";
import { integer, ZERO } from "../../numbers/real/exact/rational";
import { dayNumber, isoDate, MONTHS } from "../../support/days";
import { CcalError, type Span, syntaxError } from "../../support/errors";
import { quote } from "../../support/wording";
import { matchAt } from "../tokens/characters";
import { readNumber } from "../tokens/numerals";
import { type DoubtedNumber, type NumberToken, numeral, type Token } from "../tokens/token";
import type { Clock, TimeNode } from "../tree";
import type { Lexicon } from "../words/lexicon";
import { around, convertsToZone, isAssigned, isFactor, speaksOfTime } from "./evidence";
import { offsetAt, offsetOrSpan } from "./offsets";
import * as patterns from "./patterns";
import { zoneAt } from "./zones";

const DAYS_FROM_TODAY: Record<string, number> = { today: 0, tomorrow: 1, yesterday: -1 };
const SIXTY = integer(60);

function timeToken(
  span: Span,
  fields: Pick<TimeNode, "day" | "clock" | "zone" | "spellings">,
  { tokenizer }: Lexicon,
): TimeNode {
  return { kind: "time", text: tokenizer.written(span), start: span.start, end: span.end, ...fields };
}

const dayOf = ({ year = "", month, name = "", day = "" }: Record<string, string>) =>
  isoDate(year, month ?? MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1, day);

interface WrittenClock extends Clock, Span {
  /** Whether it has `am` or `pm`, or is a word. */
  readonly isOfDay: boolean;
  readonly hasColon: boolean;
}

function clockAt(start: number, { tokenizer }: Lexicon): WrittenClock | undefined {
  const match = matchAt(patterns.CLOCK, tokenizer.text, start);
  if (!match?.groups) return undefined;
  const { word, hours = "", minutes, seconds: given, half } = match.groups;
  // The comma of `max(1:02:03,1:02:04)` is no decimal mark.
  const seconds = given?.split(tokenizer.commas === "decimal" ? "." : ",")[0];
  const span = { start, end: start + match[0].length - ((given?.length ?? 0) - (seconds?.length ?? 0)) };
  if (word)
    return {
      ...span,
      hours: /noon/i.test(word) ? 12 : 0,
      minutes: 0,
      seconds: undefined,
      isOfDay: true,
      hasColon: true,
    };
  const size = seconds === undefined ? undefined : readNumber(seconds.replace(",", "."), 0, "groups", false).value;
  const isSound = /^[0-5]\d$/.test(minutes ?? "00") && /^[0-5]\d(?!\d)/.test(seconds ?? "00");
  if (!isSound)
    throw syntaxError(
      `${quote(match[0])} is no time: minutes and seconds run from 00 to 59`,
      span,
      "write a ratio with /",
    );
  const count = Number(hours);
  if (half && (count < 1 || count > 12)) {
    if (minutes === undefined) return undefined;
    throw syntaxError(`${quote(match[0])} is no time: am and pm go with the hours 1 to 12`, span);
  }
  const clock = {
    hours: half ? (count % 12) + (/p/i.test(half) ? 12 : 0) : count,
    minutes: Number(minutes ?? 0),
    seconds: size,
  };
  return { ...span, ...clock, isOfDay: !!half, hasColon: minutes !== undefined };
}

function zoneAfter(end: number, lexicon: Lexicon) {
  const { text } = lexicon.tokenizer;
  if (matchAt(/Z\b/iy, text, end)) return { zone: "UTC", end: end + 1 };
  return text[end] === " " ? zoneAt(end + 1, true, lexicon) : undefined;
}

/** A time with its zone, where what looks like an offset may stand for one: after a date, or with a zone as the target. */
function zoned(span: Span, fields: Pick<TimeNode, "day" | "clock">, lexicon: Lexicon): TimeNode {
  const named = zoneAfter(span.end, lexicon);
  const time = { start: span.start, end: named?.end ?? span.end };
  const token = timeToken(time, { ...fields, zone: named?.zone }, lexicon);
  const offset = offsetAt(time.end, lexicon);
  if (!offset || (fields.day === undefined && !convertsToZone(time, true, lexicon))) return token;
  // ISO 8601 has no other reading, even for an offset that no zone has.
  const isIso = typeof fields.day === "string" && !offset.isSpaced;
  if (named || !fields.clock || !offset.isStandard || !(offset.isOfSomeZone || isIso || !offset.hasColon))
    return offset.hasColon && offset.isInRange
      ? { ...token, spellings: offsetOrSpan(time, span, offset, false, lexicon) }
      : token;
  const spellings = offset.isOfSomeZone ? undefined : offsetOrSpan(time, span, offset, true, lexicon);
  return timeToken({ start: span.start, end: offset.end }, { ...fields, zone: offset.zone, spellings }, lexicon);
}

/** A day, and any time and zone after it. */
function dated(day: string | number, span: Span, lexicon: Lexicon): TimeNode {
  const { text } = lexicon.tokenizer;
  if (typeof day === "string" && (dayNumber(day) === undefined || day < "0001")) {
    throw new CcalError("domain", `there is no such day as ${quote(lexicon.tokenizer.written(span))}`, { span });
  }
  const gap = matchAt(patterns.BEFORE_CLOCK, text, span.end)?.[0];
  const clock = gap === undefined ? undefined : clockAt(span.end + gap.length, lexicon);
  return zoned({ start: span.start, end: clock?.end ?? span.end }, { day, clock }, lexicon);
}

/** `2000-10-15` and `12/25/2026` are dates, or else arithmetic that may be worth a warning. */
function dateOrArithmetic(
  first: NumberToken,
  written: string,
  day: string | undefined,
  lexicon: Lexicon,
): Token | undefined {
  const { text } = lexicon.tokenizer;
  const span = { start: first.start, end: first.start + written.length };
  const sides = around(span, lexicon);
  const [a = 0, b = 0, c = 0] = written.split(/[-/]/).map(Number);
  const orders = day ? [day] : a > 31 ? [isoDate(a, b, c)] : [isoDate(c, a, b), isoDate(c, b, a)];
  const possible = [...new Set(orders.filter((each) => dayNumber(each) !== undefined))];
  const hasClock = !!matchAt(patterns.BEFORE_CLOCK, text, span.end);
  if (
    !hasClock &&
    (isFactor(sides) || (/[\d.][-/]$/.test(sides.before.slice(-2)) && !/\d{4}-\d\d-\d\d-$/.test(sides.before)))
  )
    return undefined;
  const isDate =
    hasClock ||
    (day && /^\d+-(?:0\d|1[0-2])-[0-3]\d$/.test(written) && isAssigned(sides)) ||
    zoneAfter(span.end, lexicon) ||
    speaksOfTime(span, sides, lexicon);
  if (isDate && day) return dated(day, span, lexicon);
  if (possible.length === 0) return undefined;
  if (isDate) {
    const hint = `write ${possible.join(" or ")}`;
    throw new CcalError("ambiguous", `${quote(written)} looks like a date, but dates are written YYYY-MM-DD`, {
      span,
      hint,
    });
  }
  if (!/^(?:1[5-9]|2[01])/.test(possible[0] as string)) return undefined;
  const usual = written.replace(/[-/]/g, " $& ");
  const doubted: DoubtedNumber = {
    ...first,
    spellings: { name: "date or arithmetic", span, usual, rival: `${possible[0]} + 0 days for the date` },
  };
  return doubted;
}

/** `5:30 min` counts in minutes. */
function sexagesimal(clock: WrittenClock, lexicon: Lexicon): Token | undefined {
  const { hours, minutes, seconds, start, end } = clock;
  const unit = lexicon.unitAt(lexicon.tokenizer.scan(end));
  if (!unit || /^(?:in|as|an?)$/i.test(unit.text)) return undefined;
  const fits = seconds
    ? /^(?:h|hrs?|hours?|deg|degrees?|\u00b0)$/i
    : /^(?:h|hrs?|hours?|mins?|minutes?|deg|degrees?|\u00b0)$/i;
  if (!fits.test(unit.text.split("_")[0] as string)) {
    const hint = `it counts in hours${seconds ? "" : ", minutes"} or degrees; to multiply, write *`;
    throw syntaxError(
      `${quote(lexicon.tokenizer.written(clock))} cannot be an amount of ${unit.text}`,
      { start, end: unit.end },
      hint,
    );
  }
  const parts: Real[] = [seconds ?? ZERO, integer(minutes), integer(hours)];
  return numeral(
    start,
    end,
    parts.reduce((smaller, part) => add(part, divide(smaller, SIXTY))),
  );
}

function clockOrSpan(start: number, lexicon: Lexicon): Token | undefined {
  const clock = clockAt(start, lexicon);
  if (!clock || !(clock.hasColon || clock.isOfDay)) return undefined;
  const time = zoned(clock, { clock }, lexicon);
  const { zone } = time;
  const asSpan: TimeNode = { ...time, isSpan: true };
  if (!zone && !clock.isOfDay) return sexagesimal(clock, lexicon) ?? asSpan;
  if (!zone && !clock.hasColon) {
    const sides = around(clock, lexicon);
    const isSumOfLengths = /^\s*\+\s*\d+ ?[ap]m\b/.test(sides.after) || /\d ?[ap]m\s*\+\s*$/.test(sides.before);
    const hasLength = /\b(?:to|in) +(?:[a-z\u00b5\u03bc]?m|angstroms?|\u00c5)\s*$/.test(sides.after);
    const word = lexicon.tokenizer.written(clock).replace(/^\d+ ?/, "");
    if (!lexicon.isFree(word) || isSumOfLengths || hasLength || isFactor(sides)) return undefined;
    if (!speaksOfTime(clock, sides, lexicon) && !convertsToZone(clock, true, lexicon)) return undefined;
  }
  return time;
}

/** The date or time that starts with the token, if one does. */
export function readTime(token: Token, previous: Token, lexicon: Lexicon): Token | undefined {
  const { text } = lexicon.tokenizer;
  const { start } = token;
  const spanOf = (written: string) => ({ start, end: start + written.length });
  if (previous.kind === "^" || (token.kind === "name" && !lexicon.isFree(token.text))) return undefined;
  if (/^now$/i.test(token.text)) return timeToken(token, { day: 0, clock: "now" }, lexicon);
  const word = matchAt(patterns.DAY_WORD, text, start)?.[0];
  if (word) return dated(DAYS_FROM_TODAY[word.toLowerCase()] as number, spanOf(word), lexicon);
  for (const pattern of patterns.SURE_DATES) {
    const match = matchAt(pattern, text, start);
    if (match?.groups && lexicon.isFree(match.groups.name ?? ""))
      return dated(dayOf(match.groups), spanOf(match[0]), lexicon);
  }
  const numeric = matchAt(patterns.ISO_DATE, text, start) ?? matchAt(patterns.LOCAL_DATE, text, start);
  if (numeric)
    return dateOrArithmetic(token as NumberToken, numeric[0], numeric.groups && dayOf(numeric.groups), lexicon);
  const short = matchAt(patterns.WITHOUT_YEAR, text, start)?.[0];
  if (short && !lexicon.knows(/[a-z]{3,}/i.exec(short)?.[0] ?? "") && !/oct$/.test(short))
    throw syntaxError("this date needs its day, month and year", spanOf(short), "write, for example: 25 Dec 2026");
  return clockOrSpan(start, lexicon);
}
