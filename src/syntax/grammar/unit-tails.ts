import { divide, isExactZero } from "../../numbers/real";
import type { Cursor } from "../cursor";
import { isUnitOnly, markAsUnits, usualReading } from "../doubts/trees";
import { isInOrAs } from "../tokens/keywords";
import type { NumberToken } from "../tokens/token";
import { isProduct, numeral, type Token } from "../tokens/token";
import { type ChainOperator, type Expression, isBareNumber } from "../tree";
import type { Lexicon } from "../words/lexicon";
import type { Step } from "./product-builder";
import { productOf } from "./product-builder";

export interface Operands {
  beside(): Expression;
}

export const operatorOf = ({ kind }: Token): ChainOperator => (kind === "per" ? "/" : (kind as ChainOperator));

/** A unit runs on through `per`, and through `/` and `*` that have no space around them. */
export function restOfUnit(cursor: Cursor, grammar: Operands): Step[] {
  const steps: Step[] = [];
  while (unitGoesOn(cursor)) {
    const operator = operatorOf(cursor.advance());
    const operand = grammar.beside();
    steps.push({ operator, operand: operand.kind === "group" ? markAsUnits(operand) : operand });
  }
  return steps;
}

/** Whether the node is a number, or an amount of a unit, so that more of a unit may follow it. */
export function hasAmount(node: Expression, lexicon: Lexicon): boolean {
  const usual = usualReading(node);
  if (usual.kind !== "beside") return usual.kind === "mixed" || isBareNumber(usual);
  return isUnitOnly(usual.items.at(-1) as Expression, (name) => lexicon.isUnit(name));
}

function unitGoesOn({ token, previous, tokenizer, lexicon }: Cursor): boolean {
  const next = isProduct(token.kind) && token.kind !== "by" ? tokenizer.scan(token.end) : undefined;
  if (!next) return false;
  const [hugsLeft, hugsRight] = [token.start === previous.end, token.end === next.start];
  const joins = token.kind === "/" ? hugsLeft || hugsRight : token.kind === "*" && !token.text && hugsLeft && hugsRight;
  if (!joins && token.kind !== "per") return false;
  // `L/100km`, `J/(g*K)`
  const passed = next.kind === "open" || (next.kind === "number" && token.kind !== "*" && previous.kind !== "number");
  const unit = lexicon.unitAt(passed ? tokenizer.scan(next.end) : next);
  // `2 m/5 m` is two divisors, where `250 mg/5 mL` is one.
  const kindOf = ({ text }: Token) => lexicon.traitsOf(text)?.kind;
  if (unit && next.kind === "number" && previous.kind === "name" && kindOf(previous) === kindOf(unit)) return false;
  return !!unit && !(passed && isInOrAs(unit.text) && lexicon.targetAt(tokenizer.scan(unit.end), true));
}

/** An amount with all of its unit, however it is spaced: `$30 / h`. */
export function readRate(cursor: Cursor, grammar: Operands): Expression {
  const { lexicon } = cursor;
  joinFraction(cursor);
  const first = grammar.beside();
  const steps = restOfUnit(cursor, grammar);
  while (cursor.is("/") && lexicon.unitAt(cursor.rawAfter(cursor.token))) {
    cursor.advance();
    steps.push({ operator: "/", operand: grammar.beside() });
  }
  // In `4 at $6.50 each` the last word counts nothing.
  const [amount, each, more] = first.kind === "beside" ? first.items : [];
  return productOf(amount && each?.kind === "name" && each.name === "each" && !more ? amount : first, steps);
}

/** Makes one number of a fraction at the cursor: `96 +/- 1/16 in`, `10 divided by 1/2`. */
export function joinFraction(cursor: Cursor): void {
  const top = cursor.token as NumberToken;
  const slash = cursor.rawAfter(top);
  if (top.kind !== "number" || top.places !== 0 || slash.kind !== "/" || slash.start > top.end) return;
  const bottom = cursor.rawAfter(slash) as NumberToken;
  if (bottom.kind === "number" && bottom.start === slash.end && !isExactZero(bottom.value))
    cursor.token = numeral(top.start, bottom.end, divide(top.value, bottom.value));
}
