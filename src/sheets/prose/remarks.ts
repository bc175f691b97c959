// Stretches that are set apart as remarks: after `#` or `//`, and in brackets.
import type { Scope } from "../../evaluate/scope";
import type { Span } from "../../support/errors";
import type { Warning } from "../../support/warning";
import { ANY_SIGN } from "../../syntax/tokens/currency-signs";
import type { Piece } from "./pieces";
import { isOperand, isWord, piecesOf, spanOf } from "./pieces";

const YEAR = /^\s*(?:19|20)\d\d\s*$/;

/** Where a remark starts that runs to the end of the line. `7 // 2` still divides. */
export function remarkStart(text: string, scope: Scope, warnings: Warning[]): number {
  const hash = text.includes("#") ? text.indexOf("#") : text.length;
  const slashes = text.slice(0, hash).indexOf("//");
  if (slashes < 0) return hash;
  const [before, after] = [text.slice(0, slashes), text.slice(slashes + 2, hash)];
  const pieces = piecesOf(after, scope);
  const isExpression =
    before.trim() !== "" &&
    pieces.some(isOperand) &&
    !isWord(pieces[0]) &&
    pieces.every(({ kind }) => kind !== "unknown" && kind !== "word");
  if (!isExpression) return slashes;
  if (YEAR.test(after) || ANY_SIGN.test(before) || pieces.some(({ kind }) => kind !== "value" && kind !== "sign"))
    warnings.push({ message: "// divides and rounds down here; for a remark, write #", start: slashes, end: hash });
  return hash;
}

/** Brackets that hold only words, one of them no unit: `(fan off)`. */
export function bracketsOfWords(pieces: readonly Piece[]): Span[] {
  const spans: Span[] = [];
  let opened = -1;
  for (const [at, { text, kind }] of pieces.entries()) {
    const before = pieces[at - 1];
    // After an operator or a function, a bracket is an operand.
    if (text === "(")
      opened =
        before &&
        (before.kind !== "sign" || /[%)]/.test(before.text)) &&
        !(before.kind === "value" && /^\p{L}/u.test(before.text))
          ? at
          : -1;
    else if (kind === "value" || kind === "variable") opened = -1;
    else if (text === ")" && opened >= 0) {
      const inside = pieces.slice(opened, at + 1);
      if (inside.some((piece) => piece.kind === "unknown" || piece.kind === "word")) spans.push(spanOf(inside));
      opened = -1;
    }
  }
  return spans;
}
