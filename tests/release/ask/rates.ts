import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Json } from "../records";
import { askCommand, type Command } from "./command";

export interface RateUse {
  /** Each is given to --update-rates in turn. */
  readonly files: readonly string[];
  readonly commands: readonly Command[];
}

/** Starts from the file of rates `stored`, and gives it as it is afterwards, with the answers that come of it. */
export async function askStoredRates(
  root: string,
  { files, commands }: RateUse,
  stored?: string,
): Promise<{ stored: string; answers: Json[] }> {
  const data = mkdtempSync(join(tmpdir(), "ccal-rates-"));
  const file = join(data, "ccal", "rates.json");
  const ask = (command: Command) => askCommand(root, { ...command, env: { XDG_DATA_HOME: data } });
  try {
    if (stored !== undefined) {
      mkdirSync(join(data, "ccal"));
      writeFileSync(file, stored);
    }
    for (const name of files) await ask({ run: `ccal --update-rates ${name}` });
    return { answers: await Promise.all(commands.map(ask)), stored: readFileSync(file, "utf8") };
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}
