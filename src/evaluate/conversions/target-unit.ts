import { findConstant } from "../../functions/constants";
import { realOnly } from "../../numbers/amount";
import { fractionValue, isOne, sign } from "../../numbers/real";
import { MINUS_ONE } from "../../numbers/real/exact/rational";
import { formatNumber } from "../../numbers/real/writing/format";
import { CcalError, placed, type Span, syntaxError } from "../../support/errors";
import { type BesideNode, type Expression, linksOf, type NameNode } from "../../syntax/tree";
import { asFactor } from "../../units/quantity";
import { type Compound, NO_UNIT, Unit } from "../../units/unit";
import { asQuantity } from "../../values/value";
import { type Frame, isVariable, readingOf, realAt } from "../frame";
import { unitOfName, valueOfName } from "../names";

const notAUnit = (span: Span) =>
  syntaxError("expected a unit", span, "write units alone here, such as km/h or L/100km");

/** Refuses `ft m`, which is far more often a conversion that lacks its `to` than an area. */
export function checkNeighbours(left: Compound, right: Compound, span: Span, hint: string): void {
  if (left.dimension.key === right.dimension.key && left.dimension.terms.length > 0) {
    throw syntaxError(`${left.text} and ${right.text} are two units of one kind, side by side`, span, hint);
  }
}

/** Reads an expression as a unit to convert to. It stays as written: constants and all, unsimplified. */
export function readUnit(node: Expression, frame: Frame): Compound {
  const unit = unitAt(node, false, frame);
  // Only `L/100km` and its like read back as they print.
  const misplaced = ({ of, exponent }: Compound["terms"][number]) =>
    /^\d/.test(of.name) && !of.rule && (exponent.n !== -exponent.d || unit.terms.every((term) => term.exponent.n < 0));
  if (node.kind !== "name" && unit.terms.some(misplaced)) throw notAUnit(node);
  return unit;
}

function unitAt(node: Expression, isFactor: boolean, frame: Frame): Compound {
  try {
    const unit = unitByKind(node, isFactor, frame);
    return isFactor ? asFactor(unit, true, frame.units) : unit;
  } catch (error) {
    throw placed(error, node);
  }
}

function unitByKind(node: Expression, isFactor: boolean, frame: Frame): Compound {
  switch (node.kind) {
    case "name":
      return named(node, frame);
    case "group":
      return unitAt(node.operand, isFactor, frame);
    case "doubt":
      return unitAt(readingOf(node, frame), isFactor, frame);
    case "beside":
      return beside(node, frame);
    case "power": {
      const exponent = fractionValue(realAt(node.exponent, "an exponent", frame));
      if (!exponent) throw notAUnit(node.exponent);
      return unitAt(node.base, true, frame).power(exponent);
    }
    case "product": {
      let unit = unitAt(node.first.operand, true, frame);
      for (const { operator, operand } of linksOf(node).slice(1)) {
        if (operator !== "*" && operator !== "/") throw notAUnit(node);
        const factor = unitAt(operand, true, frame);
        unit = unit.times(operator === "/" ? factor.power(MINUS_ONE) : factor);
      }
      return unit;
    }
    default:
      if (node.kind === "number" && isOne(node.value)) return NO_UNIT;
      throw notAUnit(node);
  }
}

/** A unit; or else a variable or a constant, to count in. */
function named(node: NameNode, frame: Frame): Compound {
  const { name } = node;
  const { units } = frame;
  const isValue = findConstant(name) || (isVariable(name, frame) && !units.contested(name));
  if (!isValue) return unitOfName(node, frame);
  const { value, unit } = asQuantity(valueOfName(node, frame));
  const size = realOnly(value, "a unit to convert to");
  if (sign(size) === 0) throw new CcalError("division-by-zero", `division by zero: ${name} is 0`);
  return Unit.madeUp(name, size, asFactor(unit, false, units)).alone;
}

function beside(node: BesideNode, frame: Frame): Compound {
  const [first, second, third] = node.items as [Expression, Expression, Expression?];
  if (first.kind === "number" && !isOne(first.value)) {
    const unit = unitAt(second, true, frame);
    const count = formatNumber(first.value);
    if (third || !unit.sole || !/^[1-9]\d*$/.test(count.text)) throw notAUnit(node);
    return Unit.madeUp(count.text + unit.text, first.value, unit).alone;
  }
  let product = NO_UNIT;
  let previous = NO_UNIT;
  for (const item of node.items) {
    const unit = unitAt(item, true, frame);
    checkNeighbours(previous, unit, item, `for mixed units, write: to ${previous.text}, ${unit.text}`);
    product = product.times(unit);
    previous = unit;
  }
  return product;
}
