import { attempt, CcalError, syntaxError } from "../support/errors";
import { MAX_NAME_LENGTH } from "../support/limits";
import { quote } from "../support/wording";
import { Cursor } from "./cursor";
import { Parser } from "./grammar/parser";
import { passQuestionWords } from "./grammar/questions";
import { isLetter } from "./tokens/characters";
import { isKeyword } from "./tokens/keywords";
import type { Token } from "./tokens/token";
import { symbol } from "./tokens/token";
import type { Role } from "./tokens/tokenizer";
import type { Expression, Statement } from "./tree";
import { assignedWords, blanked, keyOf, labelOf } from "./words/long-names";
import type { Vocabulary } from "./words/vocabulary";

const RESERVED = ["ans", "pi", "e", "i", "true", "false"];

/** Whether the text may start with a label, or had one. */
export type LabelState = "allowed" | "taken off" | "none";

/** Hands out one statement at a time, as each may define names that change how the next is read. */
export class StatementReader {
  private readonly cursor: Cursor;
  private readonly parser: Parser;
  /** The `Rent` of `Rent: $1,450`. */
  readonly label: string | undefined;

  constructor(
    text: string,
    vocabulary: Vocabulary,
    decimalComma: boolean,
    role: Role = "expression",
    label: LabelState = "none",
  ) {
    const labelled = label === "allowed" ? labelOf(text) : undefined;
    this.label = labelled?.label;
    this.cursor = new Cursor(
      labelled ? blanked(text, { start: 0, end: labelled.end }) : text,
      vocabulary,
      decimalComma,
      role,
    );
    this.cursor.lexicon.isLabelled = !!labelled || label === "taken off";
    this.parser = new Parser(this.cursor, vocabulary);
  }

  /** statement = (name "=" | name "(" names ")" "=")? expression "="? (";" | end) */
  next(): Statement | undefined {
    const { cursor } = this;
    while (cursor.token.kind === ";") {
      const binding = cursor.tokenizer.text.includes("=", cursor.token.end) ? this.binding() : undefined;
      if (binding) return this.finished(binding);
      cursor.advance();
    }
    if (cursor.token.kind === "end") return undefined;
    return this.finished(this.parser.expression(cursor.token.kind === "name" && passQuestionWords(cursor)));
  }

  /** The text as a single expression. */
  only(): Expression {
    const { cursor } = this;
    cursor.advance();
    const expression = this.finished(this.parser.expression());
    if (cursor.token.kind !== "end") throw syntaxError("expected one value, not several statements", cursor.token);
    return expression;
  }

  private finished<T extends Statement>(statement: T): T {
    const { cursor } = this;
    if (cursor.token.kind === "=" && !this.valueFollows(cursor.token)) cursor.advance();
    if (cursor.token.kind !== "end" && cursor.token.kind !== ";") throw cursor.unexpected();
    return statement;
  }

  private valueFollows(equals: Token): boolean {
    const { kind } = this.cursor.rawAfter(equals);
    return kind !== "end" && kind !== ";";
  }

  private binding(): Statement | undefined {
    const { cursor } = this;
    const first = cursor.rawAfter(cursor.token);
    if (first.kind !== "name") return undefined;
    const name = this.longName(first) ?? first;
    const second = cursor.rawAfter(name);
    const header = second.kind === "open" ? this.parameterList(second) : undefined;
    const equals = header ? cursor.rawAfter(header.closer) : second;
    if (equals.kind !== "=" || !this.valueFollows(equals)) return undefined;

    const parameters = new Set<string>();
    checkNewName(name);
    for (const token of header?.names ?? []) {
      checkNewName(token);
      if (parameters.has(token.text)) throw syntaxError(`the parameter ${quote(token.text)} is named twice`, token);
      parameters.add(token.text);
    }
    cursor.lexicon.parameters = parameters;
    cursor.token = equals;
    cursor.advance();
    const value = this.parser.expression();
    const bodyForLists =
      header && /[^\s,([{=+*/-]\[/.test(cursor.tokenizer.written(value))
        ? this.forLists(equals, parameters)
        : undefined;
    cursor.lexicon.parameters = undefined;
    const common = { name: name.text, start: name.start, end: value.end };
    return header
      ? { kind: "definition", parameters: [...parameters], body: value, bodyForLists, ...common }
      : { kind: "assignment", value, ...common };
  }

  /** `car insurance =`; but `sin x =` and `a b =` of two variables are equations. */
  private longName(first: Token): Token | undefined {
    const { tokenizer, lexicon } = this.cursor;
    const written = assignedWords(tokenizer.text, first.start);
    const words = written?.split(/[ -]+/) ?? [];
    const isTerm = (word: string) => word.length === 1 || /^\d/.test(word);
    const isEquation = words.every(
      (word, at) => isTerm(word) || (at === 0 && !!lexicon.arity(word) && word.length < 5),
    );
    return written && !isEquation
      ? symbol("name", first.start, first.start + written.length, keyOf(written))
      : undefined;
  }

  /** The body of a function, read again as it is meant where its variables hold lists. */
  private forLists(equals: Token, parameters: ReadonlySet<string>): Expression | undefined {
    const { lexicon, tokenizer, decimalComma } = this.cursor;
    const cursor = new Cursor(tokenizer.text, lexicon.vocabulary, decimalComma, tokenizer.role);
    Object.assign(cursor.lexicon, { parameters, expectsLists: true });
    cursor.token = equals;
    cursor.advance();
    const body = attempt(() => new Parser(cursor, lexicon.vocabulary).expression());
    return body instanceof CcalError ? undefined : body;
  }

  private parameterList(opener: Token): { names: Token[]; closer: Token } | undefined {
    const names: Token[] = [];
    const { text } = this.cursor.tokenizer;
    const pattern = /\s*(?:(?!\d)[\w\u00c0-\u1fff]+\s*(?:[,;]\s*(?!\d)[\w\u00c0-\u1fff]+\s*)*)?[)\]}]\s*=/y;
    pattern.lastIndex = opener.end;
    if (!pattern.test(text)) return undefined;
    let token = this.cursor.rawAfter(opener);
    for (; token.kind !== "close" && token.kind !== "end"; token = this.cursor.rawAfter(token))
      if (token.kind === "name") names.push(token);
    return { names, closer: token };
  }
}

export const mayBeAssigned = (name: string): boolean =>
  !RESERVED.includes(name) && !isKeyword(name) && isLetter(name.charCodeAt(0)) && name.length <= MAX_NAME_LENGTH;

function checkNewName(token: Token): void {
  if (!mayBeAssigned(token.text)) throw syntaxError(`${quote(token.text)} is reserved`, token, "choose another name");
}
