import type { Answer, Settings } from "../answers/answer";
import { explain } from "../answers/explanation";
import type { Result } from "../answers/for-people";
import { forPeople } from "../answers/for-people";
import { joinedRemarks, NO_REMARKS, type Outcome, type Remarks, settled, withRates } from "../answers/outcome";
import { present } from "../answers/present";
import { secondForm } from "../answers/second-form";
import { integer } from "../numbers/real/exact/rational";
import { checkRounding } from "../numbers/real/writing/format";
import { refillBudget } from "../numbers/work";
import type { Span } from "../support/errors";
import { asCcalError, attempt, CcalError, placed } from "../support/errors";
import { refuseWarnings } from "../support/warning";
import { listed } from "../support/wording";
import type { LabelState } from "../syntax/statements";
import { StatementReader } from "../syntax/statements";
import type { Expression } from "../syntax/tree";
import { type Assignment, type Definition, nodesOf } from "../syntax/tree";
import { checkDollar } from "../units/names/currencies";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { operate } from "../values/operators";
import { Percent } from "../values/percent";
import { withoutSign } from "../values/priced";
import { each, isList, Special, type Value } from "../values/value";
import { hasPrice, keepingSigns } from "../values/with-prices";
import { newFrame, outcomeOf } from "./evaluator";
import { parseExpression } from "./rule-cells";
import { Scope, type Variable } from "./scope";

/** A preview runs at every key, so it gives up on heavy work long before the real thing would. */
export const PREVIEW_SHARE = 0.1;

const SHEET_DIGITS = 6;

/** All that comes of one text. */
export interface Reply {
  readonly remarks: Remarks;
  /** Undefined where the text has no value: it is blank, a comment, or ends in a function's definition. */
  readonly answer: Answer | undefined;
  /** Whether the text ends in an assignment, which a stream does not print. */
  readonly isAssignment: boolean;
  /** What the form for people is made from. */
  readonly result?: Result;
  /** Where it is kept: under `ans`, or the name that it was assigned to. */
  readonly name?: string;
  readonly variable?: Variable;
  /** The value before it was made fit to print. */
  readonly unsettled?: Value;
  readonly label?: string | undefined;
  /** In a sheet: the stretches of the line that were passed over, its label aside. */
  readonly ignored?: readonly Span[];
}

export type Statements = Pick<StatementReader, "next"> & { readonly label?: string | undefined };

/** Text in, answer out, with variables kept from one text to the next. Every front end goes through here. */
export class Session {
  /** Where the last statement of the last text that was worked out ends. */
  reached = 0;

  constructor(
    readonly scope: Scope,
    readonly settings: Settings,
  ) {
    checkRounding(settings);
    checkDollar(settings.dollar);
    scope.surroundings = settings;
  }

  /** The reply that `run` would give, with no variable changed. */
  preview(text: string): Reply {
    return new Session(this.scope.fork(), this.settings).run(text, PREVIEW_SHARE);
  }

  /** A clearer form of a clumsy answer, for people to see beside it. */
  secondForm({ result }: Reply, isWanted = () => true): string | undefined {
    if (!result || !isWanted()) return undefined;
    refillBudget(PREVIEW_SHARE);
    const text = attempt(() => secondForm(result, this.scope.units, this.settings));
    return text instanceof CcalError ? undefined : text;
  }

  /** The answer as a sheet shows it: digits in groups, and few of a result with no end. */
  inSheet({ result, unsettled }: Pick<Reply, "result" | "unsettled">): string {
    if (!result || result.answer.points) return "";
    // A percentage shows as one, and with few digits unless more were asked for.
    const ratio = result.isLaidOut ? !/\d\.\d{12}/.test(result.answer.text) || result.value : unsettled;
    if (ratio instanceof Percent) {
      const value = operate("*", ratio.ratio, integer(100), newFrame(this.scope));
      return `${this.inSheet({ result: { ...result, value, isLaidOut: false } })}%`;
    }
    refillBudget();
    const settings = { ...this.settings, group: true };
    const audience = { units: this.scope.units, settings, isTypeset: true, digits: SHEET_DIGITS };
    const people = attempt(() => forPeople(result, audience));
    const { text, isExact } =
      people instanceof CcalError ? { text: result.answer.text, isExact: result.answer.exact } : people;
    return isExact ? text : `\u2248 ${text}`;
  }

  /** `statements` are those of the text, if it has been parsed before. */
  run(text: string, budgetShare = 1, statements?: Statements, label: LabelState = "allowed"): Reply {
    try {
      this.reached = 0;
      refillBudget(budgetShare);
      return this.runStatements(
        statements ?? new StatementReader(text, this.scope, !!this.settings.decimalComma, "expression", label),
      );
    } catch (error) {
      throw asCcalError(error, text);
    }
  }

  private runStatements(reader: Statements): Reply {
    const { scope, settings } = this;
    scope.forgetTime();
    const explanation: string[] | undefined = settings.explain ? [] : undefined;
    let remarks = NO_REMARKS;
    let last: Executed | undefined;
    for (let statement = reader.next(); statement; statement = reader.next()) {
      if (statement.kind === "definition") remarks = joinedRemarks(remarks, this.define(statement));
      last = statement.kind === "definition" ? undefined : this.execute(statement);
      this.reached = statement.end;
      explanation?.push(...explain(statement, last?.outcome, settings));
      remarks = joinedRemarks(remarks, last?.remarks);
    }
    if (!last) return { answer: undefined, isAssignment: false, remarks };
    try {
      const answer = present(last.shown, last.outcome, last.tree, settings);
      answer.explanation = explanation;
      const { isAssignment, shown, name, variable } = last;
      const { layout, rounding } = last.outcome;
      const result = { value: shown, answer, isLaidOut: !!rounding || (layout !== undefined && layout !== "base") };
      const { label } = reader;
      const reply = { answer, isAssignment, remarks, result, name, variable, label, unsettled: last.outcome.value };
      if (label) scope.setLabel(label, named(reply));
      return reply;
    } catch (error) {
      throw placed(error, last.tree);
    }
  }

  private define(definition: Definition): Remarks {
    const { name, parameters, body, start, end } = definition;
    const isParameter = (node: Expression) => node.kind === "name" && parameters.includes(node.name);
    // `sin(x) = 0.5` is an equation to most people.
    const isEquation = !!this.scope.arity(name) && parameters.length > 0 && !nodesOf(body).some(isParameter);
    const message = `this defines ${name} anew, with one result for any ${listed(parameters, "and")}; it solves no equation`;
    const warnings = isEquation ? [{ message, start, end }] : [];
    if (this.settings.strict) refuseWarnings(warnings);
    this.scope.define(definition);
    return { notes: [], warnings };
  }

  private execute(statement: Expression | Assignment): Executed {
    const { scope } = this;
    const isAssignment = statement.kind === "assignment";
    const tree = isAssignment ? statement.value : statement;
    const { units } = scope;
    const { uses } = units.exchange;
    const outcome = outcomeOf(tree, scope);
    try {
      const shown = settled(outcome.value, outcome.layout, units);
      const remarks = withRates(outcome, units, uses, tree, this.settings);
      if (this.settings.strict) refuseWarnings(remarks.warnings);
      const value = isAssignment ? assigned(outcome.value, shown) : shown;
      const name = isAssignment ? statement.name : "ans";
      const variable = scope.set(name, value, remarks.rates);
      return { tree, outcome, remarks, shown, isAssignment, name, variable };
    } catch (error) {
      throw placed(error, tree);
    }
  }
}

interface Executed {
  readonly tree: Expression;
  readonly outcome: Outcome;
  readonly remarks: Remarks;
  readonly shown: Value;
  readonly isAssignment: boolean;
  readonly name: string;
  readonly variable: Variable;
}

/** What a label names, which is what an assignment would have kept. */
export function named({ variable, unsettled }: Reply): Variable {
  const { value, rates } = variable as Variable;
  return { value: assigned(unsettled as Value, value), rates };
}

/** A variable keeps `8%` a percentage and `5 mg/kg` a dose, where `ans` is what was printed. */
function assigned(value: Value, shown: Value): Value {
  if (hasPrice(value)) return keepingSigns(value, (plain) => assigned(plain, each(shown, withoutSign)));
  if (value instanceof Quantity) return value.with(value.value);
  if (isList(value)) return each(value, (single) => (single instanceof Quantity ? single.with(single.value) : single));
  return value instanceof Special ? value : shown;
}

/** A result in the target that a field or an argument names, where a second statement is an error. */
export function toTarget(variable: Variable, target: string, units: Registry, settings: Settings): Reply {
  const scope = new Scope(units, settings);
  scope.set("ans", variable.value, variable.rates);
  const text = `ans to ${target}`;
  refillBudget();
  const fault = attempt(() => parseExpression(text, scope, settings.decimalComma));
  if (fault instanceof CcalError) throw asCcalError(fault, text);
  return new Session(scope, settings).run(text);
}
