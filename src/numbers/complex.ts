import { CcalError } from "../support/errors";
import { type Amount, compacted, type Relation, realOnly, WiderNumber } from "./amount";
import * as forms from "./complex-forms";
import * as real from "./real";
import { add, multiply, negate, type Real, sign, subtract } from "./real";
import { HALF, ONE, TWO, ZERO } from "./real/exact/rational";
import { power } from "./real/powers";
import { atan2 } from "./real/trigonometry";
import { atReal, type Smooth } from "./smooth";
import type { Style, WrittenAmount } from "./style";
import { spend } from "./work";

/** It stays complex when its imaginary part is 0, so that `sqrt(-4 + 0i)` has an answer. */
export class Complex extends WiderNumber {
  readonly noun = "a complex number";

  constructor(
    readonly re: Real,
    readonly im: Real,
  ) {
    super();
  }

  get parts(): forms.Parts {
    return [this.re, this.im];
  }

  lift(x: Real): Complex {
    return new Complex(x, ZERO);
  }

  override asReal(): Real | undefined {
    return sign(this.im) === 0 ? this.re : undefined;
  }

  add({ re, im }: Complex): Complex {
    return new Complex(add(this.re, re), add(this.im, im));
  }

  multiply({ re, im }: Complex): Complex {
    spend(0.5);
    return new Complex(
      subtract(multiply(this.re, re), multiply(this.im, im)),
      add(multiply(this.re, im), multiply(this.im, re)),
    );
  }

  divide(other: Complex): Complex {
    const isReal = real.isExactZero(other.im);
    const { re, im } = isReal ? this : this.multiply(other.conjugate());
    const below = isReal ? other.re : forms.normOf(other.parts);
    return new Complex(real.divide(re, below), real.divide(im, below));
  }

  negate(): Complex {
    return new Complex(negate(this.re), negate(this.im));
  }

  conjugate(): Complex {
    return new Complex(this.re, negate(this.im));
  }

  /** The principal value. */
  power(exponent: Complex): Complex {
    const { parts } = this;
    const [base, count] = [this.asReal(), exponent.asReal()];
    const whole = count && real.isExact(count) ? real.wholeValue(count) : undefined;
    if (base && count && (sign(base) >= 0 || whole !== undefined)) return this.lift(power(base, count));
    if (forms.isZero(parts)) {
      if (sign(exponent.re) > 0) return this;
      throw new CcalError("domain", "a power of 0 is undefined unless the exponent has a positive real part");
    }
    if (!count)
      return new Complex(...forms.exp(exponent.multiply(new Complex(...forms.log(parts, { name: "ln" }))).parts));
    if (whole !== undefined) return this.wholePower(whole);
    const halves = real.isExact(count) ? real.wholeValue(multiply(count, TWO)) : undefined;
    if (halves !== undefined) return new Complex(...forms.sqrt(parts)).wholePower(halves);
    const size = power(forms.normOf(parts), multiply(count, HALF));
    return new Complex(...forms.fromPolar(size, multiply(count, atan2(this.im, this.re))));
  }

  private wholePower(count: bigint): Complex {
    if (count < 0n) return this.lift(ONE).divide(this.wholePower(-count));
    let result = this.lift(ONE);
    for (const bit of count.toString(2)) {
      result = result.multiply(result);
      if (bit === "1") result = result.multiply(this);
    }
    return result;
  }

  apply(smooth: Smooth): Amount {
    const form = forms.formOf(smooth);
    return form ? new Complex(...form(this.parts, smooth)) : this.lift(atReal(smooth, realOnly(this, smooth.name)));
  }

  override stepped(step: (x: Real) => Real, isRounding: boolean): Amount | undefined {
    return isRounding ? new Complex(step(this.re), step(this.im)) : undefined;
  }

  compare(other: Complex, relation?: Relation): number {
    if (relation === "==" || relation === "!=")
      return real.compare(this.re, other.re) || real.compare(this.im, other.im);
    const [a, b] = [this.asReal(), other.asReal()];
    if (a && b) return real.compare(a, b);
    const [left, right] = [a, b].map((x) => (x ? "a real number" : this.noun));
    throw new CcalError("mismatch", `${left} and ${right} have no order`, { hint: "compare their abs or their re" });
  }

  override squaredSize(): Real {
    return forms.normOf(this.parts);
  }

  least(): Real {
    return this.re;
  }

  override mayBeZero(): boolean {
    return forms.isZero(this.parts);
  }

  compacted(): Complex {
    return new Complex(compacted(this.re) as Real, compacted(this.im) as Real);
  }

  write({ format }: Style): WrittenAmount {
    const [re, im] = [format(this.re), format(this.im)];
    const exact = re.exact && im.exact;
    if (this.asReal()) return { text: re.text, exact };
    const size = im.text.replace(/^-/, "");
    const multiple = size === "1" ? "i" : size.includes("/") ? `(${size})i` : `${size}i`;
    const isNegative = size !== im.text;
    const isSum = sign(this.re) !== 0;
    const text = isSum ? `${re.text} ${isNegative ? "-" : "+"} ${multiple}` : `${isNegative ? "-" : ""}${multiple}`;
    return { text, exact, isSum, fields: { kind: "complex", re: re.text, im: im.text } };
  }
}

export const asComplex = (x: Real): Complex => new Complex(x, ZERO);
export const imaginaryUnit = (): Complex => new Complex(ZERO, ONE);
