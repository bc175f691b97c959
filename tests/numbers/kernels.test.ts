// A kernel's ball must hold the function's value at both ends of the argument's ball, and not be much wider.
import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import { Random } from "../../scripts/random";
import { atan, exp, ln, sine } from "../../src/numbers/real/balls/kernels";
import { refillBudget } from "../../src/numbers/work";

const Wide = Decimal.clone({ precision: 300 });
const endsOf = ({ mid, radius, exponent }) => [mid - radius, mid + radius].map((end) => new Wide(`${end}e${exponent}`));

test.each([
  ["exp", exp, 5],
  ["ln", ln, 60],
  ["sin", (x, digits) => sine(x, 0n, digits), 12],
  ["cos", (x, digits) => sine(x, 1n, digits), 12],
  ["atan", atan, 30],
])("%s", (name, kernel, largest) => {
  const random = new Random(largest);
  for (let count = 0; count < 40; count++) {
    refillBudget();
    const digits = random.pick([30, 30, 45, 120, 200]);
    const size = random.pick([0, 1, random.below(largest + 1), -random.below(40)]);
    const head = random.pick(["", "", "1000000000", "9999999", "15707963267", "31622"]);
    const mid = BigInt(head + random.digits(digits - head.length)) * (name === "ln" ? 1n : random.pick([1n, -1n]));
    const radius = random.pick([0n, 3n, BigInt(random.digits(digits - 16))]);
    const argument = { mid, radius, exponent: size - digits };
    const [low, high] = endsOf(kernel(argument, digits));
    const Enough = Wide.clone({ precision: digits + 90 });
    const [first, second] = endsOf(argument).map((end) => new Enough(end)[name]());
    const label = `${mid} +- ${radius} e${argument.exponent}`;
    for (const value of [first, second]) expect(low.lte(value) && high.gte(value), label).toBe(true);
    const rounding = Wide.max(first.abs(), size >= 0 && name !== "exp" ? 1 : 0).times(`1e${3 - digits}`);
    expect(high.minus(low).lte(first.minus(second).abs().times(1.1).plus(rounding)), label).toBe(true);
  }
});
