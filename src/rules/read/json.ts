import { quote } from "../../support/wording";
import { type Fault, faultIn, MOST_FAULTS } from "../../units/rule";
import { JsonSyntaxFault, JsonTokens } from "./json-tokens";

const MOST_NESTING = 20;
const MISSING_VALUE = ["a value is missing", "add the value, or remove the comma"] as const;
const [NO_ENTRIES, NO_FIELDS] = [[], {}];

/** A value of a document, by its number in the order of writing. A key is the node before its value. */
export type JsonNode = number;
export const ROOT: JsonNode = 0;

type JsonType = "object" | "array" | "string" | "number" | "boolean" | "null";
const TYPES: Readonly<Record<string, JsonType>> = {
  "{": "object",
  "[": "array",
  '"': "string",
  t: "boolean",
  f: "boolean",
  n: "null",
};

/** JSON with comments and trailing commas. It keeps only places in the text, as 10 MB may hold five million values. */
export class JsonDocument {
  readonly faults: Fault[] = [];
  private readonly starts: Int32Array;
  /** Of a list or object, the node after its last; of anything else, where its text ends. */
  private readonly ends: Int32Array;
  private readonly lines: Int32Array;
  private count = 0;

  /** Only the first fault in the syntax is kept, as what follows is mostly its echo. */
  constructor(
    readonly file: string,
    private readonly text: string,
  ) {
    // A value takes a character, and another parts it from the next.
    const most = Math.ceil(text.length / 2) + MOST_NESTING;
    this.starts = new Int32Array(most);
    this.ends = new Int32Array(most);
    this.lines = new Int32Array(most);
    const tokens = new JsonTokens(text);
    try {
      tokens.next();
      this.parse(tokens, 0);
      if (tokens.token !== "end")
        tokens.fail("text follows the end of the rule", "remove it, or the bracket that closes too early");
    } catch (error) {
      if (!(error instanceof JsonSyntaxFault)) throw error;
      if (text.trim() === "") this.fault(error.line, "the file is empty", "write a rule in it");
      else this.fault(error.line, error.message, error.remedy);
    }
  }

  get isFull(): boolean {
    return this.faults.length >= MOST_FAULTS;
  }

  fault(line: number, message: string, remedy: string): void {
    if (!this.isFull) this.faults.push(faultIn(this, line, message, remedy));
  }

  private parse(tokens: JsonTokens, depth: number): void {
    const { token } = tokens;
    const opens = token === "{" || token === "[";
    if (!opens && token !== "string" && token !== "number" && token !== "word") tokens.fail(...MISSING_VALUE);
    const node = this.count++;
    this.starts[node] = tokens.start;
    this.ends[node] = tokens.end;
    this.lines[node] = tokens.line;
    if (opens) this.parseEntries(tokens, node, depth + 1);
    tokens.next();
  }

  private parseEntries(tokens: JsonTokens, node: JsonNode, depth: number): void {
    if (depth > MOST_NESTING) tokens.fail("the brackets are nested too deep", "a rule needs four levels");
    const open = tokens.token;
    const close = open === "{" ? "}" : "]";
    let entries = 0;
    for (tokens.next(); tokens.token !== close && tokens.token !== "end"; entries++) {
      if (tokens.token === ",") {
        if (entries === 0) tokens.fail(...MISSING_VALUE);
        if (tokens.next() === close) break;
      } else if (entries > 0) tokens.fail("a comma is missing", "put a comma between the two entries");
      if (open === "{") this.parseKey(tokens, depth);
      this.parse(tokens, depth);
    }
    this.ends[node] = this.count;
    if (open === "{" && entries > 1) this.checkKeys(node);
    if (tokens.token !== close) tokens.fail(`a ${open} is never closed`, `add the ${close}`);
  }

  private parseKey(tokens: JsonTokens, depth: number): void {
    const expect = (token: string, message: string, remedy: string) =>
      tokens.token === token || tokens.fail(message, remedy);
    expect("string", "a key is missing", "write the key in double quotes");
    this.parse(tokens, depth);
    expect(":", "a colon is missing", "put a colon after the key");
    tokens.next();
  }

  private checkKeys(object: JsonNode): void {
    const seen = new Set<string>();
    for (const child of this.children(object)) {
      if (this.isFull) return;
      const key = this.keyOf(child);
      if (seen.has(key)) this.fault(this.lineOf(child), `the key ${quote(key)} is given twice`, "remove one of them");
      seen.add(key);
    }
  }

  typeOf(node: JsonNode): JsonType {
    return TYPES[this.text[this.starts[node] as number] as string] ?? "number";
  }

  hasChildren(node: JsonNode): boolean {
    const first = this.text[this.starts[node] as number];
    return first === "{" || first === "[";
  }

  lineOf(node: JsonNode): number {
    return this.lines[node] as number;
  }

  /** A string's content, or a number as it is written. */
  spellingOf(node: JsonNode): string {
    const start = this.starts[node] as number;
    const end = this.ends[node] as number;
    if (this.text[start] !== '"') return this.text.slice(start, end);
    const content = this.text.slice(start + 1, end - 1);
    return content.includes("\\") ? JSON.parse(this.text.slice(start, end)) : content;
  }

  /** Of a value in an object. */
  keyOf(node: JsonNode): string {
    return this.spellingOf(node - 1);
  }

  /** The values of a list or an object, or the first `most` of them. */
  children(node: JsonNode | undefined, most = Number.POSITIVE_INFINITY): JsonNode[] {
    const found: JsonNode[] = [];
    if (node !== undefined) this.findChild(node, (child) => found.push(child) >= most);
    return found;
  }

  private findChild(node: JsonNode, test: (child: JsonNode) => boolean): JsonNode | undefined {
    if (!this.hasChildren(node)) return undefined;
    const keys = Number(this.typeOf(node) === "object");
    for (let child = node + 1 + keys; child < (this.ends[node] as number); child = this.after(child) + keys) {
      if (test(child)) return child;
    }
    return undefined;
  }

  private after(node: JsonNode): JsonNode {
    return this.hasChildren(node) ? (this.ends[node] as number) : node + 1;
  }

  childOf(node: JsonNode | undefined, key: string): JsonNode | undefined {
    if (node === undefined) return undefined;
    let at = Number(key);
    return this.findChild(
      node,
      this.typeOf(node) === "array" ? () => at-- === 0 : (child) => this.keyOf(child) === key,
    );
  }

  /** Plain data, in which lists and objects below `depth` levels are left empty. */
  valueAt(node: JsonNode, depth: number): unknown {
    switch (this.typeOf(node)) {
      case "string":
        return this.spellingOf(node);
      case "number": {
        // The schema needs only to see a number; 1e999 is one, if not for a double.
        const value = Number(this.spellingOf(node));
        return Number.isFinite(value) ? value : 1;
      }
      case "array":
        return depth === 0 ? NO_ENTRIES : this.children(node).map((child) => this.valueAt(child, depth - 1));
      case "object": {
        if (depth === 0) return NO_FIELDS;
        // With no prototype, "__proto__" is a key like any other.
        const fields: Record<string, unknown> = Object.create(null);
        for (const child of this.children(node)) fields[this.keyOf(child)] = this.valueAt(child, depth - 1);
        return fields;
      }
      default:
        return JSON.parse(this.spellingOf(node));
    }
  }
}
