import type { Cursor } from "../cursor";
import { childrenOf, type DoubtNode, type Expression, type Spellings } from "../tree";

// The makers of doubt nodes, and the tests on trees that the grammar's doubts need.

/** `operand` is the reading taken. Without a `rival` tree, the other cannot be tried, and the warning always comes. */
export function doubted(
  operand: Expression,
  rival: Expression | undefined,
  warns: boolean,
  { span, usual, rival: rivalSpelling }: Spellings,
  { tokenizer }: Cursor,
): DoubtNode {
  const written = tokenizer.written(span);
  const wording = { written, usual, rival: rivalSpelling };
  return { kind: "doubt", operand, rival, warns, wording, place: span, start: operand.start, end: operand.end };
}

export const usualReading = (node: Expression): Expression =>
  node.kind === "doubt" ? usualReading(node.operand) : node;

/** Whether the tree is names of units alone, as `J/(g*K)` is. */
export function isUnitOnly(node: Expression, isUnit: (name: string) => boolean): boolean {
  if (node.kind === "name") return isUnit(node.name);
  if (node.kind === "power") return isUnitOnly(node.base, isUnit);
  if (node.kind === "doubt") return isUnitOnly(node.operand, isUnit);
  const isJoined = node.kind === "group" || node.kind === "beside" || node.kind === "product";
  return isJoined && childrenOf(node).every((child) => isUnitOnly(child, isUnit));
}

/** Says of each name in the tree that it stands where a unit does. */
export function markAsUnits(tree: Expression): Expression {
  if (tree.kind === "name") tree.stands = "unit";
  else if (tree.kind === "power") markAsUnits(tree.base);
  else for (const child of childrenOf(tree)) markAsUnits(child);
  return tree;
}

/** Whether the node is such as `50k`. */
export const isMultiple = (node: Expression): boolean => node.kind === "doubt" && node.operand.kind === "number";
