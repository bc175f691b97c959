import { CcalError } from "../../support/errors";
import type { Context, TableReader, TableSink } from "../module";
import { matcherOf, noSuchColumn } from "./columns/by-name";
import { isNumber, Plan } from "./columns/plan";
import type { TableOptions } from "./options";
import { TableBody } from "./reading/body";
import { type Dialect, dialectsFor } from "./reading/dialect";
import { HeaderSearch, type Layout } from "./reading/header-by-name";
import { layoutByShape } from "./reading/header-by-shape";

const linesOf = (text: string) => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

/** Converts and adds columns of a table that arrives in whole lines, and passes everything else on untouched. */
export class TableConverter implements TableReader {
  private readonly plan: Plan;
  private readonly options: TableOptions;
  private readonly dialects: readonly Dialect[];
  private readonly search: HeaderSearch;
  private searched = "";
  private body: TableBody | undefined = undefined;

  /** `words` are `[rule] [FROM] TO`. */
  constructor(
    words: readonly string[],
    context: Context<TableOptions>,
    private readonly sink: TableSink,
  ) {
    const { options } = context;
    this.options = options;
    this.plan = new Plan(words, context);
    this.dialects = dialectsFor(options.separator);
    this.search = new HeaderSearch(
      this.dialects,
      options.header === false ? undefined : this.plan.matcher,
      !!options.decimalComma,
    );
  }

  push(text: string): void {
    if (this.body) {
      this.body.reader.push(text);
      return;
    }
    this.searched += text;
    if (linesOf(text).some((line) => this.search.push(line))) this.start();
  }

  end(): void {
    (this.body ?? this.start()).end();
  }

  private start(): TableBody {
    const layout = this.search.end() ?? this.unnamedLayout();
    const body = new TableBody(layout, this.plan, this.options, this.sink);
    if (!layout.header && this.options.header !== false)
      body.warn("the first row looks like data, so it is not taken as a header; --no-header says so");
    this.body = body;
    body.reader.push(this.searched);
    this.searched = "";
    return body;
  }

  private unnamedLayout(): Layout {
    const { search, plan, options } = this;
    if (search.isEmpty) throw new CcalError("input", "the table is empty");
    if (plan.firstName !== undefined) throw noSuchColumn(plan.firstName, search.likelyHeadings);
    const hasHeader = options.header !== false;
    const layout = layoutByShape(search.trials, plan.leastWidth, hasHeader, !!options.decimalComma);
    // A header may have numbers in it, such as years.
    const number = plan.selectors.find(isNumber)?.trim();
    const first = search.trials.find(({ dialect }) => dialect === layout.dialect)?.rows[layout.start - 1];
    const mayBeHeading = Number(number) > layout.width || first?.cells.some((cell) => cell.trim() === number);
    if (!hasHeader || number === undefined || !mayBeHeading) return layout;
    if (Number(number) <= layout.width) return { ...layout, header: first };
    const again = new HeaderSearch(this.dialects, matcherOf(number, plan.converter), !!options.decimalComma);
    linesOf(this.searched).some((line) => again.push(line));
    return again.end() ?? layout;
  }
}
