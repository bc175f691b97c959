import { type ChainOperator, type Expression, isBareNumber, type Link, link } from "../tree";

export interface Step {
  readonly operator: ChainOperator;
  readonly operand: Expression;
}

/** `first`, and then each step, from left to right. */
export function productOf(first: Expression, steps: readonly Step[]): Expression {
  const product = new Product(first);
  for (const { operator, operand } of steps) product.add(operator, operand);
  return product.node();
}

/** A product that is being read. */
export class Product {
  first: Link;
  last: Link;
  /** The start of the run of bare numbers and slashes that ends at `last`. */
  numerator: Link | undefined;
  hasMoreThanNumbers = false;

  constructor(operand: Expression) {
    this.first = this.last = link("*", operand);
    this.numerator = isBareNumber(operand) ? this.first : undefined;
  }

  add(operator: ChainOperator, operand: Expression): void {
    const next = link(operator, operand);
    this.last.next = next;
    this.last = next;
    this.numerator = isBareNumber(operand) ? (operator === "/" && this.numerator) || next : undefined;
  }

  /** Puts `operand` in place of all from `from` on. */
  replace(from: Link, operand: Expression): void {
    from.operand = operand;
    from.next = undefined;
    this.last = from;
    this.numerator = undefined;
  }

  /** The operands from `from` on, as the steps of a new product. */
  stepsFrom(from: Link): [Step, ...Step[]] {
    const steps: Step[] = [];
    for (let at: Link | undefined = from; at; at = at.next) steps.push({ operator: at.operator, operand: at.operand });
    return steps as [Step, ...Step[]];
  }

  /** All that has been read, and then `steps`, as a new product. */
  followedBy(steps: readonly Step[]): Expression {
    const [first, ...rest] = this.stepsFrom(this.first);
    return productOf(first.operand, [...rest, ...steps]);
  }

  node(): Expression {
    const { first, last } = this;
    return first.next ? { kind: "product", first, start: first.operand.start, end: last.operand.end } : first.operand;
  }
}
