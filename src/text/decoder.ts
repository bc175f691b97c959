import { CcalError } from "../support/errors";
import { MAX_LINE_LENGTH } from "../support/limits";
import { type Encoding, fromWindows1252 } from "./encoding";

const [LF, CR] = [10, 13];
/** No line within the limit has more bytes than this. */
const MOST_HELD_BYTES = 4 * MAX_LINE_LENGTH;

const SIGNATURES: readonly [readonly number[], string][] = [
  [[0x50, 0x4b, 3, 4], "is a workbook (.xlsx) or a zip archive, not text: save it as CSV"],
  [[0xd0, 0xcf, 0x11, 0xe0], "is an old Excel workbook (.xls), not text: save it as CSV"],
  [[0x1f, 0x8b], "is a compressed (gzip) binary file, not text: unpack it first"],
  [[0x25, 0x50, 0x44, 0x46], "is a PDF, a binary file and not text"],
  [[0xff, 0xfe, 0, 0], "is UTF-32, which ccal does not read: save it as UTF-8"],
];

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0] as Uint8Array;
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** A stray NUL, as fixed-width exports leave, does not make a file binary; NULs in bulk or among other controls do. */
function looksBinary(text: string): boolean {
  return (
    text.includes("\0") && (text[0] === "\0" || text.includes("\0".repeat(256)) || /[^\0\t-\r -\uffff]/.test(text))
  );
}

/** Where the last line end that is surely whole stops: a final CR may be half of a CRLF. */
function afterLastLineEnd(lastLf: number, lastCrBeforeEnd: number): number {
  return Math.max(lastLf, lastCrBeforeEnd) + 1;
}

/**
 * Turns the bytes of a line file, table or rule file into text: UTF-8, UTF-16, Windows-1252 or a named encoding.
 * It hands out whole lines, so where the input was cut into chunks makes no difference.
 */
export class Decoder {
  /** The bytes of the byte-order mark. */
  markLength = 0;
  /** Of the bytes, if it is UTF-16. */
  order: Encoding["order"] = undefined;
  /** Whether no line so far was taken for Windows-1252. */
  isAllUtf8 = true;
  private readonly utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  private utf16: InstanceType<typeof TextDecoder> | undefined = undefined;
  private started = false;
  private held: Uint8Array[] = [];
  private heldLength = 0;
  private heldText = "";

  /** `name` is the input's name in messages. A byte-order mark overrules the `named` encoding. */
  constructor(
    private readonly name: string,
    public named?: Encoding | undefined,
  ) {}

  /** The lines that the chunk completes. Only a line far beyond the limit comes out in pieces. */
  push(chunk: Uint8Array): string {
    return this.decode(chunk, false);
  }

  end(): string {
    return this.decode(new Uint8Array(0), true);
  }

  private decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.started ? chunk : this.start(chunk, isLast);
    if (!bytes) return "";
    const text = this.utf16
      ? this.wideLines(this.utf16.decode(bytes, { stream: !isLast }), isLast)
      : this.lines(bytes, isLast);
    if (looksBinary(text)) throw this.notText();
    return text;
  }

  private notText(reason = "is a binary file, not text"): CcalError {
    return new CcalError("input", `${this.name} ${reason}`);
  }

  /** Settles the encoding from the first bytes. A short first line is enough, as more may be slow to come. */
  private start(chunk: Uint8Array, isLast: boolean): Uint8Array | undefined {
    const bytes = joined([...this.held.splice(0), chunk]);
    if (!isLast && bytes.length < 4 && (bytes.length < 2 || !bytes.includes(LF) || bytes.includes(0))) {
      this.held.push(new Uint8Array(bytes));
      return undefined;
    }
    this.started = true;
    const startsWith = (signature: readonly number[]) => signature.every((byte, at) => bytes[at] === byte);
    const refusal = SIGNATURES.find(([signature]) => startsWith(signature));
    if (refusal) throw this.notText(refusal[1]);
    const mark = [
      [0xef, 0xbb, 0xbf],
      [0xff, 0xfe],
      [0xfe, 0xff],
    ].find(startsWith);
    this.markLength = mark?.length ?? 0;
    if (mark) this.named = undefined;
    // Without a mark, UTF-16 shows as a zero beside each ASCII character.
    const isWide = (at: number) => bytes[at] === 0 && !!bytes[1 - at] && bytes[2 + at] === 0 && !!bytes[3 - at];
    const shown = mark?.[0] === 0xff || isWide(1) ? "le" : mark?.[0] === 0xfe || isWide(0) ? "be" : undefined;
    this.order = shown ?? this.named?.order;
    if (this.order) this.utf16 = new TextDecoder(`utf-16${this.order}`, { ignoreBOM: true });
    return bytes.subarray(this.markLength);
  }

  private wideLines(more: string, isLast: boolean): string {
    const text = this.heldText + more;
    const whole = afterLastLineEnd(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r"));
    const cut = isLast || text.length - whole > MAX_LINE_LENGTH + 1 ? text.length : whole;
    this.heldText = text.slice(cut);
    return text.slice(0, cut);
  }

  private lines(bytes: Uint8Array, isLast: boolean): string {
    const lastLf = bytes.lastIndexOf(LF);
    const whole = afterLastLineEnd(lastLf, lastLf + 1 + bytes.subarray(lastLf + 1, -1).lastIndexOf(CR));
    const cut = isLast || this.heldLength > MOST_HELD_BYTES ? bytes.length : whole;
    const ready = cut > 0 || isLast ? [...this.held.splice(0), bytes.subarray(0, cut)] : undefined;
    this.heldLength = (ready ? 0 : this.heldLength) + bytes.length - cut;
    // A copy, as the caller may fill its buffer again.
    if (cut < bytes.length) this.held.push(new Uint8Array(bytes.subarray(cut)));
    if (!ready) return "";
    const text = joined(ready);
    return this.named ? this.asNamed(text, this.named) : (this.asUtf8(text) ?? this.lineByLine(text));
  }

  private asNamed(bytes: Uint8Array, { name, encode, decode }: Encoding): string {
    const text = decode(bytes);
    // The replacement character stands for bytes that mean nothing, unless it was written as such.
    const isWritten = () => encode("\ufffd").length > 1 && encode(text).every((byte, at) => byte === bytes[at]);
    if (text.includes("\ufffd") && !isWritten()) throw this.notText(`has bytes that are no text in ${name}`);
    return text;
  }

  private asUtf8(bytes: Uint8Array): string | undefined {
    try {
      return this.utf8.decode(bytes);
    } catch {
      return undefined;
    }
  }

  /** A line that is not UTF-8 is Windows-1252, in which hardly any real text happens to be valid UTF-8. */
  private lineByLine(bytes: Uint8Array): string {
    this.isAllUtf8 = false;
    const latin = new TextDecoder("utf-16le", { ignoreBOM: true }).decode(Uint16Array.from(bytes));
    return latin.replace(/[^\r\n]+/g, (line, at: number) => {
      if (!/[\u0080-\u00ff]/.test(line)) return line;
      const utf8 = /[\u00c2-\u00f4][\u0080-\u00bf]/.test(line)
        ? this.asUtf8(bytes.subarray(at, at + line.length))
        : undefined;
      return utf8 ?? fromWindows1252(line);
    });
  }
}
