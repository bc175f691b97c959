import { SMALL_LIMIT, type SmallFraction } from "../exact/rational";
import { SHOWN_DIGITS, TENS } from "./digits";

const [ZERO, MINUS, POINT] = [48, 45, 46];
const STEP = 1e6;
const TWOS = TENS.map((_, exponent) => 1 << exponent);

/** The characters of the text that is being made. To join strings would take most of the time. */
const codes = new Uint8Array(48);
const texts: number[][] = Array.from({ length: codes.length }, (_, length) => new Array(length).fill(0));

/** Puts so many digits of a whole number below 2^31 before `end`. */
function put(whole: number, count: number, end: number): void {
  for (let at = end - 1, rest = whole | 0; at >= end - count; at--) {
    const tens = (rest / 10) | 0;
    codes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
}

function textUpTo(length: number): string {
  const text = texts[length] as number[];
  for (let at = 0; at < length; at++) text[at] = codes[at] as number;
  return String.fromCharCode.apply(null, text);
}

/**
 * What `formatNumber` writes for an everyday fraction, by long division in doubles: all its digits if it ends
 * within 16, and else the first 16. Undefined for any other.
 */
export function dividedOut({ n, d }: SmallFraction): { text: string; exact: boolean } | undefined {
  const size = Math.abs(n);
  const whole = Math.floor(size / d);
  if (10 * d > SMALL_LIMIT || whole >= 1e15 || 1e5 * size < d) return undefined;
  let length = 1;
  while (whole >= (TENS[length] as number)) length++;
  const point = length + Number(n < 0);
  codes[0] = MINUS;
  const upper = Math.floor(whole / 1e8);
  put(whole - 1e8 * upper, Math.min(length, 8), point);
  if (length > 8) put(upper, length - 8, point - 8);
  codes[point] = POINT;

  let places = whole > 0 ? SHOWN_DIGITS - length : SHOWN_DIGITS;
  for (let scaled = 10 * size; scaled < d; scaled *= 10) places++;
  const widest = d * STEP <= SMALL_LIMIT ? 6 : d * 1000 <= SMALL_LIMIT ? 3 : 1;
  let rest = size - whole * d;
  let end = point + 1;
  for (let left = places; left > 0 && rest > 0; left -= widest) {
    const count = Math.min(left, widest);
    const scaled = rest * (TENS[count] as number);
    const next = Math.floor(scaled / d);
    rest = scaled - next * d;
    end += count;
    put(next, count, end);
  }
  // It may yet end, if the denominator has more twos or fives than there were places.
  const more = Math.min(places + 1, TENS.length - 1);
  const twos = TWOS[more] as number;
  if (rest > 0 && (Number.isInteger(d / twos) || Number.isInteger(d / ((TENS[more] as number) / twos))))
    return undefined;
  while (codes[end - 1] === ZERO) end--;
  return { text: textUpTo(end === point + 1 ? point : end), exact: rest === 0 };
}
