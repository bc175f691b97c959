import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { findChromium } from "../release/ask/page";
import { folderWith, start } from "../support/command";

export const MARKUP = "</script><img src=x>";
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

let browser;
let server;
let address;
const problems = [];

beforeAll(async () => {
  const rule = {
    bridge: [
      { name: "plank,planks", to: { in: 67 } },
      { name: `${MARKUP},tagged`, to: { m: 1 }, note: MARKUP },
    ],
  };
  server = start(["--gui", "--no-open", "--port", "0", "--rules", "mine.json"], {
    cwd: folderWith({ "mine.json": JSON.stringify(rule) }),
  });
  [address] = await server.until(/http:\S+/);
  browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
});
afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(async () => {
  server.child.kill();
  await browser?.close();
});

export async function open(url = address, options = {}) {
  return tabIn(await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options }), url);
}

async function tabIn(context, url) {
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(url);
  const labelled = (name) => page.getByLabel(name, { exact: true });
  const keys = async (...names) => {
    for (const name of names) await page.locator("#keypad").getByRole("button", { name, exact: true }).click();
  };
  const enter = async (text) => {
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  };
  const paste = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press("Control+v");
  };
  return {
    page,
    paste,
    otherTab: () => tabIn(context, url),
    stored: (key) => page.evaluate((name) => localStorage.getItem(`ccal.${name}`), key),
    pick: async (box, text) => {
      await labelled(box).fill(text);
      await page.keyboard.press("Enter");
    },
    show: (name) => page.getByRole("tab", { name }).click(),
    labelled,
    keys,
    enter,
    typed: () => labelled("Expression").inputValue(),
    result: () => labelled("Result").textContent(),
  };
}
