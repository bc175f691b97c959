import { allFunctions } from "../functions";
import { CONSTANTS, findConstant } from "../functions/constants";
import { ONE } from "../numbers/real/exact/rational";
import { CcalError, syntaxError } from "../support/errors";
import { didYouMean, quote } from "../support/wording";
import type { NameNode } from "../syntax/tree";
import { isLabelName } from "../syntax/words/long-names";
import { isExactSpelling } from "../units/names/readings";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { longName } from "../units/rule";
import type { Compound } from "../units/unit";
import { unwrapped, type Value } from "../values/value";
import { NO_CHOICES } from "./doubts/doubt";
import { warnOfLoneFactor } from "./doubts/lone-units";
import { doubtOfE, doubtOfName, subjectOf } from "./doubts/of-names";
import type { Frame } from "./frame";
import type { Variable } from "./scope";

export function valueOfName(node: NameNode, frame: Frame): Value {
  const { name } = node;
  const held = frame.scope.get(name);
  if (node.count && isLabelName(name))
    frame.trace.warn(
      `${quote(name.slice(0, -1))} is a label, so the number multiplies its value; write * for that`,
      node,
    );
  if (held || name === "ans" || frame.call?.args.has(name)) return variable(node, held, frame);
  frame.scope.checkAssigned(name);
  const constant = findConstant(name);
  if (constant && !(name === "e" && frame.choices.has(name))) {
    if (name === "e") frame.trace.addDoubt(doubtOfE(node, frame.units));
    return constant.value();
  }
  if (name === "x" || name === "X" || name === "p") {
    throw syntaxError(`'${name}' is an operator that needs a value on its left, and no variable has that name`, node);
  }
  const unit = unitOfName(node, frame);
  warnOfLoneFactor(node, unit, frame);
  const definition = unit.sole?.row.constant ? unit.sole.measure.definition : undefined;
  return unwrapped(definition ? new Quantity(definition.scale, definition.unit) : new Quantity(ONE, unit, "bare"));
}

function variable({ name, inUnitPlace }: NameNode, variable: Variable | undefined, { scope, call }: Frame): Value {
  const unit = inUnitPlace ? scope.units.contested(name) : undefined;
  if (unit) {
    const other = unit.sole
      ? [longName(unit.sole.row), ...unit.sole.row.names].find((spelling) => spelling !== name)
      : unit.text;
    throw new CcalError("ambiguous", `${quote(name)} is both a variable and a unit`, {
      hint: `write *${name} or (${name}) for the variable${other ? `, or ${other} for the unit` : ""}`,
    });
  }
  const argument = call?.args.get(name);
  if (argument !== undefined) return argument;
  if (!variable) throw new CcalError("unknown-name", "there is no previous result for 'ans'");
  if (variable.rates) scope.units.exchange.use(variable.rates);
  return variable.value;
}

/** Case is ignored only where a unit stands. Elsewhere a name in the wrong case is a variable that was never set. */
function isMisplaced({ name, stands }: NameNode, units: Registry): boolean {
  if (stands === "unit" || stands === "factor" || (stands !== "alone" && !/^[a-z]$/.test(name))) return false;
  const [best] = units.listed(name) ? [] : units.readings(name);
  const { row, rule } = best?.unit.sole ?? {};
  return !!best && !isExactSpelling(best) && !rule?.file && row?.name !== name && !(row?.constant && name.length > 1);
}

/** The unit that a name is read as, under the choices in force. */
export function unitOfName(node: NameNode, frame: Frame): Compound {
  const { name } = node;
  const { choices, units, trace } = frame;
  if (isMisplaced(node, units)) throw unknownName(name, frame);
  const spelling = units.spelling(name);
  const chosen = choices === NO_CHOICES ? undefined : (choices.get(subjectOf(node, spelling)) as Compound | undefined);
  const unit = chosen ?? units.find(name);
  if (!unit) throw node.stands === "unit" || spelling?.refused ? units.unknown(name) : unknownName(name, frame);
  const isUsual = !chosen || chosen === units.readings(name)[0]?.unit;
  const doubt = spelling && isUsual ? doubtOfName(node, unit, spelling, units) : undefined;
  if (doubt) trace.addDoubt(doubt);
  if (unit.sole?.row.isWithdrawn)
    trace.warn(`${unit.text} has been withdrawn, so any rate for it is an old or a fixed one`, node);
  const note = unit.sole?.row.note;
  if (note) trace.note(note);
  return unit;
}

function unknownName(name: string, { scope, units }: Frame): CcalError {
  const others = [...CONSTANTS, ...allFunctions()].map((entry) => entry.name);
  const hint = didYouMean(name, [...scope.latestVariables(), ...others]) ?? units.suggestion(name);
  return new CcalError("unknown-name", `unknown name ${quote(name)}`, { hint });
}
