import { inColumns } from "../../support/wording";
import { nameKey } from "../../syntax/tokens/characters";
import { holdsConstants } from "../../units/kinds";
import type { Registry } from "../../units/registry";
import type { Row, Rule } from "../../units/rule";
import type { Entry } from "../module";

/** The rules in force, by name; one that another of its name outranks is left out. */
export function rulesInForce(units: Registry): Rule[] {
  const rules = units.rules.filter((rule, at, all) => all.findIndex(({ name }) => name === rule.name) === at);
  return rules.filter(({ rows }) => rows.length > 0).sort((a, b) => (a.name < b.name ? -1 : 1));
}

export const kindsOfQuantity = (units: Registry): Rule[] => rulesInForce(units).filter((rule) => !holdsConstants(rule));

/** The rows of a rule, and of those of the same name that it adds to. */
function rowsOf(rule: Rule, units: Registry): Row[] {
  const seen = new Set<string>();
  const rules = new Set([
    rule,
    ...units.rules.filter(
      (other) => other.name === rule.name && !(rule.file && other.rows[0]?.minorPlaces !== undefined),
    ),
  ]);
  return [...rules].flatMap(({ rows }) => rows).filter(({ name }) => !seen.has(name) && seen.add(name));
}

/** Every unit to offer for a rule: its `converter` list first, then the other rows. */
export function unitNamesOf(rule: Rule, units: Registry): string[] {
  const columns = new Set(rule.columns.map(nameKey));
  const others = rowsOf(rule, units).filter(({ names }) => !names.some((name) => columns.has(name)));
  return [...rule.columns, ...others.map(({ name }) => name)];
}

/** The other names of a row. Built-in ones outside ASCII are left to the manual. */
export function aliasesOf({ names, sharedNames = [] }: Row, asciiOnly: boolean): string[] {
  return [...names.slice(1), ...sharedNames].filter((name) => !asciiOnly || /^[ -~]+$/.test(name));
}

export function listRules(units: Registry): Entry[] {
  const rules = rulesInForce(units);
  const label = ({ name, aliases }: Rule) => (aliases?.length ? `${name} (${aliases.join(", ")})` : name);
  const sample = ({ columns, rows }: Rule) =>
    (columns.length > 0 ? columns : rows.map(({ name }) => name)).slice(0, 8).join(" ");
  const lines = inColumns(rules.map((rule) => [label(rule), sample(rule)]));
  return rules.map((rule, at) => ({
    text: lines[at] as string,
    data: { rule: rule.name, aliases: rule.aliases ?? [], units: unitNamesOf(rule, units) },
  }));
}

export function listUnits(rule: Rule, units: Registry): Entry[] {
  const rows = rowsOf(rule, units);
  const takes = ({ prefixes }: Row) => (prefixes ? ` [prefixes: ${prefixes.join(" ")}]` : "");
  const lines = inColumns(rows.map((row) => [row.name, aliasesOf(row, !rule.file).join(", ") + takes(row)]));
  return rows.map((row, at) => ({
    text: lines[at] as string,
    data: { rule: rule.name, unit: row.name, aliases: aliasesOf(row, false) },
  }));
}
