import { asCcalError, CcalError } from "../../support/errors";
import { counted, grouped, quote } from "../../support/wording";
import type { TableSink } from "../module";
import { causeOf, isLikelyMarker, NO_NUMBER } from "./reading/cells";

const MOST_SAID = 20;

/** A fault in one cell or row. */
export class BadCell extends CcalError {
  constructor(
    code: CcalError["code"],
    lead: string,
    /** The message without what is this cell's own. */
    readonly fault: string,
    details: { hint: string | undefined; input: string },
  ) {
    super(code, lead + fault, details);
  }
}

export function badCell(thrown: unknown, cell: string, verb: "convert" | "read"): BadCell {
  const error = asCcalError(thrown);
  const { cause, hint } = causeOf(error);
  const advice = isLikelyMarker(cell) ? `if it marks a missing value, give --missing ${cell.trim()}` : hint;
  return new BadCell(error.code, `cannot ${verb} ${quote(cell)}: `, cause, { hint: advice, input: cell });
}

/** Says the first faults, and counts the rest. */
export class Faults {
  private said = 0;
  private repeated = 0;
  private unsaid = 0;
  /** Of each column: the fault that all its cells have had so far, or false. */
  private readonly steady = new Map<unknown, string | false>();

  /** With `listsAll`, none is held back. */
  constructor(
    private readonly sink: TableSink,
    private readonly listsAll: boolean,
  ) {}

  passed(column: unknown): void {
    if (this.steady.get(column) !== false) this.steady.set(column, false);
  }

  failed(column: unknown, error: BadCell, row: number): void {
    const steady = this.steady.get(column);
    const isRepeated = steady === error.fault && steady !== NO_NUMBER && error.code !== "domain";
    this.steady.set(column, steady === undefined || isRepeated ? error.fault : false);
    if (this.listsAll || (!isRepeated && this.said++ < MOST_SAID)) this.sink.failed(error, row);
    else if (isRepeated) this.repeated++;
    else this.unsaid++;
  }

  end(): void {
    const { repeated, unsaid, sink } = this;
    if (repeated > 0) sink.tally(`the first fault is the same in the next ${counted(repeated, "row")}`);
    if (unsaid > 0)
      sink.tally(
        `${grouped(unsaid)} more of ${counted(this.said + repeated, "bad cell")} ${unsaid === 1 ? "is" : "are"} not shown; --json lists them all`,
      );
  }
}
