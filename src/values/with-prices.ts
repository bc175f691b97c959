// Functions and lists know nothing of currency signs: those are taken off before, and put back after.

import { isReal } from "../numbers/real";
import { attempt, CcalError } from "../support/errors";
import { Quantity } from "../units/quantity";
import { asMoney, measureOf, needCodes, Priced, powerOf, withoutMeasure, withoutSign } from "./priced";
import type { Environment, Value } from "./value";
import { each, numeric, plainNumber, Special, singlesOf } from "./value";

export const hasPrice = (value: Value): boolean =>
  value instanceof Special && (value instanceof Priced || !!value.elements?.some(hasPrice));

const changed = (values: readonly Value[], change: (single: Value) => Value) =>
  values.map((value) => each(value, change));

function moneyPowerIn(result: Value): number {
  const [single] = singlesOf([result]);
  const term = single instanceof Quantity ? single.unit.terms.find(({ of }) => of.alone.hasMoney) : undefined;
  return term?.exponent.d === 1 ? Number(term.exponent.n) : 0;
}

/** Works out a function of values that may have signs. A second run, on money, shows whether the result is money too. */
export function withPrices(
  values: readonly Value[],
  environment: Environment,
  compute: (values: readonly Value[]) => Value,
): Value {
  if (!values.some(hasPrice)) return compute(values);
  const given = singlesOf(values);
  const measures = new Set(given.filter(powerOf).map((single) => measureOf(single, environment.units)?.unit.text));
  const alike = measures.size > 1 ? changed(values, (single) => withoutMeasure(single, environment)) : values;
  if (needCodes(given)) return compute(changed(alike, (single) => asMoney(single, environment)));
  const result = compute(changed(alike, withoutSign));
  const prices = singlesOf(alike).filter((single) => single instanceof Priced);
  const { price, isWarnedOf } = prices.find(powerOf) ?? (prices[0] as Priced);
  const onMoney = (asPrice: (single: Value) => Value) =>
    attempt(() => compute(changed(alike, (single) => asMoney(asPrice(single), environment, true))));
  let money = onMoney((single) => single);
  // The 0 of `max($5, 0)` is money as well.
  if (money instanceof CcalError) money = onMoney((single) => (isReal(single) ? new Priced(single, price) : single));
  const power = money instanceof CcalError ? 0 : moneyPowerIn(money);
  return each(result, (single) =>
    single instanceof Special || typeof single === "boolean" ? single : new Priced(single, price, power, isWarnedOf),
  );
}

/** Changes a value in a way that leaves each single one in its place, and with its sign. */
export function keepingSigns(value: Value, change: (value: Value) => Value): Value {
  if (!hasPrice(value)) return change(value);
  const before = singlesOf([value]).reverse();
  return each(change(each(value, withoutSign)), (single) => {
    const old = before.pop();
    return old instanceof Priced && !(single instanceof Special) ? old.with(numeric(single)) : single;
  });
}

/** Beside a currency or another sign, the signs in a list are money. */
export const withOneCurrency = (list: Value, environment: Environment): Value =>
  hasPrice(list) && needCodes(singlesOf([list])) ? each(list, (single) => asMoney(single, environment)) : list;

/** What a statement leaves: money if it speaks of that; and a price for a measure, once that has been warned of. */
export function finished(value: Value, environment: Environment): Value {
  return each(value, (single) => {
    if (!(single instanceof Priced)) return single;
    const { amount } = single;
    // In a sheet, `$5 million` is a sum of money to a script as well.
    if (
      environment.surroundings.isSheet &&
      amount instanceof Quantity &&
      amount.unit.dimension.terms.length === 0 &&
      !single.price.isCoded
    )
      return single.with(plainNumber(amount, "a price", environment.units));
    if (single.price.isCoded) return asMoney(single, environment, true);
    return single.with(single.amount, withoutMeasure(single, environment) !== single);
  });
}
