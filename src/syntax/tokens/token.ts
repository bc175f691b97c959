import type { Real } from "../../numbers/real";
import type { Span } from "../../support/errors";
import type { BinaryOperator, ChainOperator, ComparisonOperator, NumberNode, Spellings } from "../tree";

export type TokenKind =
  | ChainOperator
  | ComparisonOperator
  | BinaryOperator
  | "number"
  | "time"
  | "calendar"
  | "name"
  | "superscript"
  | "root"
  | "open"
  | "close"
  | "multiplier"
  | "per"
  | "off"
  | "by"
  | "phrase"
  | "not"
  | "~"
  | "via"
  | "ingredient"
  | "to"
  | "^"
  | "!"
  | "%"
  | "="
  | ","
  | ";"
  | "end";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** The spelling of a name, keyword or bracket. */
  readonly text: string;
}

/** A number's token is its node in the tree as well. A superscript and a multiplier have the same fields. */
export type NumberToken = Token & NumberNode;

/** The start of arithmetic that looks like a date. */
export interface DoubtedNumber extends NumberNode {
  readonly text: string;
  readonly spellings: Spellings;
}

export const symbol = (kind: TokenKind, start: number, end: number, text = ""): Token => ({ kind, start, end, text });

export function numeral(start: number, end: number, value: Real, places = 0): NumberToken {
  return { kind: "number", start, end, text: "", value, places };
}

export const startsOperand = ({ kind }: Token): boolean =>
  kind === "number" || kind === "name" || kind === "open" || kind === "root" || kind === "time";

export const isProduct = (kind: TokenKind) =>
  kind === "*" || kind === "/" || kind === "//" || kind === "mod" || kind === "per" || kind === "off" || kind === "by";

export const endsOperand = ({ kind, text }: Token): boolean =>
  kind === "number" ||
  kind === "name" ||
  kind === "close" ||
  kind === "!" ||
  kind === "%" ||
  kind === "superscript" ||
  kind === "multiplier" ||
  kind === "ingredient" ||
  kind === "time" ||
  (kind === "calendar" && (text === "ago" || text === "business days"));

/** Of the commonest tokens, those that leave the operand before them as it is. */
export const followsFactor = ({ kind }: Token): boolean =>
  kind === "end" || kind === "+" || kind === "-" || kind === "*" || kind === "/" || kind === "close";
