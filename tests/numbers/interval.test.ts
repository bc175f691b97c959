import { describe, expect, test } from "vitest";
import { Random } from "../../scripts/random";
import { evaluate } from "../../src";
import { attempt, CcalError } from "../../src/support/errors";
import { prints, refuses } from "../support/engine";

describe("intervals", () => {
  prints(`
    interval(1, 2) * interval(3, 4) => interval(3, 8)
    interval(-1, 2)^2 => interval(0, 4)
    interval(1, 2) / 3 => interval(0.3333333333333333, 0.6666666666666667)
    -interval(1, 2) / 3 => interval(-0.6666666666666667, -0.3333333333333333)
    sin(interval(0, 2)) => interval(0, 1)
    interval(-8, 27)^(1/3) => interval(-2, 3)
    interval(5, 7) mod 4 => interval(1, 3)
    interval(5, 9) mod 4 => interval(0, 4)
    interval(1 m, 150 cm) to mm => interval(1000, 1500) mm
    interval(20, 30) C to F => interval(68, 86) F
    interval(10, 20) km/L to L/100km => interval(5, 10) L/100km
    width(interval(20, 30) C) => 10 deltaC
    contains(interval(1 m, 2 m), 5 ft) => true
    width(hull(interval(1, 2), 5)) => 4
    intersect(interval(1, 3), interval(2, 5)) => interval(2, 3)
    100 + interval(10%, 20%) => interval(110, 120)
    interval(1, 2) <= 2 => true
    interval(1, 2) > 2 => false
  `);
  prints("interval(0.119, 0.121) => interval(0.11, 0.13)", { precision: 2 });
  refuses(`
    interval(2, 1) => domain reversed
    1 / interval(-1, 1) => division-by-zero holds zero
    sqrt(interval(-1, 1)) => domain negative part
    tan(interval(1, 2)) => domain 90 degrees
    interval(1, 2) < 2 => mismatch overlap
    intersect(interval(1, 2), interval(3, 4)) => domain no point
  `);
});

const OPERATIONS = {
  ...Object.fromEntries(
    "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp sqrt cbrt log2 abs floor ceil trunc sign"
      .split(" ")
      .map((name) => [`${name}(X)`, Math[name]]),
  ),
  "X^2": (x) => x ** 2,
  "X^3": (x) => x ** 3,
  "X^-2": (x) => x ** -2,
  "X + Y": (x, y) => x + y,
  "X - Y": (x, y) => x - y,
  "X * Y": (x, y) => x * y,
  "X / Y": (x, y) => x / y,
  "X^Y": (x, y) => x ** y,
  "atan2(X, Y)": Math.atan2,
  "hypot(X, Y)": Math.hypot,
};

test.each(Object.entries(OPERATIONS))("%s holds every sampled point, and no more", (formula, compute) => {
  const random = new Random(13);
  const STEPS = 256;
  // Steps of a power of two are exact in doubles; 0 is among the points where it is inside.
  const pointsOf = ([low, high]) => [
    ...Array.from({ length: STEPS + 1 }, (_, at) => low + ((high - low) * at) / STEPS),
    ...(low < 0 && high >= 0 ? [0, -1e-12] : []),
  ];
  let answered = 0;
  for (let round = 0; round < 40; round++) {
    const [x, y] = [0, 0].map(() => {
      const scale = random.pick([16, 64, 256]);
      const low = (random.below(256) - 96) / scale;
      return [low, low + (1 + random.below(64)) / scale];
    });
    const input = formula.replace("X", `interval(${x.join(", ")})`).replace("Y", `interval(${y.join(", ")})`);
    const result = attempt(() => evaluate(input));
    if (result instanceof CcalError) {
      expect(["domain", "division-by-zero"], input).toContain(result.code);
      continue;
    }
    answered++;
    const values = pointsOf(x).flatMap((a) => (formula.includes("Y") ? pointsOf(y) : [0]).map((b) => compute(a, b)));
    const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    const size = Math.max(1, -least, most);
    for (const slack of [least - Number(result.lower), Number(result.upper) - most]) {
      expect(slack / size, input).toBeGreaterThan(-1e-13);
      expect(slack / size, input).toBeLessThan(1e-4);
    }
  }
  expect(answered).toBeGreaterThan(3);
});
