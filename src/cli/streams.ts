import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import type { Context, Job } from "../modules/module";
import { Worksheet } from "../sheets/worksheet";
import { CcalError } from "../support/errors";
import { LineSplitter } from "../text/lines";
import { TextSource } from "./files/text-source";
import type { Options } from "./options";
import type { Output } from "./output/output";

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

export function evaluateLines({ units }: Context, options: Options, output: Output): boolean {
  const sheet = new Worksheet(new Session(new Scope(units), options));
  return eachLine(options, output, (line, number) => {
    const reply = sheet.run(line);
    if (reply.isAssignment) output.remark(reply.remarks, { noun: "line", number });
    else output.reply(reply, line, number);
  });
}

export function runLines({ remarks, each }: Job & { kind: "lines" }, options: Options, output: Output): void {
  // As JSON, each line carries the warnings on the units.
  output.remark(options.json ? { notes: remarks.notes, warnings: [] } : remarks);
  eachLine(options, output, (line, number) => {
    const entry = each(line);
    if (entry) output.entry(entry, line, number);
  });
}
