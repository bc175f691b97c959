import { findConstant } from "../functions/constants";
import { placed } from "../support/errors";
import { type Expression, nodesOf } from "../syntax/tree";
import { newFrame } from "./evaluator";
import type { Scope } from "./scope";

/** Throws for the first name that means nothing, even in a branch that a first try would not take. */
export function checkNames(tree: Expression, scope: Scope): void {
  for (const node of nodesOf(tree)) {
    if (node.kind !== "name" || scope.isVariable(node.name) || findConstant(node.name) || scope.isUnit(node.name))
      continue;
    try {
      newFrame(scope).value(node);
    } catch (error) {
      throw placed(error, node);
    }
  }
}
