// Math.sqrt, Math.log and Math.atan promise no bound, so each is only a guess that a step of bounded arithmetic corrects.
import {
  add,
  divide,
  multiply,
  negate,
  ofDouble,
  Pair,
  productRest,
  reach,
  sound,
  subtract,
  sumRest,
  widened,
} from "./pair";

const ONE = ofDouble(1);
export const PI = new Pair(Math.PI, 1.2246467991473532e-16, 1e-32);
const QUARTER_TURN = new Pair(PI.high / 2, PI.low / 2, PI.error);
const LN_TWO = new Pair(Math.LN2, 2.3190468138462996e-17, 1e-32);

/**
 * Of a series below, 2^-90. Its at most 26 steps each lose under 2^-100 of a sum below 3, as do its coefficients
 * and its terms past the last together.
 */
const SERIES_ERROR = 8.077935669463161e-28;
const LAST_TERM = 27;

interface Series {
  readonly exp: Float64Array;
  readonly sin: Float64Array;
  readonly cos: Float64Array;
}

let made: Series | undefined;

/** The coefficients, last first, each as its two doubles. */
function series(): Series {
  if (made) return made;
  const inverses = [ONE];
  for (let n = 1; n <= LAST_TERM; n++) inverses.push(divide(inverses[n - 1] as Pair, ofDouble(n)));
  const packed = (terms: Pair[]) => Float64Array.from(terms.toReversed().flatMap(({ high, low }) => [high, low]));
  const alternating = (first: number) =>
    inverses.filter((_, n) => n % 2 === first).map((term, at) => (at % 2 === 0 ? term : negate(term)));
  made = { exp: packed(inverses.slice(0, 23)), sin: packed(alternating(1)), cos: packed(alternating(0)) };
  return made;
}

/** For |x| <= 0.36 in the series of exp, and 0.63 in the others, where no slope is above 2. */
function polynomial(coefficients: Float64Array, x: Pair): Pair {
  let high = 0;
  let low = 0;
  for (let at = 0; at < coefficients.length; at += 2) {
    const head = coefficients[at] as number;
    const product = high * x.high;
    const sum = product + head;
    const tail =
      productRest(high, x.high, product) +
      (high * x.low + low * x.high) +
      sumRest(product, head, sum) +
      (coefficients[at + 1] as number);
    high = sum + tail;
    low = tail - (high - sum);
  }
  return new Pair(high, low, SERIES_ERROR + 2 * x.error);
}

/** Exactly, which `**` does not promise. */
function twoTo(exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent), factor = 2; rest > 0; rest >>= 1, factor *= factor)
    if (rest & 1) result *= factor;
  return exponent < 0 ? 1 / result : result;
}

export function exp(x: Pair): Pair | undefined {
  if (!(reach(x) < 280)) return undefined;
  const twos = Math.round(x.high / Math.LN2);
  const rest = subtract(x, multiply(LN_TWO, ofDouble(twos)));
  return reach(rest) <= 0.36 ? multiply(polynomial(series().exp, rest), ofDouble(twoTo(twos))) : undefined;
}

/** The sine of x plus so many quarter turns. */
export function sine(x: Pair, quarterTurns: number): Pair | undefined {
  if (!(reach(x) < 1e9)) return undefined;
  const turns = Math.round(x.high / QUARTER_TURN.high);
  const rest = subtract(x, multiply(QUARTER_TURN, ofDouble(turns)));
  const square = multiply(rest, rest);
  if (!(reach(square) <= 0.63)) return undefined;
  const quadrant = (turns + quarterTurns) & 3;
  const size = quadrant % 2 === 0 ? multiply(rest, polynomial(series().sin, square)) : polynomial(series().cos, square);
  return quadrant < 2 ? size : negate(size);
}

/** The guess and its correction z, where all that z leaves out is below z^2 times `scale`. */
function corrected(guess: number, z: Pair, scale: number): Pair | undefined {
  const size = reach(z);
  return size < 1e-6 ? widened(add(ofDouble(guess), multiply(z, ofDouble(scale))), size * size * scale) : undefined;
}

/** For x > 0: ln(x) = y + ln(1 + z), where z = x e^-y - 1. */
export function ln(x: Pair): Pair | undefined {
  const guess = Math.log(x.high);
  const back = exp(ofDouble(-guess));
  return back && corrected(guess, subtract(multiply(x, back), ONE), 1);
}

/** atan(x) = y + atan(z), where z = (x cos y - sin y) / (cos y + x sin y), for any |y| < 1.6. */
export function atan(x: Pair): Pair | undefined {
  const guess = Math.atan(x.high);
  const [sin, cos] = [sine(ofDouble(guess), 0), sine(ofDouble(guess), 1)];
  const across = sin && cos && Math.abs(guess) < 1.6 ? sound(add(cos, multiply(x, sin))) : undefined;
  return sin && cos && across && across.high > 0
    ? corrected(guess, divide(subtract(multiply(x, cos), sin), across), 1)
    : undefined;
}

/** For x > 0. sqrt(x) = y sqrt(1 + 2z), where z = (x / y^2 - 1) / 2. */
export function root(x: Pair, degree: number): Pair | undefined {
  if (degree !== 2) {
    const logarithm = ln(x);
    return logarithm && exp(divide(logarithm, ofDouble(degree)));
  }
  const guess = ofDouble(Math.sqrt(x.high));
  const square = multiply(guess, guess);
  return guess.high > 0
    ? corrected(guess.high, divide(subtract(x, square), add(square, square)), guess.high)
    : undefined;
}
