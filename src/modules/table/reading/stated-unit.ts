// The unit that a table states for a column which is to be converted. It counts only if it converts to the target.
import { compare, isExactZero, multiply } from "../../../numbers/real";
import { ONE } from "../../../numbers/real/exact/rational";
import { attempt, CcalError } from "../../../support/errors";
import { quote } from "../../../support/wording";
import { conversionWithinKind } from "../../../units/conversion/conversion";
import type { Route } from "../../converter/converter";
import { differenceOn } from "../columns/differences";
import type { Target } from "../columns/target";
import { type Label, labelsOf, wholeLabel } from "./heading-labels";
import { readingsOf, type Stated } from "./heading-units";

export interface Fitting extends Stated {
  readonly route: Route;
}

export interface StatedUnits {
  readonly inHeading: Fitting | undefined;
  readonly inUnitsRow: Fitting | undefined;
  /** Why what looks like a unit does not count. */
  readonly misfit: CcalError | undefined;
}

export function statedUnits(heading: string, unitsCell: string | undefined, { converter, to }: Target): StatedUnits {
  let misfit: CcalError | undefined;
  const firstFitting = (labels: readonly Label[], where: string): Fitting | undefined => {
    for (const stated of labels.flatMap((label) => readingsOf(label, converter, true))) {
      const route = attempt(() => converter.between(stated.tree, to));
      if (!(route instanceof CcalError)) return { ...stated, route };
      const worded = new CcalError(route.code, `${route.message}, in ${where}`, { hint: route.hint });
      // No later word of the heading may stand in for a unit that is in doubt.
      if (route.code === "ambiguous") {
        misfit = worded;
        return undefined;
      }
      misfit ??= worded;
    }
    return undefined;
  };
  const label = unitsCell === undefined ? undefined : wholeLabel(unitsCell);
  const inUnitsRow = label && firstFitting([label], `the units row under ${quote(heading)}`);
  return { inHeading: firstFitting(labelsOf(heading), `the heading ${quote(heading)}`), inUnitsRow, misfit };
}

/** With `mayBeDifference`, `b` may be the unit of differences on the scale of `a`. */
export function isSameUnit(
  a: Pick<Fitting, "route" | "scale">,
  b: Pick<Fitting, "route" | "scale">,
  { converter }: Target,
  mayBeDifference = false,
): boolean {
  const [{ from }, { from: other }] = [a.route.conversion, b.route.conversion];
  const isDifference = mayBeDifference && differenceOn(from, converter.units) === other;
  const between = attempt(() => conversionWithinKind(isDifference ? other : from, other, converter.units));
  if (!between || between instanceof CcalError || !isExactZero(between.offset)) return false;
  return compare(multiply(between.factor, a.scale ?? ONE), b.scale ?? ONE) === 0;
}
