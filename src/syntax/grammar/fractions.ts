import type { Cursor } from "../cursor";
import { doubted } from "../doubts/doubt";
import { type BesideNode, type Expression, isBareNumber, type MixedNode, nodesOf } from "../tree";
import { type Product, productOf } from "./product-builder";

/** Rulers and kitchens divide by these. */
const CUSTOMARY_PARTS = /^0*(?:2|3|4|8|16|32|64)$/;
const isCustomaryFraction = (above: string, below: string) =>
  CUSTOMARY_PARTS.test(below) && Math.abs(Number(above)) < Number(below);

const firstNumber = (node: BesideNode | MixedNode) =>
  node.kind === "beside" ? (node.items[0] as Expression) : (node.parts[0]?.amount as Expression);

/** `4 in` as `3/4 in`, where `over` puts the numerator over the 4. */
function asFraction(node: BesideNode | MixedNode, over: (bottom: Expression) => Expression): Expression {
  const fraction = over(firstNumber(node));
  const { start } = fraction;
  if (node.kind === "beside") return { ...node, start, items: node.items.with(0, fraction) };
  return { ...node, start, parts: node.parts.map((part, at) => (at ? part : { ...part, amount: fraction })) };
}

/** Whether the tree is surely a plain number, and no sum of money. */
function isPlain(tree: Expression, { lexicon, tokenizer }: Cursor): boolean {
  return nodesOf(tree).every((node) => {
    if (node.kind === "name") return !lexicon.isVariable(node.name) && lexicon.vocabulary.isConstant(node.name);
    return node.kind === "number" ? !tokenizer.isMoney(node) : !["doubt", "mixed", "conversion"].includes(node.kind);
  });
}

/**
 * `3/8 in` is a fraction of an inch, but `100 / 5 s` may be a rate. `bound` is the amount with the rest of its unit,
 * which `withUnit` adds to another. Returns false where it is plainly a rate, and leaves the product as it is.
 */
export function readFraction(
  product: Product,
  amount: BesideNode | MixedNode,
  bound: Expression,
  withUnit: (node: Expression) => Expression,
  cursor: Cursor,
): boolean {
  const { tokenizer, lexicon } = cursor;
  const bottom = firstNumber(amount);
  const next = amount.kind === "beside" ? (amount.items[1] as Expression) : amount.parts[0]?.unit;
  const base = next?.kind === "power" ? next.base : next;
  const traits = base?.kind === "name" ? lexicon.traitsOf(base.name) : undefined;
  const isBare = !!product.numerator && isBareNumber(bottom);
  if (tokenizer.isMoney(bottom) || tokenizer.isMoney(product.last.operand)) return false;
  // After a sum of money, only such as `$6 / 3/4 lb` is a fraction.
  const followsMoney = tokenizer.hasPrices && tokenizer.isMoney(product.first.operand);
  const [lastAbove, below] = [tokenizer.written(product.last.operand), tokenizer.written(bottom)];
  if (
    followsMoney &&
    !(isBare && bottom.start === product.last.operand.end + 1 && isCustomaryFraction(lastAbove, below))
  )
    return false;
  const from = followsMoney ? product.last : (isBare && product.numerator) || product.first;
  if (!isBare) {
    // Remembered, or a long product would be searched over and over.
    product.hasMoreThanNumbers ||= !!traits && !isPlain(product.node(), cursor);
    if (!traits || product.hasMoreThanNumbers) return false;
  }

  const [{ operand: top, operator }, ...steps] = product.stepsFrom(from);
  const fraction = withUnit(
    asFraction(amount, (below) => productOf(top, [...steps, { operator: "/", operand: below }])),
  );
  // After `x / 3`, dividing by `4 h` is dividing by the product of the two.
  const later = [...steps, { operator: "/" as const, operand: bound }];
  const rate = productOf(top, operator === "/" ? later.map(({ operand }) => ({ operator: "*", operand })) : later);

  const above = tokenizer.written({ start: top.start, end: product.last.operand.end });
  const unit = tokenizer.written({ start: bottom.end, end: bound.end }).trim();
  const asFractionText = `(${above}/${below}) ${unit}`;
  const asRateText = `${above} / (${tokenizer.written(bound)})`;
  const doubt = { name: "fraction of a unit, or a rate", span: { start: top.start, end: bound.end } } as const;
  if (!isBare && !traits?.isAngle) {
    product.replace(
      from,
      doubted(rate, { ...doubt, usual: asRateText, rival: asFractionText, tree: fraction }, cursor),
    );
    return true;
  }
  const isUnspaced = !/\s/.test(tokenizer.written({ start: top.start, end: bottom.end }));
  // `1/3.2 m`, `1/2pi` and `1/50 Hz` are no fractions that people write of a unit.
  const hugsConstant = base?.kind === "name" && /^p?i$/.test(base.name) && base.start === bottom.end;
  const isOdd = !/^\d+$/.test(below) || hugsConstant || (Number(above) === 1 && !!traits?.isInverted);
  const isCustomary = operator !== "/" && isCustomaryFraction(above, below);
  const warns = !traits?.isAngle && (isOdd || !(isUnspaced || isCustomary));
  product.replace(
    from,
    doubted(fraction, { ...doubt, usual: asFractionText, rival: asRateText, tree: rate, warns }, cursor),
  );
  return true;
}
