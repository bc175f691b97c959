import { asCcalError, attempt, CcalError } from "../../support/errors";
import { applyConversion, conversionBetween } from "../../units/conversion";
import { kindOf, ruleOf } from "../../units/kinds";
import type { Context, Entry, Module } from "../module";
import { listRules, listUnits } from "./catalogue";
import { conversionEntry, resultText, sourceText } from "./lines";
import { requireRule } from "./named-rule";
import { Request } from "./request";

const LABEL_WIDTH = 12;

const help = `Usage: ccal -m converter [RULE] VALUE FROM TO     convert one value
       ccal -m converter [RULE] VALUE FROM --all  to each unit of the rule
       ccal -m converter - FROM TO                one value a line, from stdin
       ccal -m converter --csv FILE --column NAME [FROM] TO [--replace]
       ccal -m converter --list [RULE]            the rules, or a rule's units
       ccal -m converter --check FILE...          validate rule files
The command \`converter\` stands for \`ccal -m converter\`.

VALUE is an expression. A unit may be written as a flag: -in, --inch.
  ccal -m converter 10 in cm        10.000000 in = 25.400000 cm
  converter 3/8 -in -mm             0.3750 in = 9.525000 mm
  converter 5 km to mi --value      3.106856

Options: --precision N, --digits N, --value, --json, --explain, --rules PATH,
         --decimal-comma, --decimal-point (what 1,234 and 1.234 mean in a table)`;

function list(words: readonly string[], context: Context): Entry[] {
  if (words.length === 0) return listRules(context.units);
  const found = requireRule(words.join(" "), context);
  return listUnits(found.rule, found.units);
}

function convertOne(request: Request, { options }: Context): Entry[] {
  const { converter } = request;
  const to = request.takeTarget(true).tree;
  const { value, from } = request.takeSource();
  return [
    conversionEntry(converter, converter.convert(value, from && converter.between(from, to), to), value, options),
  ];
}

function convertToAll(request: Request, { options }: Context): Entry[] {
  const { converter } = request;
  const { units } = converter;
  const { value, from } = request.takeSource();
  const { source, conversion } = converter.convert(value, from && converter.between(from, undefined), undefined);
  const unit = conversion.from;
  const rule = converter.rule ?? ruleOf(unit, units);
  if (!rule)
    throw new CcalError("usage", `no rule lists units of ${kindOf(unit, units)}`, {
      hint: "name the unit to convert to",
    });

  const width = Math.max(LABEL_WIDTH, ...rule.columns.slice(0, 1000).map(({ length }) => length));
  const rows = rule.columns.flatMap((column): Entry[] => {
    const each = attempt(() => conversionBetween(unit, units.unitOf(column), units));
    // A reading has no value as a difference, and zero none by reciprocal.
    const result = each instanceof CcalError ? each : attempt(() => applyConversion(each, source));
    if (each instanceof CcalError || result instanceof CcalError) {
      return options.value
        ? [{ text: "" }]
        : [{ text: `  ${column.padEnd(width)} : none (${(result as CcalError).message})` }];
    }
    const number = resultText(result, options);
    const label = each.to === units.unitOf(column) ? column : each.to.text;
    const text = options.value ? number : `  ${label.padEnd(width)} : ${number}`;
    return [converter.entryOf(text, { source, result, conversion: each }, value)];
  });
  return options.value ? rows : [{ text: `${sourceText(source, options)} ${unit.text} =` }, ...rows];
}

export const converterModule: Module = {
  name: "converter",
  help,
  run(words, context) {
    if (context.options.list) return list(words, context);
    const request = new Request(words, context, context.options.all ? 1 : 2, true);
    try {
      const entries = context.options.all ? convertToAll(request, context) : convertOne(request, context);
      context.onNotes?.(request.converter.takeNotes());
      return entries;
    } catch (error) {
      throw asCcalError(error, request.input);
    }
  },
};
