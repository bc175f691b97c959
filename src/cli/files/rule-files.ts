import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Context } from "../../modules/module";
import { type RateBook, SNAPSHOT } from "../../money/book";
import { checkedDate, createRegistry, exchangeOf, loadRules } from "../../rules/load";
import { type RuleText, tooLargeRule } from "../../rules/read/rule-file";
import { CcalError } from "../../support/errors";
import { MAX_RULE_FILE_BYTES } from "../../support/limits";
import type { Exchange } from "../../units/conversion/exchange";
import type { RuleSet } from "../../units/rule-set";
import { longFlags, type Options } from "../options";
import { ratesInFile } from "../rates/file";
import { latestStoredRates, storedRates } from "../rates/store";
import { configFolder } from "./folders";
import { TextSource, unreadable } from "./text-source";

const LOCAL_FOLDER = join("rules", "converter");

/** A file itself; or the rule files of a folder, or of its `converter` or `rules/converter` folder. */
export function ruleFilesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const folder =
      [join(path, "converter"), join(path, LOCAL_FOLDER)].find(
        (inner) => existsSync(inner) && statSync(inner).isDirectory(),
      ) ?? path;
    const names = readdirSync(folder).filter(
      (name) => /^[^.].*\.jsonc?$/i.test(name) && !/(^|\.)schema\.json$/.test(name),
    );
    return names.sort().map((name) => join(folder, name));
  } catch (error) {
    throw unreadable(`'${path}'`, error);
  }
}

export function readRuleFile(file: string): RuleText {
  const source = new TextSource(file);
  let text = "";
  source.read((piece) => {
    if (Math.max(source.size, source.bytesRead) > MAX_RULE_FILE_BYTES)
      throw new CcalError("limit", `${file}: ${tooLargeRule}`);
    text += piece;
  });
  return { file, text };
}

const filesIfAny = (folder: string) => (existsSync(folder) ? ruleFilesAt(folder) : []);

/** The user's rule files, by priority: --rules, CCAL_RULES, then the configuration folder. */
export function userRuleFiles({ rules = [] }: Options): string[] {
  const paths = [...rules, ...(process.env.CCAL_RULES?.split(delimiter).filter(Boolean) ?? [])];
  const files = [...paths.flatMap(ruleFilesAt), ...filesIfAny(join(configFolder(), LOCAL_FOLDER))];
  const seen = new Set<string>();
  return files.filter((file) => !seen.has(identityOf(file)) && seen.add(identityOf(file)));
}

export const identityOf = (file: string): string =>
  existsSync(file) && statSync(file).isFile() ? realpathSync(file) : file;

/** By priority: those of --rates alone; or else the stored ones, and then the built-in ones. */
export const rateBooks = ({ rates, on }: Options): RateBook[] =>
  rates === undefined ? [on === undefined ? latestStoredRates() : storedRates(), SNAPSHOT] : [ratesInFile(rates)];

/** In a table, `--on` may name a column, and the table then sets the date for each row. */
export function exchangeFor(options: Options): Exchange {
  const { on } = options;
  const isColumn = "csv" in options && on !== undefined && !/^\d{4}-/.test(on);
  return exchangeOf(() => rateBooks(options), isColumn ? undefined : checkedDate(on));
}

/** The units of a run. No rule file is read before a unit is needed, so a broken one cannot stop arithmetic. */
export function createContext(options: Options): Context {
  let users: readonly RuleSet[] | undefined;
  let local: readonly RuleSet[] | undefined;
  const userRules = () => {
    users ??= loadRules(userRuleFiles(options).map(readRuleFile));
    return users;
  };
  const allLocalRules = () => {
    // In a clone of ccal, they are the built-in rules themselves.
    if (existsSync(join("rules", "contested-names.txt"))) return [];
    local ??= loadRules(filesIfAny(LOCAL_FOLDER).map(readRuleFile), userRules());
    return local;
  };
  const units = createRegistry(userRules, allLocalRules, exchangeFor(options));
  const localRules = (name: string) => {
    // The original looks a rule up by its file's name; the other files matter only if nothing else has the rule.
    const file = filesIfAny(LOCAL_FOLDER).find(
      (path) => path.toLowerCase() === join(LOCAL_FOLDER, `${name}.json`).toLowerCase(),
    );
    if (file) return loadRules([readRuleFile(file)], userRules());
    return units.layers.some((layer) => layer.rule(name)) || units.knows(name) ? [] : allLocalRules();
  };
  return { units, options, localRules, flags: longFlags() };
}
