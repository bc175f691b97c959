// Puts to a built release its questions in tests/release/records/, and writes its answers beside them.
// To add a case, add a line `[question]`. Ask only what must stay: no wrong answer, and no refusal that may be lifted.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { askCommand, type Command } from "../tests/release/ask/command";
import { askExpression, askLibrary, type Call, type Library, SURROUNDINGS } from "../tests/release/ask/library";
import { historyAfterTyping, withPage } from "../tests/release/ask/page";
import { scriptOf } from "../tests/release/ask/process";
import { historyAfter } from "../tests/release/ask/prompt";
import { askStoredRates, type RateUse } from "../tests/release/ask/rates";
import { askRoute, type Route, serve } from "../tests/release/ask/routes";
import { foundAfter, leftBy, type Visit } from "../tests/release/ask/visits";
import { readRecords, writeRecords } from "../tests/release/records";

async function record<Question>(name: string, ask: (question: Question) => unknown): Promise<void> {
  const records: [Question, unknown][] = [];
  for (const [question] of readRecords<Question>(name)) records.push([question, await ask(question)]);
  writeRecords(name, records);
  console.log(`${name}: ${records.length}`);
}

async function recordFirst(root: string, library: Library): Promise<void> {
  await record<string>("expressions", (expression) => askExpression(library, expression));
  await record<Call>("library", (call) => askLibrary(library, call));
  await record<Command>("commands", (command) => askCommand(root, command));
  const server = await serve(root);
  await record<Route>("routes", (route) => askRoute(server, route)).finally(server.stop);
  await record<string[]>("prompt-history", (lines) => historyAfter(root, lines));
  await record<string[]>("page-history", (lines) => withPage(root, [], (page) => historyAfterTyping(page, lines)));
}

async function recordLater(root: string, library: Library, release: string): Promise<void> {
  await record<string>(`${release}/expressions`, (expression) => askExpression(library, expression, SURROUNDINGS));
  await record<Call>(`${release}/library`, (call) => askLibrary(library, call));
  await record<Command>(`${release}/commands`, (command) => askCommand(root, command));
  await record<RateUse>(`${release}/stored-rates`, (use) => askStoredRates(root, use));
  await record<Visit>(`${release}/page`, async (visit) => {
    const left = await leftBy(root, visit);
    return { left, found: await foundAfter(root, visit, left) };
  });
}

/** A release answers only its own questions, so it never overwrites the records of another. */
function recordAll(root: string): Promise<void> {
  const library: Library = createRequire(__filename)(join(root, "dist", "index.js"));
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const release = version.split(".", 2).join(".");
  return release === "1.0" ? recordFirst(root, library) : recordLater(root, library, release);
}

const [folder] = process.argv.slice(2);
if (folder && existsSync(scriptOf(folder))) recordAll(resolve(folder));
else {
  console.error("Give the folder of a built release: npm run record -- FOLDER");
  process.exitCode = 1;
}
