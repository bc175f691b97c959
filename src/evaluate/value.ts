import { multiply, type Real } from "../numbers/real";
import { CcalError } from "../support/errors";
import { scaleBetween } from "../units/conversion";
import { kindOf } from "../units/kinds";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { NO_UNIT } from "../units/unit";

/** `10%`: a tenth, except that adding it adds a tenth of the other side. */
export class Percent {
  constructor(readonly ratio: Real) {}
}

export type Value = Real | Quantity | Percent | boolean;

/** A number or a quantity. */
export function numeric(value: Value): Real | Quantity {
  if (typeof value === "boolean")
    throw new CcalError("mismatch", `${value} is the result of a comparison, not a number`);
  return value instanceof Percent ? value.ratio : value;
}

export function asQuantity(value: Value): Quantity {
  const amount = numeric(value);
  return amount instanceof Quantity ? amount : new Quantity(amount, NO_UNIT);
}

/** A quantity whose units have all cancelled is a number again. */
export const unwrapped = (quantity: Quantity): Real | Quantity =>
  quantity.unit.terms.length === 0 ? quantity.value : quantity;

/** The value as a plain number; an angle counts in radians. `user` is what needs it, for the error. */
export function plainNumber(value: Value, user: string, units: Registry, wanted = "a plain number"): Real {
  const amount = numeric(value);
  if (!(amount instanceof Quantity)) return amount;
  const scale = scaleBetween(amount.unit, NO_UNIT, units);
  if (!scale) throw new CcalError("mismatch", `${user} needs ${wanted}, not ${kindOf(amount.unit, units)}`);
  return multiply(amount.value, scale);
}
