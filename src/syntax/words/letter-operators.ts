import { CcalError } from "../../support/errors";
import { isDigit } from "../tokens/characters";
import { isKeyword } from "../tokens/keywords";
import { startsOperand, type Token } from "../tokens/token";
import type { Lexicon } from "./lexicon";

export const letterOperator = (letter: string | undefined): "*" | "^" | undefined =>
  letter === "x" || letter === "X" ? "*" : letter === "p" || letter === "P" ? "^" : undefined;

/** Whether the `x` or `p` that starts a word multiplies or raises. */
export function startsWithOperator(word: Token, previous: Token, lexicon: Lexicon): boolean {
  const { tokenizer } = lexicon;
  const { text, start } = word;
  const letter = text[0] as string;
  if (text.length > 1) {
    if (isDigit(text.charCodeAt(1))) return !lexicon.isVariable(text);
    // A spaced word in p is far more often a misspelt unit than a power.
    const spacedPower = letterOperator(letter) === "^" && previous.end < start;
    if (spacedPower || lexicon.name(word, true).text !== text || lexicon.knows(text)) return false;
    if (!lexicon.knows(lexicon.knownHead(text.slice(1), false))) return false;
  }
  const next = tokenizer.scan(start + 1);
  const operandNext = startsOperand(next) && !(next.kind === "name" && isKeyword(next.text));
  const signHugsOperand = (next.kind === "-" || next.kind === "+") && tokenizer.text[next.end] !== " ";
  // With nothing to raise to, a capital P is the poise.
  if (!lexicon.isVariable(letter)) return letter !== "P" || operandNext || signHugsOperand;
  if (next.kind === "number") return true;
  if (next.kind === "name" && letterOperator(next.text) && tokenizer.scan(next.end).kind === "number") return false;
  if (operandNext || (signHugsOperand && previous.end < start && next.start > word.end)) {
    throw new CcalError("ambiguous", `'${letter}' could be the variable or the operator here`, {
      span: { start, end: start + 1 },
      hint: `write *${letter}${operandNext ? "*" : ""} for the variable, or ${letterOperator(letter)} for the operator`,
    });
  }
  return false;
}
