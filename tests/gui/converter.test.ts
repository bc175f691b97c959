import { describe, expect, test } from "vitest";
import { open } from "./browser";

async function converter() {
  const opened = await open();
  const { page, labelled } = opened;
  await opened.show("Converter");
  return {
    ...opened,
    fields: () => Promise.all(["Kind", "Value", "From", "To"].map((name) => labelled(name).inputValue())),
    said: () => page.locator("#converted, #conversion-problem").allTextContents(),
  };
}

describe("the converter", () => {
  test("works by the keyboard alone", async () => {
    const { page, labelled, enter } = await open();
    for (const key of ["Shift+Tab", "ArrowRight", "Tab", "Tab", "Control+a", "3", "Tab"])
      await page.keyboard.press(key);
    await enter("fee");
    for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
    await enter("inch");
    expect([await labelled("To").inputValue(), await labelled("Converted value").textContent()]).toEqual([
      "inch(in)",
      "36 in",
    ]);
    expect(await page.getByRole("row", { name: "micrometer(µm)" }).textContent()).toContain("914400");
    await labelled("Swap the units").press("Enter");
    expect(await labelled("Converted value").textContent()).toBe("0.25 ft");
  });

  test("shows the formula, typeset units and errors", async () => {
    const { page, labelled } = await open();
    await page.getByRole("tab", { name: "Converter" }).click();
    await labelled("Kind").selectOption("temperature");
    await labelled("Value").fill("100");
    expect([await labelled("Converted value").textContent(), await page.locator("#formula").textContent()]).toEqual([
      "212 °F",
      "F = C * 9/5 + 32",
    ]);
    await labelled("Value").fill("-300");
    expect(await page.locator("#conversion-problem").textContent()).toMatch(/absolute zero/);
    await labelled("Kind").selectOption("area");
    expect(await labelled("From").inputValue()).toBe("square meter(m²)");
  });

  test("shows a warning about the value, until it is clear", async () => {
    const { page, labelled } = await open();
    const warning = () => page.locator("#conversion-warnings").textContent();
    await page.getByRole("tab", { name: "Converter" }).click();
    await labelled("Value").fill("9.81(2)");
    expect(await warning()).toMatch(/^Warning: .*9\.81/);
    await labelled("Value").fill("9.81 * 2");
    expect(await warning()).toBe("");
  });

  test("has a result for every kind", async () => {
    const { show, labelled } = await open();
    await show("Converter");
    const lacking = await labelled("Kind").evaluate((select) =>
      [...select.options].flatMap(({ value }) => {
        select.value = value;
        select.dispatchEvent(new Event("change"));
        return /\d/.test(document.getElementById("converted").textContent) ? [] : [value];
      }),
    );
    expect(lacking).toEqual([]);
  });

  test("finds a unit of any kind from either box, and remembers its settings", async () => {
    const { page, pick, labelled, fields } = await converter();
    await pick("From", "pou");
    expect(await fields()).toEqual(["mass", "1", "pound(lb)", "kilogram(kg)"]);
    await pick("To", "mph");
    await pick("From", "km/min");
    await labelled("Value").fill("2");
    await page.reload();
    expect(await fields()).toEqual(["speed", "2", "km/min", expect.stringContaining("mph")]);
  });

  test.each([
    [
      ["From", "oz"],
      ["To", "mL"],
    ],
    [
      ["To", "mL"],
      ["From", "oz"],
    ],
  ])("a unit that was chosen stays, though the other does not fit: %j, then %j", async (first, second) => {
    const { page, pick, labelled, fields, said } = await converter();
    await labelled("Value").fill("8");
    for (const [box, text] of [first, second]) await pick(box, text);
    await page.reload();
    expect(await fields()).toEqual(["mass", "8", "ounce(oz)", "milliliter(mL)"]);
    expect(await said()).toEqual(["", expect.stringMatching(/^Cannot convert mass \(oz\) to volume \(mL\).*floz/)]);
    await pick("From", "floz");
    // 8 of the 128 fluid ounces in 231 cubic inches
    expect(await said()).toEqual(["236.5882365 mL", ""]);
  });

  test("a name is read beside the other unit, and its field says as what", async () => {
    const { pick, fields, said } = await converter();
    await pick("From", "pt");
    await pick("To", "gal");
    expect([await fields(), await said()]).toEqual([
      ["volume", "1", "pint(pt)", "gallon(gal)"],
      ["0.125 gal", ""],
    ]);
  });

  test("a currency that is spelled like a unit is labelled as the currency", async () => {
    const { pick, labelled } = await converter();
    await labelled("Kind").selectOption("money");
    await pick("From", "KGS");
    expect([await labelled("Kind").inputValue(), await labelled("From").inputValue()]).toEqual([
      "money",
      expect.stringContaining("KGS"),
    ]);
  });

  test("a unit that does not exist is an error, and not the one before it", async () => {
    const { pick, said } = await converter();
    await pick("From", "qqzz");
    expect(await said()).toEqual(["", expect.stringMatching(/^Unknown unit 'qqzz'/)]);
  });

  test("takes mixed units as its target, and remembers them", async () => {
    const { page, pick, labelled, said } = await converter();
    await labelled("Value").fill("177.8");
    await pick("From", "cm");
    await pick("To", "ft, in");
    expect(await said()).toEqual(["5 ft 10 in", ""]);
    await page.reload();
    expect([await labelled("To").inputValue(), await said()]).toEqual(["ft, in", ["5 ft 10 in", ""]]);
    await pick("To", "ft, in; 7");
    expect(await said()).toEqual(["", expect.stringMatching(/Invalid/)]);
  });
});
