import { distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 60;

/** A user's text for a message: in quotes, on one line, and cut if it is long. */
export function quote(text: string): string {
  return `'${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text)}'`;
}

/** Blanks control characters, which would let a file's text drive the terminal. The length stays. */
export function printable(text: string): string {
  return text.replace(/[^ -~\u00a0-\uffff]/g, " ");
}

/** A copy of a piece of text, for keeping: V8's own slice would keep the whole input that it was cut from. */
export const detached = (text: string): string => [...text].join("");

/** 1000000 as "1,000,000", whatever the locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b or c" */
export function listed(items: readonly string[], conjunction = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** Labels and texts, with the texts aligned. */
export function inColumns(rows: readonly (readonly [string, string])[]): string[] {
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  return rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`.trimEnd());
}

/** Whatever the case. Two swapped letters are one slip of the hand. */
function editsBetween(a: string, b: string): number {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const letters = (text: string) => [...text].sort().join("");
  const edits = distance(first, second);
  return edits === 2 && letters(first) === letters(second) ? 1 : edits;
}

export const isOneEditApart = (a: string, b: string): boolean =>
  Math.abs(a.length - b.length) <= 1 && editsBetween(a, b) <= 1;

/** The candidates nearest to a mistyped word, if any is near. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  let least = Math.min(3, Math.ceil(word.length / 4));
  let found = new Set<string>();
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > least) continue;
    const edits = editsBetween(word, candidate);
    if (edits > least || edits >= word.length) continue;
    if (edits < least) found = new Set();
    least = edits;
    found.add(candidate);
  }
  return [...found].slice(0, 3);
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const near = nearest(word, candidates);
  return near.length === 0 ? undefined : `did you mean ${listed(near)}?`;
}
