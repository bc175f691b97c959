import * as fs from "node:fs";
import { createRequire } from "node:module";
import { loadProgram } from "../../src/cli/start/launch";

const load = createRequire(__filename);

/** Runs a fresh copy of the built command in this process, in a tenth of the time that a new one takes. */
export function runInProcess(dist, args, { bin, cwd, env, input }) {
  const written = { 1: [], 2: [] };
  let unread = Buffer.from(input);
  const pipes = {
    ...fs,
    writeSync: (file, bytes, from) =>
      file > 2
        ? fs.writeSync(file, bytes, from)
        : written[file].push(Buffer.from(bytes.subarray(from))) && bytes.length - from,
    readSync(file, into, ...more) {
      if (file !== 0) return fs.readSync(file, into, ...more);
      const count = unread.copy(into);
      unread = unread.subarray(count);
      return count;
    },
    fstatSync: (file, ...more) =>
      file > 2 ? fs.fstatSync(file, ...more) : { isFile: () => false, isCharacterDevice: () => false },
  };
  const before = { cwd: process.cwd(), env: process.env };
  try {
    process.chdir(cwd);
    process.env = env;
    const { program } = loadProgram(
      dist,
      (name) => (name === "node:fs" ? pipes : load(name)),
      () => undefined,
    );
    program.main(args, bin === "ccal" ? undefined : bin);
    const [stdout, stderr] = [1, 2].map((file) => Buffer.concat(written[file]).toString());
    return { stdout, stderr, status: process.exitCode ?? 0 };
  } finally {
    process.chdir(before.cwd);
    process.env = before.env;
    process.exitCode = undefined;
  }
}
