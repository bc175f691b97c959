import type { ModuleOptions, OptionSpec } from "../module";

export interface TableOptions extends ModuleOptions {
  readonly csv?: string;
  readonly column?: readonly string[];
  readonly add?: readonly string[];
  readonly replace?: boolean;
  readonly missing?: readonly string[];
  /** False with --no-header. */
  readonly header?: boolean;
  readonly separator?: string;
  readonly encoding?: string;
  readonly output?: string;
}

export const TABLE_OPTIONS: readonly OptionSpec[] = [
  { long: "--csv", takes: "FILE", summary: "convert or add columns of a table", isMode: true },
  { long: "--column", takes: "NAME", repeats: true, summary: "a column to convert, by name or number", needs: "--csv" },
  { long: "--add", takes: "TEXT", repeats: true, summary: "add a column, as NAME = FORMULA", needs: "--csv" },
  { long: "--replace", summary: "rewrite the column in place of adding one", needs: "--column" },
  { long: "--missing", takes: "TEXT", repeats: true, summary: "a cell that counts as empty", needs: "--csv" },
  { long: "--no-header", summary: "the first row of the table is data", needs: "--csv" },
  { long: "--separator", takes: "TEXT", summary: "what parts the cells: a sign, tab or space", needs: "--csv" },
  { long: "--encoding", takes: "TEXT", summary: "the encoding of the table, such as shift_jis", needs: "--csv" },
  { long: "--output", takes: "FILE", summary: "write the table to a file, whole or not at all", needs: "--csv" },
];
