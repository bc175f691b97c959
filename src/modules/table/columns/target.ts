import { asCcalError } from "../../../support/errors";
import type { Expression } from "../../../syntax/tree";
import type { Converter, Route } from "../../converter/converter";
import { Request } from "../../converter/request";
import type { Context } from "../../module";

/** What columns are to be converted to, and perhaps from. */
export interface Target {
  readonly converter: Converter;
  readonly to: Expression;
  readonly written: string;
  readonly from: Expression | undefined;
  readonly route: Route | undefined;
}

/** `words` are `[rule] [FROM] TO`. */
export function readTarget(words: readonly string[], context: Context): Target {
  const request = new Request(words, context, 2, false);
  try {
    const { converter } = request;
    const { tree: to, written } = request.takeTarget(false);
    const from = request.takeUnit();
    return { converter, to, written, from, route: converter.prepare(from, to) };
  } catch (error) {
    throw asCcalError(error, request.input);
  }
}
