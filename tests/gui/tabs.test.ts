// Two tabs of one browser, which share what the page stores.
import { expect, test } from "vitest";
import { open } from "./browser";

const soon = (look) => expect.poll(look, { timeout: 30_000 });

async function twoTabs(tool) {
  const first = await open();
  const tabs = [first, await first.otherTab()];
  for (const { show, page } of tabs) {
    await show(tool);
    await page.evaluate(() => {
      const { setItem } = Storage.prototype;
      globalThis.written = [];
      Storage.prototype.setItem = function (key, text) {
        globalThis.written.push(key);
        setItem.call(this, key, text);
      };
    });
  }
  return tabs;
}

const writtenBy = ({ page }) => page.evaluate(() => globalThis.written);

const sheetOf = ({ page }) =>
  page.locator(".cm-content").evaluate((content) => {
    const copy = content.cloneNode(true);
    for (const extra of copy.querySelectorAll(".line-answer, .cm-placeholder")) extra.remove();
    return [...copy.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n");
  });

/** Enters lines in one tab, and waits until the other has heard of the last. */
async function enterIn(tab, other, ...lines) {
  for (const line of lines) await tab.enter(line);
  const stored = await tab.stored("variables");
  await soon(() => other.stored("variables")).toBe(stored);
  await soon(() => other.page.locator("#history li").first().textContent()).toContain(lines.at(-1));
}

async function resultsOf({ enter, result }, ...lines) {
  const results = [];
  for (const line of lines) {
    await enter(line);
    results.push(await result());
  }
  return results;
}

test("every key typed into the sheet stays, and the other tab follows without writing", async () => {
  const [one, two] = await twoTabs("Sheet");
  const text = "rent = 1250\nfood = 431.75\nbus = 2 * 64\ntotal\n".repeat(3);
  for (const key of ["Control+a", "Delete"]) await one.page.keyboard.press(key);
  await one.page.keyboard.type(text);
  await soon(() => sheetOf(two)).toBe(text);
  expect([await sheetOf(one), await one.stored("sheet"), await writtenBy(two)]).toEqual([text, text, []]);
  await soon(() => two.page.locator(".line-answer").last().textContent()).toBe("5,429.25");
});

test("tabs take turns at the sheet, each with its own cursor and its own undo", async () => {
  const [one, two] = await twoTabs("Sheet");
  const both = async (text) => {
    for (const tab of [one, two]) await soon(() => sheetOf(tab)).toBe(text);
  };
  for (const key of ["Control+a", "Delete"]) await one.page.keyboard.press(key);
  await one.page.keyboard.type("1\n2");
  await both("1\n2");
  await two.page.keyboard.press("Control+Home");
  await two.page.keyboard.type("77");
  await both("771\n2");
  await one.page.keyboard.type("34");
  await both("771\n234");
  await two.page.keyboard.press("Control+z");
  await both("1\n234");
});

test("the history and the variables of both tabs are shared, and outlast a reload", async () => {
  const [one, two] = await twoTabs("Calculator");
  await enterIn(one, two, "rate = 12");
  await enterIn(two, one, "shifts = 5", "rate = rate + 1");
  await enterIn(one, two, "pay = rate * shifts");
  await two.page.reload();
  expect(await two.page.locator("#history li").count()).toBe(4);
  expect(await resultsOf(two, "[rate, shifts, pay]")).toEqual(["[13, 5, 65]"]);
});

test.each([
  ["with every digit", ["1/3"], ["20", "other = ans"], "1"],
  ["though a variable in it has changed", ["n = 2", "n + 5"], ["n = 100", "20"], "21"],
])("ans is a tab's own, %s, and so is what is made of it after a reload", async (_, own, others, tripled) => {
  const [one, two] = await twoTabs("Calculator");
  await enterIn(one, two, ...own);
  await enterIn(two, one, ...others);
  expect(await resultsOf(one, "kept = 3 * ans")).toEqual([tripled]);
  await one.page.reload();
  expect(await resultsOf(one, "kept")).toEqual([tripled]);
});

test("an ans that could not be worked out again is an error, and never that of the other tab", async () => {
  const [one, two] = await twoTabs("Calculator");
  await enterIn(one, two, "n = 2", "n / 3");
  await enterIn(two, one, "20", "n = ans");
  expect(await resultsOf(one, "ans * 3")).toEqual([""]);
  expect(await one.page.locator("#problem").textContent()).toMatch(/ans/);
});

test("variables that one tab has cleared are not stored again by the other", async () => {
  const [one, two] = await twoTabs("Calculator");
  await enterIn(one, two, "salary = 4000");
  await two.labelled("Clear history").click();
  await soon(() => one.stored("variables")).toBe("[]");
  await enterIn(one, two, "1 + 1");
  expect(await one.stored("variables")).not.toContain("salary");
});

test("a setting reaches the other tab, which writes neither it nor its converter back", async () => {
  const [one, two] = await twoTabs("Converter");
  await one.labelled("Value").fill("");
  await one.page.keyboard.type("1000/3");
  await one.labelled("Digits").pressSequentially("12");
  await soon(() => two.labelled("Digits").inputValue()).toBe("12");
  expect(await writtenBy(two)).toEqual([]);
  await two.labelled("Group thousands").check();
  await two.page.reload();
  expect(JSON.parse(await two.stored("settings"))).toEqual({ digits: 12, group: true });
  expect(await two.labelled("Converted value").textContent()).toBe("≈ 846.666666667 cm");
});
