// A span between two dates, by the calendar.
import { Temporal } from "temporal-polyfill";
import { add, divide, floor, multiply, type Real, subtract } from "../../numbers/real";
import { fraction, integer, type Rational } from "../../numbers/real/exact/rational";
import { attempt, CcalError } from "../../support/errors";
import type { Quantity } from "../../units/quantity";
import type { Compound } from "../../units/unit";
import { BetweenDates, type Ends, type Split } from "../calendar-spans";
import { monthsIn, stepsOf } from "./steps";

const wallNanoseconds = (wall: Temporal.PlainDateTime) => wall.toZonedDateTime("UTC").epochNanoseconds;
const size = (count: bigint) => (count < 0n ? -count : count);

/** Months count from the first date, on the calendar and the clock of its zone. One that is too short ends on its last day. */
export class DateEnds implements Ends {
  constructor(
    private readonly from: Temporal.ZonedDateTime,
    private readonly to: Temporal.ZonedDateTime,
  ) {}

  private get last(): Temporal.PlainDateTime {
    return this.to.withTimeZone(this.from.timeZoneId).toPlainDateTime();
  }

  /** The nanoseconds on the wall from so many months and days after the start to the end. */
  private beyond(months: number, days = 0): bigint {
    return wallNanoseconds(this.last) - wallNanoseconds(this.from.toPlainDateTime().add({ months }).add({ days }));
  }

  compareTo(other: Quantity): number | undefined {
    if (other instanceof BetweenDates || !monthsIn(other.unit.sole)) return undefined;
    const steps = attempt(() => stepsOf(other));
    if (!steps || steps instanceof CcalError) return undefined;
    return Math.sign(Number(this.beyond(steps.months, steps.days) - (steps.nanoseconds ?? 0n)));
  }

  split(units: readonly Compound[]): Split | undefined {
    const sizes = units.map(({ sole }) => monthsIn(sole));
    const count = sizes.includes(undefined) ? sizes.indexOf(undefined) : sizes.length;
    if (count === 0 || sizes.slice(count).some(Boolean)) return undefined;
    const { from, last } = this;
    const way = Temporal.ZonedDateTime.compare(this.to, from) < 0 ? -1 : 1;
    let left = Math.abs(12 * (last.year - from.year) + last.month - from.month);
    if (left > 0 && BigInt(way) * this.beyond(way * left) < 0n) left--;
    let passed = 0;
    const wholes: Rational[] = (sizes.slice(0, count) as number[]).map((months) => {
      const whole = Math.floor((left - passed) / months);
      passed += whole * months;
      return integer(whole);
    });
    const over = size(this.beyond(way * passed));
    if (count === units.length) {
      const next = over + size(this.beyond(way * (passed + (sizes.at(-1) as number))));
      return { rest: add(wholes.pop() as Rational, fraction(over, next)), wholes };
    }
    let seconds: Real = fraction(over, 1_000_000_000n);
    for (const { factor } of units.slice(count, -1)) {
      wholes.push(floor(divide(seconds, factor)));
      seconds = subtract(seconds, multiply(wholes.at(-1) as Rational, factor));
    }
    return { wholes, rest: divide(seconds, (units.at(-1) as Compound).factor) };
  }
}
