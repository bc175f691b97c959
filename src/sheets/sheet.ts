import type { Reply } from "../evaluate/session";
import { asCcalError, type CcalError } from "../support/errors";
import type { Worksheet } from "./worksheet";

/** What a sheet's line comes to. A heading, a remark and a blank line have a reply with no answer. */
type SheetLine =
  | { readonly reply: Reply; readonly shown: string; readonly ignored: readonly string[] }
  | { readonly error: CcalError };

/** The one way that the page, the command and the library work a sheet's line out. */
export function sheetLine(line: string, sheet: Worksheet): SheetLine {
  try {
    const reply = sheet.run(line);
    const ignored = (reply.ignored ?? []).map(({ start, end }) => line.slice(start, end));
    return { reply, shown: sheet.session.inSheet(reply), ignored };
  } catch (error) {
    return { error: asCcalError(error, line) };
  }
}
