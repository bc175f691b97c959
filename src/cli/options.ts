import type { ModuleOptions } from "../modules/module";

export interface Options extends ModuleOptions {
  readonly module?: string;
  readonly file?: string;
  readonly interactive?: boolean;
  readonly gui?: boolean;
  readonly port?: number;
  readonly open?: boolean;
  readonly completions?: string;
  readonly json?: boolean;
  readonly rules?: readonly string[];
  readonly decimalPoint?: boolean;
  readonly check?: boolean;
  readonly csv?: string;
  readonly column?: string;
  readonly replace?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
}

export interface OptionSpec {
  readonly long: string;
  readonly short?: string;
  /** The name of the option's argument, if it takes one. */
  readonly takes?: "N" | "PATH" | "FILE" | "NAME" | "MODULE" | "SHELL";
  readonly summary: string;
  /** What it cannot do without: an option, or a module's name. */
  readonly needs?: string;
}

/** One table for the argument reader and for the shells' completions. */
export const OPTIONS: readonly OptionSpec[] = [
  { long: "--quote", short: "-q", summary: "evaluate a quoted expression" },
  { long: "--module", short: "-m", takes: "MODULE", summary: "run a module" },
  { long: "--file", short: "-f", takes: "FILE", summary: "read one expression a line" },
  { long: "--interactive", short: "-i", summary: "open the prompt" },
  { long: "--gui", summary: "open the page in a browser" },
  { long: "--port", takes: "N", summary: "the port of the page, or 0 for a free one", needs: "--gui" },
  { long: "--no-open", summary: "serve the page but open no browser", needs: "--gui" },
  { long: "--precision", takes: "N", summary: "round to N decimal places" },
  { long: "--digits", takes: "N", summary: "round to N significant digits" },
  { long: "--value", summary: "print the number without its unit" },
  { long: "--json", summary: "print one JSON object a result" },
  { long: "--explain", summary: "show how the input was read" },
  { long: "--rules", takes: "PATH", summary: "load a rule file or folder" },
  { long: "--decimal-comma", summary: "the comma is the decimal mark" },
  { long: "--decimal-point", summary: "the point is the decimal mark" },
  { long: "--all", summary: "convert to each unit of the rule", needs: "-m converter" },
  { long: "--list", summary: "list rules, units or shapes", needs: "-m" },
  { long: "--check", summary: "validate rule files", needs: "-m converter" },
  { long: "--csv", takes: "FILE", summary: "convert a column of a table", needs: "-m converter" },
  { long: "--column", takes: "NAME", summary: "the column to convert", needs: "--csv" },
  { long: "--replace", summary: "rewrite the column in place of adding one", needs: "--csv" },
  { long: "--completions", takes: "SHELL", summary: "print a completion script" },
  { long: "--help", short: "-h", summary: "show the help" },
  { long: "--version", summary: "show the version" },
];

export const longFlags = (): string[] => OPTIONS.map(({ long }) => long);
