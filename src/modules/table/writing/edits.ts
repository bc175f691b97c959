import type { TableSink } from "../../module";

/** A stretch of a row's text, and what takes its place. */
export type Edit = readonly [start: number, end: number, cell: string];

export interface EditSink extends TableSink {
  /** Takes the place of `write`: each row as it came, with its edits from left to right. */
  readonly edit?: ((text: string, edits: readonly Edit[]) => void) | undefined;
}

export const edited = (text: string, edits: readonly Edit[]): string =>
  edits.reduceRight((result, [start, end, cell]) => result.slice(0, start) + cell + result.slice(end), text);
