import { isReal } from "../numbers/real";
import { caveatBetween, zerosDiffer } from "../units/conversion/caveats";
import { Quantity } from "../units/quantity";
import type { Environment, Value } from "./value";

/** `10 kW + 10 kvar`; but with `10i kvar` the sum is sound, as is a water column on top of an absolute pressure. */
export function warnOfUnlikeTerms(a: Value, b: Value, isSum: boolean, environment: Environment): void {
  if (!(a instanceof Quantity && b instanceof Quantity && isReal(a.value) && isReal(b.value))) return;
  const caveat = caveatBetween(a.unit, b.unit);
  if (caveat && !zerosDiffer(a.unit, b.unit)) environment.warn(caveat);
  if (isSum && a.unit.isReading && b.unit.sole?.row.zero === 0)
    environment.warn(`what is added to ${a.unit.text} counts as a difference; convert the ${b.unit.text} first`);
}
