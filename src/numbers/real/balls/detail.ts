import { abs, log10, significantDigits } from "../exact/integers";
import { denominator, magnitude, numerator, type Rational, sign } from "../exact/rational";
import type { Ball } from "./ball";
import * as balls from "./ball";

/**
 * What the way to a value says about how near it could lie to a short one without being it.
 * No finite precision proves two reals equal, so this is an estimate. Sizes are all log10.
 */
export interface Detail {
  /** Of the value, or of its grain while the ball holds zero. */
  readonly size: number;
  /** The faintest trace that anything on the way leaves in the value, to first order. -Infinity if unknown. */
  readonly grain: number;
  /** A gap is the digits between two things that met in one number, as 1 and x^2 do in cos(x). Their sum. */
  readonly gaps: number;
  readonly widestGap: number;
  /** Doubles at each step that can double the digits that agree, as one of Newton's method does. */
  readonly order: number;
  /** Whether the value has been through anything but scaling since it was last a sum. */
  readonly curved: boolean;
  readonly holdsZero: boolean;
}

/** How an operation makes its detail from its own ball and its operands' details. */
export type Shape = (ball: Ball, a: Detail, b: Detail) => Detail;

/** So many digits of each gap are everyday, and left to the margin and the order. */
const EVERYDAY_GAP = 6;
/** To cancel one more term of a series takes one more gap. A long sum has many that cancel nothing, hence a cap. */
const MOST_GAPS = 32;
const DIGITS_PER_ORDER = 8;

/** Stands in for a missing operand, and for an exact 0. */
export const PLAIN: Detail = { size: 0, grain: 0, gaps: 0, widestGap: 0, order: 0, curved: false, holdsZero: false };
export const UNKNOWN: Detail = { ...PLAIN, grain: -Infinity };

/** The digits between the value and its grain. */
export const depthOf = ({ size, grain }: Detail): number => (grain === -Infinity ? Infinity : size - grain);

/** The digits below the grain at which terms of a higher order may be all that is left. */
export function allowance({ gaps, widestGap, order }: Detail): number {
  return 2 * Math.min(gaps, widestGap * Math.max(MOST_GAPS, order)) + DIGITS_PER_ORDER * order;
}

export function ofFraction(x: Rational): Detail {
  if (sign(x) === 0) return PLAIN;
  const length = Math.max(significantDigits(numerator(x)), significantDigits(denominator(x)));
  const gap = Math.max(0, length - EVERYDAY_GAP);
  return { ...PLAIN, size: magnitude(x), grain: magnitude(x) - length, gaps: gap, widestGap: gap };
}

function made(ball: Ball, a: Detail, b: Detail, grain: number, gap: number, order: number, curved: boolean): Detail {
  const holdsZero = balls.holdsZero(ball);
  const size = holdsZero ? grain : balls.top(ball);
  const counted = gap > EVERYDAY_GAP ? gap - EVERYDAY_GAP : 0;
  return {
    size,
    grain: Math.min(grain, size),
    gaps: a.gaps + b.gaps + counted,
    widestGap: Math.max(a.widestGap, b.widestGap, counted),
    order: Math.min(Math.max(1, order), Number.MAX_SAFE_INTEGER),
    curved,
    holdsZero,
  };
}

/** A chain that takes in one plain value after another does not speed up, so a far lower order counts for nothing. */
const countsBeside = (a: Detail, b: Detail) => 4 * a.order >= b.order;
const curves = (a: Detail, b: Detail) => a.curved && countsBeside(a, b);

function joined(a: Detail, b: Detail): number {
  return countsBeside(a, b) && countsBeside(b, a) ? a.order + b.order : Math.max(a.order, b.order);
}

export const same: Shape = (ball, a, b) => made(ball, a, b, a.grain, 0, a.order, a.curved);

export const sum: Shape = (ball, a, b) => {
  const order = a.curved || b.curved ? joined(a, b) : Math.max(a.order, b.order);
  const gap = a.holdsZero || b.holdsZero ? 0 : Math.abs(a.size - b.size);
  return made(ball, a, b, Math.min(a.grain, b.grain), gap, order, false);
};

function scaled(ball: Ball, a: Detail, b: Detail, size: number, curved: boolean): Detail {
  // The product of two unsettled zeros is narrow whatever they hide.
  const grain = a.holdsZero && b.holdsZero ? -Infinity : size - Math.max(depthOf(a), depthOf(b));
  return made(ball, a, b, grain, 0, joined(a, b), curved);
}

export const product: Shape = (ball, a, b) => scaled(ball, a, b, a.size + b.size, curves(a, b) || curves(b, a));
export const quotient: Shape = (ball, a, b) => scaled(ball, a, b, a.size - b.size, a.curved || countsBeside(b, a));

/** A function, by the grain of its result and the gap between the leading terms of its series. */
function curve(describe: (x: Detail, ball: Ball) => [grain: number, gap: number]): Shape {
  return (ball, x) => {
    const [grain, gap] = x.grain === -Infinity ? [-Infinity, 0] : describe(x, ball);
    return made(ball, x, PLAIN, grain, gap, x.order, true);
  };
}

export const power = (exponent: number): Shape =>
  curve((x, ball) => [x.holdsZero ? -Infinity : balls.top(ball) - depthOf(x) + Math.log10(Math.abs(exponent)), 0]);

export const exp = curve((x, ball) => [balls.top(ball) + Math.min(0, x.grain), -x.size]);
export const ln = curve((x, ball) => [-depthOf(x), balls.holdsZero(ball) ? depthOf(x) : -balls.top(ball)]);
export const atan = curve((x) => [x.grain - 2 * Math.max(0, x.size), 2 * Math.abs(x.size)]);

/** A function of which no more is known than that it is smooth. */
export const special = curve((x, ball) => [balls.top(ball) - depthOf(x) + Math.min(0, x.size), 2 * Math.abs(x.size)]);

export const sine = curve((x, ball) => {
  const grain = Math.min(0, x.grain);
  const toPeak = balls.add(balls.UNIT, { ...ball, mid: -abs(ball.mid) }, Math.ceil(log10(abs(ball.mid) + 1n)) + 2);
  // A peak squares the distance from it, and with that whatever x hides.
  if (balls.holdsZero(toPeak)) return [2 * grain, Math.max(-2 * grain, allowance(x))];
  const slope = Math.min(0, (balls.top(toPeak) + Math.log10(2)) / 2);
  return [grain + slope, -2 * Math.min(slope, balls.holdsZero(ball) ? grain : balls.top(ball))];
});

/** A number such as pi, which no operand went into. */
export const constant: Shape = (ball, a, b) => made(ball, a, b, balls.top(ball) - depthOf(a), 0, 1, false);
