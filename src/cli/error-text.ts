import { eastAsianWidth } from "get-east-asian-width";
import type { CcalError, Span } from "../support/errors";
import { printable } from "../support/wording";
import { paint } from "./terminal";

const EXCERPT_LENGTH = 72;
const LEAD = 40;

function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const visible = [...text.replace(/[\p{M}\p{Cf}]/gu, "")];
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) as number), 0);
}

/** The input around the place, and the carets under it. */
function excerpt(input: string, { start, end }: Span): [string, string] {
  const from = input.length <= EXCERPT_LENGTH || start <= LEAD ? 0 : start - LEAD;
  const to = Math.min(input.length, from + EXCERPT_LENGTH);
  const before = (from > 0 ? "..." : "") + printable(input.slice(from, start));
  const marked = printable(input.slice(start, Math.min(end, to)));
  const line = before + printable(input.slice(start, to)) + (to < input.length ? "..." : "");
  return [line, " ".repeat(columnsOf(before)) + "^".repeat(Math.max(1, columnsOf(marked)))];
}

/** The cause, the place and the way out. `where` is such as "line 2". */
export function errorText({ message, input, span, hint }: CcalError, descriptor: number, where?: string): string {
  const lines = [`${paint(descriptor, "red", "Error:")} ${printable(message)}${where ? ` (${where})` : ""}`];
  if (input?.trim() && span) {
    const [line, carets] = excerpt(input, span);
    lines.push(`  ${line}`, `  ${paint(descriptor, "red", carets)}`);
  }
  if (hint) lines.push(`  ${paint(descriptor, "cyan", "hint:")} ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}
