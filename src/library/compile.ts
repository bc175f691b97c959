import { joinedRemarks } from "../answers/outcome";
import type { Scope } from "../evaluate/scope";
import type { Statements } from "../evaluate/session";
import { ONE } from "../numbers/real/exact/rational";
import { refillBudget } from "../numbers/work";
import { asCcalError, attempt, CcalError } from "../support/errors";
import { StatementReader } from "../syntax/statements";
import type { Statement } from "../syntax/tree";
import { isList } from "../values/value";
import { open } from "./calculator";
import { optionsIn, textOf } from "./options";
import { nothingToCalculate, quickResultOf } from "./result";
import type { Options, Result, Variables } from "./types";
import { checkVariableNames, namesIn, setVariable } from "./variables";

/** Parses each statement when it is first reached, as those before it bear on how it is read. */
class Recording implements Statements {
  position = 0;
  private readonly parsed: { statement: Statement | undefined }[] = [];
  private fault: unknown = undefined;

  constructor(private readonly reader: StatementReader) {}

  next(): Statement | undefined {
    const { statement } = this.parsed[this.position] ?? this.read();
    this.position++;
    return statement;
  }

  private read() {
    try {
      if (this.fault) throw this.fault;
      const entry = { statement: this.reader.next() };
      this.parsed.push(entry);
      return entry;
    } catch (error) {
      this.fault = error;
      throw error;
    }
  }
}

/** Throws for a text that no variables could make sound. */
function checkSyntax(text: string, base: Scope, decimalComma: boolean): void {
  const faultWith = (names: readonly string[]) => {
    const scope = base.fork();
    for (const name of names) scope.set(name, ONE);
    refillBudget();
    return attempt(() => {
      const reader = new StatementReader(text, scope, decimalComma);
      let statement = reader.next();
      if (!statement) throw nothingToCalculate(text);
      for (; statement; statement = reader.next())
        if (statement.kind === "definition") scope.define(statement);
        else if (statement.kind === "assignment") scope.set(statement.name, ONE);
    });
  };
  const fault = faultWith([]);
  if (!(fault instanceof CcalError) || fault.code !== "syntax") return;
  const words = [...new Set(text.match(/[\p{L}_][\p{L}\d_]*(?![\p{L}\d_(])/gu))];
  // A list or a date among the variables changes the grammar more.
  const guesses = [words, words.filter((word) => !base.isUnit(word))];
  if (guesses.every(faultWith) && !/\w\[|\d:\d|\d-\d\d-\d/.test(text)) throw asCcalError(fault, text);
}

/** What the parser asks of a variable. */
function shapeOf(name: string, given: unknown, scope: Scope): string {
  if (typeof given === "number" || typeof given === "bigint") return "";
  return (isList(scope.get(name)?.value) ? "list " : "") + (scope.holds(name) ?? "");
}

const isSame = (a: readonly string[], b: readonly string[]) =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** Parses the text once, and again only if a call has other names or other kinds of value than the one before. */
export function compile(text: string, options?: Options): (variables?: Variables) => Result {
  const { session, remarks: lasting } = open(optionsIn(options));
  const { scope, settings } = session;
  const { units } = scope;
  scope.surroundings = { ...settings, isFormula: true };
  const base = scope.fork();
  checkSyntax(textOf(text, "the expression"), base, !!settings.decimalComma);
  const leavesNames = /=|ans/.test(text);
  let names: string[] | undefined;
  let shapes: string[] = [];
  let recording: Recording | undefined;

  return (variables = {}) => {
    const given = namesIn(variables);
    const hasSameNames = !!names && isSame(given, names);
    if (!hasSameNames) {
      checkVariableNames(given, base);
      [names, shapes, recording] = [given, [], undefined];
    }
    if (leavesNames || !hasSameNames) scope.restore(base);
    let earlier = lasting;
    for (let at = 0; at < given.length; at++) {
      const name = given[at] as string;
      const value = variables[name];
      earlier = joinedRemarks(earlier, setVariable(name, value, scope, settings));
      const shape = shapeOf(name, value, scope);
      if (shape !== shapes[at]) recording = undefined;
      shapes[at] = shape;
    }
    recording ??= new Recording(new StatementReader(text, scope, !!settings.decimalComma));
    recording.position = 0;
    const { answer, variable, remarks } = session.run(text, 1, recording);
    if (!answer || !variable) throw nothingToCalculate(text);
    return quickResultOf({ answer, variable, remarks: joinedRemarks(remarks, earlier), units, settings });
  };
}
