// A visit to the page that uses all that it stores, and what a later visit finds of it.
import type { Page } from "playwright-core";
import { NOW } from "./library";
import { historyAfterTyping, type PageHistory, withPage } from "./page";

export interface Visit {
  readonly lines: readonly string[];
  readonly sheet: string;
  /** By the label of each field. */
  readonly converter: Readonly<Record<string, string>>;
  readonly digits: string;
  /** What the later visit types, to see the variables. */
  readonly later: readonly string[];
}

interface Left {
  readonly stored: PageHistory["stored"];
  /** The fragment of the sheet's link. */
  readonly link: string;
}

const labelled = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const show = (page: Page, name: string) => page.getByRole("tab", { name }).click();

export function leftBy(root: string, { lines, sheet, converter, digits }: Visit): Promise<Left> {
  return withPage(root, [], async (page) => {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.clock.setFixedTime(NOW);
    await historyAfterTyping(page, lines);
    await labelled(page, "Digits").fill(digits);
    await labelled(page, "Group thousands").check();
    await show(page, "Converter");
    for (const [name, text] of Object.entries(converter)) {
      await labelled(page, name).fill(text);
      await page.keyboard.press("Enter");
    }
    await show(page, "Sheet");
    for (const key of ["Control+a", "Delete"]) await page.keyboard.press(key);
    await page.keyboard.insertText(sheet);
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByText("Link copied").waitFor();
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    const { stored } = await historyAfterTyping(page, []);
    return { stored: stored.toSorted((a, b) => a.name.localeCompare(b.name)), link: hash };
  });
}

async function sheetIn(page: Page) {
  await page.locator("#editor[aria-busy=false]").waitFor();
  const answers = await page.locator(".line-answer").allTextContents();
  const lines = await page.locator(".cm-line").evaluateAll((all) =>
    all.map((line) => {
      const copy = line.cloneNode(true) as Element;
      copy.querySelector(".line-answer")?.remove();
      return copy.textContent;
    }),
  );
  return { text: lines.join("\n"), answers };
}

export function foundAfter(root: string, { later }: Visit, { stored, link }: Left) {
  return withPage(root, stored, async (page) => {
    const history = await page.locator("#history li").allTextContents();
    const settings = [await labelled(page, "Digits").inputValue(), await labelled(page, "Group thousands").isChecked()];
    const { rows } = await historyAfterTyping(page, later);
    await show(page, "Converter");
    const fields = await Promise.all(["Kind", "Value", "From", "To"].map((name) => labelled(page, name).inputValue()));
    const converter = [...fields, await labelled(page, "Converted value").textContent()];
    await show(page, "Sheet");
    const sheet = await sheetIn(page);
    // The link's reader has no sheet of their own, which could pass for it.
    await page.evaluate(() => localStorage.removeItem("ccal.sheet"));
    const address = page.url();
    await page.goto("about:blank");
    await page.goto(address + link);
    return { history, settings, variables: rows.slice(0, later.length), converter, sheet, linked: await sheetIn(page) };
  });
}
