import { type Real, withinLimit } from "../numbers/real";
import { outOfRange } from "../numbers/real/approximation";
import { log10 } from "../numbers/real/exact/integers";
import { coprime } from "../numbers/real/exact/rational";
import { spendOnDigits } from "../numbers/work";
import { CcalError } from "../support/errors";
import { MAX_DIGITS } from "../support/limits";
import type { Registry } from "../units/registry";
import { type Value, wholeNumber } from "./value";

type BitOperator = "|" | "xor" | "&" | "<<" | ">>";

const MOST_BITS = BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));

/** The bits are those of unbounded two's complement. */
export function onBits(operator: BitOperator, left: Value, right: Value, units: Registry): Real {
  const [a, b] = [wholeNumber(left, operator, units), wholeNumber(right, operator, units)];
  spendOnDigits(Math.max(0, log10(a), log10(b)) / 10);
  if (operator === "|") return coprime(a | b);
  if (operator === "&") return coprime(a & b);
  if (operator === "xor") return coprime(a ^ b);
  if (b < 0n) throw new CcalError("domain", `${operator} is undefined for a negative count of bits`);
  if (operator === "<<" && b > MOST_BITS && a !== 0n) throw outOfRange(1);
  const count = b > MOST_BITS ? MOST_BITS : b;
  return withinLimit(coprime(operator === "<<" ? a << count : a >> count));
}

export const complement = (value: Value, units: Registry): Real => coprime(~wholeNumber(value, "~", units));

export function truthOf(value: Value, user: string): boolean {
  if (typeof value === "boolean") return value;
  const hint =
    user === "and"
      ? "to add, write +; for bits, &"
      : user === "or"
        ? "for bits, write |"
        : "compare first, as in: n != 0";
  throw new CcalError("mismatch", `${user} needs true or false`, { hint });
}
