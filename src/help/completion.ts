import type { Session } from "../evaluate/session";
import { allFunctions } from "../functions";
import { CONSTANTS } from "../functions/constants";
import { unitNamesOf } from "../modules/converter/catalogue";
import { refillBudget } from "../numbers/work";
import type { Worksheet } from "../sheets/worksheet";
import { attempt, CcalError } from "../support/errors";
import { conversionBetween } from "../units/conversion/conversion";
import { ruleOf } from "../units/kinds";
import type { Registry } from "../units/registry";
import { type Compound, NO_UNIT } from "../units/unit";

const FOR_NUMBERS = ["hex", "binary", "octal", "fraction", "sci", "decimal"];
const FOR_QUANTITIES = ["metric", "imperial", "compact", "base"];

export function knownNames({ scope }: Session): string[] {
  const units = scope.units.isUsable ? scope.units.names() : [];
  const builtIn = [...allFunctions(), ...CONSTANTS].map(({ name }) => name);
  return [
    ...new Set([
      ...[...scope.variables.keys()].map((name) => name.replace(/:$/, "")),
      ...scope.functions.keys(),
      "ans",
      "total",
      ...builtIn,
      ...units,
    ]),
  ];
}

export const lastWord = (line: string): string => /[A-Za-z_]\w*$/.exec(line.slice(-200))?.[0] ?? "";

function fits(from: Compound, name: string, units: Registry): boolean {
  refillBudget();
  const to = attempt(() => units.find(name));
  if (!to || to instanceof CcalError || to.sole?.row.constant) return false;
  // That would ask for a rate, and any currency fits.
  if (from.hasMoney || to.hasMoney) return from.dimension.key === to.dimension.key;
  return !(attempt(() => conversionBetween(from, to, units)) instanceof CcalError);
}

/** Undefined unless the text ends in `to`, after a number or a quantity. */
function targetsAfter(text: string, word: string, sheet: Worksheet): string[] | undefined {
  const source = /^(|.*\s)(?:to|->)\s+(?:\w+,\s*)*$/.exec(text.slice(-2000))?.[1];
  const { units } = sheet.session.scope;
  if (source === undefined || !units.isUsable) return undefined;
  const reply = attempt(() => sheet.preview(source.trim() === "" ? "* 1" : source));
  const answer = reply instanceof CcalError ? undefined : reply.answer;
  if (!answer || (answer.amount === undefined && !answer.unit)) return undefined;
  const { unit = NO_UNIT } = answer;
  const rule = ruleOf(unit, units);
  const listed = rule ? unitNamesOf(rule, units) : [];
  if (word === "") return unit === NO_UNIT ? FOR_NUMBERS : (rule?.columns.slice() ?? []);
  const named = units.names().filter((name) => name.startsWith(word) && fits(unit, name, units));
  return [...(unit === NO_UNIT ? FOR_NUMBERS : [...listed, ...FOR_QUANTITIES]), ...named];
}

/** The names that may end the line. After `to`, they are the units that fit. */
export function completionsOf(line: string, sheet: Worksheet): string[] {
  refillBudget();
  const word = lastWord(line);
  const names =
    targetsAfter(line.slice(0, line.length - word.length), word, sheet) ??
    (word === "" ? [] : knownNames(sheet.session));
  return [...new Set(names.filter((name) => name.startsWith(word)))];
}
