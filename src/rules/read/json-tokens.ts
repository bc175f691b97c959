/** Punctuation stands for itself; a "word" is true, false or null. */
type Token = "{" | "}" | "[" | "]" | "," | ":" | "string" | "number" | "word" | "end";

const WORD = /[^ \t\r\n{}[\]",:/]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][+-]?\d*)?/y;
const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, SLASH, BACKSLASH] = [9, 10, 13, 32, 34, 47, 92];

export class JsonSyntaxFault {
  constructor(
    readonly line: number,
    readonly message: string,
    readonly remedy: string,
  ) {}
}

/** Steps through JSON with comments. It copies nothing, so a token of any length costs no memory. */
export class JsonTokens {
  token: Token = "end";
  start = 0;
  end = 0;
  /** Where the token starts. */
  line = 1;

  constructor(private readonly text: string) {}

  fail(message = "this is not valid JSON", remedy = "correct the value"): never {
    throw new JsonSyntaxFault(this.line, message, remedy);
  }

  next(): Token {
    this.skipBlanks();
    this.token = this.read();
    return this.token;
  }

  private endsLine(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === LINE_FEED || (code === RETURN && this.text.charCodeAt(at + 1) !== LINE_FEED);
  }

  private skipBlanks(): void {
    const { text } = this;
    let at = this.end;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB) at++;
      else if (code === LINE_FEED || code === RETURN) this.line += Number(this.endsLine(at++));
      else if (code !== SLASH) break;
      else if (text[at + 1] === "/") while (at < text.length && !this.endsLine(at)) at++;
      else if (text[at + 1] === "*") {
        const close = text.indexOf("*/", at + 2);
        if (close < 0) this.fail("a comment is never closed", "add the closing */");
        for (; at < close + 2; at++) if (this.endsLine(at)) this.line++;
      } else break;
    }
    this.start = at;
  }

  private read(): Token {
    const { text, start } = this;
    const first = text[start];
    this.end = start + 1;
    switch (first) {
      case undefined:
        return "end";
      case ",":
      case ":":
      case "{":
      case "}":
      case "[":
      case "]":
        return first;
      case '"':
        return this.string();
    }
    if (this.takes(NUMBER, start)) {
      const isWhole = this.end === start + 1 || !/[.eE+-]$|\.[eE]/.test(text.slice(start, this.end));
      return isWhole ? "number" : this.fail();
    }
    this.takes(WORD, start);
    if (["true", "false", "null"].includes(text.slice(start, this.end))) return "word";
    return this.fail("this is not JSON", 'put names and expressions in straight double quotes, as in "5/9"');
  }

  private takes(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    const found = pattern.test(this.text);
    if (found) this.end = pattern.lastIndex;
    return found;
  }

  private string(): Token {
    const { text } = this;
    let isValid = true;
    for (let at = this.end; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.end = at + 1;
        return isValid ? "string" : this.fail();
      }
      if (code === LINE_FEED || code === RETURN) break;
      if (code < SPACE || (code === BACKSLASH && !this.takes(ESCAPE, ++at))) isValid = false;
    }
    return this.fail("a string is never closed", 'add the closing "');
  }
}
