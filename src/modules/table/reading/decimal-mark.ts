import { CcalError } from "../../../support/errors";
import { quote } from "../../../support/wording";
import type { TableRow } from "./records";

type Mark = "." | ",";

/** The decimal mark that a cell's number shows; "either" for `1,234` and `1.234`. */
function markShown(cell: string): Mark | "either" | undefined {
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
function markOfOtherColumns(rows: readonly TableRow[]): Mark | undefined {
  const marks = new Set(
    rows.flatMap(({ cells }) => cells.filter((cell) => /^\s*-?[\d.,]+\s*$/.test(cell)).map(markShown)),
  );
  return marks.has(".") === marks.has(",") ? undefined : marks.has(".") ? "." : ",";
}

/** Whether the cell is in doubt where nothing shows the mark. With tabs, as in ccal itself, a point is decimal. */
function isInDoubt(cell: string, separator: string): boolean {
  return markShown(cell) === "either" && (separator === ";" || cell.includes(","));
}

function doubtAbout(cell: string, where = ""): CcalError {
  const mark = cell.includes(",") ? "comma" : "point";
  return new CcalError(
    "ambiguous",
    `the ${mark} in ${quote(cell.trim())}${where} could be a decimal mark or group thousands`,
    {
      hint: "use --decimal-comma if 1,234 is about one, or --decimal-point if 1.234 is",
    },
  );
}

/** The decimal mark of one table, as far as it has shown. */
export class DecimalMark {
  mark: Mark | undefined;

  constructor(
    private readonly separator: string,
    private readonly given: Mark | undefined,
  ) {
    this.mark = given ?? (separator === "," ? "." : undefined);
  }

  learn(cell: string): void {
    const shown = this.mark ?? (/\d\.\d+\.\d{4}|:/.test(cell) ? undefined : markShown(cell));
    if (shown !== "either") this.mark = shown;
  }

  /** When the cells in use have not shown it in these rows. */
  settle(rows: readonly TableRow[], inputs: readonly number[]): void {
    this.mark ??= markOfOtherColumns(rows);
    for (const { cells, number } of this.mark ? [] : rows) {
      const doubtful = inputs.map((at) => cells[at] ?? "").find((cell) => isInDoubt(cell, this.separator));
      if (doubtful) throw doubtAbout(doubtful, ` (row ${number})`);
    }
  }

  isComma(cell: string): boolean {
    if (!this.mark) this.learn(cell);
    if (!this.mark && isInDoubt(cell, this.separator)) throw doubtAbout(cell);
    return this.mark ? this.mark === "," : this.separator === ";";
  }

  /** For a cell that could not be read. */
  adviceOn(cell: string): string | undefined {
    const isOdd = !this.given && this.mark === "," && markShown(cell) === ".";
    return isOdd ? "other numbers here have a decimal comma; --decimal-point says otherwise" : undefined;
  }
}
