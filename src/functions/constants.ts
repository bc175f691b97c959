import { imaginaryUnit } from "../numbers/complex";
import { add, divide, timesPi } from "../numbers/real";
import { integer, ONE, TWO } from "../numbers/real/exact/rational";
import { exp, sqrt } from "../numbers/real/powers";
import type { Value } from "../values/value";

interface Constant {
  readonly name: string;
  readonly summary: string;
  value(): Value;
}

/** The constants of mathematics. Those of physics have units, and so are rule data. */
export const CONSTANTS: readonly Constant[] = [
  { name: "pi", summary: "a circle's circumference over its diameter", value: () => timesPi(ONE) },
  { name: "tau", summary: "2 pi, a full turn in radians", value: () => timesPi(TWO) },
  { name: "e", summary: "the base of the natural logarithm", value: () => exp(ONE) },
  { name: "phi", summary: "the golden ratio", value: () => divide(add(ONE, sqrt(integer(5))), TWO) },
  { name: "i", summary: "the imaginary unit", value: () => imaginaryUnit() },
  { name: "true", summary: "what a comparison that holds gives", value: () => true },
  { name: "false", summary: "what a comparison that fails gives", value: () => false },
];

const BY_SPELLING = new Map<string, Constant>();
for (const constant of CONSTANTS) {
  const { name } = constant;
  const capitals = name.toUpperCase();
  for (const spelling of [name, capitals, capitals[0] + name.slice(1)]) BY_SPELLING.set(spelling, constant);
}
// Far more often a current that was never set.
BY_SPELLING.delete("I");
BY_SPELLING.set("\u03c4", BY_SPELLING.get("tau") as Constant).set("\u03c6", BY_SPELLING.get("phi") as Constant);

export const findConstant = (name: string): Constant | undefined => BY_SPELLING.get(name);
