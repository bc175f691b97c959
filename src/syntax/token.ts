import type { Real } from "../numbers/real";
import type { ChainOperator, ComparisonOperator } from "./tree";

export type TokenKind =
  | ChainOperator
  | ComparisonOperator
  | "number"
  | "name"
  | "superscript"
  | "root"
  | "open"
  | "close"
  | "per"
  | "to"
  | "^"
  | "!"
  | "%"
  | "="
  | ","
  | ";"
  | "end";

export class Token {
  constructor(
    readonly kind: TokenKind,
    readonly start: number,
    readonly end: number,
    /** The spelling of a name, keyword or bracket. */
    readonly text: string,
    /** Of a number or superscript. */
    readonly value: Real | undefined,
    /** Digits written after the decimal mark. */
    readonly places: number,
  ) {}
}

export const symbol = (kind: TokenKind, start: number, end: number, text = ""): Token =>
  new Token(kind, start, end, text, undefined, 0);

export const startsOperand = ({ kind }: Token): boolean =>
  kind === "number" || kind === "name" || kind === "open" || kind === "root";
