import { realOnly } from "../../numbers/amount";
import { Uncertain } from "../../numbers/uncertain";
import { asQuantity, unwrapped, type Value } from "../../values/value";
import { asDifference, type BuiltInFunction, type Compute, entry } from "../entry";

function uncertainIn(value: Value, name: string): Uncertain {
  const x = asQuantity(value).value;
  return x instanceof Uncertain ? x : new Uncertain(realOnly(x, name));
}

const nominal: Compute = ([value], name) => unwrapped(asQuantity(value).with(uncertainIn(value, name).nominal));
const uncertainty: Compute = ([value], name, { units }) =>
  asDifference(uncertainIn(value, name).deviation, asQuantity(value), units);

// biome-ignore format: one function a line reads as a table
export const uncertaintyFunctions = (): BuiltInFunction[] => [
  entry("nominal", "x", "the value without its uncertainty", "nominal(2 * 5 +/- 0.1 m)", nominal),
  entry("uncertainty", "x", "standard deviation, unrounded", "uncertainty(20 +/- 0.5 C)", uncertainty),
];
