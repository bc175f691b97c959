import type { Scope } from "../evaluate/scope";
import { mayBeAssigned } from "../syntax/statements";
import { keyOf, labelName } from "../syntax/words/long-names";

/** By pattern, as a line that failed may have no tokens. */
const BINDING =
  /(?:^|;)\s*([\p{L}_][\p{L}\d_]*(?:[ '\u2019&-]{1,3}[\p{L}\d_]+){0,7})\s*([([{][\p{L}\d_\s,;]*[)\]}]\s*|[-+*/])?=(?!=|\s*(?:;|$))/gu;

/**
 * Takes the values from the names that `rest`, which was not worked out, would have set.
 * Without a line's number a person has seen the error, and an older value stays.
 */
export function failNames(
  rest: string,
  label: string | undefined,
  scope: Scope,
  line: number | undefined,
): string | undefined {
  const cause = line === undefined ? "its assignment failed" : `line ${line} failed`;
  if (label && line !== undefined) scope.fail(labelName(label), "variable", cause);
  let last: string | undefined;
  for (const [, written = "", tail = ""] of (rest.split("#")[0] as string).matchAll(BINDING)) {
    const name = /[ '\u2019-]/.test(written) ? keyOf(written) : written;
    const isFunction = tail.length > 1;
    const isKept = line === undefined && (isFunction ? scope.arity(name) : scope.get(name));
    if (isKept || !mayBeAssigned(name)) continue;
    scope.fail(name, isFunction ? "function" : "variable", cause);
    if (!isFunction && scope.get(labelName(name))) scope.fail(labelName(name), "variable", cause);
    if (!isFunction && line !== undefined) last = name;
  }
  return last;
}
