// A day with its time and its zone, as people, standards and logs write them.
import { dayNumber } from "../../support/days";
import type { Span } from "../../support/errors";
import { matchAt } from "../tokens/characters";
import type { TimeNode } from "../tree";
import type { Lexicon } from "../words/lexicon";
import { clockAt } from "./clocks";
import { noSuchDay, type WrittenDay } from "./days";
import { convertsToZone } from "./evidence";
import { offsetAt, offsetOrSpan } from "./offsets";
import { BASIC_CLOCK, BEFORE_CLOCK, LATE_YEAR } from "./patterns";
import { zoneAt } from "./zones";

type Fields = Omit<TimeNode, "kind" | "text" | "start" | "end">;

export function timeToken({ start, end }: Span, fields: Fields, { tokenizer }: Lexicon): TimeNode {
  return { ...fields, kind: "time", text: tokenizer.written({ start, end }), start, end };
}

export function zoneAfter(end: number, lexicon: Lexicon): { zone: string; end: number } | undefined {
  const { text } = lexicon.tokenizer;
  if (matchAt(/Z\b/iy, text, end)) return { zone: "UTC", end: end + 1 };
  return text[end] === " " ? zoneAt(end + 1, true, lexicon) : undefined;
}

/** A zone in brackets, as RFC 9557 has it. */
const BRACKETED_ZONE = /\[!?([a-z]+(?:\/[\w+-]+){1,2}|UTC)\]/iy;
/** What only repeats an offset: a mail's `(CET)`, JavaScript's long name, and Go's `CET` or `+03` with its `m=+0.01`. */
const OFFSETS_NAME =
  / \((?:([A-Z]{2,5})|[A-Z][A-Za-z ]+ Time)\)| (?:([A-Z]{2,4}T|UTC|MS[KD]|WIB|WITA)\b|([-+]\d{2,4})(?![\d.:]))(?: m=[-+][\d.]+)?/y;

function withSuffix(time: TimeNode, lexicon: Lexicon): TimeNode {
  const { start, end, zone, day, clock } = time;
  const { text } = lexicon.tokenizer;
  if (day === undefined || !clock || end === text.length) return time;
  const bracketed = matchAt(BRACKETED_ZONE, text, end);
  if (bracketed)
    return timeToken({ start, end: end + bracketed[0].length }, { ...time, zone: bracketed[1], offset: zone }, lexicon);
  const offset = /^UTC([-+]\d\d):(\d\d)$/.exec(zone ?? "");
  const [name, inBrackets, word = inBrackets ?? "", digits] = (offset && matchAt(OFFSETS_NAME, text, end)) ?? [];
  if (!name || !offset || !lexicon.isFree(word)) return time;
  const said = /^(?:UTC|GMT)$/.test(word) ? `${offset[1]?.[0]}00` : digits;
  const agrees = !said || said.padEnd(5, "0") === `${offset[1]}${offset[2]}`;
  return agrees ? timeToken({ start, end: end + name.length }, time, lexicon) : time;
}

/** A time with its zone, where what looks like an offset may stand for one: after a date, or with a zone as the target. */
export function zoned(span: Span, fields: Fields, lexicon: Lexicon): TimeNode {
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

/** Spares the commonest dates the patterns for what may follow one. */
export const standsAlone = (end: number, { tokenizer: { text } }: Lexicon): boolean =>
  end === text.length || text.startsWith(" + ", end) || text.startsWith(" - ", end);

/** A day, and any time and zone after it. */
export function dated({ day, weekday, start, end }: WrittenDay, lexicon: Lexicon): TimeNode {
  const { text } = lexicon.tokenizer;
  const checked = (date: WrittenDay["day"], last: number) => {
    if (typeof date !== "string" || (dayNumber(date) !== undefined && date >= "0001")) return date;
    throw noSuchDay({ start, end: last }, lexicon);
  };
  checked(day, end);
  if (standsAlone(end, lexicon)) return timeToken({ start, end }, { day, weekday }, lexicon);
  const gap = matchAt(BEFORE_CLOCK, text, end)?.[0];
  const clock =
    gap !== undefined
      ? clockAt(end + gap.length, lexicon, true)
      : text[end] === "T"
        ? clockAt(end, lexicon, true, BASIC_CLOCK)
        : undefined;
  const late = clock && typeof day === "object" && "monthAndDay" in day && matchAt(LATE_YEAR, text, clock.end);
  if (!late) return withSuffix(zoned({ start, end: clock?.end ?? end }, { day, weekday, clock }, lexicon), lexicon);
  const span = { start, end: clock.end + late[0].length };
  const fields = { day: checked(`${late.groups?.year}-${day.monthAndDay}`, span.end), weekday, clock };
  const name = late.groups?.zone;
  if (!name) return zoned(span, fields, lexicon);
  // A name that is no zone's is refused as such later.
  const zone = (zoneAfter(clock.end, lexicon) ?? offsetAt(clock.end, lexicon))?.zone ?? name.trim();
  return timeToken(span, { ...fields, zone }, lexicon);
}
