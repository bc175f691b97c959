import { add, type Real, withinLimit } from "../../numbers/real";
import { outOfRange } from "../../numbers/real/approximation";
import * as exact from "../../numbers/real/exact/rational";
import { TENS } from "../../numbers/real/writing/digits";
import { placed, type Span, syntaxError } from "../../support/errors";
import { MAX_DIGITS } from "../../support/limits";
import { quote } from "../../support/wording";
import { isDigit, isFractionCharacter, isLetter, matchAt, THIN_SPACE } from "./characters";
import { type NumberToken, numeral } from "./token";

/**
 * What a comma between digits does: it groups thousands, parts arguments, does whichever of those two
 * is possible, or is the decimal mark.
 */
export type CommaRole = "groups" | "parts" | "either" | "decimal";

const DIGIT_RUN = `\\d+(?:(?:_|${THIN_SPACE}(?=\\d{3}(?!\\d)))\\d+)*`;
const PLACES_RUN = `\\d+(?:[_${THIN_SPACE}]\\d+)*`;
const WITHOUT_COMMAS = new RegExp(`(?:${DIGIT_RUN})?(?:\\.(?:${PLACES_RUN})?)?(?:\\.\\d+)*`, "y");
const WITH_COMMAS = new RegExp(`(?:${DIGIT_RUN})?(?:[.,]${PLACES_RUN})*\\.?`, "y");
const THOUSANDS = /^[1-9]\d{0,2}(?:,\d{3})+$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;
const SPACED_THOUSANDS = new RegExp(`^\\d{1,3}(?:${THIN_SPACE}\\d{3})+$`);
const DOTTED_DATE = /\d\d?(?=\.\d\d?\.\d{4}(?![.,]?\d))/y;
const EXPONENT = /[eE][-+]?\d+/y;
const OTHER_BASE = /0(?:[xX][\da-fA-F]+(?:_[\da-fA-F]+)*|[bB]\d+(?:_\d+)*|[oO]\d+(?:_\d+)*)/y;
const PROPER_FRACTION = new RegExp(`[ ${THIN_SPACE}]+(\\d{1,15})/(\\d{1,15})(?![.,_]?\\d|[eE][-+]?\\d)`, "y");

/** Whether each comma in a run of digits and marks groups thousands. */
export function isGrouped(run: string): boolean {
  const [whole = "", ...places] = run.split(".");
  return THOUSANDS.test(whole) && places.length <= 1 && !places[0]?.includes(",");
}

/** Whether a character after digits leaves them a finished number, whatever follows it. */
function closesNumber(code: number, following: number): boolean {
  if (code === 32) return following < 128 && !isDigit(following) && following !== 32;
  return code < 44 || code === 45 || code === 47 || code === 93 || code === 94;
}

/** Reads the number that starts at `start`. */
export function readNumber(text: string, start: number, commas: CommaRole, afterTimes: boolean): NumberToken {
  if (commas === "parts") checkArgument(text, start);
  return (
    readShort(text, start, commas) ??
    (afterTimes ? undefined : readHexadecimal(text, start)) ??
    readAnyNumber(text, start, commas)
  );
}

/** Most numbers are a few digits and perhaps a mark, and need neither patterns nor big integers. */
export function readShort(text: string, start: number, commas: CommaRole): NumberToken | undefined {
  const mark = commas === "decimal" ? 44 : 46;
  const { length } = text;
  let digits = 0;
  let markAt = -1;
  let end = start;
  let code = 0;
  for (; end < length; end++) {
    code = text.charCodeAt(end);
    if (isDigit(code)) digits = digits * 10 + (code - 48);
    else if (code === mark && markAt < 0) markAt = end;
    else break;
  }
  const closed = end === length || closesNumber(code, end + 1 < length ? text.charCodeAt(end + 1) : 0);
  if (!closed || end - start > 15 || markAt === end - 1) return undefined;
  const places = markAt < 0 ? 0 : end - markAt - 1;
  return numeral(start, end, new exact.SmallFraction(digits, TENS[places] as number), places);
}

/** In `max(1,000)` the comma parts arguments, and `000` shows that it was not meant to. */
function checkArgument(text: string, start: number): void {
  const digits = /^\d,(0\d+)/.exec(text.slice(Math.max(0, start - 2), start + 20))?.[1];
  if (!digits) return;
  const hint = "to group digits here, put a space after each comma that parts arguments";
  throw syntaxError(`this comma makes ${quote(digits)} an argument`, { start: start - 1, end: start }, hint);
}

function readHexadecimal(text: string, start: number): NumberToken | undefined {
  return text[start + 1] === "x" || text[start + 1] === "X" ? readOtherBase(text, start) : undefined;
}

function readOtherBase(text: string, start: number): NumberToken | undefined {
  const written = matchAt(OTHER_BASE, text, start)?.[0];
  if (!written) return undefined;
  const span = { start, end: start + written.length };
  const runsOn = isLetter(text.charCodeAt(span.end)) && !"xXpP".includes(text[span.end] as string);
  if (runsOn || /^0b.*[2-9]|^0o.*[89]/i.test(written)) {
    const end = runsOn ? span.end + 1 : span.end;
    throw syntaxError(`${quote(text.slice(start, end))} has a digit that its base lacks`, { start, end });
  }
  return numeral(
    start,
    span.end,
    limited(span, () => exact.coprime(BigInt(written.replaceAll("_", "")))),
  );
}

function limited(span: Span, make: () => exact.Rational): Real {
  try {
    return withinLimit(make());
  } catch (error) {
    throw placed(error, span);
  }
}

function readAnyNumber(text: string, start: number, commas: CommaRole): NumberToken {
  if (isFractionCharacter(text.charCodeAt(start))) return numeral(start, start + 1, fractionCharacter(text, start));
  // The day of `20.12.2026`. What reads dates takes it from here.
  const day = matchAt(DOTTED_DATE, text, start)?.[0];
  if (day) return numeral(start, start + day.length, exact.integer(Number(day)));
  const inOtherBase = /[bBoO]/.test(text[start + 1] ?? "") ? readOtherBase(text, start) : undefined;
  if (inOtherBase) return inOtherBase;

  const written = writtenDigits(text, start, commas);
  const [whole, places] = splitAtMark(written, commas, { start, end: start + written.length });
  const exponent = matchAt(EXPONENT, text, start + written.length)?.[0] ?? "";
  const end = start + written.length + exponent.length;
  const value = limited({ start, end }, () => decimalValue(whole + places, Number(exponent.slice(1)) - places.length));
  const isWhole = exponent === "" && !written.includes(commas === "decimal" ? "," : ".");
  return (isWhole && withFraction(text, start, end, value)) || numeral(start, end, value, exponent ? 0 : places.length);
}

function writtenDigits(text: string, start: number, commas: CommaRole): string {
  const read = (pattern: RegExp) => {
    const found = matchAt(pattern, text, start)?.[0] ?? "";
    // The first point of `1..10` is no decimal mark.
    const range = (found + text.charAt(start + found.length)).indexOf("..");
    return range < 0 ? found : found.slice(0, range);
  };
  const upToComma = () => read(WITHOUT_COMMAS);
  if (commas === "parts") return upToComma();
  const written = read(WITH_COMMAS);
  if (commas !== "either" || !written.includes(",")) return written;
  if (!THOUSANDS.test(written.split(".")[0] as string)) return upToComma();
  if (/^\d+,[1-9]\d\d$/.test(written)) {
    const hint = `write ${written.replace(",", "")} for one number or ${written.replace(",", ", ")} for two`;
    throw syntaxError("this comma could group digits or part arguments", { start, end: start + written.length }, hint);
  }
  return written;
}

/** The digits before and after the decimal mark, once the grouping has proved sound. */
function splitAtMark(written: string, commas: CommaRole, span: Span): [string, string] {
  const swapped = commas === "decimal" ? written.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : written;
  const [whole = "", places = "", extra] = swapped.split(".");
  const misplaced = (fault: string, hint?: string) => syntaxError(fault, span, hint, "numeral");
  if (places.includes(",") || (whole.includes(",") && !THOUSANDS.test(whole))) {
    throw commas === "decimal"
      ? misplaced(`the point in ${quote(written)} groups no thousands`, "with --decimal-comma, write 1,5")
      : misplaced(`the comma in ${quote(written)} groups no thousands`, "for a decimal comma, use --decimal-comma");
  }
  if (extra !== undefined) {
    const hint =
      commas === "decimal" ? "with --decimal-comma, ; parts arguments" : "for 1.000.000, use --decimal-comma";
    throw misplaced(`${quote(written)} has more than one decimal mark`, hint);
  }
  if (whole.includes(THIN_SPACE) && !SPACED_THOUSANDS.test(whole)) {
    throw misplaced(`the space in ${quote(written)} groups no thousands`);
  }
  return [whole.replace(/\D/g, ""), places.replace(/\D/g, "")];
}

function decimalValue(written: string, exponent: number): exact.Rational {
  const digits = written.replace(/^0+/, "");
  if (digits === "") return exact.ZERO;
  const size = digits.length + exponent;
  if (size < 1 - MAX_DIGITS) throw outOfRange(-1);
  if (size > MAX_DIGITS || digits.length > MAX_DIGITS) throw outOfRange(1);
  return exact.decimal(BigInt(digits), exponent);
}

function fractionCharacter(text: string, at: number): exact.Rational {
  const [n, d] = (text[at] as string).normalize("NFKD").split("\u2044");
  return new exact.SmallFraction(Number(n), Number(d));
}

/** A mixed number, such as `1 1/2`. */
function withFraction(text: string, start: number, end: number, whole: Real): NumberToken | undefined {
  const at = text[end] === " " || text[end] === THIN_SPACE ? end + 1 : end;
  if (isFractionCharacter(text.charCodeAt(at))) return numeral(start, at + 1, add(whole, fractionCharacter(text, at)));
  const match = matchAt(PROPER_FRACTION, text, end);
  if (!match || Number(match[1]) >= Number(match[2])) return undefined;
  const part = new exact.SmallFraction(Number(match[1]), Number(match[2]));
  return numeral(start, end + match[0].length, add(whole, part));
}

/** `1 000 000`. With one group, `5 100` may have lost its operator, so only a sheet joins it. */
export function withSpacedThousands(text: string, isSheet: boolean): string {
  if (!/\d \d{3}/.test(text)) return text;
  return text.replace(/(?<![\w.,:/^])[1-9]\d{0,2}(?: \d{3})+(?![\d:/]|,\d{3})/g, (number) =>
    isSheet || number.length > 8 ? number.replaceAll(" ", THIN_SPACE) : number,
  );
}
