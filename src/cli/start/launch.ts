import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { Script } from "node:vm";
import type * as Program from "../main";
import { nodeIdentity, SAVED_PARTS, unpackCode } from "./code-cache";

/** A part of the command, as scripts/parts.ts makes it. `modules` gives what other parts import of it. */
type Part = (module: object, load: NodeJS.Require, folder: string, reach: (name: string) => unknown) => void;
type Exports = typeof Program & { modules(): unknown };

interface Compiled {
  readonly script: Script;
  readonly source: Buffer;
}

interface Loaded {
  readonly program: typeof Program;
  /** Those of the saved parts that have been loaded so far, by their paths without an ending. */
  readonly compiled: ReadonlyMap<string, Compiled>;
}

function savedCode(path: string, source: Buffer): Buffer | undefined {
  let file: number | undefined;
  try {
    file = openSync(`${path}.cache`, "r");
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
  const compiled = new Map<string, Compiled>();
  const partAt = (name: string): Part => {
    const path = `${folder}/${name}`;
    const source = readFileSync(`${path}.js`);
    const isSaved = SAVED_PARTS.includes(name);
    const cachedData = isSaved ? findCode(path, source) : undefined;
    const script = new Script(source.toString(), { filename: `${path}.js`, ...(cachedData && { cachedData }) });
    if (isSaved) compiled.set(path, { script, source });
    return script.runInThisContext();
  };
  const tables = new Map<string, unknown>();
  const run = (part: Part) => {
    const module = { exports: {} as Exports };
    part(module, load, folder, reach);
    return module.exports;
  };
  const reach = (name: string): unknown => {
    if (!tables.has(name)) tables.set(name, (name === "main" ? program : run(partAt(`lazy/${name}`))).modules());
    return tables.get(name);
  };
  const program = run(partAt("main"));
  return { program, compiled };
}
