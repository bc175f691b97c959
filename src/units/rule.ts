// A rule file after reading. Numbers stay as written, so that 0.1 means one tenth.

/** One of the unit is `factor` of `target`, plus `offset`. */
export interface Fact {
  readonly target: string;
  readonly factor: string;
  readonly offset?: string;
  readonly line?: number;
}

/** An array will do, but a file's rows make each fact when it is asked for. */
export interface Facts extends Iterable<Fact> {
  readonly length: number;
  at(index: number): Fact | undefined;
}

/** What a row may declare besides its size; rules/schema.json describes each. */
interface Traits {
  readonly base?: boolean;
  readonly prefixes?: readonly string[];
  readonly usualPrefixes?: readonly string[];
  readonly symbols?: readonly string[];
  readonly symbol?: string;
  readonly typeset?: string;
  readonly note?: string;
  readonly subunit?: string;
  readonly difference?: string | true;
  readonly lowest?: string;
  readonly zero?: number;
  readonly measures?: string;
  readonly caveats?: Readonly<Record<string, string>>;
  readonly logarithm?: { readonly base: number; readonly multiplier: number };
  readonly formula?: string;
  readonly inverse?: string;
  readonly range?: readonly [number, number];
  readonly table?: readonly (readonly [reading: string, size: string])[];
  readonly bandsIn?: Readonly<Record<string, readonly number[]>>;
  readonly between?: "linear" | "nothing" | "bands";
  readonly leads?: boolean;
  readonly aughts?: boolean;
  readonly plain?: boolean;
  readonly powers?: boolean;
  readonly counts?: string;
  readonly preferred?: boolean;
  readonly notFor?: string;
  readonly constant?: boolean;
}

export interface Row extends Traits {
  /** The first name as written, which output shows. */
  readonly name: string;
  /** Every name, in the form under which it is looked up. */
  readonly names: readonly string[];
  readonly sharedNames?: readonly string[];
  /** Of a built-in row: the names that yield to a user's variable, as rules/contested-names.txt lacks them. */
  readonly yielding?: readonly string[];
  /** Whether that is so of all its names. */
  readonly isLater?: boolean;
  /** Of a currency: the decimals of its minor unit. */
  readonly minorPlaces?: number;
  readonly isWithdrawn?: boolean;
  /** Of a unit made for one conversion: whether it has a currency in it. */
  readonly isOfMoney?: boolean;
  readonly facts: Facts;
  /** What the build made of the facts, if that is a fraction of base units: `254/10000 m^1/1`. */
  readonly size?: string;
  /** Whether the facts are a row of a full table. */
  readonly tabular?: boolean;
  readonly line?: number;
}

export type Occasion =
  "always" | "likelier" | "alone" | "rate" | "multiplier" | "digit" | "few" | "counted" | "reading";

/** What a rule says of one way to write a unit; rules/schema.json describes each field. */
export interface Spelling {
  readonly usual?: string;
  readonly rivals?: readonly string[];
  readonly warn?: Occasion;
  readonly with?: readonly string[];
  readonly near?: readonly string[];
  readonly hints?: readonly string[];
  readonly otherwise?: string;
  readonly among?: string;
  readonly refused?: string;
}

/** rules/schema.json describes each field of these two. */
export interface Equivalence {
  readonly by: readonly string[];
  readonly units?: readonly string[];
  readonly ingredient?: boolean;
  readonly bulk?: readonly string[];
  readonly caveat?: string;
  readonly note?: string;
}

export interface System {
  readonly units?: readonly string[];
  readonly bases?: readonly string[];
  readonly lacks?: readonly string[];
}

/** Whether its numbers are not in proportion to what they measure. */
export const isNonlinear = ({ logarithm, formula, table }: Traits): boolean => !!(logarithm ?? formula ?? table);

/** Every unit that the rule's equivalences and systems name. */
export const unitsInTargets = ({ via = {}, systems = {} }: Rule): string[] => [
  ...Object.values(via).flatMap(({ units = [], bulk = [] }) => [...units, ...bulk]),
  ...Object.values(systems).flatMap(({ units = [], bases = [], lacks = [] }) => [...units, ...bases, ...lacks]),
];

/** Every unit that the rule's spellings name. */
export const unitsInSpellings = ({ spellings = {} }: Rule): string[] =>
  Object.values(spellings).flatMap(({ usual, rivals, hints, among, near, with: company }) =>
    [usual, rivals, hints, among, near, company].flatMap((texts) => texts ?? []),
  );

/** The traits by which units are sought among all rules. */
export const DECLARED = ["preferred", "counts"] as const;
export type Declared = (typeof DECLARED)[number];

export interface Rule {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The `converter` list: a table's columns, and what `--all` prints. */
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  readonly source?: string;
  readonly note?: string;
  readonly reciprocal?: string;
  readonly secondary?: boolean;
  readonly specialist?: boolean;
  readonly inverted?: boolean;
  readonly spellings?: Readonly<Record<string, Spelling>>;
  readonly via?: Readonly<Record<string, Equivalence>>;
  readonly systems?: Readonly<Record<string, System>>;
  readonly qualifiers?: Readonly<Record<string, "changes" | "implied" | "absolute">>;
  /** Of a built-in rule: those of these traits that any of its rows has. */
  readonly declares?: readonly Declared[];
  /** Of a built-in rule: its dimension, so that naming a kind works no unit out. */
  readonly dimensionKey?: string;
  /** Absent from a built-in rule. */
  readonly file?: string;
  readonly columnsLine?: number;
}

/** Of one file; more would only bury the first. */
export const MOST_FAULTS = 50;

export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly remedy: string;
  readonly severity: "error" | "warning";
}

export function faultIn(rule: Pick<Rule, "file">, line: number | undefined, message: string, remedy: string): Fault {
  return { file: rule.file ?? "built-in rules", line: line ?? 1, message, remedy, severity: "error" };
}

export const isPluralOf = (plural: string, name: string): boolean =>
  plural === `${name}s` ||
  plural === `${name}es` ||
  plural === `${name.slice(0, -1)}ies` ||
  plural === name.replace("_", "s_");

/** The name in words: the second, unless the first is no symbol but the word itself. */
export function longName({ names: [first = "", second] }: Pick<Row, "names">): string {
  return second === undefined || isPluralOf(second, first) || second.length <= first.length ? first : second;
}
