// `+02:00` is the offset of a zone, or two hours more.
import type { Span } from "../../support/errors";
import type { Raised } from "../doubts/raised";
import { matchAt } from "../tokens/characters";
import { isInOrAs } from "../tokens/keywords";
import type { Lexicon } from "../words/lexicon";
import { ISO_DATE, LOCAL_DATE, OFFSET, SURE_DATES } from "./patterns";

/** Beside the whole hours from -12 to +14, these have been in use since 1980. */
const ODD_OFFSETS =
  "-9:30 -4:30 -3:30 -2:30 +3:30 +4:30 +5:30 +5:45 +6:30 +8:30 +8:45 +9:30 +10:30 +11:30 +12:45 +13:45";

export const MOST_OFFSET_MINUTES = 18 * 60;

interface Offset {
  /** Such as `UTC+02:00`. */
  readonly zone: string;
  /** Such as `+ 2:00`: the same as a span. */
  readonly added: string;
  readonly end: number;
  readonly isSpaced: boolean;
  /** Whether it is written as standards do, with two digits for the hours. */
  readonly isStandard: boolean;
  readonly hasColon: boolean;
  readonly isOfSomeZone: boolean;
  readonly isInRange: boolean;
}

/** The sign and the digits at a place, unless they are the start of a date or an amount, as in `+2 h`. */
export function offsetAt(start: number, lexicon: Lexicon): Offset | undefined {
  const { tokenizer } = lexicon;
  const match = matchAt(OFFSET, tokenizer.text, start);
  if (!match?.groups) return undefined;
  const { gap, sign, hours = "", colon, minutes = "00" } = match.groups;
  const end = start + match[0].length;
  const word = matchAt(/ ?([a-z]+)/iy, tokenizer.text, end)?.[1];
  const isAmount = word && !isInOrAs(word) && (/^[xp]$/.test(word) || lexicon.traitsOf(word)?.isTime);
  const digits = start + match[0].search(/\d/);
  const isDate = [ISO_DATE, LOCAL_DATE, ...SURE_DATES].some((date) => matchAt(date, tokenizer.text, digits));
  const hasDecimals = !colon && !!matchAt(/,\d/y, tokenizer.text, end);
  if (isAmount || isDate || hasDecimals) return undefined;
  const short = `${sign}${Number(hours)}:${minutes}`;
  return {
    zone: `UTC${sign}${hours}:${minutes}`,
    added: `${sign} ${short.slice(1)}`,
    end,
    isSpaced: gap !== "",
    isStandard: hours.length === 2,
    hasColon: !!colon,
    isInRange: Number(minutes) < 60 && 60 * Number(hours) + Number(minutes) <= MOST_OFFSET_MINUTES,
    isOfSomeZone: minutes === "00" ? Number(hours) <= (sign === "+" ? 14 : 12) : ODD_OFFSETS.split(" ").includes(short),
  };
}

/** The warning for a time with such digits after it. `clock` ends where the time does, before any zone. */
export function offsetOrSpan(
  time: Span,
  clock: Span,
  offset: Offset,
  isOffset: boolean,
  { tokenizer }: Lexicon,
): Raised {
  const asOffset = `${tokenizer.written({ start: time.start, end: clock.end })} ${offset.zone}`;
  const asSpan = `${tokenizer.written(time)} ${offset.added}`;
  const [usual, rival] = isOffset ? [asOffset, asSpan] : [asSpan, asOffset];
  return { name: "offset or span", span: { start: time.start, end: offset.end }, usual, rival };
}
