import { CcalError } from "../support/errors";
import { type Amount, compacted, type Relation, WiderNumber } from "./amount";
import * as real from "./real";
import { add, compare, divide, multiply, negate, type Real, sign } from "./real";
import { denominator, MINUS_ONE, ONE, ZERO } from "./real/exact/rational";
import { power } from "./real/powers";
import { atan2 } from "./real/trigonometry";
import type { Written } from "./real/writing/format";
import { atReal, type Smooth, undefinedFor } from "./smooth";
import { powerOfTen, type Style, type WrittenAmount } from "./style";

/** All the real numbers from one end to the other. Each operation gives the tightest that holds every result. */
export class Interval extends WiderNumber {
  readonly noun = "an interval";

  /** For lower <= upper. */
  constructor(
    readonly lower: Real,
    readonly upper: Real,
  ) {
    super();
  }

  static around(points: readonly Real[]): Interval {
    const extreme = (direction: number) => points.reduce((best, x) => (compare(x, best) * direction > 0 ? x : best));
    return new Interval(extreme(-1), extreme(1));
  }

  private get ends(): Real[] {
    return this.lower === this.upper ? [this.lower] : [this.lower, this.upper];
  }

  private get isPoint(): boolean {
    return compare(this.lower, this.upper) === 0;
  }

  /** For an operation that has its extremes where both operands are at an end. */
  private atCorners(other: Interval, operation: (a: Real, b: Real) => Real): Interval {
    return Interval.around(this.ends.flatMap((a) => other.ends.map((b) => operation(a, b))));
  }

  lift(x: Real): Interval {
    return new Interval(x, x);
  }

  add({ lower, upper }: Interval): Interval {
    return new Interval(add(this.lower, lower), add(this.upper, upper));
  }

  multiply(other: Interval): Interval {
    return this.atCorners(other, multiply);
  }

  divide(other: Interval): Interval {
    if (other.mayBeZero() && !other.isPoint)
      throw new CcalError("division-by-zero", "division by an interval that holds zero");
    return this.atCorners(other, divide);
  }

  negate(): Interval {
    return new Interval(negate(this.upper), negate(this.lower));
  }

  power(exponent: Interval): Interval {
    if (!exponent.isPoint && sign(this.lower) < 0)
      throw undefinedFor("a power with an interval for its exponent", "for a negative base");
    const fraction = sign(this.lower) < 0 ? real.fractionValue(exponent.lower) : ONE;
    if (!fraction || denominator(fraction) % 2n === 0n)
      throw undefinedFor("this power or root", "for the negative part of the interval");
    const bases = this.mayBeZero() ? [...this.ends, ZERO] : this.ends;
    return Interval.around(bases.flatMap((base) => exponent.ends.map((count) => power(base, count))));
  }

  apply(smooth: Smooth): Interval {
    const atEnds = this.ends.map((x) => atReal(smooth, x));
    return Interval.around([...atEnds, ...(smooth.turns?.(this.lower, this.upper) ?? [])]);
  }

  override stepped(step: (x: Real) => Real): Interval {
    return new Interval(step(this.lower), step(this.upper));
  }

  override modulo(divisor: Interval): Amount | undefined {
    const whole = this.divide(divisor).stepped(real.floor);
    if (whole.isPoint) return this.add(divisor.multiply(whole).negate());
    return divisor.isPoint ? Interval.around([ZERO, divisor.lower]) : undefined;
  }

  override angleOver(x: Interval): Amount {
    const crossesCut = sign(x.lower) < 0 && sign(this.lower) < 0 && sign(this.upper) >= 0;
    return crossesCut ? new Interval(real.timesPi(MINUS_ONE), real.timesPi(ONE)) : this.atCorners(x, atan2);
  }

  compare(other: Interval, relation?: Relation): number {
    const isTest = relation === "==" || relation === "!=";
    const [hasPoint, hasPoints] = [this.isPoint || other.isPoint, this.isPoint && other.isPoint];
    if (hasPoints || (isTest && !hasPoint)) return compare(this.lower, other.lower) || compare(this.upper, other.upper);
    const [below, above] = [compare(this.upper, other.lower), compare(this.lower, other.upper)];
    // Where they only touch, some relations are still sure.
    if (below < 0 || (below === 0 && !isTest && relation !== "<" && relation !== ">=")) return -1;
    if (above > 0 || (above === 0 && !isTest && relation !== ">" && relation !== "<=")) return 1;
    const [left, right] = [this, other].map((x) => (x.isPoint ? "a real number" : x.noun));
    throw new CcalError("mismatch", `${left} and ${right} overlap, so they cannot be compared`, {
      hint: "use contains, or compare their lower or upper ends",
    });
  }

  least(): Real {
    return this.lower;
  }

  override mayBeZero(): boolean {
    return sign(this.lower) <= 0 && sign(this.upper) >= 0;
  }

  compacted(): Interval {
    return new Interval(compacted(this.lower) as Real, compacted(this.upper) as Real);
  }

  write(style: Style): WrittenAmount {
    const [lower, upper] = [outward(this.lower, real.floor, style), outward(this.upper, real.ceil, style)];
    const fields = { kind: "interval", lower: lower.text, upper: upper.text };
    return { text: `interval(${lower.text}, ${upper.text})`, exact: lower.exact && upper.exact, fields };
  }
}

function outward(end: Real, toWhole: (x: Real) => Real, { format, placesOf }: Style): Written {
  const nearest = format(end);
  if (nearest.exact || sign(end) === 0) return nearest;
  const scale = powerOfTen(placesOf(end));
  return { text: format(divide(toWhole(multiply(end, scale)), scale)).text, exact: false };
}
