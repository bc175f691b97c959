import { Temporal } from "temporal-polyfill";
import { isWider } from "../../numbers/amount";
import { isReal } from "../../numbers/real";
import { fraction, lowestTerms } from "../../numbers/real/exact/rational";
import type { WrittenAmount } from "../../numbers/style";
import { spend } from "../../numbers/work";
import { dateOfDay, dayNumber } from "../../support/days";
import { attempt, CcalError } from "../../support/errors";
import { counted } from "../../support/wording";
import { kindInWords } from "../../units/kinds";
import { Quantity } from "../../units/quantity";
import { BetweenDates } from "../calendar-spans";
import { asQuantity, type Environment, isList, type Operation, Special, type Value } from "../value";
import { DateEnds } from "./ends";
import { ClockSpan } from "./span";
import { backwards, outOfYears, type Steps, stepsOf } from "./steps";
import { assumedZone, instantOf, localZone, offsetLabel, warnOutOfSeason, type Zone, zoneNamed } from "./zone";

const HOUR_NANOSECONDS = 3_600_000_000_000n;
const STEPS_PER_OPERATION = 25;
/** Of the years 1 to 9999. */
const [FIRST_DAY, LAST_DAY] = [-719_162, 2_932_896];

/** A date has no time, and a clock no date. */
type Form = "date" | "dateAndTime" | "clock";

/** A kind of value that says itself what it gives with a date or a time. */
export abstract class BesideMoments extends Special {}

/** A date, a time of day, or both. */
export class Moment extends Special {
  override readonly isTime = true;

  /**
   * `wall` is what the calendar and the clock show; a clock's date is the day on which it was read.
   * A date may give its number of days from 1970 instead, as loading Temporal takes longer than all else.
   * `exactly` is there when the zone is: for all but a date and a clock that name none.
   */
  constructor(
    readonly form: Form,
    private shown: Temporal.PlainDateTime | number,
    private readonly exactly?: { readonly instant: Temporal.ZonedDateTime; readonly zone: Zone },
    private readonly isExact = true,
  ) {
    super();
    spend(STEPS_PER_OPERATION);
    const isOut =
      typeof shown === "number" ? shown < FIRST_DAY || shown > LAST_DAY : shown.year < 1 || shown.year > 9999;
    if (isOut) throw outOfYears();
  }

  get wall(): Temporal.PlainDateTime {
    if (typeof this.shown === "number") this.shown = Temporal.PlainDateTime.from(dateOfDay(this.shown));
    return this.shown;
  }

  /** The days from 1970 to its date. */
  get day(): number {
    return typeof this.shown === "number" ? this.shown : (dayNumber(this.shown.toPlainDate().toString()) as number);
  }

  static at(form: Form, instant: Temporal.ZonedDateTime, zone: Zone, isExact = true): Moment {
    spend(4 * STEPS_PER_OPERATION);
    return new Moment(form, instant.toPlainDateTime(), { instant, zone }, isExact);
  }

  /** `15:30` where a time of day is needed. */
  static ofSpan(span: ClockSpan, environment: Environment): Moment {
    const { nanoseconds = 0n } = stepsOf(span, environment.units) as Steps;
    if (nanoseconds < 0n || nanoseconds > 24n * HOUR_NANOSECONDS)
      throw new CcalError("domain", `${span.written({}).text} is no time of day`);
    return new Moment("clock", later(today(localZone(environment), environment).toPlainDateTime(), nanoseconds));
  }

  get noun(): string {
    return this.form === "clock" ? "a time of day" : "a date";
  }

  /** What names no zone is in that of `other`, and a clock on its day. */
  instant(environment: Environment, other?: Moment): Temporal.ZonedDateTime {
    const day = this.form === "clock" && other?.form === "dateAndTime" ? other.wall.toPlainDate() : undefined;
    if (this.exactly && !day) return this.exactly.instant;
    const zone = this.exactly?.zone ?? other?.exactly?.zone ?? localZone(environment);
    if (this.form === "date") return this.wall.toPlainDate().toZonedDateTime(zone.id);
    return instantOf(day ? day.toPlainDateTime(this.wall.toPlainTime()) : this.wall, zone);
  }

  inZone(name: string | undefined, environment: Environment): Moment {
    if (this.form === "date")
      throw new CcalError("mismatch", "a date needs a time to be in a zone", {
        hint: "write, for example: 2026-12-20 15:30",
      });
    const zone = zoneNamed(name, environment);
    return this.noting(
      Moment.at(this.form, this.instant(environment).withTimeZone(zone.id), zone, this.isExact),
      environment,
    );
  }

  /** The same, as it would be with the zone written after it. One that says its zone, or is `now`, stays. */
  placedIn(name: string | undefined, environment: Environment): Moment {
    if (this.exactly && !this.exactly.zone.isAssumed) return this;
    const zone = zoneNamed(name, environment);
    const wall = this.form === "clock" ? today(zone, environment).toPlainDateTime(this.wall.toPlainTime()) : this.wall;
    return Moment.at(this.form === "date" ? "dateAndTime" : this.form, instantOf(wall, zone), zone, this.isExact);
  }

  /** A clock does not show that it has passed midnight. */
  private noting(result: Moment, environment: Environment): Moment {
    if (result.exactly) warnOutOfSeason(result.exactly.instant, result.exactly.zone, environment);
    const days = this.wall.toPlainDate().until(result.wall.toPlainDate()).days;
    if (this.form === "clock" && days !== 0)
      environment.note(`that is ${counted(Math.abs(days), "day")} ${days < 0 ? "earlier" : "later"}`);
    return result;
  }

  moved({ months, days, nanoseconds, isExact: isStepExact }: Steps, environment: Environment): Moment {
    const { form, exactly } = this;
    const isExact = this.isExact && isStepExact;
    if (form === "clock" && (months !== 0 || days !== 0))
      throw new CcalError("mismatch", "a time of day needs a date to move by days or months", {
        hint: "write, for example: today 3pm",
      });
    if (form === "date" && months === 0 && nanoseconds === undefined) return new Moment(form, this.day + days);
    const monthsOn = this.wall.add({ months });
    if (monthsOn.day !== this.wall.day) {
      const month = monthsOn.toPlainDate().toString().slice(0, 7);
      environment.warn(
        `${month} has no day ${this.wall.day}, so its last day is taken; add days to say exactly how far`,
      );
    }
    const wall = monthsOn.add({ days });
    if (!exactly && form === "clock")
      return this.noting(new Moment(form, later(wall, nanoseconds ?? 0n), undefined, isExact), environment);
    if (!exactly && nanoseconds === undefined) return new Moment(form, wall);
    const zone = exactly?.zone ?? assumedZone(environment);
    let start = exactly?.instant ?? wall.toPlainDate().toZonedDateTime(zone.id);
    if (exactly && (months !== 0 || days !== 0)) start = instantOf(wall, zone);
    return this.noting(
      Moment.at(form === "date" ? "dateAndTime" : form, later(start, nanoseconds ?? 0n), zone, isExact),
      environment,
    );
  }

  /** The instants of this and the other. Where neither has a zone, no clock changes. */
  private instantsWith(other: Moment, environment: Environment): [Temporal.ZonedDateTime, Temporal.ZonedDateTime] {
    const forms = [this.form, other.form];
    if (forms.includes("clock") && forms.includes("date"))
      throw new CcalError("mismatch", "a date and a time of day have no span between them");
    return this.exactly || other.exactly
      ? [this.instant(environment, other), other.instant(environment, this)]
      : [this.wall.toZonedDateTime("UTC"), other.wall.toZonedDateTime("UTC")];
  }

  since(other: Moment, environment: Environment): Quantity {
    const [to, from] = this.instantsWith(other, environment);
    const isInDays = this.form === "date" && other.form === "date";
    const size = fraction(to.epochNanoseconds - from.epochNanoseconds, (isInDays ? 24n : 1n) * HOUR_NANOSECONDS);
    const span = new Quantity(lowestTerms(size), environment.units.builtIn(isInDays ? "d" : "h"));
    return this.form === "clock" || other.form === "clock" ? span : new BetweenDates(span, new DateEnds(from, to));
  }

  /** A clock as it shows first at or after `other`; or with a `way` of -1, last at or before it. */
  nearest(other: Moment, way: 1 | -1, environment: Environment): Moment {
    const zone = this.exactly?.zone ?? other.exactly?.zone ?? localZone(environment);
    const start = other.instant(environment, this).withTimeZone(zone.id).toPlainDateTime();
    const wall = start.withPlainTime(this.wall.toPlainTime());
    const days = Temporal.PlainDateTime.compare(wall, start) === -way ? way : 0;
    return Moment.at("dateAndTime", instantOf(wall.add({ days }), zone), zone, this.isExact);
  }

  combine({ operator, left, right, environment }: Operation): Value | undefined {
    const { units } = environment;
    const other = left === this ? right : left;
    if (isList(other) || other instanceof BesideMoments) return undefined;
    const earlier = left instanceof ClockSpan && operator === "-" ? Moment.ofSpan(left, environment) : left;
    if (operator === "-" && earlier instanceof Moment && right instanceof Moment) {
      if (
        [earlier, right].every(({ noun }) => noun === "a time of day") &&
        (earlier.compareTo(right, environment) as number) < 0
      )
        environment.warn(
          "this is below 0, as the second time is the later; for the time from A to B, past midnight too, write A until B",
        );
      return earlier.since(right, environment);
    }
    const moves = operator === "+" || (operator === "-" && left === this);
    const steps = moves && !(other instanceof Moment) ? stepsOf(other, units) : undefined;
    if (steps) return this.moved(operator === "-" ? backwards(steps) : steps, environment);
    const nounOf = (value: Value) => {
      if (value instanceof Moment) return value.noun;
      const { value: amount, unit } = asQuantity(value);
      return isWider(amount) ? amount.noun : kindInWords(unit, units);
    };
    const hint = moves && isReal(other) ? "give the number a unit, such as days" : undefined;
    throw new CcalError("mismatch", `${operator} has no meaning for ${nounOf(left)} and ${nounOf(right)}`, { hint });
  }

  override compareTo(value: Value, environment: Environment): number | undefined {
    const other = value instanceof ClockSpan ? Moment.ofSpan(value, environment) : value;
    if (other instanceof Moment) return Temporal.ZonedDateTime.compare(...this.instantsWith(other, environment));
    if (other instanceof BesideMoments && other.compareTo) return undefined;
    throw new CcalError(
      "mismatch",
      `cannot compare ${this.noun} with ${kindInWords(asQuantity(other).unit, environment.units)}`,
    );
  }

  numeric(): never {
    throw new CcalError("mismatch", `${this.noun} is no number or quantity`, {
      hint: "it converts to a zone such as Asia/Tokyo, to weekday, week number, iso or to unix; subtract another to get a span",
    });
  }

  negated(): never {
    return this.numeric();
  }

  stored(): Moment {
    return this;
  }

  /** An offset stands in for a zone in which the time comes twice. */
  private get label(): string | undefined {
    const { exactly, wall } = this;
    const isRepeated = exactly && attempt(() => instantOf(wall, exactly.zone)) instanceof CcalError;
    return isRepeated ? offsetLabel(exactly.instant.offset) : exactly?.zone.label;
  }

  override written(): WrittenAmount {
    if (this.form === "date") {
      const date = dateOfDay(this.day);
      return { text: date, exact: this.isExact, fields: { kind: "date", date, iso: date } };
    }
    const { form, wall, exactly, label: zone } = this;
    const date = form === "clock" ? undefined : wall.toPlainDate().toString();
    const time = wall.toPlainTime().toString().replace(/:00$/, "");
    const iso =
      form === "dateAndTime" ? exactly?.instant.toString({ timeZoneName: "never" }) : wall.toPlainTime().toString();
    const fields = Object.entries({ kind: "date", date, time, zone, iso }).filter(([, field]) => field !== undefined);
    return {
      text: [date, time, zone].filter(Boolean).join(" "),
      exact: this.isExact,
      fields: Object.fromEntries(fields) as Record<string, string>,
    };
  }
}

export const today = ({ id }: Zone, environment: Environment): Temporal.PlainDate =>
  Temporal.Instant.fromEpochMilliseconds(Math.floor(environment.now())).toZonedDateTimeISO(id).toPlainDate();

/** In two parts, as a double holds only some weeks of nanoseconds. */
export function later<T extends { add(span: Temporal.DurationLike): T }>(time: T, nanoseconds: bigint): T {
  return time.add({
    hours: Number(nanoseconds / HOUR_NANOSECONDS),
    nanoseconds: Number(nanoseconds % HOUR_NANOSECONDS),
  });
}
