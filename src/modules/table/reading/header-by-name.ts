import { attempt, CcalError } from "../../../support/errors";
import { MAX_LINE_LENGTH } from "../../../support/limits";
import type { Match, Matcher } from "../columns/by-name";
import { isMissing } from "./cells";
import { BLANKS, type Dialect } from "./dialect";
import type { RowReader, TableRow } from "./records";

const MOST_LINES_SEARCHED = 1000;
const MOST_CHARACTERS_SEARCHED = 2 * MAX_LINE_LENGTH;

export interface Layout {
  readonly dialect: Dialect;
  /** Undefined where the table has none. */
  readonly header: TableRow | undefined;
  /** The number of the header, or else of the first row of data. */
  readonly start: number;
  readonly width: number;
}

/** The start of a table, read with one separator. A title may hold a name too, so the header is the best match before data. */
export class Trial {
  readonly reader: RowReader;
  readonly rows: TableRow[] = [];
  match: (Match & { readonly row: TableRow }) | undefined = undefined;
  isConfirmed = false;

  constructor(
    readonly dialect: Dialect,
    private readonly matcher: Matcher | undefined,
  ) {
    this.reader = dialect.reader((row) => this.take(row));
  }

  private take(row: TableRow): void {
    this.rows.push(row);
    if (this.isConfirmed) return;
    const { match, width } = this;
    const found = this.matcher?.(row.cells);
    const cell = row.cells[match?.columns[0] ?? 0] ?? "";
    if (!found)
      this.isConfirmed = width === row.cells.length && (/^\W*\d/.test(cell) || (cell.trim() !== "" && isMissing(cell)));
    else if (!match || row.cells.length > width) this.match = { ...found, row };
    else if (row.cells.length === width && found.strength + Number(found.yields) > match.strength)
      this.match = { ...found, row };
  }

  get width(): number {
    return this.match?.row.cells.length ?? 0;
  }
}

/** Reads the start of a table with each separator, a line at a time, until it shows its header. */
export class HeaderSearch {
  readonly trials: readonly Trial[];
  private lines = 0;
  private characters = 0;

  constructor(
    dialects: readonly Dialect[],
    matcher: Matcher | undefined,
    private readonly decimalComma: boolean,
  ) {
    this.trials = dialects.map((dialect) => new Trial(dialect, matcher));
  }

  /** Blanks part the words of any heading, so they count only where no other separator finds the name. */
  private get contenders(): readonly Trial[] {
    const others = this.trials.filter(({ dialect, match }) => match && dialect.separator !== BLANKS);
    const blanks = this.trials.find(({ dialect }) => dialect.separator === BLANKS);
    const isStronger = others.every(
      ({ width, match }) => width === 1 && (match?.strength ?? 0) < (blanks?.match?.strength ?? 0),
    );
    return blanks?.match && (others.length === 0 || (blanks.isConfirmed && isStronger)) ? [blanks] : others;
  }

  /** Returns whether the header is certain, or the search has gone far enough. */
  push(line: string): boolean {
    this.characters += line.length;
    const fault = this.trials
      .map(({ reader }) => attempt(() => reader.push(line)))
      .find((outcome) => outcome instanceof CcalError);
    if (fault && this.contenders.length === 0) throw fault;
    const isCertain = this.contenders.some(({ isConfirmed, width }) => isConfirmed && width > 1);
    return isCertain || !!fault || ++this.lines >= MOST_LINES_SEARCHED || this.characters > MOST_CHARACTERS_SEARCHED;
  }

  /** Undefined if no row matched. */
  end(): Layout | undefined {
    const certain = this.contenders.filter(({ isConfirmed, width }) => isConfirmed && width > 1);
    if (certain.length === 0) for (const { reader } of this.trials) attempt(() => reader.end());
    // In `Length, mm;Width, mm` the commas are the headings' own.
    const { match, dialect } = certain.at(-1) ?? this.widest(this.contenders) ?? {};
    return match && dialect && { dialect, header: match.row, start: match.row.number, width: match.row.cells.length };
  }

  private widest(trials: readonly Trial[]): Trial | undefined {
    const widest = Math.max(...trials.map(({ width }) => width));
    // A lone column shows no separator: take one that its cells do not hold.
    const isWhole = ({ rows, match }: Trial) =>
      rows.every((row) => row.number < (match?.row.number ?? 0) || row.cells.length <= 1);
    const tied = trials.filter(({ width }) => width === widest);
    const lone = widest === 1 ? tied.slice(Number(this.decimalComma && tied.length > 1)).find(isWhole) : undefined;
    return lone ?? tied[0];
  }

  /** The row that looks most like a header, for an error. */
  get likelyHeadings(): string[] {
    const filled = ({ cells }: TableRow) => cells.filter((cell) => /[^\d\s.,-]/.test(cell));
    const separated = this.trials.filter(({ dialect }, _, all) => all.length === 1 || dialect.separator !== BLANKS);
    return separated
      .flatMap(({ rows }) => rows.map(filled))
      .reduce((most, cells) => (cells.length > most.length ? cells : most), []);
  }

  get isEmpty(): boolean {
    return this.trials.every(({ rows }) => rows.every(({ text }) => text.trim() === ""));
  }
}
