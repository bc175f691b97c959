import { cellReader } from "../../evaluate/rule-cells";
import { withOwnBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { nameKey } from "../../syntax/tokens/characters";
import { isLater, Registry } from "../../units/registry";
import { type Fault, faultIn, type Rule } from "../../units/rule";
import type { RuleSet } from "../../units/rule-set";
import { Hiding } from "../check/hidden-built-ins";
import { Allowance } from "../memory-budget";
import { NONE } from "../packed-collections";
import { LinkedRule, type Surroundings } from "./one-rule";
import { Roster } from "./unit-list";

export interface Linked {
  readonly sets: RuleSet[];
  readonly faults: Fault[];
}

/** For asking whether a name is known, when the search for a hint would take most of the time. */
class WithoutHints extends Registry {
  override suggestion(): undefined {
    return undefined;
  }
}

/**
 * Links rules that may build on each other, on `earlier` and on the built-in units. `warn` adds the warnings.
 * A column with the name of a later built-in unit is the file's own, as in the first release, unless that leaves a fault.
 */
export function linkRules(
  rules: readonly Rule[],
  builtIn: Registry,
  earlier: readonly RuleSet[],
  warn: boolean,
): Linked {
  let hasLater = false;
  const linked = linkOnce(rules, builtIn, earlier, warn, () => {
    hasLater = true;
    return false;
  });
  const isFaulty = linked.faults.some(({ severity }) => severity === "error");
  return hasLater && isFaulty ? linkOnce(rules, builtIn, earlier, warn, () => true) : linked;
}

function linkOnce(
  rules: readonly Rule[],
  builtIn: Registry,
  earlier: readonly RuleSet[],
  warn: boolean,
  knowsLater: () => boolean,
): Linked {
  const refusals: Fault[] = [];
  /** A list of what `step` makes, which is empty if the rule is refused as a whole. */
  const unlessRefused = <T>(rule: Rule, step: () => T): T[] => {
    const made = attempt(() => withOwnBudget(step));
    if (!(made instanceof CcalError)) return [made];
    refusals.push(faultIn(rule, 1, made.message, made.hint ?? "correct it"));
    return [];
  };
  const files = rules.flatMap((rule) => {
    const allowance = new Allowance();
    return unlessRefused(rule, () => ({ roster: new Roster(rule, allowance), allowance }));
  });

  const hasRow = (key: string) =>
    earlier.some((set) => set.lists(key)) ||
    files.some(({ roster }) => roster.names.rowOf(key) !== NONE && !roster.isImplied(roster.names.rowOf(key)));
  const plain = new WithoutHints({ layers: () => builtIn.layers, cells: cellReader });
  // A single word needs no parsing, and so no error, which is slow to make.
  const isBuiltIn = (name: string) => {
    const unit = !/^[a-z_]\w*$/i.test(name) || plain.knows(name) ? attempt(() => plain.unitOf(name)) : undefined;
    return !!unit && !(unit instanceof CcalError) && (!isLater(name, unit) || knowsLater());
  };
  const around: Surroundings = {
    builtIn,
    cells: cellReader,
    siblings: () => [...earlier, ...linked.map(({ set }) => set)],
    isKnown: (name) => hasRow(nameKey(name)) || withOwnBudget(() => isBuiltIn(name)),
  };
  const linked: LinkedRule[] = files.flatMap(({ roster, allowance }) =>
    unlessRefused(roster.rule, () => new LinkedRule(roster, around, allowance)),
  );
  const hiding = new Hiding(linked, earlier, builtIn);
  hiding.spread();
  for (const rule of linked) if (rule.isSound) rule.complete(warn);
  if (warn) hiding.warn();
  for (const { allowance } of linked) allowance.lift();
  const faults = linked.flatMap(({ faults }) => [...faults.errors, ...faults.warnings]);
  return { sets: linked.map(({ set }) => set), faults: [...refusals, ...faults] };
}
