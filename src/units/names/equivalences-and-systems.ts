// The equivalences and systems of the rules, by name.
import { nameKey } from "../../syntax/tokens/characters";
import type { Registry } from "../registry";
import type { Equivalence, Rule, System } from "../rule";

const indexes = new WeakMap<object, Map<string, unknown>>();

function named<T>(
  name: string,
  units: Registry,
  fieldOf: (rule: Rule) => Readonly<Record<string, T>> | undefined,
): T | undefined {
  const key = nameKey(name).toLowerCase();
  for (const field of units.isUsable ? units.rules.map(fieldOf) : []) {
    if (!field) continue;
    const pairs = () =>
      Object.entries(field).flatMap(([names, entry]) =>
        names.split(",").map((each) => [nameKey(each.trim()).toLowerCase(), entry] as const),
      );
    const index = indexes.get(field) ?? new Map(pairs());
    indexes.set(field, index);
    if (index.has(key)) return index.get(key) as T;
  }
  return undefined;
}

export const equivalenceNamed = (name: string, units: Registry): Equivalence | undefined =>
  named(name, units, ({ via }) => via);
export const systemNamed = (name: string, units: Registry): System | undefined =>
  named(name, units, ({ systems }) => systems);
