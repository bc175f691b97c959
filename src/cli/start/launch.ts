import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { Script } from "node:vm";
import type * as Program from "../main";
import { CACHE_FILE, nodeIdentity, unpackCode } from "./code-cache";

/** A part of the command, as scripts/parts.ts makes it. `modules` gives what other parts import of it. */
type Part = (module: object, load: NodeJS.Require, folder: string, reach: (name: string) => unknown) => void;
type Exports = typeof Program & { modules(): unknown };

interface Loaded {
  readonly program: typeof Program;
  readonly script: Script;
  readonly source: Buffer;
}

function savedCode(folder: string, source: Buffer): Buffer | undefined {
  let file: number | undefined;
  try {
    file = openSync(`${folder}/${CACHE_FILE}`, "r");
    const read = (into: Buffer, from: number) => readSync(file as number, into, 0, into.length, from);
    return unpackCode({ size: fstatSync(file).size, read }, source, nodeIdentity());
  } catch {
    // It only saves time.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/**
 * Loads the bundled command from `folder`, with the compiled code saved beside it if that surely fits:
 * compiling takes longer than a calculation.
 */
export function loadProgram(folder: string, load: NodeJS.Require, findCode = savedCode): Loaded {
  const filename = `${folder}/main.js`;
  const source = readFileSync(filename);
  const cachedData = findCode(folder, source);
  const script = new Script(source.toString(), { filename, ...(cachedData && { cachedData }) });
  const tables = new Map<string, unknown>();
  const run = (part: Part) => {
    const module = { exports: {} as Exports };
    part(module, load, folder, reach);
    return module.exports;
  };
  const reach = (name: string): unknown => {
    if (!tables.has(name))
      tables.set(name, (name === "main" ? program : run(load(`${folder}/lazy/${name}.js`))).modules());
    return tables.get(name);
  };
  const program = run(script.runInThisContext());
  return { program, script, source };
}
