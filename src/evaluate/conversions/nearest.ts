import { realOnly } from "../../numbers/amount";
import type { Real } from "../../numbers/real";
import * as real from "../../numbers/real";
import { integer, ONE } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import type { Expression } from "../../syntax/tree";
import { nodesOf } from "../../syntax/tree";
import { Quantity } from "../../units/quantity";
import { simplify } from "../../units/simplify";
import { type Compound, NO_UNIT } from "../../units/unit";
import { Percent } from "../../values/percent";
import { asMoney, Priced } from "../../values/priced";
import { asQuantity, each, numeric, unwrapped } from "../../values/value";
import type { Frame } from "../frame";
import type { LaidOut } from "./to-unit";
import { inUnit } from "./to-unit";

const ROUNDINGS: Record<string, (x: Real) => Real> = { round: real.round, ceil: real.ceil, floor: real.floor };

/** `to nearest 10`, `to nearest 1/16 in`. `way` is round, ceil or floor. */
export function toNearest({ value, layout: asked }: LaidOut, node: Expression, way: string, frame: Frame): LaidOut {
  const { units } = frame;
  const layout = value instanceof Percent ? "%" : asked;
  const given = frame.value(node);
  const stepUnit = asQuantity(given).unit;
  const last = Array.isArray(layout) ? (layout.at(-1) as Compound) : undefined;
  const size = realOnly(asQuantity(given).value, "a step");
  if (real.sign(size) <= 0) throw new CcalError("domain", "a step to round to must be above 0", { span: node });
  const rounded = each(value, (single) => {
    const own = simplify(asQuantity(stepUnit.hasMoney ? asMoney(single, frame) : single), units);
    // A plain step counts in the smallest unit that is shown, and one of a percentage in percent.
    const isMultiple = own.unit.dimension.terms.length === 0 && real.compare(own.unit.factor, ONE) > 0;
    const unit = stepUnit === NO_UNIT ? (last ?? (isMultiple ? NO_UNIT : own.unit)) : stepUnit;
    const step = layout === "%" && !(given instanceof Percent) ? real.divide(size, integer(100)) : size;
    const amount = realOnly(unit === own.unit ? own.value : asQuantity(inUnit(own, unit, frame)).value, "'to nearest'");
    const result = new Quantity(
      real.multiply((ROUNDINGS[way] as (x: Real) => Real)(real.divide(amount, step)), step),
      unit,
      "pinned",
    );
    const plain = last ? inUnit(result, own.unit, frame) : unwrapped(result);
    return single instanceof Priced && !unit.hasMoney ? single.with(numeric(plain)) : plain;
  });
  const isFraction = stepUnit !== NO_UNIT && nodesOf(node).some(({ kind }) => kind === "product");
  if (!isFraction || !stepUnit.sole || (last && last !== stepUnit)) return { value: rounded, layout };
  return { value: rounded, layout: layout ?? [stepUnit], rounding: { hasLost: false, asFraction: true } };
}
