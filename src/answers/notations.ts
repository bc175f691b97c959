import { type Amount, multiply, realOnly, type WiderNumber } from "../numbers/amount";
import * as real from "../numbers/real";
import { abs as absInteger } from "../numbers/real/exact/integers";
import { fractionText, HUNDRED } from "../numbers/real/exact/rational";
import { formatNumber, isRounded, type Written, withMarks } from "../numbers/real/writing/format";
import { calculatorStyle } from "../numbers/style";
import { CcalError } from "../support/errors";
import { readNumber } from "../syntax/tokens/numerals";
import type { Notation } from "../syntax/tree";
import { type Answer, answerOf, type Settings, widerAnswer } from "./answer";

const RADIXES = { hex: [16, "0x"], binary: [2, "0b"], octal: [8, "0o"] } as const;

function asFraction(x: real.Real): Written {
  const fraction = real.fractionValue(x);
  if (fraction) return { text: fractionText(fraction), exact: real.isExact(x) };
  throw new CcalError("domain", "this value is no fraction", {
    hint: "round it first, as in round(pi, 4) to fraction",
  });
}

function widerInNotation(plain: Answer, amount: WiderNumber, notation: "%" | "fraction", settings: Settings): Answer {
  const style = calculatorStyle(settings);
  if (notation === "fraction") {
    const format = (x: real.Real) => ({ ...asFraction(x), exact: true });
    const { text, parts } = widerAnswer(amount, plain.unit, settings, { ...style, format, isRounded: true });
    return { ...plain, text, parts };
  }
  const { text, exact } = widerAnswer(multiply(amount, HUNDRED) as WiderNumber, undefined, settings, style);
  const number = text.endsWith(")") ? `${text}%` : `(${text})%`;
  return { ...plain, text: number, parts: [{ number, unit: undefined }], exact };
}

export function inNotation(
  plain: Answer,
  number: Amount,
  notation: Exclude<Notation, "base" | "decimal">,
  settings: Settings,
): Answer {
  const { value, unit, fields } = plain;
  if (fields && (notation === "%" || notation === "fraction"))
    return widerInNotation(plain, number as WiderNumber, notation, settings);
  const amount = realOnly(number, `'to ${notation}'`);
  if (notation === "%") {
    const { text, exact } = formatNumber(real.multiply(amount, HUNDRED), settings);
    const ratio = isRounded(settings) ? formatNumber(real.divide(readBack(text), HUNDRED)).text : value;
    return answerOf(`${withMarks(text, settings)}%`, undefined, ratio, exact, amount);
  }
  if (notation === "fraction") {
    const { text, exact } = asFraction(amount);
    return answerOf(text, unit, value, exact, amount);
  }
  const whole = real.wholeValue(amount);
  if (whole === undefined)
    throw new CcalError("domain", `only a whole number (an integer) can be written in ${notation}`, {
      hint: "round it first",
    });
  const [radix, prefix] = RADIXES[notation];
  return answerOf(
    `${whole < 0n ? "-" : ""}${prefix}${absInteger(whole).toString(radix)}`,
    unit,
    value,
    real.isExact(amount),
    amount,
  );
}

/** The number that a printed text stands for. */
export function readBack(text: string): real.Real {
  const size = readNumber(text, text.startsWith("-") ? 1 : 0, "groups", false).value;
  return text.startsWith("-") ? real.negate(size) : size;
}
