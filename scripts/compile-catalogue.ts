import { cellReader } from "../src/evaluate/rule-cells";
import { withOwnBudget } from "../src/numbers/work";
import type { Catalogue } from "../src/rules/catalogue";
import { linkRules } from "../src/rules/link/all-rules";
import { type RuleText, readRule } from "../src/rules/read/rule-file";
import { attempt, CcalError } from "../src/support/errors";
import { linkBuiltIn, sizeText } from "../src/units/definitions";
import { leadingUnit } from "../src/units/kinds";
import type { Registry } from "../src/units/registry";
import { DECLARED, type Fault, faultIn, type Rule, unitsInSpellings, unitsInTargets } from "../src/units/rule";

function namesClaimedTwice(rules: readonly Rule[]): Fault[] {
  const owners = new Map<string, string | undefined>();
  const remedy = 'rename one, or declare the rarer meaning with "sharedName"';
  const claim = (rule: Rule, key: string, line: number | undefined): Fault[] => {
    const isTaken = owners.has(key);
    const fault = faultIn(rule, line, `the ${key} is claimed by ${owners.get(key)} too`, remedy);
    owners.set(key, rule.file);
    return isTaken ? [fault] : [];
  };
  return rules.flatMap((rule) => [
    ...[rule.name, ...(rule.aliases ?? [])].flatMap((name) => claim(rule, `rule name '${name}'`, 1)),
    ...rule.rows.flatMap(({ names, line }) => names.flatMap((name) => claim(rule, `name '${name}'`, line))),
  ]);
}

/** As plain data, which JSON can hold. */
function plain(rule: Rule): Rule {
  return { ...rule, rows: rule.rows.map((row) => ({ ...row, names: row.names, facts: [...row.facts] })) };
}

/** Without what only a message about a fault needs. */
function slim({ file, columnsLine, rows, ...rule }: Rule): Rule {
  return {
    ...rule,
    rows: rows.map(({ line, facts, ...row }) => ({ ...row, facts: [...facts].map(({ line, ...fact }) => fact) })),
  };
}

function indexed(whole: Rule, units: Registry, contested: ReadonlySet<string>): Rule {
  const { rows: plainRows, ...rule } = whole;
  const laterPrefixed = [...contested].filter((name) => name[0] === "-").map((name) => name.slice(1));
  const rows = plainRows.map((written) => {
    const measure = written.base ? undefined : withOwnBudget(() => units.listed(written.name)?.measure);
    const size = measure && sizeText(measure);
    const row = size ? { ...written, size } : written;
    const yielding = row.names.filter((name) => !contested.has(name));
    if (yielding.length === row.names.length) return { ...row, isLater: true };
    yielding.push(...laterPrefixed.filter((name) => row.prefixes && row.names.some((own) => name.endsWith(own))));
    return yielding.length > 0 ? { ...row, yielding } : row;
  });
  return {
    ...rule,
    ...(rows.length > 0 && { dimensionKey: leadingUnit(whole, units).dimension.key }),
    declares: DECLARED.filter((trait) => rows.some((row) => row[trait])),
    rows,
  };
}

/** Checks the built-in rule files, each unit's definition included, and leaves them ready to use. */
export function compileCatalogue(
  texts: readonly RuleText[],
  contested: ReadonlySet<string> = new Set(),
): { catalogue: Catalogue; faults: Fault[] } {
  const read = texts.map(readRule);
  const all = read.flatMap(({ rule }) => rule ?? []).map(plain);
  const faults = [...read.flatMap((result) => result.faults), ...namesClaimedTwice(all)];
  const statesOneFact = ({ rows }: Rule) =>
    rows.every((row) => !row.tabular && row.facts.length === (row.base ? 0 : 1));
  const trial = linkBuiltIn(all.filter(statesOneFact).map(slim), cellReader);
  const isSound = (text: string | true | undefined) =>
    typeof text !== "string" || !(attempt(() => withOwnBudget(() => trial.unitOf(text).factor)) instanceof CcalError);
  const isSimple = (rule: Rule) =>
    statesOneFact(rule) &&
    [
      rule.reciprocal,
      ...unitsInSpellings(rule),
      ...unitsInTargets(rule),
      ...rule.columns,
      ...rule.rows.flatMap((row) => [row.name, row.subunit, row.difference, row.counts, row.notFor]),
    ].every(isSound);

  // A rule with a fault lands among the tables too, whose linking says what is wrong with it.
  const rules = all.filter(isSimple).map(slim);
  const tables = all.filter((rule) => !isSimple(rule));
  if (faults.length === 0) faults.push(...linkRules(tables, linkBuiltIn(rules, cellReader), [], false).faults);
  return { catalogue: { rules: rules.map((rule) => indexed(rule, trial, contested)), tables }, faults };
}
