import { joinedRemarks } from "../answers/outcome";
import { routeBetween } from "../modules/converter/convert";
import { realOnly } from "../numbers/amount";
import { divide, isExact, isExactZero, negate, type Real } from "../numbers/real";
import { lowestTerms } from "../numbers/real/exact/rational";
import { fromDouble, toDouble } from "../numbers/real/writing/double";
import { refillBudget } from "../numbers/work";
import { attempt, CcalError } from "../support/errors";
import { applyConversion, type Conversion } from "../units/conversion/conversion";
import { open } from "./calculator";
import { optionsIn, textOf } from "./options";
import type { NumberConverter, Options } from "./types";

/** Within these, a product of doubles neither overflows nor loses digits. */
const [SMALLEST, LARGEST] = [1e-290, 1e290];

function exactly(conversion: Conversion, value: number): number {
  if (typeof value !== "number") throw new CcalError("usage", "the value must be a number");
  if (!Number.isFinite(value)) throw new CcalError("domain", `cannot convert ${value}`);
  refillBudget();
  return toDouble(realOnly(applyConversion(conversion, fromDouble(value)), "the converter"));
}

function ordinary(x: Real): number | undefined {
  const double = attempt(() => toDouble(isExact(x) ? lowestTerms(x) : x));
  return typeof double === "number" && Math.abs(double) > SMALLEST ? double : undefined;
}

/** As (value - zero) * factor in doubles, wherever that is right to four units in the last place. */
function inDoubles(conversion: Conversion): ((value: number) => number) | undefined {
  const { kind, from, offset, isReading } = conversion;
  const factor = kind === "linear" ? ordinary(conversion.factor) : undefined;
  if (factor === undefined) return undefined;
  const zero = isExactZero(offset) ? 0 : ordinary(negate(divide(offset, conversion.factor)));
  if (zero === undefined) return undefined;
  const lowest = ordinary(negate(divide(from.sole?.measure.offset ?? fromDouble(0), from.factor))) ?? 0;
  const floor = isReading && !from.isLevel ? lowest + 1e-9 * Math.abs(lowest) : -Infinity;
  return (value) => {
    const excess = value - zero;
    const result = excess * factor;
    const size = Math.abs(result);
    // Near the zero, digits cancel; near the floor, the value may have to be refused.
    const isSound = size > SMALLEST && size < LARGEST && value > floor && 2 * Math.abs(excess) >= Math.abs(value);
    return isSound && typeof value === "number" && Math.abs(value) > SMALLEST ? result : exactly(conversion, value);
  };
}

/** A function from double to double. As in `convert`, a number stands for the decimal that it prints as. */
export function createConverter(from: string, to: string, options?: Options): NumberConverter {
  const { session, remarks: earlier } = open(optionsIn(options));
  const { conversion, remarks } = routeBetween(
    textOf(from, "a unit"),
    textOf(to, "a unit"),
    session.scope.units,
    session.settings,
  );
  const convert = inDoubles(conversion) ?? ((value: number) => exactly(conversion, value));
  const { warnings } = joinedRemarks(remarks, earlier);
  return warnings.length > 0 ? Object.assign(convert, { warnings }) : convert;
}
