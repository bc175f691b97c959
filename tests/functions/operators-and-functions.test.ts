import Decimal from "decimal.js";
import { describe, expect, test } from "vitest";
import { Random } from "../../scripts/random";
import { evaluate } from "../../src";
import { isPrime, primeFactors } from "../../src/numbers/real/exact/primes";
import { refillBudget } from "../../src/numbers/work";
import { runLine } from "../support/command";
import { prints, refuses, warns } from "../support/engine";
import { askPython } from "../support/python";

describe("operators", () => {
  prints(`
    0xF0 & 0x3C => 48
    0b1100 xor 0b1010 to binary => 0b110
    1 << 70 => 1180591620717411303424
    -7 >> 1 => -4
    ~5 | 1 => -5
    1 | 2 xor 3 & 1 << 1 + 0 => 1
    1 < 2 and not 2 < 1 => true
    1 < 2 or 1/0 == 1 => true
    not [1, 3] < 2 => [false, true]
    f(n) = if(n < 2, 1, n * f(n - 1)); f(20) => 2432902008176640000
    if([1, 5] > 2, 10, 0) => [0, 10]
    6!! => 48
    7!! => 105
    2 * 5 choose 2 => 20
    half a mile to m => 804.672 m
    a third of 90 => 30
    or = 2; not = 3; choose = 4; or + not + 2 choose => 13
  `);
  warns(`
    0x2 ^ 0x3 => 8 => xor
    ~100 + 20 => -81 => about
  `);
  refuses(`
    1.5 & 1 => domain whole
    1 << 1e6 => limit digits
    5 ft and 3 in => mismatch write \\+
    ~5 km => syntax approximate
    if(1, 2, 3) => mismatch true or false
  `);
});

describe("functions", () => {
  prints(`
    cot(270 deg) => 0
    sec(60 deg) => 2
    90 sec to min => 1.5 min
    10 m/sec (2) => 5 m/s
    gamma(6) => 120
    gamma(0.5)^2 / pi => 1
    gamma(interval(2, 4)) => interval(1, 6)
    erf(1000) < 1 => true
    fib(90) => 2880067194370816120
    isprime(2^61 - 1) => true
    isprime(3215031751) => false
    isprime(3317044064679887385961981) => false
    nextprime(1e6) => 1000003
    pmt(6%/12, 360, 200000) to 2 dp => 1199.10
    pmt(0, 10, 1000 EUR) => 100.00 EUR
    fv(5%, 10, 1000) to 2 dp => 12577.89
    fract(-2.75) => -0.75
    clamp(3 ft, 1 m, 2 m) => 1 m
    erf = 2; 3 erf => 6
  `);
  warns(`
    isprime(2^127 - 1) => true => probable
    pmt(1, 1, 100) => 200 => percentage
  `);
  refuses(`
    1/3 * SWG3 => unknown-name SWG3
    cot(0) => domain cot is undefined
    asec(0.5) => domain asec is undefined
    gamma(-2) => domain negative whole
    gamma(1e6) => limit digits
    fib(1e9) => limit digits
    isprime(10^20000 + 7) => limit work
  `);

  test("every printed digit agrees with mpmath", (context) => {
    const random = new Random(15);
    const within = { acoth: 1, asec: 1, acsc: 1, asech: 0 };
    const argument = (name) => {
      const size = `${1 + random.below(9998)}.5e${random.pick([-20, -4, -3, -3, -2])}`;
      if (name in within) return within[name] ? `${1 + Number(size) + 0.001}` : `0.${1 + random.below(999)}`;
      return random.pick(["", "-"]) + size;
    };
    const names = "cot sec csc acot asec acsc coth sech csch acoth asech acsch gamma erf erfc".split(" ");
    const cases = names.flatMap((name) => Array.from({ length: 20 }, () => [name, argument(name)]));
    const script = `
def answer(name, x):
    # erf and erfc come within e^(-x^2) of a whole number.
    mpmath.mp.dps = 300 + int(float(x) ** 2 / 2 if name == "erf" or (name == "erfc" and x[0] == "-") else 0)
    return mpmath.nstr(getattr(mpmath, name)(mpmath.mpf(x)), mpmath.mp.dps - 50)
answers = [answer(name, x) for name, x in cases]
mpmath.mp.dps = 300
answers += [mpmath.nstr(mpmath.diff(mpmath.gamma, mpmath.mpf(x)), 99) for x in ("0.3", "4.2", "-2.6")]`;
    const answers = askPython("mpmath", script, cases, context);
    const inputs = [
      ...cases.map(([name, x]) => `${name}(${x})`),
      ...["0.3", "4.2", "-2.6"].map((x) => `uncertainty(gamma(${x} +/- 1e-3)) * 1e3`),
    ];
    const cut = (text, at) =>
      new Decimal(at < cases.length ? text : text.replace("-", ""))
        .toSignificantDigits(16, Decimal.ROUND_DOWN)
        .toString();
    expect(inputs.map((input, at) => [input, cut(evaluate(input).value, at)])).toEqual(
      answers.map((text, at) => [inputs[at], cut(text, at)]),
    );
  });

  test("primes agree with a sieve, and large ones with what is known of Mersenne's numbers", () => {
    const isComposite = new Uint8Array(20_000);
    for (let n = 2; n < isComposite.length; n++) {
      refillBudget();
      expect(isPrime(BigInt(n)), `${n}`).toBe(!isComposite[n]);
      for (let multiple = 2 * n; multiple < isComposite.length; multiple += n) isComposite[multiple] = 1;
    }
    // Each of these with a prime exponent passes the test to base 2, so it is Lucas's that decides.
    const exponents = Array.from({ length: 620 }, (_, n) => n).filter((n) => isPrime(2n ** BigInt(n) - 1n));
    expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);
    expect(primeFactors(2003n ** 3n * 2011n * 1_000_003n)).toEqual([
      [2003n, 3],
      [2011n, 1],
      [1_000_003n, 1],
    ]);
  });
});

describe.concurrent("shapes", () => {
  test.each([
    ["cylinder volume height=2 diameter=2 --digits 5", "6.2832"],
    ["cone volume 3 cm radius=1 cm --digits 5", "3.1416 cm^3"],
    ["triangle area 3 4", "6"],
    ["triangle area height=2m base=50cm", "5000 cm^2"],
    ["parallelogram area 3 4", "12"],
    ["sector area 2 90 deg --digits 5", "3.1416"],
    ["prism volume 6m^2 50cm", "3 m^3"],
    ["regular prism volume 4 2 3", "12"],
    ["triangular prism volume 3 4 5", "30"],
    ["tetrahedron volume sqrt(2)", "0.3333333333333333"],
    ["frustum volume 2 1 3 --digits 5", "21.991"],
    ["ellipsoid volume 1 2 3 --digits 5", "25.133"],
  ])("%s", async (words, output) => {
    expect(await runLine(`ccal -m geometry ${words}`)).toEqual({ stdout: `${output}\n`, stderr: "", status: 0 });
  });

  test.each([
    ["circle area radius=1 diameter=2", /given twice/],
    ["circle area width=1", /no size 'width'/],
    ["sector area 2 90", /write deg/],
    ["prism volume 3 4 5", /takes 2 sizes/],
  ])("%s is refused", async (words, pattern) =>
    expect((await runLine(`ccal -m geometry ${words}`)).stderr).toMatch(pattern),
  );
});
