import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { quote } from "../support/wording";
import { type Fault, faultIn, MOST_FAULTS } from "../units/rule";

const MOST_NESTING = 20;
const STOP = Symbol("stop parsing");

const SYNTAX_REMEDIES: Record<string, [string, string]> = {
  Empty: ["the file is empty", "write a rule in it"],
  TooDeep: ["the brackets are nested too deep", "a rule needs four levels"],
  CommaExpected: ["a comma is missing", "put a comma between the two entries"],
  ColonExpected: ["a colon is missing", "put a colon after the key"],
  ValueExpected: ["a value is missing", "add the value, or remove the comma"],
  PropertyNameExpected: ["a key is missing", "write the key in double quotes"],
  CloseBraceExpected: ["a { is never closed", "add the }"],
  CloseBracketExpected: ["a [ is never closed", "add the ]"],
  EndOfFileExpected: ["text follows the end of the rule", "remove it, or the bracket that closes too early"],
  UnexpectedEndOfString: ["a string is never closed", 'add the closing "'],
  UnexpectedEndOfComment: ["a comment is never closed", "add the closing */"],
  InvalidSymbol: ["this is not JSON", 'put names and expressions in straight double quotes, as in "5/9"'],
};

/** A value with its place. Far smaller than the library's own tree, which a 10 MB file would make 200 MB. */
export interface JsonNode {
  /** In its object; "" in an array. */
  readonly key: string;
  readonly line: number;
  /** Plain data, as the schema takes it. */
  value: unknown;
  /** A string's content, or a number as it is written. */
  readonly spelling: string;
  children: JsonNode[] | undefined;
}

/** JSON with comments and trailing commas. */
export class JsonDocument {
  readonly faults: Fault[] = [];

  constructor(readonly file: string) {}

  fault(line: number, message: string, remedy: string): void {
    if (this.faults.length < MOST_FAULTS) this.faults.push(faultIn(this, line, message, remedy));
  }

  /** Undefined after a fault. Only the first in the syntax is kept, as what follows is mostly its echo. */
  parse(text: string): JsonNode | undefined {
    const top: JsonNode[] = [];
    const open: JsonNode[] = [];
    let key = "";
    const add = (value: unknown, spelling: string, line: number): JsonNode => {
      const node = { key, line: line + 1, value, spelling, children: undefined };
      (open.at(-1)?.children ?? top).push(node);
      key = "";
      return node;
    };
    const stop = (line: number, cause: string) => {
      const [message, remedy] = SYNTAX_REMEDIES[cause] ?? ["this is not valid JSON", "correct the value"];
      this.fault(line + 1, message, remedy);
      throw STOP;
    };
    const begin = (_offset: number, _length: number, line: number) => {
      if (open.length >= MOST_NESTING) stop(line, "TooDeep");
      open.push(Object.assign(add(undefined, "", line), { children: [] }));
    };
    const visitor: JSONVisitor = {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => this.close(open.pop() as JsonNode, true),
      onArrayEnd: () => this.close(open.pop() as JsonNode, false),
      onObjectProperty(name) {
        key = name;
      },
      onLiteralValue(value, offset, length, line) {
        // The schema needs only to see a number; 1e999 is one, if not for a double.
        if (typeof value === "number")
          add(Number.isFinite(value) ? value : 1, text.slice(offset, offset + length), line);
        else add(value, `${value}`, line);
      },
      onError: (error, _offset, _length, line) => stop(line, text.trim() === "" ? "Empty" : printParseErrorCode(error)),
    };
    try {
      visit(text, visitor, { allowTrailingComma: true });
    } catch (error) {
      if (error !== STOP) throw error;
    }
    return this.faults.length === 0 ? top[0] : undefined;
  }

  private close(node: JsonNode, isObject: boolean): void {
    // A copy has no room to spare.
    const children = node.children?.slice() ?? [];
    node.children = children;
    node.value = isObject
      ? Object.fromEntries(children.map(({ key, value }) => [key, value]))
      : children.map(({ value }) => value);
    const seen = new Set<string>();
    for (const { key, line } of isObject ? children : []) {
      if (seen.has(key)) this.fault(line, `the key ${quote(key)} is given twice`, "remove one of them");
      seen.add(key);
    }
  }
}

export function childOf(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return Array.isArray(node?.value) ? node.children?.[Number(key)] : node?.children?.find((child) => child.key === key);
}
