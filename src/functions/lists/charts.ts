import { realOnly } from "../../numbers/amount";
import type { Real } from "../../numbers/real";
import { integer } from "../../numbers/real/exact/rational";
import { formatNumber, toDouble, trimZeros } from "../../numbers/real/writing/format";
import { CcalError } from "../../support/errors";
import { counted } from "../../support/wording";
import type { Registry } from "../../units/registry";
import { Chart } from "../../values/chart";
import type { Axis, Value } from "../../values/value";
import { type Arguments, type BuiltInFunction, type Compute, inOneUnit, listEntry } from "../entry";
import { vectorIn } from "./lists";

const [FEWEST_DIGITS, MOST_DIGITS] = [4, 17];

function axisOf(elements: readonly Value[], name: string, units: Registry): Axis {
  if (elements.length === 0) throw new CcalError("domain", `${name} needs at least one point`);
  const [first, amounts] = inOneUnit(elements as Arguments, name, units);
  const reals = amounts.map((amount) => realOnly(amount, name));
  const values = reals.map(toDouble);
  const [low, high] = [Math.min, Math.max].map((pick) => values.indexOf(values.reduce((a, b) => pick(a, b))));
  const written = (at: number | undefined, digits: number) =>
    trimZeros(formatNumber(reals[at ?? 0] as Real, { digits }).text);
  // A whole number keeps all its digits, and the ends enough to tell them apart.
  let digits = Math.max(
    FEWEST_DIGITS,
    ...[low, high]
      .map((at = 0) => `${Math.trunc(Math.abs(values[at] as number))}`.length)
      .filter((length) => length < 10),
  );
  while (low !== high && digits < MOST_DIGITS && written(low, digits) === written(high, digits)) digits++;
  return { values, unit: first.unit.text, lowest: written(low, digits), highest: written(high, digits) };
}

const plot: Compute = ([first, second], name, { units }) => {
  const ys = vectorIn(second ?? first, name);
  const xs = second === undefined ? ys.map((_, at) => integer(at + 1)) : vectorIn(first, name);
  if (xs.length !== ys.length)
    throw new CcalError(
      "mismatch",
      `${name} needs lists of one length, not of ${xs.length} and ${counted(ys.length, "element")}`,
    );
  return new Chart({ x: axisOf(xs, name, units), y: axisOf(ys, name, units) });
};

export const chartFunctions = (): BuiltInFunction[] => [
  listEntry("plot", "list, ys?", "a chart of a list, or of ys against it", "plot([1, 4, 9] m)", plot),
];
