import type { Quantity } from "../../units/quantity";
import { negateValue } from "../operators";
import type { Environment, Operation, Value } from "../value";
import { BesideMoments, Moment } from "./moment";
import { ClockSpan, secondsIn } from "./span";

/** `start = 9am`: nine in the morning among times, and nine attometres anywhere else. */
export class HourOrLength extends BesideMoments {
  override readonly mayBeTime = true;

  constructor(
    readonly time: Moment,
    private readonly length: Quantity,
  ) {
    super();
  }

  combine({ operator, left, right, environment, operate }: Operation): Value | undefined {
    const other = left === this ? right : left;
    const isDifference = operator === "-" && other instanceof HourOrLength;
    const isMoved = (operator === "+" || operator === "-") && !!secondsIn(other);
    if (!isDifference && !isMoved && !(other instanceof Moment)) return undefined;
    return operate(operator, asTime(left), asTime(right), environment);
  }

  override compareTo(other: Value, environment: Environment): number | undefined {
    const time = asTime(other);
    return time instanceof Moment || time instanceof ClockSpan ? this.time.compareTo(time, environment) : undefined;
  }

  numeric(): Quantity {
    return this.length;
  }

  negated(): Value {
    return negateValue(this.length);
  }

  stored(): HourOrLength {
    return this;
  }
}

export const asTime = (value: Value): Value => (value instanceof HourOrLength ? value.time : value);

/** The value where a date or a time of day is needed, if it can be one. */
export function asMoment(value: Value, environment: Environment): Moment | undefined {
  const time = value instanceof ClockSpan ? Moment.ofSpan(value, environment) : asTime(value);
  return time instanceof Moment ? time : undefined;
}
