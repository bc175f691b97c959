import { places } from "../../generated/places";
import { CcalError } from "../../support/errors";
import { didYouMean, listed, quote } from "../../support/wording";
import { matchAt } from "../tokens/characters";
import type { Lexicon } from "../words/lexicon";
import { placeKey } from "./place-key";

let known: Map<string, string> | undefined;

/** The zones of each place, parted by spaces. */
function zonesByPlace(): Map<string, string> {
  known ??= new Map(
    Object.entries(places<Record<string, string[]>>()).flatMap(([zones, names]) => names.map((name) => [name, zones])),
  );
  return known;
}

const WORDS = /[a-z\u00c0-\u024f.']+(?:[ -][a-z\u00c0-\u024f.']+){0,5}/iy;

/** The zone of the city or country at a place in the text. Only with `takesUnits` may it have a unit's name. */
export function placeAt(
  start: number,
  takesUnits: boolean,
  lexicon: Lexicon,
): { zone: string; end: number } | undefined {
  const { text } = lexicon.tokenizer;
  let name = matchAt(WORDS, text, start)?.[0] ?? "";
  while (name && !zonesByPlace().has(placeKey(name))) name = name.replace(/[ -]?[^ -]+$/, "");
  const end = start + name.length;
  if (!name || matchAt(/[\w(]/y, text, end) || !lexicon.isFree(name)) return undefined;
  if (!takesUnits && lexicon.knows(name.replaceAll(" ", "_"))) return undefined;
  const zones = (zonesByPlace().get(placeKey(name)) as string).split(" ");
  if (zones.length === 1)
    return { zone: zones[0] as string, end: end + (matchAt(/ time\b/iy, text, end)?.[0].length ?? 0) };
  throw new CcalError("ambiguous", `${quote(name)} could be in more than one time zone`, {
    span: { start, end },
    hint: `write ${listed(zones)}`,
  });
}

export function unknownPlace(name: string): CcalError {
  const names = [...zonesByPlace().keys()].map((key) => key.replace(/\b[a-z]/g, (first) => first.toUpperCase()));
  const hint = didYouMean(name, names) ?? "write a large city nearby, or a zone such as Europe/Berlin or UTC+2";
  return new CcalError("unknown-name", `unknown place or time zone ${quote(name)}`, { hint });
}
