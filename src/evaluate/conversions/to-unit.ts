import type { Layout, TargetRounding } from "../../answers/outcome";
import { applyConversion, conversionBetween } from "../../units/conversion/conversion";
import { Quantity } from "../../units/quantity";
import type { Compound } from "../../units/unit";
import { unwrapped, type Value } from "../../values/value";
import type { Frame } from "../frame";

/** What a conversion gives: a value, and how it is to be written. */
export interface LaidOut {
  readonly value: Value;
  readonly layout: Layout;
  readonly rounding?: TargetRounding | undefined;
}

export function inUnit({ value, unit }: Quantity, target: Compound, { units, trace }: Frame): Value {
  const conversion = conversionBetween(unit, target, units);
  trace.addConversion(conversion);
  return unwrapped(new Quantity(applyConversion(conversion, value), conversion.to, "pinned"));
}
