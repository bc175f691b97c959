import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stateFolder } from "../folders";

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

/** Only ever appends, one whole line at a time, so two prompts at once lose nothing. */
export function addToHistory(entry: string): void {
  try {
    mkdirSync(stateFolder(), { recursive: true, mode: 0o700 });
    appendFileSync(join(stateFolder(), "history"), `${entry}\n`, { mode: 0o600 });
  } catch {
    // See above.
  }
}
