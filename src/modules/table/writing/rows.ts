import { checkedDate } from "../../../rules/load";
import { attempt, CcalError } from "../../../support/errors";
import { counted } from "../../../support/wording";
import type { Exchange } from "../../../units/conversion/exchange";
import { asText, type Column } from "../columns/column";
import { BadCell, badCell, Faults } from "../faults";
import type { DecimalMark } from "../reading/decimal-mark";
import { BLANKS } from "../reading/dialect";
import type { Layout } from "../reading/header-by-name";
import type { TableRow } from "../reading/records";
import type { Subheadings } from "../reading/subheadings";
import { type Edit, type EditSink, edited } from "./edits";

export interface Table {
  readonly layout: Layout;
  readonly subheadings: Subheadings;
  readonly columns: readonly Column[];
  readonly mark: DecimalMark;
  /** The column of the dates of the exchange rates. */
  readonly dates: number | undefined;
  readonly exchange: Exchange;
}

/** Whether the row holds cells of data. */
export function isData(
  { number, cells, text }: TableRow,
  { layout, subheadings }: Pick<Table, "layout" | "subheadings">,
): boolean {
  if (number <= Math.max(subheadings.last, layout.start - Number(!layout.header))) return false;
  return layout.dialect.separator === BLANKS ? !/^\s*(?:#|$)/.test(text) : cells.length !== 1 || text.trim() !== "";
}

/** Why the row's cells cannot be trusted to stand under their headings. */
export function faultOf({ cells, fault }: TableRow, { width, header, dialect }: Layout): string | undefined {
  if (fault || cells.length === width) return fault;
  const hasSlipped =
    cells.length > width ? cells.slice(width).some((cell) => cell.trim() !== "") : dialect.separator === BLANKS;
  return hasSlipped
    ? `the row has ${counted(cells.length, "cell")}, but ${header ? "the header has" : "most have"} ${width}`
    : undefined;
}

/** Sets the day of the exchange rates, if the table has a column for it. */
export function useRatesOf({ cells }: TableRow, { dates, exchange }: Table): void {
  if (dates !== undefined) exchange.on = checkedDate((cells[dates] ?? "").trim().slice(0, 10));
}

/** Writes each row with its new cells, and all else as it came. */
export class RowWriter {
  private readonly faults: Faults;
  private readonly isNamed: boolean;

  constructor(
    private readonly table: Table,
    private readonly sink: EditSink,
    private readonly isJson: boolean,
  ) {
    this.faults = new Faults(sink, isJson);
    this.isNamed = table.columns.length > 1;
  }

  write(row: TableRow): void {
    const { sink } = this;
    const edits = isData(row, this.table) ? this.dataRow(row) : this.otherRow(row);
    if (sink.edit) sink.edit(row.text + row.lineEnd, edits);
    else sink.write(edited(row.text, edits) + row.lineEnd);
  }

  end(): void {
    this.faults.end();
  }

  private otherRow(row: TableRow): Edit[] {
    const { layout, subheadings, columns } = this.table;
    if (row.number === layout.header?.number)
      return this.withCells(
        row,
        columns.map(({ heading }) => heading),
      );
    if (row.number < layout.start || row.number > subheadings.last || row.text.trim() === "") return [];
    return this.withCells(
      row,
      columns.map((column) => column.subheading(row, row === subheadings.units)),
    );
  }

  private dataRow(row: TableRow): Edit[] {
    const { layout, columns } = this.table;
    const fault = faultOf(row, layout);
    if (fault) {
      const hint = "the row is passed on as it is; check its quotes and separators";
      this.faults.failed(layout, new BadCell("input", "", fault, { hint, input: row.text }), row.number);
      return [];
    }
    this.faults.passed(layout);
    const undated = this.table.dates === undefined ? undefined : attempt(() => useRatesOf(row, this.table));
    return this.withCells(
      row,
      columns.map((column) => this.cellFor(column, row, undated)),
    );
  }

  private cellFor(column: Column, row: TableRow, undated: unknown): string | undefined {
    const { faults, sink } = this;
    try {
      if (undated instanceof CcalError && column.sourceOf(row).trim() !== "")
        throw badCell(undated, column.sourceOf(row), "convert");
      const entry = column.cellFor(row);
      if (!entry) return undefined;
      faults.passed(column);
      const named = this.isJson && this.isNamed ? { ...entry, data: { column: column.heading } } : entry;
      sink.converted(named, column.sourceOf(row), row.number);
      return entry.text;
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      error.hint = this.table.mark.adviceOn(error.input ?? "") ?? error.hint;
      faults.failed(column, error, row.number);
      return undefined;
    }
  }

  /** Without its new content, a cell that was to be replaced stays. */
  private withCells(row: TableRow, contents: readonly (string | undefined)[]): Edit[] {
    const { columns, layout } = this.table;
    const { dialect, width } = layout;
    const { text, cells } = row;
    const edits: Edit[] = [];
    let added = "";
    for (let at = 0; at < columns.length; at++) {
      const { replaces } = columns[at] as Column;
      const content = contents[at];
      const cell = dialect.written(asText(content ?? ""));
      if (replaces === undefined) added += dialect.separator + cell;
      else if (content !== undefined && replaces < cells.length && content !== cells[replaces])
        edits.push([...dialect.spanOf(row, replaces), cell]);
    }
    if (added !== "" && cells.length < width) added = dialect.separator.repeat(width - cells.length) + added;
    const end = cells.length > width && added !== "" ? dialect.spanOf(row, width - 1)[1] : text.length;
    edits.push([end, end, added]);
    return edits.length === 1 ? edits : edits.sort((a, b) => a[0] - b[0]);
  }
}
