import { CcalError } from "../../../support/errors";
import { quote } from "../../../support/wording";
import type { TableRow } from "./records";

export type Mark = "." | ",";

/** The decimal mark that a cell's number shows; "either" for `1,234` and `1.234`. */
export function markShown(cell: string): Mark | "either" | undefined {
  const number = /\d*(?:[.,]\d+)+/y;
  number.lastIndex = Math.max(0, cell.search(/[.,]?\d/));
  const written = number.exec(cell)?.[0];
  if (!written) return undefined;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(written))
    return /^[eE][-+]?\d/.test(cell.slice(number.lastIndex)) ? lastMark(written) : "either";
  if (/^[1-9]\d{0,2}(?:(?:,\d{3}){2,}|(?:\.\d{3}){2,})$/.test(written)) return written.includes(",") ? "." : ",";
  return /^\d*[.,]\d+$|^[\d,]+\.\d+$|^[\d.]+,\d+$/.test(written) ? lastMark(written) : undefined;
}

const lastMark = (written: string): Mark => (written.lastIndexOf(",") > written.lastIndexOf(".") ? "," : ".");

/** The mark of the plain numbers in all columns, if they agree on one. */
export function markOfOtherColumns(rows: readonly TableRow[]): Mark | undefined {
  const marks = new Set(
    rows.flatMap(({ cells }) => cells.filter((cell) => /^\s*-?[\d.,]+\s*$/.test(cell)).map(markShown)),
  );
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

/** Whether the cell is in doubt where nothing shows the mark. With tabs, as in ccal itself, a point is decimal. */
export function isInDoubt(cell: string, separator: string): boolean {
  return markShown(cell) === "either" && (separator === ";" || cell.includes(","));
}

export function doubtAbout(cell: string, where = ""): CcalError {
  const mark = cell.includes(",") ? "comma" : "point";
  return new CcalError(
    "ambiguous",
    `the ${mark} in ${quote(cell.trim())}${where} could be a decimal mark or group thousands`,
    {
      hint: "use --decimal-comma if 1,234 is about one, or --decimal-point if 1.234 is",
    },
  );
}
