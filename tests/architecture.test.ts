import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/command";

/** Each may import only from itself and those after it. */
const LAYERS = [
  "index",
  "library",
  "cli",
  "gui",
  "help",
  "modules",
  "sheets",
  "rules",
  "money",
  "evaluate",
  "answers",
  "functions",
  "values",
  "units",
  "text",
  "syntax",
  "numbers",
  "support",
  "generated",
];

const files = readdirSync(join(root, "src"), { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".ts") && !name.startsWith("generated"));
const sources = new Map(files.map((name) => [name.slice(0, -3), readFileSync(join(root, "src", name), "utf8")]));
const layerOf = (name) => LAYERS.indexOf(name.split("/")[0]);

function importsOf(name) {
  const paths = [...sources.get(name).matchAll(/from "(\.[^"]*)"/g)].map(([, path]) =>
    posix.join(posix.dirname(name), path),
  );
  return paths.map((path) => (sources.has(`${path}/index`) ? `${path}/index` : path));
}

test("imports run down the layers", () => {
  const upward = [...sources.keys()].flatMap((name) =>
    importsOf(name)
      .filter((other) => layerOf(name) < 0 || layerOf(other) < layerOf(name))
      .map((other) => `${name} -> ${other}`),
  );
  expect(upward).toEqual([]);
});

test("imports make no circle", () => {
  const cleared = new Set();
  const visit = (name, trail) => {
    expect(trail, `${trail.join(" -> ")} -> ${name}`).not.toContain(name);
    if (cleared.has(name) || !sources.has(name)) return;
    for (const other of importsOf(name)) visit(other, [...trail, name]);
    cleared.add(name);
  };
  for (const name of sources.keys()) visit(name, []);
});

test("only cli/ knows Node.js, only gui/ the page, and no text becomes code or markup", () => {
  const using = (pattern, outside) =>
    [...sources].filter(([name, text]) => !name.startsWith(outside) && pattern.test(text)).map(([name]) => name);
  expect(using(/"node:|\bprocess\.|\bBuffer\b/, "cli/")).toEqual([]);
  // It looks for TZ, and does without where there is no process.
  expect(using(/\bprocess\?\./, "cli/")).toEqual(["values/dates/zone"]);
  expect(using(/\bwindow\.|localStorage|getElementById/, "gui/")).toEqual([]);
  expect(using(/\beval\(|new Function|innerHTML|\bexecSync\(|shell: true/, "none")).toEqual([]);
});

test("no folder holds more than 15 files", () => {
  const counts = new Map();
  for (const folder of files.map((name) => posix.dirname(name))) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  expect([...counts].filter(([, count]) => count > 15)).toEqual([]);
});
