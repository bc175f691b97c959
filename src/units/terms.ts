import * as exact from "../numbers/real/exact/rational";
import { CcalError } from "../support/errors";
import { MAX_UNIT_EXPONENT } from "../support/limits";
import { grouped } from "../support/wording";

/** Something raised to a power: a unit in a compound unit, or a base unit in a dimension. */
export interface Term<T> {
  readonly of: T;
  /** In lowest terms, and never 0. */
  readonly exponent: exact.SmallFraction;
}

function checked(exponent: exact.Rational): exact.SmallFraction {
  const reduced = exact.lowestTerms(exponent);
  if (reduced instanceof exact.SmallFraction && Math.max(Math.abs(reduced.n), reduced.d) <= MAX_UNIT_EXPONENT) {
    return reduced;
  }
  throw new CcalError(
    "limit",
    `a unit's exponent is too large or too fine: the limit is ${grouped(MAX_UNIT_EXPONENT)}`,
  );
}

/** Adds up the exponents of like terms, in the order of first appearance. */
export function collect<T>(terms: readonly Term<T>[]): Term<T>[] {
  const exponents = new Map<T, exact.SmallFraction>();
  for (const { of, exponent } of terms) {
    const earlier = exponents.get(of);
    exponents.set(of, earlier ? checked(exact.add(earlier, exponent)) : exponent);
  }
  return [...exponents].filter(([, exponent]) => exponent.n !== 0).map(([of, exponent]) => ({ of, exponent }));
}

export function raise<T>(terms: readonly Term<T>[], power: exact.Rational): Term<T>[] {
  if (exact.sign(power) === 0) return [];
  return terms.map(({ of, exponent }) => ({ of, exponent: checked(exact.multiply(exponent, power)) }));
}

interface TermStyle<T> {
  /** `exponent` is "" for 1. */
  term(of: T, exponent: string): string;
  readonly times: string;
}

export function plainPower(name: string, exponent: string): string {
  return exponent === "" ? name : exponent.includes("/") ? `${name}^(${exponent})` : `${name}^${exponent}`;
}

/** `kg*m/s^2`, `J/(g*K)`, or `s^-1` where nothing stands above the line. */
export function writeTerms<T>(terms: readonly Term<T>[], style: TermStyle<T>): string {
  const write = (list: readonly Term<T>[]) =>
    list
      .map(({ of, exponent }) => style.term(of, exponent.n === exponent.d ? "" : exact.fractionText(exponent)))
      .join(style.times);
  const above = terms.filter(({ exponent }) => exponent.n > 0);
  const below = raise(
    terms.filter(({ exponent }) => exponent.n < 0),
    exact.MINUS_ONE,
  );
  if (above.length === 0 || below.length === 0) return write(terms);
  return below.length === 1 ? `${write(above)}/${write(below)}` : `${write(above)}/(${write(below)})`;
}
