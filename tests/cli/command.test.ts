import { spawnSync } from "node:child_process";
import { openSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { binOf, folderWith, root, run, sample, start } from "../support/command";

const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe.concurrent("arguments", () => {
  test("an error shows its place and a hint", async () => {
    const stderr =
      "Error: unknown unit 'kilogrm'\n  ３ m + 5 kilogrm\n           ^^^^^^^\n  hint: did you mean kilogram?\n";
    expect(await run("３ m + 5 kilogrm")).toEqual({ stdout: "", stderr, status: 1 });
  });

  test("a bare * that the shell expanded is named", async () => {
    const names = readdirSync(folderWith());
    expect((await run(["2", ...names, "3"])).stderr).toMatch(/shell.*\n.*quote/);
  });

  test.each([
    ["--precision x 1", /whole number/],
    ["1 --precision", /needs a value/],
    ["--precision 2 --digits 2 1", /together/],
    ["-json 1", /--json/],
    ["--port 80", /needs --gui/],
    ["-i 1 + 1", /no use/],
    ["-m converter --csv shelves.csv cm", /--column/],
  ])("%s is refused", async (args, pattern) =>
    expect(await run(args)).toEqual({ stdout: "", stderr: expect.stringMatching(pattern), status: 1 }),
  );

  test("help, version and --value", async () => {
    expect((await run("")).stdout).toBe(readFileSync(join(root, "help.txt"), "utf8"));
    expect((await run("--version")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect((await run("-h", { bin: "converter" })).stdout).toMatch(/VALUE FROM TO/);
    expect((await run("1 in to cm --value --precision=1")).stdout).toBe("2.5\n");
  });

  test("colour needs a terminal or FORCE_COLOR, and yields to NO_COLOR", async () => {
    const isColoured = async (env) => (await run("1 +", { env })).stderr.includes("\x1b[");
    expect([
      await isColoured({}),
      await isColoured({ FORCE_COLOR: "1" }),
      await isColoured({ FORCE_COLOR: "1", NO_COLOR: "1" }),
    ]).toEqual([false, true, false]);
  });

  test.each([
    ["1 + 1", "2", ""],
    ["2 in to cm", "5.08 cm", ""],
    ["1 year 5 days to days", "370.25 d", ""],
    ["2026-12-20 + 30 days", "2027-01-19", "dates"],
    ["2026-12-20 15:30 UTC to JST", "2026-12-21 00:30 JST", "dates extras temporal-polyfill"],
    ["2026-12-20 15:30 UTC to Tokyo", "2026-12-21 00:30 Asia/Tokyo", "dates extras places temporal-polyfill"],
  ])("%s loads only the parts that it needs", async (input, output, parts) => {
    const spy = `
      const [vm, { basename }, parts] = [require("node:vm"), require("node:path"), []];
      vm.Script = class extends vm.Script {
        constructor(source, options) {
          super(source, options);
          if (/lazy/.test(options.filename)) parts.push(basename(options.filename, ".js"));
        }
      };
      process.on("exit", () => console.log(parts.sort().join(" ")));`;
    const { stdout } = await run(input, { files: { "spy.js": spy }, nodeArgs: ["-r", "./spy.js"] });
    expect(stdout).toBe(`${output}\n${parts}\n`);
  });
});

describe.concurrent("lines", () => {
  test("variables carry on, and only expressions print", async () => {
    expect((await run("", { input: "# rent\nrate = 12\n\nf(n) = n x 3\nf(rate)\nans + 1" })).stdout).toBe("36\n37\n");
  });

  test("a failed line leaves an empty one, and the rest goes on", async () => {
    expect(await run("", { input: "1+1\n1/0\n3\n" })).toEqual({
      stdout: "2\n\n3\n",
      stderr: expect.stringMatching(/^Error: division by zero \(line 2\)/),
      status: 1,
    });
  });

  test("slow input is answered as it comes", async () => {
    const { child, until, done } = start([]);
    child.stdin.write("1\n");
    await until(/1\n/);
    child.stdin.end("2+2\n");
    expect((await done).stdout).toBe("1\n4\n");
  });

  test("a closed pipe ends the run quietly", async () => {
    const { child, until, done } = start([]);
    child.stdin.write("2+3\n".repeat(500_000));
    await until(/5\n/);
    child.stdout.destroy();
    expect(await done).toMatchObject({ stderr: "", status: 0 });
  });

  test("a long chain of approximations keeps its digits, and not its history", async () => {
    const input = `0\n${"ans + sqrt(2)\n".repeat(50_000)}ans^2\n`;
    const { stdout } = await run("", { input, nodeArgs: ["--max-old-space-size=32"] });
    expect(stdout.trim().split("\n").at(-1)).toBe("5000000000");
  });

  test("a file from PowerShell reads as a clean one", async () => {
    const files = { "in.txt": Buffer.from("\ufeff20 °C to F\r\n", "utf16le") };
    expect((await run("-f in.txt", { files })).stdout).toBe("68 F\n");
  });

  test.each([
    ["missing.txt", /no such file/],
    [".", /folder/],
    ["book.xlsx", /xlsx.*CSV/],
  ])("%s gets one clear line", async (name, pattern) => {
    for (const args of [`-f ${name}`, `-m converter --csv ${name} --column a m ft`]) {
      const { stdout, stderr, status } = await run(args, { files: { "book.xlsx": "PK\x03\x04\0\0" } });
      expect([stdout, stderr.split("\n").length, status]).toEqual(["", 2, 1]);
      expect(stderr).toMatch(pattern);
    }
  });

  test("the converter takes one value a line", async () => {
    const { stdout, status } = await run("-m converter length - in cm --value", { input: "1\n\n2.5\nx\n1 ft\n" });
    expect([stdout, status]).toEqual(["2.540000\n6.350000\n\n30.480000\n", 1]);
  });
});

describe.concurrent("tables", () => {
  test("a byte-order mark comes out again", async () => {
    const input = Buffer.from("\ufeffid\tlänge\r\na\t2\r\n", "utf16le");
    expect((await run("-m converter --csv - --column LÄNGE m cm", { input })).stdout).toBe(
      "\ufeffid\tlänge\tlänge (cm)\r\na\t2\t200\r\n",
    );
  });

  test("a bad cell is reported by row, with exit 1", async () => {
    expect(await run("-m converter --csv - --column size m cm", { input: "id,size\n1,tall\n2,5 ft 9 in\n" })).toEqual({
      stdout: "id,size,size (cm)\n1,tall,\n2,5 ft 9 in,175.26\n",
      stderr: expect.stringMatching(/'tall'.*\(row 2\)/),
      status: 1,
    });
  });

  test("the input is never the output", () => {
    const file = join(folderWith(), "shelves.csv");
    const args = [binOf("converter"), "--csv", file, "--column", "height", "cm"];
    const { status } = spawnSync(process.execPath, args, { stdio: ["ignore", openSync(file, "a"), "ignore"] });
    expect([status, readFileSync(file, "utf8")]).toEqual([1, sample("shelves.csv")]);
  });
});

describe.concurrent("--json", () => {
  test("results and errors, with their line", async () => {
    expect(jsonLines(await run("--json", { input: "10 in to cm\n1/3\n1 + foo\n" }))).toEqual([
      { input: "10 in to cm", text: "25.4 cm", value: "25.4", unit: "cm", exact: true, line: 1 },
      { input: "1/3", text: "0.3333333333333333", value: "0.3333333333333333", unit: null, exact: false, line: 2 },
      { input: "1 + foo", error: expect.objectContaining({ code: "unknown-name", start: 4, end: 7 }), line: 3 },
    ]);
  });

  test.each([
    ["-m converter 10 in cm", { text: "10.000000 in = 25.400000 cm", value: "25.4", unit: "cm" }],
    ["-m converter 1 m --all", { value: "1000", unit: "mm" }],
    ["-m converter --list length", { unit: "m" }],
    ["-m converter --check oven.json", { file: "oven.json", valid: true }],
    ["-m converter --csv shelves.csv --column height cm", { input: "72", value: "182.88", line: 2 }],
    ["-m geometry cube 2", { measure: "surface", value: "24" }],
    ["--decimal-comma 1,5", { text: "1,5", value: "1.5" }],
    ["--nonsense", { error: { code: "usage" } }],
  ])("%s", async (args, first) => expect(jsonLines(await run(`--json ${args}`))[0]).toMatchObject(first));
});

describe.concurrent("where rules come from", () => {
  const plank = (inches) => JSON.stringify({ bridge: [{ name: "plank", to: { in: inches } }] });
  const files = {
    "a.json": plank(1),
    "b/b.json": plank(2),
    "config/ccal/rules/converter/c.json": plank(3),
    "rules/converter/bridge.json": plank(4),
  };
  const inches = async (args, options) => (await run(`1 plank to in --value ${args}`, { files, ...options })).stdout;

  test("--rules, then CCAL_RULES, then the configuration folder, then ./rules/converter", async () => {
    const env = { CCAL_RULES: ["oven.json", "b"].join(delimiter) };
    const onlyLocal = { files: { "rules/converter/bridge.json": plank(4) } };
    expect([
      await inches("--rules a.json", { env }),
      await inches("", { env }),
      await inches(""),
      await inches("", onlyLocal),
    ]).toEqual(["1\n", "2\n", "3\n", "4\n"]);
  });

  test("./rules/converter beats a built-in rule only where that is named", async () => {
    const options = { files: { "rules/converter/length.json": sample("lengths.json") }, bin: "converter" };
    expect((await run("length 3 ft yd --value", options)).stdout).toBe("0.999000\n");
    expect((await run("3 ft yd --value", options)).stdout).toBe("1.000000\n");
  });

  test("a broken file stops conversions, but no arithmetic", async () => {
    const broken = { files: { "config/ccal/rules/converter/bad.json": "{" } };
    expect((await run("a = 2xsqrt(9); a x pi / pi", broken)).stdout).toBe("6\n");
    expect((await run("1 m to ft", broken)).stderr).toMatch(/bad\.json, line 1/);
  });

  test("a file may be saved as people save them", async () => {
    const text = `// ours\r\n${sample("grain.json").replace("120]", "120,]").replace("crates", "cajón")}`;
    for (const bytes of [Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "latin1")]) {
      expect((await run("--rules r.json 3 cajón to sack", { files: { "r.json": bytes } })).stdout).toBe("12 sack\n");
    }
  });

  test("--check warns of rounded cells, and fails on a fault", async () => {
    const rounded = await run("--check grain.json", { bin: "converter" });
    expect(rounded).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/line 6.*0\.00833[\s\S]*"1\/120"[\s\S]*0\.0333/),
    });
    expect((await run("--check oven.json bad.json", { bin: "converter", files: { "bad.json": "{" } })).status).toBe(1);
  });

  test("the built-in files pass --check", async () => {
    expect(await run(["--check", join(root, "rules", "converter")], { bin: "converter" })).toMatchObject({
      stderr: "",
      status: 0,
    });
  });
});
