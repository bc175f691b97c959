import { abs, compare, magnitude, type Real } from "./real";
import { decimal } from "./real/exact/rational";
import { SHOWN_DIGITS } from "./real/writing/digits";
import { formatConverted, formatNumber, isRounded, type Rounding, type Written } from "./real/writing/format";

/** How the real numbers within a number of a wider kind are to be written. */
export interface Style {
  format(x: Real): Written;
  /** The decimal places that `format` keeps of x, which is not 0. */
  placesOf(x: Real): number;
  /** Whether the user has said how many digits to show. */
  readonly isRounded: boolean;
}

/** Of a number of any kind. */
export interface WrittenAmount extends Written {
  /** Its `kind` and its parts, for programs. Absent where it prints as a real number. */
  readonly fields?: Readonly<Record<string, string>>;
  /** Whether it needs brackets before a unit. */
  readonly isSum?: boolean;
}

export const powerOfTen = (exponent: number): Real => decimal(1n, exponent);

/** The power of ten of the first digit of x, which is not 0. */
export function exponentOf(x: Real): number {
  const nearest = Math.round(magnitude(x));
  return compare(abs(x), powerOfTen(nearest)) < 0 ? nearest - 1 : nearest;
}

export const calculatorStyle = (rounding: Rounding): Style => ({
  format: (x) => formatNumber(x, rounding),
  placesOf: (x) => rounding.precision ?? (rounding.digits ?? SHOWN_DIGITS) - 1 - exponentOf(x),
  isRounded: isRounded(rounding),
});

export const converterStyle = (rounding: Rounding): Style =>
  isRounded(rounding)
    ? calculatorStyle(rounding)
    : {
        format: (x) => formatConverted(x),
        placesOf: (x) => (exponentOf(x) < -4 ? 6 - exponentOf(x) : 6),
        isRounded: false,
      };
