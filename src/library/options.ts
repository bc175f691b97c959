import type { Settings } from "../answers/answer";
import { dateOrderOf } from "../support/days";
import { CcalError } from "../support/errors";
import { refuseWarnings, type Warning } from "../support/warning";
import { didYouMean, quote } from "../support/wording";
import type { Options } from "./types";

const KNOWN = Object.keys({
  precision: 0,
  digits: 0,
  decimalComma: 0,
  group: 0,
  explain: 0,
  strict: 0,
  complex: 0,
  dollar: 0,
  rates: 0,
  on: 0,
  now: 0,
  timeZone: 0,
  dateOrder: 0,
  rules: 0,
  variables: 0,
} satisfies Record<keyof Options, 0>);

export function textOf(given: unknown, what: string): string {
  if (typeof given === "string") return given;
  throw new CcalError("usage", `${what} must be a string`);
}

/** `texts.map(evaluate)` passes an index, which is no option. */
export const optionsIn = (given: Options | undefined): Options => (typeof given === "object" && given) || {};

/** One call's rounding takes the place of the calculator's. */
export function merged(own: Options, given: Options): Options {
  const { precision, digits, ...unrounded } = own;
  const set = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return { ...((given.precision ?? given.digits) === undefined ? own : unrounded), ...set };
}

export function settingsOf(options: Options): Settings {
  const { precision, digits, decimalComma, group, explain, strict, complex, dollar, now, timeZone } = options;
  if (now !== undefined && typeof now !== "function") throw new CcalError("usage", "now must be a function");
  const dateOrder = options.dateOrder === undefined ? undefined : dateOrderOf(options.dateOrder, "dateOrder");
  return { precision, digits, decimalComma, group, explain, strict, complex, dollar, now, timeZone, dateOrder };
}

export function unknownOptions(options: Options): Warning[] {
  const warnings = Object.keys(options)
    .filter((name) => !KNOWN.includes(name))
    .map((name) => {
      const advice = (name.length > 2 && didYouMean(name, KNOWN)) || `for a variable, give { variables: { ${name} } }`;
      return { message: `${quote(name)} is no option, and has no effect; ${advice}`, start: 0, end: 0 };
    });
  if (options.strict) refuseWarnings(warnings);
  return warnings;
}
