import type { Remarks } from "../../../answers/outcome";
import type { Warning } from "../../../support/warning";
import { quote } from "../../../support/wording";
import type { Compound } from "../../../units/unit";
import type { Entry } from "../../module";
import { isLikelyMarker } from "../reading/cells";
import type { TableRow } from "../reading/records";

/** What the columns that ccal writes know of their table. */
export interface Surroundings {
  /** Empty texts where the table has no header. */
  readonly headings: readonly string[];
  /** The row of units under the header, if there is one. */
  readonly units: readonly string[] | undefined;
  /** The text of a cell, or undefined if it counts as empty. */
  cellOf(row: TableRow, index: number): string | undefined;
  /** Whether a cell's comma is its decimal mark. Throws if that is in doubt. */
  hasDecimalComma(cell: string): boolean;
  /** On cells such as `5:47`. All share that of the first, so that it is said once. */
  clockWarning?: Warning;
  /** Of the table as a whole. */
  warn(message: string): void;
}

/** A column that ccal writes. It sees the first rows before any is written, so that a fault in all of them stops the run. */
export interface Column {
  /** The column that it takes the place of. */
  readonly replaces: number | undefined;
  /** Returns whether it has seen enough. */
  examine(row: TableRow): boolean;
  /** Called once, when there are no more rows to examine. */
  settle(): void;
  readonly heading: string;
  /** What is to be said of all its cells. */
  readonly remarks?: Remarks | undefined;
  /** Its cell in a row between the header and the data. */
  subheading(row: TableRow, isUnits: boolean): string;
  /** Undefined for an empty cell. Throws a `BadCell`. */
  cellFor(row: TableRow): Entry | undefined;
  /** What the cell came from, for JSON. */
  sourceOf(row: TableRow): string;
}

export function markerWarning(cell: string, unit: Compound | undefined): Warning | undefined {
  // A pressure may well be 999, but hardly a thermometer's reading.
  if (!isLikelyMarker(cell) && !(unit?.isReading && /^\s*999(?:[.,][09]+)?\s*$/.test(cell))) return undefined;
  const marker = cell.trim();
  const message = `${quote(marker)} is taken as a number; if it marks a missing value, give --missing ${marker}`;
  return { message, start: 0, end: cell.length };
}

/** A spreadsheet would run a cell that starts like this as a formula, unless it is a number. */
export function asText(cell: string): string {
  const first = cell.charCodeAt(0);
  if (first >= 48 && first <= 57) return cell;
  return /^\s*[=+\-@\uff1d\uff0b\uff0d\uff20]/.test(cell) && !/^-\d[\d.,]*(?:e[-+]\d+)?%?$/.test(cell)
    ? `'${cell}`
    : cell;
}
