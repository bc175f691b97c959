import { isGrouped } from "./numerals";

/** What the separators directly inside one pair of brackets say about it. */
export interface Separators {
  /** Whether a comma has a space after it. */
  isSpaced: boolean;
  /** Whether one is no part of a number with grouped digits. */
  mustPart: boolean;
  /** Whether one could only group digits, as that of `1,000`. */
  mustGroup: boolean;
  /** After the closing bracket. */
  end: number;
}

const MARKS = /[([{)\]}]|#.*|(?:(?<=\d)[eE][-+]?)?(?<![\d.])\.?\d[\d.,_]*\s?|,\s?/g;
const MARKS_WITH_DECIMAL_COMMA = /[([{)\]}]|#.*|;/g;

/** By the place of each opening bracket that has any. One pass serves every bracket of the text. */
export function separatorsIn(text: string, decimalComma: boolean): Map<number, Separators> {
  const found = new Map<number, Separators>();
  const separator = decimalComma ? ";" : ",";
  if (!text.includes(separator)) return found;
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(decimalComma ? MARKS_WITH_DECIMAL_COMMA : MARKS)) {
    const opener = open.at(-1) ?? -1;
    const inside = found.get(opener) ?? { isSpaced: false, mustPart: false, mustGroup: false, end: text.length };
    if ("([{".includes(mark)) open.push(index);
    else if (")]}".includes(mark)) {
      inside.end = index + 1;
      open.pop();
    } else if (mark[0] !== "#" && mark.includes(separator)) {
      inside.isSpaced ||= /,\s/.test(mark);
      inside.mustPart ||= !isGrouped(mark.trimEnd());
      inside.mustGroup ||= /,0\d/.test(mark);
      found.set(opener, inside);
    }
  }
  return found;
}
