import { add, divide, multiply, realOnly, subtract } from "../../numbers/amount";
import * as real from "../../numbers/real";
import { integer, numerator, ONE } from "../../numbers/real/exact/rational";
import { kept } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { counted } from "../../support/wording";
import { scaleBetween } from "../../units/conversion/conversion";
import { mismatch } from "../../units/kinds";
import { inUnitOf, Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import { asQuantity, numeric, unwrapped, type Value, wholeNumber } from "../value";
import { checkCount, List } from "./list";

function endsOf(from: Value, to: Value, name: string, units: Registry) {
  const first = asQuantity(from);
  const last = inUnitOf(first, asQuantity(to), units, (a, b) => `${name} needs ends of one kind, not ${a} and ${b}`);
  const listOf = (length: number, step: Quantity["value"]) =>
    new List(
      Array.from({ length }, (_, at) => kept(unwrapped(first.with(add(first.value, multiply(step, integer(at))))))),
    );
  return { first, span: subtract(last, first.value), listOf };
}

/** From `from` on, as far as `to`, which is in it if a step lands there. */
export function range(from: Value, to: Value, step: Value | undefined, name: string, units: Registry): List {
  const { first, span, listOf } = endsOf(from, to, name, units);
  const given = step === undefined ? new Quantity(ONE, first.unit) : asQuantity(step);
  const scale = given.unit.dimension.key === first.unit.dimension.key && scaleBetween(given.unit, first.unit, units);
  if (!scale) throw mismatch(first.unit, given.unit, units, (a, b) => `${name} cannot step through ${a} by ${b}`);
  const size = real.multiply(realOnly(given.value, name), scale);
  if (real.sign(size) === 0) throw new CcalError("domain", `the step of ${name} cannot be zero`);
  const steps = numerator(real.floor(real.divide(realOnly(span, name), size)));
  if (steps < 0n) {
    const hint = real.sign(size) > 0 ? "to count down, write range(5, 1, -1)" : "to count up, give a positive step";
    throw new CcalError("domain", `the ends of ${name} are reversed`, { hint });
  }
  checkCount(steps + 1n);
  return listOf(Number(steps) + 1, size);
}

/** `1..10` */
export function wholeRange(from: Value, to: Value, units: Registry): List {
  if (numeric(from) instanceof Quantity || numeric(to) instanceof Quantity)
    throw new CcalError("mismatch", "'..' counts in plain numbers", {
      hint: "write (1..3) m or range(1 m, 3 m) for a list, or interval(1 m, 3 m) for all values between",
    });
  const fault = attempt(() => [from, to].map((end) => wholeNumber(end, "'..'", units)));
  if (fault instanceof CcalError) throw Object.assign(fault, { hint: "for all values between, write interval(a, b)" });
  return range(from, to, undefined, "'..'", units);
}

export function evenlySpaced(from: Value, to: Value, count: Value, name: string, units: Registry): List {
  const { span, listOf } = endsOf(from, to, name, units);
  const length = wholeNumber(count, `the count of ${name}`, units);
  if (length < 2n) throw new CcalError("domain", `${name} needs a count of 2 or more, for its two ends`);
  checkCount(length);
  return listOf(Number(length), divide(span, integer(Number(length) - 1)));
}

/** `v[2]`, `A[1, 2]`; a list of places gives a list. */
export function elementAt(list: Value, [place, ...more]: readonly Value[], units: Registry): Value {
  if (place === undefined) return list;
  if (!(list instanceof List))
    throw new CcalError("mismatch", "only a list has elements", { hint: "to multiply, write *" });
  if (place instanceof List) return place.each((single) => elementAt(list, [single, ...more], units));
  const at = wholeNumber(place, "an index", units);
  const element = list.elements[Number(at) - 1];
  if (element !== undefined) return elementAt(element, more, units);
  const { length } = list.elements;
  throw new CcalError(
    "domain",
    `the index is out of range: the list has ${counted(length, "element")}, counted from 1`,
  );
}
