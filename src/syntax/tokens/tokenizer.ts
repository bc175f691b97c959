import { integer } from "../../numbers/real/exact/rational";
import { CcalError, type Span, syntaxError } from "../../support/errors";
import { MAX_LINE_LENGTH, MAX_NAME_LENGTH } from "../../support/limits";
import { grouped, quote } from "../../support/wording";
import type { Vocabulary } from "../words/vocabulary";
import {
  isDigit,
  isFractionCharacter,
  isLetter,
  matchAt,
  normalize,
  SUPERSCRIPT_DIGITS,
  SUPERSCRIPT_MINUS,
  THIN_SPACE,
} from "./characters";
import { codeOf, SIGN, speaksOfMoney } from "./currency-signs";
import { type CommaRole, readNumber, withSpacedThousands } from "./numerals";
import { numeral, symbol, type Token, type TokenKind } from "./token";

/** The rarer symbols; where one starts another, the longer stands first. */
const SYMBOLS: readonly [string, TokenKind, string?][] = [
  ["==", "=="],
  ["<<", "<<"],
  [">>", ">>"],
  ["&&", "and"],
  ["||", "or"],
  ["&", "&"],
  ["|", "|"],
  ["~", "~"],
  ["=", "="],
  ["<=", "<="],
  [">=", ">="],
  ["<", "<"],
  [">", ">"],
  ["\u2264", "<="],
  ["\u2265", ">="],
  ["\u2260", "!="],
  ["\u2192", "to"],
  ["\u00b1", "+/-"],
  ["..", ".."],
  ["%", "%"],
  ["@", "by", "at"],
  [",", ","],
  [";", ";"],
  ["[", "open", "["],
  ["{", "open", "{"],
  ["]", "close", "]"],
  ["}", "close", "}"],
  ["\u221a", "root", "sqrt"],
  ["\u221b", "root", "cbrt"],
  ["\u03c0", "name", "pi"],
  ["''", "name", '"'],
  ["'", "name", "'"],
  ['"', "name", '"'],
  ["\u2103", "name", "\u00b0C"],
  ["\u2109", "name", "\u00b0F"],
  ["\u2030", "name", "\u2030"],
  ["\u2031", "name", "bp"],
  ["\u2127", "name", "mho"],
];
const SUPERSCRIPT = new RegExp(`[${SUPERSCRIPT_MINUS}\u207a]?[${SUPERSCRIPT_DIGITS}]{1,15}`, "y");
const SIGN_HERE = new RegExp(SIGN, "y");
const SIGN_BEFORE = new RegExp(`(${SIGN})\\s?-?$`);
const SIGN_AFTER = new RegExp(`\\s?(${SIGN})(?!\\d)`, "y");
const DEGREE = 0xb0;
const PI = 0x3c0;
const SUN = 0x2609;

export function tooLong(): CcalError {
  return new CcalError("limit", `the line is too long: the limit is ${grouped(MAX_LINE_LENGTH)} characters`);
}

/** Quotes that a shell left around the whole text are no feet or inches. */
function withoutOuterQuotes(text: string): string {
  const first = text[0];
  return (first === '"' || first === "'") && text.length > 2 && text.endsWith(first) ? ` ${text.slice(1, -1)} ` : text;
}

/** What a text is known to be: anything, a value whose unit is given apart, one to be converted to money, or a unit alone. */
export type Role = "expression" | "value" | "price" | "unit";

/** Cuts text into tokens on demand, as the parser sets what a comma means and may take a word apart. */
export class Tokenizer {
  readonly text: string;
  /** Whether a currency sign has been met. */
  hasPrices = false;
  private lastStatement: (Span & { readonly isOfMoney: boolean }) | undefined = undefined;

  constructor(
    input: string,
    public commas: CommaRole,
    readonly role: Role,
    private readonly vocabulary: Vocabulary,
  ) {
    if (input.length > MAX_LINE_LENGTH) throw tooLong();
    this.text = withSpacedThousands(withoutOuterQuotes(normalize(input)), !!vocabulary.surroundings.isSheet);
  }

  written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The currency sign that stands before or after the number. */
  signOf({ start, end }: Span): string | undefined {
    const { text } = this;
    const after = matchAt(SIGN_AFTER, text, end);
    if (after || !this.hasPrices) return after?.[1];
    const before = (at: number) => SIGN_BEFORE.exec(text.slice(Math.max(0, at - 6), at))?.[1];
    return before(start) ?? (text[start] === "-" ? before(start + 2) : undefined);
  }

  isMoney(number: Span): boolean {
    return this.signOf(number) !== undefined;
  }

  /** The statement that has the place in it, without its comment. */
  statementAt(at: number): Span {
    const { text } = this;
    const [start, next] = this.commas === "decimal" ? [0, -1] : [text.lastIndexOf(";", at) + 1, text.indexOf(";", at)];
    const end = next < 0 ? text.length : next;
    const comment = text.slice(at, end).indexOf("#");
    return { start, end: comment < 0 ? end : at + comment };
  }

  /** Whether the signs in the statement at this place stand for currencies. */
  readsSignsAt(at: number): boolean {
    if (this.role !== "expression") return this.role !== "value";
    let known = this.lastStatement;
    if (!known || at < known.start || at >= known.end) {
      const span = this.statementAt(at);
      known = this.lastStatement = { ...span, isOfMoney: speaksOfMoney(this.written(span), this.vocabulary) };
    }
    return known.isOfMoney;
  }

  /** The first token at or after `from`. After the operator `x`, `0x5` is no hexadecimal number. */
  scan(from: number, afterTimes = false): Token {
    const { text } = this;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 32) continue;
      if (isDigit(code)) return readNumber(text, at, this.commas, afterTimes && at === from);
      const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
      switch (code) {
        case 40:
          return symbol("open", at, at + 1, "(");
        case 41:
          return symbol("close", at, at + 1, ")");
        case 42:
          return next === 42 ? symbol("^", at, at + 2) : symbol("*", at, at + 1);
        case 43:
          if (next === 47 && text[at + 2] === "-") return symbol("+/-", at, at + 3);
          return symbol("+", at, at + 1);
        case 45:
          return next === 62 ? symbol("to", at, at + 2) : symbol("-", at, at + 1);
        case 47:
          return next === 47 ? symbol("//", at, at + 2) : symbol("/", at, at + 1);
        case 94:
          return symbol("^", at, at + 1);
      }
      const word = code === DEGREE || (code !== PI && isLetter(code)) ? this.word(at) : undefined;
      // The `US` of `US$`.
      if (word && (word.end >= text.length || text.charCodeAt(word.end) !== 36 || !matchAt(SIGN_HERE, text, at)))
        return word;
      const skipped = this.skippable(at);
      if (skipped === 0) return this.rareToken(at, code, next);
      at += skipped - 1;
    }
    return symbol("end", text.length, text.length);
  }

  private word(start: number): Token {
    const { text } = this;
    // The cap keeps `2x3x4...`, which is read a word at a time, from being scanned over and over.
    const last = Math.min(text.length, start + MAX_NAME_LENGTH + 1);
    const takesDigits = text.charCodeAt(start) !== DEGREE;
    let end = start + 1;
    for (; end < last; end++) {
      const code = text.charCodeAt(end);
      if (!(isDigit(code) ? takesDigits : code !== PI && isLetter(code))) break;
    }
    if (end < text.length && text.charCodeAt(end) === SUN)
      return symbol("name", start, end + 1, `${text.slice(start, end)}_sun`);
    if (end === text.length || text.charCodeAt(end) !== 46) return symbol("name", start, end, text.slice(start, end));
    const initials = matchAt(/U\.[SK]\.?/y, text, start)?.[0];
    if (initials) return symbol("name", start, start + initials.length, initials.replaceAll(".", ""));
    // The point of `fl. oz` goes with its word.
    const isShortened = end - start > 1 && !/[\d.]/.test(text.charAt(end + 1));
    return symbol("name", start, end + Number(isShortened), text.slice(start, end));
  }

  /** The length of the white space, comment or currency sign at `at`. */
  private skippable(at: number): number {
    const { text } = this;
    const character = text[at] as string;
    if ("\t\n\r\f\v".includes(character) || character === THIN_SPACE) return 1;
    if (character === "?" && text.slice(at + 1).trim() === "") return 1;
    if (character === "#") {
      const lineEnd = text.indexOf("\n", at);
      return (lineEnd < 0 ? text.length : lineEnd) - at;
    }
    const { length } = matchAt(SIGN_HERE, text, at)?.[0] ?? "";
    if (length === 0) return 0;
    this.hasPrices = true;
    const hasNumber =
      /\d\s?(?:(?:[kmb]|[mb]n)\s?)?$/i.test(text.slice(Math.max(0, at - 5), at)) ||
      /^\s?-?[.,]?\d/.test(text.slice(at + length, at + length + 4));
    if (hasNumber || this.readsSignsAt(at)) return hasNumber ? length : 0;
    throw syntaxError("a currency sign needs a number", { start: at, end: at + length });
  }

  private rareToken(at: number, code: number, next: number): Token {
    const { text } = this;
    const isMark = code === 46 || (code === 44 && this.commas === "decimal");
    const sign = matchAt(SIGN_HERE, text, at)?.[0];
    if (sign) return symbol("name", at, at + sign.length, codeOf(sign, this.vocabulary.dollar));
    if (text.startsWith("...", at))
      throw syntaxError("'...' is no operator", { start: at, end: at + 3 }, "a range is written 1..10");
    if ((isMark && isDigit(next)) || isFractionCharacter(code)) return readNumber(text, at, this.commas, false);
    // `5!==120` is a factorial and a comparison.
    if (code === 33)
      return next === 61 && text[at + 2] !== "=" && at + 2 < text.length
        ? symbol("!=", at, at + 2)
        : symbol("!", at, at + 1);
    for (const [written, kind, spelling] of SYMBOLS) {
      if (text.startsWith(written, at)) return symbol(kind, at, at + written.length, spelling);
    }
    SUPERSCRIPT.lastIndex = at;
    const raised = SUPERSCRIPT.exec(text)?.[0];
    if (raised) {
      const exponent = Number(raised.normalize("NFKD").replace("\u2212", "-"));
      return { ...numeral(at, at + raised.length, integer(exponent)), kind: "superscript" };
    }
    // East Asian text has one character for each of the commoner units.
    const squared = code >= 0x3380 && code <= 0x33df ? (text[at] as string).normalize("NFKC") : "";
    if (/^[A-Za-z\u03bc\u03a9]+[23]?$/.test(squared)) return symbol("name", at, at + 1, squared);
    const point = text.codePointAt(at) as number;
    const character = String.fromCodePoint(point);
    const shown = code > 32 && code < 127 ? quote(character) : `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    throw syntaxError(
      `unexpected character ${shown}`,
      { start: at, end: at + character.length },
      code === 63 ? "to choose, write if(test, yes, no)" : undefined,
    );
  }
}
