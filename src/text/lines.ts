import { MAX_LINE_LENGTH } from "../support/limits";
import { tooLong } from "../syntax/tokens/tokenizer";

/** The rest of an overlong line is skipped, but one that runs on this far is taken to be endless. */
const MOST_SKIPPED = 50 * MAX_LINE_LENGTH;

/** Cuts decoded text into numbered lines. One beyond the limit is passed on once, cut short, and so is refused. */
export class LineSplitter {
  private number = 0;
  private partial = "";
  private skipped = 0;

  constructor(private readonly onLine: (line: string, number: number) => void) {}

  push(piece: string): void {
    const text = piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      if (this.skipped === 0) this.onLine(this.partial + text.slice(start, end), ++this.number);
      this.partial = "";
      this.skipped = 0;
      start = end + 1;
    }
    if (this.skipped > 0) this.skipped += text.length;
    else this.partial += text.slice(start);
    if (this.skipped > MOST_SKIPPED)
      throw Object.assign(tooLong(), { hint: `line ${this.number} seems endless, so reading stops` });
    if (this.partial.length > MAX_LINE_LENGTH) {
      this.skipped = this.partial.length;
      this.end();
    }
  }

  end(): void {
    if (this.partial !== "") this.onLine(this.partial, ++this.number);
    this.partial = "";
  }
}
