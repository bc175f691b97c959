import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { CcalError } from "../../support/errors";
import { Decoder } from "../../text/decoder";
import type { Encoding } from "../../text/encoding";
import { errorCodeOf, STDIN, STDOUT, whenReady } from "../output/terminal";

export const CHUNK_BYTES = 1 << 16;

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it locked",
};

export function unreadable(name: string, error: unknown): CcalError {
  const code = errorCodeOf(error) ?? "";
  return new CcalError("input", `cannot read ${name}: ${REASONS[code] ?? code}`);
}

/** Undefined for a pipe or a console. Of a Windows console, early Node.js 20 throws. */
function fileAt(descriptor: number): BigIntStats | undefined {
  try {
    const stats = fstatSync(descriptor, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

const isSame = (a?: BigIntStats, b?: BigIntStats) => !!a && a.ino === b?.ino && a.dev === b.dev;

/** A file, or stdin for `-`, read as text a chunk at a time. It is only ever opened for reading. */
export class TextSource {
  readonly decoder: Decoder;
  /** 0 where it is not known, as for a pipe. */
  readonly size: number;
  bytesRead = 0;
  /** Sees each chunk before it is decoded. */
  onBytes: ((bytes: Uint8Array) => void) | undefined = undefined;
  private readonly name: string;
  private readonly descriptor: number;

  constructor(path: string, encoding?: Encoding) {
    this.name = path === "-" ? "the input" : `'${path}'`;
    this.decoder = new Decoder(this.name, encoding);
    try {
      this.descriptor = path === "-" ? STDIN : openSync(path, "r");
    } catch (error) {
      throw unreadable(this.name, error);
    }
    const input = fileAt(this.descriptor);
    this.size = Number(input?.size ?? 0);
    if (isSame(input, fileAt(STDOUT))) throw this.alsoOutput();
  }

  /** Whether the path leads to this very file. */
  isAt(path: string): boolean {
    return isSame(fileAt(this.descriptor), statSync(path, { bigint: true, throwIfNoEntry: false }));
  }

  alsoOutput(): CcalError {
    return new CcalError("input", `${this.name} is also the output`, { hint: "send the output to another file" });
  }

  /** Calls `onText` after each read, so that slow input is answered as it comes. */
  read(onText: (text: string) => void, hasEnough?: () => boolean): void {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    try {
      for (let count = this.fill(buffer); count > 0; count = this.fill(buffer)) {
        this.bytesRead += count;
        this.onBytes?.(buffer.subarray(0, count));
        onText(this.decoder.push(buffer.subarray(0, count)));
        if (hasEnough?.()) return;
      }
      onText(this.decoder.end());
    } finally {
      if (this.descriptor !== STDIN) closeSync(this.descriptor);
    }
  }

  private fill(buffer: Buffer): number {
    try {
      return whenReady(() => readSync(this.descriptor, buffer));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCodeOf(error) === "EOF") return 0;
      throw unreadable(this.name, error);
    }
  }
}
