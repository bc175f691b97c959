import { joinedRemarks } from "../answers/outcome";
import { PREVIEW_SHARE, type Reply, Session } from "../evaluate/session";
import { CcalError, type Span } from "../support/errors";
import type { Warning } from "../support/warning";
import { refuseWarnings } from "../support/warning";
import { mayBeAssigned } from "../syntax/statements";
import { goesOn } from "./going-on";
import { Block, totalIn } from "./total";

/** By pattern, as a line that failed may have no tokens. */
const BINDING = /(?:^|;)\s*([\p{L}_][\p{L}\d_]*)\s*([([{][\p{L}\d_\s,;]*[)\]}]\s*|[-+*/])?=(?!=|\s*(?:;|$))/gu;

const shifted = <T extends Span>(span: T, by: number): T => ({
  ...span,
  start: Math.max(0, span.start - by),
  end: Math.max(1, span.end - by),
});

/** At the prompt and the keypad a person sees each answer before the next line, so a failure leaves the older values. */
type Place = "file" | "prompt" | "keypad";

/** Lines in a row, as in a file, the prompt and the sheet: one may go on from the last, or total those above. */
export class Worksheet {
  private block = new Block();
  private isBlockClosed = false;
  private isAfterTotal = false;
  /** The name of the last result. */
  private last = "ans";
  private lineNumber = 0;
  /** Of a failure since the last result. */
  private failedLine: number | undefined = undefined;

  constructor(
    readonly session: Session,
    private readonly place: Place = "file",
  ) {}

  /** A copy, whose lines leave this one as it is. */
  fork(): Worksheet {
    const { scope, settings } = this.session;
    const session = new Session(scope.fork(), settings);
    return Object.assign(new Worksheet(session), this, { session, block: this.block.copy() });
  }

  preview(line: string): Reply {
    return this.fork().run(line, PREVIEW_SHARE);
  }

  /** The line with the name of the last result before it, if it goes on from that. */
  completed(line: string): string {
    const { session, last } = this;
    if (!goesOn(line, session)) return line;
    return last !== "ans" ? `(${last}) ${line}` : session.scope.get(last) ? `ans ${line}` : line;
  }

  run(line: string, budgetShare = 1): Reply {
    const totalEnd = this.place !== "keypad" && line.includes("total") ? totalIn(line, this.session) : undefined;
    const text = this.completed(line);
    this.lineNumber++;
    this.session.reached = 0;
    try {
      const reply = totalEnd ? this.withTotal(line, text, totalEnd, budgetShare) : this.goOn(line, text, budgetShare);
      if (!reply.variable) {
        this.isBlockClosed ||= line.trim() === "";
        return reply;
      }
      const stale = this.failedLine && this.staleWarning(line, text !== line);
      [this.last, this.failedLine] = [reply.name as string, undefined];
      // What goes on from a total is no item, and what goes on from an item takes its place.
      this.isAfterTotal = !!totalEnd || (this.isAfterTotal && text !== line);
      if (!this.isAfterTotal) this.openBlock().add(reply, line, text !== line);
      return stale ? this.warned(reply, [stale]) : reply;
    } catch (error) {
      if (!totalEnd) this.openBlock().fail();
      if (this.place === "file") this.failedLine = this.lineNumber;
      this.failNames(text.slice(this.session.reached).split("#")[0] as string);
      throw error;
    }
  }

  private staleWarning(line: string, isContinued: boolean): Warning | undefined {
    const message = `line ${this.failedLine} failed, so this goes on from the result before it`;
    return isContinued || /^[^#]*\bans\b/.test(line) ? { message, start: 0, end: line.length } : undefined;
  }

  private warned(reply: Reply, warnings: Warning[]): Reply {
    if (this.session.settings.strict) refuseWarnings(warnings);
    return { ...reply, remarks: joinedRemarks(reply.remarks, { notes: [], warnings }) };
  }

  /** `rest` is what was not worked out. */
  private failNames(rest: string): void {
    const [isDialogue, { lineNumber }] = [this.place !== "file", this];
    const { scope } = this.session;
    for (const [, name = "", tail = ""] of rest.matchAll(BINDING)) {
      const parameters = tail.length > 1;
      const isKept = isDialogue && (parameters ? scope.arity(name) : scope.get(name));
      if (isKept || !mayBeAssigned(name)) continue;
      scope.fail(name, parameters ? "function" : "variable", isDialogue ? undefined : lineNumber);
      if (!parameters && !isDialogue) this.last = name;
    }
  }

  private openBlock(): Block {
    if (this.isBlockClosed) [this.block, this.isBlockClosed] = [new Block(), false];
    return this.block;
  }

  private goOn(line: string, text: string, budgetShare: number): Reply {
    if (text === line) return this.session.run(line, budgetShare);
    const added = text.length - line.length;
    try {
      const reply = this.session.run(text, budgetShare);
      const warnings = reply.remarks.warnings.map((warning) => shifted(warning, added));
      return { ...reply, remarks: { ...reply.remarks, warnings } };
    } catch (error) {
      if (error instanceof CcalError) [error.span, error.input] = [error.span && shifted(error.span, added), line];
      throw error;
    }
  }

  private withTotal(line: string, text: string, end: number, budgetShare: number): Reply {
    const { scope, settings } = this.session;
    const span = { start: end - "total".length, end };
    const total = this.block.total(this.session);
    if (total instanceof CcalError) throw Object.assign(total, { span, input: line });
    const warnings = total.warnings.map((message) => ({ message, ...span }));
    if (settings.strict) refuseWarnings(warnings);
    scope.variables.set("total", total.variable);
    try {
      return this.warned(this.goOn(line, text, budgetShare), warnings);
    } finally {
      if (scope.get("total") === total.variable) scope.variables.delete("total");
    }
  }
}
