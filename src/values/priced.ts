import { negate } from "../numbers/amount";
import { integer, SmallFraction } from "../numbers/real/exact/rational";
import { mayStandFor } from "../syntax/tokens/currency-signs";
import type { Price } from "../syntax/tree";
import { currencyNamed } from "../units/names/currencies";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { longName } from "../units/rule";
import { simplify } from "../units/simplify";
import type { Unit } from "../units/unit";
import { Percent } from "./percent";
import type { Environment, Numeric, Operation, Order, Value } from "./value";
import { asQuantity, isList, numeric, Special, stored } from "./value";

/**
 * An amount that was written with a currency sign. Among numbers it is what it would be without the sign, which is what
 * scripts get; beside a currency or another sign it is money.
 */
export class Priced extends Special {
  constructor(
    readonly amount: Numeric,
    readonly price: Price,
    /** Of the money in it: 0 for `$10 / $4`, and -1 for `100 km / $5`. */
    readonly power = 1,
    /** Whether a warning has said that its measure is left out. */
    readonly isWarnedOf = false,
  ) {
    super();
  }

  with(amount: Numeric, isWarnedOf = this.isWarnedOf): Priced {
    return new Priced(amount, this.price, this.power, isWarnedOf);
  }

  combine({ operator, left, right, environment, operate }: Operation): Value | undefined {
    if (isList(left) || isList(right)) return undefined;
    const isSum = operator === "+" || operator === "-" || operator === "mod";
    const [a, b] = isSum ? asTerms(left, right, environment) : [left, right];
    if (isSum && b instanceof Quantity && b.unit.sole?.rule?.name === "ratio")
      environment.warn(`${b.unit.text} counts as a plain number here; for a share of the amount, write it in %`);
    if (needCodes([a, b])) {
      if (isSum) warnOfDollar(a, b, environment);
      const [x, y] = [a, b].map((side) => asMoney(side, environment, !isSum)) as [Value, Value];
      return operate(operator, x, y, environment);
    }
    const result = operate(operator, withoutSign(a), withoutSign(b), environment);
    const [above, below] = [powerOf(a), powerOf(b)];
    const prices = [a, b].filter((side) => side instanceof Priced);
    const price = (prices.find(({ power }) => power !== 0) ?? this).price;
    const isCoded = prices.some((side) => side.price.isCoded);
    const isWarnedOf = prices.some((side) => side.isWarnedOf);
    const power = isSum
      ? above || below
      : operator === "*"
        ? above + below
        : operator === "^"
          ? raised(above, b)
          : above - below;
    // `7:30 * $20` is no span of time.
    return result instanceof Special && (isSum || power === 0)
      ? result
      : new Priced(numeric(result), { ...price, isCoded }, power, isWarnedOf);
  }

  override compareTo(other: Value, environment: Environment, order: Order): number {
    const sides = asTerms(this, other, environment);
    const [a, b] = sides.map((side) => (needCodes(sides) ? asMoney(side, environment) : withoutSign(side)));
    return order(a as Value, b as Value);
  }

  numeric(): Numeric {
    return this.amount;
  }

  negated(): Priced {
    const { amount } = this;
    return this.with(amount instanceof Quantity ? amount.with(negate(amount.value)) : negate(amount));
  }

  stored(): Priced {
    return this.with(stored(this.amount) as Numeric);
  }
}

export const withoutSign = (value: Value): Value => (value instanceof Priced ? value.amount : value);
export const powerOf = (value: Value): number => (value instanceof Priced ? value.power : 0);
const hasCode = (value: Value): boolean => value instanceof Quantity && value.unit.hasMoney;

function raised(power: number, exponent: Value): number {
  const result = exponent instanceof SmallFraction ? (power * exponent.n) / exponent.d : 0;
  return Number.isInteger(result) ? result : 0;
}

/** Whether the values have a currency, or signs of several. */
export function needCodes(values: readonly Value[]): boolean {
  const codes = values.flatMap((value) => (value instanceof Priced && value.power !== 0 ? value.price.code : []));
  return values.some(hasCode) || codes.some((code) => code !== codes[0]);
}

/** Of `$30 * 4 days`: the days, as the price was surely one for each of them. */
export function measureOf(value: Value, units: Registry): Quantity | undefined {
  if (!(value instanceof Priced && value.power === 1 && value.amount instanceof Quantity)) return undefined;
  const simple = simplify(value.amount, units);
  const { terms, dimension } = simple.unit;
  return dimension.terms.length > 0 && terms.every(({ exponent }) => exponent.n > 0) ? simple : undefined;
}

const takenPer = (unit: string) => `the price is taken as one per ${unit}; write /${unit} after it for that`;

/** The value with its measure left out, if it has one. */
export function withoutMeasure(value: Value, environment: Environment): Value {
  const measure = measureOf(value, environment.units);
  if (!measure || !(value instanceof Priced)) return value;
  const { sole, text } = measure.unit;
  if (!value.isWarnedOf) environment.warn(takenPer(sole ? longName(sole.row) : `(${text})`));
  return value.with(measure.value, false);
}

/** In `100 CAD + $50` the sign may well be Canadian. */
function warnOfDollar(a: Value, b: Value, environment: Environment): void {
  const isPlain = (side: Value) => side instanceof Priced && side.price.sign === "$";
  if (environment.surroundings.dollar || !(isPlain(a) || isPlain(b))) return;
  const other = asQuantity(asMoney(isPlain(a) ? b : a, environment)).unit.terms.find(({ of }) => of.alone.hasMoney)?.of
    .name;
  if (other && other !== "USD" && mayStandFor("$", other))
    environment.warn(`beside ${other}, $ is read as USD; write US$ for that, or ${other} after the amount`);
}

/** In `$30 * 4 days + $20`, both are sums of money. */
function asTerms(a: Value, b: Value, environment: Environment): [Value, Value] {
  const [left, right] = [a, b].map((side) => measureOf(side, environment.units)?.unit.text);
  const isMeasure = (side: Value) => side instanceof Quantity && !hasCode(side) && side.unit.dimension.terms.length > 0;
  const areAlike = left === right && !needCodes([a, b]);
  if (areAlike || [a, b].some((side) => isMeasure(side) || side instanceof Percent)) return [a, b];
  return [withoutMeasure(a, environment), withoutMeasure(b, environment)];
}

/** The value with its sign as a unit. */
export function asMoney(given: Value, environment: Environment, keepsMeasure = false): Value {
  const value = keepsMeasure ? given : withoutMeasure(given, environment);
  if (!(value instanceof Priced) || value.power === 0) return withoutSign(value);
  const currency = (currencyNamed(value.price.code) as Unit).alone.power(integer(value.power));
  const { value: amount, unit } = asQuantity(value);
  return new Quantity(amount, currency.times(unit));
}
