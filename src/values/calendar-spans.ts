// Spans of time that know more than their length. Arithmetic gives a plain quantity; a copy keeps what they know.
import type { Amount } from "../numbers/amount";
import type { Real } from "../numbers/real";
import type { Rational } from "../numbers/real/exact/rational";
import { Quantity } from "../units/quantity";
import type { Compound } from "../units/unit";

abstract class Knowing extends Quantity {
  override with(value: Amount): Quantity {
    return value === this.value ? this : super.with(value);
  }
}

/** `1 year 5 days`, by which a date moves part by part. */
export class InParts extends Knowing {
  constructor(
    { value, unit }: Quantity,
    readonly parts: readonly Quantity[],
  ) {
    super(value, unit);
  }
}

/** A size in falling units: whole numbers of each but the last, and the rest in that. */
export interface Split {
  readonly wholes: Rational[];
  readonly rest: Real;
}

/** The two dates of a span. Each method gives undefined where the calendar has nothing to add. */
export interface Ends {
  /** Below 0 if the span is shorter than `other`, and so on. */
  compareTo(other: Quantity): number | undefined;
  split(units: readonly Compound[]): Split | undefined;
}

export class BetweenDates extends Knowing {
  constructor(
    { value, unit, form }: Quantity,
    readonly ends: Ends,
  ) {
    super(value, unit, form);
  }
}
