// Pasted text is mapped to plain characters one for one, so that spans still point into what was typed.

/** Stands for every space that may group digits: no-break, figure, thin and narrow no-break. */
export const THIN_SPACE = "\u202f";

const LOOK_ALIKES: readonly [string, string][] = [
  ["\u2212\u2010\u2011\u2012\u2013\u2014", "-"],
  ["\u00d7\u00b7\u22c5\u2219\u2217\u2715\u2022", "*"],
  ["\u00f7\u2215\u2044", "/"],
  ["\u2032\u2018\u2019\u00b4", "'"],
  ["\u2033\u201c\u201d\u201e", '"'],
  ["\u00ba\u02da", "\u00b0"],
  ["\u00b5", "\u03bc"],
  ["\u2126", "\u03a9"],
  ["\u2206", "\u0394"],
  ["\u2082", "2"],
  ["\u2299", "\u2609"],
  ["\u212b", "\u00c5"],
  ["\u212a", "K"],
  ["\uffe5", "\u00a5"],
  ["\uffe1", "\u00a3"],
  ["\u00a0\u2007\u2009", THIN_SPACE],
];
const NOT_PLAIN = /[\t\u0080-\uffff]/;
const FULL_WIDTH_SHIFT = 0xff01 - 0x21;

function plain(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_SHIFT);
  const match = LOOK_ALIKES.find(([forms]) => forms.includes(character));
  if (match) return match[1];
  // Other spaces, and the invisible marks that come along with copied text.
  return character !== THIN_SPACE && /[\s\u200b-\u200f\u202a-\u202e\u2060]/.test(character) ? " " : character;
}

export function normalize(text: string): string {
  if (!NOT_PLAIN.test(text)) return text;
  // Only between digits is a thin space more than a space.
  return text.replace(/[\t\u0080-\uffff]/g, plain).replace(/(?<!\d)\u202f|\u202f(?!\d)/g, " ");
}

/** The form under which a name is looked up: `fl oz`, `fl-oz` and `fl_oz` are one name. */
export function nameKey(name: string): string {
  if (!NOT_PLAIN.test(name) && !/[\s-]/.test(name)) return name;
  return normalize(name)
    .normalize("NFC")
    .trim()
    .replace(/(?<=[a-z\u00b0-\uffff])-(?=[a-z\u00c0-\uffff])|\s+/gi, "_");
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const SUPERSCRIPT_DIGITS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
export const SUPERSCRIPT_MINUS = "\u207b";

/** One character for a fraction, such as a half or three eighths. */
export const isFractionCharacter = (code: number): boolean =>
  (code >= 0xbc && code <= 0xbe) || (code >= 0x2150 && code <= 0x215e);

export function isLetter(code: number): boolean {
  if (code < 128) return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
  return /[\p{L}\p{M}]/u.test(String.fromCharCode(code));
}

/** For a sticky pattern. */
export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** Each run that may be a name, without parsing the text. */
export const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
