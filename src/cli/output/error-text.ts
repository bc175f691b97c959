import { eastAsianWidth } from "get-east-asian-width";
import type { CcalError, Span } from "../../support/errors";
import { printable } from "../../support/wording";
import { isTerminal, paint } from "./terminal";

const EXCERPT_LENGTH = 72;
const LEAD_SHARE = 40 / EXCERPT_LENGTH;
/** The indent, and the dots at both ends. */
const MARGINS = 9;

function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const visible = [...text.replace(/[\p{M}\p{Cf}]/gu, "")];
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) as number), 0);
}

/** The input around the place, and the carets under it. */
function excerpt(input: string, { start, end }: Span, room: number): [string, string] {
  const fits = (from: number, to: number, columns: number) =>
    to - from <= 2 * columns && columnsOf(input.slice(from, to)) <= columns;
  const lead = Math.floor(LEAD_SHARE * room);
  const isWhole = fits(0, input.length, room);
  let from = isWhole ? 0 : Math.max(0, start - lead);
  while (!isWhole && !fits(from, start, lead)) from++;
  let to = Math.min(input.length, from + room);
  while (!fits(from, to, room)) to--;
  const before = (from > 0 ? "..." : "") + printable(input.slice(from, start));
  const marked = printable(input.slice(start, Math.min(end, to)));
  const line = before + printable(input.slice(start, to)) + (to < input.length ? "..." : "");
  return [line, " ".repeat(columnsOf(before)) + "^".repeat(Math.max(1, columnsOf(marked)))];
}

/** The cause, the place and the way out. `where` is such as "line 2". */
export function errorText({ message, input, span, hint }: CcalError, descriptor: number, where?: string): string {
  const lines = [`${paint(descriptor, "red", "Error:")} ${printable(message)}${where ? ` (${where})` : ""}`];
  if (input?.trim() && span) {
    // A line that wraps would leave the carets under another place.
    const columns = (isTerminal(descriptor) && process.stderr.columns) || Infinity;
    const [line, carets] = excerpt(input, span, Math.max(4, Math.min(EXCERPT_LENGTH, columns - MARGINS)));
    lines.push(`  ${line}`, `  ${paint(descriptor, "red", carets)}`);
  }
  if (hint) lines.push(`  ${paint(descriptor, "cyan", "hint:")} ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}
