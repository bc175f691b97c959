import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import { TableConverter, type TableSink } from "../modules/converter/table/table";
import { valueConverter } from "../modules/converter/values";
import type { Context } from "../modules/module";
import { CcalError } from "../support/errors";
import { LineSplitter } from "../text/lines";
import { TextSource } from "./files";
import type { Options } from "./options";
import type { Output } from "./output";
import { Progress } from "./progress";
import { isTerminal, STDERR } from "./terminal";

/** Returns whether there was any input. A failed line leaves an empty one, so that the output stays in step. */
function eachLine(options: Options, output: Output, handle: (line: string, number: number) => void): boolean {
  const source = new TextSource(options.file ?? "-");
  const lines = new LineSplitter((line, number) => {
    try {
      handle(line, number);
    } catch (error) {
      if (!(error instanceof CcalError)) throw error;
      if (!options.json) output.write("\n");
      output.error(error, { noun: "line", number });
    }
  });
  source.read((text) => {
    lines.push(text);
    output.flush();
  });
  lines.end();
  return source.bytesRead > 0;
}

export function evaluateLines({ units, onNotes }: Context, options: Options, output: Output): boolean {
  const session = new Session(new Scope(units), options, isTerminal(STDERR) ? onNotes : undefined);
  return eachLine(options, output, (line, number) => {
    const answer = session.run(line);
    if (answer && !session.assigned) output.answer(answer, line, number);
  });
}

export function convertLines(words: readonly string[], context: Context, options: Options, output: Output): void {
  const convert = valueConverter(words, context);
  eachLine(options, output, (line, number) => {
    const entry = convert(line);
    if (entry) output.entry(entry, line, number);
  });
}

export function convertTable(words: readonly string[], context: Context, options: Options, output: Output): void {
  if (options.explain && !options.json)
    throw new CcalError("usage", "--explain has no place in a table", { hint: "add --json" });
  const source = new TextSource(options.csv as string);
  let isFirst = true;
  const sink: TableSink = {
    write(text) {
      if (options.json) return;
      // Without the mark, Excel reads UTF-8 as its own code page.
      output.write(isFirst && source.decoder.hasByteOrderMark ? `\ufeff${text}` : text);
      isFirst = false;
    },
    ...(options.json && { converted: (entry, cell, row) => output.entry(entry, cell, row) }),
    failed: (error, number) => output.error(error, { noun: "row", number }),
    warn: (message) => output.warn(message),
  };
  const mark = options.decimalComma ? "," : options.decimalPoint ? "." : undefined;
  const table = new TableConverter(
    words,
    context,
    { column: options.column as string, replace: options.replace, mark },
    sink,
  );
  const progress = new Progress(source.size);
  output.beforeMessage = () => progress.clear();
  source.read((text) => {
    table.push(text);
    output.flush();
    progress.show(source.bytesRead);
  });
  table.end();
  progress.clear();
}
