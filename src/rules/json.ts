import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Fault, faultIn } from "../units/rule";

const MOST_NESTING = 20;

const SYNTAX_REMEDIES: Record<string, [string, string]> = {
  Empty: ["the file is empty", "write a rule in it"],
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

/** JSON with comments and trailing commas, which knows each value's line and each number's spelling. */
export class JsonDocument {
  readonly root: Node | undefined;
  readonly faults: Fault[] = [];
  private readonly lineStarts: number[];

  constructor(
    private readonly text: string,
    readonly file: string,
  ) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    const errors: ParseError[] = [];
    try {
      this.root = parseTree(text, errors, { allowTrailingComma: true });
    } catch {
      this.fault(0, "the brackets are nested too deep", "a rule needs four levels");
      return;
    }
    const [first] = errors;
    if (!first) return;
    // What follows the first fault in the syntax is mostly its echo.
    const cause = text.trim() === "" ? "Empty" : printParseErrorCode(first.error);
    const [message, remedy] = SYNTAX_REMEDIES[cause] ?? ["this is not valid JSON", "correct the value"];
    this.fault(first.offset, message, remedy);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  fault(offset: number, message: string, remedy: string): void {
    this.faults.push(faultIn(this, this.lineAt(offset), message, remedy));
  }

  /** A string's content, or a number as it is written. */
  spelling(node: Node): string {
    return node.type === "string" ? node.value : this.text.slice(node.offset, node.offset + node.length);
  }

  /** The plain value, for the schema. A key given twice is a fault, as one of its values would be lost. */
  value(node: Node, depth = 0): unknown {
    if (depth > MOST_NESTING) return null;
    if (node.type === "array") return node.children?.map((child) => this.value(child, depth + 1));
    if (node.type !== "object") return node.type === "number" && !Number.isFinite(node.value) ? 1 : node.value;
    const object: Record<string, unknown> = Object.create(null);
    for (const [key, child] of entriesOf(node)) {
      if (key in object) this.fault(child.offset, `the key "${key}" is given twice`, "remove one of them");
      object[key] = this.value(child, depth + 1);
    }
    return object;
  }
}

export function entriesOf(node: Node | undefined): [string, Node][] {
  if (node?.type !== "object") return [];
  return (node.children ?? []).map(({ children = [] }) => [children[0]?.value, children[1] as Node]);
}

export const childOf = (node: Node | undefined, key: string): Node | undefined =>
  node?.type === "array" ? node.children?.[Number(key)] : entriesOf(node).find(([name]) => name === key)?.[1];
