// Packs ccal, checks the archive, installs it outside the checkout, and runs the commands and the library there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(__dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "ccal-package-"));
const node = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const npm = (cwd: string, ...args: string[]) => node(cwd, process.env.npm_execpath as string, ...args);
const bin = (cwd: string, ...args: string[]) => npm(cwd, "exec", "--no", "--", ...args);

try {
  npm(root, "pack", "--silent", "--pack-destination", scratch);
  const archive = join(scratch, readdirSync(scratch)[0] as string);
  console.log(bin(root, "publint", "--strict", archive));
  console.log(bin(root, "attw", archive));

  writeFileSync(join(scratch, "package.json"), "{}");
  npm(scratch, "install", "--offline", archive);
  assert.equal(bin(scratch, "ccal", "1", "+", "1"), "2\n");
  assert.equal(bin(scratch, "ccal", "--precision", "4", "-q", "ln[2]"), "0.6931\n");
  assert.equal(bin(scratch, "converter", "10", "inch", "cm"), "10.0000 in = 25.400000 cm\n");
  assert.match(bin(scratch, "ccal", "--completions", "bash"), /complete -F/);
  const use = 'console.log(convert(10, "in", "cm").text)';
  assert.equal(node(scratch, "-e", `const { convert } = require("ccal"); ${use}`), "25.4 cm\n");
  assert.equal(node(scratch, "--input-type=module", "-e", `import { convert } from "ccal"; ${use}`), "25.4 cm\n");
  console.log("The packed package installs and runs.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
