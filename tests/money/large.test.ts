// In a heap of 256 MB, a large file of rates gets an answer or names the limit.
import { expect, test } from "vitest";
import { folderWith, run } from "../support/command";

const SIZE = 19_000_000;
const CODES = ["USD", ...Array.from({ length: 29 }, (_, at) => `Q${"AB"[at % 2]}${"ABCDEFGHIJKLMNO"[at >> 1]}`)];
const dateOf = (at) => new Date(Date.UTC(2026, 2, 6 - at)).toISOString().slice(0, 10);
const each = (write) => CODES.map(write).join("");

function days(write, joint = "") {
  const count = Math.ceil(SIZE / write(dateOf(0)).length);
  return Array.from({ length: count }, (_, at) => write(dateOf(at))).join(joint);
}
const filled = (piece) => piece.repeat(SIZE / piece.length);
const cube = (date) => `<Cube time="${date}">${each((code) => `<Cube currency="${code}" rate="1.25"/>\n`)}</Cube>`;
const rows = (date) => CODES.map((quote) => JSON.stringify({ date, base: "EUR", quote, rate: 1.25 })).join();
const figures = CODES.map((code) => `"${code}":1.25000`).join();

async function outcomeOf(content) {
  const options = { cwd: folderWith({ rates: content }), nodeArgs: ["--max-old-space-size=256"] };
  const update = await run("--update-rates rates --json", options);
  return JSON.parse(update.stdout).error?.code ?? (await run("4 EUR to USD --on 2026-03-05", options)).stdout;
}

test.each([
  ["XML", () => `<Envelope><Cube>${days(cube)}</Cube></Envelope>`],
  ["CSV", () => `Date,${CODES}\r\n${days((date) => `${date}${each(() => ",1.25000000")}\r\n`)}`],
  ["JSON", () => `{"base":"EUR","rates":{${days((date) => `"${date}":{${figures}}`, ",")}}}`],
  ["JSON of version 2", () => `[${days(rows, ",")}]`],
])("%s is read", async (_, make) => expect(await outcomeOf(make())).toBe("5.00 USD\n"));

test.each([
  ["short rows", () => `Date,USD\n${Array.from({ length: 200_000 }, (_, at) => `${dateOf(at)},2\n`).join("")}`],
  ["one long row", () => `Date,USD\n${filled("1,")}`],
  ["nested tags", () => filled("<a>")],
  ["one long tag", () => `<a b="${filled("&lt;")}"/>`],
  ["empty days", () => `{"version":1,"days":[${filled("{},")}{}]}`],
])("%s meet a limit", async (_, make) => expect(await outcomeOf(make())).toBe("limit"));
