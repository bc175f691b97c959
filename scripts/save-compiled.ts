// Runs the commonest commands once, and saves the code that V8 compiled for them beside the bundle.
// It ships as dist/save-compiled.js, so that an installed ccal can be fitted to another Node.js.
import { spawnSync } from "node:child_process";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { nodeIdentity, packCode } from "../src/cli/start/code-cache";
import { loadProgram } from "../src/cli/start/launch";

const WARM_UP = "--warm-up";
const COMMANDS = [
  "1 + 1",
  "-q [2.5x3-1]/7^2",
  "3 miles in km",
  "60 mph to km/h",
  "1 gal to L",
  "-m converter 10 in cm",
  "-m converter 100 c f",
  "-m converter 36 km/h mph",
  "-m converter 32 psi kPa",
  "--precision 2 1/3",
  "2026-12-20 + 30 days",
];

const ON_DATES = ["2026-12-25 - 2026-12-20", "2026-12-20 15:30 UTC + 2 h to Asia/Tokyo"];

/** A ccal that starts meanwhile finds the old file or the new one. */
function replaceFile(file: string, content: Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, file);
  } catch (error) {
    console.error(`Error: cannot write ${file} (${(error as NodeJS.ErrnoException).code})`);
    process.exitCode = 1;
    rmSync(draft, { force: true });
  }
}

if (process.argv[2] === WARM_UP) {
  const { program, compiled } = loadProgram(__dirname, require, () => undefined);
  for (const command of COMMANDS) program.main(command.split(" "));
  const save = (path: string) => {
    const part = compiled.get(path);
    if (part) replaceFile(`${path}.cache`, packCode(part.script.createCachedData(), part.source, nodeIdentity()));
  };
  // The main part is saved first, so that every start need not read what only rarer work uses of it.
  const [main = ""] = compiled.keys();
  save(main);
  for (const command of ON_DATES) program.main(command.split(" "));
  for (const path of compiled.keys()) if (path !== main && !process.exitCode) save(path);
} else {
  // In a process of its own, which keeps the commands' output from the user and the user's rules from the commands.
  const { status } = spawnSync(process.execPath, [__filename, WARM_UP], {
    cwd: __dirname,
    env: { ...process.env, CCAL_RULES: "", XDG_CONFIG_HOME: __dirname },
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status === 0) console.log(`Saved ccal's compiled code for Node.js ${process.version}.`);
  else process.exitCode = 1;
}
