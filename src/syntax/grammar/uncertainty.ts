import { multiply, type Real } from "../../numbers/real";
import { decimal } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import type { Cursor } from "../cursor";
import { isUnitOnly, usualReading } from "../doubts/trees";
import { matchAt } from "../tokens/characters";
import { readNumber } from "../tokens/numerals";
import { isProduct, type NumberToken, numeral } from "../tokens/token";
import { binary, type Expression, isBareNumber } from "../tree";
import { productOf, type Step } from "./product-builder";
import { hasAmount, joinFraction, type Operands, restOfUnit } from "./unit-tails";

const UNIT_BEFORE_SIGN = /(?:(?:[/*]| ?per )[^\s+\u00b1/*]{1,40} ?){1,10}(?:\+\/-|\u00b1)/iy;
const CONCISE = /\((\d{1,3})\)([eE][-+]?\d+)/y;

/** One side of `+/-`, with all of its unit. */
interface Side {
  readonly head: Expression;
  readonly rest: readonly Step[];
}

const whole = ({ head, rest }: Side) => productOf(head, rest);

/** The number of `0.1 m/s`, and a function that puts another in its place. */
function withoutUnit(
  { head, rest }: Side,
  { lexicon }: Cursor,
): [Expression, (amount: Expression) => Expression] | undefined {
  const node = usualReading(head);
  if (node.kind !== "beside") return undefined;
  const [number, ...units] = node.items as [Expression];
  const isAmount = isBareNumber(number) || number.kind === "percent" || number.kind === "list";
  if (!isAmount || !units.every((unit) => isUnitOnly(unit, (name) => lexicon.isUnit(name)))) return undefined;
  return [
    number,
    (amount) =>
      productOf(
        { kind: "beside", items: [amount, ...units], start: amount.start, end: Math.max(amount.end, node.end) },
        rest,
      ),
  ];
}

const isPlain = (node: Expression): boolean =>
  isBareNumber(usualReading(node)) || (node.kind === "list" && node.items.every(isPlain));

/** A unit that is written on one side only belongs to both. */
function joined(left: Side, right: Side, cursor: Cursor): Expression {
  const [value, error] = [whole(left), whole(right)];
  const [errorAlone, inItsUnit] = (isPlain(value) && withoutUnit(right, cursor)) || [];
  if (errorAlone && inItsUnit) return inItsUnit(binary("+/-", value, errorAlone));
  const [valueAlone, inTheUnit] = (isPlain(error) && withoutUnit(left, cursor)) || [];
  return valueAlone && inTheUnit ? inTheUnit(binary("+/-", valueAlone, error)) : binary("+/-", value, error);
}

/** Whether `+/-` follows, perhaps after more of a unit. */
const isBeforeUncertainty = (operand: Expression, { token, tokenizer }: Cursor): boolean =>
  token.kind === "+/-" ||
  (operand.kind === "beside" && isProduct(token.kind) && !!matchAt(UNIT_BEFORE_SIGN, tokenizer.text, token.start));

/** factor = beside "choose" beside | amount ("+/-" amount)*, where each amount has all of its unit */
export function readFactor(first: Expression, cursor: Cursor, grammar: Operands): Expression {
  if (cursor.token.kind === "choose") {
    cursor.advance();
    return binary("choose", first, grammar.beside());
  }
  return isBeforeUncertainty(first, cursor) ? readUncertain(first, cursor, grammar) : first;
}

function readUncertain(first: Expression, cursor: Cursor, grammar: Operands): Expression {
  const sideOf = (head: Expression): Side => ({
    head,
    rest: head.kind === "beside" && hasAmount(head, cursor.lexicon) ? restOfUnit(cursor, grammar) : [],
  });
  let left = sideOf(first);
  let levels = 0;
  for (; cursor.token.kind === "+/-"; levels++) {
    cursor.descend();
    cursor.advance();
    joinFraction(cursor);
    left = { head: joined(left, sideOf(grammar.beside()), cursor), rest: [] };
  }
  cursor.ascend(levels);
  return whole(left);
}

/** `1.602(3)e-19`, with the number just passed. */
export function readConcise(number: NumberToken, cursor: Cursor): Expression {
  const [written = "", digits, exponent] =
    (number.places > 0 && matchAt(CONCISE, cursor.tokenizer.text, number.end)) || [];
  if (!written) return number;
  const [{ start }, end] = [number, number.end + written.length];
  const scaled = (x: Real) => {
    try {
      return numeral(start, end, multiply(x, readNumber(`1${exponent}`, 0, "groups", false).value));
    } catch (error) {
      if (error instanceof CcalError) error.span = { start, end };
      throw error;
    }
  };
  cursor.passAs("close", number.end, end);
  return binary("+/-", scaled(number.value), scaled(decimal(BigInt(digits as string), -number.places)));
}
