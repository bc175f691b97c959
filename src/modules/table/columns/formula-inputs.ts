// The cells that a formula reads, as values.

import { newFrame } from "../../../evaluate/evaluator";
import { parseExpression } from "../../../evaluate/rule-cells";
import { Scope } from "../../../evaluate/scope";
import { type Amount, multiply } from "../../../numbers/amount";
import { ONE, SmallFraction } from "../../../numbers/real/exact/rational";
import { attempt, CcalError } from "../../../support/errors";
import type { Warning } from "../../../support/warning";
import { quote } from "../../../support/wording";
import { StatementReader } from "../../../syntax/statements";
import { ANY_SIGN, codeOf, mayStandFor, signMismatch } from "../../../syntax/tokens/currency-signs";
import { type Expression, isBareNumber } from "../../../syntax/tree";
import { Quantity } from "../../../units/quantity";
import type { Compound } from "../../../units/unit";
import { ClockSpan } from "../../../values/dates/span";
import { Percent } from "../../../values/percent";
import { Priced, withoutSign } from "../../../values/priced";
import { asQuantity, numeric, Special, type Value } from "../../../values/value";
import type { Converter } from "../../converter/converter";
import { badCell } from "../faults";
import { checkLetters, clockIn, isMeasurement, isPlain, notANumber } from "../reading/cells";
import type { TableRow } from "../reading/records";
import { markerWarning, type Surroundings } from "./column";
import { differenceOn, differenceWarning } from "./differences";
import type { Variable } from "./formula";

/** What a name in a formula stands for. */
export interface Input {
  /** Undefined for an empty cell. Adds what is to be said of the cell to `warnings`. */
  valueIn(row: TableRow, warnings: Warning[]): Value | undefined;
  /** A value of its kind, for a table with no whole row. */
  readonly example: Value;
  /** How it is read, for a hint. */
  readonly description: string;
}

const HUNDREDTH = new SmallFraction(1, 100);
const MAY_BE_TIME = /\d[-/.]\d+[-/.]\d|\d:\d|[a-z]{3}.* \d{4}|\d ?[ap]m$/i;

export class CellInput implements Input {
  private readonly unit: Compound | undefined;
  private readonly scale: Amount | undefined;
  private readonly isPercent: boolean;
  private readonly scope: Scope;
  private readonly doubts = new WeakMap<Compound, Warning | undefined>();

  /** With `isForMoney`, a cell's sign stands for its currency. */
  constructor(
    private readonly index: number,
    { unit }: Variable,
    private readonly table: Surroundings,
    converter: Converter,
    private readonly isForMoney: boolean,
  ) {
    const stated = typeof unit === "object" ? unit : undefined;
    const route = stated && attempt(() => converter.between(stated.tree, undefined));
    if (route instanceof CcalError)
      throw new CcalError(route.code, `${route.message}, in the unit of ${quote(table.headings[index] ?? "")}`, {
        hint: route.hint,
      });
    for (const { message } of route?.remarks.warnings ?? []) table.warn(message);
    this.unit = route?.conversion.from;
    this.scale = stated?.scale;
    this.isPercent = unit === "%";
    this.scope = new Scope(converter.units, converter.settings);
  }

  get example(): Value {
    return this.inUnit(ONE);
  }

  get description(): string {
    return this.unit ? `is in ${this.unit.text}` : this.isPercent ? "is a percentage" : "has no unit in its heading";
  }

  private inUnit(amount: Amount): Value {
    if (this.isPercent) return new Percent(multiply(amount, HUNDREDTH));
    return this.unit ? new Quantity(this.scale ? multiply(amount, this.scale) : amount, this.unit) : amount;
  }

  valueIn(row: TableRow, warnings: Warning[]): Value | undefined {
    const cell = this.table.cellOf(row, this.index);
    if (cell === undefined) return undefined;
    try {
      const marker = markerWarning(cell, this.unit);
      if (marker) warnings.push(marker);
      const value = this.read(cell, warnings);
      const doubt = value instanceof Quantity && value.unit.isReading && this.doubtOn(value.unit);
      if (doubt) warnings.push(doubt);
      return value;
    } catch (thrown) {
      throw badCell(thrown, cell, "read");
    }
  }

  private doubtOn(unit: Compound): Warning | undefined {
    if (!this.doubts.has(unit)) {
      const wayOut = `write its unit in the table as (${differenceOn(unit, this.scope.units).text})`;
      this.doubts.set(unit, differenceWarning(this.table.headings[this.index] ?? "", unit, wayOut));
    }
    return this.doubts.get(unit);
  }

  private read(cell: string, warnings: Warning[]): Value {
    const { unit, scope } = this;
    const clock = unit && clockIn(cell, unit, scope.units);
    if (clock) return this.inUnit(clock);
    const time = cell.length > 2 && MAY_BE_TIME.test(cell) ? this.timeIn(cell, warnings) : undefined;
    const role = unit ? "value" : this.isForMoney ? "price" : "expression";
    const tree = time ?? parseExpression(cell, scope, this.table.hasDecimalComma(cell), role);
    const sign = this.signIn(cell, tree);
    const value = this.valueOf(tree, !!time, !!sign);
    if (!sign || value instanceof Special) return value;
    return new Priced(numeric(value), { sign, code: codeOf(sign, scope.dollar), isCoded: false });
  }

  private valueOf(tree: Expression, isTime: boolean, hasSign: boolean): Value {
    const { unit, scope } = this;
    if (tree.kind === "number") return this.inUnit(tree.value);
    if (!isTime && !isMeasurement(tree) && !(tree.kind === "percent" && isBareNumber(tree.operand))) throw notANumber();
    const value = withoutSign(newFrame(scope).value(tree));
    if (isTime && value instanceof ClockSpan) return value.beyondDoubt();
    if (isPlain(tree)) return this.inUnit(asQuantity(value).value);
    const own = value instanceof Quantity ? value : undefined;
    if (!hasSign) checkLetters(tree, own?.unit ?? unit, scope.units);
    if (own && unit && own.unit.dimension.key !== unit.dimension.key)
      throw new CcalError("mismatch", `it is in ${own.unit.text}, but the column is in ${unit.text}`);
    // A multiple such as `$60k`.
    if (!own && !isTime && tree.kind !== "percent") return this.inUnit(asQuantity(value).value);
    return own ? own.with(own.value) : value;
  }

  private signIn(cell: string, tree: Expression): string | undefined {
    const sign = ANY_SIGN.exec(cell)?.[0];
    if (!sign) return undefined;
    const code = this.unit?.terms.find(({ of }) => of.row.minorPlaces !== undefined)?.of.name;
    if (code && !mayStandFor(sign, code)) throw signMismatch(sign, code, tree);
    return code || this.isForMoney ? undefined : sign;
  }

  /** As an assignment has it, where 2026-12-20 is a date. */
  private timeIn(cell: string, warnings: Warning[]): Expression | undefined {
    const year = /^\s*\d\d?\/\d\d?\/(\d{2,4})\b/.exec(cell)?.[1];
    const isInOrder = year?.length === 4 && !!this.scope.surroundings.dateOrder;
    if (year && !isInOrder)
      throw new CcalError("ambiguous", "a date with slashes may have its day or its month first", {
        hint: `write dates as 2026-12-25${year.length === 4 ? ", or give --date-order dmy or mdy" : ""}`,
      });
    // With its weekday as the target, a date with slashes is no division.
    const time = `v = ${cell.replace(/^\s*(\d{4})\/(\d\d)\/(\d\d)/, "$1-$2-$3")}`;
    const text = isInOrder ? `${time} to weekday` : time;
    const statement = new StatementReader(text, this.scope, false).next();
    const value = statement?.kind === "assignment" ? statement.value : undefined;
    const tree = isInOrder && value?.kind === "conversion" ? value.source : value;
    if (tree?.kind !== "time" || tree.end < time.trimEnd().length || (tree.lengthUnit && this.unit)) return undefined;
    if (tree.isSpan && !/:.*:/.test(cell)) {
      const message = `cells such as ${cell.trim()} are read as hours and minutes; put (h) in their headings to say so, or (min) for minutes and seconds`;
      this.table.clockWarning ??= { message, start: 0, end: cell.length };
      if (!warnings.includes(this.table.clockWarning)) warnings.push(this.table.clockWarning);
    }
    return tree;
  }
}
