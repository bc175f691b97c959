// Where --output replaces the input, the other cells keep their bytes. Bytes are written here as Latin-1.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, run } from "../../support/command";

const MOSCOW = "\xcc\xee\xf1\xea\xe2\xe0";
const LENGTH = "\xe4\xeb\xe8\xed\xe0";
/** In Shift-JIS: a character that ends in a backslash, one with a byte that Windows-1252 lacks, and two with twins. */
const JAPANESE = "\x95\x5c\x81\x40\xed\x40\x87\x90";
const utf8 = (text) => Buffer.from(text).toString("latin1");
const wide = (text) => Buffer.from(text, "utf16le").toString("latin1");
const bigEnd = (text) => Buffer.from(text, "utf16le").swap16().toString("latin1");
const FILLER = "a,\n".repeat(30_000);

async function inPlace(bytes, words) {
  const cwd = folderWith({ "t.csv": Buffer.from(bytes, "latin1") });
  const { stderr } = await run(`--csv t.csv ${words} --output t.csv`, { cwd });
  return [readFileSync(join(cwd, "t.csv"), "latin1"), stderr];
}

describe.concurrent("in place", () => {
  const table = (name, unit, value) => `id,d (${unit}),note\r\n${name},${value},"${name}\n${name}"\r\n${name},,x`;
  test.each([
    ["Windows-1251", (text) => text, MOSCOW, ""],
    ["Windows-1251 by name", (text) => text, MOSCOW, "--encoding cp1251"],
    ["Shift-JIS", (text) => text, JAPANESE, ""],
    ["Shift-JIS by name", (text) => text, JAPANESE, "--encoding Shift_JIS"],
    ["a mixture in one line", (text) => text, MOSCOW + utf8("é"), ""],
    ["UTF-8 with a mark", (text) => utf8(`\ufeff${text}`), "é😀", "--encoding cp1251"],
    ["UTF-16", (text) => wide(`\ufeff${text}`), "é😀\ud800", ""],
    ["UTF-16, big end first", bigEnd, "é😀", ""],
  ])("%s", async (_, encode, name, option) => {
    const outcome = await inPlace(encode(table(name, "ft", 2)), `--column d in --replace ${option}`);
    expect(outcome).toEqual([encode(table(name, "in", 24)), ""]);
  });

  test.each([
    [
      "lines of two encodings",
      `n,d (ft)\n"\xe9\n${utf8("é")}",2\n`,
      "--column d in",
      `n,d (ft),d (in)\n"\xe9\n${utf8("é")}",2,24\n`,
    ],
    ["a copied heading", `${LENGTH} (ft)\n2\n`, "--column 1 in", `${LENGTH} (ft),${LENGTH} (in)\n2,24\n`],
    ["a named heading", "d\n2\n", "--add длина=d*2 --encoding windows-1251", `d,${LENGTH}\n2,4\n`],
    ["new text in ASCII", "d\n2\n", "--add é=d*2", utf8("d,é\n2,4\n")],
    [
      "new text long before the first old",
      `n,d\nb,2\n${FILLER}\xe9,2\n`,
      "--add é=d*2",
      `n,d,\xe9\nb,2,4\n${FILLER.replaceAll("\n", ",\n")}\xe9,2,4\n`,
    ],
  ])("%s", async (_, bytes, words, expected) => expect(await inPlace(bytes, words)).toEqual([expected, ""]));

  test.each([
    ["--add длина=d*2", /'д' cannot be written in Windows-1252.*\n.*--encoding/],
    ["--column d in --encoding utf-8", /no text in utf-8/],
    ["--column d in --encoding base64", /no encoding/],
    ["--column d in --encoding klingon", /no encoding/],
  ])("%s leaves the file as it was", async (words, pattern) => {
    const bytes = `n,d (ft)\n${MOSCOW},2\n`;
    expect(await inPlace(bytes, words)).toEqual([bytes, expect.stringMatching(pattern)]);
  });
});

test("other output is UTF-8", async () => {
  const input = Buffer.from(`n,${LENGTH} (ft)\n${MOSCOW},2\n`, "latin1");
  const { stdout } = await run("--csv - --column длина in --replace --encoding windows-1251", { input });
  expect(stdout).toBe("n,длина (in)\nМосква,24\n");
});
