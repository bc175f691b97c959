import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as Program from "./main";

/**
 * Loads the bundled command from `folder`, with the compiled code that the build saved beside it: compiling
 * takes longer than a calculation. Another version of Node.js refuses that code, and compiles as usual.
 */
export function loadProgram(folder: string, load: NodeJS.Require): { program: typeof Program; script: Script } {
  const filename = `${folder}/main.js`;
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(`${folder}/main.cache`);
  } catch {
    // It only saves time.
  }
  const script = new Script(readFileSync(filename, "utf8"), { filename, ...(cachedData && { cachedData }) });
  const module = { exports: {} as typeof Program };
  script.runInThisContext()(module, load, folder);
  return { program: module.exports, script };
}
