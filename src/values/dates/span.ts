import * as real from "../../numbers/real";
import { add, divide, floor, isReal, multiply, type Real, subtract } from "../../numbers/real";
import { integer, numerator, ZERO } from "../../numbers/real/exact/rational";
import { formatNumber, type Rounding } from "../../numbers/real/writing/format";
import { calculatorStyle, powerOfTen, type WrittenAmount } from "../../numbers/style";
import type { Clock } from "../../syntax/tree";
import { Quantity } from "../../units/quantity";
import { isTime } from "../../units/traits";
import type { Compound } from "../../units/unit";
import { Percent } from "../percent";
import { type Environment, type Operation, Special, type Value } from "../value";

const [SIXTY, HOUR] = [integer(60), integer(3600)];

/** The digits that are read before a colon. */
const LONGEST_HOURS = 9;

export const secondsOf = ({ hours, minutes, seconds = ZERO }: Clock): Real =>
  add(integer(3600 * hours + 60 * minutes), seconds);

/** The seconds in a real span of time. */
export function secondsIn(value: Value): Real | undefined {
  if (value instanceof ClockSpan) return value.seconds;
  return value instanceof Quantity && isTime(value.unit) && isReal(value.value)
    ? multiply(value.value, value.unit.factor)
    : undefined;
}

/** `3:45`: a span of time that prints as it was written. Among other quantities it counts in hours. */
export class ClockSpan extends Special {
  override readonly isTime = true;

  /** `isInDoubt` holds while it comes only of such as `3:45`, which could be minutes and seconds. */
  constructor(
    readonly seconds: Real,
    private readonly hour: Compound,
    readonly isInDoubt: boolean,
    private readonly showsSeconds = !isInDoubt,
  ) {
    super();
  }

  private with(seconds: Real, isInDoubt = this.isInDoubt, showsSeconds = this.showsSeconds): ClockSpan {
    return new ClockSpan(seconds, this.hour, isInDoubt, showsSeconds);
  }

  /** For one whose doubt has been voiced already. */
  beyondDoubt(): ClockSpan {
    return this.with(this.seconds, false);
  }

  warnIfInDoubt(environment: Environment): void {
    if (!this.isInDoubt) return;
    const { text } = this.written({});
    const message = `${text} is read as hours and minutes; write ${text} h for that, or ${text} min for minutes and seconds`;
    if (text.split(":").length === 2) environment.warn(message);
  }

  combine({ operator, left, right, environment }: Operation): Value | undefined {
    const other = left === this ? right : left;
    const [a, b] = [secondsIn(left), secondsIn(right)];
    const isAlike = other instanceof ClockSpan && other.isInDoubt === this.isInDoubt;
    const isPay = other instanceof Quantity && other.unit.hasMoney;
    const isCoarse = other instanceof Quantity && isTime(other.unit) && real.compare(other.unit.factor, SIXTY) >= 0;
    if (other instanceof ClockSpan && !isAlike) for (const span of [this, other]) span.warnIfInDoubt(environment);
    else if (other instanceof Quantity && !isPay && !isCoarse && !isPerHour(other)) this.warnIfInDoubt(environment);
    if (a && b && (operator === "+" || operator === "-"))
      return this.with(
        operator === "+" ? add(a, b) : subtract(a, b),
        isAlike && this.isInDoubt,
        this.showsSeconds || (other instanceof ClockSpan && other.showsSeconds),
      );
    const factor = other instanceof Percent ? other.ratio : other;
    if (!isReal(factor)) return undefined;
    if (operator === "*") return this.with(multiply(this.seconds, factor));
    return operator === "/" && left === this ? this.with(divide(this.seconds, factor)) : undefined;
  }

  numeric(): Quantity {
    return new Quantity(divide(this.seconds, HOUR), this.hour);
  }

  negated(): ClockSpan {
    return this.with(real.negate(this.seconds));
  }

  stored(): ClockSpan {
    return this.with(real.isExact(this.seconds) ? this.seconds : this.seconds.compacted());
  }

  override written(rounding: Rounding): WrittenAmount {
    const { text, exact } = sexagesimal(this.seconds, rounding);
    const [whole, minutes = "", seconds = ""] = text;
    if (whole.replace("-", "").length > LONGEST_HOURS) {
      const hours = formatNumber(divide(this.seconds, HOUR), rounding);
      return { text: `${hours.text} h`, exact: hours.exact };
    }
    const twoDigits = (part: string) => (/^\d(?!\d)/.test(part) ? `0${part}` : part);
    const parts = !this.showsSeconds && exact && Number(seconds) === 0 ? [minutes] : [minutes, seconds];
    return { text: [whole, ...parts.map(twoDigits)].join(":"), exact };
  }
}

/** `8:30 * 25/h` */
const isPerHour = ({ unit }: Quantity) => unit.terms.some(({ of, exponent }) => of.name === "h" && exponent.n < 0);

const MOST_PLACES = 9;

/** A count of seconds as its whole hours or degrees with the sign, its minutes and its seconds. Rounding carries. */
function sexagesimal(total: Real, { precision, digits }: Rounding): { text: [string, string, string]; exact: boolean } {
  const size = real.abs(total);
  const asked =
    precision ??
    (digits && real.sign(size) !== 0 ? Math.max(0, calculatorStyle({ digits }).placesOf(size)) : undefined);
  const scale = powerOfTen(asked ?? MOST_PLACES);
  const shown = divide((asked === undefined ? floor : real.round)(multiply(size, scale)), scale);
  const [whole, minutes] = [floor(divide(shown, HOUR)), floor(divide(real.modulo(shown, HOUR), SIXTY))];
  const seconds = real.modulo(shown, SIXTY);
  const places =
    asked ?? [...Array(MOST_PLACES + 1).keys()].find((count) => formatNumber(seconds, { precision: count }).exact);
  const sign = real.sign(total) < 0 && real.sign(shown) > 0 ? "-" : "";
  const text: [string, string, string] = [
    sign + numerator(whole),
    `${numerator(minutes)}`,
    formatNumber(seconds, { precision: places }).text,
  ];
  return { text, exact: real.isExact(size) && real.compare(shown, size) === 0 };
}
