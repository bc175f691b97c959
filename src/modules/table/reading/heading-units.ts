// What a label's text means as a unit. Exporters drop case and signs, and a heading's last word is often no unit.
import type { Real } from "../../../numbers/real";
import { attempt, CcalError } from "../../../support/errors";
import { isUnitOnly } from "../../../syntax/doubts/trees";
import type { Expression } from "../../../syntax/tree";
import type { Compound } from "../../../units/unit";
import type { Converter } from "../../converter/converter";
import type { Label } from "./heading-labels";

export interface Stated {
  readonly label: Label;
  readonly tree: Expression;
  /** The 0.1 of `Rain (0.1 mm)`. */
  readonly scale: Real | undefined;
}

/** The endings that are taken for a unit even where no target confirms it. */
const COMMON =
  `mm cm m km ft yd mi nmi um nm mg g kg lb lbs oz ug mcg s sec secs ms h hr hrs day days yr hours minutes seconds weeks
  months years mins meters metres kilometers kilometres miles feet inches inch grams kilograms pounds ounces tonnes liters litres gallons
  mL L gal ha acres sqft sqm mph kph kmh kmph kts knots mps celsius fahrenheit kelvin degC degF Pa hPa kPa bar mbar psi inHg mmHg
  V W kW Wh kWh kV mAh Ah ohm ohms volts amps watts kJ kcal cal Hz kHz GHz rpm bpm deg rad degrees lux mol mmol dL
  bytes bits GB TB Mbps kbps USD EUR GBP JPY CHF CAD AUD CNY INR`.split(/\s+/);
const OF_TIME = /time|dur|elapsed|pace|wait|delay|sleep|lap|split|moving|rest/;
const OF_TEMPERATURE = /temp|dew|heat|chill|feels|^t(?:min|max|avg|mean)?(?:$|[^a-z])/;
/** And those that are, if the name speaks of their kind. */
const WITH_CUE: Record<string, readonly [unit: string, cue: RegExp]> = {
  c: ["degC", OF_TEMPERATURE],
  f: ["degF", OF_TEMPERATURE],
  k: ["K", OF_TEMPERATURE],
  min: ["min", OF_TIME],
  d: ["d", OF_TIME],
  in: ["in", /length|height|width|depth|rain|precip|snow|diam|size|dist|thick|waist/],
  a: ["A", /current|^i$/],
  n: ["N", /force|load|thrust/],
  j: ["J", /energy|work/],
  t: ["t", /mass|weight|load|co2/],
};

/** Ways that exporters spell a unit and nobody types one. */
const EXPORTED: readonly (readonly [RegExp, string])[] = [
  [/^h+:mm(?::ss)?$|^hh:mm.*$/i, "h"],
  [/^m+:ss?$|^min:se?c?$/i, "min"],
  [/^(?:m+:ss?|min:se?c?) ?\//i, "min/"],
  [/(?<=[a-z\d])\.(?=[a-z]+-?\d)/gi, " "],
  [/^[\u0394\u2206] ?\u00b0?(?=[CF]$)/, "delta"],
  [/^(?:in|unit:?) +(?=\S)/i, ""],
];

const SCALE =
  /^(?:[x*\u00d7] ?)?(?<count>0[.,]0*1|10+|1e-?\d\d?|10\^-?\d\d?) +(?=\S)|^(?<part>tenth|hundredth)s? +(?:of +(?:an? +)?)?/i;

const commonNamed = (word: string) => COMMON.find((name) => name.toLowerCase() === word.toLowerCase());

/** `km_h`, `mg_per_l` or `m2` in common units alone. */
function commonSpelling({ name, unit }: Label): string | undefined {
  const [cued, cue] = Object.hasOwn(WITH_CUE, unit.toLowerCase()) ? (WITH_CUE[unit.toLowerCase()] ?? []) : [];
  if (cue) return cue.test(name.toLowerCase()) ? cued : undefined;
  if (/^(?:deg(?:rees?)?[_ ]?|\u00b0)[cf]$/i.test(unit)) return `deg${unit.slice(-1).toUpperCase()}`;
  const parts = unit.split(/[_ ]per[_ ]|[_/]/i).map((part) => {
    const [, word = "", power = ""] = /^(.*?)([23]?)$/.exec(part) ?? [];
    // Mg and MM are not mg and mm.
    const known = word === "min" ? word : /^M[a-z]$/.test(word) ? undefined : commonNamed(word);
    return known && known + power;
  });
  return parts.length <= 2 && parts.every(Boolean) ? parts.join("/") : undefined;
}

const isLoose = ({ style }: Label) => style === "word" || style === "suffix" || style === "camel";

function spellingsOf(label: Label, text: string, converter: Converter, hasTarget: boolean): string[] {
  const { units } = converter;
  const exported = EXPORTED.reduce((spelling, [pattern, meant]) => spelling.replace(pattern, meant), text);
  if (!isLoose(label)) return [!hasTarget && text === "c" ? "degC" : exported];
  const common = commonSpelling(label);
  if (!hasTarget) return common ? [common] : [];
  // Several words are one name or a quotient, so that `weight_gross_kg` is not 144 kg.
  const words = text.split(/[_ .]+/);
  const quotient = label.style !== "word" && words.length === 2 ? [words.join("/")] : [];
  const isOneUnit =
    words.length === 1 || units.knows(words.join("_")) || words.some((word) => /^per$|-\d$/i.test(word));
  return [...(isOneUnit ? [words.join(" ")] : []), ...(common ? [common] : []), ...quotient];
}

/** Each way to read the label as a unit, the likeliest first. */
export function readingsOf(label: Label, converter: Converter, hasTarget: boolean): Stated[] {
  const { units } = converter;
  const scaled = isLoose(label) ? undefined : SCALE.exec(label.unit);
  const { count, part } = scaled?.groups ?? {};
  const written = count?.replace(",", ".") ?? (part && (/^t/i.test(part) ? "0.1" : "0.01"));
  const scale = written ? units.cells.number(written, units) : undefined;
  return spellingsOf(label, label.unit.slice(scaled?.[0].length), converter, hasTarget).flatMap((spelling) => {
    const tree = attempt(() => converter.parseUnit(spelling));
    if (tree instanceof CcalError) return [];
    const unit = attempt(() => converter.unitOf(tree));
    const isUnit = unit instanceof CcalError ? unit.code === "ambiguous" : isMeasure(tree, unit, converter);
    return isUnit ? [{ label, tree, scale }] : [];
  });
}

/** `pi` and `1` would do as a target, but no column is counted in them. */
function isMeasure(tree: Expression, { terms }: Compound, { units }: Converter): boolean {
  return (
    terms.length > 0 &&
    (tree.kind !== "name" || isUnitOnly(tree, (name) => units.knows(name) && !/^(?:e|i|pi)$/i.test(name)))
  );
}

/** In `Temp (min)` and `Price/kg`, what is a unit is not the column's. */
export function isMisleading({ name, unit, style }: Label): boolean {
  if (style === "slash") return /price|cost|rate|fee|value|sales|count|number|total/i.test(name);
  return /^min$/i.test(unit) && OF_TEMPERATURE.test(name.toLowerCase());
}
