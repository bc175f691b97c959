import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import { help, version } from "../generated/about";
import { findModule } from "../modules";
import type { Context, Module } from "../modules/module";
import { attempt, CcalError, syntaxError } from "../support/errors";
import { quote } from "../support/wording";
import { type Invocation, readArguments } from "./arguments";
import { checkRuleFiles } from "./check";
import { createContext } from "./files/rule-files";
import { runFrontEnd } from "./front-ends";
import type { Options } from "./options";
import { Output } from "./output/output";
import { isTerminal, STDIN } from "./output/terminal";
import { updateRates } from "./rates/update";
import { runSheet } from "./sheet";
import { blamingShell } from "./shell-mistakes";
import { followZoneFile } from "./start/zone-file";
import { evaluateLines, runLines } from "./streams";
import { runTable } from "./tables";

/** As `main`, but ends the process as soon as all is written, which spares it a last garbage collection. */
export function runAndExit(args: readonly string[], ownModule?: string): void {
  const goesOn = main(args, ownModule);
  // A Windows console is written to in the background.
  if (!goesOn && process.platform !== "win32") process.exit();
}

/** The whole command. `ownModule` is set for a command that is one module alone. Returns whether work may go on. */
export function main(args: readonly string[], ownModule?: string): boolean {
  followZoneFile();
  const invocation = attempt(() =>
    readArguments(ownModule && args.length === 0 ? ["--help"] : aliased(args), ownModule),
  );
  const output = new Output(invocation instanceof CcalError ? { json: args.includes("--json") } : invocation.options);
  const input = (invocation instanceof CcalError ? args : invocation.words).join(" ");
  const status = output.guard(() => {
    try {
      if (invocation instanceof CcalError) throw invocation;
      dispatch(invocation, output);
    } catch (error) {
      throw (error instanceof CcalError && blamingShell(args, error)) || error;
    }
  }, input);
  if (status !== 0) process.exitCode = status;
  const { gui, interactive, updateRates } = invocation instanceof CcalError ? ({} as Options) : invocation.options;
  return !!(gui || interactive || updateRates);
}

/** Alone, these are far more likely a newcomer's guess than minus one volt. */
function aliased(args: readonly string[]): readonly string[] {
  const [only = "", more] = args;
  if (more !== undefined) return args;
  return ["-v", "-V"].includes(only) ? ["--version"] : ["help", "/?", "-?"].includes(only) ? ["--help"] : args;
}

function dispatch({ words, options }: Invocation, output: Output): void {
  const module = options.module === undefined ? undefined : findModule(options.module);
  const context = createContext(options);
  const isFrontEnd = options.gui || options.interactive || options.completions !== undefined;
  if (options.help) output.write(module ? `${module.help}\n` : help);
  else if (options.version) output.write(`${version}\n`);
  else if (options.updateRates) updateRates(words, output);
  else if (words.length > 0 && (isFrontEnd || (options.file !== undefined && !module))) {
    throw new CcalError("usage", `${quote(words.join(" "))} has no use with ${isFrontEnd ? "that option" : "--file"}`);
  } else if (isFrontEnd) runFrontEnd(options);
  else if (options.sheet !== undefined) {
    if (words.length > 0 || module) throw new CcalError("usage", "--sheet takes one file, and no expression or module");
    runSheet(context, options, output);
  } else if (module) runModule(module, { words, options }, context, output);
  else if (words.length > 0) evaluate(words.join(" "), context, output);
  else if (options.file !== undefined) evaluateLines(context, options, output);
  else if (isTerminal(STDIN) || !evaluateLines(context, options, output)) output.write(help);
}

function runModule(module: Module, { words, options }: Invocation, context: Context, output: Output): void {
  if (options.file !== undefined && !module.readsLines)
    throw new CcalError("usage", `the ${module.name} module reads no file`);
  const job = module.plan(words, context);
  if (job.kind === "check") checkRuleFiles(job.paths, options, output);
  else if (job.kind === "table") runTable(job, options, output);
  else if (job.kind === "lines") runLines(job, options, output);
  else for (const entry of job.entries) output.entry(entry, words.join(" "));
}

function evaluate(text: string, { units, options }: Context, output: Output): void {
  if (text.trim() === "") throw syntaxError("there is nothing to calculate", { start: 0, end: 0 });
  const session = new Session(new Scope(units), options);
  const reply = session.run(text);
  output.reply(reply, text);
  output.secondForm((isWanted) => session.secondForm(reply, isWanted));
}
