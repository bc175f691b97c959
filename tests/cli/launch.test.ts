// The command must start whatever has become of its saved code, and use that code only when it surely fits.
import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packCode, unpackCode } from "../../src/cli/start/code-cache";
import { environmentIn, folderWith, root, watched } from "../support/command";

/** Runs a script after `PRETEND`, and notes on stderr what became of the saved code. A preload would be a flag. */
const SPY = `
  const vm = require("node:vm");
  const pretend = (object, key, value) => Object.defineProperty(object, key, { value });
  eval(process.env.PRETEND ?? "");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      if (options.filename.endsWith("main.js")) process.stderr.write(!options.cachedData ? "dropped" : this.cachedDataRejected ? "rejected" : "used");
    }
  };
  process.argv.splice(1, 1);
  require(process.argv[1]);`;

/** A copy of the build to tamper with. */
function installed(files = {}) {
  const cwd = folderWith({ "spy.js": SPY, ...files });
  const path = (name) => join(cwd, "dist", name);
  cpSync(join(root, "dist"), path(""), { recursive: true });
  const node = (args, env) =>
    watched(spawn(process.execPath, args, { cwd, env: { ...environmentIn(cwd), ...env } })).done;
  return {
    cwd,
    path,
    node,
    edit: (name, change) => writeFileSync(path(name), change(readFileSync(path(name)))),
    save: (env) => node([path("save-compiled.js")], env),
    ccal: ({ args = ["1", "+", "1"], flags = [], env } = {}) =>
      node([...flags, "spy.js", path("ccal.js"), ...args], env),
  };
}

const answered = (code) => ({ status: 0, stdout: "2\n", stderr: code });

function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[Math.floor(at)] ^= 1;
  return copy;
}

describe.concurrent("the saved code", () => {
  test("is used by the Node.js that built it, wherever the package lies", async () => {
    expect(await installed().ccal()).toEqual(answered("used"));
  });

  test.each([
    ["release", { env: { PRETEND: 'pretend(process, "version", "v20.0.0")' } }],
    ["V8", { env: { PRETEND: 'pretend(process.versions, "v8", "11.3.244.8-node.0")' } }],
    ["processor", { env: { PRETEND: 'pretend(process, "arch", "mips")' } }],
    ["system", { env: { PRETEND: 'pretend(process, "platform", "haiku")' } }],
    ["binary", { env: { PRETEND: "process.execPath = __filename" } }],
    ["binary that is gone", { env: { PRETEND: 'process.execPath = "absent"' } }],
    ["flag", { flags: ["--no-deprecation"] }],
    ["NODE_OPTIONS", { env: { NODE_OPTIONS: "--no-deprecation" } }],
  ])("is dropped under another %s", async (_, options) => {
    expect(await installed().ccal(options)).toEqual(answered("dropped"));
  });

  test("is dropped when the binary is replaced by one of its size", async () => {
    const { cwd, path, node, ccal } = installed({ binary: "one" });
    const env = { PRETEND: 'process.execPath = "binary"' };
    await node(["spy.js", path("save-compiled.js"), "--warm-up"], env);
    expect(await ccal({ env })).toEqual(answered("used"));
    utimesSync(join(cwd, "binary"), 1, 1);
    expect(await ccal({ env })).toEqual(answered("dropped"));
  });

  test("is dropped after an edit that keeps the program's length", async () => {
    const { edit, ccal } = installed();
    edit("main.js", (source) => source.toString().replaceAll("division by zero", "DIVISION BY ZERO"));
    expect((await ccal({ args: ["1/0"] })).stderr).toMatch(/^droppedError: DIVISION BY ZERO/);
  });

  test.each([
    ["empty", () => ""],
    ["cut in half", (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ["two bytes short", (bytes) => bytes.subarray(0, -2)],
    ["too long", (bytes) => Buffer.concat([bytes, bytes])],
    ["zeros after its start", (bytes) => bytes.fill(0, 4096)],
    ...[0.1, 0.5, 0.9].map((at) => [`wrong in one bit, at ${at}`, (bytes) => flipped(bytes, at * bytes.length)]),
  ])("is dropped when it is %s", async (_, damage) => {
    const { edit, ccal } = installed();
    edit("main.cache", damage);
    expect(await ccal()).toEqual(answered("dropped"));
  });

  test("may be missing", async () => {
    const { path, ccal } = installed();
    rmSync(path("main.cache"));
    expect(await ccal()).toEqual(answered("dropped"));
  });
});

describe.concurrent("save-compiled.js", () => {
  test("fits the code to the Node.js that runs it, whatever rules the user has", async () => {
    const { cwd, save, ccal } = installed({ "config/ccal/rules/converter/broken.json": "{" });
    const env = { NODE_OPTIONS: "--max-old-space-size=200" };
    const saved = await save({ ...env, CCAL_RULES: join(cwd, "absent") });
    expect(saved).toEqual({ status: 0, stdout: expect.stringMatching(/^Saved .*\n$/), stderr: "" });
    expect([await ccal({ env }), await ccal()]).toEqual([answered("used"), answered("dropped")]);
  });

  test("mends a damaged file, also when run twice at once", async () => {
    const { path, edit, save, ccal } = installed();
    const names = readdirSync(path(""));
    edit("main.cache", (bytes) => flipped(bytes, 1000));
    const [, , meanwhile] = await Promise.all([save(), save(), ccal()]);
    expect([meanwhile.stdout, await ccal(), readdirSync(path(""))]).toEqual(["2\n", answered("used"), names]);
  });

  test("says when it cannot write, and leaves nothing behind", async () => {
    const { path, save, ccal } = installed();
    const names = readdirSync(path(""));
    rmSync(path("main.cache"));
    mkdirSync(path("main.cache"));
    expect(await save()).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^Error: cannot write .*\n$/),
    });
    expect([await ccal(), readdirSync(path(""))]).toEqual([answered("dropped"), names]);
  });
});

test("no changed byte and no cut of the file gets through", () => {
  const [code, source, identity] = [Buffer.from("compiled code"), Buffer.from("the source"), '["v20"]'];
  const asFile = (bytes) => ({ size: bytes.length, read: (into, from) => bytes.copy(into, 0, from) });
  const file = packCode(code, source, identity);
  expect(unpackCode(asFile(file), source, identity)).toEqual(code);
  const damaged = [...file.keys()].flatMap((at) => [flipped(file, at), file.subarray(0, at), file.subarray(at + 1)]);
  expect(damaged.filter((bytes) => unpackCode(asFile(bytes), source, identity))).toEqual([]);
});
