// Phrases on dates, and what `to` does with a date, a time or the span between two.
import { abs, compare, floor, type Real } from "../../numbers/real";
import { integer, numerator } from "../../numbers/real/exact/rational";
import { CcalError, placed } from "../../support/errors";
import { unknownPlace } from "../../syntax/dates/places";
import { type CalendarNode, type ConversionNode, type Expression, nodesOf } from "../../syntax/tree";
import { kindInWords } from "../../units/kinds";
import type { Quantity } from "../../units/quantity";
import type { Compound } from "../../units/unit";
import { BetweenDates } from "../../values/calendar-spans";
import { dateFor, momentFor, spanBetween } from "../../values/dates/between";
import { BusinessDays, countBusinessDays, NO_HOLIDAYS } from "../../values/dates/business-days";
import { asTime } from "../../values/dates/hour-or-length";
import { Moment, today } from "../../values/dates/moment";
import { ClockSpan } from "../../values/dates/span";
import { monthsIn, stepsOf } from "../../values/dates/steps";
import { now } from "../../values/dates/times";
import { localZone } from "../../values/dates/zone";
import { across } from "../../values/lists/list";
import { operate } from "../../values/operators";
import { asQuantity, isList, singlesOf, type Value } from "../../values/value";
import { type Frame, isVariable } from "../frame";
import { readUnit } from "./target-unit";
import { inUnit } from "./to-unit";

const DAY = integer(86_400);

const onEach = (values: Value[], work: (singles: readonly Value[]) => Value) =>
  values.some(isList) ? across(values, work) : work(values);

/** Today where whole days are counted, and otherwise now. */
const present = (isInDays: boolean, frame: Frame) =>
  isInDays ? new Moment("date", today(localZone(frame), frame).toPlainDateTime()) : now(frame);

/** The converted span, still with its ends. `isAlone` says that its unit is the only one asked for. */
export function withEnds({ ends }: BetweenDates, converted: Quantity, isAlone: boolean, frame: Frame): Quantity {
  const { unit, value } = converted;
  const months = monthsIn(unit.sole);
  const rest = isAlone && (months === 1 || months === 12) ? ends.split([unit])?.rest : undefined;
  if (rest && compare(floor(rest), floor(abs(value as Real))) !== 0) {
    const name = months === 1 ? "month" : "year";
    const count = numerator(floor(rest));
    frame.warn(
      `this counts average ${name}s, but by the calendar it is ${count} whole ${name}${count === 1n ? "" : "s"}; for that, write: to ${name}s, days`,
    );
  }
  return new BetweenDates(converted, ends);
}

/** `20 Dec to 5 Jan`, `3 March to 30 May 2025` */
function warnOfYear(nodes: readonly Expression[], [from, to]: readonly Value[], frame: Frame): void {
  const open = nodes.find(
    (node) => node.kind === "time" && typeof node.day === "object" && "monthAndDay" in node.day && !node.day.lean,
  );
  if (open?.kind !== "time" || !(from instanceof Moment && to instanceof Moment)) return;
  const isOfOtherYear =
    nodes.some((node) => node.kind === "time" && typeof node.day === "string") && from.wall.year !== to.wall.year;
  const { year } = (open === nodes[0] ? from : to).wall;
  if (isOfOtherYear || to.day < from.day)
    frame.warn(`'${open.text}' is read as this year's, in ${year}; give its year to be sure`);
}

function shifted({ phrase }: CalendarNode, [span = false, base]: readonly Value[], frame: Frame): Value {
  const steps = stepsOf(span, frame.units);
  if (!steps && !(span instanceof BusinessDays)) {
    const kind = span instanceof Moment ? span.noun : kindInWords(asQuantity(span).unit, frame.units);
    throw new CcalError("mismatch", `a date moves by a span of time, such as 3 days, not by ${kind}`);
  }
  const start =
    base === undefined ? present(steps?.nanoseconds === undefined, frame) : momentFor(base, `'${phrase}'`, frame);
  return operate(phrase === "before" ? "-" : "+", start, span, frame);
}

/** Today is not counted, so that so many business days from it reach the date. Two dates both are. */
function businessSpan({ phrase }: CalendarNode, ends: readonly Value[], frame: Frame): Value {
  const [first = 0, last = 0] = ends.map((end) => dateFor(end, "a count of business days", frame).day);
  const hasBoth = phrase === "to" || phrase === "between";
  frame.note(`${NO_HOLIDAYS}; ${hasBoth ? "both ends count" : "the earlier end does not count"}`);
  if (hasBoth) return integer(countBusinessDays(first, last));
  const [earlier, later] = [Math.min(first, last), Math.max(first, last)];
  const count = earlier === later ? 0 : countBusinessDays(earlier + 1, later);
  return integer(last < first ? 0 - count : count);
}

function spanned(node: CalendarNode, values: readonly Value[], unit: Compound | undefined, frame: Frame): Value {
  const { phrase } = node;
  const user = phrase === "to" ? "a span" : `'${phrase}'`;
  const [first, second] = values.map((value) => momentFor(value, user, frame)) as [Moment, Moment?];
  warnOfYear(node.operands, values, frame);
  const ends = [...values];
  if (!second) ends.unshift(present(first.form === "date" && (!unit || compare(unit.factor, DAY) >= 0), frame));
  const isBackwards =
    phrase === "between" &&
    second &&
    second.form !== "clock" &&
    first.form !== "clock" &&
    (first.compareTo(second, frame) as number) > 0;
  if (phrase === "since" || isBackwards) ends.reverse();
  if (node.unit === "business days") return businessSpan(node, ends, frame);
  const span = spanBetween(ends[0] as Value, ends[1] as Value, user, frame);
  if (!unit) return span;
  const converted = inUnit(asQuantity(span), unit, frame) as Quantity;
  return span instanceof BetweenDates ? withEnds(span, converted, true, frame) : converted;
}

export function valueOfPhrase(node: CalendarNode, frame: Frame): Value {
  const { phrase, operands } = node;
  const unit = typeof node.unit === "object" ? readUnit(node.unit, frame) : undefined;
  return onEach(
    operands.map((operand) => frame.value(operand)),
    (values) => {
      if (phrase === "business days") return new BusinessDays(values[0] as Value);
      return phrase === "before" || phrase === "after"
        ? shifted(node, values, frame)
        : spanned(node, values, unit, frame);
    },
  );
}

const holds = (value: Value, test: (single: Value) => boolean) => singlesOf([value]).some(test);

const isMoment = (value: Value) => asTime(value) instanceof Moment;

/** `7:30 to end` is a span, but a variable such as `lap = 1:30` is a unit to count in. */
function areTimesOfDay(from: Value, to: Value, target: Expression, frame: Frame): boolean {
  if (!(from instanceof ClockSpan && to instanceof ClockSpan)) return false;
  if (target.kind !== "name" || frame.units.contested(target.name)) return true;
  if (![from, to].every(({ isInDoubt, seconds }) => isInDoubt && compare(seconds, DAY) <= 0)) return false;
  if (compare(from.seconds, to.seconds) < 0) return true;
  frame.trace.warn(
    `this counts in ${target.name} as a unit; for the span past midnight, write: until ${target.name}`,
    target,
  );
  return false;
}

/** `A to B` as a span, if B is a date or a time. */
export function spanTo(from: Value, { source }: ConversionNode, target: Expression, frame: Frame): Value | undefined {
  const nodes = nodesOf(target);
  const isWritten = nodes.some(({ kind }) => kind === "time" || kind === "calendar");
  if (!isWritten && !holds(from, (single) => isMoment(single) || single instanceof ClockSpan)) return undefined;
  const names = nodes.flatMap((node) => (node.kind === "name" ? [node.name] : []));
  if (!isWritten && target.kind !== "call" && !names.some((name) => isVariable(name, frame))) {
    const { scope } = frame;
    const isWords = nodes.every(({ kind }) => kind === "name" || kind === "beside");
    const isUnknown =
      from instanceof Moment && isWords && names.some((name) => !scope.isUnit(name) && !scope.isConstant(name));
    if (isUnknown) throw placed(unknownPlace(names.join(" ")), target);
    return undefined;
  }
  const to = frame.value(target);
  const hasMoment = holds(to, isMoment) || (to instanceof ClockSpan && holds(from, isMoment));
  if (!isWritten && !hasMoment && !areTimesOfDay(from, to, target, frame)) return undefined;
  const span = onEach([from, to], (ends) => {
    warnOfYear([source, target], ends, frame);
    return spanBetween(ends[0] as Value, ends[1] as Value, "a span", frame);
  });
  frame.trace.place({ start: source.start, end: target.end });
  return span;
}
