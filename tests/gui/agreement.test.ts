// A law: for the same input, the page shows the result, the warnings and the error that the command prints.

import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { environmentIn, folderWith, root } from "../support/command";
import { runInProcess } from "../support/in-process";
import { open } from "./browser";
import { conversions, expressions, sheets } from "./inputs";

const SEED = 20261224;
const DIGITS = "9";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const cwd = folderWith();

const samples = (inputs, numRuns) => fc.sample(inputs, { seed: SEED, numRuns });

/** Undoes the page's typesetting. */
const inAscii = (text) =>
  text
    .replace(/^(⚠\ufe0e )?(≈ )?/, "")
    .replace(
      /⁻?[⁰¹²³⁴-⁹]+/g,
      (power) => `^${[...power].map((sign) => (sign === "⁻" ? "-" : RAISED.indexOf(sign))).join("")}`,
    )
    .replace(/ × 10\^(-?)(\d+)/g, (_, minus, power) => `e${minus || "+"}${power.padStart(2, "0")}`)
    .replace(/°(?=[CF])/g, "")
    .replace(/[−±·µΔΩ]/g, (sign) => ({ "−": "-", "±": "+/-", "·": "*", µ: "u", Δ: "delta", Ω: "ohm" })[sign]);

/** The page starts a sentence with a capital. */
const uncapitalised = (text) => text.charAt(0).toLowerCase() + text.slice(1);

function command(args, input = "") {
  const options = { bin: "ccal", cwd, env: environmentIn(cwd), input };
  const { stdout, stderr } = runInProcess(join(root, "dist"), ["--digits", DIGITS, ...args], options);
  const messages = [...stderr.matchAll(/^(?:Error: | {2}hint: |(?=Warning: ))(.*)/gm)];
  return { result: stdout.replace(/\n$/, ""), messages: messages.map(([, text]) => uncapitalised(text)) };
}

async function opened(tool) {
  const tab = await open();
  await tab.labelled("Digits").fill(DIGITS);
  await tab.show(tool);
  const read = async (output, places) => {
    const [result, ...messages] = await tab.page.locator(`${output}, :is(${places}) > span`).allTextContents();
    return { result: inAscii(result), messages: messages.map(uncapitalised) };
  };
  return { ...tab, read };
}

/** The inputs must reach every kind of outcome, or agreement would say little. */
function expectAgreement(shown, printed) {
  expect(shown).toEqual(printed);
  const kinds = printed.map(({ result, messages }) =>
    result ? (messages.length > 0 ? "warning" : "answer") : "error",
  );
  expect(new Set(kinds)).toEqual(new Set(["answer", "warning", "error"]));
}

test("the calculator agrees with ccal -q", async () => {
  const { page, read } = await opened("Calculator");
  const [shown, printed] = [[], []];
  for (const input of samples(expressions, 40)) {
    await page.keyboard.press("Escape");
    await page.keyboard.insertText(input);
    await page.keyboard.press("Enter");
    shown.push({ input, ...(await read("#result", "#problem, #warnings")) });
    printed.push({ input, ...command(["-q", input]) });
  }
  expectAgreement(shown, printed);
});

test("the converter agrees with ccal -m converter, and for mixed units with ccal -q", async () => {
  const { page, read } = await opened("Converter");
  const [shown, printed] = [[], []];
  for (const { value, from, to, order } of samples(conversions, 30)) {
    for (const field of order) {
      await page.locator(`#${field}`).fill({ value, from, to }[field]);
      await page.keyboard.press("Enter");
    }
    const input = `${value} ${from} to ${to}`;
    const { result, messages } = command(to.includes(",") ? ["-q", input] : ["-m", "converter", value, from, to]);
    shown.push({ input, ...(await read("#converted", "#conversion-problem, #conversion-warnings")) });
    printed.push({ input, result: result.replace(/.* = /, ""), messages });
  }
  expectAgreement(shown, printed);
});

test("the sheet agrees with ccal --sheet", async () => {
  const { page, paste } = await opened("Sheet");
  for (const lines of samples(sheets, 6)) {
    const text = lines.join("\n");
    await page.keyboard.press("Control+a");
    await paste(text);
    await page.locator("#editor[aria-busy=false]").waitFor();
    const rows = await page.locator(".cm-line").evaluateAll((all) =>
      all.map((line) => ({
        answer: line.querySelector(".line-answer:not(.failed)")?.textContent,
        error: line.querySelector(".line-answer.failed")?.textContent,
        warnings: [...line.querySelectorAll(".doubt")].map(({ title }) => `warning: ${title}`),
      })),
    );
    const { result } = command(["--sheet", "-", "--json"], text);
    const entries = result.split("\n").map((line) => JSON.parse(line));
    const printed = lines.map((_, at) => entries.find(({ line }) => line === at + 1) ?? {});
    expect(
      rows.map(({ answer, error, warnings }) => [
        answer?.replace("\u26a0\ufe0e ", ""),
        error && uncapitalised(error),
        warnings,
      ]),
      text,
    ).toEqual(
      printed.map(({ shown, error, warnings = [] }) => [
        shown,
        error && uncapitalised(error.message),
        warnings.map(({ message }) => `warning: ${message}`),
      ]),
    );
  }
});
