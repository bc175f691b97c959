import type { Statement } from "../syntax/tree";
import { bracketed } from "../syntax/written-back";
import type { Conversion } from "../units/conversion/conversion";
import { formulaOf } from "../units/conversion/in-words";
import type { Settings } from "./answer";
import type { Outcome } from "./outcome";

export function explainConversion(conversion: Conversion): string {
  return `${conversion.from.text || "number"} to ${conversion.to.text || "number"}: ${formulaOf(conversion)}`;
}

/** How a statement was read, and the conversions that it made. */
export function explain(statement: Statement, outcome: Outcome | undefined, { decimalComma }: Settings): string[] {
  const reading = bracketed(statement, decimalComma, outcome?.rivalsTaken);
  return [`read as: ${reading}`, ...new Set(outcome?.conversions.map(explainConversion))];
}
