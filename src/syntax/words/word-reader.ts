import { isExactZero } from "../../numbers/real";
import { integer } from "../../numbers/real/exact/rational";
import { syntaxError } from "../../support/errors";
import { readTime } from "../dates/literals";
import { asPhrase } from "../phrases/words";
import { matchAt } from "../tokens/characters";
import { isInOrAs, isKeyword, KEYWORDS, NOTATIONS } from "../tokens/keywords";
import { endsOperand, type NumberToken, numeral, startsOperand, symbol, type Token } from "../tokens/token";
import type { Tokenizer } from "../tokens/tokenizer";
import { joiningHyphen, withHyphenedFraction } from "./hyphens";
import { asIdiom, namedPercent } from "./idioms";
import { letterOperator, startsWithOperator } from "./letter-operators";
import type { Lexicon } from "./lexicon";
import { longNameAt } from "./long-names";
import { ingredientAt } from "./word-runs";

// Two patterns, as compiling the longer takes longer than a conversion.
const MAY_START_TIME = /\d{1,9}:\d|\d{1,4}([-/.])\d\d?\1\d|\d{8}T\d|\d{4}-?W\d|\d\d?\/[A-Z][a-z]{2}\/\d/y;
const MAY_START_WORDS_OF_TIME =
  /\d{1,4}(?:(?:st|nd|rd|th|\.)?(?: of)?[ -]?(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)| ?[ap]\.?m\b)/iy;
const LETTERS_AFTER_DIGITS = /\d{1,4}\.?[ -]?[A-Za-z][A-Za-z.]/y;

const mayStartTime = (text: string, start: number) =>
  matchAt(MAY_START_TIME, text, start) ??
  (matchAt(LETTERS_AFTER_DIGITS, text, start) && matchAt(MAY_START_WORDS_OF_TIME, text, start));

/** The first two letters of each month, of `of`, of am and of pm. */
const OPENINGS = "ja fe ma ap ju au se oc no de of am pm a. p."
  .split(" ")
  .map((pair) => 128 * pair.charCodeAt(0) + pair.charCodeAt(1));
const LOWER_CASE = 32;

function mayStartWordOfTime(text: string, at: number): boolean {
  if (at + 1 >= text.length || text.charCodeAt(at) < 65) return false;
  return OPENINGS.includes(128 * (text.charCodeAt(at) | LOWER_CASE) + (text.charCodeAt(at + 1) | LOWER_CASE));
}

/** Decides what a word, a hyphen or a percent sign is, from its neighbours and the names in use. */
export class WordReader {
  private readonly tokenizer: Tokenizer;
  /** An `in` that was read as inches and is still to be read as the keyword, as in `10 in cm`. */
  inchesAndKeyword: Token | undefined = undefined;

  constructor(private readonly lexicon: Lexicon) {
    this.tokenizer = lexicon.tokenizer;
  }

  /** The token after `previous`, which comes after `earlier`. */
  after(previous: Token, earlier: Token): Token {
    if (previous === this.inchesAndKeyword) return symbol("to", previous.start, previous.end, "in");
    const token = this.tokenizer.scan(previous.end, previous.kind === "*" && letterOperator(previous.text) === "*");
    const { kind } = token;
    if (kind === "number") return this.number(token as NumberToken, previous);
    const isInDoubt = kind === "name" || kind === "%" || (kind === "-" && token.start === previous.end);
    return isInDoubt ? this.inContext(token, previous, earlier) : token;
  }

  private inContext(token: Token, previous: Token, earlier: Token): Token {
    const { tokenizer, lexicon } = this;
    switch (token.kind) {
      case "name":
        return this.word(token, previous, earlier);
      case "-": {
        const joining = joiningHyphen(token, previous, earlier, lexicon);
        if (joining !== "skip") return joining ?? token;
        const next = tokenizer.scan(token.end);
        return next.kind === "name" ? lexicon.name(next) : this.number(next as NumberToken, token);
      }
      default:
        if (previous.kind === "%") throw syntaxError("'%%' is no operator", token, "write % or mod for the remainder");
        if (!endsOperand(previous) && previous.kind !== "to") return asPhrase(token, "%", previous, lexicon) ?? token;
        return (
          namedPercent(token, previous, lexicon) ??
          (previous.kind !== "to" && this.operandFollows(token) ? symbol("mod", token.start, token.end) : token)
        );
    }
  }

  private number(token: NumberToken, previous: Token): Token {
    const { text } = this.tokenizer;
    if (token.end >= text.length) return token;
    const next = text.charCodeAt(token.end);
    const mayBeAughts =
      next === 47 ||
      (token.end - token.start > 1 && text.charCodeAt(token.start + 1) === 48 && isExactZero(token.value));
    const aughts = mayBeAughts && this.aughts(token, previous);
    if (aughts) return aughts;
    const isPlain = next === 41 || (next === 32 && !mayStartWordOfTime(text, token.end + 1));
    const time = !isPlain && mayStartTime(text, token.start) && readTime(token, previous, this.lexicon);
    return time || (next === 45 && withHyphenedFraction(token, previous, this.lexicon)) || token;
  }

  /** `0000 AWG` and `4/0 AWG` are three sizes above 0, and `12/2 AWG` is no sixth. */
  private aughts({ start }: Token, previous: Token): Token | undefined {
    const { tokenizer, lexicon } = this;
    const [written, count, gauge] =
      matchAt(/(?:00+|(\d)\/0|(\d\d?)\/[1-9]\d?)(?![\d.:])/y, tokenizer.text, start) ?? [];
    if (!written) return undefined;
    const end = start + written.length;
    const scales = [previous, lexicon.unitAt(tokenizer.scan(end))];
    const scale = scales.find((name) => name?.kind === "name" && lexicon.traitsOf(name.text)?.aughts);
    if (scale && gauge) {
      const hint = `for the gauge alone, write ${gauge} ${scale.text}`;
      throw syntaxError(`${written} is a gauge and a count of wires or threads, and no fraction`, { start, end }, hint);
    }
    return scale ? numeral(start, end, integer(1 - Number(count ?? written.length))) : undefined;
  }

  private operandFollows(token: Token): boolean {
    const next = this.tokenizer.scan(token.end);
    return startsOperand(next.kind === "name" ? this.word(next, token, token) : next);
  }

  private word(word: Token, previous: Token, earlier: Token): Token {
    const { lexicon } = this;
    const { text, start, end } = word;
    const long = lexicon.vocabulary.startsLongName(text) && this.longName(word, previous, earlier);
    if (long) return long;
    if (start === lexicon.connective?.start) return symbol("to", start, lexicon.connective.end, "in");
    const afterOperand = endsOperand(previous);
    const lower = text.toLowerCase();
    const phrase = asPhrase(word, lower, previous, lexicon);
    if (phrase) return phrase;
    if (afterOperand && text === "to") return symbol("to", start, end, "to");
    const idiom = asIdiom(word, lower, previous, lexicon);
    if (idiom) return idiom;
    if (!afterOperand) return lexicon.name(word);
    const ingredient =
      (previous.kind === "name" || previous.kind === "superscript" || this.endsUnit(earlier, previous)) &&
      !isInOrAs(lower)
        ? ingredientAt(word, lexicon)
        : undefined;
    if (ingredient) return ingredient;
    const keyword = KEYWORDS.get(lower);
    if (keyword) return symbol(keyword, start, end, lower);
    // After the 2 of `m^2` no unit stands, so the `in` of `m^2 in acres` is only the keyword.
    if (isInOrAs(lower))
      return this.inOrAs(
        word,
        lower,
        previous.kind === "number" && !this.endsUnit(earlier, previous) && !this.tokenizer.isMoney(previous),
      );
    if (lower.length > 3 && /^mod\d/.test(lower) && !lexicon.isVariable(text)) return symbol("mod", start, start + 3);
    const operator = letterOperator(text[0]);
    if (operator && startsWithOperator(word, previous, lexicon)) return symbol(operator, start, start + 1, text[0]);
    return lexicon.name(word, previous.kind === "number");
  }

  /** None takes the place of a function, a parameter, an operator, or a unit where a unit stands. */
  private longName(word: Token, previous: Token, earlier: Token): Token | undefined {
    const { tokenizer, lexicon } = this;
    const name = longNameAt(tokenizer.text, word.start, lexicon.vocabulary);
    if (!name) return undefined;
    const isOneWord = name.end <= word.end;
    const isCall = !!lexicon.arity(word.text) && tokenizer.text[name.end] === "(";
    if (isOneWord && (isCall || lexicon.isVariable(word.text) || lexicon.vocabulary.isConstant(word.text)))
      return undefined;
    const isJoined =
      (previous.kind === "/" || previous.kind === "*") && earlier.end === previous.start && previous.end === word.start;
    const isAfterUnit =
      earlier.kind === "name" ? lexicon.isUnit(earlier.text) : previous.kind === "/" && earlier.kind === "number";
    const isUnitsPlace =
      endsOperand(previous) || previous.kind === "to" || previous.kind === "per" || (isJoined && isAfterUnit);
    const isTaken = lexicon.isUnit(word.text) || isKeyword(word.text) || (isOneWord && !!letterOperator(word.text));
    return isUnitsPlace && isTaken && (isOneWord || previous.kind === "number" || isKeyword(word.text))
      ? undefined
      : name;
  }

  /** Whether the number is the exponent of a name. */
  private endsUnit(earlier: Token, number: Token): boolean {
    if (earlier.kind !== "^" && earlier.kind !== "-") return false;
    const before = this.tokenizer.text.slice(Math.max(0, number.start - 4), number.start);
    return /[A-Za-z](?:\^|\*\*)-?$/.test(before);
  }

  /** `in` and `as` are keywords only where a target follows; otherwise they are the inch and the attosecond. */
  private inOrAs(word: Token, lower: string, afterNumber: boolean): Token {
    const { tokenizer, lexicon } = this;
    const next = tokenizer.scan(word.end);
    if (!lexicon.targetAt(next, afterNumber)) return lexicon.phrase(word) ?? word;
    const keyword = symbol("to", word.start, word.end, lower);
    if (!afterNumber || lower === "as" || next.kind !== "name" || NOTATIONS.has(next.text.toLowerCase()))
      return keyword;
    const phrase = lexicon.phrase(word);
    if (phrase) return phrase;
    if (lexicon.vocabulary.unitTraits(next.text)?.takesPlainNumbers) return keyword;
    this.inchesAndKeyword = word;
    return word;
  }
}
