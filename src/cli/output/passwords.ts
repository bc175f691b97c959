/** Stars the password of an address. The length stays, and so does each place in the text. */
export function withoutPassword(text: string): string {
  // A password may hold any sign, so all up to the last `@` counts.
  const end = text.lastIndexOf("@");
  const name = end < 0 ? null : /:\/[^:]*:/.exec(text.slice(0, end));
  if (!name) return text;
  const start = name.index + name[0].length;
  return text.slice(0, start) + "*".repeat(end - start) + text.slice(end);
}
