import { functionIndex } from "../generated/function-names";
import type { BuiltInFunction } from "./entry";
import { TOPICS, type Topic } from "./topics";

const opened = new Map<Topic, Map<string, BuiltInFunction>>();

function entriesOf(topic: Topic): Map<string, BuiltInFunction> {
  const entries = opened.get(topic) ?? new Map(topic.entries().map((entry) => [entry.name.toLowerCase(), entry]));
  opened.set(topic, entries);
  return entries;
}

/** In any case, and `arcsin` as well as `asin`. */
function keyOf(name: string): string {
  const lower = name.toLowerCase();
  return lower.length > 3 && lower.startsWith("arc") ? `a${lower.slice(3)}` : lower;
}

const indexOf = (name: string) => (name.length > 1 ? functionIndex.get(keyOf(name)) : undefined);

/** Loads no topic, as most uses of `day` and `sec` are the unit. */
export function findArity(name: string): readonly [number, number] | undefined {
  const found = indexOf(name);
  return found && [found[1], found[2]];
}

export function findTopic(name: string): Topic | undefined {
  const at = indexOf(name)?.[0];
  return at === undefined ? undefined : TOPICS[at];
}

export function findFunction(name: string): BuiltInFunction | undefined {
  const topic = findTopic(name);
  return topic && entriesOf(topic).get(keyOf(name));
}

export const allFunctions = (): BuiltInFunction[] => TOPICS.flatMap((topic) => [...entriesOf(topic).values()]);
