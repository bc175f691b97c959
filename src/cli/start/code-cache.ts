// V8 checks saved code only against its own version, its flags and the source's length. Code from another
// Node.js, for an edited source or with a damaged byte passes that, and then crashes or runs the wrong program.
// So the file holds all that the code depends on, and the code twice: code, Node.js, source, code. Comparing
// copies is exact, and takes a fraction of the time that loading node:crypto or node:zlib for a checksum would.
import { statSync } from "node:fs";

/** The parts of the command whose compiled code is saved, each beside its source. */
export const SAVED_PARTS = ["main", "lazy/dates", "lazy/temporal-polyfill"];

/** Tells this Node.js, as it was started, from any other. Two builds of one version differ in their binary. */
export function nodeIdentity(): string {
  const { version, versions, arch, platform, execArgv, execPath, env } = process;
  const { size, mtimeMs } = statSync(execPath);
  return JSON.stringify([version, versions.v8, arch, platform, size, mtimeMs, execArgv, env.NODE_OPTIONS ?? ""]);
}

/** The code comes first, as V8 would copy code that is not aligned. */
export function packCode(code: Buffer, source: Buffer, identity: string): Buffer {
  return Buffer.concat([code, Buffer.from(identity), source, code]);
}

interface CacheFile {
  readonly size: number;
  /** Fills the buffer from a place in the file, and returns how many bytes it got. */
  read(into: Buffer, from: number): number;
}

/** Fresh memory costs more than the reading does, so the copies all pass through one small buffer. */
const PIECE_BYTES = 1 << 16;

/** The code in `file`, if it is whole and was compiled from this source by this Node.js. */
export function unpackCode({ size, read }: CacheFile, source: Buffer, identity: string): Buffer | undefined {
  const maker = Buffer.from(identity);
  const length = (size - maker.length - source.length) / 2;
  if (length <= 0 || !Number.isInteger(length)) return undefined;
  const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
  const holds = (part: Buffer, from: number) => {
    for (let at = 0; at < part.length; at += PIECE_BYTES) {
      const count = Math.min(PIECE_BYTES, part.length - at);
      if (read(piece, from + at) < count || piece.compare(part, at, at + count, 0, count) !== 0) return false;
    }
    return true;
  };
  if (!holds(maker, length) || !holds(source, length + maker.length)) return undefined;
  const code = Buffer.allocUnsafeSlow(length);
  return read(code, 0) === length && holds(code, size - length) ? code : undefined;
}
