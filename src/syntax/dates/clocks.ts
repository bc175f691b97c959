import { add, divide, type Real } from "../../numbers/real";
import { integer, ZERO } from "../../numbers/real/exact/rational";
import { type Span, syntaxError } from "../../support/errors";
import { quote } from "../../support/wording";
import { matchAt } from "../tokens/characters";
import { readNumber } from "../tokens/numerals";
import { numeral, type Token } from "../tokens/token";
import type { Clock } from "../tree";
import type { Lexicon } from "../words/lexicon";
import { CLOCK } from "./patterns";

const SIXTY = integer(60);

export interface WrittenClock extends Clock, Span {
  /** Whether it has `am` or `pm`, or is a word. */
  readonly isOfDay: boolean;
  readonly hasColon: boolean;
}

/** In a log's stamp the seconds may have either mark; but the comma of `max(1:02:03,1:02:04)` is none. */
function secondsOf(given: string | undefined, isStamp: boolean, { tokenizer: { commas } }: Lexicon) {
  if (isStamp && (commas === "decimal" || (commas === "groups" && /,(?:\d{3}){1,3}$/.test(given ?? "")))) return given;
  return given?.split(commas === "decimal" ? "." : ",")[0];
}

/** `isStamp` says that a date stands before it. */
export function clockAt(start: number, lexicon: Lexicon, isStamp = false, pattern = CLOCK): WrittenClock | undefined {
  const match = matchAt(pattern, lexicon.tokenizer.text, start);
  if (!match?.groups) return undefined;
  const { word, hours = "", minutes, seconds: given, half } = match.groups;
  const seconds = secondsOf(given, isStamp, lexicon);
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

/** `5:30 min` counts in minutes. */
export function sexagesimal(clock: WrittenClock, lexicon: Lexicon): Token | undefined {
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
