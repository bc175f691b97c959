import type { Answer, Settings } from "../../answers/answer";
import { explainConversion } from "../../answers/explanation";
import { listAnswer } from "../../answers/lists";
import { joinedRemarks, type Remarks, withRates } from "../../answers/outcome";
import { plainAnswer } from "../../answers/present";
import { readUnit } from "../../evaluate/conversions/target-unit";
import { checkGauge } from "../../evaluate/conversions/wire-gauges";
import { reconcile } from "../../evaluate/doubts/chosen-by-target";
import { asMeant } from "../../evaluate/doubts/of-names";
import { hasCurrency } from "../../evaluate/doubts/readings";
import { weigh } from "../../evaluate/doubts/warnings";
import { newFrame } from "../../evaluate/evaluator";
import type { Frame } from "../../evaluate/frame";
import { parseExpression, parseUnit } from "../../evaluate/rule-cells";
import { Scope } from "../../evaluate/scope";
import type { Amount } from "../../numbers/amount";
import { checkRounding } from "../../numbers/real/writing/format";
import type { Style } from "../../numbers/style";
import { refillBudget } from "../../numbers/work";
import { attempt, CcalError, placed, type Span } from "../../support/errors";
import { refuseWarnings } from "../../support/warning";
import { isMultiple } from "../../syntax/doubts/trees";
import { ANY_SIGN, mayStandFor, signMismatch } from "../../syntax/tokens/currency-signs";
import type { Expression } from "../../syntax/tree";
import { bracketed } from "../../syntax/written-back";
import { warningOn } from "../../units/conversion/caveats";
import { applyConversion, type Conversion, conversionBetween } from "../../units/conversion/conversion";
import { kindInWords, leadingUnit } from "../../units/kinds";
import { Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import type { Rule } from "../../units/rule";
import type { Compound } from "../../units/unit";
import type { List } from "../../values/lists/list";
import { withoutUnit } from "../../values/lists/shared-unit";
import { withoutSign } from "../../values/priced";
import { asQuantity, each, isList, unwrapped, type Value } from "../../values/value";
import type { Entry } from "../module";

/** A conversion between two units, and what is to be said of them. */
export interface Route {
  readonly conversion: Conversion;
  readonly remarks: Remarks;
}

export interface Converted {
  /** Each is a number of any kind, or a list of them. */
  readonly source: Value;
  readonly result: Value;
  readonly conversion: Conversion;
  /** Of a value that is more than a number, and of the units that it needs. */
  readonly remarks?: Remarks | undefined;
}

/** Converts with the one parser and evaluator, and keeps both sides for showing. */
export class Converter {
  private readonly scope: Scope;
  /** Whether a unit so far has a currency in it, which makes a value's sign one too. */
  private isForMoney = false;
  /** Of values whose unit is given apart. */
  private readonly signs = new WeakMap<Expression, string>();

  /** With a `rule`, only units of its kind fit. */
  constructor(
    readonly units: Registry,
    readonly settings: Settings,
    readonly rule?: Rule,
  ) {
    checkRounding(settings);
    this.scope = new Scope(units, settings);
    refillBudget();
  }

  /** `hasUnit` says that the value's unit is given apart. */
  parseValue(text: string, hasUnit: boolean, decimalComma = this.settings.decimalComma): Expression {
    refillBudget();
    const tree = parseExpression(
      text,
      this.scope,
      decimalComma,
      hasUnit ? "value" : this.isForMoney ? "price" : "expression",
    );
    const sign =
      hasUnit && tree.end - tree.start < text.length + Number(tree.kind !== "number")
        ? ANY_SIGN.exec(text)?.[0]
        : undefined;
    if (sign) this.signs.set(tree, sign);
    return tree;
  }

  parseUnit(text: string): Expression {
    const tree = parseUnit(text, this.scope);
    this.isForMoney ||= hasCurrency([tree], this.scope);
    return tree;
  }

  /** The number or the list of numbers that a value is, and its unit. */
  amountOf(tree: Expression, frame = newFrame(this.scope)): { amount: Value; unit: Compound | undefined } {
    try {
      const value = each(frame.value(tree), withoutSign);
      const whole = isList(value) ? withoutUnit(value as List, this.units) : asQuantity(value);
      return { amount: whole.value, unit: whole.unit.terms.length > 0 ? whole.unit : undefined };
    } catch (error) {
      throw placed(error, tree);
    }
  }

  unitOf(tree: Expression): Compound {
    return readUnit(tree, newFrame(this.scope));
  }

  private checkKind(unit: Compound, place: Expression): void {
    const { rule, units } = this;
    if (!rule || !(attempt(() => conversionBetween(unit, leadingUnit(rule, units), units)) instanceof CcalError))
      return;
    if (unit.dimension.key === leadingUnit(rule, units).dimension.key) return;
    throw new CcalError("mismatch", `${unit.text} is a unit of ${kindInWords(unit, units)}, not of ${rule.name}`, {
      span: place,
    });
  }

  private towards(written: Compound, fromPlace: Expression, to: Expression | undefined, frame: Frame): Conversion {
    const from = asMeant(written, fromPlace, frame);
    this.checkKind(from, fromPlace);
    // With no target to settle it, `c` is Celsius, as in the original, and not the speed of light.
    if (!to && from.sole?.row.constant && this.units.readings(from.text).length > 1) {
      throw new CcalError("mismatch", `${from.text} is a constant, and in no list of units`, { span: fromPlace });
    }
    if (!to) return conversionBetween(from, from, this.units);
    try {
      const target = asMeant(readUnit(to, frame), to, frame);
      this.checkKind(target, to);
      const conversion = conversionBetween(from, target, this.units);
      frame.trace.addConversion(conversion);
      const warning = warningOn(from, target, fromPlace.kind !== "product");
      if (warning) frame.trace.warn(warning, fromPlace);
      return conversion;
    } catch (error) {
      throw placed(error, to);
    }
  }

  /** Does `job` under the readings that make it fit, and warns of the others. */
  private fitted<T>(trees: readonly Expression[], job: (trial: Frame) => T, valueIn: (result: T) => Value) {
    const { units, settings } = this;
    const { uses } = units.exchange;
    const { result, trace } = weigh(
      { trees, run: (frame) => reconcile(trees, frame, job), valueIn },
      newFrame(this.scope),
    );
    const remarks = withRates(trace, units, uses, trees[0] as Expression, settings);
    if (settings.strict) refuseWarnings(remarks.warnings);
    return { result, remarks };
  }

  /** The way between two units. Without `to`, that of `from` to itself. */
  between(from: Expression, to: Expression | undefined): Route {
    const { result, remarks } = this.fitted(
      to ? [from, to] : [from],
      (trial) => this.towards(readUnit(from, trial), from, to, trial),
      ({ factor, to }) => new Quantity(factor, to),
    );
    return { conversion: result, remarks };
  }

  /** Converts a value: a plain number by `usual`, and one that has a unit from that unit. */
  convert(value: Expression, usual: Route | undefined, to: Expression | undefined): Converted {
    if (usual && this.isForMoney) checkSign(this.signs.get(value), usual.conversion.from, value);
    if (usual && value.kind === "number") return applied(usual.conversion, value.value, value);
    if (usual) checkGauge(value, usual.conversion.from);
    // Among temperatures, the k of `300k` is the value's own unit.
    const ownUnit = usual && isMultiple(value) ? attempt(() => this.convert(value, undefined, to)) : undefined;
    if (ownUnit && !(ownUnit instanceof CcalError)) return ownUnit;
    const job = (trial: Frame) => {
      const { amount, unit } = this.amountOf(value, trial);
      if (unit) return applied(this.towards(unit, value, to, trial), amount, value);
      if (usual) return applied(usual.conversion, amount, value);
      throw new CcalError("usage", "the value has no unit to convert from", {
        span: value,
        hint: "give a value and two units, as in: 10 in cm",
      });
    };
    const inTarget = ({ result, conversion }: Converted) => inUnit(result, conversion.to);
    const { result, remarks } = this.fitted(to ? [value, to] : [value], job, inTarget);
    return { ...result, remarks };
  }

  /** One value, with all the remarks on it and on its units. */
  convertOne(value: Expression, from: Expression | undefined, to: Expression | undefined): Converted {
    const usual = from && this.between(from, to);
    const converted = this.convert(value, usual, to);
    return { ...converted, remarks: joinedRemarks(usual?.remarks, converted.remarks) };
  }

  /** Checks the units of a stream before any value comes. Without `from`, each value must bring its own. */
  prepare(from: Expression | undefined, to: Expression): Route | undefined {
    if (from) return this.between(from, to);
    const target = attempt(() => this.unitOf(to));
    if (target instanceof CcalError && target.code !== "ambiguous") throw target;
    return undefined;
  }

  /** As `convert`, for one value of a stream. `to` is from another text, so an error or a warning points at the value. */
  convertEach(value: Expression, usual: Route | undefined, to: Expression): Converted {
    try {
      const converted = this.convert(value, usual, to);
      if (!usual?.remarks.warnings.length && !usual?.remarks.rates && !converted.remarks?.warnings.length)
        return converted;
      const { notes, warnings, rates } = joinedRemarks(usual?.remarks, converted.remarks);
      const { start, end } = value;
      return {
        ...converted,
        remarks: { notes, rates, warnings: warnings.map(({ message }) => ({ message, start, end })) },
      };
    } catch (error) {
      if (error instanceof CcalError && error.code === "mismatch") error.span = { start: value.start, end: value.end };
      throw error;
    }
  }

  entryOf(text: string, converted: Converted, value: Expression): Entry {
    return { text, answer: () => this.answerOf(converted, value), remarks: converted.remarks };
  }

  /** The result as the calculator would write it. */
  answerOf({ result, conversion }: Converted, value: Expression): Answer {
    const { settings } = this;
    const answer = amountsAnswer(result, conversion.to, settings);
    if (settings.explain) {
      const from = conversion.from.text;
      const reading = bracketed(value, settings.decimalComma);
      const amount = attempt(() => this.amountOf(value));
      const source = !(amount instanceof CcalError || amount.unit) ? `(${reading} ${from})` : reading;
      answer.explanation = [`read as: ${source} to ${conversion.to.text}`, explainConversion(conversion)];
    }
    return answer;
  }
}

function checkSign(sign: string | undefined, { terms }: Compound, place: Span): void {
  const currency = terms.find(({ of, exponent }) => of.row.minorPlaces !== undefined && exponent.n > 0)?.of;
  if (sign && currency && !mayStandFor(sign, currency.name)) throw signMismatch(sign, currency.name, place);
}

export const inUnit = (amounts: Value, unit: Compound) =>
  each(amounts, (x) => unwrapped(new Quantity(x as Amount, unit)));

/** A number or a list of numbers, with its unit. */
export function amountsAnswer(amounts: Value, unit: Compound, settings: Settings, style?: Style): Answer {
  const shown = unit.terms.length > 0 ? unit : undefined;
  if (!isList(amounts)) return plainAnswer(amounts as Amount, shown, settings, style);
  const single = (value: Value) => plainAnswer(asQuantity(value).value, shown, settings, style);
  return listAnswer(inUnit(amounts, unit) as List, single, settings.decimalComma);
}

export const convertAmounts = (conversion: Conversion, amounts: Value): Value =>
  isList(amounts)
    ? each(amounts, (x) => applyConversion(conversion, x as Amount))
    : applyConversion(conversion, amounts as Amount);

function applied(conversion: Conversion, source: Value, place: Expression): Converted {
  try {
    return { source, result: convertAmounts(conversion, source), conversion, remarks: undefined };
  } catch (error) {
    throw placed(error, place);
  }
}
