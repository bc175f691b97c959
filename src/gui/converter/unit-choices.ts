import { typesetUnit } from "../../answers/typeset";
import { kindsOfQuantity, unitNamesOf } from "../../modules/converter/catalogue";
import { type NamedRule, requireRule } from "../../modules/converter/named-rule";
import { refillBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { conversionBetween } from "../../units/conversion/conversion";
import { leadingUnit, ruleOf } from "../../units/kinds";
import type { Registry } from "../../units/registry";
import { longName } from "../../units/rule";
import type { Compound } from "../../units/unit";
import { spaced } from "../dom";
import { isMixed } from "./conversion";

export interface Choice {
  /** What the engine reads. */
  readonly name: string;
  readonly label: string;
  /** The name of its rule. */
  readonly kind: string;
  /** Every name that a search finds it by, folded. */
  readonly keys: readonly string[];
}

const MOST_MATCHES = 60;
/** The kinds that most people come for, each with the pair that it opens on. */
export const EVERYDAY = new Map([
  ["length", ["in", "cm"]],
  ["mass", ["lb", "kg"]],
  ["temperature", ["C", "F"]],
  ["volume", ["gal", "L"]],
  ["area", ["m^2", "ft^2"]],
  ["speed", ["km/h", "mph"]],
  ["time", ["h", "min"]],
  ["data", ["GB", "GiB"]],
  ["money", ["USD", "EUR"]],
]);

const fold = (text: string) => spaced(text.toLowerCase());

/** Labelled as in the original: `inch(in)`. */
function choiceOf(name: string, unit: Compound, kind: string): Choice {
  const symbol = typesetUnit(unit, "unicode");
  const [first, second] = unit.terms;
  const power =
    first && !second && first.exponent.d === 1 ? ["", "", "square ", "cubic "][first.exponent.n] : undefined;
  const words = first && power !== undefined ? power + spaced(longName(first.of.row)) : undefined;
  const label = words === undefined ? symbol : words === spaced(symbol) ? words : `${words}(${symbol})`;
  return { name, label, kind, keys: [label, name, words ?? symbol, ...(unit.sole?.row.names ?? [])].map(fold) };
}

/** Text that no list holds. */
export const asTyped = (text: string, kind: string): Choice => ({ name: text, label: text, kind, keys: [] });

/** The units that the converter offers, by kind and by search. */
export class UnitChoices {
  /** The everyday ones first. */
  readonly kinds: readonly string[];
  private readonly byKind = new Map<string, readonly Choice[]>();

  constructor(private readonly units: Registry) {
    const names = kindsOfQuantity(units).map(({ name }) => name);
    this.kinds = [...new Set([...[...EVERYDAY.keys()].filter((name) => names.includes(name)), ...names])];
  }

  rule(kind: string): NamedRule {
    return requireRule(kind, { units: this.units });
  }

  of(kind: string): readonly Choice[] {
    const known = this.byKind.get(kind);
    if (known) return known;
    refillBudget();
    const { rule, units } = this.rule(kind);
    // Among money, `KGS` is not the kilogram.
    const unitOf = (name: string) =>
      units.readings(name).find(({ unit }) => unit.sole?.rule === rule && unit.text === name)?.unit ??
      units.unitOf(name);
    const choices = unitNamesOf(rule, units).map((name) => choiceOf(name, unitOf(name), kind));
    this.byKind.set(kind, choices);
    return choices;
  }

  /** The text as a unit of this kind, also one that its list lacks. */
  typed(text: string, kind: string): Choice | undefined {
    const listed = this.of(kind).find(({ name }) => name === text);
    if (listed) return listed;
    refillBudget();
    const { rule, units } = this.rule(kind);
    const unit = attempt(() => conversionBetween(units.unitOf(text), leadingUnit(rule, units), units).from);
    if (unit instanceof CcalError || unit.terms.length === 0) return undefined;
    return this.of(kind).find(({ name }) => name === unit.text) ?? choiceOf(unit.text, unit, kind);
  }

  private typedOfAnyKind(text: string): Choice | undefined {
    const kind = attempt(() => {
      const unit = this.units.unitOf(text);
      return unit.sole?.row.constant ? undefined : ruleOf(unit, this.units)?.name;
    });
    return typeof kind === "string" && this.kinds.includes(kind) ? this.typed(text, kind) : undefined;
  }

  /** The choice that the engine has read a name as, of the open kind if that has it. */
  readAs({ text }: Compound, open: string): Choice | undefined {
    return this.typed(text, open) ?? this.typedOfAnyKind(text);
  }

  /**
   * What the engine can read comes first, and stays as typed, as the other unit may settle its meaning.
   * Then a whole name comes before the start of one and that before a part, and a common unit before a rare one.
   */
  search(text: string, open: string): Choice[] {
    const wanted = fold(text);
    const kinds = [open, ...this.kinds.filter((kind) => kind !== open)];
    const common = kinds.flatMap((kind) => this.of(kind).slice(0, this.rule(kind).rule.columns.length));
    const all = [...common, ...kinds.flatMap((kind) => this.of(kind))];
    const having = (test: (key: string) => boolean) => all.filter(({ keys }) => keys.some(test));
    const whole = having((key) => key === wanted);
    const own = this.typed(text, open) ?? this.typedOfAnyKind(text);
    const unit = attempt(() => this.units.unitOf(text));
    const isRead = own || isMixed(text) || !(unit instanceof CcalError) || unit.code === "ambiguous";
    const typed = isRead ? { ...(own ?? asTyped(text, open)), name: text } : undefined;
    const found = [
      ...whole.filter(({ kind }) => kind === open),
      ...whole,
      ...having((key) => key.startsWith(wanted)),
      ...having((key) => key.includes(wanted)),
    ];
    return [...(typed ? [typed] : []), ...new Set(found.filter((choice) => choice !== own))].slice(0, MOST_MATCHES);
  }
}
