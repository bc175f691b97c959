import { spend } from "../numbers/work";
import { CcalError, syntaxError } from "../support/errors";
import { MAX_NAME_LENGTH } from "../support/limits";
import { isDigit } from "./characters";
import { startsOperand, symbol, type Token, type TokenKind } from "./token";
import type { Tokenizer } from "./tokenizer";
import type { Notation } from "./tree";

/** What the parser must know about names, since `2x3`, `fl oz` and `5 in cm` cannot be read without. */
export interface Vocabulary {
  isVariable(name: string): boolean;
  isConstant(name: string): boolean;
  /** The fewest and the most arguments of a function. */
  arity(name: string): readonly [number, number] | undefined;
  isUnit(name: string): boolean;
  /** Whether several words, joined by `_`, name one unit. */
  isPhrase(phrase: string): boolean;
  /** Whether a plain number converts to the unit, as it does to `deg` and `dozen`. */
  takesPlainNumbers(name: string): boolean;
}

const KEYWORDS = new Map<string, TokenKind>([
  ["to", "to"],
  ["mod", "mod"],
  ["per", "per"],
  ["of", "*"],
  ["percent", "%"],
]);

export const NOTATIONS = new Map<string, Notation>([
  ["base", "base"],
  ["decimal", "decimal"],
  ["hex", "hex"],
  ["hexadecimal", "hex"],
  ["binary", "binary"],
  ["bin", "binary"],
  ["octal", "octal"],
  ["oct", "octal"],
  ["fraction", "fraction"],
  ["percent", "%"],
]);

export const MOST_WORDS_IN_NAME = 5;

const isInOrAs = (lower: string) => lower === "in" || lower === "as";
export const isKeyword = (name: string): boolean => KEYWORDS.has(name.toLowerCase()) || isInOrAs(name.toLowerCase());

const letterOperator = (letter: string | undefined) =>
  letter === "x" || letter === "X" ? "*" : letter === "p" || letter === "P" ? "^" : undefined;

function mayRunOn(word: string): boolean {
  for (let at = 0; at < word.length; at++) if (isDigit(word.charCodeAt(at))) return true;
  return word[0] === "\u00b0";
}

const endsOperand = ({ kind }: Token) =>
  kind === "number" || kind === "name" || kind === "close" || kind === "!" || kind === "%" || kind === "superscript";

/** Decides what a word or a percent sign is, from its neighbours and the names in use. */
export class WordReader {
  /** The parameters of the function being defined. */
  parameters: ReadonlySet<string> | undefined = undefined;
  /** An `in` that was read as inches and is still to be read as the keyword, as in `10 in cm`. */
  private inchesAndKeyword: Token | undefined = undefined;

  constructor(
    private readonly tokenizer: Tokenizer,
    private readonly vocabulary: Vocabulary,
  ) {}

  isVariable(name: string): boolean {
    return this.parameters?.has(name) || this.vocabulary.isVariable(name);
  }

  /** The token after `previous`. */
  after(previous: Token): Token {
    if (previous === this.inchesAndKeyword) return symbol("to", previous.start, previous.end, "in");
    const token = this.tokenizer.scan(previous.end, previous.kind === "*" && letterOperator(previous.text) === "*");
    if (token.kind === "name") return endsOperand(previous) ? this.afterOperand(token, previous) : this.name(token);
    if (token.kind === "%" && endsOperand(previous) && this.operandFollows(token)) {
      return symbol("mod", token.start, token.end);
    }
    return token;
  }

  private operandFollows(token: Token): boolean {
    const next = this.tokenizer.scan(token.end);
    return startsOperand(next.kind === "name" ? this.afterOperand(next, token) : next);
  }

  private knows(name: string): boolean {
    const { vocabulary } = this;
    return this.isVariable(name) || vocabulary.isConstant(name) || !!vocabulary.arity(name) || vocabulary.isUnit(name);
  }

  private afterOperand(word: Token, previous: Token): Token {
    if (word.text === "to") return symbol("to", word.start, word.end, "to");
    const lower = word.text.toLowerCase();
    const keyword = KEYWORDS.get(lower);
    if (keyword) return symbol(keyword, word.start, word.end, lower);
    if (isInOrAs(lower)) return this.inOrAs(word, lower, previous.kind === "number");
    if (lower.length > 3 && /^mod\d/.test(lower) && !this.isVariable(word.text))
      return symbol("mod", word.start, word.start + 3);
    const operator = letterOperator(word.text[0]);
    if (operator && this.startsWithOperator(word, previous)) {
      return symbol(operator, word.start, word.start + 1, word.text[0]);
    }
    return this.name(word, previous.kind === "number");
  }

  /** Whether the `x` or `p` that starts a word multiplies or raises. */
  private startsWithOperator(word: Token, previous: Token): boolean {
    const { text, start } = word;
    const letter = text[0] as string;
    if (text.length > 1) {
      if (isDigit(text.charCodeAt(1))) return !this.isVariable(text);
      // A spaced word in p is far more often a misspelt unit than a power.
      const spacedPower = letterOperator(letter) === "^" && previous.end < start;
      if (spacedPower || this.name(word, true).text !== text || this.knows(text)) return false;
      if (!this.knows(this.knownHead(text.slice(1), false))) return false;
    }
    const next = this.tokenizer.scan(start + 1);
    const operandNext = startsOperand(next) && !(next.kind === "name" && isKeyword(next.text));
    const signNext = next.kind === "-" || next.kind === "+";
    // With nothing to raise to, a capital P is the poise.
    if (!this.isVariable(letter)) return letter !== "P" || operandNext || (signNext && this.hugsOperand(next));
    if (next.kind === "number") return true;
    if (next.kind === "name" && letterOperator(next.text) && this.tokenizer.scan(next.end).kind === "number")
      return false;
    if (operandNext || (signNext && previous.end < start && next.start > word.end && this.hugsOperand(next))) {
      const sign = letterOperator(letter);
      throw new CcalError("ambiguous", `'${letter}' could be the variable or the operator here`, {
        span: { start, end: start + 1 },
        hint: `write *${letter}${operandNext ? "*" : ""} for the variable, or ${sign} for the operator`,
      });
    }
    return false;
  }

  private hugsOperand(sign: Token): boolean {
    return this.tokenizer.text[sign.end] !== " ";
  }

  /** `in` and `as` are keywords only where a target follows; otherwise they are the inch and the attosecond. */
  private inOrAs(word: Token, lower: string, afterNumber: boolean): Token {
    const next = this.tokenizer.scan(word.end);
    if (!this.targetAt(next, afterNumber)) return word;
    const keyword = symbol("to", word.start, word.end, lower);
    if (!afterNumber || lower === "as" || next.kind !== "name" || NOTATIONS.has(next.text.toLowerCase()))
      return keyword;
    const phrase = this.joined(word);
    if (phrase) return phrase;
    if (this.vocabulary.takesPlainNumbers(next.text)) return keyword;
    this.inchesAndKeyword = word;
    return word;
  }

  private targetAt(token: Token, afterNumber: boolean): boolean {
    if (token.kind === "%") return !startsOperand(this.tokenizer.scan(token.end));
    if (token.kind !== "name") return !afterNumber && (token.kind === "open" || token.kind === "number");
    const lower = token.text.toLowerCase();
    if (isInOrAs(lower)) {
      const beyond = this.tokenizer.scan(token.end);
      return !afterNumber && (beyond.kind !== "name" || KEYWORDS.has(beyond.text.toLowerCase()));
    }
    return NOTATIONS.has(lower) || !(KEYWORDS.has(lower) || (/^[xp](\d|$)/.test(lower) && token.text !== "P"));
  }

  /** A name: several words that make one, or the known start of a word that runs on. */
  name(word: Token, afterNumber = false): Token {
    const { text, start } = word;
    const phrase = this.joined(word);
    if (phrase) return phrase;
    const head = this.knownHead(text, afterNumber);
    if (head.length > MAX_NAME_LENGTH)
      throw syntaxError(`a name is too long: the limit is ${MAX_NAME_LENGTH} characters`, word);
    return head === text ? word : symbol("name", start, start + head.length, head);
  }

  /** `ft` of `ft9in`, `pi` of `pix2`, and the degree sign alone where no scale follows; otherwise the whole word. */
  private knownHead(text: string, afterNumber: boolean): string {
    if (!mayRunOn(text) || this.knows(text)) return text;
    if (text[0] === "\u00b0") return "\u00b0";
    const beforeOperator = /^(.+?)[xXpP]\d/.exec(text)?.[1];
    if (beforeOperator && this.knows(beforeOperator)) return beforeOperator;
    const beforeDigits = afterNumber ? /^\D+/.exec(text)?.[0] : undefined;
    return beforeDigits && this.vocabulary.isUnit(beforeDigits) ? beforeDigits : text;
  }

  /** The longest run of words from here that names one unit: `fl oz`, `light-year`, `square nautical miles`. */
  private joined(first: Token): Token | undefined {
    const { tokenizer, vocabulary } = this;
    let found: Token | undefined;
    let { text: phrase, end } = first;
    for (let count = 1; count < MOST_WORDS_IN_NAME; count++) {
      const gap = tokenizer.text[end];
      if (gap !== " " && gap !== "-") break;
      if (tokenizer.text.startsWith("to ", end + 1)) break;
      const next = tokenizer.scan(end + 1);
      if (next.kind !== "name" || (gap === "-" && next.start > end + 1)) break;
      if (this.isVariable(next.text) || this.isVariable(first.text)) break;
      // In `5 lb in kg` the `in` converts, though `lb in` is a unit of torque.
      if (next.text === "in" && vocabulary.isUnit(phrase) && this.targetAt(tokenizer.scan(next.end), false)) break;
      // In `lb ft^2` the power is the foot's alone.
      if (/[\^\u00b2\u00b3\u207b]/.test(tokenizer.text.charAt(next.end)) && vocabulary.isUnit(phrase)) break;
      phrase = `${phrase}_${next.text}`;
      end = next.end;
      spend(1);
      if (vocabulary.isPhrase(phrase)) found = symbol("name", first.start, end, phrase);
    }
    return found;
  }
}
