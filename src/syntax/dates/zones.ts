import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import { matchAt } from "../tokens/characters";
import { NOTATIONS } from "../tokens/keywords";
import type { Lexicon } from "../words/lexicon";
import { offsetAt } from "./offsets";
import { NAMED_ZONE } from "./patterns";
import { placeAt } from "./places";

/** Each is a fixed offset, in hours, whatever the season; and where clocks change, a place that keeps it for one. */
const ABBREVIATIONS: readonly (readonly [standard: string, hours: number, summer?: string, place?: string])[] = [
  ["WET", 0, "WEST", "Europe/Lisbon"],
  ["CET", 1, "CEST", "Europe/Paris"],
  ["EET", 2, "EEST", "Europe/Athens"],
  ["ACST", 9.5, "ACDT", "Australia/Adelaide"],
  ["AEST", 10, "AEDT", "Australia/Sydney"],
  ["NZST", 12, "NZDT", "Pacific/Auckland"],
  ["NST", -3.5, "NDT", "America/St_Johns"],
  ["AST", -4, "ADT", "America/Halifax"],
  ["EST", -5, "EDT", "America/New_York"],
  ["CST", -6, "CDT", "America/Chicago"],
  ["MST", -7, "MDT", "America/Denver"],
  ["PST", -8, "PDT", "America/Los_Angeles"],
  ["AKST", -9, "AKDT", "America/Anchorage"],
  ...Object.entries({ WAT: 1, CAT: 2, SAST: 2, EAT: 3, MSK: 3, PKT: 5, NPT: 5.75, ICT: 7, WIB: 7 }),
  ...Object.entries({ HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9, BRT: -3, HST: -10 }),
];
export const FIXED_OFFSETS = new Map(
  ABBREVIATIONS.flatMap(([standard, hours, summer, place]) =>
    (summer ? [standard, summer] : [standard]).map((name, later) => [name, { minutes: 60 * (hours + later), place }]),
  ),
);

/** The times of the United States, with their summers. */
export const REGIONS = new Map([
  ["ET", "America/New_York"],
  ["CT", "America/Chicago"],
  ["MT", "America/Denver"],
  ["PT", "America/Los_Angeles"],
]);

const RIVALS = new Map([
  ["IST", "India (Asia/Kolkata), Israel (Asia/Jerusalem) or Ireland (Europe/Dublin)"],
  ["CST", "North America (America/Chicago), China (Asia/Shanghai) or Cuba (America/Havana)"],
  ["BST", "Britain (Europe/London) or Bangladesh (Asia/Dhaka)"],
  ["AST", "Atlantic Canada (America/Halifax) or Arabia (Asia/Riyadh)"],
  ["GST", "the Gulf (Asia/Dubai) or South Georgia (Atlantic/South_Georgia)"],
]);

const JOINING = /^(?:to|in|as|on|at|and|or|x|until|till|before|after|from|ago|date|iso|unix|weekday)$/i;

/** Spares most texts the loading of the places. A unit's name can only start a longer one, as in `La Paz`. */
const mayBePlace = (word: string, end: number, lexicon: Lexicon) =>
  !JOINING.test(word) &&
  word !== "split" &&
  !NOTATIONS.has(word.toLowerCase()) &&
  (!lexicon.knows(word) || !!matchAt(/\.? (?!to |in )[a-z]{3}/iy, lexicon.tokenizer.text, end));

/** The zone that is written at a place, and where it ends. With `isSure`, a time has been met, so no unit is meant. */
export function zoneAt(start: number, isSure: boolean, lexicon: Lexicon): { zone: string; end: number } | undefined {
  const { tokenizer, vocabulary } = lexicon;
  const { text } = tokenizer;
  const word = matchAt(/[a-z\u00c0-\u024f]+(?![\w\u00c0-\u024f])/iy, text, start)?.[0];
  if (!word || !lexicon.isFree(word)) return undefined;
  const named = matchAt(NAMED_ZONE, text, start)?.[0];
  if (named) return { zone: named, end: start + named.length };
  const capitals = word.toUpperCase();
  const end = start + word.length;
  if (capitals === "UTC" || capitals === "GMT") {
    const offset = offsetAt(end, lexicon);
    return offset && (offset.isOfSomeZone || !offset.isSpaced) ? offset : { zone: capitals, end };
  }
  const place = () => (mayBePlace(word, end, lexicon) ? placeAt(start, false, lexicon) : undefined);
  if (!isSure && vocabulary.isUnit(word)) return place();
  const rivals = RIVALS.get(capitals);
  if (rivals) {
    const hint = "write the zone's full name, or its offset, as in UTC+2";
    throw new CcalError("ambiguous", `${quote(word)} could be the time of ${rivals}`, { span: { start, end }, hint });
  }
  return FIXED_OFFSETS.has(capitals) || REGIONS.has(word) || capitals === "LOCAL" ? { zone: capitals, end } : place();
}
