import { spend } from "../../numbers/work";
import { type Span, syntaxError } from "../../support/errors";
import { MAX_NAME_LENGTH } from "../../support/limits";
import { isDigit, matchAt } from "../tokens/characters";
import { isInOrAs, isKeyword, KEYWORDS, NOTATIONS } from "../tokens/keywords";
import { startsOperand, symbol, type Token } from "../tokens/token";
import type { Tokenizer } from "../tokens/tokenizer";
import type { UnitTraits, Vocabulary } from "./vocabulary";

export const MOST_WORDS_IN_NAME = 5;

const POWER_AHEAD = /[\^\u00b2\u00b3\u207b]| (?:squared|cubed)\b/iy;

/** Words that go on from an amount, so that an `in` before them is the inch. */
const GOES_ON = /^(?:squared|cubed|via|and|or|plus|minus|less|times|multiplied|divided|over|out|rounded|split|is|for)$/;

function mayRunOn(word: string): boolean {
  for (let at = 0; at < word.length; at++) if (isDigit(word.charCodeAt(at))) return true;
  return word[0] === "\u00b0";
}

/** The names in use, and where in the text each of them ends. */
export class Lexicon {
  /** The parameters of the function being defined. */
  parameters: ReadonlySet<string> | undefined = undefined;
  /** Whether the text stood after a label. */
  isLabelled = false;
  /** Whether any variable may hold a list. */
  expectsLists = false;
  /** The words that join the halves of a question, which no name runs on into. */
  connective: Span | undefined = undefined;

  constructor(
    readonly tokenizer: Tokenizer,
    readonly vocabulary: Vocabulary,
  ) {}

  isVariable(name: string): boolean {
    return this.parameters?.has(name) || this.vocabulary.isVariable(name);
  }

  /** The fewest and the most arguments, if the name is a function's here. */
  arity(name: string): readonly [number, number] | undefined {
    const { vocabulary } = this;
    const arity = vocabulary.arity(name);
    return arity && vocabulary.yields(name) && !this.isFree(name) ? undefined : arity;
  }

  /** Whether an idiom may take the word. */
  isFree(name: string): boolean {
    return !this.isVariable(name) && !this.vocabulary.isUsers(name);
  }

  /** Whether the name stands for a unit, or a constant of physics. */
  isUnit(name: string): boolean {
    return !this.isVariable(name) && !this.vocabulary.isConstant(name) && this.vocabulary.isUnit(name);
  }

  /** Undefined unless the name stands for a unit that is no constant. */
  traitsOf(name: string): UnitTraits | undefined {
    const traits = this.isUnit(name) ? this.vocabulary.unitTraits(name) : undefined;
    return traits?.isConstant ? undefined : traits;
  }

  /** The name of the unit that the token starts, if it starts one and no call. */
  unitAt(token: Token): Token | undefined {
    if (token.kind !== "name" || KEYWORDS.has(token.text.toLowerCase())) return undefined;
    if (this.arity(token.text) && this.tokenizer.text[token.end] === "(") return undefined;
    const name = this.name(token);
    return this.isUnit(name.text) ? name : undefined;
  }

  knows(name: string): boolean {
    const { vocabulary } = this;
    return this.isVariable(name) || vocabulary.isConstant(name) || !!vocabulary.arity(name) || vocabulary.isUnit(name);
  }

  /** Whether a conversion's target may start at the token. */
  targetAt(token: Token, afterNumber: boolean): boolean {
    if (token.kind === "%") {
      const next = this.tokenizer.scan(token.end);
      return !startsOperand(next) || /^(?:of|to|rounded)$/i.test(next.text);
    }
    if (token.kind !== "name") return !afterNumber && (token.kind === "open" || token.kind === "number");
    const lower = token.text.toLowerCase();
    if (isInOrAs(lower)) {
      const beyond = this.tokenizer.scan(token.end);
      return !afterNumber && (beyond.kind !== "name" || KEYWORDS.has(beyond.text.toLowerCase()));
    }
    const goesOn = lower === "at" ? this.tokenizer.scan(token.end).kind === "number" : GOES_ON.test(lower);
    if (goesOn && this.isFree(token.text)) return false;
    return NOTATIONS.has(lower) || !(KEYWORDS.has(lower) || (/^[xp](\d|$)/.test(lower) && token.text !== "P"));
  }

  /** A name: several words that make one, or the known start of a word that runs on. */
  name(word: Token, afterNumber = false): Token {
    const { text, start } = word;
    const phrase = this.phrase(word);
    if (phrase) return phrase;
    const head = this.knownHead(text, afterNumber);
    if (head.length > MAX_NAME_LENGTH)
      throw syntaxError(`a name is too long: the limit is ${MAX_NAME_LENGTH} characters`, word);
    const scale = head === "\u00b0" && head !== text ? this.scaleIn(text) : undefined;
    if (scale) return symbol("name", start, word.end, scale);
    if (head !== text) return symbol("name", start, start + head.length, head);
    // Only a unit is shortened with a point.
    return word.end > start + text.length && this.tokenizer.text[word.end - 1] === "." && !this.isUnit(text)
      ? symbol("name", start, word.end - 1, text)
      : word;
  }

  /** `°Brix` is `° Brix`; and `°Bé` is one name, if only to be refused. */
  private scaleIn(word: string): string | undefined {
    const { vocabulary } = this;
    if (!this.isFree(word.slice(1))) return undefined;
    const phrase = `\u00b0_${word.slice(1)}`;
    return vocabulary.isUnit(phrase) ? phrase : vocabulary.isPhrase(word) ? word : undefined;
  }

  /** `ft` of `ft9in`, `pi` of `pix2`, `m2` of `W/m2K`, and the degree sign alone where no scale follows. */
  knownHead(text: string, afterNumber: boolean): string {
    if (!mayRunOn(text) || this.knows(text)) return text;
    if (text[0] === "\u00b0") return "\u00b0";
    const beforeOperator = /^(.+?)[xXpP]\d/.exec(text)?.[1];
    if (beforeOperator && this.knows(beforeOperator)) return beforeOperator;
    const [, power = "", rest = ""] = (!afterNumber && /^(\D+[234])(\D+)$/.exec(text)) || [];
    if (power && this.isUnit(power) && this.isUnit(rest)) return power;
    const beforeDigits = afterNumber ? /^\D+/.exec(text)?.[0] : undefined;
    return beforeDigits && this.vocabulary.isUnit(beforeDigits) && !this.vocabulary.isPhrase(text)
      ? beforeDigits
      : text;
  }

  /** The word that may go on a name which ends at `end`: after a space, a hyphen or a point, or in brackets. */
  private wordAfter(end: number): Token | undefined {
    const { text } = this.tokenizer;
    if (end >= text.length) return undefined;
    const gap = text[end];
    if (gap === "(" || (gap === " " && text[end + 1] === "(")) {
      const [whole = "", word] = matchAt(/ ?\(([A-Za-z]+)\)/y, text, end) ?? [];
      return word ? symbol("name", end, end + whole.length, word) : undefined;
    }
    const start = gap === " " || gap === "-" ? end + 1 : text[end - 1] === "." ? end : undefined;
    if (start === undefined || text.startsWith("to ", start) || start === this.connective?.start) return undefined;
    const next = this.tokenizer.scan(start);
    return next.kind === "name" && (gap === " " || next.start === start) ? next : undefined;
  }

  /** The longest run of words from here that names one unit: `fl oz`, `light-year`, `hp(E)`, `square nautical miles`. */
  phrase(first: Token): Token | undefined {
    const { tokenizer, vocabulary } = this;
    let found: Token | undefined;
    let { text: phrase, end } = first;
    for (let count = 1; count < MOST_WORDS_IN_NAME; count++) {
      const next = this.wordAfter(end);
      if (!next || this.isVariable(next.text) || this.isVariable(first.text)) break;
      if (next.start === end && vocabulary.arity(phrase)) break;
      // In `2 bar a day` the `a` is no absolute pressure.
      if (next.text === "a" && tokenizer.scan(next.end).kind === "name" && !isKeyword(tokenizer.scan(next.end).text))
        break;
      // In `5 lb in kg` the `in` converts, though `lb in` is a unit of torque.
      const mayConvert = next.text === "in" && tokenizer.text[end] !== "-" && vocabulary.isUnit(phrase);
      if (mayConvert && this.targetAt(tokenizer.scan(next.end), false)) break;
      // In `lb ft^2` and `feet per second squared` the power is the last unit's alone.
      const isRaised = !!matchAt(POWER_AHEAD, tokenizer.text, next.end);
      if (isRaised && (vocabulary.isUnit(phrase) || /_per$/i.test(phrase))) break;
      phrase = `${phrase}_${next.text}`;
      end = next.end;
      spend(1);
      // In `ohm per square meter` the square is the metre's.
      if (next.text === "square" && this.unitAt(tokenizer.scan(end))) continue;
      if (vocabulary.isPhrase(phrase)) found = symbol("name", first.start, end, phrase);
    }
    return found;
  }
}
