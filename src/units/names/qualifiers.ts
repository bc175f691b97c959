import type { Rule } from "../rule";
import type { Reading, RuleSet } from "../rule-set";
import type { Unit } from "../unit";

// `gallons UK`, `us tbsp`, `degrees K`: a word that qualifies a unit is read with it or refused, never multiplied in.

interface Qualified {
  /** The unit without the word. */
  readonly plain: Reading;
  /** Every word that means the same as the one written. */
  readonly words: readonly string[];
  readonly effect: NonNullable<Rule["qualifiers"]>[string];
  readonly isFirst: boolean;
}

type Find = (name: string) => Reading[];

/** A single letter counts only in its own case, as `deg s` is no southern latitude. */
const isWord = (written: string, word: string) => (word.length > 1 ? written.toLowerCase() : written) === word;

function qualifierOf({ qualifiers = {} }: Rule, written: string): Omit<Qualified, "plain" | "isFirst"> | undefined {
  for (const [list, effect] of Object.entries(qualifiers)) {
    const words = list.split(",");
    if (words.some((word) => isWord(written, word))) return { words, effect };
  }
  return undefined;
}

/** The phrase as a unit with a word before or after it that the unit's rule declares. */
export function qualifiedIn(phrase: string, layers: readonly RuleSet[], find: Find): Qualified | undefined {
  const [first, last] = [phrase.indexOf("_"), phrase.lastIndexOf("_")];
  if (first < 1) return undefined;
  const splits = [
    { word: phrase.slice(0, first), name: phrase.slice(first + 1), isFirst: true },
    { word: phrase.slice(last + 1), name: phrase.slice(0, last), isFirst: false },
  ];
  for (const { word, name, isFirst } of splits) {
    // A letter before a unit is another unit: `g cm`, `N deg`.
    if (isFirst && word.length === 1 && word !== "\u00b0") continue;
    if (!layers.some(({ rules }) => rules.some((rule) => rule.qualifiers && qualifierOf(rule, word)))) continue;
    for (const plain of find(name)) {
      const rule = plain.unit.sole?.rule;
      const qualifier = rule && qualifierOf(rule, word);
      if (qualifier) return { ...qualifier, plain, isFirst };
    }
  }
  return undefined;
}

/** The unit that is listed under the word and any name of the plain unit, in either order. */
export function qualifiedReading({ plain, words, effect, isFirst }: Qualified, layers: readonly RuleSet[]): Reading[] {
  const { names } = (plain.unit.sole as Unit).row;
  const [before, after] = [true, false].map((isBefore) =>
    words.flatMap((word) => names.map((name) => (isBefore ? `${word}_${name}` : `${name}_${word}`))),
  ) as [string[], string[]];
  for (const name of isFirst ? [...before, ...after] : [...after, ...before]) {
    const [listing] = layers.flatMap((layer) => layer.listings(name, true));
    if (listing) return [{ unit: listing.unit.alone, rank: plain.rank }];
  }
  if (effect === "absolute") return [{ ...plain, unit: (plain.unit.sole as Unit).absolute.alone }];
  return effect === "implied" ? [plain] : [];
}
