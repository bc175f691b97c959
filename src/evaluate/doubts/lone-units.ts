import { findConstant } from "../../functions/constants";
import { isOneEditApart, quote } from "../../support/wording";
import { isUnitOnly } from "../../syntax/doubts/trees";
import { childrenOf, type Expression, type NameNode } from "../../syntax/tree";
import { longName } from "../../units/rule";
import { isTime } from "../../units/traits";
import type { Compound } from "../../units/unit";
import { type Frame, isVariable } from "../frame";

// Thousands of words name a unit, so a variable that was never set is often read as one.

const NUMBER_WORD = /^(?:dozen|hundred|thousand|lakh|crore|googol)$|illi(?:on|ard)$/;

const readAs = (name: string, { sole, text }: Compound) =>
  `${quote(name)} is no variable, so it is read as the ${sole?.row.constant ? "constant" : "unit"} ${sole ? longName(sole.row).replaceAll("_", " ") : text}`;

const firstName = (node: Expression): NameNode =>
  node.kind === "name" ? node : firstName(childrenOf(node)[0] as Expression);

/** The `m` of `m - 25%`: a term of a sum or a comparison. */
export function warnOfLoneTerm(term: Expression, frame: Frame): void {
  const node = term.kind === "negate" ? term.operand : term;
  const isUnit = (name: string) => {
    const unit = isVariable(name, frame) || findConstant(name) ? undefined : frame.units.find(name);
    return !!unit && !unit.sole?.row.constant && !NUMBER_WORD.test(unit.sole?.row.name ?? "");
  };
  if (!isUnitOnly(node, isUnit)) return;
  const { name } = firstName(node);
  const advice = `write 1 before it for that, or give ${name} a value first`;
  frame.trace.warn(`${readAs(name, frame.units.find(name) as Compound)}; ${advice}`, node);
}

/** The `hours` of `rate * hours` where `hour` is set, and the `t` of a compiled `a * t`. */
export function warnOfLoneFactor(node: NameNode, unit: Compound, { scope, call, surroundings, trace }: Frame): void {
  const { name, stands } = node;
  if (stands === "unit" || stands === "factor" || node.before === "slash") return;
  // `G` is meant beside a variable `g`, but `c` seldom beside `C`.
  const isConstant = !!unit.sole?.row.constant;
  if (isConstant && (name === name.toUpperCase() || !scope.isVariable(name.toUpperCase()))) return;
  const isSlipFor = (variable: string) =>
    // `100 USD / day` is a rate, whatever `days` holds.
    !(stands === "divisor" && variable === `${name}s`) &&
    (variable.length > 1 && name.length > 1
      ? isOneEditApart(name, variable)
      : name.toLowerCase() === variable.toLowerCase());
  const meant = [...(call?.args.keys() ?? []), ...scope.latestVariables()].find(
    (other) => other !== name && isSlipFor(other),
  );
  if (meant) trace.warn(`${readAs(name, unit)}; write (1 ${name}) for that, or ${meant} for the variable`, node);
  else if (
    surroundings.isFormula &&
    name.length === 1 &&
    !(stands === "divisor" && isTime(unit)) &&
    /\p{L}/u.test(name)
  )
    trace.warn(`${readAs(name, unit)}; write (1 ${name}) for that, or give ${name} a value`, node);
}
