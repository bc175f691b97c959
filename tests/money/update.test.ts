// Every address here is a server of this file's own, on loopback.
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { download, proxyFor } from "../../src/cli/rates/download";
import { folderWith, start } from "../support/command";
import { HISTORY_CSV, json, xml } from "./samples";

const DAILY = xml("2026-03-09", { USD: 2 });
const zipped = (content, level = 6) => Buffer.from(zipSync({ "rates.csv": content }, { level }));
const ROUTES = {
  "/future": (response) => response.end(xml("2962-02-20", { USD: 2 })),
  "/private": (response) =>
    response.req.headers.authorization === `Basic ${btoa("ann:se@cret")}`
      ? response.writeHead(302, { location: addressOf(server, "/public") }).end()
      : response.writeHead(401).end(),
  "/public": (response) => response.writeHead(response.req.headers.authorization ? 400 : 200).end(DAILY),
  "/daily": (response) => response.end(DAILY),
  "/history": (response) => response.end(zipped(strToU8(HISTORY_CSV))),
  "/moved": (response) => response.writeHead(302, { location: "/daily" }).end(),
  "/circle": (response) => response.writeHead(302, { location: "/circle" }).end(),
  "/gone": (response) => response.writeHead(404).end(),
  "/broken": (response) => response.writeHead(500).end(),
  "/page": (response) => response.end("<!DOCTYPE html><html><body>Sign in</body></html>"),
  "/stall": (response) => response.write(DAILY.slice(0, 50)),
  "/cut": (response) => response.writeHead(200, { "content-length": 9999 }).write(DAILY, () => response.destroy()),
  "/short": (response) => response.end(DAILY.slice(0, -20)),
  "/bomb": (response) => response.end(zipped(new Uint8Array(51 << 20), 1)),
  "/huge": (response) => response.end(Buffer.alloc(51 << 20)),
  "/flipped": (response) =>
    response.end(zipped(strToU8(HISTORY_CSV), 0).toString("latin1").replace("1.25", "1.26"), "latin1"),
};

const server = createServer(({ url }, response) => {
  const day = /^\/day\/(\d+)$/.exec(url)?.[1];
  return day ? response.end(json(`2026-01-${day}`, { USD: Number(day) })) : ROUTES[url](response);
});
const tunnels = [];
/** Whatever it is asked for, it leads to the server above. */
const proxy = createServer().on("connect", ({ url }, client) => {
  tunnels.push(url);
  const far = connect(server.address().port, "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
  for (const socket of [client, far]) socket.on("error", () => {});
  client.pipe(far).pipe(client);
});
const addressOf = (listener, path = "") => `http://127.0.0.1:${listener.address().port}${path}`;

beforeAll(() => Promise.all([server, proxy].map((listener) => once(listener.listen(0, "127.0.0.1"), "listening"))));
afterAll(() => {
  for (const listener of [server, proxy]) listener.close().closeAllConnections();
});

function user(files) {
  const cwd = folderWith(files);
  const folder = join(cwd, "data", "ccal");
  const ccal = (words, env) => start(words.split(" "), { cwd, env }).done;
  return {
    folder,
    ccal,
    update: (path, env) => ccal(`--update-rates ${addressOf(server, path)}`, env),
    stored: () => [readdirSync(folder), readFileSync(join(folder, "rates.json"), "utf8")],
  };
}

describe.concurrent("--update-rates", () => {
  test("merges by date, follows a redirect, and is used from then on", async () => {
    const { ccal, update } = user();
    expect((await update("/history")).stdout).toMatch(/4 days/);
    expect(await update("/moved")).toMatchObject({ status: 0, stderr: "" });
    const latest = await ccal("1 EUR to USD");
    expect([latest.stdout, latest.stderr]).toEqual(["2.00 USD\n", expect.stringMatching(/^Warning: .*2026-03-09/)]);
    expect(await ccal("--on 2026-03-05 1 EUR to USD")).toEqual({ stdout: "1.20 USD\n", stderr: "", status: 0 });
    expect((await ccal("--json 1 EUR to MXN")).stdout).toMatch(/currency-api/);
  });

  test.each([
    ["/gone", /404.*\n.*check the address/],
    ["/broken", /500.*\n.*try again later/],
    ["/circle", /redirects too often/],
    ["/page", /web page/],
    ["/cut", /cut off/],
    ["/short", /cut off/],
    ["/bomb", /too large/],
    ["/huge", /too large/],
    ["/flipped", /damaged/],
    ["/future", /2962-02-20, which is in the future/],
  ])("%s leaves the stored rates whole, and says what to do", async (path, pattern) => {
    const { update, stored } = user();
    await update("/daily");
    const before = stored();
    const { stderr, stdout, status } = await update(path);
    expect([stdout, status, stored()]).toEqual(["", 1, before]);
    expect(stderr).toMatch(pattern);
    expect(stderr).toMatch(/^Error: .*\n {2}hint: /);
  });

  test("gives up on a stall", async () => {
    await expect(download(new URL(addressOf(server, "/stall")), 200)).rejects.toThrow(/no whole answer/);
  });

  test("goes through HTTPS_PROXY", async () => {
    const { status, stderr } = await user().update("/daily", { HTTPS_PROXY: addressOf(proxy) });
    expect([status, stderr, tunnels]).toEqual([0, "", [`127.0.0.1:${server.address().port}`]]);
    const choice = (env) => proxyFor(new URL("https://rates.example/"), env);
    expect([choice({ https_proxy: "p:1" }), choice({ HTTPS_PROXY: "p:1", NO_PROXY: "a, .example" })]).toEqual([
      "http://p:1",
      undefined,
    ]);
  });

  test.each([
    ["drops CONNECT", (client) => client.end()],
    ["resets it", (client) => client.resetAndDestroy()],
    ["hangs up once it has agreed", (client) => client.end("HTTP/1.1 200 OK\r\n\r\n")],
    ["refuses the password", (client) => client.end("HTTP/1.1 407 No\r\n\r\n")],
  ])("a proxy that %s is asked once, and its password is not printed", async (_, answer) => {
    let connections = 0;
    const rude = createServer().on("connection", () => connections++);
    rude.on("connect", (_, client) => answer(client.on("error", () => {})));
    await once(rude.listen(0, "127.0.0.1"), "listening");
    const HTTPS_PROXY = addressOf(rude).replace("//", "//ann:secret@");
    const { status, stderr } = await user().update("/daily", { HTTPS_PROXY });
    rude.close().closeAllConnections();
    expect([status, connections]).toEqual([1, 1]);
    expect(stderr).toMatch(/(cut off|407.*)\n.*check the proxy/);
    expect(stderr).not.toContain("secret");
  });

  test("a name and a password sign in, and go to no address that lacks them", async () => {
    const address = addressOf(server, "/private").replace("//", "//ann:se%40cret@");
    expect(await user().ccal(`--update-rates ${address}`)).toMatchObject({ status: 0, stderr: "" });
  });

  test.each([
    "--update-rates http://ann:secret@HOST/private",
    "--update-rates http://ann:secret@HOST/page --json",
    `--update-rates http://ann:secret/${"x".repeat(80)}@HOST/daily`,
    "--update-rates ftp://ann:secret@HOST/daily",
    "--update-rates http://ann:secret@HOST/daily --nonsense --json",
    "--rates http://ann:secret@HOST/daily 1 EUR to USD --json",
  ])("%s prints no password", async (line) => {
    const { stdout, stderr, status } = await user().ccal(line.replace("HOST", `127.0.0.1:${server.address().port}`));
    expect([status, stdout + stderr]).toEqual([1, expect.not.stringContaining("secret")]);
  });

  test("one that stalls until its lock is taken loses no day of another's", async () => {
    const stall = `const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (...paths) => {
        fs.writeFileSync("stalled", "");
        while (!fs.existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        renameSync(...paths);
      };`;
    const { update, stored, folder } = user({ "stall.js": stall });
    const cwd = join(folder, "..", "..");
    const slow = update("/day/10", { NODE_OPTIONS: "--require ./stall.js" });
    await vi.waitUntil(() => existsSync(join(cwd, "stalled")), { timeout: 60_000 });
    utimesSync(join(folder, "rates.json.lock"), 0, 0);
    const quick = await update("/day/11");
    writeFileSync(join(cwd, "go"), "");
    expect([quick.status, (await slow).status]).toEqual([0, 0]);
    const [names, text] = stored();
    expect([names, JSON.parse(text).days.map(({ date }) => date)]).toEqual([
      ["rates.json"],
      ["2026-01-11", "2026-01-10"],
    ]);
  });

  test("several at once lose nothing", async () => {
    const { update, stored } = user();
    const days = ["10", "11", "12", "13"];
    await Promise.all(days.map((day) => update(`/day/${day}`)));
    const [names, text] = stored();
    expect([names, JSON.parse(text).days.map(({ date }) => date.slice(-2))]).toEqual([
      ["rates.json"],
      days.toReversed(),
    ]);
  });

  test("passes a lock that a killed run has left", async () => {
    const { update, folder } = user();
    const lock = join(folder, "rates.json.lock");
    mkdirSync(lock, { recursive: true });
    utimesSync(lock, 0, 0);
    expect((await update("/daily")).status).toBe(0);
  });

  const day = (rates) => JSON.stringify({ date: "2026-03-06", source: "a test", base: "EUR", rates });
  test.each([
    ["as ccal writes it", (lines) => lines],
    ["in another order", (lines) => lines.toReversed()],
  ])("a long store %s gives its latest rates, and those of a date", async (_, arranged) => {
    const lines = Array.from({ length: 2000 }, (_, at) => {
      const date = new Date(Date.UTC(2026, 2, 6 - at)).toISOString().slice(0, 10);
      return JSON.stringify({ date, source: "a test", base: "EUR", rates: `USD ${at + 2}` });
    });
    const { ccal } = user({ "data/ccal/rates.json": `{"version":1,"days":[\n${arranged(lines).join(",\n")}\n]}\n` });
    const answers = await Promise.all([ccal("1 EUR to USD"), ccal("1 EUR to USD --on 2023-03-06")]);
    expect(answers.map(({ stdout }) => stdout)).toEqual(["2.00 USD\n", "1098.00 USD\n"]);
  });

  test.each([
    [`{"version":1,"days":[\n${day("USD 0")}\n]}`, /line 2: the rate of USD/],
    [`{"version":1,"days":[\n${day(5)}\n]}`, /line 2: rates must be string/],
    ['{"version":2}', /later ccal/],
    ['{"version":1,"da', /damaged/],
  ])("a stored file %j is refused and kept", async (text, pattern) => {
    const { ccal, update, stored } = user({ "data/ccal/rates.json": text });
    for (const { stderr } of [await ccal("1 EUR to USD"), await update("/daily")]) expect(stderr).toMatch(pattern);
    expect([stored()[1], (await ccal("2 x 3 EUR")).stdout]).toEqual([text, "6.00 EUR\n"]);
  });
});
