// Arithmetic in words. Each phrase is read whole or not at all, so no word is dropped.

import { matchAt } from "../tokens/characters";
import type { Token, TokenKind } from "../tokens/token";
import { endsOperand, symbol } from "../tokens/token";
import type { Lexicon } from "../words/lexicon";

/** Where its first word stands: after a value, or where one is wanted. */
type Stand = "after" | "before";

/** `words` is a pattern, in which a space stands for any number of them. A "phrase" token goes to the grammar by its text. */
type Phrase = readonly [words: string, stand: Stand, kind: TokenKind, text: string, example: string, result: string];

/** A number, a bracket or a word follows. */
const VALUE = String.raw`(?= *[-(\d.$\u00a3-\uffff]| +(?!to\b|in\b|as\b)[a-z])`;
const NEAREST = "to (?:the )?nearest";

// biome-ignore format: one phrase a line reads as a table
export const PHRASES: readonly Phrase[] = [
  ["plus", "after", "+", "", "31 plus 12", "43"],
  ["minus", "after", "-", "", "31 minus 12", "19"],
  ["minus", "before", "-", "", "minus 4", "-4"],
  ["less(?! than)", "after", "-", "", "250 less 4%", "240"],
  [`times${VALUE}`, "after", "*", "", "6 times 7", "42"],
  ["multiplied by", "after", "*", "", "6 multiplied by 7", "42"],
  ["divided by", "after", "by", "over", "100 divided by 5 s", "20 s^-1"],
  [`over${VALUE}`, "after", "by", "over", "3 over 4", "0.75"],
  ["out of", "after", "by", "over", "27 out of 64", "0.421875"],
  ["to the power(?: of)?", "after", "^", "", "2 to the power of 10", "1024"],
  [`at${VALUE}`, "after", "by", "at", "100 km at 50 km/h", "2 h"],
  [`for${VALUE}`, "after", "by", "for", "24 EUR a day for 10 days", "240.00 EUR"],
  [`on${VALUE}`, "after", "by", "on", "15% on 60", "69"],
  ["twice", "before", "phrase", "twice", "twice 3 kg", "6 kg"],
  ["(?:the )?square root of", "before", "phrase", "sqrt", "square root of 144 m^2", "12 m"],
  ["(?:the )?cube root of", "before", "phrase", "cbrt", "cube root of 27", "3"],
  ["(?:the )?(?:average|avg|mean) of", "before", "phrase", "mean", "average of 70, 80 and 96", "82"],
  ["(?:the )?(?:sum|total) of", "before", "phrase", "sum", "total of 1, 2 and 3", "6"],
  ["(?:the )?median of", "before", "phrase", "median", "median of 9, 1 and 4", "4"],
  ["(?:the )?max(?:imum)? of", "before", "phrase", "max", "max of 3 ft and 1 m", "1 m"],
  ["(?:the )?min(?:imum)? of", "before", "phrase", "min", "min of 3 and 2", "2"],
  ["(?:the )?(?:%|percent(?:age)?) ?change from", "before", "phrase", "change", "% change from 80 to 92", "15%"],
  ["what (?:%|percent(?:age)?) of", "before", "phrase", "what share", "what % of 50 is 43", "86%"],
  ["(?:what is|what's)", "before", "phrase", "", "what is 15% of 80", "12"],
  [`round(?= .{1,200} ${NEAREST} )`, "before", "phrase", "", "round 228.8 to the nearest 4", "228"],
  ["is what (?:%|percent(?:age)?) of", "after", "phrase", "share", "43 is what % of 50", "86%"],
  [`is${VALUE}`, "after", "phrase", "is", "18 is 12% of what", "150"],
  ["split(?: (?:between|among|into|by))?", "after", "phrase", "split", "90 + 6 split 4 ways", "24"],
  ["ways?", "after", "phrase", "ways", "n = 3; 96 split n ways", "32"],
  [`rounded up(?: ${NEAREST})?`, "after", "phrase", "ceil", "7.2 rounded up", "8"],
  [`rounded down(?: ${NEAREST})?`, "after", "phrase", "floor", "17 rounded down to nearest 5", "15"],
  [`rounded(?: ${NEAREST})?`, "after", "phrase", "round", "7.5 rounded", "8"],
  [NEAREST, "after", "phrase", "round", "2.3 m to ft, in to nearest 1/16 in", "7 ft 6 9/16 in"],
];

const FIRST_WORDS = new Set(
  `plus minus less times multiplied divided over out to at for on twice the square cube average avg mean sum total median
  max maximum min minimum % percent percentage what round is split way ways rounded`.split(/\s+/),
);

const AFTER_TO = / +(?:the|nearest) /iy;

const patterns = new Map<Phrase, RegExp>();

function patternOf(phrase: Phrase): RegExp {
  const pattern =
    patterns.get(phrase) ?? new RegExp(`${phrase[0].replace(/ (?![?*+])/g, " +")}(?![\\w\\u00c0-\\u1fff])`, "iy");
  patterns.set(phrase, pattern);
  return pattern;
}

/** The phrase that starts with the word, unless a user has given that word a meaning. */
export function asPhrase(word: Token, lower: string, previous: Token, lexicon: Lexicon): Token | undefined {
  const { text } = lexicon.tokenizer;
  // Nearly every `to` converts.
  if (
    lower === "to" ? !matchAt(AFTER_TO, text, word.end) : lower.length === 1 ? lower !== "%" : !FIRST_WORDS.has(lower)
  )
    return undefined;
  const stand = endsOperand(previous) ? "after" : "before";
  if (previous.kind === "to" || (lower === "on" && previous.kind !== "%")) return undefined;
  for (const phrase of PHRASES) {
    const written = phrase[1] === stand && matchAt(patternOf(phrase), text, word.start)?.[0];
    if (!written || (lower === "at" && isAtmosphere(word, lexicon))) continue;
    return lexicon.isFree(word.text)
      ? symbol(phrase[2], word.start, word.start + written.length, phrase[3])
      : undefined;
  }
  return undefined;
}

/** `at` is a unit too, as in `3 at m^2` and `3 at - 1 at`. */
function isAtmosphere({ end }: Token, lexicon: Lexicon): boolean {
  const next = lexicon.tokenizer.scan(end);
  if (next.kind !== "name") return next.kind !== "number";
  return !lexicon.isVariable(next.text) && !lexicon.vocabulary.startsLongName(next.text);
}
