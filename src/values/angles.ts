import { isExact, isOne, isReal, sign } from "../numbers/real";
import { formatNumber } from "../numbers/real/writing/format";
import { Quantity } from "../units/quantity";
import { Compound } from "../units/unit";
import type { Environment, Value } from "./value";

/** A function's result in radians is never a fraction, so one that is was most likely typed, and meant as the other is. */
export function warnOfPlainAngle(a: Value, b: Value, environment: Environment): void {
  const [angle, number] = a instanceof Quantity ? [a, b] : [b, a];
  if (!(angle instanceof Quantity) || !isReal(number) || !isExact(number) || sign(number) === 0) return;
  const { unit } = angle;
  const radian = new Compound(unit.dimension.terms).sole;
  if (!radian?.row.plain || isOne(unit.factor)) return;
  const { text } = formatNumber(number);
  const advice = `write ${text} ${radian.name} for that, or ${text} ${unit.text}`;
  environment.warn(`beside an angle, the plain number ${text} is read as radians; ${advice}`);
}
