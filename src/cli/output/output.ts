import { dataOf, numberAlone } from "../../answers/answer";
import { NO_REMARKS, type Remarks, ratesField, ratesText } from "../../answers/outcome";
import type { Reply } from "../../evaluate/session";
import type { Entry } from "../../modules/module";
import { asCcalError, CcalError } from "../../support/errors";
import { MAX_LINE_LENGTH } from "../../support/limits";
import { detached, printable } from "../../support/wording";
import type { Options } from "../options";
import { errorText } from "./error-text";
import { withoutPassword } from "./passwords";
import { errorCodeOf, isTerminal, OutputClosed, paint, STDERR, STDOUT, write } from "./terminal";

const BUFFER_BYTES = 1 << 16;
/** Of an input refused for its length, JSON repeats only the start. */
const ECHOED_OF_OVERLONG = 100;

/** Past this many distinct warnings, a stream would bury its output and fill memory. */
const MOST_WARNINGS_SAID = 1000;

const MOST_NOTES = 20;

/** Where in a stream something happened. */
interface Place {
  readonly noun: "line" | "row";
  readonly number: number;
}

const lineAt = (number: number | undefined): Place | undefined => (number ? { noun: "line", number } : undefined);

/** JSON in ASCII, which survives any console's code page. */
function jsonLine(object: object): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(object).replace(/[\u007f-\uffff]/g, escaped)}\n`;
}

/** Results to stdout and errors to stderr, as text or JSON, and the exit status that follows from them. */
export class Output {
  hasFailed = false;
  /** Run before anything goes to stderr, to clear a progress line. */
  beforeMessage: (() => void) | undefined = undefined;
  /** Whether the work goes on once stdout has closed, as its result goes elsewhere. */
  outlivesReader = false;
  /** Bytes, not a growing string, whose every piece each garbage collection would have to copy. */
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  private filled = 0;
  private readonly noted = new Set<string>();
  private readonly ratesSaid = new Set<string>();
  private readonly warned = new Set<string>();

  constructor(private readonly options: Options) {}

  write(text: string): void {
    const { buffer } = this;
    const mostBytes = 3 * text.length;
    if (this.filled + mostBytes > BUFFER_BYTES) this.flush();
    if (mostBytes > BUFFER_BYTES) {
      this.send(text);
      return;
    }
    const { filled } = this;
    let at = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) break;
      buffer[filled + at] = code;
    }
    this.filled += at < text.length ? buffer.write(text, filled) : at;
  }

  flush(): void {
    const { filled } = this;
    this.filled = 0;
    if (filled > 0) this.send(this.buffer.subarray(0, filled));
  }

  private send(data: string | Uint8Array): void {
    try {
      write(STDOUT, data);
    } catch (error) {
      if (!(error instanceof OutputClosed && this.outlivesReader)) throw error;
    }
  }

  private writeLine(text: string): void {
    this.write(text);
    this.write("\n");
  }

  reply({ answer, remarks }: Reply, input: string, line?: number): void {
    const { options } = this;
    const text = answer && (options.value ? numberAlone(answer, options) : answer.text);
    if (answer && text && (options.json || options.explain)) {
      this.entry({ text, answer: () => answer, remarks }, input, line);
      return;
    }
    if (remarks !== NO_REMARKS) this.remark(remarks, lineAt(line));
    if (text) this.writeLine(text);
  }

  entry(entry: Entry, input: string, line?: number): void {
    const { json, explain } = this.options;
    const answer = json || explain ? entry.answer?.() : undefined;
    const { remarks = NO_REMARKS } = entry;
    const { notes, warnings } = remarks;
    if (entry.remarks) this.remark(json ? { notes, warnings: [] } : entry.remarks, lineAt(line));
    if (!json) {
      this.writeLine(entry.text);
      for (const step of answer?.explanation ?? []) this.write(`  ${step}\n`);
    } else if (answer) {
      const { explanation } = answer;
      this.write(
        jsonLine({
          input,
          ...dataOf(answer),
          text: entry.text.trim(),
          ...entry.data,
          ...ratesField(remarks),
          explanation,
          warnings: warnings.length > 0 ? warnings : undefined,
          line,
        }),
      );
    } else if (entry.data) this.write(jsonLine(entry.data));
  }

  error(error: CcalError, place?: Place): void {
    this.hasFailed = true;
    error.message = withoutPassword(error.message);
    error.input &&= withoutPassword(error.input);
    if (!this.options.json) {
      this.message(errorText(error, STDERR, place && `${place.noun} ${place.number}`));
      return;
    }
    const { code, message, span, hint, input: whole = "" } = error;
    const input = whole.length > MAX_LINE_LENGTH ? whole.slice(0, ECHOED_OF_OVERLONG) : whole;
    const [start, end] = span ? [span.start, span.end] : [0, input.length];
    this.write(jsonLine({ input, error: { code, message, start, end, hint }, line: place?.number }));
  }

  warn(message: string, hint?: string): void {
    this.message(
      `${paint(STDERR, "yellow", "Warning:")} ${printable(message)}\n${hint ? `  hint: ${printable(hint)}\n` : ""}`,
    );
  }

  /** Of faults that were left unsaid. */
  tally(text: string): void {
    this.message(`${paint(STDERR, "red", "Note:")} ${text}\n`);
  }

  /** Each is said once, and a note only to a person. */
  remark({ notes, warnings, rates }: Remarks, place?: Place): void {
    for (const { message } of warnings) {
      const { warned } = this;
      if (warned.has(message) || warned.size > MOST_WARNINGS_SAID) continue;
      warned.add(detached(message));
      const text = warned.size > MOST_WARNINGS_SAID ? "there are more warnings, which only --json lists" : message;
      this.warn(place ? `${text} (${place.noun} ${place.number})` : text);
    }
    for (const note of notes) this.note(note, this.noted);
    // A table may have other rates in every row.
    if (rates && this.ratesSaid.size < MOST_NOTES) this.note(ratesText(rates), this.ratesSaid);
  }

  private note(text: string, said: Set<string>): void {
    if (!said.has(text) && isTerminal(STDERR)) this.message(`${paint(STDERR, "dim", `note: ${printable(text)}`)}\n`);
    said.add(text);
  }

  /** Only for a person, and never on stdout. */
  secondForm(find: (isWanted: () => boolean) => string | undefined): void {
    const { json, value } = this.options;
    const text = find(() => !json && !value && isTerminal(STDOUT) && isTerminal(STDERR));
    if (text) this.message(`${paint(STDERR, "dim", `= ${printable(text)}`)}\n`);
  }

  /** For a person at the prompt, who is to be warned each time. */
  forgetWarnings(): void {
    this.warned.clear();
    this.ratesSaid.clear();
  }

  private message(text: string): void {
    this.flush();
    this.beforeMessage?.();
    write(STDERR, text);
  }

  /** Runs a command so that whatever happens ends in a result or a worded error. Returns the exit status. */
  guard(command: () => void, input?: string): number {
    try {
      try {
        command();
        this.flush();
      } catch (error) {
        if (error instanceof OutputClosed) throw error;
        const isWriting = !(error instanceof CcalError) && (error as NodeJS.ErrnoException).syscall === "write";
        if (isWriting) throw error;
        this.error(asCcalError(error, input));
        this.flush();
      }
    } catch (error) {
      if (error instanceof OutputClosed) return Number(this.hasFailed);
      const reason = errorCodeOf(error) === "ENOSPC" ? "the disk is full" : errorCodeOf(error);
      write(STDERR, errorText(new CcalError("input", `cannot write the output: ${reason}`), STDERR));
      return 1;
    }
    return Number(this.hasFailed);
  }
}
