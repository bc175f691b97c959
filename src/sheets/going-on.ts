import type { Scope } from "../evaluate/scope";
import { assignedWords, longNameAt } from "../syntax/words/long-names";

const GOES_ON = /^\s*(?:[*/^\u00d7\u00f7]|to\s+[^\s=])/;
const TIMES = /^\s*x\s*[\d.([{\p{Sc}][^=]*$|^\s*x\s+\p{L}[^=]*$/u;
const WORDS = /^\s*(plus|minus|less|times|divided by|multiplied by|split|rounded)\b[^=]*$/i;

/** `+ 10%` and `- 300`, where `-300` is a number. */
export const startsWithSpacedSign = (line: string): boolean => /^\s*[-+\u2212] /.test(line);

/** Whether a line that starts so goes on from the last result. */
export function goesOn(line: string, scope: Scope): boolean {
  const first = line.charCodeAt(0);
  if (first === 40 || (first >= 48 && first <= 57)) return false;
  const word = (TIMES.test(line) ? /x\w*/.exec(line)?.[0] : WORDS.exec(line)?.[1]) ?? "";
  if (
    word
      ? scope.isVariable(word) || scope.arity(word) || (word[0] === "x" && scope.isVariable("x"))
      : !GOES_ON.test(line)
  )
    return false;
  const start = line.search(/\S/);
  return !assignedWords(line, start) && !longNameAt(line, start, scope);
}
