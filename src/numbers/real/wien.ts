import { Approximation } from "./approximation";
import type { Ball } from "./balls/ball";
import * as balls from "./balls/ball";
import { constant } from "./balls/detail";
import { exp } from "./balls/kernels";

/** n(1 - e^-x), for an exact x near n. */
function image(n: bigint, x: Ball, digits: number): Ball {
  const decay = exp(balls.negate(x), digits) as Ball;
  return balls.add(balls.exactly(n), balls.negate(balls.multiply(balls.exactly(n), decay, digits)), digits);
}

/** Newton's method, each step at twice the digits of the last. The slope of x - image(x) is image(x) + 1 - n. */
function nearRoot(n: bigint, digits: number): Ball {
  if (digits <= 2) return balls.exactly(n);
  const x = nearRoot(n, Math.floor(digits / 2) + 1);
  const wide = digits + 5;
  const next = image(n, x, wide);
  const slope = balls.add(next, balls.exactly(1n - n), wide);
  const step = balls.divide(balls.add(next, balls.negate(x), wide), slope, wide) as Ball;
  const { mid, exponent } = balls.add(x, step, wide);
  return balls.exactly(mid, exponent);
}

/** The x > 0 with x = n(1 - e^-x), where the spectrum of a black body peaks: 5 by wavelength, 3 by frequency. */
export function wienRoot(n: 3n | 5n): Approximation {
  return Approximation.of(constant, (digits) => {
    const x = nearRoot(n, digits);
    const next = image(n, x, digits + 5);
    // `image` shrinks distances there more than fivefold, so the root is nearer to `next` than x is.
    return balls.widen(next, balls.top(balls.add(next, balls.negate(x), digits + 5)));
  });
}
