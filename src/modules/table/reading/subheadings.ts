// The rows between the header and the data: units, and then perhaps how each column was sampled.
import type { Converter } from "../../converter/converter";
import { startsWithNumber } from "./header-by-shape";
import { bare, wholeLabel } from "./heading-labels";
import { readingsOf } from "./heading-units";
import type { TableRow } from "./records";

export const MOST_SUBHEADINGS = 6;

const DESCRIPTION =
  /^(?:avg|ave?rage|mean|median|smp|sample|min|max|minimum|maximum|tmn|tmx|tot|total|sum|std|stde?v|sd|wvc|hst|inst\w*|cumul\w*|count|float|double|real|int|integer|number|numeric|string|text|date|time|)$/i;

/** The row of widths and types in the files of the US Geological Survey: `5s 20d 14n`. */
const isFormatRow = ({ cells }: TableRow) =>
  cells.every((cell) => /^\d+[sdn]$/.test(cell)) && cells.some((cell) => cell.endsWith("n"));

export const mayBeSubheading = (row: TableRow): boolean =>
  !row.fault && (isFormatRow(row) || !row.cells.some((cell) => startsWithNumber(cell) && !/^1\/\D/.test(cell)));

export interface Subheadings {
  readonly units: TableRow | undefined;
  /** The number of the last of them; 0 if there is none. */
  readonly last: number;
}

/** `rows` come before the first that has a number, and `inputs` are the columns in use. */
export function subheadingsIn(rows: readonly TableRow[], inputs: readonly number[], converter: Converter): Subheadings {
  const cellsOf = ({ cells }: TableRow) => inputs.map((at) => bare(cells[at] ?? ""));
  const isUnit = (cell: string) => {
    const label = wholeLabel(cell);
    // NA is no nanoampere.
    return (
      !!label && (label.unit === "%" || (!/^n\/?a$|^nan$/i.test(cell) && readingsOf(label, converter, true).length > 0))
    );
  };
  const isDescription = (row: TableRow) =>
    isFormatRow(row) ||
    (row.cells.some((cell) => cell.trim() !== "") && row.cells.every((cell) => DESCRIPTION.test(bare(cell))));
  const isOfUnits = (row: TableRow) =>
    cellsOf(row).some(isUnit) ||
    row.cells.filter((cell) => cell.trim().length > 1 && isUnit(cell)).length > row.cells.length / 2;
  // `Min` is no minute beside `Avg`.
  const candidates = rows.filter(isOfUnits);
  const units = candidates.find(
    (row) => !isDescription(row) || row.cells.every((cell) => /^(?:min|)$/.test(bare(cell))),
  );
  let at = units ? rows.indexOf(units) + 1 : 0;
  const follows = (row: TableRow | undefined) =>
    !!row && (isDescription(row) || (!!units && cellsOf(row).every((cell) => cell !== "" && DESCRIPTION.test(cell))));
  while (follows(rows[at])) at++;
  return { units, last: rows[at - 1]?.number ?? 0 };
}
