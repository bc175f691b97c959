import { cellReader } from "../evaluate/rule-cells";
import { catalogueText } from "../generated/catalogue";
import { quoterOf, type RateBook, SNAPSHOT } from "../money/book";
import { dayNumber } from "../support/days";
import { CcalError } from "../support/errors";
import { quote } from "../support/wording";
import { Exchange, type Quoter } from "../units/conversion/exchange";
import { linkBuiltIn } from "../units/definitions";
import { Registry, type RuleSources } from "../units/registry";
import type { RuleSet } from "../units/rule-set";
import { StoredCatalogue } from "./catalogue";
import { type Linked, linkRules } from "./link/all-rules";
import { type RuleText, readRule } from "./read/rule-file";

let builtIn: Registry | undefined;

function builtInUnits(): Registry {
  if (builtIn) return builtIn;
  const catalogue = new StoredCatalogue(catalogueText());
  const { rules, tables } = catalogue;
  const core = linkBuiltIn(rules, cellReader, catalogue);
  const sets = tables.length > 0 ? linkRules(tables, core, [], false).sets : [];
  builtIn = new Registry({ layers: () => [...sets, ...core.layers], cells: cellReader });
  return builtIn;
}

/** Reads users' rule files and finds every fault in them. */
export function inspectRules(texts: readonly RuleText[], earlier: readonly RuleSet[], warn: boolean): Linked {
  const read = texts.map(readRule);
  const { sets, faults } = linkRules(
    read.flatMap(({ rule }) => rule ?? []),
    builtInUnits(),
    earlier,
    warn,
  );
  return { sets, faults: [...read.flatMap((result) => result.faults), ...faults] };
}

/** As `inspectRules`, but the first fault is an error. */
export function loadRules(texts: readonly RuleText[], earlier: readonly RuleSet[] = []): RuleSet[] {
  if (texts.length === 0) return [];
  const { sets, faults } = inspectRules(texts, earlier, false);
  const [fault] = faults;
  if (fault) throw new CcalError("rule", `${fault.file}, line ${fault.line}: ${fault.message}`, { hint: fault.remedy });
  return sets;
}

/** No rates are read until two currencies meet. */
export function exchangeOf(books: () => readonly RateBook[], on?: string): Exchange {
  let quoter: Quoter | undefined;
  return new Exchange((codes, date) => {
    quoter ??= quoterOf(books());
    return quoter(codes, date);
  }, on);
}

export function checkedDate(on: string | undefined): string | undefined {
  if (on === undefined || dayNumber(on) !== undefined) return on;
  throw new CcalError("usage", `the day of the rates must be a date such as 2026-01-31, not ${quote(`${on}`)}`);
}

/** The built-in units under the user's own. Nothing is read until a unit is looked up. */
export function createRegistry(
  users: () => readonly RuleSet[] = () => [],
  fallback?: RuleSources["fallback"],
  exchange = exchangeOf(() => [SNAPSHOT]),
): Registry {
  return new Registry({
    exchange,
    layers: () => [...users(), ...builtInUnits().layers],
    cells: cellReader,
    ...(fallback && { fallback }),
  });
}

/** As `createRegistry`, but the rules are read now, so that a fault in one shows at once. */
export function registryWith(texts: readonly RuleText[], exchange?: Exchange): Registry {
  const sets = loadRules(texts);
  return createRegistry(() => sets, undefined, exchange);
}
