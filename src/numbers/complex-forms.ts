// The smooth functions of a complex number, by their parts. A part that is 0 counts as +0, which puts each branch
// cut where C99 has it.
import { abs, add, compare, divide, isExactZero, multiply, negate, type Real, sign, subtract } from "./real";
import { integer, ONE, TWO, ZERO } from "./real/exact/rational";
import * as powers from "./real/powers";
import * as real from "./real/trigonometry";
import { type Smooth, undefinedFor } from "./smooth";

export type Parts = readonly [re: Real, im: Real];
type Form = (z: Parts, smooth: Smooth) => Parts;

const square = (x: Real) => multiply(x, x);
const twice = (x: Real) => multiply(TWO, x);
const half = (x: Real) => divide(x, TWO);
const withSignOf = (x: Real, size: Real) => (sign(x) < 0 ? negate(size) : size);
const swapped = ([x, y]: Parts): Parts => [y, x];

export const isZero = ([x, y]: Parts): boolean => sign(x) === 0 && sign(y) === 0;
export const normOf = ([x, y]: Parts): Real => add(square(x), square(y));

function modulus(z: Parts): Real {
  const [x, y] = z;
  return isExactZero(y) ? abs(x) : isExactZero(x) ? abs(y) : powers.sqrt(normOf(z));
}

export const fromPolar = (size: Real, angle: Real): Parts => [
  multiply(size, real.cos(angle)),
  multiply(size, real.sin(angle)),
];
export const exp = ([x, y]: Parts): Parts => fromPolar(powers.exp(x), y);

export function sqrt(z: Parts): Parts {
  const [x, y] = z;
  const larger = powers.sqrt(half(add(modulus(z), abs(x))));
  const smaller = divide(abs(y), twice(larger));
  return sign(x) < 0 ? [smaller, withSignOf(y, larger)] : [larger, withSignOf(y, smaller)];
}

export function log(z: Parts, { name, base }: Pick<Smooth, "name" | "base">): Parts {
  if (isZero(z)) throw undefinedFor(name, "for zero");
  const angle = real.atan2(z[1], z[0]);
  return base ? [powers.logarithm(modulus(z), base), divide(angle, powers.ln(base))] : [powers.ln(modulus(z)), angle];
}

const sin = ([x, y]: Parts): Parts => [multiply(real.sin(x), real.cosh(y)), multiply(real.cos(x), real.sinh(y))];
const cos = ([x, y]: Parts): Parts => [
  multiply(real.cos(x), real.cosh(y)),
  negate(multiply(real.sin(x), real.sinh(y))),
];

const tan: Form = ([x, y], { name }) => {
  if (isExactZero(x)) return [ZERO, real.tanh(y)];
  const below = add(real.cos(twice(x)), real.cosh(twice(y)));
  if (sign(below) === 0) throw undefinedFor(name, `at odd multiples of ${name === "tan" ? "90 degrees" : "i*pi/2"}`);
  return isExactZero(y) ? [real.tan(x), ZERO] : [divide(real.sin(twice(x)), below), divide(real.sinh(twice(y)), below)];
};

/** z lies on an ellipse about -1 and 1: the cosine of its angle there, and how far out the ellipse is. */
function onEllipse([x, y]: Parts): [cosine: Real, depth: Real] {
  if (sign(y) === 0) return compare(abs(x), ONE) <= 0 ? [x, ZERO] : [integer(sign(x)), real.acosh(abs(x))];
  const axis = half(add(modulus([add(x, ONE), y]), modulus([subtract(x, ONE), y])));
  return [divide(x, axis), real.acosh(axis)];
}

function asin(z: Parts): Parts {
  const [cosine, depth] = onEllipse(z);
  return [real.asin(cosine), withSignOf(z[1], depth)];
}

function acos(z: Parts): Parts {
  const [cosine, depth] = onEllipse(z);
  return [real.acos(cosine), negate(withSignOf(z[1], depth))];
}

function acosh(z: Parts): Parts {
  const [cosine, depth] = onEllipse(z);
  return [depth, withSignOf(z[1], real.acos(cosine))];
}

const atanh: Form = (z, { name }) => {
  const [x, y] = z;
  const [above, below] = [normOf([add(ONE, x), y]), normOf([subtract(ONE, x), y])];
  if (sign(above) === 0 || sign(below) === 0) throw undefinedFor(name, name === "atan" ? "at i and -i" : "at 1 and -1");
  const re = isExactZero(x) ? ZERO : divide(powers.ln(divide(above, below)), integer(4));
  return [re, half(real.atan2(twice(y), subtract(ONE, normOf(z))))];
};

/** sinh from sin, and so on: swapping the parts turns the plane by a right angle and mirrors it. */
const turned =
  (form: Form): Form =>
  (z, smooth) =>
    swapped(form(swapped(z), smooth));

const FORMS: Record<string, Form> = {
  exp,
  ln: log,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan: turned(atanh),
  sinh: turned(sin),
  cosh: ([x, y]) => cos([y, negate(x)]),
  tanh: turned(tan),
  asinh: turned(asin),
  acosh,
  atanh,
  abs: (z) => [modulus(z), ZERO],
};

export const formOf = ({ name, base }: Smooth): Form | undefined => (base ? log : FORMS[name]);
