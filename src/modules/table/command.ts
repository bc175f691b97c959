import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import { isUnitFlag } from "../converter/options";
import type { Context, Job, Module } from "../module";
import { TABLE_OPTIONS, type TableOptions } from "./options";
import { TableConverter } from "./table";

const help = `Usage: ccal --csv FILE --column NAME [FROM] TO   convert a column
       ccal --csv FILE --add 'NAME = FORMULA'    add a computed column
FILE may be - for stdin. FROM is needed only if the table names no unit.

  ccal --csv weather.csv --column temp_c F
  ccal --csv runs.csv --add 'speed = distance / time to km/h'

  --column NAME     a heading, or a number from 1; repeat it for one TO
  --add FORMULA     columns are variables: their heading in lower case,
                    with _ for other signs, or col1, col2; may be repeated
  --replace         rewrite the column in place of adding one
  --missing TEXT    a cell that counts as empty, as NA does; may be repeated
  --no-header       the first row is data
  --separator SIGN  or tab, or space for runs of blanks; usually found unasked
  --encoding NAME   such as windows-1251; UTF-8, UTF-16 and 1252 need none
  --output FILE     write the whole result or nothing; may name the input
Also: --precision N, --digits N, --json, --strict, --on COLUMN,
      --decimal-comma, --decimal-point (what 1,234 and 1.234 mean)`;

export function planTable(words: readonly string[], context: Context<TableOptions>): Job {
  const { csv: file, column = [], add = [], explain, json, output, header } = context.options;
  const refuse = (message: string, hint?: string) => new CcalError("usage", message, { hint });
  if (file === undefined) throw refuse("a table needs --csv FILE", "ccal -m table --help shows more");
  if (column.length + add.length === 0 || column.some((name) => name.trim() === ""))
    throw refuse("--csv needs --column NAME or --add FORMULA", "ccal -m table --help shows more");
  if (column.length > 0 && words.length === 0)
    throw refuse("a table needs the unit to convert to", "write: --csv FILE --column NAME [FROM] TO");
  if (column.length === 0 && words.length > 0)
    throw refuse(
      `${quote(words.join(" "))} has no use without --column`,
      "quote the whole formula: --add 'net = price * qty'",
    );
  if (header === false && column.some((name) => !/^\d+$/.test(name)))
    throw refuse("with --no-header, --column takes a number from 1");
  if (explain && !json) throw refuse("--explain has no place in a table", "add --json");
  return { kind: "table", file, output, open: (sink) => new TableConverter(words, context, sink) };
}

export const tableModule: Module = {
  name: "table",
  help,
  options: TABLE_OPTIONS,
  impliedBy: "--csv",
  claims: isUnitFlag,
  plan: planTable,
};
