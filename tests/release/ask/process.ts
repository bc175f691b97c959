import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { join } from "node:path";

/** The rule files and tables that the records name. Commands run here, and write nothing. */
export const FILES = join(__dirname, "..", "files");

/** Keeps the tester's own rules, history and settings out. */
const ENVIRONMENT = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  ...Object.fromEntries(["CONFIG", "STATE", "DATA"].map((kind) => [`XDG_${kind}_HOME`, join(FILES, "absent")])),
};

interface Watched {
  readonly child: ChildProcessWithoutNullStreams;
  readonly done: Promise<{ status: number | null; stdout: string }>;
  /** Waits until stdout matches. */
  until(pattern: RegExp): Promise<string>;
}

export function watch(program: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Watched {
  const child = spawn(program, args, { cwd: FILES, env: { ...ENVIRONMENT, ...env } });
  let stdout = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
  });
  child.stderr.resume();
  // A command may end without reading its input.
  child.stdin.on("error", () => {});
  const done: Watched["done"] = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (status) => resolve({ status, stdout })),
  );
  const until = (pattern: RegExp) =>
    new Promise<string>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(stdout);
        if (match) resolve(match[0]);
        else child.stdout.once("data", look);
      };
      done.then(() => reject(new Error(`no ${pattern} in ${JSON.stringify(stdout)}`)), reject);
      look();
    });
  return { child, done, until };
}

/** `root` is the folder of a built ccal. */
export const scriptOf = (root: string, command = "ccal"): string => join(root, "dist", `${command}.js`);
