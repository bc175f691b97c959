import { abs, add, compare, divide, estimate, multiply, negate, sign } from "../numbers/real";
import { CcalError, placed, syntaxError } from "../support/errors";
import { quote } from "../support/wording";
import type { Expression, MixedNode, NameNode } from "../syntax/tree";
import { mismatch } from "../units/kinds";
import { Quantity } from "../units/quantity";
import { isTime } from "../units/traits";
import type { Compound } from "../units/unit";
import { InParts } from "../values/calendar-spans";
import { type Frame, realAt } from "./frame";
import { unitOfName } from "./names";

/** Readings and levels have no parts to add. */
export function checkAddsUp(unit: Compound): void {
  if (unit.isReading || unit.isLevel)
    throw new CcalError("mismatch", `${unit.text} cannot be one of several mixed units`);
}

/** `5 ft 9 in`: falling units of one kind add up, in the first of them, and a sign covers the whole. */
export function addUpMixed({ parts }: MixedNode, frame: Frame): Quantity {
  const amountOf = (node: Expression) => realAt(node, "an amount", frame);
  const [first, ...rest] = parts as [MixedNode["parts"][number]];
  const unit = unitAt(first.unit as NameNode, frame, undefined, (rest as MixedNode["parts"])[0]?.unit);
  const leading = amountOf(first.amount);
  let total = abs(leading);
  let previous = unit;
  const sizes = [new Quantity(total, unit)];
  for (const part of rest as MixedNode["parts"]) {
    const next = part.unit ? unitAt(part.unit, frame, previous) : subunitOf(previous, part.amount, frame);
    const amount = amountOf(part.amount);
    if (!part.unit && compare(multiply(amount, next.factor), previous.factor) >= 0) {
      throw syntaxError(
        `this number is too large to be the ${next.text} after ${previous.text}`,
        part.amount,
        "give it a unit",
      );
    }
    total = add(total, multiply(amount, divide(next.factor, unit.factor)));
    sizes.push(new Quantity(amount, next));
    previous = next;
  }
  const isNegative = sign(leading) < 0 || first.amount.kind === "negate";
  const whole = new Quantity(isNegative ? negate(total) : total, unit);
  return isTime(unit) ? new InParts(whole, sizes) : whole;
}

function subunitOf(unit: Compound, amount: Expression, frame: Frame): Compound {
  const subunit = unit.sole?.row.subunit;
  if (subunit) return frame.units.resolve(subunit);
  throw syntaxError(`a number after ${quote(unit.text)} needs its own unit`, amount, "add the unit, or an operator");
}

const MINUTES_A_DAY = 1440;

/** Beside hours or seconds, `m` is the minute; but in `1y 6m` it is not. */
function amongOthers(node: NameNode, neighbour: Compound | undefined, frame: Frame): Compound {
  const among = frame.units.spelling(node.name)?.among;
  const unit = among ? frame.units.unitOf(among) : undefined;
  const isNear =
    unit &&
    unit.dimension.key === neighbour?.dimension.key &&
    estimate(divide(neighbour.factor, unit.factor)) <= MINUTES_A_DAY;
  return isNear ? unit : unitOfName(node, frame);
}

function unitAt(node: NameNode, frame: Frame, previous?: Compound, next?: NameNode): Compound {
  try {
    const usual = amongOthers(node, previous ?? (next && frame.units.readings(next.name)[0]?.unit), frame);
    if (!previous) {
      checkAddsUp(usual);
      return usual;
    }
    // After degrees, ' is the minute of arc.
    const { units } = frame;
    const fits = (unit: Compound) => unit.dimension.key === previous.dimension.key;
    const unit = fits(usual) ? usual : units.readings(node.name).find((reading) => fits(reading.unit))?.unit;
    if (!unit) {
      const error = mismatch(previous, usual, units, (a, b) => `${a} and ${b} side by side do not add up`);
      throw Object.assign(error, { hint: "to multiply them, write *" });
    }
    checkAddsUp(unit);
    if (compare(unit.factor, previous.factor) < 0) return unit;
    throw syntaxError("mixed units must fall, as in 5 ft 9 in", node, "write + to add them, or * to multiply");
  } catch (error) {
    throw placed(error, node);
  }
}
