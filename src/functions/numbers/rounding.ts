import { type Amount, apply, stepped } from "../../numbers/amount";
import { ABS } from "../../numbers/elementary";
import type { Real } from "../../numbers/real";
import * as real from "../../numbers/real";
import { coprime, integer, TEN } from "../../numbers/real/exact/rational";
import { power } from "../../numbers/real/powers";
import { simplify } from "../../units/simplify";
import { asQuantity, heeded, unwrapped, wholeNumber } from "../../values/value";
import { type BuiltInFunction, type Compute, entry } from "../entry";

/** Works on the number as it would be shown, and keeps its unit. */
function ofShown(compute: (x: Amount, name: string) => Amount): Compute {
  return ([value], name, environment) => {
    const shown = simplify(asQuantity(value), environment.units);
    return heeded(unwrapped(shown.with(compute(shown.value, name))), environment);
  };
}

const inSteps = (step: (x: Real) => Real) => ofShown((x, name) => stepped(x, step, name));

const roundTo: Compute = (args, name, environment) => {
  const places = args[1] === undefined ? 0n : wholeNumber(args[1], "the places of round", environment.units);
  const scale = power(TEN, coprime(places));
  return inSteps((x) => real.divide(real.round(real.multiply(x, scale)), scale))(args, name, environment);
};

const signOf: Compute = ([value], name) => stepped(asQuantity(value).value, (x) => integer(real.sign(x)), name, false);

// biome-ignore format: one function a line reads as a table
export const roundingFunctions = (): BuiltInFunction[] => [
  entry("abs", "x", "size without the sign", "abs(-3 kg)", ofShown((x) => apply(ABS, x))),
  entry("sign", "x", "-1, 0 or 1", "sign(-3 kg)", signOf),
  entry("round", "x, places?", "nearest value; halves go away from zero", "round(2.675, 2)", roundTo),
  entry("floor", "x", "round down", "floor(-2.5)", inSteps(real.floor)),
  entry("ceil", "x", "round up", "ceil(2.1 m)", inSteps(real.ceil)),
  entry("trunc", "x", "round towards zero", "trunc(-2.5)", inSteps(real.trunc)),
];
