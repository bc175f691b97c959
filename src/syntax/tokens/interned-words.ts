const SLOTS = 256;
const LONGEST = 12;
const recent: string[] = new Array(SLOTS).fill("");

/** A word of the text. It is the same string as last time, whose hash the many tables of names need not work out again. */
export function spellingAt(text: string, start: number, end: number): string {
  if (end - start > LONGEST) return text.slice(start, end);
  let slot = 0;
  for (let at = start; at < end; at++) slot = (31 * slot + text.charCodeAt(at)) & (SLOTS - 1);
  const known = recent[slot] as string;
  let at = known.length === end - start ? start : end + 1;
  while (at < end && text.charCodeAt(at) === known.charCodeAt(at - start)) at++;
  if (at !== end) recent[slot] = text.slice(start, end);
  return recent[slot] as string;
}
