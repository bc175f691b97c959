import { type Amount, isWider, write } from "../numbers/amount";
import { asComplex } from "../numbers/complex";
import { formatNumber } from "../numbers/real/writing/format";
import { type Smooth, undefinedFor } from "../numbers/smooth";
import { calculatorStyle } from "../numbers/style";
import { attempt, type CcalError } from "../support/errors";
import { inUnitOf, Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import {
  asQuantity,
  type Environment,
  heeded,
  type Numeric,
  plainNumber,
  unwrapped,
  type Value,
} from "../values/value";

export type Arguments = readonly [Value, ...Value[]];
export type Compute = (args: Arguments, name: string, environment: Environment) => Value;

/** One entry serves the evaluator, help, completion and the manual. */
export interface BuiltInFunction {
  readonly name: string;
  /** "x", "x, base?" or "x, ...". */
  readonly parameters: string;
  readonly arity: readonly [number, number];
  readonly summary: string;
  readonly example: string;
  readonly body: Compute;
  /** Whether it takes lists whole. If not, a function of any number of values takes their elements, and any other goes element by element. */
  readonly takesLists?: boolean;
  /** Whether it has a value for an empty list. */
  readonly takesNothing?: boolean;
}

export function entry(
  name: string,
  parameters: string,
  summary: string,
  example: string,
  body: Compute,
): BuiltInFunction {
  const list = parameters.split(", ");
  const fewest = list.filter((parameter) => /\w$/.test(parameter)).length;
  const most = parameters.endsWith("...") ? Infinity : list.length;
  return { name, parameters, arity: [fewest, most], summary, example, body };
}

export const listEntry: typeof entry = (...fields) => ({ ...entry(...fields), takesLists: true });

/** The error for a real number outside a domain, with the complex answer as its hint if there is one. */
export function withComplexHint(error: CcalError, call: string, complexly: () => Amount): CcalError {
  const text = attempt(() => write(complexly(), calculatorStyle({})).text);
  if (typeof text === "string") error.hint = `for the complex answer, ${text}, write ${call} or use --complex`;
  return error;
}

/** The body of a smooth function of a plain number. */
export function ofNumber(smooth: Smooth, wanted?: string): Compute {
  return ([value], name, environment) => {
    const x = plainNumber(value, name, environment.units, wanted);
    const { domain } = smooth;
    if (isWider(x)) return heeded(x.apply(smooth), environment);
    if (!domain || domain.holds(x)) return smooth.real(x);
    const complexly = () => asComplex(x).apply(smooth);
    if (environment.surroundings.complex) return complexly();
    throw withComplexHint(
      undefinedFor(smooth.name, domain.outside),
      `${name}(${formatNumber(x).text} + 0i)`,
      complexly,
    );
  };
}

/** A size on the quantity's scale, such as a width. Between temperatures it is a difference, and between levels a gain. */
export function asDifference(size: Amount, { unit, form }: Quantity, units: Registry): Numeric {
  const hasOwn = unit.sole && (unit.isReading || (unit.isLevel && unit.sole.row.difference));
  return unwrapped(new Quantity(size, hasOwn ? units.differenceOf(unit.sole) : unit, form === "bare" ? "free" : form));
}

/** The first argument, and all of them as numbers in its unit. */
export function inOneUnit(args: Arguments, name: string, units: Registry): [Quantity, Amount[]] {
  const first = asQuantity(args[0]);
  const phrase = (a: string, b: string) => `${name} needs values of one kind, not ${a} and ${b}`;
  return [first, args.map((value) => inUnitOf(first, asQuantity(value), units, phrase))];
}
