import type { Job } from "../modules/module";
import type { TableOptions } from "../modules/table/options";
import type { EditSink } from "../modules/table/writing/edits";
import { CcalError } from "../support/errors";
import { destinationAt } from "./files/destination";
import { Draft } from "./files/draft";
import { encodingNamed } from "./files/encodings";
import { Rewriter } from "./files/rewriter";
import { TextSource } from "./files/text-source";
import type { Options } from "./options";
import type { Output } from "./output/output";
import { Progress } from "./output/progress";

function isAllUtf8(path: string): boolean {
  const source = new TextSource(path);
  source.read(
    () => {},
    () => !source.decoder.isAllUtf8,
  );
  return source.decoder.isAllUtf8;
}

export function runTable(
  { file, output: path = "-", open }: Job & { kind: "table" },
  options: Options & TableOptions,
  output: Output,
): void {
  const source = new TextSource(file, options.encoding === undefined ? undefined : encodingNamed(options.encoding));
  const destination = path === "-" ? undefined : destinationAt(path);
  const isInput = !!destination && source.isAt(path);
  if (isInput && !(destination instanceof Draft)) throw source.alsoOutput();
  const rewriter = isInput ? new Rewriter(source.decoder, () => isAllUtf8(path)) : undefined;
  source.onBytes = rewriter && ((bytes) => rewriter.push(bytes));
  const unsaved: string[] = [];
  let isFirst = true;
  let hasFailed = false;
  const sink: EditSink = {
    write(piece) {
      // Without the mark, Excel reads UTF-8 as its own code page.
      const text = isFirst && source.decoder.markLength > 0 ? `\ufeff${piece}` : piece;
      isFirst = false;
      if (destination) unsaved.push(text);
      else if (!options.json) output.write(text);
    },
    edit: rewriter && ((text, edits) => rewriter.rewrite(text, edits)),
    converted(entry, cell, number) {
      if (options.json) output.entry(entry, cell, number);
      else if (entry.remarks) output.remark(entry.remarks, { noun: "row", number });
    },
    failed(error, number) {
      hasFailed = true;
      output.error(error, { noun: "row", number });
    },
    tally: (text) => output.tally(text),
    remark: (remarks) => output.remark(remarks),
  };
  const progress = new Progress(source.size, destination instanceof Draft);
  output.beforeMessage = () => progress.clear();
  output.outlivesReader = !!destination;
  const flush = () => {
    destination?.write(rewriter?.take() ?? Buffer.from(unsaved.splice(0).join("")));
    output.flush();
  };
  try {
    const table = open(sink);
    source.read((text) => {
      table.push(text);
      flush();
      progress.show(source.bytesRead);
    });
    table.end();
    flush();
    // A cell that failed would stand in its old unit under the new heading, with no original left.
    if (isInput && options.replace && hasFailed)
      throw new CcalError("input", `'${path}' is left as it was, as not every row could be converted`, {
        hint: "mend those rows, or give --output another file",
      });
    destination?.finish();
  } finally {
    destination?.discard();
    progress.clear();
  }
}
