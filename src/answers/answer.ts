import { type Amount, realOnly, type WiderNumber } from "../numbers/amount";
import type { Real } from "../numbers/real";
import { integer } from "../numbers/real/exact/rational";
import { type Marks, type Rounding, withMark, withMarks } from "../numbers/real/writing/format";
import type { Style } from "../numbers/style";
import { CcalError } from "../support/errors";
import type { Compound } from "../units/unit";
import type { Points, Surroundings } from "../values/value";

export interface Settings extends Rounding, Marks, Surroundings {
  readonly explain?: boolean | undefined;
  readonly asFraction?: boolean | undefined;
  /** A warning is an error. */
  readonly strict?: boolean | undefined;
}

/** A number as it prints, with its unit. A result in mixed units has several. */
export interface Part {
  readonly number: string;
  readonly unit: Compound | undefined;
  /** Whether the number needs brackets before its unit. */
  readonly isSum?: boolean | undefined;
}

/** A result, ready for any front end. */
export interface Answer {
  readonly text: string;
  /** The number alone, as a decimal with a point; of the first unit where units are mixed. */
  readonly value: string;
  readonly unit: Compound | undefined;
  /** Whether the text is the whole value, with nothing cut or rounded. */
  readonly exact: boolean;
  readonly parts: readonly Part[];
  /** Undefined for a list, a date and a text. */
  readonly amount: Amount | boolean | undefined;
  /** Of what is no real number: its `kind`, and its parts. */
  readonly fields?: Readonly<Record<string, string>> | undefined;
  /** The sign of an amount that was written with one. */
  readonly currency?: string | undefined;
  readonly elements?: readonly Answer[];
  /** Of a chart. */
  readonly points?: Points | undefined;
  /** How it came about, a step a line; only with `explain`. */
  explanation: readonly string[] | undefined;
}

export function answerOf(
  number: string,
  unit: Compound | undefined,
  value: string,
  exact: boolean,
  amount: Answer["amount"],
): Answer {
  const text = unit ? `${number} ${unit.text}` : number;
  return { text, value, unit, exact, parts: [{ number, unit }], amount, explanation: undefined };
}

export function widerAnswer(amount: WiderNumber, unit: Compound | undefined, settings: Settings, style: Style): Answer {
  const { text: value, exact, isSum, fields } = amount.write(style);
  const number = withMarks(value, settings);
  const text = unit ? `${isSum ? `(${number})` : number} ${unit.text}` : number;
  return { text, value, unit, exact, parts: [{ number, unit, isSum }], amount, fields, explanation: undefined };
}

/** The fields of JSON and of the library's result. */
export function dataOf({ text, value, unit, exact, fields, currency, elements }: Answer): Data {
  return {
    text,
    value,
    unit: unit?.text ?? null,
    exact,
    ...fields,
    ...(currency && { currency }),
    ...(elements && { elements: elements.map(dataOf) }),
  };
}

interface Data extends Pick<Answer, "text" | "value" | "exact"> {
  readonly unit: string | null;
  readonly currency?: string;
  readonly elements?: readonly Data[];
}

/** The one real number that the answer is. `user` is what needs it, for the error. */
export function realIn({ amount, fields }: Answer, user: string): Real {
  if (amount === undefined)
    throw new CcalError(
      "mismatch",
      `${user} needs a real number, not ${fields?.kind === "text" ? "" : "a "}${fields?.kind}`,
    );
  return typeof amount === "boolean" ? integer(Number(amount)) : realOnly(amount, user);
}

/** What `--value` prints. */
export function numberAlone({ parts, value }: Answer, { decimalComma }: Settings): string {
  return parts.length === 1 ? (parts[0] as Part).number : withMark(value, decimalComma);
}
