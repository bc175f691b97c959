import { findArity, findFunction, findTopic } from "../functions";
import { findConstant } from "../functions/constants";
import { CcalError } from "../support/errors";
import { detached, quote } from "../support/wording";
import { mayBeList } from "../syntax/grammar/lists";
import type { Definition } from "../syntax/tree";
import { isLabelName, labelName } from "../syntax/words/long-names";
import type { UnitTraits, Vocabulary } from "../syntax/words/vocabulary";
import type { Quote } from "../units/conversion/exchange";
import { equivalenceNamed, systemNamed } from "../units/names/equivalences-and-systems";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { isTime, unitTraits } from "../units/traits";
import { Priced } from "../values/priced";
import { each, isList, Special, type Surroundings, stored, type Value } from "../values/value";

export interface Variable {
  readonly value: Value;
  readonly rates: Quote | undefined;
}

type Binding = "variable" | "function";

/** A suggestion looks at no more of a user's names, or a stream of typos would take quadratic time. */
const MOST_SUGGESTIBLE = 500;
/** A stream may have another label on every line. */
const MOST_LABELS = 20_000;

/** The names in use: the user's variables and functions over the built-in ones and the units. */
export class Scope implements Vocabulary {
  variables = new Map<string, Variable>();
  functions = new Map<string, Definition>();
  /** Names that have lost their values, and why. Each hides a unit, as its value would have. */
  private failed = new Map<string, { readonly as: Binding; readonly cause: string }>();
  /** The first words of labels and of names of several words, in lower case. */
  private firstWords = new Set<string>();
  private answer: Variable | undefined = undefined;
  private time: number | undefined = undefined;
  // In the order of their making.
  private variableNames: string[] = [];
  private functionNames: string[] = [];

  constructor(
    readonly units: Registry,
    public surroundings: Surroundings = {},
  ) {}

  /** A copy, whose changes leave this one as it is. */
  fork(units = this.units): Scope {
    const copy = new Scope(units, this.surroundings);
    copy.restore(this);
    return copy;
  }

  /** Takes the names of another scope in place of its own. */
  restore(other: Scope): void {
    this.variables = new Map(other.variables);
    this.functions = new Map(other.functions);
    this.failed = new Map(other.failed);
    this.firstWords = new Set(other.firstWords);
    this.answer = other.answer;
    this.variableNames = other.variableNames.slice(-MOST_SUGGESTIBLE);
    this.functionNames = other.latestFunctions();
  }

  /** Takes over what was set in a copy between two of its states. */
  takeChanges(before: Scope, after: Scope): void {
    for (const [name, variable] of after.variables)
      if (variable !== before.variables.get(name)) this.set(name, variable.value, variable.rates);
    for (const definition of after.functions.values()) this.define(definition);
    this.answer = after.answer;
  }

  /** In milliseconds since 1970. It stands still for one text. */
  now(): number {
    this.time ??= (this.surroundings.now ?? Date.now)();
    return this.time;
  }

  forgetTime(): void {
    this.time = undefined;
  }

  get(name: string): Variable | undefined {
    return name === "ans" ? this.answer : this.variables.size > 0 ? this.variables.get(name) : undefined;
  }

  set(name: string, value: Value, rates?: Quote): Variable {
    const variable = { value: stored(value), rates };
    if (name === "ans") this.answer = variable;
    else {
      const { size } = this.variables;
      if (this.variables.set(name, variable).size > size) this.variableNames.push(this.noted(name));
      if (this.hasFailed(name, "variable")) this.failed.delete(name);
    }
    return variable;
  }

  define(definition: Definition): void {
    if (!this.functions.has(definition.name)) this.functionNames.push(definition.name);
    this.functions.set(definition.name, definition);
    if (this.hasFailed(definition.name, "function")) this.failed.delete(definition.name);
  }

  /** Leaves the name with no value until it is assigned again. */
  fail(name: string, as: Binding, cause: string): void {
    (as === "variable" ? this.variables : this.functions).delete(name);
    this.failed.set(this.noted(detached(name)), { as, cause });
  }

  private hasFailed(name: string, as: Binding): boolean {
    return this.failed.size > 0 && this.failed.get(name)?.as === as;
  }

  checkAssigned(name: string, as: Binding = "variable"): void {
    if (!this.hasFailed(name, as)) return;
    const { cause } = this.failed.get(name) ?? {};
    throw new CcalError("unknown-name", `${quote(name.replace(/:$/, ""))} has no value, as ${cause}`);
  }

  /** Sets a name that no suggestion is to offer, as its caller takes it away again. */
  setForLine(name: string, variable: Variable): Variable {
    this.variables.set(this.noted(name), variable);
    return variable;
  }

  /** Lets `guests` stand for the variable `Guests`, unless both have been set, or it is a symbol or a unit. */
  setInAnyCase(name: string): void {
    const { value, rates } = this.get(name) as Variable;
    if (/^[A-Z][a-z]{2,}$/.test(name) && !this.isUnit(name.toLowerCase())) this.set(labelName(name), value, rates);
  }

  /** A label that comes twice names neither value. */
  setLabel(label: string, { value, rates }: Variable): void {
    const name = detached(labelName(label));
    if (this.isVariable(name)) this.fail(name, "variable", "several lines have that label");
    else if (this.variables.size < MOST_LABELS) this.set(name, value, rates);
  }

  private noted(name: string): string {
    const end = name.search(/[ :'\u2019.-]/);
    if (end > 0) this.firstWords.add(name.slice(0, end));
    return name;
  }

  startsLongName(word: string): boolean {
    return this.firstWords.size > 0 && this.firstWords.has(word.toLowerCase());
  }

  latestVariables(): string[] {
    return this.variableNames.slice(-MOST_SUGGESTIBLE).map((name) => (isLabelName(name) ? name.slice(0, -1) : name));
  }

  latestFunctions(): string[] {
    return this.functionNames.slice(-MOST_SUGGESTIBLE);
  }

  isVariable(name: string): boolean {
    return name === "ans" || (this.variables.size > 0 && this.variables.has(name)) || this.hasFailed(name, "variable");
  }

  isConstant(name: string): boolean {
    return findConstant(name) !== undefined;
  }

  arity(name: string): readonly [number, number] | undefined {
    if (this.hasFailed(name, "function")) return [0, Infinity];
    const count = this.functions.size > 0 ? this.functions.get(name)?.parameters.length : undefined;
    return count === undefined ? findArity(name) : [count, count];
  }

  yields(name: string): boolean {
    return !this.functions.has(name) && !findTopic(name)?.isOriginal;
  }

  takesLists(name: string): boolean {
    const builtIn = this.functions.has(name) ? undefined : findFunction(name);
    return !!builtIn && (!!builtIn.takesLists || builtIn.arity[1] === Infinity);
  }

  /** `seen` ends the search among functions that call one another. */
  givesList(name: string, seen = new Set<string>()): boolean {
    const definition = this.functions.get(name);
    if (!definition) return !!findTopic(name)?.givesLists;
    if (seen.has(name)) return false;
    seen.add(name);
    const holdsList = (variable: string) => !definition.parameters.includes(variable) && this.holdsList(variable);
    return mayBeList(definition.body, { holdsList, givesList: (called) => this.givesList(called, seen) });
  }

  isSystem(name: string): boolean {
    return !!systemNamed(name, this.units);
  }

  equivalence(name: string): "ingredient" | "other" | undefined {
    const found = equivalenceNamed(name, this.units);
    return found && (found.ingredient ? "ingredient" : "other");
  }

  isCurrency(name: string): boolean {
    return !this.isVariable(name) && this.units.isCurrency(name);
  }

  get dollar(): string | undefined {
    return this.surroundings.dollar?.toUpperCase();
  }

  holds(name: string): ReturnType<Vocabulary["holds"]> {
    let held: ReturnType<Vocabulary["holds"]>;
    each(this.get(name)?.value ?? false, (value) => {
      if (value instanceof Priced) held = "price";
      else if (value instanceof Quantity)
        held = value.unit.hasMoney ? "money" : isTime(value.unit) ? "time" : undefined;
      else if (value instanceof Special && value.isTime) held = "time";
      return value;
    });
    return held;
  }

  holdsList(name: string): boolean {
    return isList(this.get(name)?.value);
  }

  isUnit(name: string): boolean {
    const { units, functions } = this;
    return units.knows(name) && !(functions.size > 0 && functions.has(name) && !units.contested(name));
  }

  isUsers(name: string): boolean {
    return this.functions.has(name) || (this.units.isUsable && !!this.units.listed(name)?.rule?.file);
  }

  isPhrase(phrase: string): boolean {
    return this.units.knowsPhrase(phrase);
  }

  unitTraits(name: string): UnitTraits | undefined {
    return unitTraits(name, this.units);
  }
}
