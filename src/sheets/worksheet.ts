import { joinedRemarks } from "../answers/outcome";
import { PREVIEW_SHARE, type Reply, Session } from "../evaluate/session";
import { CcalError, type Span } from "../support/errors";
import { refuseWarnings } from "../support/warning";
import { mayBeAssigned } from "../syntax/statements";
import { Block } from "./total";

const GOES_ON = /^\s*(?:[*/^\u00d7\u00f7]|to\s+[^\s=])/;
const TIMES = /^\s*x\s*[\d.([{$\u20ac\u00a3\u00a5][^=]*$|^\s*x\s+\p{L}[^=]*$/u;
/** As an operand: in `5 total` it is more likely a remark. */
const TOTAL = /^[^#]*?(?:^|[-+*/^([{=,;<>\u00d7\u00f7]|\b(?:of|off|x)\s)\s*total(?![\p{L}\d_]|\s*=[^=])/u;

/** A function reads its names when it is called, and a statement may use what the one before it has set. */
const BINDS_LATER = /^[^#]*?(?:[)\]}]\s*=\s*[^=\s#]|\btotal\s*=[^=#;]{1,1000};)/;

/** By pattern, as a line that failed may have no tokens. */
const BINDING = /(?:^|;)\s*([\p{L}_][\p{L}\d_]*)\s*([([{][\p{L}\d_\s,;]*[)\]}]\s*)?=(?!=|\s*(?:;|$))/gu;

/** Whether a line that starts so goes on from the last result. */
function goesOn(line: string, { scope }: Session): boolean {
  const first = line.charCodeAt(0);
  if (first === 40 || (first >= 48 && first <= 57)) return false;
  if (GOES_ON.test(line)) return true;
  const word = TIMES.test(line) ? /x\w*/.exec(line)?.[0] : undefined;
  return !!word && !scope.isVariable("x") && !scope.isVariable(word) && !scope.arity(word);
}

/** Where the `total` of the lines above ends, if the line has it. Whatever a user calls so comes first. */
function totalIn(line: string, { scope }: Session): number | undefined {
  const isUsers = scope.isVariable("total") || scope.functions.has("total") || scope.isUnit("total");
  return isUsers || BINDS_LATER.test(line) ? undefined : TOTAL.exec(line)?.[0].length;
}

const shifted = <T extends Span>(span: T, by: number): T => ({
  ...span,
  start: Math.max(0, span.start - by),
  end: Math.max(1, span.end - by),
});

/** Lines in a row, as in a file, the prompt and the sheet: one may go on from the last, or total those above. */
export class Worksheet {
  private block = new Block();
  private isBlockClosed = false;
  private isAfterTotal = false;
  /** The name of the last result. */
  private last = "ans";
  private lineNumber = 0;

  constructor(
    readonly session: Session,
    private readonly hasTotal = true,
    /** Whether a person sees each answer before the next line, so that a failed assignment leaves the older value. */
    private readonly isDialogue = !hasTotal,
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
    const place = this.hasTotal && line.includes("total") ? totalIn(line, this.session) : undefined;
    const text = this.completed(line);
    this.lineNumber++;
    this.session.reached = 0;
    try {
      const reply = place ? this.withTotal(line, text, place, budgetShare) : this.goOn(line, text, budgetShare);
      if (!reply.variable) {
        this.isBlockClosed ||= line.trim() === "";
        return reply;
      }
      this.last = reply.name as string;
      // What goes on from a total is no item, and what goes on from an item takes its place.
      this.isAfterTotal = !!place || (this.isAfterTotal && text !== line);
      if (!this.isAfterTotal) this.openBlock().add(reply, line, text !== line);
      return reply;
    } catch (error) {
      if (!place) this.openBlock().fail();
      this.failNames(text.slice(this.session.reached).split("#")[0] as string);
      throw error;
    }
  }

  /** `rest` is what was not worked out. */
  private failNames(rest: string): void {
    const { isDialogue, lineNumber } = this;
    const { scope } = this.session;
    for (const [, name = "", parameters] of rest.matchAll(BINDING)) {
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
      const reply = this.goOn(line, text, budgetShare);
      return { ...reply, remarks: joinedRemarks(reply.remarks, { notes: [], warnings }) };
    } finally {
      if (scope.get("total") === total.variable) scope.variables.delete("total");
    }
  }
}
