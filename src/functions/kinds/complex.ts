import { type Amount, apply, multiply, realOnly } from "../../numbers/amount";
import { asComplex, Complex, imaginaryUnit } from "../../numbers/complex";
import { EXP } from "../../numbers/elementary";
import { ZERO } from "../../numbers/real/exact/rational";
import { atan2 } from "../../numbers/real/trigonometry";
import { undefinedFor } from "../../numbers/smooth";
import { asQuantity, plainNumber, unwrapped } from "../../values/value";
import { asDifference, type BuiltInFunction, type Compute, entry } from "../entry";

const ofComplex =
  (part: (z: Complex) => Amount): Compute =>
  ([value]) => {
    const quantity = asQuantity(value);
    return unwrapped(quantity.with(quantity.value instanceof Complex ? part(quantity.value) : quantity.value));
  };

const imaginaryPart: Compute = ([value], _, { units }) => {
  const quantity = asQuantity(value);
  return asDifference(quantity.value instanceof Complex ? quantity.value.im : ZERO, quantity, units);
};

const argument: Compute = ([value], name) => {
  const x = asQuantity(value).value;
  const z = x instanceof Complex ? x : asComplex(realOnly(x, name));
  if (z.mayBeZero()) throw undefinedFor(name, "for zero");
  return atan2(z.im, z.re);
};

const cis: Compute = ([angle], name, { units }) =>
  apply(EXP, multiply(imaginaryUnit(), plainNumber(angle, name, units, "an angle or a plain number")));

// biome-ignore format: one function a line reads as a table
export const complexFunctions = (): BuiltInFunction[] => [
  entry("re", "z", "real part", "re(3 + 4i)", ofComplex((z) => z.re)),
  entry("im", "z", "imaginary part", "im((3 + 4i) ohm)", imaginaryPart),
  entry("conj", "z", "complex conjugate", "conj(3 + 4i)", ofComplex((z) => z.conjugate())),
  entry("arg", "z", "angle from the real axis, in radians above -pi and up to pi", "arg(1 + i) to deg", argument),
  entry("cis", "angle", "cos + i sin", "2 cis(90 deg)", cis),
];
