import type { Ball } from "../balls/ball";
import { type Digits, digitsOf } from "../writing/digits";
import { add, divide, multiply, negate, ofDouble, type Pair } from "./pair";

/** Half of the 16 digits that are shown, which a double holds with room to spare. */
const HALF = 1e8;
const FURTHER = 1e13;
const tens: Pair[] = [ofDouble(1)];

function tenTo(exponent: number): Pair {
  while (tens.length <= exponent) tens.push(multiply(tens.at(-1) as Pair, ofDouble(10)));
  return tens[exponent] as Pair;
}

/** The whole part of what is stored; the rest keeps the error. */
const wholeOf = ({ high, low }: Pair) => Math.floor(high) - Number(low < 0 && Number.isInteger(high));

/** |x| = (first * 1e8 + second + rest) * 10^(exponent - 15), whatever Math.log10 makes of it. */
function split(x: Pair): { first: number; second: number; rest: Pair; exponent: number } {
  const size = x.high < 0 ? negate(x) : x;
  const exponent = Math.floor(Math.log10(size.high));
  const scaled = exponent <= 7 ? multiply(size, tenTo(7 - exponent)) : divide(size, tenTo(exponent - 7));
  const first = wholeOf(scaled);
  const further = multiply(add(scaled, ofDouble(-first)), ofDouble(HALF));
  const second = wholeOf(further);
  return { first, second, rest: add(further, ofDouble(-second)), exponent };
}

/** The first 16 digits, cut; undefined if the error leaves one in doubt. */
export function sureDigits(x: Pair): Digits | undefined {
  const { first, second, rest, exponent } = split(x);
  const margin = 2 * rest.error + 1e-15;
  const isSure =
    rest.high > margin && rest.high < 1 - margin && first >= HALF / 10 && first < HALF && second >= 0 && second < HALF;
  return isSure ? { digits: digitsOf(first) + digitsOf(HALF + second).slice(1), exponent, complete: false } : undefined;
}

export function ballOf(x: Pair): Ball {
  const { first, second, rest, exponent } = split(x);
  const size =
    (BigInt(first) * BigInt(HALF) + BigInt(second)) * BigInt(FURTHER) + BigInt(Math.round(rest.high * FURTHER));
  return {
    mid: x.high < 0 ? -size : size,
    radius: BigInt(Math.ceil(1.01 * rest.error * FURTHER) + 1),
    exponent: exponent - 28,
  };
}
