import { attempt, CcalError } from "../support/errors";
import { type Amount, compacted, WiderNumber } from "./amount";
import * as real from "./real";
import { abs, add, compare, divide, estimate, multiply, negate, type Real, sign, subtract } from "./real";
import { decimal, MINUS_ONE, numerator, ONE, ZERO } from "./real/exact/rational";
import { ln, power } from "./real/powers";
import { atan2 } from "./real/trigonometry";
import { formatNumber, formatPlaces } from "./real/writing/format";
import { atReal, type Smooth, undefinedFor } from "./smooth";
import { Spread, type Weighted } from "./spread";
import { exponentOf, powerOfTen, type Style, type WrittenAmount } from "./style";

const LOST = "to first order this loses most of the uncertainty, as the result is near a turning point";
const FINEST_PLAIN_ZERO = 7;

/** A value with a standard deviation, which is carried to first order, with its correlations. */
export class Uncertain extends WiderNumber {
  readonly noun = "an uncertain number";

  constructor(
    readonly nominal: Real,
    private readonly spread?: Spread,
  ) {
    super();
  }

  /** A measurement that is independent of all others. */
  static measured(nominal: Real, deviation: Real): Uncertain {
    return new Uncertain(nominal, new Spread([[deviation, new Spread()]]));
  }

  /** `nominal`, which varies with each operand by its slope. */
  private static of(nominal: Real, ...operands: (readonly [Uncertain, () => Real])[]): Uncertain {
    const terms = operands.flatMap(([{ spread }, slope]): Weighted[] => (spread ? [[slope(), spread]] : []));
    const [first] = terms;
    return new Uncertain(nominal, first && (terms.length === 1 && first[0] === ONE ? first[1] : new Spread(terms)));
  }

  get deviation(): Real {
    return this.spread?.deviation ?? ZERO;
  }

  lift(x: Real): Uncertain {
    return new Uncertain(x);
  }

  override asReal(): Real | undefined {
    return sign(this.deviation) === 0 ? this.nominal : undefined;
  }

  add(other: Uncertain): Uncertain {
    return Uncertain.of(add(this.nominal, other.nominal), [this, () => ONE], [other, () => ONE]);
  }

  multiply(other: Uncertain): Uncertain {
    const product = Uncertain.of(
      multiply(this.nominal, other.nominal),
      [this, () => other.nominal],
      [other, () => this.nominal],
    );
    // Then the product of the two deviations, which first order leaves out, is the larger part.
    const isSwamped = (x: Uncertain) => compare(x.deviation, add(abs(x.nominal), abs(x.nominal))) > 0;
    if (this.spread && other.spread && isSwamped(other) && isSwamped(this)) product.caveat = LOST;
    return product;
  }

  divide(other: Uncertain): Uncertain {
    const quotient = divide(this.nominal, other.nominal);
    return Uncertain.of(
      quotient,
      [this, () => divide(ONE, other.nominal)],
      [other, () => negate(divide(quotient, other.nominal))],
    );
  }

  negate(): Uncertain {
    return Uncertain.of(negate(this.nominal), [this, () => MINUS_ONE]);
  }

  power(exponent: Uncertain): Uncertain {
    const count = exponent.nominal;
    const slope = (x: Real) => (sign(count) === 0 ? ZERO : multiply(count, power(x, subtract(count, ONE))));
    if (exponent.asReal()) return this.apply({ name: "this power", real: (x) => power(x, count), slope });
    if (sign(this.nominal) <= 0)
      throw undefinedFor("a power with an uncertain exponent", "unless its base is positive");
    const result = power(this.nominal, count);
    return Uncertain.of(
      result,
      [this, () => slope(this.nominal)],
      [exponent, () => multiply(result, ln(this.nominal))],
    );
  }

  apply(smooth: Smooth): Uncertain {
    const value = atReal(smooth, this.nominal);
    if (this.asReal()) return this.lift(value);
    const slope = attempt(() => smooth.slope(this.nominal));
    if (slope instanceof CcalError) {
      if (slope.code !== "division-by-zero") throw slope;
      const message = `${smooth.name} has no slope at ${formatNumber(this.nominal).text}, so it cannot carry an uncertainty`;
      throw new CcalError("domain", message, { hint: "an interval gives the range of the result" });
    }
    const result = Uncertain.of(value, [this, () => slope]);
    if (this.turnsNearby(smooth, slope)) result.caveat = LOST;
    return result;
  }

  /** Whether the slope is far from its own size a deviation away, on both sides. */
  private turnsNearby({ slope: slopeAt, domain }: Smooth, slope: Real): boolean {
    const { deviation, nominal } = this;
    const step = powerOfTen(exponentOf(deviation) - 2);
    const reach = multiply(real.round(divide(deviation, step)), step);
    return [add(nominal, reach), subtract(nominal, reach)].every((x) => {
      const other = domain?.holds(x) === false ? undefined : attempt(() => slopeAt(x));
      if (!other || other instanceof CcalError) return false;
      return sign(slope) === 0 ? sign(other) !== 0 : Math.abs(estimate(divide(other, slope)) - 1) > Math.SQRT2;
    });
  }

  override angleOver(x: Uncertain): Amount {
    const [across, up] = [x.nominal, this.nominal];
    const norm = add(multiply(across, across), multiply(up, up));
    return Uncertain.of(atan2(up, across), [this, () => divide(across, norm)], [x, () => negate(divide(up, norm))]);
  }

  compare(other: Uncertain): number {
    const gap = this.add(other.negate());
    if (gap.asReal() || compare(abs(gap.nominal), add(this.deviation, other.deviation)) > 0) return sign(gap.nominal);
    const [left, right] = [this, other].map((x) => (x.asReal() ? "a real number" : x.noun));
    throw new CcalError("mismatch", `${left} and ${right} overlap, so they cannot be compared`, {
      hint: "compare their nominal values",
    });
  }

  least(): Real {
    return this.nominal;
  }

  compacted(): Uncertain {
    return new Uncertain(compacted(this.nominal) as Real, this.spread?.compacted());
  }

  write({ format, isRounded }: Style): WrittenAmount {
    const { nominal, deviation } = this;
    if (this.asReal()) return format(nominal);
    const [value, error] = isRounded ? [format(nominal), format(deviation)] : this.toTwoDigits();
    const fields = { kind: "uncertain", nominal: value.text, uncertainty: error.text };
    return { text: `${value.text} +/- ${error.text}`, exact: value.exact && error.exact, isSum: true, fields };
  }

  /** The deviation rounded to two digits, and the value to the same place. */
  private toTwoDigits() {
    const { nominal, deviation } = this;
    const countOf = (x: Real, place: number) => numerator(real.round(divide(x, powerOfTen(place))));
    const finest = exponentOf(deviation) - 1;
    const place = countOf(deviation, finest) === 100n ? finest + 1 : finest;
    const written = (x: Real) => {
      const count = countOf(x, place);
      const rounded = decimal(count, place);
      const { text } =
        count === 0n
          ? formatPlaces(ZERO, place < 0 && place >= -FINEST_PLAIN_ZERO ? -place : 0)
          : formatNumber(rounded, { digits: `${count < 0n ? -count : count}`.length });
      return { text, exact: real.isExact(x) && compare(x, rounded) === 0 };
    };
    return [written(nominal), written(deviation)] as const;
  }
}
