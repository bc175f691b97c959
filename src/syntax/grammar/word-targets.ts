import type { Cursor } from "../cursor";
import { placeAt } from "../dates/places";
import { zoneAt } from "../dates/zones";
import { matchAt } from "../tokens/characters";
import { type Expression, isUnits, type NamedTarget, nodesOf } from "../tree";
import { wordsAt } from "../words/word-runs";

const WORDS = new Map<string, NamedTarget["name"]>([
  ...(["weekday", "unix", "date", "iso", "hms", "dms", "sci", "eng", "roman", "factors", "compact"] as const).map(
    (name) => [name, name] as const,
  ),
  ["scientific", "sci"],
  ["engineering", "eng"],
]);

const ROUNDING =
  /(\d{1,6}) ?(?:(sf|s\.f\.|sig(?:nificant)? ?(?:figs?|figures?|digits?)|digits?)|dp|d\.p\.|(?:decimal )?places?|decimals?)(?!\w)/iy;
const RADIX = /base ?(\d+)(?![\w.])/iy;

/** Whether a date or a time may come of the tree. */
function mayBeTime(tree: Expression, { lexicon }: Cursor): boolean {
  return nodesOf(tree).some((node) =>
    node.kind === "name"
      ? lexicon.vocabulary.holds(node.name) === "time"
      : node.kind === "time" || node.kind === "calendar" || node.kind === "call",
  );
}

function isTimeOfDay(node: Expression): boolean {
  if (node.kind === "time") return !!node.clock && !node.isSpan && !node.lengthUnit;
  return (
    node.kind === "conversion" &&
    typeof node.target === "object" &&
    !isUnits(node.target) &&
    node.target.name === "zone"
  );
}

/** Passes a target that is no unit. None takes a name from a variable or a unit. */
export function readNamedTarget(source: Expression, cursor: Cursor): NamedTarget | undefined {
  const { token, lexicon, tokenizer } = cursor;
  const { vocabulary } = lexicon;
  const { start, kind, text: word } = token;
  const { text } = tokenizer;
  const passed = (end: number, name: NamedTarget["name"], argument?: string) => {
    cursor.passAs("close", start, end);
    return { name, argument, text: tokenizer.written({ start, end }) };
  };
  const counted = kind === "number" ? matchAt(ROUNDING, text, start) : null;
  if (counted && lexicon.isFree(/[a-z]+/i.exec(counted[0])?.[0] ?? ""))
    return passed(start + counted[0].length, counted[2] ? "digits" : "precision", counted[1]);
  if (kind !== "name") return undefined;
  const radix = word.length > 3 ? matchAt(RADIX, text, start) : null;
  if (radix && lexicon.isFree(word)) return passed(start + radix[0].length, "radix", radix[1]);
  const week = /^week/i.test(word) ? matchAt(/week[ _]?number\b/iy, text, start) : null;
  if (week && lexicon.isFree(word) && lexicon.isFree(week[0])) return passed(start + week[0].length, "week");
  // Of the units, only such as `planck` and `PT` can start another target.
  const isUnit = vocabulary.isUnit(word);
  // No unit or system can be meant for a time of day, so there `Perm` and `UK` are places.
  const mayHidePlace = isTimeOfDay(source) && lexicon.isFree(word) && (isUnit || vocabulary.isSystem(word));
  const place = mayHidePlace ? placeAt(start, true, lexicon) : undefined;
  if (place) return passed(place.end, "zone", place.zone);
  const isPhrase = token.end + 1 < text.length && !!matchAt(/ (?:units|customary)\b/iy, text, token.end);
  if (isUnit && !isPhrase && (source.kind === "beside" || !/^(?:[A-Z]{2,4}|us)$/.test(word))) return undefined;
  if (!lexicon.isFree(word)) return undefined;
  const name = isUnit ? undefined : WORDS.get(word.toLowerCase());
  if (name) return passed(token.end, name);
  const system = wordsAt(
    start,
    text,
    (words) => (isPhrase ? words.includes("_") : !isUnit) && vocabulary.isSystem(words),
  );
  if (system && system.end >= token.end) return passed(system.end, "system", system.text);
  const zone = zoneAt(start, isUnit && mayBeTime(source, cursor) && source.kind !== "call", lexicon);
  return zone && passed(zone.end, "zone", zone.zone);
}

/** In `9am in PST to UTC` the first zone says where the time is, as converting to it would have no use. */
export function withOwnZone(source: Expression, next: NamedTarget): Expression {
  if (source.kind !== "conversion" || !source.byIn || !["zone", "unix", "iso"].includes(next.name)) return source;
  const { source: time, target } = source;
  if (typeof target === "string" || isUnits(target) || target.name !== "zone") return source;
  // As written, the time need not even exist in the local zone.
  if (time.kind === "time" && !time.zone && time.clock !== "now")
    return { ...time, text: `${time.text} ${target.text}`, zone: target.argument, isSpan: false, end: source.end };
  return { ...source, target: { ...target, name: "ownZone" } };
}
