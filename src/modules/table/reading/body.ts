import { attempt, CcalError } from "../../../support/errors";
import { MAX_LINE_LENGTH } from "../../../support/limits";
import { refuseWarnings } from "../../../support/warning";
import { quote } from "../../../support/wording";
import type { TableSink } from "../../module";
import type { Surroundings } from "../columns/column";
import type { Plan } from "../columns/plan";
import type { TableOptions } from "../options";
import { faultOf, isData, RowWriter, type Table, useRatesOf } from "../writing/rows";
import { missingTest } from "./cells";
import { DecimalMark } from "./decimal-mark";
import type { Layout } from "./header-by-name";
import type { RowReader, TableRow } from "./records";
import { MOST_SUBHEADINGS, mayBeSubheading, subheadingsIn } from "./subheadings";

/** How far to read ahead for the decimal mark, and for a row that shows what a column is. */
const MOST_HELD_ROWS = 10_000;
const MOST_HELD_CHARACTERS = 4 * MAX_LINE_LENGTH;

/** The table once its header is known. Its first rows wait until all is known that the output depends on. */
export class TableBody {
  readonly reader: RowReader;
  private readonly headings: readonly string[];
  private readonly selected: readonly number[];
  private readonly inputs: readonly number[];
  private readonly mark: DecimalMark;
  private readonly held: TableRow[] = [];
  private heldCharacters = 0;
  private examined = 0;
  private table: Table | undefined = undefined;
  private writer: RowWriter | undefined = undefined;

  constructor(
    private readonly layout: Layout,
    private readonly plan: Plan,
    private readonly options: TableOptions,
    private readonly sink: TableSink,
  ) {
    const { dialect, header, width, start } = layout;
    this.headings = header?.cells ?? Array.from({ length: width }, () => "");
    this.selected = [
      ...new Set(
        plan.selectors.map((selector) => plan.indexOf(selector, this.headings, (message) => this.warn(message))),
      ),
    ];
    this.inputs = [...this.selected, ...plan.readByFormulas(this.headings)];
    this.mark = new DecimalMark(dialect.separator, options.decimalComma ? "," : options.decimalPoint ? "." : undefined);
    this.reader = dialect.reader(
      (row) => (this.writer ? this.writer.write(row) : this.hold(row)),
      (number) => (number > start ? width : undefined),
    );
  }

  warn(message: string): void {
    const warnings = [{ message, start: 0, end: 0 }];
    if (this.options.strict) refuseWarnings(warnings);
    this.sink.remark({ notes: [], warnings });
  }

  end(): void {
    this.reader.end();
    (this.writer ?? this.release()).end();
  }

  private datesColumn(): number | undefined {
    const { dates } = this.plan;
    const index =
      dates === undefined
        ? undefined
        : attempt(() => this.plan.indexOf(dates, this.headings, (message) => this.warn(message)));
    if (!(index instanceof CcalError)) return index;
    throw index.code === "input"
      ? new CcalError("input", `--on needs a date or a column, and the table has no column ${quote(dates ?? "")}`)
      : index;
  }

  private build(): Table {
    const { layout, plan, mark, headings, inputs } = this;
    const below = layout.header ? this.held.filter(({ number }) => number > layout.start) : [];
    const firstData = below.findIndex((row) => !mayBeSubheading(row));
    const subheadings = subheadingsIn(firstData < 0 ? below : below.slice(0, firstData), inputs, plan.converter);
    const isEmpty = missingTest(this.options.missing ?? []);
    const surroundings: Surroundings = {
      headings,
      units: subheadings.units?.cells,
      cellOf: ({ cells }, index) => (isEmpty(cells[index] ?? "") ? undefined : cells[index]),
      hasDecimalComma: (cell) => mark.isComma(cell),
      warn: (message) => this.warn(message),
    };
    const columns = plan.columnsFor(this.selected, surroundings);
    this.table = {
      layout,
      subheadings,
      columns,
      mark,
      dates: this.datesColumn(),
      exchange: plan.converter.units.exchange,
    };
    for (const row of this.held) this.learnMark(row, this.table);
    return this.table;
  }

  private learnMark(row: TableRow, table: Table): void {
    if (isData(row, table)) for (const at of this.inputs) this.mark.learn(row.cells[at] ?? "");
  }

  private hold(row: TableRow): void {
    const { held, layout } = this;
    held.push(row);
    this.heldCharacters += row.text.length;
    const depth = row.number - layout.start;
    if (this.table) this.learnMark(row, this.table);
    else if (depth > 0 && (depth > MOST_SUBHEADINGS || !mayBeSubheading(row))) this.build();
    const isFull = depth >= MOST_HELD_ROWS || this.heldCharacters > MOST_HELD_CHARACTERS;
    // Even `2` needs the mark to become `5,08`.
    if (isFull || (this.table && this.mark.mark && this.examine(this.table))) this.release();
  }

  /** Shows the columns the rows that they have not seen, and returns whether all have seen enough. */
  private examine(table: Table): boolean {
    for (; this.examined < this.held.length; this.examined++) {
      const row = this.held[this.examined] as TableRow;
      if (
        !isData(row, table) ||
        faultOf(row, this.layout) ||
        attempt(() => useRatesOf(row, table)) instanceof CcalError
      )
        continue;
      if (table.columns.map((column) => column.examine(row)).every(Boolean)) return true;
    }
    return false;
  }

  private release(): RowWriter {
    const { held, sink } = this;
    const table = this.table ?? this.build();
    this.mark.settle(
      held.filter((row) => isData(row, table)),
      this.inputs,
    );
    this.examine(table);
    for (const column of table.columns) column.settle();
    for (const { remarks } of table.columns) if (remarks && !remarks.rates) sink.remark(remarks);
    const writer = new RowWriter(table, sink, !!this.options.json);
    this.writer = writer;
    for (const row of held.splice(0)) writer.write(row);
    return writer;
  }
}
