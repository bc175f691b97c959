// The places in a heading where exporters put a unit. Whether there is one is for others to say.
import { normalize } from "../../../syntax/tokens/characters";

export interface Label {
  /** The heading without the label. */
  readonly name: string;
  readonly unit: string;
  readonly style: "bracket" | "comma" | "slash" | "word" | "suffix" | "camel";
  /** Of the unit in the heading. */
  readonly start: number;
  readonly end: number;
}

const LONGEST_HEADING = 300;
const MOST_WORDS = 4;
const BRACKET = /\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|\{[^{}]*\}/g;
/** After these, the rest of a heading is not the whole unit. */
const CHANGES_UNIT =
  /(?:^|[^a-z\d])(?:per|x?10+|0[.,]0*1|k|thousands?|millions?|billions?|mio|mn|bn|(?:tenths?|hundredths?)(?:[ _]of)?|square|sq|cubic|cu)[\s_.]*$/i;

/** Without what comes before the first heading of many files. */
export const bare = (heading: string): string => heading.replace(/^[\s#\ufeff]+/, "").trimEnd();

/** The surest first. */
export function labelsOf(heading: string): Label[] {
  if (heading.length > LONGEST_HEADING) return [];
  const plain = normalize(heading).trimEnd();
  const labels: Label[] = [];
  const add = (style: Label["style"], nameEnd: number, start: number, end: number, after = "") => {
    const name = bare(`${heading.slice(0, nameEnd).trimEnd()}${after}`);
    const unit = heading.slice(start, end).trim();
    if (name !== "" && unit !== "") labels.push({ name, unit, style, start, end });
  };
  const brackets = [...plain.matchAll(BRACKET)].reverse();
  for (const { 0: text, index } of brackets) {
    const end = index + text.length;
    if (plain[index - 1] === "/") add("slash", index - 1, index + 1, end - 1);
    else add("bracket", index, index + 1, end - 1, heading.slice(end));
  }
  // As in `Temp, C (logger 4)`.
  const last = brackets[0];
  const end =
    last && last.index + last[0].length === plain.length && plain[last.index - 1] === " "
      ? last.index - 1
      : plain.length;
  const head = plain.slice(0, end);
  const comma = head.lastIndexOf(", ");
  if (comma > 0) add("comma", comma, comma + 2, end);
  const tails = (pattern: RegExp, style: Label["style"]) => {
    for (const { 0: gap, index } of [...head.matchAll(pattern)].slice(-MOST_WORDS))
      if (!CHANGES_UNIT.test(head.slice(0, index))) add(style, index, index + gap.length, end);
  };
  tails(/ +in +(?=\S)| +/g, "word");
  tails(/[_.]+/g, "suffix");
  // Only the first: the h of `km/h` is no unit of the column.
  const slash = /^[^/([]+?( ?\/ ?)/.exec(head);
  if (slash) add("slash", slash[0].length - (slash[1] as string).length, slash[0].length, end);
  tails(/(?<=[a-z]{3})(?=[A-Z])/g, "camel");
  return labels;
}

function inStyle({ style, unit: old }: Label, unit: string, heading: string, start: number): string {
  if (style === "slash") return /[/*]/.test(unit) && heading[start - 1] !== "(" ? `(${unit})` : unit;
  if (style !== "suffix" && style !== "camel") return unit;
  const word = normalize(unit)
    .replace(/[\^\u00b0()]/g, "")
    .replace(/[/*\s]+/g, "_");
  // mW and MW differ in nothing else.
  const needsCase = /^(?:m[A-Z]|M.)/.test(word);
  if (style === "camel") return needsCase ? `_${word}` : word.charAt(0).toUpperCase() + word.slice(1);
  return old === old.toLowerCase() && !needsCase ? word.toLowerCase() : word;
}

/** The heading with another unit in the label's place. */
export function relabelled(heading: string, label: Label, unit: string): string {
  return heading.slice(0, label.start) + inStyle(label, unit, heading, label.start) + heading.slice(label.end);
}

/** The cell of a units row as a label: `degC`, or `[degC]`. */
export function wholeLabel(cell: string): Label | undefined {
  const [, before = "", unit = ""] = /^([\s#]*[([{]?)(.*?)[)\]}]?\s*$/s.exec(cell.slice(0, LONGEST_HEADING)) ?? [];
  const isBracketed = /[([{]$/.test(before);
  const text = isBracketed ? unit : bare(cell);
  const start = before.length;
  return text === "" ? undefined : { name: "", unit: text, style: "bracket", start, end: start + text.length };
}
