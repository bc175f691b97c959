export interface Encoding {
  readonly name: string;
  /** Of the bytes, if it is UTF-16. */
  readonly order?: "le" | "be";
  /** What the encoding lacks does not decode to the same text again. */
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

/** Bytes 0x80 to 0x9F; the rest match Unicode. Some Node.js 20 releases decode this code page as Latin-1. */
const WINDOWS_1252 =
  "\u20ac\u0081\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\u008d\u017d\u008f" +
  "\u0090\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\u009d\u017e\u0178";

/** From a text with one character for each byte. */
export const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\u0080-\u009f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80] as string);

export const toWindows1252 = (text: string): string =>
  text.replace(/[\u0100-\uffff]/g, (character) =>
    WINDOWS_1252.includes(character) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character)) : "?",
  );
