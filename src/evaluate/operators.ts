import { divide } from "../numbers/amount";
import { combinations, doubleFactorial } from "../numbers/real/exact/counting";
import { HUNDRED } from "../numbers/real/exact/rational";
import type { BinaryNode, ComparisonNode, UnaryNode } from "../syntax/tree";
import { complement, onBits, truthOf } from "../values/bits";
import { compareValues } from "../values/comparison";
import { across } from "../values/lists/list";
import { wholeRange } from "../values/lists/ranges";
import { factorial } from "../values/operators";
import { Percent } from "../values/percent";
import { atRate } from "../values/rates";
import { withUncertainty } from "../values/uncertainty";
import { each, isList, plainNumber, type Value, wholeNumber } from "../values/value";
import { withPrices } from "../values/with-prices";
import type { Frame } from "./frame";

type Operator = Exclude<(BinaryNode | ComparisonNode)["operator"], "..">;

function onSingles(operator: Operator, a: Value, b: Value, frame: Frame): Value {
  const { units } = frame;
  switch (operator) {
    case "+/-":
      return withPrices([a, b], frame, ([x, y]) => withUncertainty(x as Value, y as Value, frame));
    case "at":
    case "at each":
    case "for":
      return atRate(operator, a, b, frame);
    case "choose":
      return combinations(wholeNumber(a, operator, units, 0n), wholeNumber(b, operator, units, 0n));
    case "and":
    case "or":
      return truthOf(a, operator) === (operator === "or") ? a : truthOf(b, operator);
    case "xor":
      return typeof a === "boolean" ? a !== truthOf(b, operator) : onBits(operator, a, b, units);
    case "|":
    case "&":
    case "<<":
    case ">>":
      return onBits(operator, a, b, units);
    default:
      return compareValues(operator, a, b, frame);
  }
}

/** An operator that makes no chain. `and` and `or` work out their right side only if they need it. */
export function valueOfBinary({ operator, left, right }: BinaryNode | ComparisonNode, frame: Frame): Value {
  const a = frame.value(left);
  if ((operator === "and" && a === false) || (operator === "or" && a === true)) return a;
  const b = frame.value(right);
  if (operator === "..") return wholeRange(a, b, frame.units);
  if (!isList(a) && !isList(b)) return onSingles(operator, a, b, frame);
  return across([a, b], ([x, y]) => onSingles(operator, x as Value, y as Value, frame));
}

export function valueOfUnary({ kind, operand }: UnaryNode, frame: Frame): Value {
  const { units } = frame;
  return each(frame.value(operand), (value) => {
    if (kind === "percent") return new Percent(divide(plainNumber(value, "a percentage", units), HUNDRED));
    if (kind === "factorial") return factorial(value, units);
    if (kind === "doubleFactorial") return doubleFactorial(wholeNumber(value, "a factorial", units, 0n));
    return kind === "not" ? !truthOf(value, kind) : complement(value, units);
  });
}
