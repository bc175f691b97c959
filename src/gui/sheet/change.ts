import type { ChangeSpec } from "@codemirror/state";

/** Leaves the common start and end alone, so that a cursor there keeps its place. */
export function changeBetween(old: string, fresh: string): ChangeSpec {
  const shorter = Math.min(old.length, fresh.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === fresh[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === fresh.at(-1 - end)) end++;
  return { from: start, to: old.length - end, insert: fresh.slice(start, fresh.length - end) };
}
