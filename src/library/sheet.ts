import { sheetLine } from "../sheets/sheet";
import { Worksheet } from "../sheets/worksheet";
import { open } from "./calculator";
import { optionsIn, textOf } from "./options";
import { resultOf } from "./result";
import type { Options, SheetEntry } from "./types";

/** Works out a document with labels and prose. It gives an entry for each line that has an answer or an error. */
export function evaluateSheet(text: string, options?: Options): SheetEntry[] {
  const sheet = new Worksheet(open(optionsIn(options)).session, "sheet");
  return textOf(text, "the sheet")
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/)
    .flatMap((input, at): SheetEntry[] => {
      const [line, worked] = [at + 1, sheetLine(input, sheet)];
      if ("error" in worked) return [{ line, input, error: worked.error }];
      const { answer, variable, remarks, label = null } = worked.reply;
      if (!answer || !variable) return [];
      const { scope, settings } = sheet.session;
      const result = resultOf({ answer, variable, remarks, units: scope.units, settings });
      return [Object.assign(result, { line, input, shown: worked.shown, label, ignored: worked.ignored })];
    });
}
