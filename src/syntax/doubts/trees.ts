// Tests on trees that doubts need.
import type { Expression, NameNode, NumberNode } from "../tree";
import { childrenOf, isBareNumber, linksOf } from "../tree";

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

export function factorsOf(term: Expression): Expression[] {
  const node = usualReading(term);
  return node.kind === "product" ? linksOf(node).map(({ operand }) => usualReading(operand)) : [node];
}

export const unsigned = (node: Expression | undefined) => (node?.kind === "negate" ? node.operand : node);

/** The number that a term starts with, after any sign. */
export function leadingNumber(term: Expression | undefined): NumberNode | undefined {
  const node = unsigned(term && factorsOf(term)[0]);
  return node?.kind === "number" ? node : node?.kind === "beside" ? leadingNumber(node.items[0]) : undefined;
}

/** Of `7 lb`, the name. */
export function unitOf(node: Expression | undefined): NameNode | undefined {
  const [number, unit, more] = node?.kind === "beside" ? node.items : [];
  return number && isBareNumber(number) && unit?.kind === "name" && !more ? unit : undefined;
}
