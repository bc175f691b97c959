import { cellReader } from "../evaluate/cells";
import { withOwnBudget } from "../numbers/work";
import type { Registry } from "../units/registry";
import type { Fault, Rule } from "../units/rule";
import type { RuleSet } from "../units/rule-set";
import { LinkedRule } from "./link";

export interface Linked {
  readonly sets: RuleSet[];
  readonly faults: Fault[];
}

/** Links rules that may build on each other, on `earlier` and on the built-in units. `warn` adds the warnings. */
export function linkRules(
  rules: readonly Rule[],
  builtIn: Registry,
  earlier: readonly RuleSet[],
  warn: boolean,
): Linked {
  let names: Set<string> | undefined;
  const isListedBySibling = (name: string) => {
    const siblings = () => [...rules, ...earlier.flatMap((set) => set.rules)];
    names ??= new Set(siblings().flatMap(({ rows }) => rows.flatMap((row) => row.names)));
    return names.has(name);
  };
  const around = {
    builtIn,
    cells: cellReader,
    siblings: () => [...earlier, ...linked.map(({ set }) => set)],
    isListedBySibling,
  };
  const linked: LinkedRule[] = rules.map((rule) => withOwnBudget(() => new LinkedRule(rule, around)));
  for (const rule of linked) if (rule.faults.length === 0) rule.complete(warn);
  return { sets: linked.map(({ set }) => set), faults: linked.flatMap(({ faults }) => faults) };
}
