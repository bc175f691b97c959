// The cities and countries that stand for a time zone: those of @vvo/tzdb, with additions and known rivals.
import { rawTimeZones } from "@vvo/tzdb";
import { placeKey } from "../src/syntax/dates/place-key";

/** Large cities that the package leaves out, as it has four for a zone, and other spellings. These come last. */
const MORE: Record<string, string> = {
  "America/New_York": "NYC,Boston,Miami,Atlanta,Washington DC,Baltimore,Pittsburgh,Orlando,Charlotte",
  "America/Chicago": "Austin,Minneapolis,Nashville,New Orleans,Kansas City,Milwaukee",
  "America/Denver": "Salt Lake City",
  "America/Los_Angeles": "LA,Seattle,Las Vegas,Sacramento,California",
  "America/Toronto": "Montreal,Quebec City",
  "America/Sao_Paulo": "Brasilia,Rio",
  "Pacific/Easter": "Easter Island",
  "Pacific/Honolulu": "Hawaii",
  "Europe/London": "UK,Britain,Great Britain,England,Scotland,Wales,Edinburgh,Liverpool,Leeds,Cardiff,Belfast",
  "Europe/Berlin": "Frankfurt,Cologne,Stuttgart,D\u00fcsseldorf,M\u00fcnchen",
  "Europe/Rome": "Florence,Venice",
  "Europe/Madrid": "Seville",
  "Europe/Zurich": "Bern",
  "Europe/Prague": "Czech Republic",
  "Europe/Kyiv": "Kiev",
  "Europe/Istanbul": "T\u00fcrkiye",
  "Africa/Monrovia": "Liberia",
  "Asia/Dubai": "UAE",
  "Asia/Riyadh": "Mecca",
  "Asia/Karachi": "Islamabad",
  "Asia/Kolkata": "New Delhi,Bangalore,Chennai,Pune,Calcutta",
  "Asia/Shanghai": "Shenzhen,Guangzhou,Wuhan,Hangzhou",
  "Asia/Tokyo": "Kyoto",
  "Asia/Makassar": "Bali",
  "Australia/Sydney": "Sydney",
};

/** Names that a well-known place in another zone has too. */
const RIVALS: Record<string, string> = {
  "America/New_York": "Georgia,Washington,Portland,Carolina,Jamestown,Freeport,Brandon,Dartmouth",
  "America/Chicago": "Birmingham,Saint Paul",
  "America/Los_Angeles": "Washington,Portland,Santa Ana,Santa Cruz,San Pedro,Paradise,San Fernando",
  "America/Toronto": "Hamilton,Kingston",
  "America/La_Paz": "Santa Cruz",
  "America/Mexico_City": "Le\u00f3n",
  "Europe/London": "Newcastle,Surrey,Plymouth",
  "Europe/Dublin": "Killarney",
  "Europe/Madrid": "C\u00f3rdoba,Le\u00f3n",
  "Europe/Paris": "Saint-Denis",
  "Asia/Karachi": "Hyderabad",
  "Asia/Kuala_Lumpur": "George Town",
  "Australia/Melbourne": "Victoria",
  "Pacific/Auckland": "Hamilton",
};

const SHORT_NAMES: Record<string, string[]> = { "United States": ["US", "USA"] };

const pairsOf = (table: Record<string, string>) =>
  Object.entries(table).flatMap(([zone, names]) => names.split(",").map((name) => [placeKey(name), zone] as const));

/** The keys of the places, under their zones parted by spaces. */
export function placesByZones(): Record<string, string[]> {
  const zones = new Map<string, Set<string>>();
  const add = (key: string, zone: string) => zones.set(key, (zones.get(key) ?? new Set<string>()).add(zone));
  const cityOf = (zone: string) => placeKey(zone.replace(/.*\//, ""));
  const rows = rawTimeZones.filter(({ name }) => !name.startsWith("Antarctica/"));
  const current = new Set(Intl.supportedValuesOf("timeZone"));
  for (const { name, group, mainCities, countryName } of rows) {
    // A group has one offset today, but a city's own zone has its past as well.
    for (const key of mainCities.map(placeKey))
      add(key, group.find((zone) => cityOf(zone) === key && current.has(zone)) ?? name);
    for (const country of [countryName, ...(SHORT_NAMES[countryName] ?? [])]) add(placeKey(country), name);
  }
  for (const zone of rows.flatMap(({ name, group }) => [name, ...group.filter((other) => current.has(other))]))
    if (!zones.has(cityOf(zone))) add(cityOf(zone), zone);
  for (const [key, zone] of pairsOf(MORE)) zones.set(key, new Set([zone]));
  for (const [key, zone] of pairsOf(RIVALS)) add(key, zone);
  // These islands have the names of days, as in `now to Christmas`.
  for (const key of ["easter", "christmas"]) zones.delete(key);
  const places: Record<string, string[]> = {};
  for (const [key, all] of zones) {
    const joined = [...all].sort().join(" ");
    places[joined] = [...(places[joined] ?? []), key];
  }
  return places;
}
