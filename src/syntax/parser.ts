import { syntaxError } from "../support/errors";
import type { Cursor } from "./cursor";
import type { CommaRole } from "./numerals";
import { type NumberToken, startsOperand, type Token, type TokenKind } from "./token";
import {
  type BesideNode,
  type ChainOperator,
  type ComparisonOperator,
  type ConversionNode,
  type Expression,
  isBareNumber,
  type Link,
  type MixedNode,
  type NameNode,
  type UnaryNode,
} from "./tree";
import { NOTATIONS, type Vocabulary } from "./words";

const isComparison = (kind: TokenKind): kind is ComparisonOperator =>
  kind === "==" || kind === "!=" || kind === "<" || kind === "<=" || kind === ">" || kind === ">=";
const isProduct = (kind: TokenKind) =>
  kind === "*" || kind === "/" || kind === "//" || kind === "mod" || kind === "per";

const link = (operator: ChainOperator, operand: Expression): Link => ({ operator, operand, next: undefined });
const unary = (kind: UnaryNode["kind"], operand: Expression, start: number, end: number): UnaryNode => ({
  kind,
  operand,
  start,
  end,
});
const numberNode = (token: Token): Expression => token as NumberToken;

/** Recursive descent, one method a level of the grammar, loosest first. */
export class Parser {
  /** Directly inside a call, a comma parts arguments and so starts no list of units. */
  private inArguments = false;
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
  private beside(): Expression {
    const { cursor } = this;
    const first = this.signed();
    if (!startsOperand(cursor.token)) return first;
    const items = [first];
    let last = first;
    while (startsOperand(cursor.token)) {
      if (cursor.token.kind === "number" && last.kind !== "group" && last.kind !== "call") {
        if (items.length === 2 && isBareNumber(first) && this.isUnitName(last)) return this.mixed(first, last);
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

  /** mixed = amount unit (amount unit)* amount unit?, where amount = number ("/" number)? */
  private mixed(firstAmount: Expression, firstUnit: NameNode): MixedNode {
    const { cursor } = this;
    if (/^'\d{3}/.test(cursor.tokenizer.text.slice(firstUnit.start, firstUnit.start + 4))) {
      throw syntaxError(
        "an apostrophe marks feet, and groups no digits",
        firstUnit,
        "group digits with _, as in 1_000",
      );
    }
    const parts: MixedNode["parts"][number][] = [{ amount: firstAmount, unit: firstUnit }];
    do {
      const amount = this.amount();
      parts.push({ amount, unit: cursor.token.kind === "name" ? this.name(cursor.token) : undefined });
    } while (cursor.token.kind === "number" && cursor.previous.kind === "name");
    if (startsOperand(cursor.token) || cursor.token.kind === "^") {
      throw syntaxError(`unexpected ${cursor.written(cursor.token)} after mixed units`, cursor.token, "use brackets");
    }
    return { kind: "mixed", parts, start: firstAmount.start, end: cursor.previous.end };
  }

  private amount(): Expression {
    const { cursor } = this;
    const top = numberNode(cursor.advance());
    const slash = cursor.token;
    if (slash.kind !== "/" || slash.start > top.end || cursor.rawAfter(slash).kind !== "number") return top;
    cursor.advance();
    const bottom = numberNode(cursor.advance());
    return {
      kind: "product",
      first: { ...link("*", top), next: link("/", bottom) },
      start: top.start,
      end: bottom.end,
    };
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
    if (token.kind === "number") return numberNode(cursor.advance());
    if (token.kind === "open") {
      const { inArguments } = this;
      this.inArguments = false;
      const outside = cursor.open("groups");
      const inner = this.expression();
      this.inArguments = inArguments;
      return unary("group", inner, token.start, cursor.close(token, outside));
    }
    if (token.kind === "name") return this.call(token) ?? this.name(token);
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

  /** call = name bracket (expression ("," expression)*)? bracket | name beside */
  private call(token: Token): Expression | undefined {
    const { cursor, vocabulary } = this;
    const { text: name, start } = token;
    const arity = vocabulary.arity(name);
    const after = cursor.tokenizer.text.charAt(token.end);
    const hugsBracket = after === "(" || after === "[" || after === "{";
    if (!arity && !hugsBracket) return undefined;
    const isValue = cursor.words.isVariable(name) || vocabulary.isConstant(name);
    const afterNumber = cursor.previous.kind === "number";
    if (!arity && (isValue || (afterNumber && vocabulary.isUnit(name)))) return undefined;
    const bracketed = cursor.rawAfter(token).kind === "open";
    if (!bracketed && (isValue || vocabulary.isUnit(name))) return undefined;
    cursor.advance();
    const args = bracketed ? this.arguments(arity) : [this.unbracketedArgument(token)];
    return { kind: "call", name, args, start, end: cursor.previous.end };
  }

  private arguments([fewest, most]: readonly [number, number] = [0, Infinity]): Expression[] {
    const { cursor, inArguments } = this;
    const opener = cursor.token;
    let commas: CommaRole = fewest === 1 && most === 2 ? "either" : "parts";
    if (most <= 1 || cursor.hasSpacedComma(opener)) commas = "groups";
    const outside = cursor.open(commas);
    this.inArguments = true;
    const args = cursor.token.kind === "close" ? [] : [this.expression()];
    while (cursor.token.kind === (cursor.decimalComma ? ";" : ",")) {
      cursor.advance();
      args.push(this.expression());
    }
    this.inArguments = inArguments;
    cursor.close(opener, outside);
    return args;
  }

  /** `sqrt 16` and `sin 30 deg`, but nothing that leaves in doubt where the argument ends. */
  private unbracketedArgument(name: Token): Expression {
    const { cursor } = this;
    const needsBrackets = () => syntaxError(`${name.text} needs brackets here`, name, `write ${name.text}(...)`);
    if (!startsOperand(cursor.token) && cursor.token.kind !== "-") throw needsBrackets();
    cursor.descend();
    const argument = this.beside();
    cursor.ascend();
    const isAngle = (items: readonly Expression[]) =>
      items.length === 2 && items[1]?.kind === "name" && this.vocabulary.takesPlainNumbers(items[1].name);
    const isSimple =
      isBareNumber(argument) || argument.kind === "name" || (argument.kind === "beside" && isAngle(argument.items));
    if (!isSimple || isProduct(cursor.token.kind)) throw needsBrackets();
    return argument;
  }
}

function leadsWithNumber(node: Expression): node is BesideNode | MixedNode {
  return node.kind === "mixed" || (node.kind === "beside" && isBareNumber(node.items[0] as Expression));
}

/** Makes `3/8 in` the fraction 3/8 beside `in`. The links from `head` to `tail` are the numbers before the slash. */
function withNumerator(head: Link, tail: Link, node: BesideNode | MixedNode): Expression {
  const { start } = head.operand;
  const over = (bottom: Expression): Expression => {
    tail.next = link("/", bottom);
    return { kind: "product", first: { ...head }, start, end: bottom.end };
  };
  if (node.kind === "beside") return { ...node, start, items: node.items.map((item, at) => (at ? item : over(item))) };
  return { ...node, start, parts: node.parts.map((part, at) => (at ? part : { ...part, amount: over(part.amount) })) };
}
