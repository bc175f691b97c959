import type { Settings } from "../answers/answer";
import { joinedRemarks, NO_REMARKS } from "../answers/outcome";
import type { Variable } from "../evaluate/scope";
import type { Reply } from "../evaluate/session";
import { named, PREVIEW_SHARE, Session } from "../evaluate/session";
import type { Span } from "../support/errors";
import { attempt, CcalError } from "../support/errors";
import type { Warning } from "../support/warning";
import { refuseWarnings } from "../support/warning";
import { blanked, keyOf, labelOf } from "../syntax/words/long-names";
import { failNames } from "./failed-names";
import { goesOn, startsWithSpacedSign } from "./going-on";
import { readProse } from "./prose/reader";
import type { Reading } from "./reading";
import { settingsIn } from "./settings-line";
import type { SumUse } from "./sums";
import { Sums, sumWordsIn } from "./sums";

/**
 * At the prompt and the keypad a person sees each answer before the next line, so a failure leaves the older values.
 * Only in a sheet may words be passed over.
 */
type Place = "file" | "sheet" | "prompt" | "keypad";

const NO_ANSWER: Reply = { answer: undefined, isAssignment: false, remarks: NO_REMARKS };

const NO_USES: readonly SumUse[] = [];
const NOT_PLAIN = /^[^\d(]|:|ans|tot|sum|average|prev/i;

const shifted = <T extends Span>(span: T, by: number): T => ({
  ...span,
  start: Math.max(0, span.start - by),
  end: Math.max(1, span.end - by),
});

/** Lines in a row, as in a file, the prompt and the sheet: one may go on from the last, or total those above. */
export class Worksheet {
  private sums = new Sums();
  private isAfterTotal = false;
  /** The name of the last result. */
  private last = "ans";
  private lineNumber = 0;
  /** What the line just above was, comments aside. */
  private above: "answer" | "assignment" | "other" = "other";
  private isInBullets = false;
  /** Of a failure since the last result. */
  private failedLine: number | undefined = undefined;

  constructor(
    public session: Session,
    private place: Place = "file",
  ) {
    if (place === "sheet") this.becomeSheet({});
  }

  private becomeSheet(own: Settings): void {
    this.session = new Session(this.session.scope, { ...this.session.settings, ...own, isSheet: true });
    this.place = "sheet";
  }

  /** A copy, whose lines leave this one as it is. */
  fork(): Worksheet {
    const { scope, settings } = this.session;
    const session = new Session(scope.fork(), settings);
    return Object.assign(new Worksheet(session), this, { session, sums: this.sums.copy() });
  }

  preview(line: string): Reply {
    return this.fork().run(line, PREVIEW_SHARE);
  }

  /** The line with the name of the last result before it, if it goes on from that. */
  completed(line: string): string {
    const { last, place } = this;
    const { scope } = this.session;
    const isUnderAnswer = place === "prompt" || (place === "sheet" && (this.above !== "other" || !!this.failedLine));
    if (!goesOn(line, scope) && !(isUnderAnswer && startsWithSpacedSign(line))) return line;
    return last !== "ans" ? `(${last}) ${line}` : scope.get(last) ? `ans ${line}` : line;
  }

  run(line: string, budgetShare = 1): Reply {
    const isDocument = this.place === "file" || this.place === "sheet";
    const own = ++this.lineNumber === 1 && isDocument ? settingsIn(line) : undefined;
    if (own) this.becomeSheet(own);
    const { session, sums } = this;
    // Most lines of a long stream start with a number, and have no label and no word for the lines above.
    const isPlain = this.place === "file" && !NOT_PLAIN.test(line);
    const labelled = isPlain ? undefined : labelOf(line);
    let reading: Reading | undefined = {
      text: labelled ? blanked(line, { start: 0, end: labelled.end }) : line,
      label: labelled?.label,
    };
    let { text } = reading;
    let uses = NO_USES;
    session.reached = 0;
    try {
      if (this.place === "sheet") reading = this.withoutProse(line, reading);
      if (!reading) return this.passOver(line, true);
      if (reading.fault) throw reading.fault;
      if (!isPlain && this.place !== "keypad") uses = sumWordsIn(reading.text, session.scope);
      if (!isPlain) text = this.completed(reading.text);
      const reply = isPlain
        ? session.run(line, budgetShare, undefined, "none")
        : this.workOut(reading, text, uses, budgetShare);
      return reply.variable
        ? this.count(reply, reading, text !== reading.text, uses)
        : { ...this.passOver(line, false), ...reply };
    } catch (error) {
      if (error instanceof CcalError) error.input = line;
      if (error instanceof CcalError && reading?.isRemarkLike && !error.hint?.startsWith("did you mean"))
        error.hint = "if this is a remark, start it with //";
      if (reading?.isRemarkLike) this.leaveOut();
      else if (Sums.isItem(uses)) sums.failure();
      if (isDocument) this.failedLine = this.lineNumber;
      this.above = "other";
      const rest = text.slice(session.reached);
      this.last = failNames(rest, reading?.label, session.scope, isDocument ? this.lineNumber : undefined) ?? this.last;
      throw error;
    }
  }

  private withoutProse(line: string, labelled: Reading): Reading | undefined {
    const reading = readProse(line, labelled, this.session, this.isInBullets || this.above === "other");
    if (reading) this.isInBullets = /^\s*[-*\u2022] /.test(line) && !/^\s*[-*]/.test(reading.text);
    return reading;
  }

  private passOver(line: string, isHeading: boolean): Reply {
    const isBlank = line.trim() === "";
    if (isBlank) this.sums.blankLine();
    else if (isHeading || (this.place === "sheet" && /^\s*#/.test(line))) this.sums.heading();
    if (isBlank || isHeading) [this.above, this.isInBullets] = ["other", false];
    return NO_ANSWER;
  }

  /** `text` is that of the reading, with anything that it goes on from before it. */
  private workOut(reading: Reading, text: string, uses: readonly SumUse[], budgetShare: number): Reply {
    const { session } = this;
    const added = text.length - reading.text.length;
    const warnings = [...(reading.warnings ?? []), ...this.warningsOn(reading.text, added > 0)];
    const names = uses.map((use) => this.setSum(use, reading.text, warnings));
    try {
      if (session.settings.strict) refuseWarnings(warnings.map((warning) => shifted(warning, -added)));
      const alone = uses[0]?.isAlone ? text.slice(0, uses[0].end).replace(/(?<=sub)-(?=total$)/i, "_") : text;
      const reply = session.run(alone, budgetShare, undefined, reading.label ? "taken off" : "none");
      if (added === 0 && warnings.length === 0) return reply;
      const own = { ...reply.remarks, warnings: reply.remarks.warnings.map((warning) => shifted(warning, added)) };
      return { ...reply, remarks: joinedRemarks(own, { notes: [], warnings }) };
    } catch (error) {
      if (error instanceof CcalError) error.span &&= added > 0 ? shifted(error.span, added) : error.span;
      throw error;
    } finally {
      for (const [name, variable] of names)
        if (session.scope.get(name) === variable) session.scope.variables.delete(name);
    }
  }

  /** Makes the word a variable for this line. */
  private setSum(use: SumUse, text: string, warnings: Warning[]): [string, Variable] {
    const { start, end } = use;
    const found = attempt(() => this.sums.valueOf(use, this.session));
    if (found instanceof CcalError) throw Object.assign(found, { span: { start, end } });
    warnings.push(...found.warnings.map((message) => ({ message, start, end })));
    const name = use.word === "grand total" ? use.word : text.slice(start, end).replace("-", "_");
    return [name, this.session.scope.setForLine(name, found.variable)];
  }

  private warningsOn(text: string, isContinued: boolean): Warning[] {
    const { place, above, failedLine } = this;
    const usesAnswer = text.includes("ans") && /^[^#]*\bans\b/.test(text);
    const message =
      failedLine && (isContinued || usesAnswer)
        ? `line ${failedLine} failed, so this goes on from the result before it`
        : usesAnswer && above === "assignment" && (place === "sheet" || place === "prompt")
          ? "ans is the last answer that was not assigned; for the line above, write prev"
          : place === "file" && above !== "other" && startsWithSpacedSign(text)
            ? "in a file this is a number of its own; to go on from the line above, start with prev"
            : undefined;
    return message ? [{ message, start: 0, end: text.length }] : [];
  }

  private leaveOut(): void {
    this.sums.doubt(`total leaves out line ${this.lineNumber}, which reads like a remark`);
  }

  private count(given: Reply, reading: Reading, isContinued: boolean, uses: readonly SumUse[]): Reply {
    const { label, ignored } = reading;
    const reply = label || ignored ? { ...given, label, ...(ignored && { ignored }) } : given;
    if (reading.isRemarkLike) {
      this.leaveOut();
      return reply;
    }
    // `Total: total` must leave the word to later totals.
    if (label && uses[0]?.word !== keyOf(label)) this.session.scope.setLabel(label, named(reply));
    this.last = reply.name as string;
    if (this.place === "sheet" && reply.isAssignment) this.session.scope.setInAnyCase(this.last);
    this.failedLine = undefined;
    this.above = reply.isAssignment ? "assignment" : "answer";
    // What goes on from a total is no item, and what goes on from an item takes its place.
    this.isAfterTotal = !Sums.isItem(uses) || (this.isAfterTotal && isContinued);
    if (this.isAfterTotal) this.sums.sum(reply, uses);
    else this.sums.item(reply, reading.text, isContinued);
    if (!this.isAfterTotal && reading.warnings?.length)
      this.sums.doubt(`total counts line ${this.lineNumber}, which has a warning`);
    return reply;
  }
}
