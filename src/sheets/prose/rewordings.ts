// Lines that mean something else in a document than on the command line.

import type { Scope } from "../../evaluate/scope";
import type { Warning } from "../../support/warning";
import { keyOf, labelName } from "../../syntax/words/long-names";
import { Quantity } from "../../units/quantity";
import { isTime } from "../../units/traits";
import { withoutSign } from "../../values/priced";
import type { Reading } from "../reading";

const HOURS =
  /(?<=^[^\d]*)(?<from>\d\d?(?::\d\d|(?::\d\d)? ?[ap]m))(?<dash> ?[-\u2013] ?)(?<to>\d\d?(?::\d\d|(?::\d\d)? ?[ap]m))\s*$/i;

/** `Mon 9:00 - 17:30` is a timesheet's line, where nobody means a time below 0. */
export function withHoursAsSpan(text: string, isLabelled: boolean, warnings: Warning[]): string {
  const { index = 0, groups } = (/\d:\d|[ap]m/i.test(text) && HOURS.exec(text)) || {};
  const { from = "", dash = "", to = "" } = groups ?? {};
  const hourOf = (time: string) =>
    (Number.parseInt(time, 10) % (/m$/i.test(time) ? 12 : 24)) + (/pm$/i.test(time) ? 12 : 0);
  if (!groups || !(isLabelled || /\p{L}/u.test(text.slice(0, index))) || hourOf(from) >= hourOf(to)) return text;
  const message = `this is read as the time from ${from} to ${to}; write to in place of - for that`;
  warnings.push({ message, start: index, end: text.trimEnd().length });
  const start = index + from.length + dash.search(/\S/);
  return `${text.slice(0, start)}\u2192${text.slice(start + 1)}`;
}

/** `salary per month`, of a variable that is so much a year. */
export function withRateConverted(reading: Reading, scope: Scope): Reading {
  const match = / (?:per|an?) +(\p{L}+)\s*$/u.exec(reading.text);
  if (!match || !scope.unitTraits(match[1] as string)?.isTime) return reading;
  const start = reading.text.slice(0, match.index).search(/[^\s=][^=]*$/);
  const written = reading.text.slice(start, match.index).trim();
  const value = withoutSign(
    (scope.get(written) ?? scope.get(keyOf(written)) ?? scope.get(labelName(written)))?.value ?? false,
  );
  const time =
    value instanceof Quantity
      ? value.unit.terms.find(({ of, exponent }) => exponent.n === -1 && isTime(of.alone))
      : undefined;
  if (!time || !(value instanceof Quantity)) return reading;
  const above = value.unit.times(time.of.alone).text || "1";
  return { ...reading, text: `${reading.text.slice(0, match.index)} to ${above}/${match[1]}` };
}
