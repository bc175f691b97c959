// A doubt is text with another reading, its rival. Each file beside this one is the table for one place in the grammar.
import type { Cursor } from "../cursor";
import type { Expression, Spellings } from "../tree";

/** `Place` is what the parser has just read when it asks. */
export interface DoubtEntry<Place> {
  readonly name: string;
  /** A text that has it. */
  readonly example: string;
  find(place: Place, cursor: Cursor): Omit<Spellings, "name"> | undefined;
}

export function doubtAt<Place>(
  table: readonly DoubtEntry<Place>[],
  place: Place,
  cursor: Cursor,
): Spellings | undefined {
  for (const { name, find } of table) {
    const found = find(place, cursor);
    if (found) return { name, ...found };
  }
  return undefined;
}

/** The node, in doubt if an entry of the table is at the place. */
export const withDoubt = <Place>(node: Expression, table: readonly DoubtEntry<Place>[], place: Place, cursor: Cursor) =>
  doubted(node, doubtAt(table, place, cursor), cursor);

/** `operand` is the reading taken. */
export function doubted(operand: Expression, spellings: Spellings | undefined, { tokenizer }: Cursor): Expression {
  if (!spellings) return operand;
  const { name, span, usual, rival, tree, warns = true } = spellings;
  const wording = { written: tokenizer.written(span), usual, rival };
  const { start, end } = operand;
  return { kind: "doubt", name, operand, rival: tree, warns, wording, place: span, start, end };
}
