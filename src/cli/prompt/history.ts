import { appendFileSync, closeSync, fstatSync, mkdirSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { stateFolder } from "../files/folders";

export const RECALLED_ENTRIES = 1000;

// History is a convenience, so a folder that cannot be read or written is no failure.

/** The latest entries, newest first. */
export function readHistory(): string[] {
  try {
    const lines = readFileSync(join(stateFolder(), "history"), "utf8").split(/\r?\n/);
    return lines.filter(Boolean).slice(-RECALLED_ENTRIES).reverse();
  } catch {
    return [];
  }
}

/** As after an editor or a full disk left out the last line end. */
function endsInLine(file: number): boolean {
  const { size } = fstatSync(file);
  const last = Buffer.alloc(1);
  return size > 0 && readSync(file, last, 0, 1, size - 1) === 1 && last.toString() !== "\n";
}

/** Only ever appends, one whole line at a time, so two prompts at once lose nothing. */
export function addToHistory(entry: string): void {
  try {
    mkdirSync(stateFolder(), { recursive: true, mode: 0o700 });
    const file = openSync(join(stateFolder(), "history"), "a+", 0o600);
    try {
      appendFileSync(file, `${endsInLine(file) ? "\n" : ""}${entry}\n`);
    } finally {
      closeSync(file);
    }
  } catch {
    // See above.
  }
}
