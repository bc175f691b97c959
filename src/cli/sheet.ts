import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import type { Context } from "../modules/module";
import { sheetLine } from "../sheets/sheet";
import { Worksheet } from "../sheets/worksheet";
import type { Span } from "../support/errors";
import { printable } from "../support/wording";
import { LineSplitter } from "../text/lines";
import { TextSource } from "./files/text-source";
import type { Options } from "./options";
import type { Output } from "./output/output";
import { paint, STDOUT } from "./output/terminal";

/** Longer lines do not push every answer to the right. */
const WIDEST_TEXT = 60;

/** `--sheet`: the text with each answer beside its line, or an object for each line that has one. */
export function runSheet({ units }: Context, options: Options, output: Output): void {
  const sheet = new Worksheet(new Session(new Scope(units), options), "sheet");
  const lines: string[] = [];
  const splitter = new LineSplitter((line) => lines.push(line));
  new TextSource(options.sheet as string).read((text) => splitter.push(text));
  splitter.end();
  const worked = lines.map((line) => ({ line, result: sheetLine(line, sheet) }));
  const width = worked
    .filter(({ line, result }) => ("error" in result || result.shown) && line.length <= WIDEST_TEXT)
    .reduce((widest, { line }) => Math.max(widest, line.length), 0);
  for (const [at, { line, result }] of worked.entries()) {
    const place = { noun: "line", number: at + 1 } as const;
    const gap = " ".repeat(Math.max(0, width - line.length) + 3);
    if ("error" in result) {
      if (!options.json) output.write(`${printable(line)}${gap}${paint(STDOUT, "red", "error")}\n`);
      output.error(result.error, place);
      continue;
    }
    const { reply, shown, ignored } = result;
    const { answer, remarks, label = null } = reply;
    if (options.json) {
      if (answer)
        output.entry(
          { text: answer.text, answer: () => answer, remarks, data: { shown, label, ignored } },
          line,
          place.number,
        );
      continue;
    }
    output.write(
      `${dimmed(printable(line), reply.ignored ?? [])}${answer ? gap + printable(shown || "a chart") : ""}\n`,
    );
    output.remark(remarks, place);
  }
}

function dimmed(line: string, spans: readonly Span[]): string {
  return spans.reduceRight(
    (text, { start, end }) => text.slice(0, start) + paint(STDOUT, "dim", text.slice(start, end)) + text.slice(end),
    line,
  );
}
