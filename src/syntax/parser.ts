import { syntaxError } from "../support/errors";
import { leadsWithNumber, readMixed, withNumerator } from "./amounts";
import { readCall } from "./calls";
import type { Cursor } from "./cursor";
import { isProduct, type NumberToken, startsOperand, type Token, type TokenKind } from "./token";
import {
  type ChainOperator,
  type ComparisonOperator,
  type ConversionNode,
  type Expression,
  isBareNumber,
  link,
  type NameNode,
  type UnaryNode,
} from "./tree";
import { NOTATIONS, type Vocabulary } from "./words";

const isComparison = (kind: TokenKind): kind is ComparisonOperator =>
  kind === "==" || kind === "!=" || kind === "<" || kind === "<=" || kind === ">" || kind === ">=";

const unary = (kind: UnaryNode["kind"], operand: Expression, start: number, end: number): UnaryNode => ({
  kind,
  operand,
  start,
  end,
});

/** Recursive descent, one method a level of the grammar, loosest first. Calls and mixed units have files of their own. */
export class Parser {
  /** Directly inside a call, a comma parts arguments and so starts no list of units. */
  inArguments = false;
  /** Where a name would continue a unit, as `h` does in `km/h`. */
  private unitContinuesAt = -1;

  constructor(
    private readonly cursor: Cursor,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** expression = comparison ("to" target)* */
  expression(): Expression {
    const { cursor } = this;
    let source = this.comparison();
    let levels = 0;
    for (; cursor.token.kind === "to"; levels++) {
      cursor.descend();
      const byIn = cursor.advance().text === "in";
      const target = this.target();
      source = { kind: "conversion", source, target, byIn, start: source.start, end: cursor.previous.end };
    }
    cursor.ascend(levels);
    return source;
  }

  /** target = notation | product ("," product)* */
  private target(): ConversionNode["target"] {
    const { cursor } = this;
    const notation = cursor.token.kind === "%" ? "%" : NOTATIONS.get(cursor.token.text.toLowerCase());
    if (notation) {
      cursor.advance();
      return notation;
    }
    if (cursor.token.kind === "end") throw syntaxError("expected a unit to convert to", cursor.previous);
    const units = [this.product()];
    while (cursor.token.kind === "," && !this.inArguments) {
      cursor.advance();
      units.push(this.product());
    }
    const { kind } = cursor.token;
    if (kind === "+" || kind === "-" || isComparison(kind)) {
      throw syntaxError("a conversion ends with its unit", cursor.token, "put the conversion in brackets to go on");
    }
    return units;
  }

  /** comparison = sum (("==" | "!=" | "<" | "<=" | ">" | ">=") sum)? */
  private comparison(): Expression {
    const { cursor } = this;
    const left = this.sum();
    const operator = cursor.token.kind;
    if (!isComparison(operator)) return left;
    cursor.advance();
    const right = this.sum();
    if (isComparison(cursor.token.kind)) throw syntaxError("comparisons cannot be chained", cursor.token);
    return { kind: "comparison", operator, left, right, start: left.start, end: right.end };
  }

  /** sum = product (("+" | "-") product)* */
  private sum(): Expression {
    const { cursor } = this;
    const operand = this.product();
    if (cursor.token.kind !== "+" && cursor.token.kind !== "-") return operand;
    const first = link("+", operand);
    let last = first;
    while (cursor.token.kind === "+" || cursor.token.kind === "-") {
      last.next = link(cursor.advance().kind as ChainOperator, this.product());
      last = last.next;
    }
    return { kind: "sum", first, start: operand.start, end: last.operand.end };
  }

  /** product = beside (("*" | "/" | "//" | "mod" | "per") beside)* */
  private product(): Expression {
    const { cursor } = this;
    const operand = this.beside();
    if (!isProduct(cursor.token.kind)) return operand;
    const first = link("*", operand);
    let last = first;
    // The start of the run of bare numbers and slashes that ends at `last`.
    let fraction = isBareNumber(operand) ? first : undefined;
    while (isProduct(cursor.token.kind)) {
      const { kind } = cursor.advance();
      const right = this.beside();
      if (kind === "/" && fraction && leadsWithNumber(right)) {
        fraction.operand = withNumerator(fraction, last, right);
        fraction.next = undefined;
        last = fraction;
        fraction = undefined;
        continue;
      }
      last.next = link(kind === "per" ? "/" : (kind as ChainOperator), right);
      last = last.next;
      fraction = isBareNumber(right) ? (kind === "/" && fraction) || last : undefined;
    }
    return first.next ? { kind: "product", first, start: operand.start, end: last.operand.end } : first.operand;
  }

  /** beside = signed power* | mixed */
  beside(): Expression {
    const { cursor } = this;
    const first = this.signed();
    if (!startsOperand(cursor.token)) return first;
    const items = [first];
    let last = first;
    while (startsOperand(cursor.token)) {
      if (cursor.token.kind === "number" && last.kind !== "group" && last.kind !== "call") {
        if (items.length === 2 && isBareNumber(first) && this.isUnitName(last))
          return readMixed(cursor, first, last, (token) => this.name(token));
        throw this.strayNumber();
      }
      last = this.power();
      items.push(last);
    }
    return { kind: "beside", items, start: first.start, end: last.end };
  }

  private strayNumber(): Error {
    const { token, previous } = this.cursor;
    if (previous.kind === "number")
      return syntaxError("two numbers side by side", token, "put an operator between them");
    return syntaxError(
      `a number cannot follow ${this.cursor.written(previous)}`,
      token,
      "put an operator between them",
    );
  }

  private isUnitName(node: Expression): node is NameNode {
    return node.kind === "name" && !this.vocabulary.isConstant(node.name) && !this.cursor.words.isVariable(node.name);
  }

  /** signed = ("-" | "+") signed | power */
  private signed(): Expression {
    const { cursor } = this;
    const sign = cursor.token;
    if (sign.kind !== "-" && sign.kind !== "+") return this.power();
    cursor.descend();
    cursor.advance();
    const operand = this.signed();
    cursor.ascend();
    return sign.kind === "-" ? unary("negate", operand, sign.start, operand.end) : operand;
  }

  /** power = postfix ("^" signed)? */
  private power(): Expression {
    const { cursor } = this;
    const base = this.postfix();
    if (cursor.token.kind !== "^") return base;
    cursor.descend();
    cursor.advance();
    const exponent = this.signed();
    cursor.ascend();
    return { kind: "power", base, exponent, start: base.start, end: exponent.end };
  }

  /** postfix = primary "!"? superscript? "%"? */
  private postfix(): Expression {
    const { cursor } = this;
    let operand = this.primary();
    for (
      let token = cursor.token;
      token.kind === "!" || token.kind === "%" || token.kind === "superscript";
      token = cursor.token
    ) {
      const kind = token.kind === "!" ? "factorial" : token.kind === "%" ? "percent" : "power";
      if (kind === operand.kind || operand.kind === "percent") {
        throw syntaxError(`unexpected ${cursor.written(token)}`, token, "use brackets to apply it again");
      }
      const { start } = operand;
      operand =
        kind === "power"
          ? { kind, base: operand, exponent: { ...(token as NumberToken), kind: "number" }, start, end: token.end }
          : unary(kind, operand, start, token.end);
      cursor.advance();
    }
    return operand;
  }

  /** primary = number | bracket expression bracket | root signed | call | name */
  private primary(): Expression {
    const { cursor } = this;
    const { token } = cursor;
    if (token.kind === "number") return cursor.advance() as NumberToken;
    if (token.kind === "open") {
      const { inArguments } = this;
      this.inArguments = false;
      const outside = cursor.open("groups");
      const inner = this.expression();
      this.inArguments = inArguments;
      return unary("group", inner, token.start, cursor.close(token, outside));
    }
    if (token.kind === "name") return readCall(cursor, this.vocabulary, this) ?? this.name(token);
    if (token.kind !== "root") throw cursor.missingOperand();
    cursor.descend();
    cursor.advance();
    const operand = this.signed();
    cursor.ascend();
    return { kind: "call", name: token.text, args: [operand], start: token.start, end: operand.end };
  }

  private name(token: Token): NameNode {
    const { cursor } = this;
    const { text: name, start, end } = token;
    const inUnitPlace = cursor.previous.kind === "number" || start === this.unitContinuesAt;
    cursor.advance();
    const { kind } = cursor.token;
    const mayContinue = inUnitPlace && (kind === "/" || kind === "name");
    if (mayContinue && !this.vocabulary.isConstant(name) && !cursor.words.isVariable(name))
      this.unitContinuesAt = end + 1;
    return { kind: "name", name, inUnitPlace, start, end };
  }
}
