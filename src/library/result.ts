import { type Answer, dataOf, realIn, type Settings } from "../answers/answer";
import { joinedRemarks, type Remarks, ratesField } from "../answers/outcome";
import { isFormat, typeset } from "../answers/typeset";
import type { Variable } from "../evaluate/scope";
import { toTarget } from "../evaluate/session";
import { toDouble } from "../numbers/real/writing/format";
import { refillBudget } from "../numbers/work";
import { CcalError, syntaxError } from "../support/errors";
import type { Registry } from "../units/registry";
import { textOf } from "./options";
import type { Result } from "./types";

/** All that stands behind a result. */
export interface Source {
  readonly answer: Answer;
  readonly remarks: Remarks;
  readonly variable: Variable;
  readonly units: Registry;
  readonly settings: Settings;
}

export function nothingToCalculate(text: string): CcalError {
  return Object.assign(syntaxError("there is nothing to calculate", { start: 0, end: text.length }), { input: text });
}

export function convertedTo({ variable, remarks, units, settings }: Source, target: string): Source {
  const reply = toTarget(variable, textOf(target, "the target"), units, settings);
  const [answer, converted] = [reply.answer as Answer, reply.variable as Variable];
  return { answer, variable: converted, remarks: joinedRemarks(remarks, reply.remarks), units, settings };
}

const SOURCE = Symbol("source");

/** Its methods are shared, which makes it quick to build. */
class SharedResult {
  readonly #source: Source;
  readonly text: string;
  readonly value: string;
  readonly unit: string | null;
  readonly exact: boolean;

  constructor(source: Source) {
    const { answer, remarks } = source;
    this.#source = source;
    this.text = answer.text;
    this.value = answer.value;
    this.unit = answer.unit?.text ?? null;
    this.exact = answer.exact;
    if (answer.fields || answer.currency) Object.assign(this, dataOf(answer));
    if (answer.explanation) Object.assign(this, { explanation: answer.explanation });
    if (remarks.warnings.length > 0) Object.assign(this, { warnings: remarks.warnings });
    if (remarks.rates) Object.assign(this, ratesField(remarks));
  }

  get [SOURCE](): Source {
    return this.#source;
  }

  toNumber(): number {
    refillBudget();
    return toDouble(realIn(this.#source.answer, "toNumber"));
  }

  render(format: string): string {
    if (!isFormat(format)) throw new CcalError("usage", 'the format must be "unicode", "html" or "latex"');
    return typeset(this.#source.answer, format);
  }

  to(target: string): Result {
    return resultOf(convertedTo(this.#source, target));
  }

  toString(): string {
    return this.#source.answer.text;
  }
}

export const quickResultOf = (source: Source): Result => new SharedResult(source);

/** A plain object, whose methods work also when taken off it. */
export function resultOf(source: Source): Result {
  const shared = new SharedResult(source);
  const result = { ...shared };
  for (const name of ["toNumber", "render", "to", "toString"] as const)
    Object.defineProperty(result, name, { value: shared[name].bind(shared), writable: true, configurable: true });
  return Object.defineProperty(result, SOURCE, { value: source }) as unknown as Result;
}

export const sourceOf = (given: unknown): Source | undefined => (given as Partial<SharedResult> | undefined)?.[SOURCE];
