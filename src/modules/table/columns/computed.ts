import { joinedRemarks, type Outcome, settled, withRates } from "../../../answers/outcome";
import { plainAnswer, present } from "../../../answers/present";
import { newFrame, outcomeOf } from "../../../evaluate/evaluator";
import { parseExpression } from "../../../evaluate/rule-cells";
import { Scope } from "../../../evaluate/scope";
import { checkNames } from "../../../evaluate/unknown-names";
import { refillBudget } from "../../../numbers/work";
import { asCcalError, attempt, CcalError } from "../../../support/errors";
import { refuseWarnings, type Warning } from "../../../support/warning";
import { didYouMean, listed, quote } from "../../../support/wording";
import type { Price } from "../../../syntax/tree";
import { childrenOf, type Expression } from "../../../syntax/tree";
import { applyConversion, conversionBetween } from "../../../units/conversion/conversion";
import { Quantity } from "../../../units/quantity";
import type { Registry } from "../../../units/registry";
import { type Compound, NO_UNIT } from "../../../units/unit";
import { Percent } from "../../../values/percent";
import { asMoney, Priced, withoutSign } from "../../../values/priced";
import { asQuantity, each, Special, type Value } from "../../../values/value";
import type { Entry, ModuleOptions } from "../../module";
import { BadCell } from "../faults";
import type { TableRow } from "../reading/records";
import { cellText } from "../writing/cell-text";
import type { Column, Surroundings } from "./column";
import type { Formula } from "./formula";
import type { Input } from "./formula-inputs";

/** If the formula itself fails in this many rows and holds in none, the fault is its own. */
const MOST_TRIED_ROWS = 20;
const OF_THE_FORMULA = ["syntax", "unknown-name", "ambiguous", "mismatch", "usage", "rule"];

interface Worked {
  readonly outcome: Outcome;
  readonly shown: Value;
  readonly warnings: readonly Warning[];
}

/** A column worked out from others. It is an input of the formulas after it. */
export class ComputedColumn implements Column, Input {
  readonly replaces = undefined;
  private readonly scope: Scope;
  private tree: Expression | undefined = undefined;
  /** The sign of the first row, where that has one and no code. */
  private price: Price | undefined = undefined;
  /** That of the first result, which the heading names. Undefined until there is one. */
  private unit: Compound | undefined = undefined;
  private readonly faults: CcalError[] = [];
  private last: { row: TableRow; value: Value } | undefined = undefined;
  example: Value = false;

  constructor(
    private readonly formula: Formula,
    private readonly inputs: readonly (readonly [name: string, input: Input])[],
    private readonly table: Surroundings,
    private readonly units: Registry,
    private readonly settings: ModuleOptions,
    /** The names of all columns, for a hint. */
    private readonly names: readonly string[],
  ) {
    this.scope = new Scope(units, settings);
  }

  get description(): string {
    return this.unit?.terms.length ? `is in ${this.unit.text}` : "has no unit";
  }

  valueIn(row: TableRow): Value | undefined {
    return this.last?.row === row ? this.last.value : undefined;
  }

  /** Once, when the variables hold what they will in each row, which bears on how the text is read. */
  private parse(): Expression {
    const { formula, scope, units } = this;
    const tree = parseExpression(formula.expression, scope, this.settings.decimalComma);
    checkNames(tree, scope);
    const percentage = this.inputs.find(([, input]) => input.example instanceof Percent)?.[0];
    if (percentage && /\/\s*100(?![\d.,])|(?<![\d.,])0[.,]01(?!\d)/.test(formula.expression))
      this.table.warn(`${quote(percentage)} is a percentage, which is in hundredths already; see if the 100 is meant`);
    const pending = [tree];
    for (const node of pending) {
      if (node.kind !== "conversion") pending.push(...childrenOf(node));
      else pending.push(node.source);
      // In `2 * t`, a column was surely meant, and not the tonne.
      const isLoneUnit =
        node.kind === "name" && node.stands === "alone" && !scope.isVariable(node.name) && !scope.isConstant(node.name);
      if (isLoneUnit && !units.readings(node.name)[0]?.unit.sole?.row.constant)
        this.table.warn(
          `the table has no column ${quote(node.name)}, so it is read as a unit; if that is meant, write 1 ${node.name}`,
        );
    }
    return tree;
  }

  private work(warnings: readonly Warning[]): Worked {
    const { units, scope } = this;
    this.tree ??= this.inFormula(() => this.parse());
    const outcome = outcomeOf(this.tree, scope);
    return { outcome, shown: settled(each(outcome.value, withoutSign), outcome.layout, units), warnings };
  }

  private inFormula<T>(job: () => T): T {
    const result = attempt(job);
    if (!(result instanceof CcalError)) return result;
    throw this.explained(result);
  }

  private explained(error: CcalError): CcalError {
    const { code } = error;
    const word = this.formula.text.slice(error.span?.start, error.span?.end);
    const known = `the columns are ${listed(this.names.slice(0, 20), "and")}`;
    if (code === "unknown-name" && this.formula.text[error.span?.end ?? 0] !== "(")
      error.hint = didYouMean(word, this.names) ?? (error.hint ? `${error.hint} Else ${known}` : known);
    if (code === "mismatch")
      error.hint ??=
        listed(
          this.inputs.map(([name, input]) => `${name} ${input.description}`),
          "and",
        ) || undefined;
    return Object.assign(error, { input: this.formula.text });
  }

  /** Undefined if an input is empty. */
  private workOut(row: TableRow): Worked | undefined {
    const warnings: Warning[] = [];
    refillBudget();
    for (const [name, input] of this.inputs) {
      const value = input.valueIn(row, warnings);
      if (value === undefined) return undefined;
      this.scope.set(name, value);
    }
    const worked = this.work(warnings);
    this.last = { row, value: worked.outcome.layout === "%" ? worked.shown : worked.outcome.value };
    return worked;
  }

  private isNumber({ outcome: { layout }, shown }: Worked): boolean {
    return (
      typeof shown !== "boolean" &&
      !(shown instanceof Special) &&
      (layout === undefined || layout === "base" || layout === "decimal")
    );
  }

  private learn(worked: Worked): void {
    const { value } = worked.outcome;
    this.example = value instanceof Priced ? value : worked.shown;
    if (!this.unit && value instanceof Priced && value.power === 1) this.price = value.price;
    this.unit ??= this.isNumber(worked) ? asQuantity(worked.shown).unit : NO_UNIT;
  }

  examine(row: TableRow): boolean {
    const worked = attempt(() => this.workOut(row));
    if (worked instanceof BadCell) return !!this.unit;
    if (!(worked instanceof CcalError)) {
      if (worked) this.learn(worked);
    } else if (!this.tree) throw worked;
    else if (!this.unit && OF_THE_FORMULA.includes(worked.code) && this.faults.push(worked) >= MOST_TRIED_ROWS)
      this.settle();
    return !!this.unit;
  }

  settle(): void {
    if (this.unit) return;
    if (this.faults[0]) throw this.explained(this.faults[0]);
    for (const [name, input] of this.inputs) this.scope.set(name, input.example);
    const worked = attempt(() => this.work([]));
    if (!(worked instanceof CcalError)) this.learn(worked);
    else if (!this.tree) throw worked;
  }

  get heading(): string {
    const { heading } = this.formula;
    return this.unit?.terms.length ? `${heading} (${this.unit.text})` : heading;
  }

  subheading(_row: TableRow, isUnits: boolean): string {
    return isUnits && this.unit?.terms.length ? this.unit.text : "";
  }

  sourceOf(): string {
    return this.formula.text;
  }

  cellFor(row: TableRow): Entry | undefined {
    try {
      const { uses } = this.units.exchange;
      const worked = this.workOut(row);
      return worked && this.entryOf(worked, uses);
    } catch (thrown) {
      this.last = undefined;
      if (thrown instanceof BadCell) throw thrown;
      const { code, message, hint } = asCcalError(thrown);
      throw new BadCell(code, `cannot work out ${quote(this.formula.heading)}: `, message, {
        hint,
        input: this.formula.text,
      });
    }
  }

  /** A row with a code goes into a column of signs, and the other way round. */
  private likeFirstRow({ outcome: { value }, shown }: Worked, warnings: Warning[]): Quantity {
    const { price, units } = this;
    const quantity = asQuantity(shown);
    if (value instanceof Priced && this.unit?.hasMoney) return asQuantity(asMoney(value, newFrame(this.scope), true));
    if (price && value instanceof Priced && value.power === 1 && value.price.code !== price.code) {
      const message = `${quote(this.formula.heading)} mixes ${price.sign} and ${value.price.sign}; end its formula with: to ${price.code}`;
      warnings.push({ message, start: 0, end: this.formula.text.length });
    }
    if (!price || !quantity.unit.hasMoney) return quantity;
    const message = `${quote(this.formula.heading)} is in ${price.sign}, as its first row is; to name a currency, end its formula with: to ${price.code}`;
    warnings.push({ message, start: 0, end: this.formula.text.length });
    const inFirst = units.unitOf(price.code).times(this.unit ?? NO_UNIT);
    return new Quantity(
      applyConversion(conversionBetween(quantity.unit, inFirst, units), quantity.value),
      this.unit ?? NO_UNIT,
    );
  }

  private entryOf(worked: Worked, uses: number): Entry {
    const { units, settings, unit } = this;
    const { outcome, shown } = worked;
    const warnings = [...worked.warnings];
    const tree = this.tree as Expression;
    const decimalComma = this.table.hasDecimalComma("");
    let entry: Entry;
    const quantity = this.isNumber(worked) ? this.likeFirstRow(worked, warnings) : undefined;
    if (quantity && unit) {
      const amount =
        quantity.unit === unit
          ? quantity.value
          : applyConversion(conversionBetween(quantity.unit, unit, units), quantity.value);
      const rounding = outcome.rounding ?? settings;
      entry = {
        text: cellText(amount, unit, rounding, decimalComma),
        answer: () => ({
          ...plainAnswer(amount, unit.terms.length > 0 ? unit : undefined, rounding),
          currency: unit.hasMoney
            ? undefined
            : (outcome.value instanceof Priced && outcome.value.power === 1 ? outcome.value.price : this.price)?.sign,
        }),
      };
    } else {
      const answer = present(shown, outcome, tree, { ...settings, decimalComma, group: false });
      entry = { text: answer.text, answer: () => answer };
    }
    const rated = withRates(outcome, units, uses, tree, settings);
    if (warnings.length === 0 && rated.warnings.length === 0 && rated.notes.length === 0 && !rated.rates) return entry;
    const remarks = joinedRemarks(rated, { notes: [], warnings });
    if (settings.strict) refuseWarnings(remarks.warnings);
    return { ...entry, remarks };
  }
}
