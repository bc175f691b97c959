// Replays what the release answered on this build. Only here is ccal's own output the expected value.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacks, root } from "../support/command";
import { askCommand } from "./ask/command";
import { askExpression, askLibrary, SURROUNDINGS } from "./ask/library";
import { historyAfter } from "./ask/prompt";
import { askStoredRates } from "./ask/rates";
import { askRoute, serve } from "./ask/routes";
import { asRecorded } from "./promised";
import { readRecords } from "./records";

const UP = "\x1b[A";
const library = createRequire(__filename)(join(root, "dist", "index.js"));

function replay(name, ask) {
  const cases = readRecords(name).map(([question, recorded]) => [JSON.stringify(question), question, recorded]);
  test.concurrent.each(cases)("%s", async (_, question, recorded) => {
    expect(asRecorded(await ask(question), recorded, question.grows)).toEqual(recorded);
  });
}

describe("expressions", () => {
  replay("expressions", (expression) => askExpression(library, expression));

  test("the command prints them as the library does", async () => {
    // A stream carries variables on, so those with several statements stay out.
    const records = readRecords("expressions").filter(([input, answer]) => !answer.throws && !input.includes(";"));
    const { status, stdout } = await askCommand(root, { run: "ccal", input: records.map(([line]) => line).join("\n") });
    expect([status, ...stdout.trimEnd().split("\n")]).toEqual([0, ...records.map(([, [text]]) => text)]);
  });
});

describe("the library", () => replay("library", (call) => askLibrary(library, call)));

describe("commands", () => replay("commands", (command) => askCommand(root, command)));

describe("release 1.1", () => {
  replay("1.1/expressions", (expression) => askExpression(library, expression, SURROUNDINGS));
  replay("1.1/library", (call) => askLibrary(library, call));
  replay("1.1/commands", (command) => askCommand(root, command));

  test.each(readRecords("1.1/stored-rates"))(
    "its stored rates open whole, also after an update",
    async ({ commands }, recorded) => {
      const asStored = await askStoredRates(root, { files: [], commands }, recorded.stored);
      const older = { run: "ccal --on 2024-11-15 11 USD to EUR" };
      const updated = await askStoredRates(
        root,
        { files: ["rates.xml"], commands: [...commands, older] },
        recorded.stored,
      );
      expect(asRecorded(asStored, recorded)).toEqual(recorded);
      const answers = [...recorded.answers, { status: 0, stdout: "10.00 EUR\n" }];
      expect(asRecorded(updated.answers, answers)).toEqual(answers);
    },
  );
});

describe("routes", () => {
  let server;
  beforeAll(async () => {
    server = await serve(root);
  });
  afterAll(() => server?.stop());
  replay("routes", (route) => askRoute(server, route));
});

describe.skipIf(lacks("script", "--version"))("the prompt's history file", () => {
  test.each(readRecords("prompt-history"))("is recalled and added to: %j", async (lines, stored) => {
    // Each recalled line becomes the newest entry, so the next one to recall is always equally far back.
    const recalled = await historyAfter(root, Array(lines.length).fill(UP.repeat(lines.length)), stored);
    expect(recalled).toBe(stored + stored);
  });
});

test("the recorded rule files use every field of version 1 of the schema", () => {
  const fields = `$schema converter aliases source note reciprocal secondary name to offset base prefixes symbol typeset
    sharedName subunit difference lowest logarithm multiplier plain powers counts preferred notFor constant`;
  const names = new Set(readRecords("library").flatMap(([{ files = [] }]) => files));
  const texts = [...names].map((name) => readFileSync(join(__dirname, "files", name), "utf8")).join("");
  expect(fields.split(/\s+/).filter((field) => !texts.includes(`"${field}":`))).toEqual([]);
});
