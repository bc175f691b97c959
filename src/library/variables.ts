import type { Settings } from "../answers/answer";
import { joinedRemarks, NO_REMARKS, type Remarks } from "../answers/outcome";
import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import { withinLimit } from "../numbers/real";
import { coprime } from "../numbers/real/exact/rational";
import { fromDouble } from "../numbers/real/writing/double";
import { attempt, CcalError } from "../support/errors";
import { quote } from "../support/wording";
import { StatementReader } from "../syntax/statements";
import { nothingToCalculate, sourceOf } from "./result";
import type { Variables } from "./types";

export function namesIn(variables: Variables): string[] {
  if (typeof variables === "object" && variables && !Array.isArray(variables) && !(variables instanceof Map))
    return Object.keys(variables);
  throw new CcalError("usage", "variables must be an object, such as { rate: 12 }");
}

/** Only what an assignment could name. */
export function checkVariableNames(names: readonly string[], scope: Scope): void {
  for (const name of names) {
    const statement = attempt(() => new StatementReader(`${name} = 0`, scope, false).next());
    if (statement instanceof CcalError || statement?.kind !== "assignment" || statement.name !== name)
      throw new CcalError("usage", `${quote(name)} cannot be the name of a variable`, { hint: "choose another name" });
  }
}

/** Sets one variable, and returns the warnings that came with its value. */
export function setVariable(name: string, given: unknown, scope: Scope, settings: Settings): Remarks {
  if (typeof given === "number" && !Number.isFinite(given))
    throw new CcalError("domain", `the variable ${name} is ${given}`);
  if (typeof given === "number" || typeof given === "bigint") {
    scope.set(name, typeof given === "number" ? fromDouble(given) : withinLimit(coprime(given)));
    return NO_REMARKS;
  }
  const { variable, remarks } =
    (typeof given === "string" ? valueOfText(given, scope, settings) : sourceOf(given)) ?? {};
  if (!variable || !remarks)
    throw new CcalError(
      "usage",
      `the variable ${name} must be a number, a bigint, an expression in a string or a result`,
    );
  scope.set(name, variable.value, variable.rates);
  // Their places are in another text.
  return { notes: [], warnings: remarks.warnings.map(({ message }) => ({ message, start: 0, end: 0 })) };
}

/** Each string is read by itself, so that `{ m: "2 kg", d: "3 m" }` does not depend on its order. */
function valueOfText(text: string, scope: Scope, settings: Settings) {
  const own = new Scope(scope.units);
  // As an assignment, which keeps `8%` a percentage. Alone, a faulty text gives an error that points into it.
  const assigned = attempt(() => new Session(own, settings).run(`given_value = ${text}`));
  const { variable, remarks } = assigned instanceof CcalError ? new Session(own, settings).run(text) : assigned;
  if (!variable) throw nothingToCalculate(text);
  return { variable, remarks };
}

export function setVariables(variables: Variables, scope: Scope, settings: Settings): Remarks {
  const names = namesIn(variables);
  checkVariableNames(names, scope);
  return names.reduce(
    (all, name) => joinedRemarks(all, setVariable(name, variables[name], scope, settings)),
    NO_REMARKS,
  );
}
