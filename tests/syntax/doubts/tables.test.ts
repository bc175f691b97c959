// Each entry's example raises the doubt of its name, and warns.
import { expect, test } from "vitest";
import { evaluate } from "../../../src";
import { Scope } from "../../../src/evaluate/scope";
import { Session } from "../../../src/evaluate/session";
import { createRegistry } from "../../../src/rules/load";
import { RAISED } from "../../../src/syntax/doubts/raised";
import { StatementReader } from "../../../src/syntax/statements";
import { childrenOf } from "../../../src/syntax/tree";

const modules = Object.values(import.meta.glob("../../../src/syntax/doubts/*.ts", { eager: true }));
const found = modules.flatMap(Object.values).filter(Array.isArray).flat();
const entries = [...found.map(({ name, example }) => [name, example]), ...Object.entries(RAISED)];

const doubtsIn = (node) => [...(node.kind === "doubt" ? [node.name] : []), ...childrenOf(node).flatMap(doubtsIn)];

test.each(entries)("%s: %s", (name, example) => {
  const statements = example.split("; ");
  const scope = new Scope(createRegistry());
  for (const earlier of statements.slice(0, -1)) new Session(scope, {}).run(earlier);
  expect(doubtsIn(new StatementReader(statements.at(-1), scope, false).next())).toContain(name);
  expect(evaluate(example).warnings).toHaveLength(1);
});

test("no two doubts have one name", () => {
  expect(new Set(entries.map(([name]) => name)).size).toBe(entries.length);
});
