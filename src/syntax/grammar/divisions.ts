import type { Span } from "../../support/errors";
import type { Cursor } from "../cursor";
import { doubted } from "../doubts/doubt";
import type { Raised } from "../doubts/raised";
import { isUnitOnly, markAsUnits, usualReading } from "../doubts/trees";
import type { Token } from "../tokens/token";
import {
  type BesideNode,
  type ChainOperator,
  type Expression,
  isBareNumber,
  type MixedNode,
  type NumberNode,
} from "../tree";
import { leadsWithNumber } from "./amounts";
import { readFraction } from "./fractions";
import { Product, productOf, type Step } from "./product-builder";
import { hasAmount, type Operands, operatorOf, restOfUnit } from "./unit-tails";

/** Each doubt nests what stands before it, so a line that is made of them has no more than this. */
const MOST_DOUBTS = 100;

/** What follows a dividing operator. How far the divisor reaches is where most of the grammar's doubts lie. */
export class Division {
  private readonly operator: ChainOperator;

  constructor(
    private readonly product: Product,
    private readonly sign: Token,
    private readonly cursor: Cursor,
    private readonly grammar: Operands,
  ) {
    this.operator = operatorOf(sign);
  }

  read(right: Expression): void {
    const { product, operator, cursor } = this;
    const { lexicon } = cursor;
    if (operator === "/" && isUnitOnly(right, (name) => lexicon.isUnit(name))) {
      if (right.kind === "group" && isUnitOnly(right, (name) => !!lexicon.traitsOf(name))) markAsUnits(right);
      this.addUnits(product, [
        { operator, operand: right },
        ...(cursor.token.kind === "*" ? restOfUnit(cursor, this.grammar) : []),
      ]);
    } else if (right.kind === "binary" || (right.kind === "beside" && right.items[0]?.kind === "binary"))
      this.uncertain(right);
    else if (right.kind === "number" && cursor.token.kind === "*") this.scientific(right);
    else this.amount(right, hasAmount(right, lexicon) ? restOfUnit(cursor, this.grammar) : []);
  }

  /** `J/kg*K` goes from left to right, but is often meant as `J/(kg*K)`. */
  private addUnits(product: Product, steps: readonly Step[]): void {
    const at = steps.findIndex(({ operator }, at) => operator === "/" && steps[at + 1]?.operator === "*");
    const below = steps.slice(at).map(({ operand }) => operand);
    for (const { operator, operand } of at < 0 ? steps : steps.slice(0, at)) product.add(operator, operand);
    if (at < 0) return;
    const times = below.slice(1).map((operand): Step => ({ operator: "*", operand }));
    const rival = product.followedBy([{ operator: "/", operand: productOf(below[0] as Expression, times) }]);
    const [lower, ...later] = below.map((operand) => this.written(operand));
    const above = this.written(lastUnitOf(product.last.operand));
    const more = steps.slice(at + 1).map(({ operator }, step) => `${operator}${later[step]}`);
    this.doubt(product, product.followedBy(steps.slice(at)), {
      name: "factor after a unit's slash",
      tree: rival,
      span: { start: lastUnitOf(product.last.operand).start, end: rival.end },
      usual: `(${above}/${lower})${more.join("")}`,
      rival: `${above}/(${[lower, ...later].join("*")})`,
    });
  }

  /** `1/2 +/- 0.1` divides by the uncertain number. */
  private uncertain(right: Expression): void {
    const { product, operator, sign, cursor } = this;
    const top = product.last.operand;
    if (!isBareNumber(top) || top.end !== sign.start || sign.end !== right.start) {
      product.add(operator, right);
      return;
    }
    const [above, below] = [this.written(top), this.written(right)];
    const rival = `(${above}/${below.replace(/ ?(?=\+\/-|\u00b1)/, ") ")}`;
    const [span, usual] = [{ start: top.start, end: right.end }, `${above} / (${below})`];
    product.add(operator, doubted(right, { name: "fraction before an uncertainty", span, usual, rival }, cursor));
  }

  /** `1 / 1.6x10^-19` multiplies by the power of ten. */
  private scientific(mantissa: NumberNode): void {
    const { product, operator, cursor } = this;
    const times = cursor.advance();
    const power: Step = { operator: "*", operand: this.grammar.beside() };
    const isPlainProduct = !times.text && times.start > mantissa.end && mantissa.places === 0;
    const whole = productOf(mantissa, [power]);
    const [above, number, rest] = [product.node(), mantissa, power.operand].map((node) => this.written(node));
    const usual = product.followedBy([{ operator, operand: mantissa }, power]);
    this.doubt(product, usual, {
      name: "power of ten after a divisor",
      span: usual,
      usual: `(${above} / ${number}) * ${rest}`,
      rival: `${above} / (${number} * ${rest})`,
      tree: product.followedBy([{ operator, operand: whole }]),
      warns: operator === "/" && !isPlainProduct,
    });
  }

  /** `right` is the divisor as far as it surely reaches, and `rest` the rest of its unit. */
  private amount(right: Expression, rest: readonly Step[]): void {
    const { product, operator, sign, cursor } = this;
    const bound = this.withUnit(right, rest);
    if (sign.kind === "/" && leadsWithNumber(usualReading(right))) {
      const amount = usualReading(right) as BesideNode | MixedNode;
      if (readFraction(product, amount, bound, (node) => this.withUnit(node, rest), cursor)) return;
    }
    const isPerPer = sign.kind === "per" && rest.length > 0 && /\bper\b/i.test(this.written(bound));
    if (rest.length === 0 || operator !== "/") {
      product.add(operator, bound);
      return;
    }
    const inTurn = product.followedBy([{ operator, operand: right }, ...rest]);
    const whole = product.followedBy([{ operator, operand: bound }]);
    const [above, below] = [this.written(product.node()), this.written(right)];
    const [inTurnText, wholeText] = [
      `(${above} / ${below})${this.written({ start: right.end, end: bound.end })}`,
      `${above} / (${this.written(bound)})`,
    ];
    const isSpaced = sign.start > product.last.operand.end || sign.end < right.start;
    const isBareRate = isBareNumber(right) && !cursor.tokenizer.isMoney(right);
    const doubt = { name: "divisor with a rate's unit", span: whole } as const;
    if (isSpaced && !isPerPer && !isBareRate)
      this.doubt(product, whole, { ...doubt, usual: wholeText, rival: inTurnText, tree: inTurn, warns: false });
    else this.doubt(product, inTurn, { ...doubt, usual: inTurnText, rival: wholeText, tree: whole, warns: !isPerPer });
  }

  private withUnit(amount: Expression, rest: readonly Step[]): Expression {
    const product = new Product(amount);
    this.addUnits(product, rest);
    return product.node();
  }

  private doubt(product: Product, usual: Expression, doubt: Raised): void {
    const { cursor } = this;
    product.replace(product.first, ++cursor.doubts > MOST_DOUBTS ? usual : doubted(usual, doubt, cursor));
  }

  private written(span: Span): string {
    return this.cursor.tokenizer.written(span);
  }
}

const lastUnitOf = (node: Expression): Expression =>
  node.kind === "beside" && node.items.length === 2 ? (node.items[1] as Expression) : node;
