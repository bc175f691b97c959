import { NO_REMARKS, withRates } from "../../answers/outcome";
import { attempt, CcalError } from "../../support/errors";
import { refuseWarnings } from "../../support/warning";
import { grouped } from "../../support/wording";
import { conversionBetween } from "../../units/conversion/conversion";
import { kindOf, ruleOf } from "../../units/kinds";
import type { Context, Entry } from "../module";
import { convertAmounts } from "./converter";
import { resultText, sourceText } from "./lines";
import type { Request } from "./request";

const LABEL_WIDTH = 12;
const MOST_UNITS = 100_000;

/** `--all` */
export function convertToAll(request: Request, { options }: Context): Entry[] {
  const { converter } = request;
  const { units } = converter;
  const { value, from } = request.takeSource();
  const { source, conversion, remarks } = converter.convertOne(value, from, undefined);
  const unit = conversion.from;
  const rule = converter.rule ?? ruleOf(unit, units);
  if (!rule)
    throw new CcalError("usage", `no rule lists units of ${kindOf(unit, units)}`, {
      hint: "name the unit to convert to",
    });
  if (rule.columns.length > MOST_UNITS) {
    const message = `the rule has too many units for --all: the limit is ${grouped(MOST_UNITS)}`;
    throw new CcalError("limit", message, { hint: "name the unit to convert to" });
  }

  const { uses } = units.exchange;
  const remarksNow = () => withRates(remarks ?? NO_REMARKS, units, uses, value, options);
  const width = Math.max(LABEL_WIDTH, ...rule.columns.slice(0, 1000).map(({ length }) => length));
  const rows = rule.columns.flatMap((column): Entry[] => {
    const each = attempt(() => conversionBetween(unit, units.unitOf(column), units));
    // A reading has no value as a difference, and zero none by reciprocal.
    const result = each instanceof CcalError ? each : attempt(() => convertAmounts(each, source));
    if (each instanceof CcalError || result instanceof CcalError) {
      return options.value
        ? [{ text: "" }]
        : [{ text: `  ${column.padEnd(width)} : none (${(result as CcalError).message})` }];
    }
    const number = resultText(result, options);
    const label = each.to === units.unitOf(column) ? column : each.to.text;
    const text = options.value ? number : `  ${label.padEnd(width)} : ${number}`;
    return [converter.entryOf(text, { source, result, conversion: each, remarks: remarksNow() }, value)];
  });
  if (options.strict) refuseWarnings(remarksNow().warnings);
  return options.value ? rows : [{ text: `${sourceText(source, unit, options)} =`, remarks }, ...rows];
}
