import { dayNumber, isoDate } from "../../support/days";
import { syntaxError } from "../../support/errors";
import { matchAt } from "../tokens/characters";
import type { DoubtedNumber, NumberToken, Token } from "../tokens/token";
import type { TimeNode } from "../tree";
import type { Lexicon } from "../words/lexicon";
import { clockAt, sexagesimal, type WrittenClock } from "./clocks";
import { dayAt, dayOf } from "./days";
import { around, convertsToZone, isAssigned, isFactor, mayMeetHour, speaksOfTime } from "./evidence";
import * as patterns from "./patterns";
import { dated, standsAlone, timeToken, zoneAfter, zoned } from "./stamps";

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
  const isAlone = standsAlone(span.end, lexicon);
  const hasClock = !isAlone && !!matchAt(patterns.BEFORE_CLOCK, text, span.end);
  if (
    !hasClock &&
    (isFactor(sides) || (/[\d.][-/]$/.test(sides.before.slice(-2)) && !/\d{4}-\d\d-\d\d-$/.test(sides.before)))
  )
    return undefined;
  const isDate =
    hasClock ||
    (day && /^\d+-(?:0\d|1[0-2])-[0-3]\d$/.test(written) && isAssigned(sides, lexicon)) ||
    (!isAlone && zoneAfter(span.end, lexicon)) ||
    speaksOfTime(span, sides, lexicon);
  if (isDate && day) return dated({ ...span, day }, lexicon);
  if (possible.length === 0) return undefined;
  if (isDate) {
    const [mdy, dmy] = orders.map((each) => (possible.includes(each) ? each : undefined));
    return dated({ ...span, day: orders.length === 1 || mdy === dmy ? (mdy as string) : { dmy, mdy } }, lexicon);
  }
  if (!/^(?:1[5-9]|2[01])/.test(possible[0] as string)) return undefined;
  const usual = written.replace(/[-/]/g, " $& ");
  const doubted: DoubtedNumber = {
    ...first,
    spellings: { name: "date or arithmetic", span, usual, rival: `${possible[0]} + 0 days for the date` },
  };
  return doubted;
}

/** `5 pm` is a time, five picometres, or either until it is used. */
function hourOrLength(time: TimeNode, clock: WrittenClock, lexicon: Lexicon): TimeNode | undefined {
  const sides = around(clock, lexicon);
  const isSumOfLengths = /^\s*\+\s*\d+ ?[ap]m\b/.test(sides.after) || /\d ?[ap]m\s*\+\s*$/.test(sides.before);
  const hasLength = /\b(?:to|in) +(?:[a-z\u00b5\u03bc]?m|angstroms?|\u00c5)\s*$/.test(sides.after);
  const word = lexicon.tokenizer.written(clock).replace(/^\d+ ?/, "");
  if (!lexicon.isFree(word) || isSumOfLengths || hasLength) return undefined;
  if (isFactor(sides) && !sides.before.endsWith(" to ")) return undefined;
  if (speaksOfTime(clock, sides, lexicon) || convertsToZone(clock, true, lexicon)) return time;
  if (!mayMeetHour(sides, lexicon)) return undefined;
  return lexicon.isUnit(word) ? { ...time, lengthUnit: word } : time;
}

function clockOrSpan(start: number, lexicon: Lexicon): Token | undefined {
  const clock = clockAt(start, lexicon);
  if (!clock || !(clock.hasColon || clock.isOfDay)) return undefined;
  const time = zoned(clock, { clock }, lexicon);
  const { zone } = time;
  // `3pm tomorrow`
  const gap = matchAt(/ +(?:on +)?(?=\w)/iy, lexicon.tokenizer.text, time.end)?.[0];
  const day = gap && dayAt(time.end + gap.length, lexicon, true);
  if (day) {
    const { day: date, weekday, ...later } = dated(day, lexicon);
    const isWhole = !later.clock && !(zone && later.zone);
    const fields = { day: date, weekday, clock, zone: zone ?? later.zone };
    if (isWhole) return timeToken({ start, end: later.end }, fields, lexicon);
  }
  if (zone) return time;
  if (!clock.isOfDay) return sexagesimal(clock, lexicon) ?? ({ ...time, isSpan: true } as TimeNode);
  return clock.hasColon ? time : hourOrLength(time, clock, lexicon);
}

/** The date or time that starts with the token, if one does. */
export function readTime(token: Token, previous: Token, lexicon: Lexicon): Token | undefined {
  const { text } = lexicon.tokenizer;
  const { start } = token;
  if (previous.kind === "^" || (token.kind === "name" && !lexicon.isFree(token.text))) return undefined;
  const isNow =
    /^now$/i.test(token.text) ||
    (/^time$/i.test(token.text) && !!matchAt(/ in /iy, text, token.end) && convertsToZone(token, false, lexicon));
  if (isNow) return timeToken(token, { day: 0, clock: "now" }, lexicon);
  const day = dayAt(start, lexicon);
  if (day) return dated(day, lexicon);
  const numeric = matchAt(patterns.ISO_DATE, text, start) ?? matchAt(patterns.LOCAL_DATE, text, start);
  if (numeric)
    return dateOrArithmetic(token as NumberToken, numeric[0], numeric.groups && dayOf(numeric.groups), lexicon);
  const short = matchAt(patterns.WITHOUT_DAY, text, start)?.[0];
  if (short && !lexicon.knows(/[a-z]\w+/i.exec(short)?.[0] ?? "")) {
    const hint = `write, for example: ${token.kind === "name" ? "25 Dec 2026" : "2026-W52-5"}`;
    throw syntaxError("this date needs its day", { start, end: start + short.length }, hint);
  }
  return clockOrSpan(start, lexicon);
}
