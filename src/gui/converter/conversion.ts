import type { Answer, Settings } from "../../answers/answer";
import { joinedRemarks, type Remarks } from "../../answers/outcome";
import { toTarget } from "../../evaluate/session";
import { convertParts, type Question, routeBetween } from "../../modules/converter/convert";
import { attempt, CcalError } from "../../support/errors";
import type { Conversion } from "../../units/conversion/conversion";
import type { Registry } from "../../units/registry";
import type { Compound } from "../../units/unit";

/** As in `ft, in`. */
export const isMixed = (target: string): boolean => /\D(?:,| and )/.test(target);

/** The command's answer; for mixed units, the calculator's. `conversion` then ends where it starts. */
export function converted(
  question: Question,
  units: Registry,
  settings: Settings,
): { answer: Answer | undefined; conversion: Conversion; remarks: Remarks } {
  if (!isMixed(question.to)) return convertParts(question, units, settings);
  const { result, conversion, remarks } = convertParts({ ...question, to: question.from }, units, settings);
  const reply = toTarget({ value: result, rates: undefined }, question.to, units, settings);
  return { answer: reply.answer, conversion, remarks: joinedRemarks(remarks, reply.remarks) };
}

/** What two names mean beside each other: `pt` is a point beside `mm`. Where they do not fit, what each means alone. */
export function meanings(from: string, to: string, units: Registry): (Compound | undefined)[] {
  const route = attempt(() => routeBetween(from, to, units, {}));
  if (!(route instanceof CcalError)) return [route.conversion.from, route.conversion.to];
  return [from, to]
    .map((name) => attempt(() => units.unitOf(name)))
    .map((unit) => (unit instanceof CcalError ? undefined : unit));
}
