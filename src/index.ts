import { Calculator } from "./library/calculator";
import { nothingToCalculate } from "./library/result";
import type { Options, Result, UnitInfo } from "./library/types";

export { Calculator } from "./library/calculator";
export { compile } from "./library/compile";
export { createConverter } from "./library/number-converter";
export { evaluateSheet } from "./library/sheet";
export type { NumberConverter, Options, Result, ResultData, SheetEntry, UnitInfo, Variables } from "./library/types";
export { CcalError, type ErrorCode, type Span } from "./support/errors";
export type { Warning } from "./support/warning";

/** Evaluates an expression, or several with `;` between. Throws a `CcalError`, and nothing else. */
export function evaluate(text: string, options?: Options): Result {
  const result = new Calculator(options).evaluate(text);
  if (result) return result;
  throw nothingToCalculate(text);
}

export function convert(value: number | bigint | string, from: string, to: string, options?: Options): Result {
  return new Calculator(options).convert(value, from, to);
}

export function findUnit(name: string): UnitInfo | undefined {
  return new Calculator().findUnit(name);
}

export function listUnits(kind?: string): UnitInfo[] {
  return new Calculator().listUnits(kind);
}
