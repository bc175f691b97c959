import { MODULES } from "../modules";
import type { Module, ModuleOptions, OptionSpec } from "../modules/module";

export interface Options extends ModuleOptions {
  readonly module?: string;
  readonly interactive?: boolean;
  readonly gui?: boolean;
  readonly port?: number;
  readonly open?: boolean;
  readonly completions?: string;
  readonly rules?: readonly string[];
  readonly rates?: string;
  readonly updateRates?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
  readonly sheet?: string;
}

const OWN_OPTIONS: readonly OptionSpec[] = [
  { long: "--quote", short: "-q", summary: "evaluate a quoted expression" },
  { long: "--module", short: "-m", takes: "MODULE", summary: "run a module" },
  { long: "--file", short: "-f", takes: "FILE", summary: "read one expression a line", isMode: true },
  { long: "--sheet", takes: "FILE", summary: "work out a sheet, with its prose", isMode: true },
  { long: "--interactive", short: "-i", summary: "open the prompt", isMode: true },
  { long: "--gui", summary: "open the page in a browser", isMode: true },
  { long: "--port", takes: "N", summary: "the port of the page, or 0 for a free one", needs: "--gui" },
  { long: "--no-open", summary: "serve the page but open no browser", needs: "--gui" },
  { long: "--precision", takes: "N", summary: "round to N decimal places" },
  { long: "--digits", takes: "N", summary: "round to N significant digits" },
  { long: "--group", summary: "set thousands apart" },
  { long: "--value", summary: "print the number without its unit" },
  { long: "--json", summary: "print one JSON object a result" },
  { long: "--explain", summary: "show how the input was read" },
  { long: "--complex", summary: "give complex answers for real input" },
  { long: "--strict", summary: "make each warning an error" },
  { long: "--rules", takes: "PATH", repeats: true, summary: "load a rule file or folder" },
  { long: "--rates", takes: "FILE", summary: "take exchange rates from a file" },
  { long: "--on", takes: "DATE", summary: "take the exchange rates of a date" },
  { long: "--dollar", takes: "CODE", summary: "the currency that $ stands for" },
  { long: "--update-rates", summary: "store exchange rates: ecb, ecb-history, a URL or a file", isMode: true },
  { long: "--decimal-comma", summary: "the comma is the decimal mark" },
  { long: "--decimal-point", summary: "the point is the decimal mark" },
  { long: "--date-order", takes: "ORDER", summary: "how 1/2/2026 is read: dmy or mdy" },
  { long: "--completions", takes: "SHELL", summary: "print a completion script", isMode: true },
  { long: "--help", short: "-h", summary: "show the help" },
  { long: "--version", summary: "show the version" },
];

/** One table for the argument reader and for the shells' completions. Modules may share an option. */
export const OPTIONS: readonly OptionSpec[] = OWN_OPTIONS.concat(...MODULES.map(({ options }) => options)).filter(
  (spec, at, all) => all.findIndex(({ long }) => long === spec.long) === at,
);

/** The modules that declare an option; none for one of the command's own. */
export const modulesWith = ({ long }: OptionSpec): Module[] =>
  MODULES.filter(({ options }) => options.some((spec) => spec.long === long));

export const longFlags = (): string[] => OPTIONS.map(({ long }) => long);
