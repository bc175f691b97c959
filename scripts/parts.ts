// Cuts the command into parts that load on first use. The source keeps plain imports, and so runs unchanged in a
// browser. Each module is in just one part, so all parts share one engine.
import { posix, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";

export const MAIN = "main";
const GETTERS = "getters:";
const ENTRY = "src/cli/main.ts";

/** Each is a file in dist/lazy/. A module that none of them matches is loaded at the start. */
const PARTS: Record<string, RegExp> = {
  "front-ends": /^src\/(cli\/(front-ends|completions\/|server\/|prompt\/)|help\/)/,
  "shell-mistakes": /^src\/cli\/shell-mistakes/,
  rates: /^src\/(money\/(book|stored)|generated\/(snapshot|store-validator)|cli\/rates\/store)/,
  "rate-files": /^src\/(money\/|cli\/rates\/)/,
  extras:
    /^src\/(numbers\/real\/(exact\/primes|special)|functions\/numbers\/(logic-and-finance|special)|values\/bits|units\/conversion\/(via|systems|scales)|evaluate\/conversions\/to-word|answers\/(radix-and-roman|second-form|for-people|clear-unit))/,
  places: /^src\/(syntax\/dates\/place|generated\/places)/,
  "date-phrases":
    /^src\/(syntax\/dates\/(phrases|words)|values\/dates\/(between|business-days|open-days)|evaluate\/conversions\/spans|functions\/kinds\/dates)/,
  dates: /^src\/(syntax|values)\/dates\//,
  "rule-files": /^src\/(rules\/(?!load|catalogue)|generated\/rule-validator|cli\/check)/,
  kinds:
    /^src\/(numbers\/(complex|uncertain|spread|interval)|values\/uncertainty|functions\/kinds\/(complex|uncertainty|intervals))/,
  lists:
    /^src\/(numbers\/(elimination|bareiss)|values\/(lists\/|chart)|answers\/lists|functions\/lists\/(?!statistics))/,
  prose: /^src\/(sheets\/(prose\/|sheet)|cli\/sheet)/,
  streams: /^src\/(cli\/(streams|tables|output\/progress|files\/(?!folders|rule-files))|text\/|sheets\/)/,
  table: /^src\/(modules\/table\/(?!command|options)|evaluate\/unknown-names)/,
  geometry: /^src\/(modules\/geometry\/(?!command)|generated\/shapes)/,
};

/** What is used of each library, which is a part of its own, and of Node's modules that are slow to load. */
const PACKAGES: Record<string, readonly string[]> = {
  chalk: ["Chalk"],
  commander: ["Command", "CommanderError"],
  "fastest-levenshtein": ["distance"],
  fflate: ["gzipSync", "unzipSync"],
  "temporal-polyfill": ["Temporal"],
  undici: ["Agent", "Client", "fetch", "ProxyAgent"],
  saxes: ["SaxesParser"],
  "iconv-lite": ["default"],
  papaparse: ["default"],
  "get-east-asian-width": ["eastAsianWidth"],
  "node:child_process": ["spawn"],
  "node:os": ["homedir"],
  "node:tty": ["isatty"],
};

const isPackage = (module: string) => Object.hasOwn(PACKAGES, module);
const isNodes = (module: string) => module.startsWith("node:");
const partOf = (module: string) =>
  isPackage(module) ? module : (Object.keys(PARTS).find((name) => PARTS[name]?.test(module)) ?? MAIN);

interface Layout {
  /** The exports of each module that another part imports. */
  readonly shared: ReadonlyMap<string, readonly string[]>;
  /** By the importer, and then by the path as written. */
  readonly imports: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

export async function findLayout(): Promise<Layout> {
  const survey = { write: false, metafile: true, format: "esm", outdir: "unused" } as const;
  const { metafile } = await build({ ...survey, entryPoints: [ENTRY], bundle: true, packages: "external" });
  const imports = new Map<string, Map<string, string>>();
  const crossing = new Set<string>();
  for (const [importer, input] of Object.entries(metafile.inputs)) {
    const foreign = input.imports.filter(
      ({ path, external }) => (!external || isPackage(path)) && partOf(path) !== partOf(importer),
    );
    imports.set(importer, new Map(foreign.map(({ path, original }) => [original ?? path, path])));
    for (const { path } of foreign) if (!isPackage(path)) crossing.add(path);
  }
  const { outputs } = (await build({ ...survey, entryPoints: [...crossing] })).metafile;
  const own = Object.values(outputs).map(({ entryPoint = "", exports }) => [entryPoint, exports] as const);
  return { shared: new Map([...own, ...Object.entries(PACKAGES)]), imports };
}

/** The text of each part's entry, for a file in `folder`: a function that gives what other parts import. */
export function entriesOf({ shared }: Layout, folder: string): Map<string, string> {
  const modules = [...shared.keys()].filter((module) => !isNodes(module));
  const pathTo = (module: string) => JSON.stringify(isPackage(module) ? module : posix.relative(folder, module));
  const entryOf = (part: string) => {
    const lines = part === MAIN ? [`export { main, runAndExit } from ${pathTo(ENTRY)};`] : [];
    const tables = modules
      .filter((module) => partOf(module) === part)
      .map((module, at) => {
        const list = (joint: string) => shared.get(module)?.map((name) => `${name}${joint}${name}_${at}`);
        lines.push(`import { ${list(" as ")} } from ${pathTo(module)};`);
        return `${JSON.stringify(module)}: { ${list(": ")} }`;
      });
    return [...lines, `export const modules = () => ({ ${tables} });`].join("\n");
  };
  return new Map([MAIN, ...modules.map(partOf)].map((part) => [part, entryOf(part)]));
}

const isPlainFunction = (value: unknown) => typeof value === "function" && !/^class\b/.test(String(value));

/** `reach` comes from src/cli/start/launch.ts. */
const tableOf = (module: string) =>
  isNodes(module)
    ? `require(${JSON.stringify(module)})`
    : `reach(${JSON.stringify(partOf(module))})[${JSON.stringify(module)}]`;

/**
 * The main part is there already; any other loads when an export is used. A function needs only one that passes
 * the call on, which costs nothing at the start. Anything else needs a getter.
 */
async function standIn(module: string, names: readonly string[]): Promise<string> {
  if (partOf(module) === MAIN) return `export const { ${names} } = ${tableOf(module)};`;
  const exports: Record<string, unknown> = isPackage(module) ? {} : await import(pathToFileURL(module).href);
  const lines = names.map((name) =>
    isPlainFunction(exports[name])
      ? `export function ${name}(...all) { return (loaded ??= ${tableOf(module)}).${name}(...all); }`
      : `export { ${name} } from ${JSON.stringify(GETTERS + module)};`,
  );
  return `let loaded; ${lines.join("\n")}`;
}

function getters(module: string, names: readonly string[]): string {
  const each = names.map((name) => `get ${name}() { return (loaded ??= ${tableOf(module)}).${name}; }`);
  return `let loaded; module.exports = { __esModule: true, ${each} };`;
}

export const acrossParts = ({ shared, imports }: Layout): Plugin => ({
  name: "across-parts",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, namespace, importer }) => {
      if (path.startsWith(GETTERS))
        return { path: path.slice(GETTERS.length), namespace: "getters", sideEffects: false };
      if (namespace === "stand-in" || namespace === "getters") return { path, external: true };
      const module = imports.get(relative(".", importer).replaceAll(sep, "/"))?.get(path);
      return module === undefined ? undefined : { path: module, namespace: "stand-in" };
    });
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, async ({ path }) => ({
      contents: await standIn(path, shared.get(path) ?? []),
    }));
    bundler.onLoad({ filter: /./, namespace: "getters" }, ({ path }) => ({
      contents: getters(path, shared.get(path) ?? []),
    }));
  },
});
