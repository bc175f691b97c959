import { asCcalError } from "../../support/errors";
import type { Context, Entry } from "../module";
import { conversionEntry } from "./lines";
import { Request } from "./request";

/** `[rule] - FROM TO`: returns what converts each line. Blank lines and comments give nothing. */
export function valueConverter(words: readonly string[], context: Context): (line: string) => Entry | undefined {
  const request = new Request(words, context, 2, false);
  const { converter } = request;
  try {
    request.takeDash();
    const to = request.takeTarget(false).tree;
    const from = request.takeUnit();
    const usual = converter.prepare(from, to);
    context.onNotes?.(converter.takeNotes());
    return (line) => {
      if (/^\s*(#|$)/.test(line)) return undefined;
      try {
        const value = converter.parseValue(line);
        return conversionEntry(converter, converter.convertEach(value, usual, to), value, context.options);
      } catch (error) {
        throw asCcalError(error, line);
      }
    };
  } catch (error) {
    throw asCcalError(error, request.input);
  }
}
