import { syntaxError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { Cursor } from "../cursor";
import { type ConversionNode, type Expression, isUnits } from "../tree";
import { wordsAt } from "../words/word-runs";

export function readIngredient(cursor: Cursor): string {
  const token = cursor.advance();
  if (cursor.is("to")) return token.text;
  throw syntaxError(
    `${quote(token.text)} must come just before a conversion`,
    token,
    "write, for example: 1 cup flour to g",
  );
}

/** conversion ("via" (equivalence | sum))? */
export function withVia(
  node: ConversionNode,
  ingredient: string | undefined,
  cursor: Cursor,
  grammar: { sum(): Expression },
): ConversionNode {
  const { lexicon, tokenizer, token } = cursor;
  if (!isUnits(node.target) || node.via || (ingredient && token.kind === "via"))
    throw syntaxError(
      "only a conversion to a unit goes via something, and via just one thing",
      token.kind === "via" ? token : node,
    );
  if (token.kind !== "via") return { ...node, via: ingredient };
  const next = tokenizer.scan(token.end);
  const isOpen = next.kind === "name" && !lexicon.knows(next.text);
  const named = isOpen
    ? wordsAt(next.start, tokenizer.text, (name) => !!lexicon.vocabulary.equivalence(name))
    : undefined;
  if (named) cursor.token = named;
  cursor.advance();
  const via = named ? named.text : grammar.sum();
  return { ...node, via, end: cursor.previous.end };
}
