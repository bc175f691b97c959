import { Command, CommanderError } from "commander";
import { CcalError } from "../support/errors";
import { didYouMean, listed, quote } from "../support/wording";
import { longFlags, OPTIONS, type OptionSpec, type Options } from "./options";

/** `M:/` is what Git Bash makes of `/M`. */
const MODULE_FLAGS = ["/M", "/m", "M:/", "m:/"];
/** After the converter's value these are the metre, the hour and Fahrenheit. */
const UNIT_FLAGS = ["-m", "-h", "-f"];
const MODES = ["--gui", "--interactive", "--completions", "--file", "--csv", "--check", "--list", "--all"];

export interface Invocation {
  readonly words: readonly string[];
  readonly options: Options;
}

/**
 * Tells options from the words of an expression, which commander alone cannot: `-5`, `-pi` and `-in` are no options.
 * The two flags that only choose how to read the words are settled here, so that they need not load commander.
 */
export function readArguments(args: readonly string[], ownModule: string | undefined): Invocation {
  const words: string[] = [];
  const flags: string[] = [];
  const given: OptionSpec[] = [];
  let module = ownModule;
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] as string;
    if (arg === "--") return finish([...words, ...args.slice(at + 1)], flags, given, module, ownModule);
    const isConverter = module?.toLowerCase() === "converter";
    const hasValue =
      words.length > 1 ||
      /[^a-z_]|^(pi|e|tau)$/i.test(words[0] ?? "") ||
      flags.includes("--csv") ||
      flags.includes("--file");
    const isUnit = isConverter && UNIT_FLAGS.includes(arg) && (hasValue || arg === "-m");
    const name =
      !module && words.length === 0 && MODULE_FLAGS.includes(arg)
        ? "-m"
        : arg.startsWith("--")
          ? (arg.split("=")[0] as string)
          : arg;
    const spec =
      isUnit || name[0] !== "-" ? undefined : OPTIONS.find(({ long, short }) => name === long || name === short);
    if (!spec) {
      if (!isConverter && /^--[a-z]/i.test(arg)) {
        const hint = didYouMean(name, longFlags()) ?? "--help lists the options";
        throw new CcalError("usage", `unknown option ${quote(name)}`, { hint });
      }
      words.push(arg);
      continue;
    }
    const value = arg.startsWith(`${spec.long}=`) ? arg.slice(spec.long.length + 1) : spec.takes && args[++at];
    if (spec.takes ? value === undefined : value !== undefined) {
      throw new CcalError(
        "usage",
        spec.takes ? `${arg} needs a value: ${spec.long} ${spec.takes}` : `${spec.long} takes no value`,
      );
    }
    given.push(spec);
    if (spec.long === "--module") module = value;
    else if (spec.long !== "--quote") flags.push(spec.long, ...(value === undefined ? [] : [value]));
  }
  return finish(words, flags, given, module, ownModule);
}

function finish(
  words: string[],
  flags: string[],
  given: OptionSpec[],
  module: string | undefined,
  ownModule: string | undefined,
): Invocation {
  const options: Options = {
    ...(flags.length > 0 && parseFlags(flags)),
    ...(module !== undefined && { module: module.toLowerCase() }),
    standalone: ownModule !== undefined,
  };
  if (flags.length > 0 && !options.help) checkCombination(given, options);
  return { words, options };
}

function parseFlags(flags: readonly string[]): Options {
  const program = new Command()
    .helpOption(false)
    .exitOverride()
    .configureOutput({ writeErr: () => {} });
  for (const { long, takes, summary } of OPTIONS) {
    const written = takes ? `${long} <${takes}>` : long;
    if (takes === "N") program.option(written, summary, (text) => wholeNumber(long, text));
    else if (takes === "PATH") program.option(written, summary, (path, earlier: string[] = []) => [...earlier, path]);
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
  const present = [...longs, ...(options.module ? ["-m", `-m ${options.module}`] : [])];
  const lacking = given.find(({ needs }) => needs && !present.includes(needs));
  if (lacking)
    throw new CcalError(
      "usage",
      `${lacking.long} needs ${lacking.needs === "-m" ? "a module: -m converter or -m geometry" : lacking.needs}`,
    );
  if (options.csv !== undefined && !options.column?.trim()) throw new CcalError("usage", "--csv needs --column NAME");
  for (const rivals of [MODES, ["--decimal-comma", "--decimal-point"]]) {
    const clash = rivals.filter((long) => longs.includes(long));
    if (clash.length > 1) throw new CcalError("usage", `${listed(clash, "and")} cannot be used together`);
  }
}
