import { alike, isWider, mayBeZero, realOnly } from "../../numbers/amount";
import { ACOS, ACOSH, ASIN, ASINH, ATAN, ATANH, COS, COSH, SIN, SINH, TAN, TANH } from "../../numbers/elementary";
import { ZERO } from "../../numbers/real/exact/rational";
import { atan2 } from "../../numbers/real/trigonometry";
import { type Smooth, undefinedFor } from "../../numbers/smooth";
import { asFactor } from "../../units/quantity";
import { type BuiltInFunction, type Compute, entry, inOneUnit, ofNumber } from "../entry";

const ofAngle = (smooth: Smooth) => ofNumber(smooth, "an angle or a plain number");

const angleOf: Compute = (args, name, { units }) => {
  const [first, amounts] = inOneUnit(args, name, units);
  const [y = ZERO, x = ZERO] = amounts;
  asFactor(first.unit, false, units);
  if (mayBeZero(x) && mayBeZero(y)) throw undefinedFor(name, "where both values are zero");
  const [up, across] = isWider(x) || isWider(y) ? alike(y, x) : [];
  return (across && up?.angleOver?.(across)) || atan2(realOnly(y, name), realOnly(x, name));
};

// biome-ignore format: one function a line reads as a table
export const trigonometricFunctions = (): BuiltInFunction[] => [
  entry("sin", "angle", "sine", "sin(30 deg)", ofAngle(SIN)),
  entry("cos", "angle", "cosine", "cos(pi)", ofAngle(COS)),
  entry("tan", "angle", "tangent", "tan(45 deg)", ofAngle(TAN)),
  entry("asin", "x", "inverse sine, in radians", "asin(0.5) to deg", ofNumber(ASIN)),
  entry("acos", "x", "inverse cosine, in radians", "acos(0.5) to deg", ofNumber(ACOS)),
  entry("atan", "x", "inverse tangent, in radians", "atan(1) to deg", ofNumber(ATAN)),
  entry("atan2", "y, x", "angle of the point (x, y), in radians", "atan2(1 m, -1 m) to deg", angleOf),
  entry("sinh", "x", "hyperbolic sine", "sinh(1)", ofNumber(SINH)),
  entry("cosh", "x", "hyperbolic cosine", "cosh(0)", ofNumber(COSH)),
  entry("tanh", "x", "hyperbolic tangent", "tanh(1)", ofNumber(TANH)),
  entry("asinh", "x", "inverse hyperbolic sine", "asinh(1)", ofNumber(ASINH)),
  entry("acosh", "x", "inverse hyperbolic cosine", "acosh(2)", ofNumber(ACOSH)),
  entry("atanh", "x", "inverse hyperbolic tangent", "atanh(0.5)", ofNumber(ATANH)),
];
