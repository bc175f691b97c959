import { compare, divide, multiply } from "../../numbers/real";
import { integer } from "../../numbers/real/exact/rational";
import { power } from "../../numbers/real/powers";
import type { Reading } from "../rule-set";
import type { Compound } from "../unit";
import { allPrefixes } from "./prefixes";

/** The prefix that has the letter's other case, where both cases are prefixes: milli for M. */
function otherPrefix(letter: string) {
  const alike = allPrefixes().filter(({ symbol }) => symbol.toLowerCase() === letter.toLowerCase());
  return alike.length === 2 ? alike.find(({ symbol }) => symbol !== letter) : undefined;
}

/**
 * Whether to read text of mixed case as the unit would turn milli into mega, or the like: `mWp` is no `MWp`.
 * `Min` and `Mph` pass, as a minute is no thousandth of an inch.
 */
export function swapsPrefix(written: string, unit: Compound, find: (name: string) => readonly Reading[]): boolean {
  const isOneCase = written === written.toLowerCase() || written === written.toUpperCase();
  const prefix = isOneCase ? undefined : otherPrefix(written.charAt(0));
  if (!prefix) return false;
  const rest = written.slice(1);
  const unprefixed = divide(unit.factor, power(integer(prefix.base), integer(prefix.exponent)));
  const isMultiple = (name: string, times: number) =>
    find(name).some(
      ({ unit: { dimension, factor } }) =>
        dimension.key === unit.dimension.key && compare(factor, multiply(unprefixed, integer(times))) === 0,
    );
  // There is a kWe, but no We.
  return isMultiple(rest, 1) || isMultiple(rest.toLowerCase(), 1) || isMultiple(`k${rest}`, 1000);
}
