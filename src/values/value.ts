import { type Amount, compacted, isWider, multiply, realOnly } from "../numbers/amount";
import { type Real, wholeValue } from "../numbers/real";
import { SmallFraction } from "../numbers/real/exact/rational";
import type { Rounding } from "../numbers/real/writing/format";
import type { WrittenAmount } from "../numbers/style";
import { CcalError } from "../support/errors";
import type { ChainOperator } from "../syntax/tree";
import { scaleBetween } from "../units/conversion/conversion";
import { kindInWords } from "../units/kinds";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { NO_UNIT } from "../units/unit";

export type Numeric = Amount | Quantity;
export type Value = Numeric | Special | boolean;
export type Operator = ChainOperator | "^";

/** What a calculation depends on besides its text. */
export interface Surroundings {
  /** Whether a real number outside a function's domain counts as a complex one. */
  readonly complex?: boolean | undefined;
  /** The clock, in milliseconds since 1970. */
  readonly now?: (() => number) | undefined;
  readonly timeZone?: string | undefined;
  /** The code of the currency that a plain `$` stands for. */
  readonly dollar?: string | undefined;
  /** Whether a plain number is an angle in degrees. */
  readonly degrees?: boolean | undefined;
  /** Whether the text is a line of a sheet, which people write more freely. */
  readonly isSheet?: boolean | undefined;
  /** How `1/2/2026` is read. */
  readonly dateOrder?: "dmy" | "mdy" | undefined;
  /** Whether the text was compiled for variables, so that a lone letter is more likely a missing one than a unit. */
  readonly isFormula?: boolean | undefined;
}

/** What operators and functions may use besides their operands. */
export interface Environment {
  readonly units: Registry;
  readonly surroundings: Surroundings;
  /** The time of the calculation, in milliseconds since 1970. */
  now(): number;
  /** Said at a terminal. */
  note(text: string): void;
  /** The evaluator gives it its place. */
  warn(message: string): void;
}

/** An operator with its operands, as it is put to a kind of value. */
export interface Operation {
  readonly operator: Operator;
  readonly left: Value;
  readonly right: Value;
  readonly environment: Environment;
  /** Works out another operation, on values of any kind. */
  operate(operator: Operator, left: Value, right: Value, environment: Environment): Value;
}

export type Order = (a: Value, b: Value) => number;

/** One axis of a chart. Doubles do for drawing, but its ends are also written, with true digits. */
export interface Axis {
  readonly values: readonly number[];
  readonly unit: string;
  readonly lowest: string;
  readonly highest: string;
}

export interface Points {
  readonly x: Axis;
  readonly y: Axis;
}

/** A kind of value that is more than a number with perhaps a unit. */
export abstract class Special {
  /** The result where this is an operand; undefined leaves it to the other operand, and then to the numbers. */
  abstract combine(operation: Operation): Value | undefined;
  /** What it counts as among numbers; an error if nothing. */
  abstract numeric(): Numeric;
  abstract negated(): Value;
  /** The same value, fit to be kept for long. */
  abstract stored(): Value;

  /** Whether it is a date or a span of time. */
  readonly isTime: boolean = false;
  /** Whether it is one among times alone, as `9am` in a variable is. */
  declare readonly mayBeTime?: boolean;
  /** How it prints, unless that is as the number which it counts as. */
  written?(rounding: Rounding): WrittenAmount;
  /** Below 0 if this is less than `other`, and so on; undefined leaves it to the numbers. */
  compareTo?(other: Value, environment: Environment, order: Order): number | undefined;

  /** Of a chart. */
  declare readonly points?: Points;

  /** Of a list. */
  readonly elements: readonly Value[] | undefined = undefined;

  /** The value with each of its single values changed. */
  each(change: (single: Value) => Value): Value {
    return change(this);
  }
}

export const isList = (value: Value | undefined): boolean => value instanceof Special && value.elements !== undefined;

export const each = (value: Value, change: (single: Value) => Value): Value =>
  value instanceof Special ? value.each(change) : change(value);

/** The values, with each list replaced by its single ones. */
export function singlesOf(values: readonly Value[]): Value[] {
  return values.flatMap((value) => (value instanceof Special && value.elements ? singlesOf(value.elements) : value));
}

/** Passes on what an operation on a number of a wider kind has to say. */
export function heeded<T extends Value>(result: T, environment: Environment): T {
  const amount = result instanceof Quantity ? result.value : result;
  if (isWider(amount) && amount.caveat) environment.warn(amount.caveat);
  return result;
}

export function numeric(value: Value): Numeric {
  if (typeof value === "boolean")
    throw new CcalError("mismatch", `${value} is the result of a comparison, not a number`);
  return value instanceof Special ? value.numeric() : value;
}

export function asQuantity(value: Value): Quantity {
  const amount = numeric(value);
  return amount instanceof Quantity ? amount : new Quantity(amount, NO_UNIT);
}

/** A quantity whose units have all cancelled is a number again. */
export const unwrapped = (quantity: Quantity): Numeric =>
  quantity.unit.terms.length === 0 ? quantity.value : quantity;

/** The value as a plain number; an angle counts in radians. `user` is what needs it, for the error. */
export function plainNumber(value: Value, user: string, units: Registry, wanted = "a plain number"): Amount {
  const amount = numeric(value);
  if (!(amount instanceof Quantity)) return amount;
  const scale = scaleBetween(amount.unit, NO_UNIT, units);
  if (!scale) throw new CcalError("mismatch", `${user} needs ${wanted}, not ${kindInWords(amount.unit, units)}`);
  return multiply(amount.value, scale);
}

export const realNumber = (value: Value, user: string, units: Registry): Real =>
  realOnly(plainNumber(value, user, units), user);

export function wholeNumber(value: Value, user: string, units: Registry, least?: bigint): bigint {
  const whole = wholeValue(realNumber(value, user, units));
  if (whole === undefined) throw new CcalError("domain", `${user} needs a whole number (an integer)`);
  if (least !== undefined && whole < least) throw new CcalError("domain", `${user} is undefined for a negative number`);
  return whole;
}

/** The value as a variable keeps it: without a long history, so that a stream runs in constant memory. */
export function stored(value: Value): Value {
  if (value instanceof SmallFraction || typeof value === "boolean") return value;
  if (value instanceof Special) return value.stored();
  if (!(value instanceof Quantity)) return compacted(value);
  const amount = compacted(value.value);
  return amount === value.value ? value : value.with(amount);
}
