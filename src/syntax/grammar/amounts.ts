import { multiply } from "../../numbers/real";
import { syntaxError } from "../../support/errors";
import type { Cursor } from "../cursor";
import { doubted, withDoubt } from "../doubts/doubt";
import { IN_MIXED_UNITS } from "../doubts/side-by-side";
import { codeOf, mayStandFor, signMismatch } from "../tokens/currency-signs";
import { type NumberToken, numeral, startsOperand, type Token } from "../tokens/token";
import { type BesideNode, type Expression, isBareNumber, link, type MixedNode, type NameNode } from "../tree";

/** mixed = amount unit (amount unit)* amount unit?, where amount = number ("/" number)? */
export function readMixed(
  cursor: Cursor,
  firstAmount: Expression,
  firstUnit: NameNode,
  name: (token: Token) => NameNode,
): Expression {
  if (/^'\d{3}/.test(cursor.tokenizer.text.slice(firstUnit.start, firstUnit.start + 4))) {
    throw syntaxError("an apostrophe marks feet, and groups no digits", firstUnit, "group digits with _, as in 1_000");
  }
  const parts: MixedNode["parts"][number][] = [{ amount: firstAmount, unit: firstUnit }];
  do {
    const amount = readAmount(cursor);
    parts.push({ amount, unit: cursor.token.kind === "name" ? name(cursor.token) : undefined });
  } while (cursor.token.kind === "number" && cursor.previous.kind === "name");
  if (startsOperand(cursor.token) || cursor.token.kind === "^") {
    throw syntaxError(`unexpected ${cursor.written(cursor.token)} after mixed units`, cursor.token, "use brackets");
  }
  const node: MixedNode = { kind: "mixed", parts, start: firstAmount.start, end: cursor.previous.end };
  return withDoubt(node, IN_MIXED_UNITS, node, cursor);
}

function readAmount(cursor: Cursor): Expression {
  const top = cursor.advance() as NumberToken;
  const slash = cursor.token;
  if (slash.kind !== "/" || slash.start > top.end || cursor.rawAfter(slash).kind !== "number") return top;
  cursor.advance();
  const bottom = cursor.advance() as NumberToken;
  return {
    kind: "product",
    first: { ...link("*", top), next: link("/", bottom) },
    start: top.start,
    end: bottom.end,
  };
}

export function leadsWithNumber(node: Expression): node is BesideNode | MixedNode {
  const first = node.kind === "beside" ? (node.items[0] as Expression) : undefined;
  return node.kind === "mixed" || (!!first && isBareNumber(first.kind === "power" ? first.base : first));
}

/** `$60k`. Without money, a `k` may be the kelvin of a line in lower case, if a conversion needs that. */
export function readMultiplier(number: NumberToken, cursor: Cursor): Expression {
  const { tokenizer } = cursor;
  const { start, end, text: name, value } = cursor.advance() as NumberToken;
  const whole = numeral(number.start, end, multiply(number.value, value), -1);
  if (name !== "k" || tokenizer.isMoney(whole)) return whole;
  const kelvin: NameNode = { kind: "name", name, inUnitPlace: true, stands: "unit", start, end };
  const written = tokenizer.written(number);
  const [inThousands, inKelvin] = [`${written} thousand`, `${written} K`];
  const temperature: Expression = { kind: "beside", items: [number, kelvin], start: number.start, end };
  const doubt = { name: "k for thousand or kelvin", span: whole } as const;
  return speaksOfTemperature(cursor)
    ? doubted(temperature, { ...doubt, usual: inKelvin, rival: inThousands, tree: whole }, cursor)
    : doubted(whole, { ...doubt, usual: inThousands, rival: inKelvin, tree: temperature, warns: false }, cursor);
}

const LONGEST_SEARCHED = 500;

/** Whether the text has a unit or constant with a temperature in it, other than a `k` after a number. */
function speaksOfTemperature({ tokenizer: { text }, lexicon }: Cursor): boolean {
  const words = text.length > LONGEST_SEARCHED ? [] : text.replace(/\d ?k\b/g, "").match(/[A-Za-z_\u00b0]+/g);
  return !!words?.some((word) => lexicon.isUnit(word) && lexicon.vocabulary.unitTraits(word)?.hasTemperature);
}

/** `$5`; as `5 USD` where the text is known to be a price. In `$5 CAD` the code says which. */
export function withCurrency(amount: Expression, { tokenizer, token, lexicon }: Cursor): Expression {
  const sign = tokenizer.signOf(amount);
  if (!sign || tokenizer.role === "value") return amount;
  const { start, end } = amount;
  const word = /^(?:thousand|[mb]illion|trillion)$/i.test(token.text)
    ? lexicon.unitAt(tokenizer.scan(token.end))
    : token;
  if (word?.kind === "name" && lexicon.vocabulary.isCurrency(word.text)) {
    if (word.text.length > 3 || /yen|rmb/i.test(word.text) || mayStandFor(sign, word.text.toUpperCase())) return amount;
    throw signMismatch(sign, word.text, { start, end: word.end });
  }
  const code = codeOf(sign, lexicon.vocabulary.dollar);
  if (tokenizer.role === "expression" && amount.kind === "number")
    return { ...amount, price: { sign, code, isCoded: tokenizer.readsSignsAt(start) } };
  const currency: NameNode = { kind: "name", name: code, inUnitPlace: true, stands: "unit", start, end };
  return { kind: "beside", items: [amount, currency], start, end };
}

/** A code in lower case may be a word, as in `top 10`. */
export const leadsItsNumber = (name: string, { lexicon }: Cursor): boolean =>
  !!lexicon.traitsOf(name)?.leads || (/^[A-Z]{3}$/.test(name) && lexicon.vocabulary.isCurrency(name));

/** `gas mark 4`, `gas mark 1/2`, `USD 100` */
export function readAfterScale(scale: NameNode, cursor: Cursor): Expression {
  const amount = readAmount(cursor);
  if (startsOperand(cursor.token) && cursor.lexicon.vocabulary.isCurrency(scale.name))
    throw syntaxError(
      `unexpected ${cursor.written(cursor.token)} after a sum of money`,
      cursor.token,
      "put the code last, as in 1.5 million USD",
    );
  scale.stands = "unit";
  return { kind: "beside", items: [amount, scale], start: scale.start, end: amount.end };
}
