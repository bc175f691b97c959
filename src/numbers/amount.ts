import { CcalError } from "../support/errors";
import type { Real } from "./real";
import * as real from "./real";
import { Approximation } from "./real/approximation";
import { TWO, ZERO } from "./real/exact/rational";
import { power as realPower } from "./real/powers";
import { atReal, type Smooth } from "./smooth";
import type { Style, WrittenAmount } from "./style";

/** A number of any kind. Units, operators and functions reach the kinds only through this file. */
export type Amount = Real | WiderNumber;

export type Relation = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** A kind of number that has the real ones among its members. `other` is always of the same kind. */
export abstract class WiderNumber {
  /** For messages: "an interval". */
  abstract readonly noun: string;
  /** What a person should know of the operation that gave this. */
  caveat: string | undefined = undefined;

  /** A real number as one of this kind. */
  abstract lift(x: Real): WiderNumber;
  abstract add(other: this): Amount;
  abstract multiply(other: this): Amount;
  abstract divide(other: this): Amount;
  abstract power(exponent: this): Amount;
  abstract negate(): Amount;
  abstract apply(smooth: Smooth): Amount;
  /** Below 0 if this is less than `other`, and so on, as far as `relation` needs; an error where that is open. */
  abstract compare(other: this, relation?: Relation): number;
  /** The real number that a lower limit, such as absolute zero, is held against. */
  abstract least(): Real;
  /** The same number, fit to be kept for long. */
  abstract compacted(): Amount;
  abstract write(style: Style): WrittenAmount;

  /** The real number that this is, if it is one. */
  asReal(): Real | undefined {
    return undefined;
  }

  /** Whether dividing by it would fail. */
  mayBeZero(): boolean {
    return real.sign(this.least()) === 0;
  }

  squaredSize(): Amount {
    return this.power(this.lift(TWO) as this);
  }

  /** Applies a rising step function, if that has a meaning. */
  stepped?(step: (x: Real) => Real, isRounding: boolean): Amount | undefined;
  /** The angle of the point (x, this), if that has a meaning. */
  angleOver?(x: this): Amount;
  /** The remainder, which takes the sign of the divisor, if that has a meaning. */
  modulo?(divisor: this): Amount | undefined;
}

export const isWider = (x: unknown): x is WiderNumber => x instanceof WiderNumber;

const nounOf = (x: Amount): string => (isWider(x) ? x.noun : "a real number");
const simplest = (x: Amount): Amount => (isWider(x) && x.asReal()) || x;

/** Both as one kind. At least one of them is not real. */
export function alike(a: Amount, b: Amount): [WiderNumber, WiderNumber] {
  if (!isWider(a)) return [(b as WiderNumber).lift(a), b as WiderNumber];
  if (!isWider(b)) return [a, a.lift(b)];
  if (a.constructor === b.constructor) return [a, b];
  const [left, right] = [a.asReal(), b.asReal()];
  if (left) return [b.lift(left), b];
  if (right) return [a, a.lift(right)];
  throw new CcalError("mismatch", `${a.noun} and ${b.noun} do not go together`);
}

export function add(a: Amount, b: Amount): Amount {
  if (!isWider(a) && !isWider(b)) return real.add(a, b);
  const [left, right] = alike(a, b);
  return left.add(right);
}

export function multiply(a: Amount, b: Amount): Amount {
  if (!isWider(a) && !isWider(b)) return real.multiply(a, b);
  const [left, right] = alike(a, b);
  return left.multiply(right);
}

export function divide(a: Amount, b: Amount): Amount {
  if (!isWider(a) && !isWider(b)) return real.divide(a, b);
  const [left, right] = alike(a, b);
  return left.divide(right);
}

export function power(base: Amount, exponent: Amount): Amount {
  if (!isWider(base) && !isWider(exponent)) return realPower(base, exponent);
  const [left, right] = alike(base, exponent);
  return left.power(right);
}

export function compare(a: Amount, b: Amount, relation?: Relation): number {
  if (!isWider(a) && !isWider(b)) return real.compare(a, b);
  const [left, right] = alike(a, b);
  return left.compare(right, relation);
}

export const negate = (x: Amount): Amount => (isWider(x) ? x.negate() : real.negate(x));
export const subtract = (a: Amount, b: Amount): Amount => add(a, negate(b));
export const apply = (smooth: Smooth, x: Amount): Amount => (isWider(x) ? x.apply(smooth) : atReal(smooth, x));
export const least = (x: Amount): Real => (isWider(x) ? x.least() : x);
export const compacted = (x: Amount): Amount => (isWider(x) || x instanceof Approximation ? x.compacted() : x);
export const write = (x: Amount, style: Style): WrittenAmount => (isWider(x) ? x.write(style) : style.format(x));
export const mayBeZero = (x: Amount): boolean => (isWider(x) ? x.mayBeZero() : real.sign(x) === 0);

/** For `user`, which has a meaning for real numbers only. */
export function realOnly(amount: Amount, user: string): Real {
  const x = simplest(amount);
  if (isWider(x)) throw new CcalError("mismatch", `${user} needs a real number, not ${x.noun}`);
  return x;
}

/** A rising step function, such as floor. `isRounding` lets it work on each part of a number. */
export const stepped = (x: Amount, step: (x: Real) => Real, name: string, isRounding = true): Amount =>
  (isWider(x) && x.stepped?.(step, isRounding)) || step(realOnly(x, name));

/** `mod` and `//`, which not every kind has. */
export function divideWhole(operator: "mod" | "//", dividend: Amount, divisor: Amount): Amount {
  const [a, b] = [simplest(dividend), simplest(divisor)];
  if (!isWider(a) && !isWider(b)) return operator === "mod" ? real.modulo(a, b) : real.floor(real.divide(a, b));
  const [left, right] = alike(a, b);
  const result =
    operator === "mod" ? left.modulo?.(right) : (left.divide(right) as WiderNumber).stepped?.(real.floor, false);
  if (result) return result;
  throw new CcalError("mismatch", `${operator} is undefined for ${nounOf(a)} and ${nounOf(b)}`);
}

/** Combines in halves, which keeps exact fractions short and chains of approximations shallow. */
export function folded<T>(items: readonly T[], combine: (a: T, b: T) => T, from = 0, to = items.length): T {
  if (to - from === 1) return items[from] as T;
  const middle = (from + to + 1) >> 1;
  return combine(folded(items, combine, from, middle), folded(items, combine, middle, to));
}

export const total = (amounts: readonly Amount[]): Amount => (amounts.length > 0 ? folded(amounts, add) : ZERO);
