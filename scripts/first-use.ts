import type { Plugin } from "esbuild";

export interface Deferred {
  /** The file in dist/lazy/, without its extension. */
  readonly name: string;
  /** A package's name, or a path from the project's root. */
  readonly source: string;
  readonly exports: readonly string[];
}

/**
 * Makes a plain `import` load its module when one of the exports is first used. The source then needs no
 * `require` and runs unchanged in a browser, while the command pays only for what a run needs.
 */
export function onFirstUse(modules: readonly Deferred[], folder: string): Plugin {
  const tail = (source: string) => source.replace(/^\.\/src\/(cli\/)?/, "/");
  return {
    name: "on-first-use",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, namespace, kind, importer }) => {
        if (namespace === "first-use") return { path, external: true };
        if (kind === "entry-point" || importer.includes("generated")) return undefined;
        const found = modules.find(({ source }) =>
          source.startsWith(".") ? path.endsWith(tail(source)) : path === source,
        );
        return found && { path: found.name, namespace: "first-use", pluginData: found };
      });
      build.onLoad({ filter: /./, namespace: "first-use" }, ({ pluginData }) => {
        const { name, source, exports }: Deferred = pluginData;
        const file = JSON.stringify(source.startsWith("node:") ? source : `${folder}/${name}.js`);
        const getters = exports.map((key) => `get ${key}() { return (loaded ??= require(${file})).${key}; }`);
        return { contents: `let loaded; module.exports = { __esModule: true, ${getters.join(", ")} };` };
      });
    },
  };
}
