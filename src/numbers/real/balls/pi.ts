import { spendOnDigits } from "../../work";
import { integerRoot, pow10 } from "../exact/integers";
import { remembered } from "./remembered";

const DIGITS_PER_TERM = 14;

/** Terms `from` up to `to` of the Chudnovsky series, by binary splitting. */
function terms(from: bigint, to: bigint): { p: bigint; q: bigint; sum: bigint } {
  if (to - from === 1n) {
    const p = from === 0n ? 1n : (5n - 6n * from) * (2n * from - 1n) * (6n * from - 1n);
    const q = from === 0n ? 1n : from ** 3n * 10939058860032000n;
    return { p, q, sum: p * (13591409n + 545140134n * from) };
  }
  const middle = (from + to) / 2n;
  const [left, right] = [terms(from, middle), terms(middle, to)];
  return { p: left.p * right.p, q: left.q * right.q, sum: left.sum * right.q + left.p * right.sum };
}

export const pi = remembered((places) => {
  spendOnDigits(places, 40);
  const { q, sum } = terms(0n, BigInt(Math.ceil(places / DIGITS_PER_TERM) + 1));
  const mid = (426880n * integerRoot(10005n * pow10(2 * places), 2) * q) / sum;
  return { mid, radius: 3n, exponent: -places };
});
