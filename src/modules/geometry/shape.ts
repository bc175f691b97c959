import type { Answer, Settings } from "../../answers/answer";
import { explainConversion } from "../../answers/explanation";
import { joinedRemarks, NO_REMARKS, type Outcome, type Remarks, settled } from "../../answers/outcome";
import { present } from "../../answers/present";
import { outcomeOf } from "../../evaluate/evaluator";
import { parseExpression } from "../../evaluate/rule-cells";
import { Scope } from "../../evaluate/scope";
import { shapes } from "../../generated/shapes";
import { isWider, least, realOnly } from "../../numbers/amount";
import { Complex } from "../../numbers/complex";
import { sign } from "../../numbers/real";
import { integer } from "../../numbers/real/exact/rational";
import { attempt, CcalError, placed } from "../../support/errors";
import { refuseWarnings } from "../../support/warning";
import { numeral } from "../../syntax/tokens/token";
import type { Expression, NameNode } from "../../syntax/tree";
import { bracketed } from "../../syntax/written-back";
import { kindInWords } from "../../units/kinds";
import { inUnitOf, type Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import { simplify } from "../../units/simplify";
import { NO_UNIT } from "../../units/unit";
import { asQuantity, each, plainNumber, unwrapped, type Value, wholeNumber } from "../../values/value";

/** A file of rules/geometry/, as rules/geometry.schema.json describes it. */
export interface Shape {
  readonly shape: string;
  readonly aliases?: readonly string[];
  readonly sizes: readonly string[];
  readonly counts?: readonly string[];
  readonly angles?: readonly string[];
  readonly areas?: readonly string[];
  readonly requires?: readonly { readonly that: string; readonly otherwise: string }[];
  readonly measures: Readonly<Record<string, string>>;
}

export const allShapes = (): Shape[] => shapes();

export interface Measured {
  readonly name: string;
  readonly answer: Answer;
  readonly remarks: Remarks;
}

/** One shape with its sizes, checked and ready to measure. */
export class Figure {
  private readonly scope: Scope;
  private remarks = NO_REMARKS;
  /** Whether an area among the sizes lacks a unit. */
  private isPlain: boolean | undefined = undefined;
  private firstLength: Quantity | undefined = undefined;

  constructor(
    private readonly shape: Shape,
    sizes: readonly Expression[],
    private readonly units: Registry,
    private readonly settings: Settings,
  ) {
    this.scope = new Scope(units);
    sizes.forEach((tree, at) => {
      const name = shape.sizes[at] as string;
      try {
        const { value } = this.remarked(outcomeOf(tree, new Scope(units)));
        this.scope.set(
          name,
          each(value, (size) => unwrapped(this.checked(name, simplify(asQuantity(size), units)))),
          undefined,
        );
      } catch (error) {
        throw placed(error, tree);
      }
    });
    const broken = shape.requires?.find(({ that }) => !this.holds(that));
    if (broken) throw new CcalError("domain", broken.otherwise);
  }

  private holds(condition: string): boolean {
    let holds = true;
    each(this.evaluate(condition).outcome.value, (truth) => {
      holds &&= truth === true;
      return truth;
    });
    return holds;
  }

  private remarked(outcome: Outcome): Outcome {
    if (this.settings.strict) refuseWarnings(outcome.warnings);
    this.remarks = joinedRemarks(this.remarks, outcome);
    return outcome;
  }

  private checked(name: string, size: Quantity): Quantity {
    const { shape, units } = this;
    const subject = `the ${name.replaceAll("_", " ")} of a ${shape.shape}`;
    if (isWider(size.value) && size.value instanceof Complex) realOnly(size.value, subject);
    if (sign(least(size.value)) <= 0)
      throw new CcalError("domain", `${subject} must be positive, not zero or negative`);
    if (shape.counts?.includes(name)) {
      wholeNumber(size, `the number of ${name}`, units);
      return size;
    }
    if (shape.angles?.includes(name)) return asQuantity(plainNumber(size, subject, units, "an angle"));
    if (shape.areas?.includes(name)) {
      if (size.unit !== NO_UNIT && kindInWords(size.unit, units) !== "area")
        throw new CcalError("mismatch", `${subject} must be an area`);
      this.isPlain = size.unit === NO_UNIT;
      return size;
    }
    const kind = size.unit === NO_UNIT ? "length" : kindInWords(size.unit, units);
    if (kind !== "length") throw new CcalError("mismatch", `${subject} must be a length, not ${kind}`);
    if (this.isPlain !== undefined && this.isPlain !== (size.unit === NO_UNIT))
      throw new CcalError("mismatch", "give all the sizes a unit, or none");
    this.firstLength ??= size;
    const phrase = (first: string, second: string) =>
      `the sizes mix ${first} and ${second}: give all of them a unit, or none`;
    return this.firstLength.with(inUnitOf(this.firstLength, size, units, phrase));
  }

  private evaluate(formula: string) {
    try {
      const tree = parseExpression(formula, this.scope);
      return { tree, outcome: outcomeOf(tree, this.scope) };
    } catch (error) {
      // A place in the formula is no place in what the user typed.
      if (error instanceof CcalError) error.span = undefined;
      throw error;
    }
  }

  /** The value of a measure in the target. With `mayRaise`, `to cm` serves for cm^2 and cm^3 as well. */
  private converted(value: Value, target: Expression, mayRaise: boolean): Outcome | CcalError {
    const scope = new Scope(this.units);
    scope.set("ans", value, undefined);
    const { start, end } = target;
    const source: NameNode = { kind: "name", name: "ans", inUnitPlace: false, stands: "alone", start, end };
    const raised = (exponent: number): Expression =>
      exponent === 1
        ? target
        : { kind: "power", base: target, exponent: numeral(start, end, integer(exponent)), start, end };
    const outcomes = (mayRaise ? [1, 2, 3] : [1]).map((exponent) =>
      attempt(() =>
        outcomeOf({ kind: "conversion", source, target: [raised(exponent)], byIn: false, start, end }, scope),
      ),
    );
    return outcomes.find((outcome) => !(outcome instanceof CcalError)) ?? (outcomes[0] as CcalError);
  }

  /** The measure asked for, or else all. Of those, each that the target fits is in it, and one must be. */
  measures(asked: string | undefined, target: Expression | undefined): Measured[] {
    const { shape, settings, units } = this;
    const all = (asked ? [asked] : Object.keys(shape.measures)).map((name) => {
      const { tree, outcome } = this.evaluate(shape.measures[name] as string);
      return { name, tree, outcome, converted: target && this.converted(outcome.value, target, !asked) };
    });
    if (all.every(({ converted }) => converted instanceof CcalError)) throw all.at(-1)?.converted;
    return all.map(({ name, tree, outcome: plain, converted }) => {
      const outcome = !converted || converted instanceof CcalError ? plain : this.remarked(converted);
      const answer = present(settled(outcome.value, outcome.layout, units), outcome, tree, settings);
      if (settings.explain) {
        const steps = outcome.conversions.map(explainConversion);
        answer.explanation = [`${name} = ${bracketed(tree, settings.decimalComma)}`, ...steps];
      }
      return { name, answer, remarks: this.remarks };
    });
  }
}
