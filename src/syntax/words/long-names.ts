// Names of several words, and labels. Both are found in any letter case.
import type { Span } from "../../support/errors";
import { matchAt } from "../tokens/characters";
import type { Token } from "../tokens/token";
import { symbol } from "../tokens/token";
import type { Vocabulary } from "./vocabulary";

const WORD = String.raw`[\p{L}\d_]+(?:['\u2019.-][\p{L}\d_]+)*`;
const MOST_WORDS = 8;
const WORDS = String.raw`(?=[\p{L}_])${WORD}(?:\.? +(?:& +)?${WORD}){0,${MOST_WORDS - 1}}`;

// Compiled on first use, as patterns with Unicode's classes are slow to make.
let patterns: Record<"words" | "assigned" | "label", RegExp> | undefined;
function pattern(name: "words" | "assigned" | "label"): RegExp {
  patterns ??= {
    words: new RegExp(WORDS, "uy"),
    assigned: new RegExp(`${WORDS}(?= *=(?!=))`, "uy"),
    label: /^(\s*(?:[-*\u2022] +)?)((?:[^?=<>;:#]|:(?!\s)|(?<=\S ?)#(?=\d)){1,200}):\s+(?=[^\s#])/u,
  };
  return patterns[name];
}

export const keyOf = (written: string): string => written.trim().toLowerCase().replace(/\s+/g, " ");

/** The variable that keeps a label's value. No assignment can have such a name. */
export const labelName = (label: string): string => `${keyOf(label)}:`;
export const isLabelName = (name: string): boolean => name.endsWith(":");

/** The `Rent` of `Rent: $1,450`, and where its expression starts. */
export function labelOf(line: string): { label: string; end: number } | undefined {
  const [whole, , label = ""] = (line.includes(":") && /:\s/.test(line) && pattern("label").exec(line)) || [];
  return whole && /\p{L}/u.test(label) ? { label: label.trim(), end: whole.length } : undefined;
}

/** The text with spaces in place of a stretch, so that all else keeps its place. */
export const blanked = (text: string, { start, end }: Span): string =>
  text.slice(0, start) + " ".repeat(end - start) + text.slice(end);

/** The words that are assigned to at a place, unless they are a plain name. */
export function assignedWords(text: string, start: number): string | undefined {
  const words = text.includes("=", start) ? matchAt(pattern("assigned"), text, start)?.[0] : undefined;
  return words && /[ '\u2019-]/.test(words) ? words : undefined;
}

/** The longest name of several words, or label, that is written at a place. */
export function longNameAt(text: string, start: number, vocabulary: Vocabulary): Token | undefined {
  const words = matchAt(pattern("words"), text, start)?.[0] ?? "";
  const ends = [...words.matchAll(/[\p{L}\d_](?![\p{L}\d_])/gu)].map(({ index }) => index + 1);
  for (const [at, end] of [...ends.entries()].reverse()) {
    const key = keyOf(words.slice(0, end));
    // A variable of one word keeps its case, and comes before a label.
    if (at === 0 && vocabulary.isVariable(words.slice(0, end))) return undefined;
    const name = [...(at > 0 ? [key] : []), `${key}:`].find((each) => vocabulary.isVariable(each));
    if (name) return symbol("name", start, start + end, name);
  }
  return undefined;
}
