import { readBack } from "../../answers/notations";
import type { NumberLayout } from "../../answers/outcome";
import { asProduct, inRadix, inRoman, wholeFor, withExponent } from "../../answers/radix-and-roman";
import { warnIfProbable } from "../../functions/numbers/logic-and-finance";
import { least } from "../../numbers/amount";
import { abs, compare, isExact, isReal, sign } from "../../numbers/real";
import { primeFactors } from "../../numbers/real/exact/primes";
import { checkRounding, formatNumber } from "../../numbers/real/writing/format";
import { withinShare } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import type { NamedTarget } from "../../syntax/tree";
import { compactUnit, unitInSystem } from "../../units/conversion/systems";
import { systemNamed } from "../../units/names/equivalences-and-systems";
import { Quantity } from "../../units/quantity";
import { simplify } from "../../units/simplify";
import type { Compound } from "../../units/unit";
import { toTimeTarget } from "../../values/dates/times";
import type { List } from "../../values/lists/list";
import { sharedUnit } from "../../values/lists/shared-unit";
import {
  asQuantity,
  each,
  isList,
  numeric,
  plainNumber,
  realNumber,
  Special,
  unwrapped,
  type Value,
} from "../../values/value";
import type { Frame } from "../frame";
import { inUnit, type LaidOut } from "./to-unit";

/** So that a number too hard to factor is refused within a second. */
const FACTORING_SHARE = 0.4;

function rounded({ value, layout }: LaidOut, { name, argument }: NamedTarget, { units }: Frame): LaidOut {
  const rounding = name === "digits" ? { digits: Number(argument) } : { precision: Number(argument) };
  checkRounding(rounding);
  let hasLost = false;
  // Under a notation, it is the number shown that is rounded.
  const round = (single: Value) => {
    if (layout !== undefined || (single instanceof Special && single.isTime)) return single;
    const shown = simplify(asQuantity(single), units);
    if (!isReal(shown.value)) return single;
    const { text, exact } = formatNumber(shown.value, rounding);
    hasLost ||= !exact;
    return unwrapped(new Quantity(readBack(text), shown.unit, "pinned"));
  };
  return { value: each(value, round), layout, rounding: { ...rounding, hasLost } };
}

function inSystem(value: Value, { name, argument = "", text }: NamedTarget, frame: Frame): Value {
  const { units } = frame;
  const system = systemNamed(argument, units);
  const unitFor = (single: Value): Compound => {
    const quantity = name === "compact" ? simplify(asQuantity(single), units) : asQuantity(single);
    return system ? unitInSystem(quantity, system, text, units) : compactUnit(quantity, units);
  };
  // The largest element of a list chooses for all.
  const sizeOf = (single: Value) => abs(least(asQuantity(single).value));
  const singles = isList(value) && sharedUnit(value as List) ? (value as List).rows.flat() : [];
  const shared =
    singles.length > 0 ? unitFor(singles.reduce((a, b) => (compare(sizeOf(b), sizeOf(a)) > 0 ? b : a))) : undefined;
  return each(value, (single) => inUnit(asQuantity(single), shared ?? unitFor(single), frame));
}

function inDegrees(value: Value, frame: Frame): LaidOut {
  const layout = ["deg", "arcmin", "arcsec"].map((name) => frame.units.builtIn(name));
  const convert = (angle: Value) => {
    if (isReal(angle) && isExact(angle) && sign(angle) !== 0)
      throw new CcalError("ambiguous", "this plain number could be degrees or radians", {
        hint: "give it its unit: deg or rad",
      });
    return inUnit(asQuantity(angle), layout[0] as Compound, frame);
  };
  return { value: each(value, convert), layout };
}

function factored(value: Value, frame: Frame): NumberLayout["format"] {
  const texts = new Map<bigint, string>();
  each(value, (single) => {
    const whole = wholeFor(realNumber(single, "'to factors'", frame.units), "factors");
    const factors = attempt(() =>
      withinShare(FACTORING_SHARE, () => (whole === 0n ? [] : primeFactors(whole < 0n ? -whole : whole))),
    );
    if (factors instanceof CcalError)
      throw new CcalError("limit", "this number is beyond the limit of work for factoring");
    for (const [prime] of factors) warnIfProbable(prime, frame);
    texts.set(whole, asProduct(whole, factors));
    return single;
  });
  return (x) => ({ text: texts.get(wholeFor(x, "factors")) as string, exact: isExact(x) });
}

function formatOf(value: Value, { name, argument }: NamedTarget, frame: Frame): NumberLayout["format"] {
  if (name === "sci" || name === "eng") return (x, rounding) => withExponent(x, rounding, name === "sci" ? 1 : 3);
  if (name !== "radix") return name === "roman" ? inRoman : factored(value, frame);
  const radix = Number(argument);
  if (radix < 2 || radix > 36) throw new CcalError("domain", "a base runs from 2 to 36");
  return (x) => inRadix(x, radix);
}

/** `source` is the value with the layout of any target before this one. */
export function toNamedTarget(source: LaidOut, target: NamedTarget, frame: Frame): LaidOut {
  const { name, text } = target;
  const { value, rounding } = source;
  switch (name) {
    case "digits":
    case "precision":
      return rounded(source, target, frame);
    case "system":
    case "compact":
      return { value: inSystem(value, target, frame), layout: undefined };
    case "dms":
      return inDegrees(value, frame);
    case "zone":
    case "ownZone":
    case "weekday":
    case "unix":
    case "date":
    case "iso":
    case "week":
    case "hms":
      return { value: each(value, (single) => toTimeTarget(single, target, frame)), layout: undefined };
    default: {
      const plain = each(value, (single) =>
        name === "factors" ? plainNumber(single, "'to factors'", frame.units) : numeric(single),
      );
      const layout = {
        name: text,
        format: formatOf(plain, target, frame),
        isForRealOnly: name !== "sci" && name !== "eng",
      };
      return { value: plain, layout, rounding: rounding && { digits: rounding.digits, hasLost: rounding.hasLost } };
    }
  }
}
