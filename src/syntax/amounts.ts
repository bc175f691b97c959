import { syntaxError } from "../support/errors";
import type { Cursor } from "./cursor";
import { type NumberToken, startsOperand, type Token } from "./token";
import { type BesideNode, type Expression, isBareNumber, type Link, link, type MixedNode, type NameNode } from "./tree";

/** mixed = amount unit (amount unit)* amount unit?, where amount = number ("/" number)? */
export function readMixed(
  cursor: Cursor,
  firstAmount: Expression,
  firstUnit: NameNode,
  name: (token: Token) => NameNode,
): MixedNode {
  if (/^'\d{3}/.test(cursor.tokenizer.text.slice(firstUnit.start, firstUnit.start + 4))) {
    throw syntaxError("an apostrophe marks feet, and groups no digits", firstUnit, "group digits with _, as in 1_000");
  }
  const parts: MixedNode["parts"][number][] = [{ amount: firstAmount, unit: firstUnit }];
  do {
    const amount = readAmount(cursor);
    parts.push({ amount, unit: cursor.token.kind === "name" ? name(cursor.token) : undefined });
  } while (cursor.token.kind === "number" && cursor.previous.kind === "name");
  if (startsOperand(cursor.token) || cursor.token.kind === "^") {
    throw syntaxError(`unexpected ${cursor.written(cursor.token)} after mixed units`, cursor.token, "use brackets");
  }
  return { kind: "mixed", parts, start: firstAmount.start, end: cursor.previous.end };
}

function readAmount(cursor: Cursor): Expression {
  const top = cursor.advance() as NumberToken;
  const slash = cursor.token;
  if (slash.kind !== "/" || slash.start > top.end || cursor.rawAfter(slash).kind !== "number") return top;
  cursor.advance();
  const bottom = cursor.advance() as NumberToken;
  return {
    kind: "product",
    first: { ...link("*", top), next: link("/", bottom) },
    start: top.start,
    end: bottom.end,
  };
}

export function leadsWithNumber(node: Expression): node is BesideNode | MixedNode {
  return node.kind === "mixed" || (node.kind === "beside" && isBareNumber(node.items[0] as Expression));
}

/** Makes `3/8 in` the fraction 3/8 beside `in`. The links from `head` to `tail` are the numbers before the slash. */
export function withNumerator(head: Link, tail: Link, node: BesideNode | MixedNode): Expression {
  const { start } = head.operand;
  const over = (bottom: Expression): Expression => {
    tail.next = link("/", bottom);
    return { kind: "product", first: { ...head }, start, end: bottom.end };
  };
  if (node.kind === "beside") return { ...node, start, items: node.items.map((item, at) => (at ? item : over(item))) };
  return { ...node, start, parts: node.parts.map((part, at) => (at ? part : { ...part, amount: over(part.amount) })) };
}
