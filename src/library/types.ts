// What the library promises. It names nothing of the engine, so that the declarations stay small.

import type { CcalError } from "../support/errors";
import type { Warning } from "../support/warning";

/** A number stands for the decimal that it prints as, a string is an expression, and a result is taken unrounded. */
export type Variables = Readonly<Record<string, number | bigint | string | Result>>;

export interface Options {
  /** Round to this many decimal places. */
  precision?: number;
  /** Round to this many significant digits. */
  digits?: number;
  /** The comma is the decimal mark, in and out. */
  decimalComma?: boolean;
  /** Set thousands apart in `text`. */
  group?: boolean;
  /** Fill in the result's `explanation`. */
  explain?: boolean;
  /** A warning is thrown, as an error with the code `ambiguous`. */
  strict?: boolean;
  /** A real number outside a function's domain counts as a complex one. */
  complex?: boolean;
  /** The code of the currency that a plain `$` stands for; USD if not given. */
  dollar?: string;
  /** The text of a file of exchange rates, to use in place of the built-in ones. */
  rates?: string;
  /** The date of the exchange rates, as YYYY-MM-DD. */
  on?: string;
  /** Gives the time in milliseconds since 1970, in place of `Date.now`. */
  now?: () => number;
  /** The local time zone, such as "Europe/Berlin", in place of the system's. */
  timeZone?: string;
  /** Whether the day or the month comes first in a date such as 1/2/2026. */
  dateOrder?: "dmy" | "mdy";
  /** Extra units: each the text of a rule file, or the object that it holds. */
  rules?: readonly (string | object)[];
  /** Values for names in the text. */
  variables?: Variables;
}

/** A result, or one element of a list. Each number in it is a decimal with a point, as in `value`. */
export interface ResultData {
  /** What the command prints. */
  readonly text: string;
  /** The number alone, as a decimal with a point; "true" or "false" for a comparison. */
  readonly value: string;
  readonly unit: string | null;
  /** Whether `text` is the whole value, with nothing cut or rounded. */
  readonly exact: boolean;
  /** The sign of an amount that was written with one, such as `$`. */
  readonly currency?: string;
  /** Absent for a real number and for a comparison. */
  readonly kind?: "complex" | "uncertain" | "interval" | "list" | "date" | "text";
  readonly re?: string;
  readonly im?: string;
  readonly nominal?: string;
  readonly uncertainty?: string;
  readonly lower?: string;
  readonly upper?: string;
  /** Of a date, each where it has one: YYYY-MM-DD, the time as printed, the zone, and all of it in ISO 8601. */
  readonly date?: string;
  readonly time?: string;
  readonly zone?: string;
  readonly iso?: string;
  readonly elements?: readonly ResultData[];
}

export interface Result extends ResultData {
  /** How the input was read and converted, a step a line; only with the `explain` option. */
  readonly explanation?: readonly string[];
  /** Where the text has another reading; absent if there is none. */
  readonly warnings?: readonly Warning[];
  /** The exchange rates that went into it; absent if none did. Of several sources, the oldest, with all in `sources`. */
  readonly rates?: {
    readonly date: string;
    readonly source: string;
    readonly sources?: readonly { readonly date: string; readonly source: string }[];
  };
  /** The double nearest to the unrounded value; 1 or 0 for a comparison. Throws if no double is that large, or the result has a `kind`. */
  toNumber(): number;
  /** The result typeset. HTML is escaped, and LaTeX is for math mode. */
  render(format: "unicode" | "html" | "latex"): string;
  /** The unrounded value, converted to anything that may follow `to`: "km/h", "ft, in" or "hex". */
  to(target: string): Result;
}

export interface UnitInfo {
  /** The name that results show. */
  readonly name: string;
  /** Such as "length". */
  readonly kind: string;
  /** Such as "foot"; the same as `name` where there is no other. */
  readonly longName: string;
  /** Its other spellings. */
  readonly aliases: readonly string[];
}

export interface NumberConverter {
  (value: number): number;
  /** Where a unit has another reading; absent if there is none. */
  readonly warnings?: readonly Warning[];
}

/** A line of a sheet, counted from 1: its result, or its error. */
export type SheetEntry = { readonly line: number; readonly input: string } & (
  | { readonly error: CcalError }
  | (Result & {
      readonly error?: undefined;
      /** The answer in the form for people. */
      readonly shown: string;
      readonly label: string | null;
      /** The words that were passed over. */
      readonly ignored: readonly string[];
    })
);
