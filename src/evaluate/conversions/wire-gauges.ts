import { wholeValue } from "../../numbers/real";
import { syntaxError } from "../../support/errors";
import { type Expression, linksOf } from "../../syntax/tree";
import type { Compound } from "../../units/unit";

/** Refuses the `12/2` of a cable, where its unit is given apart. */
export function checkGauge(value: Expression, { sole }: Compound): void {
  if (!sole?.row.aughts || value.kind !== "product") return;
  const links = linksOf(value);
  const areWhole = links.every(({ operand }) => operand.kind === "number" && wholeValue(operand.value) !== undefined);
  if (links.length !== 2 || links[1]?.operator !== "/" || !areWhole) return;
  const hint = "write the gauge alone: 12 for 12/2, or -3 for 4/0";
  throw syntaxError(`a size in ${sole.name} is no fraction`, value, hint);
}
