import { SUPERSCRIPT_DIGITS, SUPERSCRIPT_MINUS } from "../syntax/tokens/characters";
import { plainPower, writeTerms } from "../units/terms";
import type { Compound, Unit } from "../units/unit";
import type { Answer, Part } from "./answer";

type Format = "unicode" | "html" | "latex";

interface Notation {
  /** Makes a user's text harmless. */
  name(text: string): string;
  number(digits: string): string;
  raised(base: string, exponent: string): string;
  readonly dot: string;
  readonly cross: string;
  readonly space: string;
  /** Of what stands between and around the real numbers in a number of a wider kind. */
  signs(text: string): string;
}

const withMinus = (text: string) => text.replace("-", "\u2212");

const withSigns = (text: string) => withMinus(text.replace("+/-", "\u00b1"));
const REAL_NUMBER = /(0[xbo][\da-f]+|true|false|\d+(?:[.,/]\d+)*(?:e[-+]\d+)?)/;

const LATEX_SIGNS: Record<string, string> = {
  "\u00b5": "\\mu{}",
  "\u03a9": "\\Omega{}",
  "\u0394": "\\Delta{}",
  "\u00b0": "{}^{\\circ}",
  "\u2082": "_{2}",
  "\u00c5": "\\mathring{A}",
  "\u00e9": "\\acute{e}",
  "\u0127": "\\hbar{}",
  "\u2030": "{}^{0}\\!/\\!_{00}",
  "\\": "\\backslash{}",
  "^": "\\hat{}",
  "~": "\\sim{}",
  " ": "\\ ",
};

const NOTATIONS: Record<Format, Notation> = {
  unicode: {
    name: (text) => text,
    number: (digits) => digits,
    signs: withSigns,
    raised: (base, exponent) =>
      exponent.includes("/")
        ? plainPower(base, exponent)
        : base + exponent.replace(/./g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)] ?? SUPERSCRIPT_MINUS),
    dot: "\u00b7",
    cross: " \u00d7 ",
    space: " ",
  },
  html: {
    name: (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`),
    number: (digits) => digits,
    signs: withSigns,
    raised: (base, exponent) => `${base}<sup>${withMinus(exponent)}</sup>`,
    dot: "\u00b7",
    cross: " \u00d7 ",
    space: " ",
  },
  latex: {
    name: (text) =>
      `\\mathrm{${text.replace(/[^A-Za-z\d]/g, (sign) => LATEX_SIGNS[sign] ?? (/[#$%&_{}]/.test(sign) ? `\\${sign}` : sign))}}`,
    number: (digits) =>
      digits
        .replace(/(?<!\d)(\d+)\/(\d+)/, "\\frac{$1}{$2}")
        .replace(/0[xbo][\da-f]+|true|false/, "\\mathrm{$&}")
        .replaceAll(",", "{,}"),
    signs: (text) =>
      text
        .replace("+/-", "\\pm")
        .replace("%", "\\%")
        .replace(/interval|i/, "\\mathrm{$&}"),
    raised: (base, exponent) => `${base}^{${exponent}}`,
    dot: "\\cdot ",
    cross: " \\times ",
    space: "\\,",
  },
};

export const isFormat = (name: unknown): name is Format => typeof name === "string" && Object.hasOwn(NOTATIONS, name);

export function typesetUnit(unit: Compound, format: Format): string {
  const notation = NOTATIONS[format];
  const term = ({ row }: Unit, exponent: string) => {
    const name = notation.name(row.typeset ?? row.name);
    return exponent === "" ? name : notation.raised(name, exponent);
  };
  return writeTerms(unit.terms, { term, times: notation.dot });
}

export function typesetNumber(number: string, format: Format): string {
  const notation = NOTATIONS[format];
  const real = (text: string) => {
    const [, digits, exponent] = /^([\d.,]+)e([-+]\d+)$/.exec(text) ?? [];
    return digits
      ? notation.number(digits) + notation.cross + notation.raised("10", `${Number(exponent)}`)
      : notation.number(text);
  };
  return number
    .split(REAL_NUMBER)
    .map((piece, at) => (at % 2 === 1 ? real(piece) : notation.signs(piece)))
    .join("");
}

/** `isBare` leaves the units to the list that the answer is in. */
function typesetList({ elements = [], unit, text }: Answer, format: Format, isBare: boolean): string {
  const element = (answer: Answer) => typeset(answer, format, isBare || !!unit);
  const separator = text.includes(";") ? ";" : ",";
  const row = ({ elements: cells = [] }: Answer) => cells.map(element).join(" & ");
  if (format === "latex" && elements[0]?.elements)
    return `\\begin{bmatrix}${elements.map(row).join(" \\\\ ")}\\end{bmatrix}`;
  const inner = elements.map(element).join(`${separator} `);
  return format === "latex" ? `\\left[${inner}\\right]` : `[${inner}${elements.length === 1 ? separator : ""}]`;
}

export function typeset(answer: Answer, format: Format, isBare = false): string {
  const { space } = NOTATIONS[format];
  const part = ({ number, unit, isSum }: Part) => {
    if (answer.amount === undefined && !answer.elements)
      return NOTATIONS[format].name(number).replace(/^\\mathrm/, "\\text");
    const digits = answer.elements ? typesetList(answer, format, isBare) : typesetNumber(number, format);
    if (!unit || isBare) return digits;
    return (
      (isSum ? `(${digits})` : digits) + (unit.sole?.row.typeset === "\u00b0" ? "" : space) + typesetUnit(unit, format)
    );
  };
  return answer.parts.map(part).join(format === "latex" ? "\\;" : " ");
}
