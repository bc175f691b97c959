import { Temporal } from "temporal-polyfill";
import { attempt, CcalError } from "../../support/errors";
import { didYouMean, quote } from "../../support/wording";
import { MOST_OFFSET_MINUTES } from "../../syntax/dates/offsets";
import { FIXED_OFFSETS, REGIONS } from "../../syntax/dates/zones";
import type { Environment } from "../value";

export interface Zone {
  /** As Temporal knows it. */
  readonly id: string;
  /** As it prints; the local zone has none. */
  readonly label: string | undefined;
  /** Of an abbreviation that holds for one season: a place that has it then. */
  readonly place?: string | undefined;
  /** Whether it is the local one only because the text named none. */
  readonly isAssumed?: boolean;
}

const twoDigits = (count: number) => `${count}`.padStart(2, "0");

function offsetId(minutes: number): string {
  const size = Math.abs(minutes);
  return `${minutes < 0 ? "-" : "+"}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

/** `+05:30` as `UTC+5:30`. */
export const offsetLabel = (offset: string): string =>
  `UTC${offset.replace(/^([-+])0/, "$1").replace(/:00$/, "")}`.replace(/[-+]0$/, "");

function knownId(name: string): string {
  try {
    return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    const names = Intl.supportedValuesOf("timeZone");
    const city = `/${name.split("/").at(-1)}`.toLowerCase();
    const sameCity = names.find((known) => known.toLowerCase().endsWith(city));
    const hint = sameCity ? `did you mean ${sameCity}?` : didYouMean(name, names);
    throw new CcalError("unknown-name", `unknown time zone ${quote(name)}`, { hint });
  }
}

/** POSIX counts to the west: `JST-9`, `<+0530>-5:30`. */
const FIXED_RULE = /^(?:[a-z]{3,}|<[^>]+>)([-+]?)(\d\d?)(?::([0-5]\d)(?::00)?)?$/i;

/** Intl takes most values of TZ that are no plain name for UTC, without a word. So they are read here, where there are any. */
function systemZone(): string {
  const setting = (globalThis as { process?: { env?: { TZ?: string } } }).process?.env?.TZ;
  const name = setting?.replace(/^:/, "").replace(/^.*\/zoneinfo\/(?:posix\/)?/, "");
  if (name === "") return "UTC";
  const [, sign, hours, minutes = "0"] = FIXED_RULE.exec(name ?? "") ?? [];
  if (Number(hours) < 24) return offsetId((sign === "-" ? 1 : -1) * (60 * Number(hours) + Number(minutes)));
  const id = attempt(() => knownId(name ?? new Intl.DateTimeFormat().resolvedOptions().timeZone ?? ""));
  // To Temporal, `+02:00` and the text of a date are zones too.
  if (typeof id === "string" && /^[a-z]/i.test(name ?? id)) return id;
  const message = setting
    ? `TZ is ${quote(setting)}, which names no zone that ccal knows`
    : "the system's time zone has no known name";
  throw new CcalError("input", message, { hint: "set TZ to a name such as Europe/Berlin" });
}

export function localZone({ surroundings }: Environment): Zone {
  return { id: surroundings.timeZone === undefined ? systemZone() : knownId(surroundings.timeZone), label: undefined };
}

export const assumedZone = (environment: Environment): Zone => ({ ...localZone(environment), isAssumed: true });

/** `3pm EST` in July. */
export function warnOutOfSeason(
  instant: Temporal.ZonedDateTime,
  { label, place }: Zone,
  environment: Environment,
): void {
  const there = place && instant.withTimeZone(place).offset;
  if (!there || there === instant.offset) return;
  const fixed = offsetLabel(instant.offset);
  environment.warn(
    `${label} is ${fixed} all year, but ${place} is then on ${offsetLabel(there)}; write ${fixed} for that, or ${place}`,
  );
}

/** Temporal would take `CET` for a zone with summer time, and knows no `PST` or `UTC+2`. */
export function zoneNamed(name: string | undefined, environment: Environment): Zone {
  if (name === undefined) return assumedZone(environment);
  if (name === "LOCAL") return localZone(environment);
  if (name === "UTC" || name === "GMT") return { id: "UTC", label: name };
  const fixed = FIXED_OFFSETS.get(name);
  if (fixed) return { id: offsetId(fixed.minutes), label: name, place: fixed.place };
  const [, sign, hours, minutes = "0"] = /^UTC([-+])(\d\d?):?(\d\d)?$/.exec(name) ?? [];
  if (!sign) {
    const id = knownId(REGIONS.get(name) ?? name);
    return { id, label: id };
  }
  const size = 60 * Number(hours) + Number(minutes);
  if (size > MOST_OFFSET_MINUTES || Number(minutes) > 59)
    throw new CcalError("domain", `no zone is as far from UTC as ${name}`, {
      hint: "to add or subtract hours, put spaces around the sign",
    });
  const id = offsetId(sign === "-" ? -size : size);
  return { id, label: offsetLabel(id) };
}

/** The one instant that a wall clock means. Temporal would pick one silently. */
export function instantOf(wall: Temporal.PlainDateTime, { id }: Zone): Temporal.ZonedDateTime {
  const [earlier, later] = (["earlier", "later"] as const).map((disambiguation) =>
    wall.toZonedDateTime(id, { disambiguation }),
  ) as [Temporal.ZonedDateTime, Temporal.ZonedDateTime];
  if (earlier.equals(later)) return earlier;
  const time = `${wall.toString({ smallestUnit: "minute" }).replace("T", " ")}`;
  const hint = `give its offset in place of the zone: ${offsetLabel(earlier.offset)} or ${offsetLabel(later.offset)}`;
  if (earlier.toPlainDateTime().equals(wall))
    throw new CcalError("ambiguous", `${time} comes twice in ${id}, as the clocks go back`, { hint });
  throw new CcalError("domain", `${time} does not exist in ${id}, as the clocks skip it`, { hint });
}
