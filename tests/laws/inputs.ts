// Texts for every kind of value, at sizes from 1e-30 to 1e30. A new kind or notation joins the laws here.
import fc from "fast-check";
import { CcalError, evaluate } from "../../src";

export const CLOCK = { now: () => Date.parse("2026-12-20T12:00:00Z"), timeZone: "UTC" };

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const between = (min, max) => fc.integer({ min, max });
export const written = (parts, write) => fc.tuple(...parts).map((values) => write(...values));
export const twoDigits = (count) => `${count}`.padStart(2, "0");

const exponent = fc.oneof(between(-30, 30), between(-3, 3));
export const size = written([between(1, 9999), exponent], (digits, power) => `${digits / 1000}e${power}`);
export const real = written([oneOf(" -"), size], (sign, text) => sign + text);
export const complex = written([real, oneOf("+ -"), size], (re, sign, im) => `${re} ${sign} ${im}i`);
const uncertain = written(
  [between(100, 999), between(10, 99), exponent],
  (value, error, power) => `${value}e${power} +/- ${error}e${power}`,
);
export const interval = written(
  [between(-99, 99), between(1, 99), exponent],
  (low, width, power) => `interval(${low}e${power}, ${low + width}e${power})`,
);
const number = fc.oneof(real, complex, uncertain, interval);

export const unit = oneOf("m km ft in kg lb s min h L gal J kWh W mWp Pa psi ohm V m/s km/h m^2 N*m kB MiB deg");
const quantity = written([number, unit], (amount, name) => `(${amount}) ${name}`);
const percent = between(1, 300).map((count) => `${count}%`);
const reading = written([between(0, 300), oneOf("C F K dBm psig")], (count, scale) => `${count} ${scale}`);
const money = between(1, 99999).map((cents) => `${cents / 100} USD`);
export const price = written(
  [oneOf("$ $ $ € £ A$"), between(1, 99999), fc.constantFrom("", "", "/h", "/kg", " * 3 h")],
  (sign, cents, tail) => `${sign}${cents / 100}${tail}`,
);

export const span = written([between(0, 30), between(0, 59)], (h, min) => `${twoDigits(h)}:${twoDigits(min)}`);
export const clock = written([between(0, 23), between(0, 59)], (h, min) => `${twoDigits(h)}:${twoDigits(min)}`);
export const day = between(0, 20_000).map((count) => new Date(count * 864e5).toISOString().slice(0, 10));
export const offset = oneOf("+00:00 +01:00 +02:00 +05:30 +05:45 +09:00 +14:00 -03:30 -05:00 -08:00 -12:00");
const moment = written([day, clock, offset], (date, time, ahead) => `${date}T${time}:00${ahead}`);

const row = (items) => `[${items.join(", ")}${items.length === 1 ? "," : ""}]`;
const list = fc
  .constantFrom(real, complex, interval, quantity)
  .chain((item) => fc.array(item, { minLength: 1, maxLength: 3 }).map(row));
export const rowsOf = (height, width) =>
  fc.array(fc.array(between(-9, 9), { minLength: width, maxLength: width }), { minLength: height, maxLength: height });
export const matrix = fc
  .tuple(between(1, 3), between(1, 3))
  .chain((shape) => rowsOf(...shape))
  .map((rows) => row(rows.map(row)));

export const value = fc.oneof(number, number, quantity, percent, reading, money, span, moment, list, matrix);

/** The printed text, or the error's code. */
export function printed(text, options = {}) {
  try {
    return evaluate(text, { ...CLOCK, ...options }).text;
  } catch (error) {
    if (error instanceof CcalError && error.code !== "internal") return `error ${error.code}`;
    throw error;
  }
}

export const isError = (text) => text.startsWith("error ");
