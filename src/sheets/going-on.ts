import type { Session } from "../evaluate/session";

const GOES_ON = /^\s*(?:[*/^\u00d7\u00f7]|to\s+[^\s=])/;
const TIMES = /^\s*x\s*[\d.([{\p{Sc}][^=]*$|^\s*x\s+\p{L}[^=]*$/u;

/** Whether a line that starts so goes on from the last result. */
export function goesOn(line: string, { scope }: Session): boolean {
  const first = line.charCodeAt(0);
  if (first === 40 || (first >= 48 && first <= 57)) return false;
  if (GOES_ON.test(line)) return true;
  const word = TIMES.test(line) ? /x\w*/.exec(line)?.[0] : undefined;
  return !!word && !scope.isVariable("x") && !scope.isVariable(word) && !scope.arity(word);
}
