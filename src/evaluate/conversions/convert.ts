import { compare } from "../../numbers/real";
import { CcalError, placed } from "../../support/errors";
import { isMultiple } from "../../syntax/doubts/trees";
import { type ConversionNode, type Expression, isUnits, type NameNode } from "../../syntax/tree";
import { bulkCaveat, turnTwice, warningOn } from "../../units/conversion/caveats";
import { conversionWithinKind } from "../../units/conversion/conversion";
import { bridged, viaHint } from "../../units/conversion/via";
import { kindInWords, mismatch } from "../../units/kinds";
import { equivalenceNamed } from "../../units/names/equivalences-and-systems";
import { Quantity } from "../../units/quantity";
import { type Equivalence, isPluralOf, longName } from "../../units/rule";
import { isTime } from "../../units/traits";
import { Compound, NO_UNIT } from "../../units/unit";
import { BetweenDates } from "../../values/calendar-spans";
import { ClockSpan } from "../../values/dates/span";
import { asMoney, measureOf, Priced } from "../../values/priced";
import { asQuantity, each, numeric, Special, type Value } from "../../values/value";
import { keepingSigns } from "../../values/with-prices";
import { reconcile } from "../doubts/chosen-by-target";
import { NO_CHOICES, twoReadings } from "../doubts/doubt";
import { asMeant } from "../doubts/of-names";
import { type Frame, isVariable } from "../frame";
import { checkAddsUp } from "../mixed-units";
import { toNearest } from "./nearest";
import { spanTo, withEnds } from "./spans";
import { readUnit } from "./target-unit";
import { inUnit, type LaidOut } from "./to-unit";
import { toNamedTarget } from "./to-word";

/** `... to TARGET` */
export function convert(node: ConversionNode, frame: Frame): LaidOut {
  const { source, target } = node;
  try {
    if (isUnits(target)) return reconcile([node], frame, (trial) => toUnits(node, target, trial));
    if (typeof target !== "string") {
      // A phrase stands in brackets of its own.
      const inner = target.name === "nearest" && source.kind === "group" ? source.operand : source;
      const earlier =
        inner.kind === "conversion" ? convert(inner, frame) : { value: frame.value(source), layout: undefined };
      if (target.name === "nearest")
        return toNearest(earlier, node.via as Expression, target.argument as string, frame);
      let result = earlier;
      const value = keepingSigns(earlier.value, (plain) => {
        result = toNamedTarget({ ...earlier, value: plain }, target, frame);
        return result.value;
      });
      frame.trace.place(source);
      return { ...result, value };
    }
    const inNotation = (single: Value) => {
      const value = numeric(single);
      const isToBase = target === "base" && value instanceof Quantity;
      return isToBase ? inUnit(value, Compound.of(value.unit.dimension.terms), frame) : value;
    };
    return { value: keepingSigns(frame.value(source), (plain) => each(plain, inNotation)), layout: target };
  } catch (error) {
    throw placed(error, node);
  }
}

function toUnits(node: ConversionNode, targets: readonly Expression[], frame: Frame): LaidOut {
  const value = frame.value(node.source);
  const first = targets[0] as Expression;
  const maySpan = first.kind === "time" || first.kind === "calendar" || mayBeTime(value);
  const span = maySpan && targets.length === 1 && !node.via ? spanTo(value, node, first, frame) : undefined;
  if (span) return { value: span, layout: undefined };
  if (value instanceof Special && value.isTime) {
    // A date refuses here, before its target is taken for a mistyped unit.
    value.numeric();
    if (value instanceof ClockSpan) value.warnIfInDoubt(frame);
    frame.trace.place(node.source);
  }
  const list = targets.length > 1 ? fallingUnits(targets, frame) : undefined;
  const unit = list?.[0] ?? asMeant(readUnit(first, frame), first, frame);
  const joined = node.via ? viaBridge(value, node, node.via, unit, frame) : value;
  const converted = each(joined, (single) => {
    const result = toUnit(single, node, unit, first, frame);
    if (!(single instanceof BetweenDates && result instanceof Quantity && isTime(result.unit))) return result;
    const withItsEnds = withEnds(single, result, !list, frame);
    frame.trace.place(node);
    return withItsEnds;
  });
  frame.trace.place(node.source);
  return { value: converted, layout: list };
}

const mayBeTime = (value: Value | undefined): boolean =>
  value instanceof Special && (value.isTime || !!value.mayBeTime || mayBeTime(value.elements?.[0]));

function viaBridge(
  value: Value,
  node: ConversionNode,
  via: Expression | string,
  target: Compound,
  frame: Frame,
): Value {
  const { units } = frame;
  const isNamed = typeof via === "string";
  const bridge = isNamed ? (equivalenceNamed(via, units) as Equivalence) : asQuantity(frame.value(via));
  if (!(bridge instanceof Quantity) && bridge.note) frame.note(bridge.note);
  const written = isNamed ? via : via.kind === "name" ? via.name : kindInWords((bridge as Quantity).unit, units);
  return each(value, (single) => {
    const source = asQuantity(single);
    const warning = bridge instanceof Quantity ? undefined : bulkCaveat(bridge, [source.unit, target], units);
    if (warning) frame.trace.warn(warning, node);
    return bridged(source, bridge, written, target, units);
  });
}

function toUnit(value: Value, node: ConversionNode, unit: Compound, target: Expression, frame: Frame): Value {
  const { units } = frame;
  if (value instanceof Priced) return priceIn(value, unit, frame, (plain) => toUnit(plain, node, unit, target, frame));
  const { source, byIn } = node;
  let quantity = asQuantity(value);
  if (byIn && source.kind === "name") warnOfQuestion(source, quantity.unit, target, unit, frame);
  const meant = asMeant(quantity.unit, source, frame);
  if (meant !== quantity.unit) quantity = new Quantity(quantity.value, meant);
  // `5k in miles` is no number of inches.
  if (byIn && quantity.unit === NO_UNIT && !isMultiple(source) && !conversionWithinKind(NO_UNIT, unit, units)) {
    const inch = units.resolve("in");
    if (conversionWithinKind(inch, unit, units)) quantity = new Quantity(quantity.value, inch);
  }
  // Arithmetic, as in `10 kW / 0.8 to kVA`, may well have allowed for a caveat.
  const warning =
    warningOn(quantity.unit, unit, source.kind === "beside") ?? turnTwice(quantity.value, quantity.unit, unit);
  if (warning) frame.trace.warn(warning, source);
  try {
    return inUnit(quantity, unit, frame);
  } catch (error) {
    if (!(error instanceof CcalError) || error.code !== "mismatch") throw placed(error, source);
    // While other readings are being tried, no one sees the hint.
    if (frame.choices === NO_CHOICES) error.hint ??= viaHint(quantity.unit, unit, units);
    throw placed(error, target);
  }
}

/** A price keeps its sign in `$20/h to 1/day`, but what becomes of a measure is no money. */
function priceIn(price: Priced, unit: Compound, frame: Frame, convert: (value: Value) => Value): Value {
  if (unit.hasMoney) return convert(asMoney(price, frame, !unit.sole));
  const converted = numeric(convert(price.amount));
  return new Priced(converted, price.price, measureOf(price, frame.units) ? 0 : price.power);
}

/** `seconds in day` converts one second, but more likely asks how many a day has. */
function warnOfQuestion(
  { name, start }: NameNode,
  from: Compound,
  target: Expression,
  to: Compound,
  frame: Frame,
): void {
  if (!from.sole || !to.sole || target.kind !== "name" || target.name !== longName(to.sole.row)) return;
  if (isVariable(name, frame) || !(name === "feet" || isPluralOf(name, longName(from.sole.row)))) return;
  const wording = { written: `${name} in ${target.name}`, usual: `1 ${from.text} to ${target.name}` };
  frame.trace.warn(twoReadings(wording, `${name} in a ${target.name}`), { start, end: target.end });
}

function fallingUnits(targets: readonly Expression[], frame: Frame): Compound[] {
  const list: Compound[] = [];
  for (const target of targets) {
    try {
      const unit = readUnit(target, frame);
      const [first = unit] = list;
      checkAddsUp(unit);
      if (unit.dimension.key !== first.dimension.key) {
        throw mismatch(first, unit, frame.units, (a, b) => `mixed units must be of one kind, not ${a} and ${b}`);
      }
      if (!unit.sole || list.some((other) => compare(other.factor, unit.factor) === 0)) {
        throw new CcalError("domain", "mixed units must be single units of different sizes, as in: to ft, in");
      }
      list.push(unit);
    } catch (error) {
      throw placed(error, target);
    }
  }
  return list.sort((a, b) => compare(b.factor, a.factor));
}
