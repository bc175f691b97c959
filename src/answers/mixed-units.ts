import * as real from "../numbers/real";
import { denominator, lowestTerms, numerator, ONE, type Rational } from "../numbers/real/exact/rational";
import { formatNumber, isRounded, withMarks } from "../numbers/real/writing/format";
import type { Compound } from "../units/unit";
import type { Split } from "../values/calendar-spans";
import type { Answer, Settings } from "./answer";
import { readBack } from "./notations";

/** Whole numbers of each unit but the last, and the rest in that. `total` is in the first unit. */
function split(total: real.Real, list: readonly Compound[]): Split {
  const wholes: Rational[] = [];
  let rest = total;
  list.slice(1).forEach((unit, at) => {
    const whole = real.floor(rest);
    wholes.push(whole);
    rest = real.multiply(real.subtract(rest, whole), real.divide((list[at] as Compound).factor, unit.factor));
  });
  return { wholes, rest };
}

/** `6 9/16` */
function withFraction(x: Rational): string {
  const [n, d] = [numerator(lowestTerms(x)), denominator(lowestTerms(x))];
  return d === 1n ? `${n}` : `${n > d ? `${n / d} ` : ""}${n % d}/${d}`;
}

export function inMixedUnits(
  plain: Answer,
  amount: real.Real,
  list: readonly Compound[],
  settings: Settings,
  byCalendar?: Split,
): Answer {
  const [first, last, lastButOne] = [list[0], list.at(-1), list.at(-2)] as [Compound, Compound, Compound];
  const inFirst = (count: real.Real, unit: Compound) => real.multiply(count, real.divide(unit.factor, first.factor));
  let { wholes, rest } = byCalendar ?? split(real.abs(amount), list);
  const { exact, text } = formatNumber(rest, settings);
  if (isRounded(settings) && !exact && !byCalendar) {
    // Split again after rounding, so that 3 ft 11.99 in becomes 4 ft 0 in and never 3 ft 12 in.
    const roundedRest = inFirst(readBack(text), last);
    const full = inFirst(ONE, lastButOne);
    const carried = real.compare(roundedRest, full) > 0 ? full : roundedRest;
    ({ wholes, rest } = split(
      wholes.reduce((sum, whole, at) => real.add(sum, inFirst(whole, list[at] as Compound)), carried),
      list,
    ));
  }
  const numbers = [
    ...wholes.map((whole) => formatNumber(whole).text),
    settings.asFraction && real.isExact(rest) ? withFraction(rest) : formatNumber(rest, settings).text,
  ];
  // A sign covers the whole, and needs a first part that is not 0 to stand on.
  const signed = real.sign(amount) < 0 ? numbers.findIndex((number) => /[1-9]/.test(number)) : -1;
  const parts = numbers
    .map((number, at) => ({
      number: withMarks(at === signed ? `-${number}` : number, settings),
      unit: list[at] as Compound,
    }))
    .slice(Math.max(signed, 0));
  return { ...plain, text: parts.map(({ number, unit }) => `${number} ${unit.text}`).join(" "), parts, exact };
}
