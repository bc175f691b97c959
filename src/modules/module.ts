import type { Answer, Settings } from "../evaluate/answer";
import type { Registry } from "../units/registry";
import type { RuleSet } from "../units/rule-set";

export interface ModuleOptions extends Settings {
  /** The number alone, without its unit. */
  readonly value?: boolean | undefined;
  readonly all?: boolean | undefined;
  readonly list?: boolean | undefined;
  /** Whether the module runs as a command of its own. */
  readonly standalone?: boolean | undefined;
}

export interface Context {
  readonly units: Registry;
  readonly options: ModuleOptions;
  /** The long options, to suggest for a mistyped one. */
  readonly flags?: readonly string[];
  /** The rules that only count when one of them is named. */
  localRules?(name: string): readonly RuleSet[];
  readonly onNotes?: ((notes: readonly string[]) => void) | undefined;
}

/** One piece of output: its text, and the answer or the data behind it. An entry with neither is a heading. */
export interface Entry {
  readonly text: string;
  /** Made on demand, as plain output does not need it. */
  answer?(): Answer;
  readonly data?: Readonly<Record<string, unknown>>;
}

/** What `-m NAME` runs: words in, entries out, with no I/O. */
export interface Module {
  readonly name: string;
  readonly help: string;
  run(words: readonly string[], context: Context): Entry[];
}
