import { isTerminal, STDERR, STDOUT, write } from "./terminal";

const MEGABYTE = 1_000_000;
const LEAST_BYTES = 2 * MEGABYTE;

/** One line on stderr that says how far a large input has been read. */
export class Progress {
  private shown = "";
  private readonly isWanted: boolean;

  /** `size` is 0 where it is not known. */
  constructor(
    private readonly size: number,
    goesToFile: boolean,
  ) {
    // Where the table itself scrolls by, that is progress enough.
    this.isWanted = isTerminal(STDERR) && (goesToFile || !isTerminal(STDOUT));
  }

  show(bytesRead: number): void {
    if (!this.isWanted || Math.max(this.size, bytesRead) < LEAST_BYTES) return;
    const amount =
      this.size > 0
        ? `${Math.min(100, Math.floor((100 * bytesRead) / this.size))}%`
        : `${Math.floor(bytesRead / MEGABYTE)} MB`;
    const text = `converting: ${amount}`;
    if (text !== this.shown) write(STDERR, `\r${text}`);
    this.shown = text;
  }

  clear(): void {
    if (this.shown !== "") write(STDERR, `\r${" ".repeat(this.shown.length)}\r`);
    this.shown = "";
  }
}
