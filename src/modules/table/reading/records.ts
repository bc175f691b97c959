import Papa from "papaparse";
import { CcalError } from "../../../support/errors";
import { MAX_LINE_LENGTH } from "../../../support/limits";
import { grouped } from "../../../support/wording";

/** One row of a table. Its text is kept, so that what is not converted goes out as it came in. */
export interface TableRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Without the line end. */
  readonly text: string;
  readonly lineEnd: string;
  /** Why the row's cells cannot be told apart. */
  readonly fault: string | undefined;
}

/** Cuts text that arrives in whole lines into rows. */
export interface RowReader {
  push(text: string): void;
  end(): void;
}

/** After a faulty row, parsing starts again in a short stretch, or a file full of them would take quadratic time. */
const FIRST_STRETCH = 256;

const UNCLOSED = "a quote is never closed";

export function tooLong(row: number): CcalError {
  return new CcalError("limit", `row ${row} is too long: the limit is ${grouped(MAX_LINE_LENGTH)} characters`);
}

export class SeparatedReader implements RowReader {
  private pending = "";
  private count = 0;

  /** With the header's `width`, a stray quote is found even if a later one happens to close it. */
  constructor(
    private readonly separator: string,
    private readonly onRow: (row: TableRow) => void,
    private readonly width?: (number: number) => number | undefined,
  ) {}

  push(text: string): void {
    this.read(this.pending + text, false);
  }

  end(): void {
    this.read(this.pending, true);
  }

  private read(text: string, isLast: boolean): void {
    // The library takes one kind of line end. The CR of a CRLF ends up as white space in the last cell.
    const plain = text.replace(/\r(?!\n)/g, "\n") + (isLast && text !== "" && !/[\r\n]$/.test(text) ? "\n" : "");
    let at = 0;
    let stretch = plain.length;
    while (at < plain.length) {
      const end = plain.indexOf("\n", at + stretch) + 1 || plain.length;
      const { used, isMalformed } = this.parse(plain.slice(at, end), text, at);
      at += used;
      const isUnclosed = end === plain.length && at < end && (isLast || end - at > MAX_LINE_LENGTH);
      if (isMalformed || isUnclosed) {
        const lineEnd = plain.indexOf("\n", at) + 1;
        if (lineEnd === 0) throw tooLong(this.count + 1);
        this.emit(
          [],
          text.slice(at, lineEnd),
          isMalformed ? "a quoted cell is not closed before the next separator" : UNCLOSED,
        );
        at = lineEnd;
        stretch = FIRST_STRETCH;
      } else if (end === plain.length) break;
      else stretch *= 2;
    }
    this.pending = text.slice(at);
  }

  /** Emits the sound rows at the start of `plain`, which stands at `offset` of `original`. */
  private parse(plain: string, original: string, offset: number): { used: number; isMalformed: boolean } {
    let used = 0;
    let isMalformed = false;
    const parser: Papa.Parser = new Papa.Parser({
      delimiter: this.separator,
      newline: "\n",
      fastMode: false,
      step: ({ data, errors, meta }: Papa.ParseStepResult<string[][]>) => {
        isMalformed = errors.length > 0 || this.hasSwallowedRows(data[0] as string[], meta.cursor - used);
        if (isMalformed) return parser.abort();
        this.emit(data[0] as string[], original.slice(offset + used, offset + meta.cursor), undefined);
        used = meta.cursor;
      },
    });
    const rest: Papa.ParseResult<string[]> = parser.parse(plain, 0, true);
    return { used, isMalformed: isMalformed || rest.errors.length > 0 };
  }

  private hasSwallowedRows(cells: readonly string[], length: number): boolean {
    const width = this.width?.(this.count + 1) ?? cells.length;
    if (width === cells.length && length <= MAX_LINE_LENGTH) return false;
    const holdsRow = (cell: string) => cell.includes("\n") && cell.includes(this.separator, cell.indexOf("\n"));
    return cells.some((cell) => holdsRow(cell) || (cell.length > MAX_LINE_LENGTH && cell.includes("\n")));
  }

  private emit(cells: string[], written: string, fault: string | undefined): void {
    const last = written.charCodeAt(written.length - 1);
    const lineEnd =
      last === 10 ? (written.charCodeAt(written.length - 2) === 13 ? "\r\n" : "\n") : last === 13 ? "\r" : "";
    const text = written.slice(0, written.length - lineEnd.length);
    if (text.length > MAX_LINE_LENGTH) throw tooLong(this.count + 1);
    if (lineEnd.length === 2 && cells.at(-1)?.endsWith("\r")) cells.push((cells.pop() as string).slice(0, -1));
    this.onRow({ number: ++this.count, cells, text, lineEnd, fault });
  }
}
