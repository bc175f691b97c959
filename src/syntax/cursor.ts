import { CcalError, syntaxError } from "../support/errors";
import { MAX_DEPTH } from "../support/limits";
import { quote } from "../support/wording";
import type { CommaRole } from "./tokens/numerals";
import { type Separators, separatorsIn } from "./tokens/separators";
import { symbol, type Token, type TokenKind } from "./tokens/token";
import { type Role, Tokenizer } from "./tokens/tokenizer";
import { Lexicon } from "./words/lexicon";
import type { Vocabulary } from "./words/vocabulary";
import { WordReader } from "./words/word-reader";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const START = symbol(";", 0, 0);

/** The parser's place in the text: the current token, the depth, and the brackets that are open. */
export class Cursor {
  readonly tokenizer: Tokenizer;
  readonly lexicon: Lexicon;
  readonly words: WordReader;
  token: Token = START;
  previous: Token = START;
  /** The token before `previous`. */
  earlier: Token = START;
  /** How many doubts the text has raised. */
  doubts = 0;
  private depth = 0;
  private separators: Map<number, Separators> | undefined = undefined;

  constructor(
    text: string,
    vocabulary: Vocabulary,
    readonly decimalComma: boolean,
    role: Role,
  ) {
    this.tokenizer = new Tokenizer(text, decimalComma ? "decimal" : "groups", role, vocabulary);
    this.lexicon = new Lexicon(this.tokenizer, vocabulary);
    this.words = new WordReader(this.lexicon);
  }

  /** Moves on, and returns the token passed. */
  advance(): Token {
    const passed = this.token;
    this.earlier = this.previous;
    this.previous = passed;
    this.token = this.words.after(passed, this.earlier);
    return passed;
  }

  /** Passes a stretch of text as one token, whose kind bears on how the next word is read. */
  passAs(kind: TokenKind, start: number, end: number): void {
    this.token = symbol(kind, start, end);
    this.advance();
  }

  is(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** The token after another, as written: no word in it is a keyword yet. */
  rawAfter(token: Token): Token {
    return this.tokenizer.scan(token.end);
  }

  descend(levels = 1): void {
    this.depth += levels;
    if (this.depth > MAX_DEPTH) {
      throw new CcalError("limit", `nested too deep: the limit is ${MAX_DEPTH} levels`, { span: this.token });
    }
  }

  ascend(levels = 1): void {
    this.depth -= levels;
  }

  /** Passes an opening bracket. Returns the role that commas had outside it, for `close`. */
  open(commas: CommaRole): CommaRole {
    const outside = this.tokenizer.commas;
    this.descend();
    if (!this.decimalComma) this.tokenizer.commas = commas;
    this.advance();
    return outside;
  }

  /** Passes the bracket that closes `opener`, and returns where it ends. */
  close(opener: Token, outside: CommaRole): number {
    const { token } = this;
    const closer = opener.text === "(" ? ")" : CLOSERS[opener.text];
    if (token.kind === "end")
      throw syntaxError(`'${opener.text}' is never closed`, opener, `add '${closer}'`, "unclosed");
    if (token.kind !== "close") throw this.unexpected();
    if (token.text !== closer)
      throw syntaxError(`'${opener.text}' is closed by '${token.text}'`, token, `use '${closer}'`);
    this.ascend();
    this.tokenizer.commas = outside;
    return this.advance().end;
  }

  /** Undefined where the bracket has no separator directly inside. */
  separatorsIn(opener: Token): Separators | undefined {
    this.separators ??= separatorsIn(this.tokenizer.text, this.decimalComma);
    return this.separators.get(opener.start);
  }

  /** Whether the token parts arguments or elements. */
  get isAtSeparator(): boolean {
    return this.token.kind === (this.decimalComma ? ";" : ",");
  }

  written(token: Token): string {
    return quote(this.tokenizer.written(token));
  }

  /** The error for a token that nothing can follow on from. */
  unexpected(): CcalError {
    const { token } = this;
    if (token.kind === "close") return syntaxError(`'${token.text}' closes no bracket`, token);
    const topic = token.kind === (this.decimalComma ? "," : ";") ? "separator" : undefined;
    return syntaxError(`unexpected ${this.written(token)}`, token, this.hintFor(token), topic);
  }

  private hintFor({ kind }: Token): string | undefined {
    if (kind === "phrase") return "a phrase takes all that stands before it; put it in brackets to go on";
    if (kind === "via") return "via follows a conversion, as in: 70 kg to N via g_0";
    if (kind === "=") return "compare with ==, or assign with NAME = VALUE";
    if (kind === ",")
      return this.decimalComma
        ? "with --decimal-comma, ; parts arguments"
        : "a list stands in square brackets: [1, 2, 3]";
    return kind === ";" ? "a comma parts arguments, unless you use --decimal-comma" : undefined;
  }

  missingOperand(): CcalError {
    const { token, previous } = this;
    const hint = previous.text === "p" ? "p raises to a power; write pence as \u00a30.99" : undefined;
    if (token.kind !== "end") return syntaxError(`expected a value, not ${this.written(token)}`, token, hint);
    if (previous === START) return syntaxError("there is nothing to calculate", token);
    return syntaxError(`expected a value after ${this.written(previous)}`, previous, hint);
  }
}
