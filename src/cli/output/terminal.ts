import { fstatSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { Chalk } from "chalk";

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const RETRY_MILLISECONDS = 2;

export const errorCodeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Thrown once the reader of the output has gone, which ends the run without a word. */
export class OutputClosed extends Error {}

const terminals = new Map<number, boolean>();

export function isTerminal(descriptor: number): boolean {
  if (!terminals.has(descriptor)) terminals.set(descriptor, isDevice(descriptor) && isatty(descriptor));
  return terminals.get(descriptor) === true;
}

/** Asked first, as loading node:tty takes longer than most calculations. */
function isDevice(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice();
  } catch {
    // As for a Windows console in early Node.js 20.
    return true;
  }
}

/** Repeats a read or write for as long as a pipe that another program made non-blocking is not ready. */
export function whenReady(action: () => number): number {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (errorCodeOf(error) !== "EAGAIN" && errorCodeOf(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Blocks until the text is written, so a slow reader holds ccal back and nothing piles up in memory. */
export function write(descriptor: number, data: string | Uint8Array): void {
  // Only Node's own streams know how to give a Windows console more than ASCII.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(Buffer.from(data));
    return;
  }
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (descriptor === STDERR) return;
    throw ["EPIPE", "EOF", "ECONNRESET", "ENOTCONN"].includes(errorCodeOf(error) ?? "") ? new OutputClosed() : error;
  }
}

type Style = "red" | "yellow" | "cyan" | "dim";

function hasColour(descriptor: number): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return TERM !== "dumb" && isTerminal(descriptor);
}

export function paint(descriptor: number, style: Style, text: string): string {
  return hasColour(descriptor) ? new Chalk({ level: 1 })[style](text) : text;
}
