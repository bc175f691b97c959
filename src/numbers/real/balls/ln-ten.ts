import { spendOnDigits } from "../../work";
import { pow10 } from "../exact/integers";
import { remembered } from "./remembered";

/** The sum of 1 / ((2k + 1) square^(k - from + 1)) for k from `from` up to `to`, as sum / (odds * power). */
function terms(square: bigint, from: number, to: number): { sum: bigint; odds: bigint; power: bigint } {
  if (to - from === 1) return { sum: 1n, odds: BigInt(2 * from + 1), power: square };
  const middle = Math.floor((from + to) / 2);
  const [left, right] = [terms(square, from, middle), terms(square, middle, to)];
  return {
    sum: left.sum * right.odds * right.power + right.sum * left.odds,
    odds: left.odds * right.odds,
    power: left.power * right.power,
  };
}

/** atanh(1/n) * 10^places, less than 2 too low. */
function atanhOfInverse(n: number, places: number): bigint {
  const { sum, odds, power } = terms(BigInt(n * n), 0, Math.ceil(places / Math.log10(n * n)) + 1);
  return (sum * BigInt(n) * pow10(places)) / (odds * power);
}

/** 10 is (16/15)^23 (25/24)^17 (81/80)^10, and ln((n + 1) / (n - 1)) is 2 atanh(1/n). */
export const lnTen = remembered((places) => {
  spendOnDigits(places, 80);
  const mid = 46n * atanhOfInverse(31, places) + 34n * atanhOfInverse(49, places) + 20n * atanhOfInverse(161, places);
  return { mid, radius: 200n, exponent: -places };
});
