import type { Edit } from "../../modules/table/writing/edits";
import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { Decoder } from "../../text/decoder";
import type { Encoding } from "../../text/encoding";
import { UTF_8, utf16, WINDOWS_1252 } from "./encodings";

const isAscii = (text: string) => !/[\u0080-\uffff]/.test(text);

/** Makes a table's edits in the bytes that it was read from, so all else stays, even if its encoding was misjudged. */
export class Rewriter {
  private bytes = Buffer.alloc(0);
  private at = 0;
  private copied = 0;
  private pieces: Uint8Array[] = [];
  private encodings: readonly [Encoding, ...Encoding[]] | undefined;
  /** That of the latest text beyond ASCII. */
  private latest: Encoding | undefined;

  /** `isAllUtf8` looks through the whole file. */
  constructor(
    private readonly decoder: Decoder,
    private readonly isAllUtf8: () => boolean,
  ) {}

  /** The next bytes of the input. */
  push(chunk: Uint8Array): void {
    this.copy();
    this.bytes = Buffer.concat([this.bytes.subarray(this.at), chunk]);
    this.at = this.copied = 0;
  }

  /** The next text of the input, and its edits from left to right. */
  rewrite(text: string, edits: readonly Edit[]): void {
    let from = 0;
    for (const [start, end, cell] of edits) {
      this.pass(text.slice(from, start));
      this.copy();
      this.pass(text.slice(start, end));
      this.copied = this.at;
      this.pieces.push(this.encoded(cell));
      from = end;
    }
    this.pass(text.slice(from));
  }

  /** The output so far. */
  take(): Buffer {
    this.copy();
    return Buffer.concat(this.pieces.splice(0));
  }

  private copy(): void {
    if (this.at > this.copied) this.pieces.push(this.bytes.subarray(this.copied, this.at));
    this.copied = this.at;
  }

  private start(): readonly [Encoding, ...Encoding[]] {
    const { markLength, order, named } = this.decoder;
    this.at += markLength;
    const sole = order ? utf16(order) : named;
    this.latest = sole ?? (markLength > 0 ? UTF_8 : undefined);
    return sole ? [sole] : [UTF_8, WINDOWS_1252];
  }

  /** Steps over the bytes that the text was read from. */
  private pass(text: string): void {
    this.encodings ??= this.start();
    const { encodings } = this;
    if (!encodings[0].order && isAscii(text)) this.at += text.length;
    // Each line may have an encoding of its own.
    else for (const line of text.split(/(?<=[\r\n])/)) this.passLine(line, encodings);
  }

  private passLine(line: string, encodings: readonly Encoding[]): void {
    for (const encoding of encodings) {
      const end = this.at + encoding.encode(line).length;
      if (encoding.decode(this.bytes.subarray(this.at, end)) !== line) continue;
      this.at = end;
      if (!isAscii(line)) this.latest = encoding;
      return;
    }
    throw new CcalError("input", `the bytes of ${quote(line)} cannot be kept as they are`, {
      hint: "the file is as it was; send the output to another file",
    });
  }

  private encoded(cell: string): Uint8Array {
    if (!this.latest && isAscii(cell)) return Buffer.from(cell);
    this.latest ??= this.isAllUtf8() ? UTF_8 : WINDOWS_1252;
    const { name, encode, decode } = this.latest;
    const bytes = encode(cell);
    if (decode(bytes) === cell) return bytes;
    const lacking = [...cell].find((character) => decode(encode(character)) !== character) ?? cell;
    throw new CcalError("input", `${quote(lacking)} cannot be written in ${name}, in which the table was read`, {
      hint: "the file is as it was; if it has another encoding, name it with --encoding, or else send the output to another file",
    });
  }
}
