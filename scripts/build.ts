// Builds dist/: the commands, what they load on first use, the library and the page.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { build, type Options } from "tsup";
import { type Deferred, onFirstUse } from "./first-use";

const DEFERRED: readonly Deferred[] = [
  { name: "catalogue", source: "./src/generated/catalogue", exports: ["catalogue"] },
  { name: "rule-validator", source: "./src/generated/rule-validator", exports: ["knownKeys", "validateRule"] },
  { name: "front-ends", source: "./src/cli/front-ends", exports: ["runFrontEnd"] },
  { name: "chalk", source: "chalk", exports: ["Chalk"] },
  { name: "commander", source: "commander", exports: ["Command", "CommanderError"] },
  { name: "decimal", source: "decimal.js", exports: ["Decimal"] },
  { name: "distance", source: "fastest-levenshtein", exports: ["distance"] },
  { name: "jsonc", source: "jsonc-parser", exports: ["parseTree", "printParseErrorCode"] },
  { name: "papaparse", source: "papaparse", exports: ["default"] },
  { name: "width", source: "get-east-asian-width", exports: ["eastAsianWidth"] },
  { name: "os", source: "node:os", exports: ["homedir"] },
  { name: "tty", source: "node:tty", exports: ["isatty"] },
];

const bundledPackages = new Set<string>();

const notePackages: Plugin = {
  name: "note-packages",
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules/ }, ({ path }) => {
      bundledPackages.add(/.*node_modules[\\/]([^\\/]+)/.exec(path)?.[1] as string);
      return undefined;
    });
  },
};

function bundle(options: Options, ...plugins: Plugin[]): Promise<void> {
  return build({
    config: false,
    silent: true,
    format: "cjs",
    target: "node20",
    removeNodeProtocol: false,
    esbuildPlugins: [...plugins, notePackages],
    esbuildOptions(settings) {
      // jsonc-parser's CommonJS build cannot be bundled.
      settings.mainFields = ["module", "main"];
    },
    ...options,
  });
}

async function buildCommands(): Promise<void> {
  const files = DEFERRED.filter(({ source }) => !source.startsWith("node:"));
  const entry: Record<string, string> = {};
  mkdirSync(join("src", "generated", "lazy"), { recursive: true });
  for (const { name, source, exports } of files) {
    entry[name] = `src/generated/lazy/${name}.js`;
    writeFileSync(entry[name], `export { ${exports.join(", ")} } from "${source.replace("./src", "../..")}";\n`);
  }
  await bundle({ entry, outDir: "dist/lazy" }, onFirstUse(DEFERRED, "."));
  await bundle({ entry: ["src/cli/ccal.ts", "src/cli/converter.ts"], minify: true }, onFirstUse(DEFERRED, "./lazy"));
}

/** The licences of the code that the bundles hold. */
function notices(): string {
  const texts = [...bundledPackages].sort().map((name) => {
    const folder = join("node_modules", name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry)) as string;
    return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  });
  return texts.join(`\n${"-".repeat(72)}\n\n`);
}

async function buildAll(): Promise<void> {
  process.chdir(join(__dirname, ".."));
  rmSync("dist", { recursive: true, force: true });
  await buildCommands();
  writeFileSync(join("dist", "THIRD-PARTY-LICENSES.txt"), notices());
}

buildAll();
