// Builds dist/: the commands, what they load on first use, the library and the page.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";
import { build, type Options } from "tsup";
import { assemblePage } from "./assemble-page";
import { generate } from "./generate";
import { acrossParts, entriesOf, findLayout, MAIN } from "./parts";

/** src/cli/start/launch.ts calls each part of the command as a function. */
const AS_FUNCTION = {
  banner: { js: "(function (module, require, __dirname, reach) {" },
  footer: { js: "})" },
  minify: true,
};

/** Reading a text takes a tenth of the time that compiling it would. */
const catalogueFromFile: Plugin = {
  name: "catalogue-from-file",
  setup(bundler) {
    bundler.onLoad({ filter: /generated[\\/]catalogue\.ts$/ }, () => ({
      contents: `import { readFileSync } from "node:fs";
        export function catalogueText() {
          const bytes = readFileSync(__dirname + "/lazy/catalogue.txt");
          return {
            slice: (start, end) => bytes.toString("latin1", start, end),
            indexOf: (sign, from) => bytes.indexOf(sign.charCodeAt(0), from),
          };
        }`,
    }));
  },
};

/** These are in the bundles as the code or the data that is generated from them. */
const GENERATED_FROM = ["ajv", "@vvo/tzdb"];
const bundledPackages = new Set(GENERATED_FROM);

const notingPackages = (names: Set<string>): Plugin => ({
  name: "note-packages",
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules/ }, ({ path }) => {
      names.add(/.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(path)?.[1] as string);
      return undefined;
    });
  },
});

function bundle(options: Options, ...plugins: Plugin[]): Promise<void> {
  return build({
    config: false,
    silent: true,
    format: "cjs",
    target: "node20",
    removeNodeProtocol: false,
    esbuildPlugins: [...plugins, notingPackages(bundledPackages)],
    esbuildOptions(settings) {
      // An ES module lets unused code be dropped.
      settings.mainFields = ["module", "main"];
    },
    ...options,
  });
}

async function buildCommands(): Promise<void> {
  const layout = await findLayout();
  const folder = "src/generated/parts";
  const entries = entriesOf(layout, folder);
  mkdirSync(folder, { recursive: true });
  for (const [part, text] of entries) writeFileSync(`${folder}/${part}.js`, text);
  const lazy = [...entries.keys()].filter((part) => part !== MAIN).map((part) => `${folder}/${part}.js`);
  await bundle({ entry: lazy, outDir: "dist/lazy", ...AS_FUNCTION }, acrossParts(layout));
  await bundle({ entry: [`${folder}/${MAIN}.js`], ...AS_FUNCTION }, acrossParts(layout), catalogueFromFile);
  copyFileSync(join("src", "generated", "catalogue.txt"), join("dist", "lazy", "catalogue.txt"));
  await bundle({ entry: ["src/cli/ccal.ts", "src/cli/converter.ts"], minify: true });
  await bundle({ entry: ["scripts/save-compiled.ts"] });
  // Saved code fits only the flags that it was compiled under, and ccal usually runs with none.
  const { status } = spawnSync(process.execPath, [join("dist", "save-compiled.js")], {
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status !== 0) throw new Error("the built command failed its first run");
}

async function buildLibrary(): Promise<void> {
  const dts = { compilerOptions: { types: [] } };
  await bundle({ entry: ["src/index.ts"], format: ["cjs", "esm"], platform: "neutral", target: "es2022", dts });
}

async function buildPage(): Promise<void> {
  const outDir = join("src", "generated", "page");
  const packages = new Set(GENERATED_FROM);
  await bundle(
    {
      entry: ["src/gui/page.ts", "src/gui/page.css"],
      outDir,
      format: "iife",
      platform: "browser",
      target: "es2022",
      minify: true,
    },
    notingPackages(packages),
  );
  const read = (...path: string[]) => readFileSync(join(...path), "utf8");
  const page = assemblePage(read("src", "gui", "page.html"), read(outDir, "page.global.js"), read(outDir, "page.css"));
  mkdirSync("dist", { recursive: true });
  writeFileSync(join("dist", "ccal.html"), `${page}<!--\n${notices(packages).replaceAll("--", "==")}-->\n`);
}

/** The licences of the code that the bundles hold. */
function notices(packages: Iterable<string>): string {
  const texts = [...packages].sort().map((name) => {
    const folder = join("node_modules", name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const { license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const text = file
      ? readFileSync(join(folder, file), "utf8").trim()
      : `${license} licence, by ${author?.name ?? author}`;
    return `${name}\n\n${text}\n`;
  });
  return texts.join(`\n${"-".repeat(72)}\n\n`);
}

async function buildAll(): Promise<void> {
  process.chdir(join(__dirname, ".."));
  await generate();
  rmSync("dist", { recursive: true, force: true });
  await Promise.all([buildCommands(), buildLibrary(), buildPage()]);
  // Imported only now, as it needs what was generated.
  writeFileSync(join("dist", "ccal.1"), (await import("./man-page")).manPage());
  writeFileSync(join("dist", "THIRD-PARTY-LICENSES.txt"), notices(bundledPackages));
}

buildAll();
