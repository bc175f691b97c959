import type { Interface } from "node:readline";
import type { Worksheet } from "../../sheets/worksheet";
import { attempt, CcalError } from "../../support/errors";
import { printable } from "../../support/wording";
import { paint, STDOUT } from "../output/terminal";

/** Long enough to pass over a paste, short enough to seem at once. */
const PAUSE_MILLISECONDS = 30;
const ERASE_TO_END = "\x1b[K";

/** Shows the result, dimmed, after the line that is being typed. */
export class Preview {
  private isShown = false;
  private isStopped = false;
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor(
    private readonly prompt: Interface,
    private readonly sheet: () => Worksheet,
  ) {}

  /** Before each key, while the cursor still stands before the preview. */
  hide(): void {
    if (this.isShown) process.stdout.write(ERASE_TO_END);
    this.isShown = false;
    clearTimeout(this.timer);
  }

  showSoon(): void {
    if (!this.isStopped) this.timer = setTimeout(() => this.show(), PAUSE_MILLISECONDS);
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private show(): void {
    const { stdout } = process;
    const { line, cursor } = this.prompt;
    const reply = cursor === line.length ? attempt(() => this.sheet().preview(line)) : undefined;
    if (reply instanceof CcalError || !reply?.answer || reply.answer.text === line.trim()) return;
    const text = `  = ${printable(reply.answer.text)}${reply.remarks.warnings.length > 0 ? " (with a warning)" : ""}`;
    if (this.prompt.getCursorPos().cols + text.length >= (stdout.columns || 80)) return;
    stdout.write(`${paint(STDOUT, "dim", text)}\x1b[${text.length}D`);
    this.isShown = true;
  }
}
