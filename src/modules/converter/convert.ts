import type { Answer, Settings } from "../../answers/answer";
import { NO_REMARKS, type Remarks } from "../../answers/outcome";
import { asCcalError } from "../../support/errors";
import type { Conversion } from "../../units/conversion/conversion";
import type { Registry } from "../../units/registry";
import type { Value } from "../../values/value";
import { Converter, inUnit, type Route } from "./converter";
import { requireRule } from "./named-rule";

export interface Question {
  /** An expression. */
  readonly value: string;
  readonly from: string;
  readonly to: string;
  readonly rule?: string | undefined;
}

/** The converter for callers that have the parts apart already. Errors point into "VALUE FROM to TO". */
export function convertParts(
  { value, from, to, rule }: Question,
  units: Registry,
  settings: Settings,
): { answer: Answer; conversion: Conversion; remarks: Remarks; result: Value } {
  const input = `${value} ${from} to ${to}`;
  try {
    const named = rule === undefined ? undefined : requireRule(rule, { units });
    const converter = new Converter(named?.units ?? units, settings, named?.rule);
    const amount = converter.parseValue(value, true);
    const source = converter.parseUnit(" ".repeat(value.length + 1) + from.trimEnd());
    const target = converter.parseUnit(" ".repeat(input.length - to.length) + to.trimEnd());
    const converted = converter.convertOne(amount, source, target);
    const { conversion, remarks = NO_REMARKS } = converted;
    return {
      answer: converter.answerOf(converted, amount),
      conversion,
      remarks,
      result: inUnit(converted.result, conversion.to),
    };
  } catch (error) {
    throw asCcalError(error, input);
  }
}

/** Errors point into "FROM to TO". */
export function routeBetween(from: string, to: string, units: Registry, settings: Settings): Route {
  const input = `${from} to ${to}`;
  try {
    const converter = new Converter(units, settings);
    const source = converter.parseUnit(from.trimEnd());
    return converter.between(source, converter.parseUnit(" ".repeat(input.length - to.length) + to.trimEnd()));
  } catch (error) {
    throw asCcalError(error, input);
  }
}
