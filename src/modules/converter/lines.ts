import { isReal, type Real } from "../../numbers/real";
import { formatConverted, formatPlaces, withMarks } from "../../numbers/real/writing/format";
import { converterStyle } from "../../numbers/style";
import type { Expression } from "../../syntax/tree";
import { type Compound, NO_UNIT } from "../../units/unit";
import type { Value } from "../../values/value";
import type { Entry, ModuleOptions } from "../module";
import { amountsAnswer, type Converted, type Converter } from "./converter";

const STANDALONE_PLACES = 4;

/** The left side, with its unit. It takes fewer decimals only where that loses nothing. */
export function sourceText(value: Value, unit: Compound, options: ModuleOptions): string {
  const places = options.precision ?? (options.standalone ? STANDALONE_PLACES : undefined);
  const format = (x: Real) => {
    const short = places === undefined ? undefined : formatPlaces(x, places);
    return short?.exact ? short : formatConverted(x);
  };
  if (isReal(value)) return `${withMarks(format(value).text, options)} ${unit.text}`;
  return amountsAnswer(value, unit, options, { ...converterStyle({}), format }).text;
}

export function resultText(value: Value, options: ModuleOptions, unit = NO_UNIT): string {
  if (!isReal(value)) return amountsAnswer(value, unit, options, converterStyle(options)).text;
  const number = withMarks(formatConverted(value, options).text, options);
  return unit.terms.length > 0 ? `${number} ${unit.text}` : number;
}

/** `10.000000 in = 25.400000 cm` */
export function conversionEntry(
  converter: Converter,
  converted: Converted,
  value: Expression,
  options: ModuleOptions,
): Entry {
  const { source, result, conversion } = converted;
  const text = options.value
    ? resultText(result, options)
    : `${sourceText(source, conversion.from, options)} = ${resultText(result, options, conversion.to)}`;
  return converter.entryOf(text, converted, value);
}
