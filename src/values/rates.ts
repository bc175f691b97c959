import { MINUS_ONE } from "../numbers/real/exact/rational";
import { CcalError } from "../support/errors";
import type { RateWord } from "../syntax/tree";
import { Quantity } from "../units/quantity";
import { simplify } from "../units/simplify";
import { raise } from "../units/terms";
import { Compound } from "../units/unit";
import { operate } from "./operators";
import { Percent } from "./percent";
import { asMoney, Priced } from "./priced";
import type { Environment, Value } from "./value";
import { asQuantity, plainNumber } from "./value";

/** The kinds above and below a rate's line; `mpg` is miles over gallons. */
function sidesOf({ terms }: Compound): [above: string, below: string] {
  const spelt = terms.flatMap(({ of, exponent }) =>
    raise((terms.length === 1 && of.parts?.terms) || of.alone.terms, exponent),
  );
  const side = (sign: number) => new Compound(spelt.filter(({ exponent }) => sign * Number(exponent.n) > 0));
  return [side(1).dimension.key, side(-1).power(MINUS_ONE).dimension.key];
}

/** `30 h at $30/h` multiplies and `$500 at $20/h` divides: whichever cancels. `$24 a day for 10 days` has its rate first. */
export function atRate(word: RateWord, left: Value, right: Value, environment: Environment): Value {
  const [given, rate] = word === "for" ? [right, left] : [left, right];
  const isCount = given instanceof Quantity && given.unit.dimension.terms.length === 0;
  const amount = isCount ? plainNumber(given, word, environment.units) : given;
  // In `500 cups at $0.09 each` the cups are things.
  if (word === "at each")
    return operate("*", amount instanceof Quantity && !amount.unit.hasMoney ? amount.value : amount, rate, environment);
  const [unit, rateUnit] = [amount, rate].map(
    (side) => simplify(asQuantity(asMoney(side, environment, true)), environment.units).unit,
  ) as [Compound, Compound];
  const kind = unit.dimension.key;
  const [above, below] = sidesOf(rateUnit);
  if (kind === "" ? word === "at" && !(rate instanceof Percent) : kind === below)
    return operate("*", amount, rate, environment);
  if (word === "at" && kind === above && (below !== "" || unit.hasMoney))
    return operate("/", amount, rate, environment);
  // `3 kg at $4.50` is a price for each kilogram, of which the product warns.
  if (word === "at" && rate instanceof Priced && below === "" && !unit.hasMoney)
    return operate("*", amount, rate, environment);
  const hint = "write * or / for what is meant";
  throw new CcalError(
    "mismatch",
    `'${word}' needs an amount and a rate that cancels it, as in ${word === "at" ? "3 h at 50 km/h" : "50 km/h for 3 h"}`,
    { hint },
  );
}
