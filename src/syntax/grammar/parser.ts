import { syntaxError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { Cursor } from "../cursor";
import { daysTo, readFollowing, readLeading } from "../dates/phrases";
import { AT_COMPLEMENT, AT_OPERATOR, IN_POWER } from "../doubts/at-operators";
import { doubtAt, doubted, withDoubt } from "../doubts/doubt";
import { BETWEEN_TIMES, IN_FIRST_TERMS, IN_SUM } from "../doubts/in-sums";
import { AT_NAME, SIDE_BY_SIDE } from "../doubts/side-by-side";
import { isUnitOnly, markAsUnits } from "../doubts/trees";
import { readClosing, readOpening } from "../phrases/grammar";
import { NOTATIONS } from "../tokens/keywords";
import {
  type DoubtedNumber,
  followsFactor,
  isProduct,
  type NumberToken,
  startsOperand,
  type Token,
} from "../tokens/token";
import {
  type BesideNode,
  type ChainOperator,
  type ConversionNode,
  type Expression,
  isBareNumber,
  link,
  type NameNode,
  type PowerNode,
  type TimeNode,
  type UnaryNode,
} from "../tree";
import type { Vocabulary } from "../words/vocabulary";
import { leadsItsNumber, readAfterScale, readMixed, readMultiplier, withCurrency } from "./amounts";
import { readCall } from "./calls";
import { type Bracketing, readBracketed, readIndices, type Within } from "./lists";
import { isLoose, readLoose, readNot } from "./loose-operators";
import { productOf } from "./product-builder";
import { readProduct } from "./products";
import { asksHowMany } from "./questions";
import { standingOf } from "./standing";
import { readConcise } from "./uncertainty";
import { readIngredient, withVia } from "./via";
import { readNamedTarget, withOwnZone } from "./word-targets";

const unary = (kind: UnaryNode["kind"], operand: Expression, start: number, end: number): UnaryNode => ({
  kind,
  operand,
  start,
  end,
});

/** A phrase takes more of the stack than a bracket does. */
const PHRASE_LEVELS = 2;

/**
 * Recursive descent, one method a level of the grammar, loosest first; the larger levels have files of their own.
 * Several are handed their first operand, as 500 brackets would fill the stack if each level had a frame.
 */
export class Parser {
  within: Within = undefined;
  listExpected: Bracketing["listExpected"] = undefined;
  /** Where a name would continue a unit, as `h` does in `km/h`. */
  private unitContinuesAt = -1;
  /** Of a power such as `pi^2`, whose number is no amount of the name after it. */
  private endsPlainPower = -1;

  constructor(
    private readonly cursor: Cursor,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** expression = loose ("to" target)* | unit "in" sum, which `isQuestion` says it must be */
  expression(isQuestion = false): Expression {
    const { cursor } = this;
    const startsWithNumber = cursor.token.kind === "number";
    let source = readLoose(cursor.token.kind === "not" ? readNot(cursor, this) : this.sum(), cursor, this);
    const ingredient = cursor.token.kind === "ingredient" ? readIngredient(cursor) : undefined;
    let levels = 0;
    if (!startsWithNumber && cursor.token.kind === "to" && isUnitOnly(source, (name) => cursor.lexicon.isUnit(name)))
      markAsUnits(source);
    for (; cursor.token.kind === "to" || cursor.token.kind === "phrase"; levels++) {
      cursor.descend();
      if (cursor.is("phrase")) {
        source = readClosing(source, cursor, this);
        continue;
      }
      const byIn = cursor.advance().text === "in";
      const isTurned = levels === 0 && (isQuestion || (byIn && asksHowMany(source, cursor)));
      source = isTurned ? this.converted(this.sum(), [source], source.start) : this.conversion(source, byIn);
      if (cursor.is("via") || (ingredient && levels === 0))
        source = withVia(source as ConversionNode, ingredient, cursor, this);
    }
    cursor.ascend(levels);
    return source;
  }

  private converted(source: Expression, target: ConversionNode["target"], start: number, byIn = false): Expression {
    return { kind: "conversion", source, target, byIn, start, end: this.cursor.previous.end };
  }

  /** target = notation | "%" "of" sum | product (("," | "and") product)* */
  private conversion(source: Expression, byIn: boolean): Expression {
    const { cursor } = this;
    if (cursor.is("time") && !byIn && source.kind === "name" && cursor.lexicon.traitsOf(source.name)?.isTime)
      return daysTo(source, this.time(), cursor);
    const named = readNamedTarget(source, cursor);
    if (named) return this.converted(withOwnZone(source, named), named, source.start, byIn);
    const notation = cursor.token.kind === "%" ? "%" : NOTATIONS.get(cursor.token.text.toLowerCase());
    if (!notation) return this.converted(source, this.units(), source.start, byIn);
    cursor.advance();
    if (notation !== "%" || cursor.token.text !== "of") return this.converted(source, notation, source.start, byIn);
    cursor.advance();
    return this.converted(productOf(source, [{ operator: "/", operand: this.sum() }]), notation, source.start);
  }

  private units(): Expression[] {
    const { cursor } = this;
    if (cursor.token.kind === "end") throw syntaxError("expected a unit to convert to", cursor.previous);
    const isTime = cursor.is("time");
    const first = isTime ? this.time() : readProduct(cursor, this);
    const units = [cursor.is("calendar") ? this.phrase(first) : markAsUnits(first)];
    while (
      (cursor.token.kind === "and" && !!cursor.lexicon.unitAt(cursor.rawAfter(cursor.token))) ||
      (cursor.token.kind === "," && this.joinsUnits())
    ) {
      cursor.advance();
      units.push(markAsUnits(readProduct(cursor, this)));
    }
    const { kind } = cursor.token;
    if (kind === "+" || kind === "-" || isLoose(kind) || isProduct(kind)) {
      const [whole, last] = isTime ? ["span", "second time"] : ["conversion", "unit"];
      throw syntaxError(`a ${whole} ends with its ${last}`, cursor.token, `put the ${whole} in brackets to go on`);
    }
    return units;
  }

  /** Whether the comma at the cursor stands between the units of a target. */
  private joinsUnits(): boolean {
    const { cursor, within } = this;
    return within === "list" ? !!cursor.lexicon.unitAt(cursor.rawAfter(cursor.token)) : !within;
  }

  /** sum = product (("+" | "-") product)* */
  sum(): Expression {
    const { cursor } = this;
    let operand = readProduct(cursor, this);
    if (cursor.token.kind === "calendar") operand = this.phrase(operand);
    if (cursor.token.kind !== "+" && cursor.token.kind !== "-") return operand;
    const first = link("+", operand);
    let last = first;
    while (cursor.token.kind === "+" || cursor.token.kind === "-") {
      const sign = cursor.advance();
      let right = readProduct(cursor, this);
      if (cursor.is("calendar")) right = this.phrase(right, sign);
      if (right.kind === "time")
        right = withDoubt(right, BETWEEN_TIMES, { left: last.operand, sign, right, startsSum: last === first }, cursor);
      if (sign.end === right.start)
        right = withDoubt(right, IN_SUM, { left: last.operand, sign, right, startsSum: last === first }, cursor);
      if (last === first && operand.kind === "number" && operand.end - operand.start === 4 && operand.places === 0)
        right = withDoubt(right, IN_FIRST_TERMS, { left: operand, sign, right, startsSum: true }, cursor);
      last.next = link(sign.kind as ChainOperator, right);
      last = last.next;
    }
    return { kind: "sum", first, start: operand.start, end: last.operand.end };
  }

  /** Words on dates: those after `left`, or those that start an operand. */
  private phrase(left?: Expression, sign?: Token): Expression {
    const { cursor } = this;
    const term = () => {
      const product = readProduct(cursor, this);
      return cursor.is("calendar") ? this.phrase(product) : product;
    };
    cursor.descend(PHRASE_LEVELS);
    const phrase = left ? readFollowing(left, sign, cursor, term) : readLeading(cursor, term);
    cursor.ascend(PHRASE_LEVELS);
    return phrase;
  }

  /** beside = signed power* | mixed */
  beside(): Expression {
    const { cursor } = this;
    let first: Expression;
    if (cursor.token.kind === "number") {
      first = this.number();
      // Most operands are a number alone, which need not pass through each level.
      if (followsFactor(cursor.token)) return first;
      first = this.power(first);
    } else first = this.signed();
    return startsOperand(cursor.token) ? this.sideBySide(first) : first;
  }

  private sideBySide(first: Expression): Expression {
    const { cursor } = this;
    const items = [first];
    let last = first;
    while (startsOperand(cursor.token)) {
      if (cursor.token.kind === "time") throw this.besideTime();
      if (cursor.token.kind === "number" && last.kind !== "group" && last.kind !== "call") {
        if (items.length === 1 && first.kind === "name" && leadsItsNumber(first.name, cursor))
          return readAfterScale(first, cursor);
        if (items.length === 2 && isBareNumber(first) && this.isUnitName(last))
          return readMixed(cursor, first, last, (token) => this.name(token));
        throw this.strayNumber();
      }
      this.endsPlainPower = last.kind === "power" && !this.isUnitName(last.base) ? last.end : -1;
      last = this.power(this.primary());
      items.push(last);
    }
    const node: BesideNode = { kind: "beside", items, start: first.start, end: last.end };
    return withDoubt(node, SIDE_BY_SIDE, node, cursor);
  }

  private besideTime(): Error {
    const { token } = this.cursor;
    const hint =
      token.kind === "name"
        ? "a zone follows a time of day or 'in', and is written as Europe/Berlin, UTC+2, PST or a large city"
        : "put an operator between them";
    return syntaxError(`unexpected ${this.cursor.written(token)} beside a date or time`, token, hint);
  }

  private strayNumber(): Error {
    const { token, previous } = this.cursor;
    if (previous.kind === "number")
      return syntaxError("two numbers side by side", token, "put an operator between them");
    const { lexicon, tokenizer } = this.cursor;
    if (previous.kind === "name" && !lexicon.knows(previous.text)) {
      const words = tokenizer.text.slice(0, previous.end).trim();
      const asLabel =
        /^\p{L}[\p{L} ]*$/u.test(words) &&
        `for a label, write ${words}: ${tokenizer.text.slice(previous.end).trim().slice(0, 40)}`;
      return syntaxError(
        `a number cannot follow ${quote(previous.text)}, which is no known name`,
        previous,
        asLabel || undefined,
      );
    }
    return syntaxError(
      `a number cannot follow ${this.cursor.written(previous)}`,
      token,
      "put an operator between them",
    );
  }

  private isUnitName(node: Expression): node is NameNode {
    return node.kind === "name" && !this.vocabulary.isConstant(node.name) && !this.cursor.lexicon.isVariable(node.name);
  }

  /** signed = ("-" | "+" | "~") signed | power */
  private signed(): Expression {
    const { cursor } = this;
    const sign = cursor.token;
    if (sign.kind !== "-" && sign.kind !== "+" && sign.kind !== "~") return this.power(this.primary());
    cursor.descend();
    cursor.advance();
    const operand = this.signed();
    cursor.ascend();
    if (sign.kind !== "~") return sign.kind === "-" ? unary("negate", operand, sign.start, operand.end) : operand;
    const node = unary("complement", operand, sign.start, operand.end);
    if (cursor.token.kind === "name" && cursor.lexicon.isUnit(cursor.token.text))
      throw syntaxError(
        "~ turns the bits of a whole number, which has no unit",
        node,
        "for an approximate value, leave it out",
      );
    return withDoubt(node, AT_COMPLEMENT, node, cursor);
  }

  /** power = postfix ("^" signed)? */
  private power(primary: Expression): Expression {
    const { cursor } = this;
    const base = this.postfix(primary);
    if (cursor.token.kind !== "^") return base;
    cursor.descend();
    const operator = cursor.advance();
    const exponent = this.signed();
    cursor.ascend();
    const node: PowerNode = { kind: "power", base, exponent, start: base.start, end: exponent.end };
    const doubt =
      doubtAt(IN_POWER, node, cursor) ?? doubtAt(AT_OPERATOR, { left: base, operator, right: exponent }, cursor);
    return doubted(node, doubt, cursor);
  }

  /** postfix = primary index* "!"? superscript? "%"? */
  private postfix(primary: Expression): Expression {
    const { cursor } = this;
    let operand = primary;
    if (cursor.token.kind === "open") operand = readIndices(operand, cursor, this);
    for (
      let token = cursor.token;
      token.kind === "!" || token.kind === "%" || token.kind === "superscript";
      token = cursor.token
    ) {
      const kind = token.kind === "!" ? "factorial" : token.kind === "%" ? "percent" : "power";
      if (kind === "factorial" && operand.kind === "factorial" && operand.end === token.start) {
        operand = unary("doubleFactorial", operand.operand, operand.start, cursor.advance().end);
        continue;
      }
      if (
        kind === operand.kind ||
        operand.kind === "percent" ||
        (kind === "factorial" && operand.kind === "doubleFactorial")
      ) {
        throw syntaxError(`unexpected ${cursor.written(token)}`, token, "use brackets to apply it again");
      }
      const { start } = operand;
      if (kind === "power") {
        const exponent = { ...(token as NumberToken), kind: "number" } as const;
        const node: PowerNode = { kind, base: operand, exponent, start, end: token.end };
        operand = withDoubt(node, IN_POWER, node, cursor);
      } else operand = unary(kind, operand, start, token.end);
      cursor.advance();
    }
    return operand;
  }

  /** primary = number multiplier? | bracketed | root signed | call | name */
  private primary(): Expression {
    const { cursor } = this;
    const { token } = cursor;
    if (token.kind === "number") return this.number();
    if (token.kind === "time") return this.time();
    if (token.kind === "open") return readBracketed(cursor, this);
    if (token.kind === "name") return readCall(cursor, this.vocabulary, this) ?? this.nameAlone(token);
    if (token.kind === "calendar") return this.phrase();
    if (token.kind === "phrase") return this.opening();
    if (token.kind !== "root") throw cursor.missingOperand();
    cursor.descend();
    cursor.advance();
    const operand = this.signed();
    cursor.ascend();
    return { kind: "call", name: token.text, args: [operand], start: token.start, end: operand.end };
  }

  /** A phrase that starts an operand, in brackets of its own. */
  private opening(): Expression {
    const { cursor } = this;
    const { start } = cursor.token;
    cursor.descend(PHRASE_LEVELS);
    const operand = readOpening(cursor, this);
    cursor.ascend(PHRASE_LEVELS);
    return { kind: "group", operand, start, end: operand.end };
  }

  private time(): Expression {
    const time = this.cursor.advance() as TimeNode;
    if (startsOperand(this.cursor.token)) throw this.besideTime();
    return doubted(time, time.spellings, this.cursor);
  }

  private number(): Expression {
    const { cursor } = this;
    const number = cursor.advance() as NumberToken;
    const { spellings } = number as Partial<DoubtedNumber>;
    if (spellings) return doubted(number, spellings, cursor);
    if (cursor.token.kind === "open" && !cursor.tokenizer.isMoney(number)) return readConcise(number, cursor);
    const amount = cursor.token.kind === "multiplier" ? readMultiplier(number, cursor) : number;
    return cursor.tokenizer.hasPrices ? withCurrency(amount, cursor) : amount;
  }

  private nameAlone(token: Token): Expression {
    const node = this.name(token);
    return node.count?.end === node.start || this.cursor.is("open")
      ? withDoubt(node, AT_NAME, node, this.cursor)
      : node;
  }

  private name(token: Token): NameNode {
    const { cursor } = this;
    const { text: name, start, end } = token;
    const { previous } = cursor;
    const count = previous.kind === "number" ? (previous as NumberToken) : undefined;
    const inUnitPlace = (!!count && count.end !== this.endsPlainPower) || start === this.unitContinuesAt;
    const stands = count ? "unit" : standingOf(cursor);
    const isAlsoKeyword = token === cursor.words.inchesAndKeyword;
    cursor.advance();
    const { kind } = cursor.token;
    const mayContinue = inUnitPlace && (kind === "/" || kind === "name");
    if (mayContinue && !this.vocabulary.isConstant(name) && !cursor.lexicon.isVariable(name))
      this.unitContinuesAt = end + 1;
    const isRate = kind === "per" || (kind === "/" && cursor.token.start === end);
    const before = isAlsoKeyword ? "target" : isRate ? "slash" : kind === "name" ? "name" : undefined;
    return { kind: "name", name, inUnitPlace, stands, count, before, start, end };
  }
}
