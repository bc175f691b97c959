import type { Answer, Settings } from "../answers/answer";
import type { Remarks } from "../answers/outcome";
import type { CcalError } from "../support/errors";
import type { Registry } from "../units/registry";
import type { RuleSet } from "../units/rule-set";

export interface OptionSpec {
  readonly long: string;
  readonly short?: string;
  /** The name of the option's argument, if it takes one. */
  readonly takes?: "N" | "PATH" | "FILE" | "NAME" | "CODE" | "DATE" | "TEXT" | "MODULE" | "SHELL" | "ORDER";
  /** Whether it may be given several times. */
  readonly repeats?: boolean;
  readonly summary: string;
  /** Another option, which it cannot do without. */
  readonly needs?: string;
  /** Whether it chooses what ccal does, so that no second such option can go with it. */
  readonly isMode?: boolean;
}

/** The options that any module may read. Its own come in the same object. */
export interface ModuleOptions extends Settings {
  /** The number alone, without its unit. */
  readonly value?: boolean | undefined;
  readonly json?: boolean | undefined;
  readonly decimalPoint?: boolean | undefined;
  /** The date of the exchange rates, or in a table a column of dates. */
  readonly on?: string | undefined;
  /** The file of lines to read. */
  readonly file?: string | undefined;
  /** Whether the module runs as a command of its own. */
  readonly standalone?: boolean | undefined;
}

export interface Context<Options extends ModuleOptions = ModuleOptions> {
  readonly units: Registry;
  readonly options: Options;
  /** The long options, to suggest for a mistyped one. */
  readonly flags?: readonly string[];
  /** The rules that only count when one of them is named. */
  localRules?(name: string): readonly RuleSet[];
}

/** One piece of output: its text, and the answer or the data behind it. An entry with neither is a heading. */
export interface Entry {
  readonly text: string;
  /** Made on demand, as plain output does not need it. */
  answer?(): Answer;
  readonly data?: Readonly<Record<string, unknown>>;
  readonly remarks?: Remarks | undefined;
}

export interface TableSink {
  /** The next piece of the table. */
  write(text: string): void;
  converted(entry: Entry, cell: string, row: number): void;
  failed(error: CcalError, row: number): void;
  /** How many faults were left unsaid. */
  tally(text: string): void;
  /** Of the table as a whole. */
  remark(remarks: Remarks): void;
}

/** Takes a table's text in whole lines. */
export interface TableReader {
  push(text: string): void;
  end(): void;
}

/** What a module makes of its words. The command does the reading and the writing. */
export type Job =
  | { readonly kind: "entries"; readonly entries: readonly Entry[] }
  | { readonly kind: "lines"; readonly remarks: Remarks; each(line: string): Entry | undefined }
  | {
      readonly kind: "table";
      readonly file: string;
      readonly output: string | undefined;
      open(sink: TableSink): TableReader;
    }
  | { readonly kind: "check"; readonly paths: readonly string[] };

/** What `-m NAME` runs, with no I/O. */
export interface Module {
  readonly name: string;
  readonly help: string;
  readonly options: readonly OptionSpec[];
  /** An option that runs it with no `-m`. */
  readonly impliedBy?: string;
  /** Whether it takes `-f FILE`. */
  readonly readsLines?: boolean;
  /** Whether an argument that looks like an option is one of its words, given the words and flags before it. */
  claims?(arg: string, isOption: boolean, words: readonly string[], flags: readonly string[]): boolean;
  plan(words: readonly string[], context: Context): Job;
}
