import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../support/command";
import { open } from "./browser";

async function sheetWith(text) {
  const opened = await open();
  const { page } = opened;
  const shows = (wanted, timeout = 30_000) =>
    expect.poll(() => page.locator(".line-answer").allTextContents(), { timeout }).toEqual(wanted);
  await opened.show("Sheet");
  if (text !== undefined) {
    await page.keyboard.press("Control+a");
    await opened.paste(text);
  }
  return { ...opened, shows, stored: () => opened.stored("sheet") };
}

test("a first visit shows an example with a chart, which the command runs to the same answers", async () => {
  const { page } = await sheetWith();
  await page
    .getByRole("img", { name: /chart of .* m against 30 to 130 km\/h/ })
    .locator("canvas")
    .waitFor();
  expect(await page.locator(".line-answer").allTextContents()).toEqual(
    expect.arrayContaining(["4 h 40 min", "$353.80", "$88.45"]),
  );
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save" }).click(),
  ]);
  const { stdout, stderr } = await run("-f sheet.txt", { files: { "sheet.txt": readFileSync(await download.path()) } });
  expect([stdout.split("\n").slice(0, 3), stderr]).toEqual([["4 h 40 min", "353.80", "88.45"], ""]);
});

test("every line follows an edit, and the sheet outlasts a reload", async () => {
  const { page, shows } = await sheetWith("n = 2\n\nn * 1 plank to in # mine\n3 in\ntotal\nans / 2");
  await shows(["2", "134 in", "3 in", "137 in", "68.5 in"]);
  for (const key of ["Control+Home", "End", "0"]) await page.keyboard.press(key);
  const edited = ["20", "1,340 in", "3 in", "1,343 in", "671.5 in"];
  await shows(edited);
  await page.reload();
  await shows(edited);
});

test("errors and warnings are marked in place, and explained for the line of the cursor", async () => {
  const { page, shows } = await sheetWith("3 m + 5 kg\n2 +\n1 / 50 Hz");
  await shows([
    expect.stringMatching(/mass to length/),
    expect.stringMatching(/Invalid/),
    expect.stringMatching(/^\u26a0.*0\.02 Hz/),
  ]);
  expect(await page.locator("#editor .fault").allTextContents()).toEqual(["5 kg", "+"]);
  expect(await page.locator("#line-status").textContent()).toMatch(/Warning: .*\(50 Hz\)/);
});

test("Tab completes variables and units that fit, and Enter only ends the line", async () => {
  const { page, stored } = await sheetWith("my_length = 6 ft\n");
  for (const [keys, key] of [
    ["my_l", "Tab"],
    [" to fat", "Tab"],
    ["\nmy", "Enter"],
  ]) {
    await page.keyboard.type(keys);
    // The list for an earlier key stays up, disabled, until the worker has answered for the last one.
    await page
      .locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)")
      .getByRole("option")
      .first()
      .waitFor();
    await page.keyboard.press(key);
  }
  expect(await stored()).toBe("my_length = 6 ft\nmy_length to fathom\nmy\n");
});

test("a file opens in any encoding, and Ctrl+Z brings the sheet back", async () => {
  const { page, shows } = await sheetWith("7");
  await shows(["7"]);
  await page.keyboard.press("Home");
  const buffer = Buffer.from("\ufeff20 °C to K\r\n1+1\r\n", "utf16le");
  await page.locator("#sheet-file").setInputFiles({ name: "old.txt", mimeType: "text/plain", buffer });
  await shows(["293.15 K", "2"]);
  await page.keyboard.press("Control+z");
  await shows(["7"]);
});

test("a link carries the sheet, and leaves that of its reader alone", async () => {
  const author = await sheetWith("100 + 10% # <b>é</b> (tip)");
  await author.page.getByRole("button", { name: "Copy link" }).click();
  await author.page.getByText("Link copied").waitFor();
  const link = await author.page.evaluate(() => navigator.clipboard.readText());
  const { page, shows, stored } = await sheetWith("7");
  await page.goto("about:blank");
  await page.goto(link);
  await shows(["110"]);
  await page.keyboard.type("1");
  await shows(["1,210"]);
  expect(await stored()).toBe("7");
  await page.getByRole("button", { name: "Back to mine" }).click();
  await shows(["7"]);
});

test("1,000 lines and a slow one are worked out in a worker", async () => {
  const slow = "f(n) = if(n < 1, 1, f(n - 1) + f(n - 1)); f(60)";
  const { page, stored } = await sheetWith(`${slow}\n\n${"1 m\n".repeat(1000)}`);
  await page.keyboard.type("total to km");
  expect((await stored()).endsWith("total to km")).toBe(true);
  await expect.poll(() => page.locator(".line-answer").last().textContent(), { timeout: 60_000 }).toBe("1 km");
  expect(page.workers()).toHaveLength(1);
});
