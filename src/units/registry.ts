import type { Amount } from "../numbers/amount";
import type { Real } from "../numbers/real";
import { spend } from "../numbers/work";
import { attempt, CcalError } from "../support/errors";
import { detached, listed, quote } from "../support/wording";
import { nameKey } from "../syntax/tokens/characters";
import { Exchange } from "./conversion/exchange";
import { swapsPrefix } from "./names/case-folding";
import { currencyNamed, hiddenCurrency, moneySet, sharedCurrency } from "./names/currencies";
import { offeredNames } from "./names/offered-names";
import { CURRENCY_CODE, isExactSpelling, isQualified, LAST_RESORT, MONEY, readingsOf } from "./names/readings";
import { spellingOf } from "./names/spellings";
import { suggestUnit } from "./names/suggestions";
import { type Declared, longName, type Row, type Rule, type Spelling } from "./rule";
import type { Reading, RuleSet } from "./rule-set";
import type { Compound, Unit } from "./unit";

const MOST_REMEMBERED_NAMES = 5000;

export interface RuleSources {
  /** By priority, the built-in rules last. Not called until a name is looked up. */
  layers(): readonly RuleSet[];
  /** Tried for a name that the layers lack. */
  fallback?(): readonly RuleSet[];
  /** For rule files, which may spell a unit in ways that are refused when typed. */
  readonly isLenient?: boolean;
  /** Without it there are no currencies, as for rule files: a unit's size cannot depend on a rate. */
  readonly exchange?: Exchange | undefined;
  readonly cells: CellReader;
}

/** What a unit is defined by: a real number of another. */
export interface Target {
  readonly value: Real;
  readonly unit: Compound;
}

/** The evaluator, as rules need it: their cells are expressions. */
export interface CellReader {
  number(text: string, units: Registry): Real;
  quantity(text: string, units: Registry): Target;
  unit(text: string, units: Registry): Compound;
  /** A scale's formula, as a function of its `n`. */
  formula(text: string, units: Registry): (n: Amount) => Amount;
}

/** A unit with its long name, for a message: "mW (milliwatt)". */
export function spelledOut(unit: Compound): string {
  const long = unit.sole && longName(unit.sole.row);
  return long && long !== unit.text ? `${unit.text} (${long})` : unit.text;
}

/** A cache that starts afresh when it is full, so that endless input cannot fill memory. */
function remember<T>(cache: Map<string, T>, name: string, value: T): T {
  if (cache.size >= MOST_REMEMBERED_NAMES) cache.clear();
  cache.set(detached(name), value);
  return value;
}

const NO_EXCHANGE = new Exchange(() => {
  throw new CcalError("internal", "there are no currencies here");
});

/** Whether the name came after the first release. Such a name yields to whatever a user has called so. */
export function isLater(name: string, { terms, hasMoney }: Compound): boolean {
  const isWritten = (later: string) => name === later || name.replace(/[234]$/, "").endsWith(later);
  const isNew = ({ yielding = [], isLater }: Row) => isLater || yielding.some(isWritten);
  return hasMoney || terms.some(({ of }) => isNew(of.row));
}

/** Finds units by name. */
export class Registry {
  private loaded: readonly RuleSet[] | CcalError | undefined = undefined;
  private usedFallback = false;
  private known: { count: number; rules: readonly Rule[] } | undefined = undefined;
  private allNames: string[] | undefined = undefined;
  private readonly hints = new Map<string, string | undefined>();
  private readonly meanings = new Map<string, Compound>();
  private readonly allReadings = new Map<string, readonly Reading[]>();
  private readonly spellings = new Map<string, Spelling | null>();
  private readonly refusedPhrases = new Map<string, boolean>();
  private readonly expressions = new Map<string, Compound>();

  readonly exchange: Exchange;
  readonly cells: CellReader;

  constructor(private readonly sources: RuleSources) {
    this.cells = sources.cells;
    this.exchange = sources.exchange ?? NO_EXCHANGE;
  }

  private load(): readonly RuleSet[] | CcalError {
    this.loaded ??= attempt(() => this.sources.layers());
    return this.loaded;
  }

  /** False if a rule file is faulty, when every look-up would throw. */
  get isUsable(): boolean {
    return !(this.load() instanceof CcalError);
  }

  get layers(): readonly RuleSet[] {
    const loaded = this.load();
    if (loaded instanceof CcalError) throw new CcalError(loaded.code, loaded.message, { hint: loaded.hint });
    return loaded;
  }

  /** A unit of the catalogue that the code itself needs, whatever users' rules call so. */
  builtIn(name: string): Compound {
    return this.layers.at(-1)?.named(name)?.alone as Compound;
  }

  /** The layers, and then the currencies. */
  get sets(): readonly RuleSet[] {
    return this.sources.exchange ? [...this.layers, moneySet()] : this.layers;
  }

  get rules(): readonly Rule[] {
    const { sets } = this;
    if (this.known?.count !== sets.length)
      this.known = { count: sets.length, rules: sets.flatMap((layer) => layer.rules) };
    return this.known.rules;
  }

  /** The same units, with those of one rule set ahead of the rest. */
  preferring(first: RuleSet): Registry {
    return new Registry({ ...this.sources, layers: () => [first, ...this.layers.filter((layer) => layer !== first)] });
  }

  unitOf(text: string): Compound {
    const unit = this.expressions.get(text) ?? this.cells.unit(text, this);
    return remember(this.expressions, text, unit);
  }

  private layeredReadings(name: string): readonly Reading[] {
    const known = this.allReadings.get(name);
    if (known) return known;
    spend(60);
    const key = nameKey(name);
    const readings = readingsOf(key, this.layers, this.sources.isLenient);
    if (this.layers.length > 1 && readings[0] && isLater(name, readings[0].unit)) {
      const users = readings.filter(({ unit }) => unit.terms[0]?.of.rule?.file);
      readings.unshift(...users.map(({ unit, rank }) => ({ unit, rank: rank - 2 * LAST_RESORT })));
    }
    const currency = this.sources.exchange && currencyNamed(key);
    if (currency) {
      readings.push({ unit: currency.alone, rank: currency.name === key ? CURRENCY_CODE : MONEY });
      readings.sort((a, b) => a.rank - b.rank);
    }
    const { usual, refused } = (!(readings[0] && isExactSpelling(readings[0])) && this.spelling(key)) || {};
    if (refused && !this.sources.isLenient) return remember(this.allReadings, name, []);
    // Until it is remembered, a spelling that is defined by itself must find nothing.
    remember(this.allReadings, name, readings);
    const unit = usual && this.unitOf(usual);
    const isMeant = unit && (this.sources.isLenient || !swapsPrefix(key, unit, (part) => this.layeredReadings(part)));
    return isMeant ? remember(this.allReadings, name, [{ unit, rank: 0 }]) : readings;
  }

  /** What the rules say of this way to write a unit, if anything. */
  spelling(name: string): Spelling | undefined {
    const known = this.spellings.get(name);
    if (known !== undefined) return known ?? undefined;
    const asMoney = this.sources.exchange && hiddenCurrency(name);
    const spelling = asMoney && !this.listed(name) ? asMoney : spellingOf(name, this.layers);
    return remember(this.spellings, name, spelling ?? null) ?? undefined;
  }

  /** Every meaning of the name, best first. */
  readings(name: string): readonly Reading[] {
    const readings = this.layeredReadings(name);
    const { fallback } = this.sources;
    const mayYield = !!fallback && !!readings[0] && isLater(name, readings[0].unit);
    if (!fallback || (readings.length > 0 && !this.usedFallback && !mayYield)) return readings;
    const layers = attempt(fallback);
    if (!(layers instanceof CcalError)) {
      const found = readingsOf(nameKey(name), layers);
      // Once one of its units is in use, its other names are there for a conversion to demand.
      this.usedFallback ||= mayYield ? found.length > 0 : layers.length > 0;
      const demoted = (some: readonly Reading[]) => some.map(({ unit, rank }) => ({ unit, rank: rank + LAST_RESORT }));
      return mayYield && found.length > 0 ? [...found, ...demoted(readings)] : [...readings, ...demoted(found)];
    }
    if (mayYield) return readings;
    throw new CcalError(
      "rule",
      `${quote(name)} is unknown, and a rule file that may hold it is faulty: ${layers.message}`,
      { hint: layers.hint },
    );
  }

  /** The unit that a rule lists under just this name. */
  listed(name: string): Unit | undefined {
    const key = nameKey(name);
    for (const layer of this.layers) {
      const unit = layer.named(key);
      if (unit) return unit;
    }
    return undefined;
  }

  private surelyMeant(name: string): Compound | undefined {
    const unit = this.listed(name)?.alone;
    return unit && (this.sources.fallback || this.layers.length > 1) && isLater(name, unit) ? undefined : unit;
  }

  /** Whether the name's usual reading is a currency. */
  isCurrency(name: string): boolean {
    return this.isUsable && !!currencyNamed(name) && !!this.knows(name) && !!this.readings(name)[0]?.unit.hasMoney;
  }

  /** What the name means, if anything; an error if that is not settled. */
  find(name: string): Compound | undefined {
    const remembered = this.meanings.get(name);
    if (remembered) return remembered;
    const meaning = this.surelyMeant(name) ?? bestOf(name, this.readings(name));
    return meaning && remember(this.meanings, name, meaning);
  }

  resolve(name: string): Compound {
    const unit = this.find(name);
    if (unit) return unit;
    throw this.unknown(name);
  }

  unknown(name: string): CcalError {
    const shared = sharedCurrency(name);
    if (shared) return shared;
    const refused = this.spelling(name)?.refused;
    if (refused) return new CcalError("unknown-name", `${quote(name)} cannot be converted: ${refused}`);
    if (!isQualified(name, this.layers))
      return new CcalError("unknown-name", `unknown unit ${quote(name)}`, { hint: this.suggestion(name) });
    const hint = "if these are two units to multiply, put * between them";
    return new CcalError("unknown-name", `unknown unit ${quote(name.replaceAll("_", " "))}`, { hint });
  }

  /** Remembered, as a stream may make one mistake on every line. */
  suggestion(name: string): string | undefined {
    if (!this.hints.has(name))
      remember(
        this.hints,
        name,
        suggestUnit(name, this.names(), (other) => this.knows(other)),
      );
    return this.hints.get(name);
  }

  /** For the parser. A faulty rule file answers no here, so that it cannot stop plain arithmetic. */
  knows(name: string): boolean {
    if (this.meanings.has(name)) return true;
    if (!this.isUsable) return false;
    const unit = this.allReadings.has(name) ? undefined : this.surelyMeant(name);
    if (unit) remember(this.meanings, name, unit);
    return !!unit || this.layeredReadings(name).length > 0;
  }

  /** Whether words, joined by `_`, are one name, if only to be refused. `N A` is no Avogadro constant. */
  knowsPhrase(phrase: string): boolean {
    if (!this.knows(phrase)) return this.isUsable && this.isRefusedPhrase(phrase);
    // `m e` is a product and no `m_e`, but `electron g factor` can only be one name.
    const words = phrase.split("_");
    const isWords =
      words.every((word) => word.length > 1) || words.some((word) => word.length > 3 && !this.knows(word));
    return isWords || !this.layeredReadings(phrase)[0]?.unit.sole?.row.constant;
  }

  private isRefusedPhrase(phrase: string): boolean {
    return (
      this.refusedPhrases.get(phrase) ??
      remember(this.refusedPhrases, phrase, !!this.spelling(phrase)?.refused || isQualified(phrase, this.layers))
    );
  }

  /** The unit, not a constant, that the name spells exactly. */
  spelledExactly(name: string): Compound | undefined {
    const [best] = this.knows(name) ? this.layeredReadings(name) : [];
    return best && isExactSpelling(best) && !best.unit.sole?.row.constant ? best.unit : undefined;
  }

  /** The unit that a variable of this name could be taken for. A name that came after the first release yields. */
  contested(name: string): Compound | undefined {
    const unit = this.spelledExactly(name);
    const isComposed = (name.includes("_") && !this.listed(name)) || this.spelling(name)?.usual;
    return isComposed || (unit && isLater(name, unit)) ? undefined : unit;
  }

  /** Listed names, and the prefixed ones in common use: for suggestions and completion. */
  names(): string[] {
    this.allNames ??= [...new Set(this.rules.flatMap(offeredNames))];
    return this.allNames;
  }

  /** The units of every layer that declare something. */
  declaring(trait: Declared): Unit[] {
    return this.layers.flatMap((layer) =>
      layer.rules
        .filter(({ declares }) => declares?.includes(trait) ?? true)
        .flatMap((rule) => rule.rows.filter((row) => row[trait]).map((row) => layer.unitOf(row, rule))),
    );
  }

  /** The unit for differences between values in `unit`. */
  differenceOf(unit: Unit): Compound {
    const { difference } = unit.row;
    if (difference === true) return unit.alone;
    return difference ? this.resolve(difference) : unit.ownDifference.alone;
  }
}

function bestOf(name: string, readings: readonly Reading[]): Compound | undefined {
  const best = readings.filter(({ rank }) => rank === readings[0]?.rank).map(({ unit }) => unit);
  if (best.length <= 1) return best[0];
  throw new CcalError("ambiguous", `${quote(name)} could be ${listed(best.map(spelledOut))}`, {
    hint: "write it in its exact case",
  });
}
