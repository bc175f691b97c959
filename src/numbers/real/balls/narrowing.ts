import { CcalError } from "../../../support/errors";
import { MAX_DIGITS } from "../../../support/limits";
import { withinShare } from "../../work";
import type { Computation } from "../computation";
import { abs, log10, pow10 } from "../exact/integers";
import type { Rational } from "../exact/rational";
import type { Ball } from "./ball";
import * as balls from "./ball";
import * as details from "./detail";

const FIRST_DIGITS = 30;
/** No value is taken for a short one below this precision. */
const BASE_DIGITS = 640;
const HIGHEST_DIGITS = 4 * MAX_DIGITS;
/** What one round above the base may cost, so that a refusal comes soon. */
const HIGH_PRECISION_SHARE = 0.5;
/** How many digits below all that it could hide a ball must be, to be taken for a short value. */
const MARGIN = 500;
/** The same for a ball with a frozen part, which has few digits to spare. */
const FROZEN_MARGIN = 100;
/** A value is short if it ends so many digits before the ball's own do. */
const SPARE_ZEROS = 50;

export interface Question<T> {
  /** The answer, if the whole ball agrees on one. */
  readonly ofBall: (ball: Ball) => T | undefined;
  /** The answer for a short value that the ball is taken for. Without it, only `ofBall` answers. */
  readonly ofShort?: (x: Rational) => T;
  /** The digits that the answer shows. */
  readonly wanted?: number;
  readonly highest?: number;
}

export function undecided(): CcalError {
  return new CcalError("precision", "the highest working precision cannot settle this value", {
    hint: "avoid subtracting nearly equal values, where digits cancel, or ask for fewer digits",
  });
}

function shortValueIn(ball: Ball): Rational | undefined {
  if (balls.holdsZero(ball)) return balls.point(0n, 0);
  const { mid, radius, exponent } = ball;
  const dropped = Math.ceil(log10(radius + 1n)) + SPARE_ZEROS;
  const scale = pow10(dropped);
  const short = (mid + (mid < 0n ? -scale : scale) / 2n) / scale;
  return abs(short * scale - mid) > radius ? undefined : balls.point(short, exponent + dropped);
}

/** By how many digits the ball is too wide to be taken for `short`. */
function shortfall(node: Computation, ball: Ball, short: Rational): number {
  if (ball.radius === 0n) return 0;
  // The short value's own length counts: phi^5000 is as near to an integer as that integer is long.
  const [own, other] = [node.detail(), details.ofFraction(short)];
  const difference = balls.holdsZero(ball) ? own : details.sum(ball, own, other);
  return balls.blur(ball) - difference.grain + details.allowance(difference) + (node.frozen ? FROZEN_MARGIN : MARGIN);
}

/** Raises the precision until the question has an answer. Undefined if no precision within reach gives one. */
export function narrow<T>(node: Computation, question: Question<T>): T | undefined {
  const { ofBall, ofShort, wanted = 0, highest = HIGHEST_DIGITS } = question;
  const base = BASE_DIGITS + wanted;
  let digits = Math.max(node.digits, FIRST_DIGITS, wanted + 10);
  try {
    for (let lastBlur = Infinity; ; ) {
      if (digits > base) withinShare(HIGH_PRECISION_SHARE, () => node.refine(digits));
      else node.refine(digits);
      const { ball } = node;
      const answer = ball && ofBall(ball);
      if (answer !== undefined) return answer;
      const short = ofShort && ball && digits >= base ? shortValueIn(ball) : undefined;
      const lacking = ball && short ? shortfall(node, ball, short) : Infinity;
      if (short && lacking <= 0) return ofShort?.(short);
      const blur = ball ? balls.blur(ball) : Infinity;
      const isStuck = node.frozen && digits > 4 * base && blur >= lastBlur - 1;
      if (isStuck || digits >= highest) return undefined;
      lastBlur = blur;
      const next = Math.min(
        (digits > base ? 2 : 4) * digits,
        lacking < highest ? Math.ceil(1.1 * digits + lacking) : highest,
        highest,
      );
      digits = digits < base && 2 * next > base ? base : next;
    }
  } catch (error) {
    // Up there, it is the precision that has used the budget up, and not the length of the expression.
    if (digits > base && error instanceof CcalError && error.code === "limit") throw undecided();
    throw error;
  }
}
