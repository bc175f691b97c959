import type { Outcome } from "../answers/outcome";
import { kept, spend } from "../numbers/work";
import { placed } from "../support/errors";
import type { BesideNode, ChainNode, Expression } from "../syntax/tree";
import { childrenOf } from "../syntax/tree";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import type { Compound } from "../units/unit";
import { valueOfTime } from "../values/dates/times";
import { List } from "../values/lists/list";
import { elementAt } from "../values/lists/ranges";
import { inFirstUnit } from "../values/lists/shared-unit";
import { negateValue, operate } from "../values/operators";
import { Priced, withoutSign } from "../values/priced";
import type { Surroundings, Value } from "../values/value";
import { each } from "../values/value";
import { finished, hasPrice, keepingSigns, withOneCurrency } from "../values/with-prices";
import { valueOfCall } from "./calls";
import { convert } from "./conversions/convert";
import { valueOfPhrase } from "./conversions/spans";
import { checkNeighbours } from "./conversions/target-unit";
import type { LaidOut } from "./conversions/to-unit";
import { type Choices, NO_CHOICES } from "./doubts/doubt";
import { warnOfLoneTerm } from "./doubts/lone-units";
import { type Work, weigh } from "./doubts/warnings";
import { type Call, type Frame, readingOf } from "./frame";
import { addUpMixed } from "./mixed-units";
import { valueOfName } from "./names";
import { valueOfBinary, valueOfUnary } from "./operators";
import type { Scope } from "./scope";
import { Trace } from "./trace";

const STEPS_PER_NODE = 0.15;
const STEPS_PER_NAME = 0.5;

/** Turns a tree into a value. */
class Evaluator implements Frame {
  readonly units: Registry;
  readonly surroundings: Surroundings;

  constructor(
    readonly scope: Scope,
    readonly trace: Trace,
    readonly choices: Choices,
    readonly maySearch: boolean,
    readonly call: Call | undefined,
  ) {
    this.units = scope.units;
    this.surroundings = scope.surroundings;
  }

  now(): number {
    return this.scope.now();
  }

  note(text: string): void {
    this.trace.note(text);
  }

  warn(message: string): void {
    this.trace.warn(message);
  }

  inside(call: Call): Frame {
    return new Evaluator(this.scope, new Trace(), this.choices, this.maySearch, call);
  }

  trying(choices: Choices, maySearch: boolean): Frame {
    return new Evaluator(this.scope, new Trace(), choices, maySearch, this.call);
  }

  value(node: Expression): Value {
    if (node.kind === "number") return node.price ? new Priced(node.value, node.price) : node.value;
    try {
      spend(STEPS_PER_NODE);
      switch (node.kind) {
        case "sum":
        case "product":
          return this.chain(node);
        case "group":
          return this.value(node.operand);
        case "doubt":
          return this.value(readingOf(node, this));
        case "name":
          spend(STEPS_PER_NAME);
          return valueOfName(node, this);
        case "beside":
          return this.at(node, this.beside(node));
        case "mixed":
          return addUpMixed(node, this);
        case "negate":
          return negateValue(this.value(node.operand));
        case "factorial":
        case "doubleFactorial":
        case "percent":
        case "not":
        case "complement":
          return valueOfUnary(node, this);
        case "power":
          return this.at(node, operate("^", this.value(node.base), this.value(node.exponent), this));
        case "comparison":
          for (const side of childrenOf(node)) warnOfLoneTerm(side, this);
          return this.at(node, valueOfBinary(node, this));
        case "binary":
          return this.at(node, valueOfBinary(node, this));
        case "time":
          // A function may be older than a variable named `today` that it reads.
          return this.scope.get(node.text)?.value ?? this.at(node, valueOfTime(node, this));
        case "calendar":
          return this.at(node, valueOfPhrase(node, this));
        case "list": {
          const list = withOneCurrency(new List(node.items.map((item) => kept(this.value(item)))), this);
          return keepingSigns(list, (plain) => inFirstUnit(plain as List, this.units));
        }
        case "index":
          return elementAt(
            this.value(node.operand),
            node.places.map((place) => this.value(place)),
            this.units,
          );
        case "call":
          return this.at(node, valueOfCall(node, this));
        case "conversion":
          return convert(node, this).value;
      }
    } catch (error) {
      throw placed(error, node);
    }
  }

  private at(node: Expression, result: Value): Value {
    this.trace.place(node);
    return result;
  }

  private operand(node: Expression, isTerm: boolean): Value {
    const value = this.value(node);
    const mayBeLone = node.kind === "name" ? !this.scope.get(node.name) : value instanceof Quantity;
    if (isTerm && mayBeLone) warnOfLoneTerm(node, this);
    return value;
  }

  private chain({ kind, first }: ChainNode): Value {
    let result = this.operand(first.operand, kind === "sum");
    for (let link = first.next; link; link = link.next) {
      const operand = this.operand(link.operand, kind === "sum");
      try {
        spend(STEPS_PER_NODE);
        result = operate(link.operator, result, operand, this);
        this.trace.place(link.operand);
      } catch (error) {
        throw placed(error, link.operand);
      }
    }
    return result;
  }

  private beside({ items }: BesideNode): Value {
    let result: Value | undefined;
    let previous: Compound | undefined;
    for (const item of items) {
      const value = this.value(item);
      const unit = value instanceof Quantity && value.form === "bare" && item.kind !== "group" ? value.unit : undefined;
      if (unit && previous) {
        checkNeighbours(previous, unit, item, `to convert, write: ${previous.text} to ${unit.text}`);
      }
      result = result === undefined ? value : operate("*", result, value, this);
      previous = unit;
    }
    return result as Value;
  }
}

/** The frame for one statement. */
export const newFrame = (scope: Scope): Frame => new Evaluator(scope, new Trace(), NO_CHOICES, true, undefined);

const unbracketed = (tree: Expression): Expression => (tree.kind === "group" ? unbracketed(tree.operand) : tree);

class Statement implements Work<LaidOut> {
  constructor(private readonly tree: Expression) {}

  get trees(): Expression[] {
    return [this.tree];
  }

  /** Only a conversion that ends the statement says how its result is written. */
  run(frame: Frame): LaidOut {
    const last = unbracketed(this.tree);
    const result =
      last.kind === "conversion" ? convert(last, frame) : { value: frame.value(this.tree), layout: undefined };
    if (!hasPrice(result.value)) return result;
    const value = finished(result.value, frame);
    frame.trace.place(this.tree);
    return { ...result, value };
  }

  valueIn({ value }: LaidOut): Value {
    return hasPrice(value) ? each(value, withoutSign) : value;
  }
}

export function outcomeOf(tree: Expression, scope: Scope): Outcome {
  const { result, trace } = weigh(new Statement(tree), newFrame(scope));
  return {
    value: result.value,
    layout: result.layout,
    rounding: result.rounding,
    notes: trace.notes,
    warnings: trace.warnings,
    conversions: trace.conversions,
    rivalsTaken: trace.choices,
  };
}
