import { type Amount, add, multiply, realOnly } from "../numbers/amount";
import { abs, sign } from "../numbers/real";
import { ZERO } from "../numbers/real/exact/rational";
import { Uncertain } from "../numbers/uncertain";
import { CcalError } from "../support/errors";
import { scaleBetween } from "../units/conversion/conversion";
import { mismatch } from "../units/kinds";
import { Percent } from "./percent";
import { asQuantity, type Environment, unwrapped, type Value } from "./value";

function blurred(value: Amount, by: Amount): Amount {
  const deviation = realOnly(by, "an uncertainty");
  if (sign(deviation) < 0) throw new CcalError("domain", "an uncertainty cannot be negative");
  return add(value, Uncertain.measured(ZERO, deviation));
}

/** `value +/- error`. An error in a unit is a difference, and one in percent is a share of the value. */
export function withUncertainty(value: Value, error: Value, environment: Environment): Value {
  const { units } = environment;
  const quantity = asQuantity(value);
  const nominal = quantity.value instanceof Uncertain ? quantity.value.nominal : realOnly(quantity.value, "+/-");
  if (value instanceof Percent && error instanceof Percent) {
    environment.warn(
      "the uncertainty is read in percentage points; write (50 +/- 2)% for that, or (50 +/- 2%)% for a share",
    );
    return new Percent(blurred(value.ratio, error.ratio));
  }
  if (error instanceof Percent)
    return unwrapped(quantity.with(blurred(quantity.value, multiply(abs(nominal), error.ratio))));
  const size = asQuantity(error);
  const gain = quantity.unit.isLevel && size.unit !== quantity.unit ? quantity.unit.sole : undefined;
  const unit = gain?.row.difference ? units.differenceOf(gain) : quantity.unit;
  const isAlike =
    size.unit.dimension.key === unit.dimension.key && (size.unit === unit || !(unit.isLevel || size.unit.isLevel));
  const scale = isAlike ? scaleBetween(size.unit, unit, units) : undefined;
  if (!scale) throw mismatch(quantity.unit, size.unit, units, (a, b) => `${a} cannot have ${b} for its uncertainty`);
  const amount = blurred(quantity.value, multiply(size.value, scale));
  return value instanceof Percent ? new Percent(amount) : unwrapped(quantity.with(amount));
}
