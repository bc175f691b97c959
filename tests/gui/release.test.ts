import { expect, test } from "vitest";
import { historyAfterTyping, withPage } from "../release/ask/page";
import { foundAfter } from "../release/ask/visits";
import { readRecords } from "../release/records";
import { root } from "../support/command";

test.each(readRecords("page-history"))("the release's history is shown, recalled and kept: %j", (lines, recorded) =>
  withPage(root, recorded.stored, async (page) => {
    const rows = page.locator("#history li");
    expect(await rows.allTextContents()).toEqual(recorded.rows);
    await rows.last().getByRole("button").first().click();
    expect(await page.getByLabel("Expression", { exact: true }).inputValue()).toBe(lines[0]);
    await historyAfterTyping(page, ["6 x 7"]);
    await page.reload();
    expect(await rows.allTextContents()).toEqual(["6 x 7 42", ...recorded.rows]);
  }),
);

test.each(readRecords("1.1/page"))(
  "the variables, settings, converter, sheet and link of 1.1 open as they did there",
  async (visit, { left, found }) => expect(await foundAfter(root, visit, left)).toEqual(found),
);
