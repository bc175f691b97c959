import { aliasesOf } from "../modules/converter/catalogue";
import { SNAPSHOT } from "../money/book";
import { readRates } from "../money/formats";
import { checkedDate, createRegistry, exchangeOf, loadRules } from "../rules/load";
import { CcalError } from "../support/errors";
import type { Registry } from "../units/registry";
import { longName } from "../units/rule";
import type { Compound } from "../units/unit";
import { textOf } from "./options";
import type { Options, UnitInfo } from "./types";

const MOST_KEPT = 4;

/** Keeps the latest results by their texts, not by the caller's objects, which may change between calls. */
function remembering<T>(): (texts: readonly (string | undefined)[], make: () => T) => T {
  const kept: { texts: readonly (string | undefined)[]; made: T }[] = [];
  return (texts, make) => {
    const at = kept.findIndex(
      (old) => old.texts.length === texts.length && old.texts.every((text, i) => text === texts[i]),
    );
    const entry = (at >= 0 && kept.splice(at, 1)[0]) || { texts, made: make() };
    kept.unshift(entry);
    kept.splice(MOST_KEPT);
    return entry.made;
  };
}

const ruleSets = remembering<ReturnType<typeof loadRules>>();
const books = remembering<ReturnType<typeof readRates>>();
const registries = remembering<Registry>();
let standardUnits: Registry | undefined;

function ruleText(rule: string | object, at: number): string {
  if (typeof rule === "string") return rule;
  try {
    return JSON.stringify(rule, (_, value) => (typeof value === "bigint" ? `${value}` : value), 2) ?? "";
  } catch {
    throw new CcalError("rule", `rules[${at}] cannot be written as JSON`, { hint: "see if it holds itself" });
  }
}

export function unitsWith({ rules = [], rates, on }: Options): Registry {
  if (!Array.isArray(rules)) throw new CcalError("usage", "rules must be an array");
  standardUnits ??= createRegistry();
  if (rules.length === 0 && rates === undefined && on === undefined) return standardUnits;
  const texts = rules.map(ruleText);
  return registries([rates, on, ...texts], () => {
    const book = rates === undefined ? SNAPSHOT : books([rates], () => readRates(textOf(rates, "rates"), "the rates"));
    const exchange = exchangeOf(() => [book], checkedDate(on));
    const sets = ruleSets(texts, () => loadRules(texts.map((text, at) => ({ file: `rules[${at}]`, text }))));
    return createRegistry(() => sets, undefined, exchange);
  });
}

export function infoOf(name: string, unit: Compound, kind: string): UnitInfo {
  const row = unit.sole?.row;
  const aliases = row ? [row.names[0] as string, ...aliasesOf(row, false)].filter((alias) => alias !== name) : [];
  return { name, kind, longName: row ? longName(row).replaceAll("_", " ") : name, aliases };
}
