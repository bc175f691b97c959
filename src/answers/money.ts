import { abs, compare, type Real, sign } from "../numbers/real";
import { ONE } from "../numbers/real/exact/rational";
import { formatNumber, formatPlaces, isRounded, type Rounding, trimZeros } from "../numbers/real/writing/format";
import { exponentOf, type Style } from "../numbers/style";
import type { Compound } from "../units/unit";

const SMALL_DIGITS = 4;

/** For an amount of one currency, unless the user has said how to round: to its minor unit, and below 1 to four digits. */
export function moneyStyle(unit: Compound | undefined, rounding: Rounding): Style | undefined {
  const places = unit?.sole?.row.minorPlaces;
  if (places === undefined || isRounded(rounding)) return undefined;
  const isSmall = (x: Real) => sign(x) !== 0 && compare(abs(x), ONE) < 0;
  const format = (x: Real) => {
    if (!isSmall(x)) return formatPlaces(x, places);
    const { text, exact } = formatNumber(x, { digits: SMALL_DIGITS });
    const short = exact ? trimZeros(text) : text;
    if (/^-?1\.0*$/.test(text)) return formatPlaces(x, places);
    return short.includes("e") || (short.split(".")[1]?.length ?? 0) >= places
      ? { text: short, exact }
      : formatPlaces(x, places);
  };
  return { format, placesOf: (x) => (isSmall(x) ? SMALL_DIGITS - 1 - exponentOf(x) : places), isRounded: false };
}
