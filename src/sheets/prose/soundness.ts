import type { Session } from "../../evaluate/session";
import { refillBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { StatementReader } from "../../syntax/statements";
import type { Expression } from "../../syntax/tree";
import { nodesOf } from "../../syntax/tree";

/** Whether the text parses, with no name that means nothing. */
export function isSound(text: string, { scope, settings }: Session): boolean {
  const means = (node: Expression) =>
    node.kind === "call"
      ? !!scope.arity(node.name)
      : node.kind !== "name" ||
        scope.isVariable(node.name) ||
        scope.isConstant(node.name) ||
        scope.isUnit(node.name) ||
        /^(?:total|subtotal|prev)$/i.test(node.name);
  refillBudget();
  const statement = attempt(() => new StatementReader(text, scope, !!settings.decimalComma).next());
  if (!statement || statement instanceof CcalError) return false;
  return (
    statement.kind === "definition" ||
    nodesOf(statement.kind === "assignment" ? statement.value : statement).every(means)
  );
}
