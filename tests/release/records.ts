// The records: JSON Lines, each `[question, answer]`. scripts/record-release.ts fills in the answers.
// Those of 1.0 lie in records/ itself, and those of a later release in a folder such as records/1.1/.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

const fileOf = (name: string) => join(__dirname, "records", `${name}.jsonl`);

export function readRecords<Question, Answer = Json>(name: string): [Question, Answer][] {
  const lines = readFileSync(fileOf(name), "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

export function writeRecords(name: string, records: readonly [unknown, unknown][]): void {
  writeFileSync(fileOf(name), records.map((record) => `${JSON.stringify(record)}\n`).join(""));
}
