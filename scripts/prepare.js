// Builds on install from a clone or a git URL. Plain JavaScript, as the build tools may not be there yet.
const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");

function npm(...args) {
  // To stderr, so that `npm pack` prints only the archive's name.
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

// In a global install from git, npm runs this without the devDependencies.
if (!existsSync(join(root, "node_modules", "tsup")))
  npm("ci", "--global=false", "--include=dev", "--ignore-scripts", "--dry-run=false");
npm("run", "build");
