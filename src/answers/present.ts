import { type Amount, isWider, realOnly } from "../numbers/amount";
import type { Real } from "../numbers/real";
import { SmallFraction } from "../numbers/real/exact/rational";
import { formatNumber, isRounded, withMark, withMarks } from "../numbers/real/writing/format";
import { calculatorStyle, type Style, type WrittenAmount } from "../numbers/style";
import { type Expression, nodesOf } from "../syntax/tree";
import { Quantity } from "../units/quantity";
import type { Compound } from "../units/unit";
import { BetweenDates } from "../values/calendar-spans";
import type { List } from "../values/lists/list";
import { Priced, withoutSign } from "../values/priced";
import { isList, numeric, Special, type Value } from "../values/value";
import { type Answer, answerOf, type Settings, widerAnswer } from "./answer";
import { listAnswer } from "./lists";
import { inMixedUnits } from "./mixed-units";
import { moneyStyle } from "./money";
import { inNotation } from "./notations";
import type { Layout, Outcome } from "./outcome";

/** A sum of numbers as written, one of them with two decimals, is taken for money. */
function isSumOfPrices(tree: Expression): boolean {
  const nodes = nodesOf(tree);
  const isOfSum = ({ kind }: Expression) =>
    kind === "number" || kind === "sum" || kind === "group" || kind === "negate";
  return nodes.every(isOfSum) && nodes.some((node) => node.kind === "number" && node.places === 2);
}

const hasSign = (tree: Expression) => nodesOf(tree).some((node) => node.kind === "number" && node.price);

const withSign = (answer: Answer, value: Value): Answer =>
  value instanceof Priced && value.power === 1 ? { ...answer, currency: value.price.sign } : answer;

/** Those who count in `$3bn` do not count cents. */
function hasMultiplier(tree: Expression): boolean {
  return nodesOf(tree).some((node) => node.kind === "number" && node.places < 0);
}

/** A number of any kind with its unit, as the calculator writes it unless a style is `given`. */
export function plainAnswer(amount: Amount, unit: Compound | undefined, settings: Settings, given?: Style): Answer {
  const style = given ?? (unit?.hasMoney ? moneyStyle(unit, settings) : undefined);
  if (isWider(amount)) return widerAnswer(amount, unit, settings, style ?? calculatorStyle(settings));
  const { text, exact } = style ? style.format(amount) : formatNumber(amount, settings);
  return answerOf(withMarks(text, settings), unit, text, exact, amount);
}

/** A date or a text has only its text. A span such as `3:45` is a quantity as well. */
function specialAnswer(value: Special, { text: written, exact, fields }: WrittenAmount, settings: Settings): Answer {
  const text = withMark(written, settings.decimalComma);
  const parts = [{ number: text, unit: undefined }];
  if (fields) return { ...answerOf(text, undefined, written, exact, undefined), fields, points: value.points };
  return { ...inLayout(value.numeric(), undefined, {}), text, parts, exact };
}

function inLayout(value: Value, layout: Layout, settings: Settings): Answer {
  if (value instanceof SmallFraction && layout === undefined) return plainAnswer(value, undefined, settings);
  if (typeof value === "boolean") return answerOf(`${value}`, undefined, `${value}`, true, value);
  if (value instanceof Special && value.written) return specialAnswer(value, value.written(settings), settings);
  const shown = numeric(value);
  const amount = shown instanceof Quantity ? shown.value : shown;
  const plain = plainAnswer(amount, shown instanceof Quantity ? shown.unit : undefined, settings);
  if (layout === undefined || layout === "base" || layout === "decimal") return plain;
  if (typeof layout === "object" && "format" in layout) {
    const style = { ...calculatorStyle(settings), format: (x: Real) => layout.format(x, settings) };
    const number = layout.isForRealOnly ? realOnly(amount, `'to ${layout.name}'`) : amount;
    const { text, parts, exact } = plainAnswer(number, plain.unit, { decimalComma: settings.decimalComma }, style);
    return { ...plain, text, parts, exact };
  }
  const byCalendar = shown instanceof BetweenDates && typeof layout !== "string" ? shown.ends.split(layout) : undefined;
  return typeof layout === "string"
    ? inNotation(plain, amount, layout, settings)
    : inMixedUnits(plain, realOnly(amount, "a result in mixed units"), layout, settings, byCalendar);
}

/** Writes `value`, the settled value of the outcome of `tree`. */
export function present(value: Value, outcome: Outcome, tree: Expression, settings: Settings): Answer {
  const { layout, rounding } = outcome;
  if (rounding) {
    const asked = {
      ...settings,
      precision: rounding.precision,
      digits: rounding.digits,
      asFraction: rounding.asFraction,
    };
    const answer = present(value, { ...outcome, rounding: undefined }, tree, asked);
    return rounding.hasLost ? { ...answer, exact: false } : answer;
  }
  if (isList(value))
    return listAnswer(
      value as List,
      (single) => withSign(inLayout(withoutSign(single), layout, settings), single),
      settings.decimalComma,
    );
  const plain = withSign(inLayout(withoutSign(value), layout, settings), value);
  if (plain.fields || (layout !== undefined && layout !== "base" && layout !== "decimal")) return plain;
  const { text, exact, unit, amount } = plain;
  const hasOneDecimal = exact && plain.value.length > 2 && plain.value.charCodeAt(plain.value.length - 2) === 46;
  const isMoney =
    hasOneDecimal &&
    !unit &&
    !isRounded(settings) &&
    (value instanceof Priced || hasSign(tree) ? !hasMultiplier(tree) : isSumOfPrices(tree));
  return isMoney ? withSign(answerOf(`${text}0`, unit, plain.value, exact, amount), value) : plain;
}
