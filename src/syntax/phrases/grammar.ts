// The phrases that are more than an operator.

import { integer, ONE } from "../../numbers/real/exact/rational";
import { CcalError, syntaxError } from "../../support/errors";
import type { Cursor } from "../cursor";
import { productOf } from "../grammar/product-builder";
import { readProduct } from "../grammar/products";
import type { Operands } from "../grammar/unit-tails";
import { readRate } from "../grammar/unit-tails";
import { matchAt } from "../tokens/characters";
import type { Token } from "../tokens/token";
import { endsOperand, isProduct, numeral } from "../tokens/token";
import type { Expression } from "../tree";
import { link } from "../tree";

interface Grammar extends Operands {
  sum(): Expression;
  expression(): Expression;
}

const call = (name: string, args: Expression[], start: number, { previous }: Cursor): Expression => ({
  kind: "call",
  name,
  args,
  start,
  end: previous.end,
});
const over = (above: Expression, below: Expression) => productOf(above, [{ operator: "/", operand: below }]);
const inPercent = (source: Expression, start: number, { previous }: Cursor): Expression => ({
  kind: "conversion",
  source,
  target: "%",
  byIn: false,
  start,
  end: previous.end,
});

/** Passes the words if they are at the cursor. */
function passed(words: RegExp, cursor: Cursor): boolean {
  const { start } = cursor.token;
  const written = matchAt(words, cursor.tokenizer.text, start)?.[0];
  if (!written) return false;
  cursor.passAs(/^(?:is|to)$/i.test(written) ? "=" : "close", start, start + written.length);
  return true;
}

function expect(words: RegExp, example: string, phrase: Token, cursor: Cursor): void {
  if (!passed(words, cursor))
    throw syntaxError(
      `${cursor.written(phrase)} starts a phrase that does not go on`,
      phrase,
      `write, for example: ${example}`,
    );
}

function readItems(cursor: Cursor, grammar: Grammar): Expression[] {
  const items = [grammar.sum()];
  while (cursor.isAtSeparator || cursor.is("and")) {
    const { start, end } = cursor.token;
    cursor.passAs(",", start, end + (matchAt(/ +and\b/iy, cursor.tokenizer.text, end)?.[0].length ?? 0));
    items.push(grammar.sum());
  }
  const isOpen = ({ kind }: Expression) => kind === "sum" || kind === "product";
  const last = items.at(-1) as Expression;
  if (isOpen(last) && !items.slice(0, -1).some(isOpen))
    throw new CcalError("ambiguous", "this could be the last of the values, or go on from them all", {
      span: last,
      hint: "put brackets around the one or the other",
    });
  return items;
}

/** A phrase that starts an operand. */
export function readOpening(cursor: Cursor, grammar: Grammar): Expression {
  if (endsOperand(cursor.previous)) throw cursor.unexpected();
  const phrase = cursor.advance();
  const { text, start } = phrase;
  if (text === "") return grammar.expression();
  if (text === "twice")
    return productOf(numeral(start, phrase.end, integer(2)), [{ operator: "*", operand: readRate(cursor, grammar) }]);
  if (text === "change" || text === "what share") {
    const first = grammar.sum();
    if (text === "change") expect(/to\b/iy, "% change from 80 to 92", phrase, cursor);
    else expect(/is\b/iy, "what % of 50 is 43", phrase, cursor);
    const second = grammar.sum();
    const rise: Expression = {
      kind: "sum",
      first: { ...link("+", second), next: link("-", first) },
      start,
      end: second.end,
    };
    return inPercent(
      text === "change" ? over(rise, call("abs", [first], start, cursor)) : over(second, first),
      start,
      cursor,
    );
  }
  if (text !== "sqrt" && text !== "cbrt") {
    const items = readItems(cursor, grammar);
    const result = call(text, items, start, cursor);
    return items.every(({ kind }) => kind === "percent") ? inPercent(result, start, cursor) : result;
  }
  const operand = grammar.beside();
  if (isProduct(cursor.token.kind) || cursor.is("+") || cursor.is("-"))
    throw new CcalError("ambiguous", "the root could end before this operator, or after it", {
      span: cursor.token,
      hint: `write ${text}(...)`,
    });
  return call(text, [operand], start, cursor);
}

/** A phrase that goes on from all that stands before it. */
export function readClosing(source: Expression, cursor: Cursor, grammar: Grammar): Expression {
  const phrase = cursor.token;
  const { text } = phrase;
  const { start } = source;
  const hasStep = /nearest$/i.test(cursor.tokenizer.written(phrase));
  const isRounding = text === "round" || text === "ceil" || text === "floor";
  if (hasStep || !isRounding) cursor.advance();
  else {
    cursor.passAs("close", phrase.start, phrase.end);
    // `rounded to 2 dp` rounds once.
    const hasPlaces = cursor.is("to") && cursor.rawAfter(cursor.token).kind === "number";
    if (hasPlaces && text !== "round")
      throw syntaxError("only a step rounds up or down", phrase, "write, for example: rounded up to nearest 0.01");
    if (hasPlaces) return source.kind === "percent" ? inPercent(source, start, cursor) : source;
  }
  if (isRounding) {
    const via = hasStep ? readProduct(cursor, grammar) : numeral(phrase.start, phrase.end, ONE);
    const target = {
      name: "nearest",
      argument: text,
      text: cursor.tokenizer.written({ start: phrase.start, end: via.end }),
    } as const;
    return { kind: "conversion", source, target, byIn: false, via, start, end: via.end };
  }
  if (text === "share") return inPercent(over(source, grammar.sum()), start, cursor);
  if (text === "ways")
    throw syntaxError("'ways' needs 'split' before it", phrase, "write, for example: 96 split 4 ways");
  const operand = grammar.beside();
  if (text === "split" && cursor.token.text === "ways") {
    cursor.passAs("close", cursor.token.start, cursor.token.end);
  } else if (text !== "split") expect(/of +what\b/iy, "18 is 12% of what", phrase, cursor);
  return { ...over(source, operand), end: cursor.previous.end };
}
