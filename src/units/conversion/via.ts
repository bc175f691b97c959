import { divide, multiply } from "../../numbers/amount";
import { MINUS_ONE } from "../../numbers/real/exact/rational";
import { attempt, CcalError } from "../../support/errors";
import { kindInWords } from "../kinds";
import { asFactor, Quantity } from "../quantity";
import type { Registry } from "../registry";
import type { Equivalence } from "../rule";
import { Compound } from "../unit";
import { applyConversion, conversionBetween, conversionWithinKind, scaleBetween } from "./conversion";

const fits = (from: Compound, to: Compound, units: Registry) => scaleBetween(from, to, units) !== undefined;

function inUnit({ value, unit }: Quantity, target: Compound, units: Registry): Quantity {
  return new Quantity(applyConversion(conversionBetween(unit, target, units), value), target);
}

/** A reading or a level as the plain quantity that it stands for. */
const linear = (quantity: Quantity, units: Registry) =>
  quantity.unit.isReading || quantity.unit.isLevel
    ? inUnit(quantity, Compound.of(quantity.unit.dimension.terms), units)
    : quantity;

/** The source times the bridge, over it, or under it: whichever is of the target's kind. */
function across(source: Quantity, bridge: Quantity, target: Compound, units: Registry): Quantity | undefined {
  const { value, unit } = linear(source, units);
  const by = asFactor(bridge.unit, false, units);
  const [product, quotient] = [unit.times(by), unit.times(by.power(MINUS_ONE))];
  if (fits(product, target, units) && fits(quotient, target, units)) {
    throw new CcalError("ambiguous", "to multiply and to divide would both fit here", {
      hint: "write * or / in place of via",
    });
  }
  if (fits(product, target, units)) return new Quantity(multiply(value, bridge.value), product);
  if (fits(quotient, target, units)) return new Quantity(divide(value, bridge.value), quotient);
  const inverse = quotient.power(MINUS_ONE);
  return fits(inverse, target, units) ? new Quantity(divide(bridge.value, value), inverse) : undefined;
}

function memberFor(unit: Compound, members: readonly string[], units: Registry): Compound | undefined {
  return members.map((text) => units.unitOf(text)).find((member) => fits(unit, member, units));
}

function byEquivalence(
  source: Quantity,
  { by, units: members }: Equivalence,
  target: Compound,
  units: Registry,
): Quantity | undefined {
  const [from, to] = members
    ? [source.unit, target].map((unit) => memberFor(unit, members, units))
    : [source.unit, target];
  if (!from || !to) return undefined;
  if (source.unit.dimension.key === target.dimension.key) return source;
  // Where an angle comes or goes, the equivalence's own unit says how: a photon's rad/m are 2 pi to the wave.
  if (conversionWithinKind(source.unit, target, units)) return inUnit(source, from, units);
  for (const text of by) {
    const { value, unit } = units.cells.quantity(text, units);
    const result = across(inUnit(source, from, units), new Quantity(value, unit), to, units);
    // By way of its own units, which tells a frequency from an angular one.
    if (result) return members ? inUnit(result, to, units) : result;
  }
  return undefined;
}

/** The source as a quantity of the target's kind. */
export function bridged(
  source: Quantity,
  via: Quantity | Equivalence,
  written: string,
  target: Compound,
  units: Registry,
): Quantity {
  const result =
    via instanceof Quantity ? across(source, via, target, units) : byEquivalence(source, via, target, units);
  if (result) return result;
  const [from, to] = [source.unit, target].map((unit) => kindInWords(unit, units));
  // A conversion goes via just one thing.
  const other = viaHint(source.unit, target, units)?.replace("add via", `leave out ${written}, and add via`);
  throw new CcalError("mismatch", `cannot convert ${from} to ${to} via ${written}`, {
    hint: from === to ? "leave out the via" : other,
  });
}

/** Names an equivalence that joins the two kinds, if the rules have one. */
export function viaHint(from: Compound, to: Compound, units: Registry): string | undefined {
  const joins = ({ units: members }: Equivalence) =>
    !!members && [from, to].every((unit) => attempt(() => memberFor(unit, members, units)) instanceof Compound);
  const [names, found] =
    units.rules.flatMap(({ via = {} }) => Object.entries(via)).find(([, each]) => joins(each)) ?? [];
  const name = names?.split(",")[0];
  return found?.ingredient
    ? `give a density: add via ${name} or another ingredient, or via 0.9 g/mL`
    : name && `join the two kinds: add via ${name}`;
}
