import { type Amount, realOnly } from "../numbers/amount";
import { divide, negate, type Real } from "../numbers/real";
import { ONE } from "../numbers/real/exact/rational";
import { apery, catalan, digamma } from "../numbers/real/special";
import { wienRoot } from "../numbers/real/wien";
import { asCcalError, CcalError } from "../support/errors";
import { markAsUnits } from "../syntax/doubts/trees";
import { StatementReader } from "../syntax/statements";
import { isDigit } from "../syntax/tokens/characters";
import { readShort } from "../syntax/tokens/numerals";
import type { Role } from "../syntax/tokens/tokenizer";
import type { Expression } from "../syntax/tree";
import type { CellReader, Registry } from "../units/registry";
import { asQuantity, plainNumber } from "../values/value";
import { readUnit } from "./conversions/target-unit";
import { newFrame } from "./evaluator";
import { type Frame, realAt } from "./frame";
import { Scope } from "./scope";

export function parseExpression(text: string, scope: Scope, decimalComma = false, role?: Role): Expression {
  // A table's cell is mostly one short number, which is a whole tree.
  const number = isDigit(text.charCodeAt(0)) ? readShort(text, 0, decimalComma ? "decimal" : "groups") : undefined;
  return number?.end === text.length ? number : new StatementReader(text, scope, decimalComma, role).only();
}

/** As `parseExpression`, but a rule may list a name that is no single word, such as `km/h` or `fl. oz`. */
export function parseUnit(text: string, scope: Scope): Expression {
  const name = text.trimStart();
  if (!/^[a-z_]+$/i.test(name) && !scope.units.listed(name))
    return markAsUnits(parseExpression(text, scope, false, "unit"));
  return { kind: "name", name, inUnitPlace: true, stands: "unit", start: text.length - name.length, end: text.length };
}

/** A place in a rule's text means nothing in the expression that happened to need the rule. */
function withoutPlace<T>(job: () => T): T {
  try {
    return job();
  } catch (error) {
    const { code, message, hint } = asCcalError(error);
    throw new CcalError(code, message, { hint });
  }
}

function reading<T>(parse: (text: string, scope: Scope) => Expression, read: (tree: Expression, frame: Frame) => T) {
  return (text: string, units: Registry): T => {
    const scope = new Scope(units);
    return withoutPlace(() => read(parse(text, scope), newFrame(scope)));
  };
}

const numberCell = reading(parseExpression, (tree, frame) => realAt(tree, "a cell", frame));
/** Numbers that no expression gives. No phrase is a valid expression, so none takes a name from anyone. */
const DESCRIBED = new Map<string, () => Real>([
  ["1/x where x = 5(1 - e^-x)", () => divide(ONE, wienRoot(5n))],
  ["x where x = 3(1 - e^-x)", () => wienRoot(3n)],
  ["sum of 1/k^3 for k = 1, 2, 3, ...", () => apery()],
  ["limit of 1 + 1/2 + ... + 1/n - ln(n)", () => negate(digamma(ONE))],
  ["1 - 1/3^2 + 1/5^2 - ...", () => catalan()],
]);

function formula(text: string, units: Registry): (n: Amount) => Amount {
  const scope = new Scope(units);
  scope.set("n", ONE);
  const tree = withoutPlace(() => parseExpression(text, scope));
  return (n) =>
    withoutPlace(() =>
      plainNumber(
        newFrame(scope)
          .inside({ args: new Map([["n", n]]), depth: 1 })
          .value(tree),
        "a formula",
        units,
      ),
    );
}

/** Lets rules use the one parser and evaluator for their cells. */
export const cellReader: CellReader = {
  number: (text, units) => DESCRIBED.get(text)?.() ?? numberCell(text, units),
  formula,
  quantity: reading(parseUnit, (tree, frame) => {
    const { value, unit } = asQuantity(frame.value(tree));
    return { value: realOnly(value, "a definition"), unit };
  }),
  unit: reading(parseUnit, readUnit),
};
