import { Command, CommanderError } from "commander";
import { MODULES, moduleNamed } from "../modules";
import type { OptionSpec } from "../modules/module";
import type { TableOptions } from "../modules/table/options";
import { dateOrderOf } from "../support/days";
import { CcalError } from "../support/errors";
import { didYouMean, listed, quote } from "../support/wording";
import { longFlags, modulesWith, OPTIONS, type Options } from "./options";

/** `M:/` is what Git Bash makes of `/M`. */
const MODULE_FLAGS = ["/M", "/m", "M:/", "m:/"];

export interface Invocation {
  readonly words: readonly string[];
  readonly options: Options;
}

/** The option that an argument is; undefined for a word. */
function optionNamed(arg: string, isClaimed: (isOption: boolean) => boolean): OptionSpec | undefined {
  if (arg[0] !== "-") return undefined;
  const name = arg.startsWith("--") ? (arg.split("=")[0] as string) : arg;
  const spec = OPTIONS.find(({ long, short }) => name === long || name === short);
  if (spec) return isClaimed(true) ? undefined : spec;
  const isMistyped = (/^--[a-z]/i.test(arg) && !isClaimed(false)) || longFlags().includes(`-${arg}`);
  if (!isMistyped) return undefined;
  const hint = didYouMean(name, longFlags()) ?? "--help lists the options";
  throw new CcalError("usage", `unknown option ${quote(name)}`, { hint });
}

/** The option's value, from `--name=value` or else from the arguments that are left. */
function takeValue({ long, takes }: OptionSpec, arg: string, left: Iterator<string>): string | undefined {
  const attached = arg.startsWith(`${long}=`) ? arg.slice(long.length + 1) : undefined;
  if (!takes && attached !== undefined) throw new CcalError("usage", `${long} takes no value`);
  const value: string | undefined = takes ? (attached ?? left.next().value) : undefined;
  if (takes && value === undefined) throw new CcalError("usage", `${arg} needs a value: ${long} ${takes}`);
  return value;
}

/**
 * Tells options from the words of an expression, which commander alone cannot: `-5`, `-pi` and `-in` are no options.
 * The two flags that only choose how to read the words are settled here, so that they need not load commander.
 */
export function readArguments(args: readonly string[], ownModule: string | undefined): Invocation {
  const words: string[] = [];
  const flags: string[] = [];
  const given: OptionSpec[] = [];
  const wordsBeforeColumns: number[] = [];
  const left = args.values();
  let module = ownModule;
  for (const typed of left) {
    if (typed === "--") break;
    const arg = !module && words.length === 0 && MODULE_FLAGS.includes(typed) ? "-m" : typed;
    const spec = optionNamed(arg, (isOption) => !!moduleNamed(module)?.claims?.(arg, isOption, words, flags));
    if (!spec) {
      words.push(arg);
      continue;
    }
    const value = takeValue(spec, arg, left);
    given.push(spec);
    if (spec.long === "--column") wordsBeforeColumns.push(words.length);
    module ??= MODULES.find(({ impliedBy }) => impliedBy === spec.long)?.name;
    if (spec.long === "--module") module = value?.toLowerCase();
    else if (spec.long !== "--quote") flags.push(spec.long, ...(value === undefined ? [] : [value]));
  }
  const options: Options = {
    ...(flags.length > 0 && parseFlags(flags)),
    ...(module !== undefined && { module }),
    standalone: ownModule !== undefined,
  };
  if (flags.length > 0 && !options.help) checkCombination(given, options);
  const all = [...words, ...left];
  if (wordsBeforeColumns.length > 1 && !options.help) checkColumnUnits(all, wordsBeforeColumns, options);
  return { words: all, options };
}

/** The units of `--column a m --column b ft` are no FROM and TO. `cuts` are the places of the columns among the words. */
function checkColumnUnits(words: readonly string[], cuts: readonly number[], { column = [] }: TableOptions): void {
  const groups = [0, ...cuts].map((start, at) => words.slice(start, cuts[at])).filter(({ length }) => length > 0);
  if (groups.length < 2 || cuts[0] === cuts.at(-1)) return;
  const typed = (word: string) => (/^[\p{L}\d_\u00b0/.-]+$/u.test(word) ? word : `"${word}"`);
  const call = [...column.flatMap((name) => ["--column", name]), ...(groups.at(-1) ?? [])].map(typed).join(" ");
  throw new CcalError("usage", "all columns go to one unit, so each --column cannot have its own", {
    hint: `give the unit once: ${call}; for different units, run ccal once for each`,
  });
}

function parseFlags(flags: readonly string[]): Options {
  const program = new Command()
    .helpOption(false)
    .exitOverride()
    .configureOutput({ writeErr: () => {} });
  for (const { long, takes, repeats, summary } of OPTIONS) {
    const written = takes ? `${long} <${takes}>` : long;
    if (takes === "N") program.option(written, summary, (text) => wholeNumber(long, text));
    else if (takes === "ORDER") program.option(written, summary, (text) => dateOrderOf(text.toLowerCase(), long));
    else if (repeats) program.option(written, summary, (text, earlier: string[] = []) => [...earlier, text]);
    else program.option(written, summary);
  }
  try {
    return program.parse([...flags], { from: "user" }).opts();
  } catch (error) {
    throw error instanceof CommanderError ? new CcalError("usage", error.message.replace(/^error: /, "")) : error;
  }
}

function wholeNumber(flag: string, text: string): number {
  if (/^\d+$/.test(text)) return Math.min(Number(text), Number.MAX_SAFE_INTEGER);
  throw new CcalError("usage", `${flag} takes a whole number, not ${quote(text)}`);
}

/** An option that would have no effect is an error, not something to pass over. */
function checkCombination(given: readonly OptionSpec[], options: Options): void {
  const longs = given.map(({ long }) => long);
  const lacking = given.find(({ needs }) => needs && !longs.includes(needs));
  if (lacking) throw new CcalError("usage", `${lacking.long} needs ${lacking.needs}`);
  for (const spec of given) {
    const owners = modulesWith(spec).map(({ name }) => name);
    if (owners.length === 0 || owners.includes(options.module ?? "")) continue;
    throw new CcalError("usage", `${spec.long} needs ${listed(owners.map((name) => `-m ${name}`))}`);
  }
  const modes = OPTIONS.filter(({ isMode }) => isMode).map(({ long }) => long);
  for (const rivals of [modes, ["--decimal-comma", "--decimal-point"]]) {
    const clash = rivals.filter((long) => longs.includes(long));
    if (clash.length > 1) throw new CcalError("usage", `${listed(clash, "and")} cannot be used together`);
  }
}
