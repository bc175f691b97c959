import { syntaxError } from "../../support/errors";
import type { Cursor } from "../cursor";
import { AT_OPERATOR } from "../doubts/at-operators";
import { doubtAt, doubted } from "../doubts/doubt";
import { isDigit, isLetter, matchAt } from "../tokens/characters";
import { isProduct, type Token } from "../tokens/token";
import type { RateWord } from "../tree";
import { binary, type Expression, link, type Spellings } from "../tree";
import { Division } from "./divisions";
import { Product, productOf } from "./product-builder";
import { readFactor } from "./uncertainty";
import { type Operands, operatorOf, readRate, restOfUnit } from "./unit-tails";

const POWER_OF_TEN = / ?10(?:\^|\*\*|[\u2070-\u207b\u00b2\u00b3\u00b9])/iy;

/** product = factor (("*" | "/" | "//" | "mod" | "per" | "off") factor)* */
export function readProduct(cursor: Cursor, grammar: Operands): Expression {
  const operand = readFactor(grammar.beside(), cursor, grammar);
  if (!isProduct(cursor.token.kind)) return operand;
  const product = new Product(operand);
  let doubt: Spellings | undefined;
  while (isProduct(cursor.token.kind)) {
    const operator = cursor.advance();
    if (operator.kind === "by") {
      const rate = readRate(cursor, grammar);
      addByWords(product, operator.text === "at" && cursor.previous.text === "each" ? "at each" : operator.text, rate);
      continue;
    }
    const right = readFactor(grammar.beside(), cursor, grammar);
    if (operator.kind === "*") {
      const left = product.last.operand;
      if (operator.text || left.kind === "percent" || right.kind === "percent")
        doubt ??= doubtAt(AT_OPERATOR, { left, operator, right }, cursor);
      product.add("*", right);
    } else if (operator.kind === "off")
      product.replace(product.first, discounted(afterDiscounts(right, cursor, grammar), product.node(), operator));
    else if (isPartOf(right, cursor)) product.add(operatorOf(operator), withWhole(right, cursor, grammar));
    else if (isPlainDivisor(right, cursor)) product.add(operatorOf(operator), right);
    else new Division(product, operator, cursor, grammar).read(right);
  }
  // Around the whole, as a doubt around a factor would hide from a divisor what that factor is.
  return doubted(product.node(), doubt, cursor);
}

/** `over`, `at`, `for` and `on`, each with the whole of an amount after it. */
function addByWords(product: Product, text: string, right: Expression): void {
  if (text === "over") product.add("/", right);
  else if (text === "on") {
    const share = product.last.operand;
    product.replace(product.last, {
      kind: "sum",
      first: { ...link("+", right), next: link("+", share) },
      start: share.start,
      end: right.end,
    });
  } else product.replace(product.first, binary(text as RateWord, product.followedBy([]), right));
}

/** The `half` of `3 miles / half an hour`. */
const isPartOf = ({ kind, start }: Expression, { token, tokenizer }: Cursor): boolean =>
  token.text === "of" && kind === "number" && isLetter(tokenizer.text.charCodeAt(start));

function withWhole(part: Expression, cursor: Cursor, grammar: Operands): Expression {
  cursor.advance();
  return productOf(part, [{ operator: "*", operand: grammar.beside() }, ...restOfUnit(cursor, grammar)]);
}

/** Whether the divisor surely has no more to it, as it has in `25/h`, `1.6x10^-19` and `kg*K`. Most are so. */
function isPlainDivisor({ kind, start }: Expression, { token, tokenizer: { text } }: Cursor): boolean {
  if (kind === "name") return token.kind !== "*";
  if (kind === "group") return isDigit(text.charCodeAt(start + 1));
  if (kind !== "number") return false;
  if (token.kind === "*") return !matchAt(POWER_OF_TEN, text, token.end);
  return token.kind !== "per" && !(token.kind === "/" && isLetter(text.charCodeAt(token.end)));
}

/** `10% off 20% off 100` goes from the right. */
function afterDiscounts(first: Expression, cursor: Cursor, grammar: Operands): Expression {
  if (first.kind !== "percent" || !cursor.is("off")) return first;
  cursor.descend();
  const off = cursor.advance();
  const price = afterDiscounts(grammar.beside(), cursor, grammar);
  cursor.ascend();
  return discounted(price, first, off);
}

function discounted(price: Expression, discount: Expression, off: Token): Expression {
  if (discount.kind !== "percent" && discount.kind !== "name" && discount.kind !== "group") {
    throw syntaxError("'off' needs a percentage before it", off, "write, for example: 20% off 80");
  }
  const first = { ...link("+", price), next: link("-", discount) };
  return { kind: "sum", first, start: discount.start, end: price.end };
}
