import { matchAt } from "../tokens/characters";
import { symbol, type Token } from "../tokens/token";
import type { Lexicon } from "./lexicon";

const MOST_WORDS = 4;

/** The longest run of words from `start` that `isKnown` takes, joined by `_`. */
export function wordsAt(start: number, text: string, isKnown: (name: string) => boolean): Token | undefined {
  const words = matchAt(/[\p{L}_]+(?:[ -][\p{L}_]+){0,3}(?![\p{L}\d_])/uy, text, start)?.[0].split(/[ -]/) ?? [];
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    const name = words.slice(0, count).join("_");
    if (isKnown(name)) return symbol("name", start, start + name.length, name);
  }
  return undefined;
}

/** The `flour` of `1 cup flour`, or the `of flour`. */
export function ingredientAt(word: Token, lexicon: Lexicon): Token | undefined {
  const { tokenizer, vocabulary } = lexicon;
  const first = word.text.toLowerCase() === "of" ? tokenizer.scan(word.end) : word;
  if (first.kind !== "name" || !lexicon.isFree(first.text) || lexicon.knows(first.text)) return undefined;
  const found = wordsAt(first.start, tokenizer.text, (name) => vocabulary.equivalence(name) === "ingredient");
  return found && symbol("ingredient", word.start, found.end, found.text);
}
