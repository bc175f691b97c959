// The form for people: `$85.00/h`, `250,000`, `16.67 ms`, `4/0 AWG`. Scripts never get it, so it need not read back.

import { multiply } from "../numbers/amount";
import { isExactZero, isReal } from "../numbers/real";
import { MINUS_ONE } from "../numbers/real/exact/rational";
import { isRounded, withMarks } from "../numbers/real/writing/format";
import type { Style } from "../numbers/style";
import { exponentOf } from "../numbers/style";
import { currencyNamed } from "../units/names/currencies";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { type Compound, NO_UNIT } from "../units/unit";
import { measureOf, Priced, withoutSign } from "../values/priced";
import type { Value } from "../values/value";
import { asQuantity, Special } from "../values/value";
import { hasPrice } from "../values/with-prices";
import type { Answer, Part, Settings } from "./answer";
import { inClearUnit } from "./clear-unit";
import { moneyStyle } from "./money";
import { plainAnswer } from "./present";
import { typeset, typesetNumber, typesetUnit } from "./typeset";

interface Audience {
  readonly units: Registry;
  readonly settings: Settings;
  /** The fewest digits for a result with no end, which also gets two decimals; all 16 if not given. */
  readonly digits?: number;
  readonly isTypeset: boolean;
}

/** A settled value, its answer for scripts, and whether the text said how to write it. */
export interface Result {
  readonly value: Value;
  readonly answer: Answer;
  readonly isLaidOut: boolean;
}

const LONGEST_LIST = 100;
const DECIMALS = 2;
const PLAIN_BELOW = 15;

function unitText(unit: Compound, { isTypeset }: Audience): string {
  const text = isTypeset ? typesetUnit(unit, "unicode") : unit.text;
  // The names of constants, such as `k_B`, are no words.
  return unit.terms.some(({ of }) => of.row.constant) ? text : text.replace(/_value\b/g, "").replaceAll("_", " ");
}

const numberText = (number: string, { isTypeset }: Audience) => (isTypeset ? typesetNumber(number, "unicode") : number);

function partText({ number, unit, isSum }: Part, audience: Audience): string {
  const row = unit?.sole?.row;
  const digits = numberText(row?.aughts && /^(?:0|-\d)$/.test(number) ? `${1 - Number(number)}/0` : number, audience);
  if (!unit) return digits;
  const name = unitText(unit, audience);
  if (row?.leads && !row.aughts) return `${name} ${digits}`;
  return `${isSum ? `(${digits})` : digits} ${name}`.replace(/ percent(?= )| (\u00b0)$/, (_, degree) => degree ?? "%");
}

/** `$85.00/h`, and `20 km/$`. */
function priceText({ number, unit, isSum }: Part, price: Priced, audience: Audience): string {
  const { sign } = price.price;
  if (price.power !== 1)
    return partText({ number, unit, isSum }, audience) + (price.power === -1 && unit ? `/${sign}` : "");
  const grouped = /^-?\d+$|^-?\d+[.,]\d\d?$/.test(number)
    ? withMarks(number.replace(",", "."), audience.settings)
    : number;
  const amount = numberText(isSum ? `(${number})` : grouped, audience).replace(/^[-\u2212]?/, (minus) => minus + sign);
  if (!unit || measureOf(price, audience.units)) return amount;
  const isRate = unit.terms.every(({ exponent }) => exponent.n < 0);
  const text = unitText(isRate ? unit.power(MINUS_ONE) : unit, audience);
  return isRate ? `${amount}/${unit.terms.length > 1 ? `(${text})` : text}` : `${amount} ${text}`;
}

function currencyOf(value: Value): Compound | undefined {
  if (value instanceof Priced) return value.power === 1 ? currencyNamed(value.price.code)?.alone : undefined;
  const terms = value instanceof Quantity ? value.unit.terms.filter(({ of }) => of.alone.hasMoney) : [];
  return terms.length === 1 && terms[0]?.exponent.n === 1 ? terms[0].of.alone : undefined;
}

function restated(value: Value, answer: Answer, { units, settings, digits }: Audience): Answer {
  const plain = withoutSign(value);
  if (typeof plain === "boolean" || plain instanceof Special) return answer;
  const currency = currencyOf(value);
  const given = asQuantity(plain);
  const { value: amount, unit } = value instanceof Priced ? asNumberIfCount(given) : inClearUnit(given, units);
  const inUnit = (asked: Settings, style?: Style) =>
    plainAnswer(amount, unit === NO_UNIT ? undefined : unit, asked, style);
  const whole = inUnit(settings, moneyStyle(currency, settings));
  // Fuel is priced to a tenth of a cent.
  const finer =
    currency && !whole.exact && unit.terms.some(({ exponent }) => exponent.n < 0) ? inUnit(settings) : undefined;
  if (finer?.exact && /\.\d{3,4}$/.test(finer.value)) return finer;
  if (whole.exact || currency || !digits || !isReal(amount) || isRounded(settings) || isExactZero(amount)) return whole;
  const before = exponentOf(amount) + 1;
  const isLong = before + DECIMALS > digits && before < PLAIN_BELOW;
  return { ...inUnit({ ...settings, ...(isLong ? { precision: DECIMALS } : { digits }) }), exact: false };
}

/** `$5 million` is a sum of money, and no count of millions. */
const asNumberIfCount = (quantity: Quantity): Quantity =>
  quantity.unit.dimension.terms.length === 0
    ? new Quantity(multiply(quantity.value, quantity.unit.factor), NO_UNIT)
    : quantity;

/** `isExact` is false where digits are missing, except for an amount with a sign, which everyone knows to be rounded. */
export function forPeople(
  { value, answer, isLaidOut }: Result,
  audience: Audience,
): { text: string; isExact: boolean } {
  const { elements } = answer;
  const singles = value instanceof Special ? value.elements : undefined;
  if (
    singles &&
    elements &&
    elements.length <= LONGEST_LIST &&
    (hasPrice(value) || (!answer.exact && audience.digits))
  ) {
    const all = singles.map((single, at) =>
      forPeople({ value: single, answer: elements[at] as Answer, isLaidOut }, audience),
    );
    const text = all
      .map((each) => each.text)
      .join(audience.settings.decimalComma || all.some((each) => each.text.includes(",")) ? "; " : ", ");
    return { text: `[${text}]`, isExact: all.every(({ isExact }) => isExact) };
  }
  if (answer.amount === undefined)
    return { text: audience.isTypeset ? typeset(answer, "unicode") : answer.text, isExact: answer.exact };
  const { parts, exact } = isLaidOut ? answer : restated(value, answer, audience);
  const isPrice = value instanceof Priced && parts.length === 1 && !answer.text.endsWith("%");
  const text = isPrice
    ? priceText(parts[0] as Part, value, audience)
    : parts.map((part) => partText(part, audience)).join(" ");
  return { text, isExact: exact || (isPrice && value.power === 1 && !isLaidOut) };
}
