// --output writes the whole result, or leaves the file as it was.
import { spawn, spawnSync } from "node:child_process";
import { chmodSync, chownSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { binOf, environmentIn, folderWith, run, start, watched } from "../../support/command";

const OLD = "d (ft)\n2\n";
const isWindows = process.platform === "win32";
const args = (input, column = "d") => `--csv ${input} --column ${column} in --replace --output t.csv`.split(" ");
const contentIn = (cwd) => readFileSync(join(cwd, "t.csv"), "utf8");
const draftsIn = (cwd) => readdirSync(cwd).filter((name) => name.endsWith(".tmp"));

test("it may name the input", async () => {
  const cwd = folderWith({ "t.csv": OLD });
  expect(await run(args("t.csv"), { cwd })).toEqual({ stdout: "", stderr: "", status: 0 });
  expect([contentIn(cwd), draftsIn(cwd)]).toEqual(["d (in)\n24\n", []]);
});

test.skipIf(isWindows)("a link stays a link", async () => {
  const cwd = folderWith({ "real.csv": OLD });
  symlinkSync("real.csv", join(cwd, "t.csv"));
  await run(args("t.csv"), { cwd });
  expect([lstatSync(join(cwd, "t.csv")).isSymbolicLink(), contentIn(cwd)]).toEqual([true, "d (in)\n24\n"]);
});

test("a bad column", async () => {
  const cwd = folderWith({ "t.csv": OLD });
  expect((await run(args("t.csv", "nope"), { cwd })).status).toBe(1);
  expect([contentIn(cwd), draftsIn(cwd)]).toEqual([OLD, []]);
});

test("a kill, whose draft the next run clears away", async () => {
  const cwd = folderWith({ "t.csv": OLD });
  const { child, done } = start(args("-"), { cwd });
  child.stdin.write(`d (ft)\n${"1.5\n".repeat(5000)}`);
  await vi.waitUntil(() => draftsIn(cwd).some((name) => statSync(join(cwd, name)).size > 0), { timeout: 60_000 });
  child.kill("SIGKILL");
  await done;
  expect(contentIn(cwd)).toBe(OLD);
  await run(args("t.csv"), { cwd });
  expect(draftsIn(cwd)).toEqual([]);
});

test.skipIf(isWindows)("a disk that fills up, as a limit on the size of files", async () => {
  const cwd = folderWith({ "t.csv": OLD, "long.csv": `d (ft)\n${"1.5\n".repeat(50_000)}` });
  const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, binOf("ccal"), ...args("long.csv")];
  const { stderr, status } = await watched(spawn("sh", limited, { cwd, env: environmentIn(cwd) })).done;
  expect([stderr, status]).toEqual([expect.stringMatching(/cannot write 't.csv'.*\n.*as it was/), 1]);
  expect([contentIn(cwd), draftsIn(cwd)]).toEqual([OLD, []]);
});

test("it finishes though stdout closes", async () => {
  const cwd = folderWith({ "long.csv": `d (ft)\n${"2\n".repeat(20_000)}` });
  const { child, done } = start([...args("long.csv"), "--json"], { cwd });
  child.stdout.destroy();
  expect([(await done).status, contentIn(cwd)]).toEqual([0, `d (in)\n${"24\n".repeat(20_000)}`]);
});

test.skipIf(isWindows)("a dangling link gets its file, and a circle of links is an error", async () => {
  const [cwd, circle] = [folderWith({ "in.csv": OLD, "sub/other": "" }), folderWith({ "in.csv": OLD })];
  symlinkSync("sub/next", join(cwd, "t.csv"));
  symlinkSync("../new.csv", join(cwd, "sub", "next"));
  await run(args("in.csv"), { cwd });
  expect([readFileSync(join(cwd, "new.csv"), "utf8"), contentIn(cwd)]).toEqual(["d (in)\n24\n", "d (in)\n24\n"]);
  symlinkSync("t.csv", join(circle, "t.csv"));
  expect((await run(args("in.csv"), { cwd: circle })).stderr).toMatch(/circle/);
});

test.runIf(process.getuid?.() === 0)("the owner and the mode stay", async () => {
  const cwd = folderWith({ "t.csv": OLD });
  chownSync(join(cwd, "t.csv"), 1234, 5678);
  chmodSync(join(cwd, "t.csv"), 0o640);
  await run(args("t.csv"), { cwd });
  const { uid, gid, mode } = statSync(join(cwd, "t.csv"));
  expect([uid, gid, mode & 0o777, contentIn(cwd)]).toEqual([1234, 5678, 0o640, "d (in)\n24\n"]);
});

test.skipIf(isWindows)("a named pipe is written through", async () => {
  const cwd = folderWith({ "in.csv": OLD });
  spawnSync("mkfifo", ["t.csv"], { cwd });
  const [text] = await Promise.all([readFile(join(cwd, "t.csv"), "utf8"), run(args("in.csv"), { cwd })]);
  expect([text, statSync(join(cwd, "t.csv")).isFIFO()]).toEqual(["d (in)\n24\n", true]);
});

test.skipIf(isWindows).each([
  ['(echo before; "$@" /dev/stdout; echo after) > t.csv', "before\nd (in)\n24\nafter\n"],
  ['echo before > t.csv; "$@" /dev/fd/3 3>> t.csv', "before\nd (in)\n24\n"],
  ['"$@" /dev/fd/3 3>> in.csv 2> t.csv', expect.stringContaining("is also the output")],
])("%s writes to the open descriptor", async (script, expected) => {
  const cwd = folderWith({ "in.csv": OLD });
  const words = ["-c", script, "sh", process.execPath, binOf("ccal"), ...args("in.csv").slice(0, -1)];
  await watched(spawn("sh", words, { cwd, env: environmentIn(cwd) })).done;
  expect(contentIn(cwd)).toEqual(expected);
});

test.each(["d (ft)\n2\n~7\n", "d (ft),n\n2,a\n7,b,c\n"])(
  "a failed row of %j keeps the input as it was",
  async (old) => {
    const cwd = folderWith({ "t.csv": old });
    const { stderr, status } = await run(args("t.csv"), { cwd });
    expect(stderr).toMatch(/row 3.*'t.csv' is left as it was/s);
    expect([status, contentIn(cwd), draftsIn(cwd)]).toEqual([1, old, []]);
  },
);

test("a failed row does not hold back another file, or an added column", async () => {
  const cwd = folderWith({ "in.csv": "d (ft)\n2\n~7\n" });
  await run(args("in.csv"), { cwd });
  expect(contentIn(cwd)).toBe("d (in)\n24\n~7\n");
  await run("--csv in.csv --column d in --output in.csv", { cwd });
  expect(readFileSync(join(cwd, "in.csv"), "utf8")).toBe("d (ft),d (in)\n2,24\n~7,\n");
});
