// Frankfurter's JSON: a day or a series of version 1, and the rows of version 2.
import { CcalError } from "../support/errors";
import { FRANKFURTER, lineAt } from "./book";
import { type DayList, MOST_FIGURES, noRates, overLimit, PAIR_FIELDS, pairOf } from "./written-rates";

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown) => (typeof value === "object" && value ? value : {}) as Fields;
const asText = (value: unknown) => (typeof value === "object" && value ? "..." : `${value ?? ""}`);

/** Parsed, a value may take twenty times the memory of its text. */
export function checkJsonSize(text: string, name: string): void {
  const sign = /[,[{]/g;
  for (let count = 0; sign.test(text); ) if (++count > MOST_FIGURES) throw overLimit(name, MOST_FIGURES, "JSON values");
}

function parsed(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new CcalError("input", `${name} is damaged or cut off: it is not JSON`);
  }
}

function* parsedLines(text: string, name: string): Generator<unknown> {
  for (const [line] of text.matchAll(/\S[^\r\n]*/g)) yield parsed(line, name);
}

function readRows(rows: Iterable<unknown>, text: string, name: string, days: DayList): void {
  const lineOfRow = (index: number) => {
    let place = -1;
    for (let at = 0; at <= index; at++) place = text.indexOf('"quote"', place + 1);
    return lineAt(text, place);
  };
  let count = 0;
  for (const row of rows) {
    const at = count++;
    const values = PAIR_FIELDS.map((field) => fieldsOf(row)[field]);
    if (values.includes(undefined)) throw noRates(name, `its entry ${at + 1} lacks a date, base, quote or rate`);
    days.add(pairOf(values.map(asText), name, () => lineOfRow(at)));
  }
}

function* pairsIn(figures: Fields): Generator<[string, string]> {
  for (const code of Object.keys(figures)) yield [code, asText(figures[code])];
}

function readDays({ amount = 1, base, date, rates }: Fields, text: string, name: string, days: DayList): void {
  if (typeof base !== "string" || !/^[A-Z]{3}$/i.test(base) || typeof rates !== "object" || !rates)
    throw noRates(name, "it lacks a base or rates");
  if (amount !== 1) throw noRates(name, `its figures are for an amount of ${asText(amount)}, not 1`);
  // A series of days has no date of its own.
  const series = date === undefined ? fieldsOf(rates) : { [asText(date)]: rates };
  for (const day of Object.keys(series)) {
    const start = () => text.indexOf(date === undefined ? `"${day}":` : '"rates"');
    days.add({
      date: day,
      source: FRANKFURTER,
      base: base.toUpperCase(),
      rates: pairsIn(fieldsOf(series[day])),
      lineOf: (code = "") => lineAt(text, text.indexOf(code, start())),
    });
  }
  // Of a date that stands twice, JSON.parse keeps only the last.
  const places = new Map<string, number>();
  for (const { 1: day = "", index } of text.matchAll(/"(\d{4}-\d\d-\d\d)"\s*:\s*\{/g)) {
    const place = places.get(day);
    places.set(day, index);
    if (place === undefined) continue;
    const figures = fieldsOf(parsed(text.slice(text.indexOf("{", place), text.indexOf("}", place) + 1), name));
    days.add({
      date: day,
      source: FRANKFURTER,
      base: base.toUpperCase(),
      rates: pairsIn(figures),
      lineOf: () => lineAt(text, index),
    });
  }
}

export function readJson(text: string, name: string, days: DayList): void {
  // Version 2 also comes as one row a line.
  const isLines = /^\s*\{[^\r\n]{1,9999}\}[ \t]*[\r\n]\s*\{/.test(text);
  const data = isLines ? undefined : parsed(text, name);
  if (isLines) readRows(parsedLines(text, name), text, name, days);
  else if (Array.isArray(data)) readRows(data, text, name, days);
  else if ("quote" in fieldsOf(data)) readRows([data], text, name, days);
  else readDays(fieldsOf(data), text, name, days);
}
