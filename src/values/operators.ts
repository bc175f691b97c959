import type { Amount } from "../numbers/amount";
import * as amounts from "../numbers/amount";
import { asComplex } from "../numbers/complex";
import * as real from "../numbers/real";
import { permutations } from "../numbers/real/exact/counting";
import * as exact from "../numbers/real/exact/rational";
import { denominator, lowestTerms, SmallFraction } from "../numbers/real/exact/rational";
import { CcalError } from "../support/errors";
import type { ChainOperator } from "../syntax/tree";
import {
  addQuantities,
  asFactor,
  checkScalable,
  inUnitOf,
  multiplyQuantities,
  Quantity,
  raiseQuantity,
} from "../units/quantity";
import type { Registry } from "../units/registry";
import { simplify } from "../units/simplify";
import { warnOfPlainAngle } from "./angles";
import { warnOfUnlikeTerms } from "./unlike-terms";
import {
  asQuantity,
  type Environment,
  heeded,
  type Numeric,
  numeric,
  type Operator,
  plainNumber,
  Special,
  unwrapped,
  type Value,
  wholeNumber,
} from "./value";

// The one place where two kinds of value meet.

export function operate(operator: Operator, a: Value, b: Value, environment: Environment): Value {
  const short = a instanceof SmallFraction && b instanceof SmallFraction ? onSmall(operator, a, b) : undefined;
  return short ?? onAny(operator, a, b, environment);
}

/** No such result is beyond a limit. */
function onSmall(operator: Operator, a: SmallFraction, b: SmallFraction): Value | undefined {
  if (operator === "*") return exact.multiply(a, b);
  if (operator === "+") return exact.add(a, b);
  if (operator === "-") return exact.subtract(a, b);
  return operator === "/" && b.n !== 0 ? exact.divide(a, b) : undefined;
}

function onAny(operator: Operator, a: Value, b: Value, environment: Environment): Value {
  if (real.isReal(a) && real.isReal(b) && operator !== "^") return onAmounts(operator, a, b);
  if (a instanceof Special || b instanceof Special) {
    const operation = { operator, left: a, right: b, environment, operate };
    const byKind = (operand: Value) => (operand instanceof Special ? operand.combine(operation) : undefined);
    const result = byKind(a) ?? byKind(b);
    if (result !== undefined) return result;
  }
  const left = numeric(a);
  const right = numeric(b);
  const { units } = environment;
  if (operator === "^") return heeded(raised(left, plainNumber(right, "an exponent", units), environment), environment);
  if (!(left instanceof Quantity || right instanceof Quantity))
    return heeded(onAmounts(operator, left, right), environment);
  const result = heeded(onQuantities(operator, left, right, units), environment);
  if (operator === "+" || operator === "-" || operator === "mod") warnOfPlainAngle(left, right, environment);
  if (operator === "+" || operator === "-") warnOfUnlikeTerms(left, right, operator === "+", environment);
  return result;
}

function onAmounts(operator: ChainOperator, a: Amount, b: Amount): Amount {
  switch (operator) {
    case "+":
      return amounts.add(a, b);
    case "-":
      return amounts.subtract(a, b);
    case "*":
      return amounts.multiply(a, b);
    case "/":
      return amounts.divide(a, b);
    default:
      return amounts.divideWhole(operator, a, b);
  }
}

function onQuantities(operator: ChainOperator, a: Numeric, b: Numeric, units: Registry): Value {
  if (operator === "+" || operator === "-") {
    return unwrapped(addQuantities(asQuantity(a), asQuantity(b), operator === "-", units));
  }
  if (operator === "*" && !(a instanceof Quantity) && b instanceof Quantity) return scaled(b, "*", a, units);
  if (operator !== "mod" && a instanceof Quantity && !(b instanceof Quantity)) return scaled(a, operator, b, units);
  const [left, right] = [asQuantity(a), asQuantity(b)];
  if (operator === "*" || operator === "/") return unwrapped(multiplyQuantities(left, right, operator === "/", units));

  for (const { unit } of [left, right]) asFactor(unit, false, units);
  const phrase = (first: string, second: string) => `${operator} needs one kind, not ${first} and ${second}`;
  const result = onAmounts(operator, left.value, inUnitOf(left, right, units, phrase));
  return operator === "//" ? result : unwrapped(left.with(result));
}

function scaled(quantity: Quantity, operator: ChainOperator, by: Amount, units: Registry): Value {
  checkScalable(quantity);
  const whole = operator === "//" ? simplify(quantity, units) : quantity;
  return unwrapped(whole.with(onAmounts(operator, whole.value, by)));
}

function raised(base: Numeric, exponent: Amount, environment: Environment): Value {
  const { units } = environment;
  const asBase = (x: Amount) => (environment.surroundings.complex ? baseOfRoot(x, exponent, environment) : x);
  if (!(base instanceof Quantity) || base.unit.dimension.terms.length === 0) {
    return amounts.power(asBase(plainNumber(base, "a power", units)), exponent);
  }
  const fraction = real.fractionValue(amounts.realOnly(exponent, "the exponent of a unit"));
  if (!fraction) throw new CcalError("domain", "the exponent of a unit must be a whole number or a fraction");
  return unwrapped(raiseQuantity(new Quantity(asBase(base.value), base.unit, base.form), fraction, units));
}

/** In a complex calculation, a root of a negative number is the principal one. */
function baseOfRoot(base: Amount, exponent: Amount, environment: Environment): Amount {
  if (!real.isReal(base) || !real.isReal(exponent) || real.sign(base) >= 0 || real.wholeValue(exponent) !== undefined)
    return base;
  if (real.isExact(exponent) && denominator(lowestTerms(exponent)) % 2n === 1n)
    environment.warn(
      "this is the principal, complex root; for the real one, take the root of the size and add the sign",
    );
  return asComplex(base);
}

export function negateValue(value: Value): Value {
  if (value instanceof Special) return value.negated();
  const amount = numeric(value);
  return amount instanceof Quantity ? amount.with(amounts.negate(amount.value)) : amounts.negate(amount);
}

export function factorial(value: Value, units: Registry): real.Real {
  const n = wholeNumber(value, "a factorial", units, 0n);
  return permutations(n, n);
}
