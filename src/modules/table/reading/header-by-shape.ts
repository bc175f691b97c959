// Where no name leads to the header, the shape of the rows must show it.
import { BLANKS } from "./dialect";
import type { Layout, Trial } from "./header-by-name";
import type { TableRow } from "./records";

const ROWS_JUDGED = 50;
/** The share of those rows that must have one width. */
const AGREEING = 0.8;

export const startsWithNumber = (cell: string): boolean => /^\s*[-+\u2212\p{Sc}]{0,2}[.,]?\d/u.test(cell);
const isData = ({ cells, text }: TableRow) => !text.startsWith("#") && cells.some(startsWithNumber);
const filled = ({ cells }: TableRow) => cells.filter((cell) => cell.trim() !== "").length;

/** `20 +/- 0.5` and `1 1/2`, with or without a unit. */
const ONE_VALUE = /^\s*(?:\S+(?: [^\d\s]+)? (?:\u00b1|\+\/?-) ?\S+|-?\d+ \d+\/\d+)(?: \D\S*)?\s*$/;
/** `5 ft 9 in`, which under four headings is four cells. */
const MIXED_UNITS = /^\s*-?\d+ ?[^\d\s.,]+(?: \d[\d.,]* ?[^\d\s.,]+)+\s*$/;

/** Whether blanks part numbers that are not of one value. */
function hasSeveralValues({ rows }: Trial, width: number): boolean {
  const titles = rows.filter((row) => !isData(row) && filled(row) > 0);
  const mayBeMixed = titles.length > 0 && titles.every(({ cells }) => cells.length !== width);
  return rows.some(
    ({ cells, text }) =>
      cells.filter(startsWithNumber).length > 1 && !ONE_VALUE.test(text) && !(mayBeMixed && MIXED_UNITS.test(text)),
  );
}

/** That of most of the last rows, and whether nearly all have it. */
function usualWidth({ rows }: Trial): { width: number; isSteady: boolean } {
  const judged = rows.filter((row) => !row.fault && row.text.trim() !== "").slice(-ROWS_JUDGED);
  const widths = (judged.some(isData) ? judged.filter(isData) : judged).map(({ cells }) => cells.length);
  const count = (width: number) => widths.filter((other) => other === width).length;
  const width = widths.reduce((best, each) => (count(each) >= count(best) ? each : best), 1);
  return { width, isSteady: count(width) >= AGREEING * widths.length };
}

/** `leastWidth` is the highest column that is asked for. */
export function layoutByShape(
  trials: readonly Trial[],
  leastWidth: number,
  hasHeader: boolean,
  decimalComma: boolean,
): Layout {
  const shapes = trials.map((trial) => ({ trial, ...usualWidth(trial) }));
  // A comma may be a decimal mark, and a blank may stand before a unit.
  const rank = ({ trial }: (typeof shapes)[number]) => ["\t", ";", "|", ",", BLANKS].indexOf(trial.dialect.separator);
  const isOwn = ({ trial, width }: (typeof shapes)[number]) =>
    trial.dialect.separator === ","
      ? !decimalComma || leastWidth > 1
      : trial.dialect.separator !== BLANKS || leastWidth > 1 || hasSeveralValues(trial, width);
  const wide = shapes.filter((shape) => shape.width > 1 && isOwn(shape)).sort((a, b) => rank(a) - rank(b));
  const { trial, width } =
    wide.find(({ isSteady }) => isSteady) ??
    wide[0] ??
    shapes[Number(decimalComma)] ??
    (shapes[0] as (typeof shapes)[number]);
  const { dialect, rows } = trial;
  const fits = (row: TableRow | undefined) => row?.cells.length === width && filled(row) > 0;
  const first = rows.findIndex((row) => fits(row) && isData(row));
  let top = first < 0 ? rows.length : first;
  while (hasHeader && fits(rows[top - 1])) top--;
  const above = rows.slice(top, first < 0 ? undefined : first);
  const header = above.find((row) => filled(row) === Math.max(...above.map(filled)));
  // With --no-header, a first row of text is data too.
  const start =
    header?.number ??
    rows.find((row) => fits(row) && (isData(row) || (!hasHeader && !row.text.startsWith("#"))))?.number ??
    1;
  return { dialect, header, start, width };
}
