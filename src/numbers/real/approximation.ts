import { attempt, CcalError } from "../../support/errors";
import { MAX_DIGITS } from "../../support/limits";
import { grouped } from "../../support/wording";
import { spend, spendOnDigits, withOwnBudget } from "../work";
import type { Ball } from "./balls/ball";
import * as balls from "./balls/ball";
import { allowance, depthOf, ofFraction, type Shape, UNKNOWN } from "./balls/detail";
import { narrow, type Question, undecided } from "./balls/narrowing";
import { Computation, type Recipe } from "./computation";
import { log10 } from "./exact/integers";
import * as exact from "./exact/rational";
import { denominator, type Rational } from "./exact/rational";
import { ballOf } from "./pairs/digits";
import { type Pair, ofFraction as pairOfFraction, sound } from "./pairs/pair";

/** More than its time: the budget also bounds the memory that recipes take. */
const STEPS_PER_NODE = 7;
const PAIR_DIGITS = 26;
const LONGEST_HISTORY = 200;
const FEWEST_KEPT_DIGITS = 300;
const MOST_KEPT_DIGITS = 2000;
/** The precision spent on a question that may be left open. */
const CHEAP_DIGITS = 3000;
/** Below 10^this, a value is a speck: to add it to an ordinary one would take a high precision. */
const SPECK = -400;

export function outOfRange(size: number): CcalError {
  const limit = `the limit is ${grouped(MAX_DIGITS)} digits`;
  return new CcalError("limit", `the number is too ${size > 0 ? "large" : "close to zero"}: ${limit}`);
}

const signOf = (ball: Ball) => (balls.holdsZero(ball) ? undefined : ball.mid < 0n ? -1 : 1);
const SIGN: Question<number> = { ofBall: signOf, ofShort: () => 0 };
const IN_RANGE: Question<Ball> = {
  ofBall: (ball) => (balls.top(ball) < MAX_DIGITS || !balls.holdsZero(ball) ? ball : undefined),
};

/** A real number that no fraction holds. It keeps its recipe, so it can be worked out again to more digits. */
export class Approximation {
  /** Set when the value is known to be coefficient * pi^power, so that angles stay exact. */
  piForm: { coefficient: Rational; power: number } | undefined = undefined;
  /** Set when the value is known to be point + speck, so that it is told from the point at no cost. */
  beside: { point: Rational; speck: Approximation } | undefined = undefined;
  /** The sign of a value too near zero for any ball to show it. */
  side: number | undefined = undefined;

  /** With a `pair`, no ball is worked out until that leaves a question open. */
  private constructor(
    private readonly node: Computation,
    readonly pair: Pair | undefined = undefined,
  ) {}

  /** Works the value out at once, so that a fault shows at the operation that caused it. */
  static of(shape: Shape, recipe: Recipe, ...operands: (Approximation | Rational)[]): Approximation {
    return Approximation.near(undefined, shape, recipe, ...operands);
  }

  /** As `of`, with the result of the first pass. */
  static near(
    pair: Pair | undefined,
    shape: Shape,
    recipe: Recipe,
    ...operands: (Approximation | Rational)[]
  ): Approximation {
    const nodes = operands.map((operand) => Approximation.from(operand).node);
    const made = new Approximation(new Computation(shape, recipe, nodes), sound(pair));
    if (made.pair) {
      spend(STEPS_PER_NODE * (1 + operands.filter((operand) => !(operand instanceof Approximation)).length));
      return made;
    }
    const ball = made.ask(IN_RANGE);
    const size = balls.top(ball);
    if (!balls.holdsZero(ball) && (size >= MAX_DIGITS || size < -MAX_DIGITS)) throw outOfRange(size);
    return made;
  }

  static from(x: Approximation | Rational): Approximation {
    if (x instanceof Approximation) return x;
    const recipe: Recipe = (digits) => balls.fromRational(x, digits);
    return new Approximation(new Computation(() => ofFraction(x), recipe, []));
  }

  /** A positive value of which nothing more is known than that it is below 10^size. */
  static positiveBelow(size: number): Approximation {
    const made = new Approximation(Computation.frozenAt({ mid: 0n, radius: 1n, exponent: size }, UNKNOWN));
    made.side = 1;
    return made;
  }

  ask<T>(question: Question<T>): T {
    const answer = narrow(this.node, question);
    if (answer === undefined) throw undecided();
    return answer;
  }

  /** The ball as far as it has been worked out. */
  get ball(): Ball {
    return this.node.ball ?? this.ask(IN_RANGE);
  }

  /** Whether zero is among the values that it is known to lie in, so far. */
  get isNearZero(): boolean {
    return !this.pair && balls.holdsZero(this.ball);
  }

  get isSpeck(): boolean {
    return !this.pair && balls.top(this.ball) < SPECK && (this.side ?? signOf(this.ball)) !== undefined;
  }

  /** Applies a step function, such as floor or rounding to text, and returns what the whole ball agrees on. */
  settle<T extends string | bigint>(step: (x: Rational) => T, wanted = 0): T {
    const standIn = this.standIn(wanted);
    if (standIn) return step(standIn);
    const ofBall = ({ mid, radius, exponent }: Ball) => {
      spendOnDigits(this.node.digits, 6);
      const low = step(balls.point(mid - radius, exponent));
      return low === step(balls.point(mid + radius, exponent)) ? low : undefined;
    };
    const early = this.pair && wanted < PAIR_DIGITS ? ofBall(ballOf(this.pair)) : undefined;
    return early ?? this.ask({ ofBall, ofShort: step, wanted });
  }

  /** A fraction with the same first digits as point + speck. No step of so few digits fits between the two. */
  private standIn(wanted: number): Rational | undefined {
    if (!this.beside) return undefined;
    const { point, speck } = this.beside;
    const size = SPECK - wanted - 2 * Math.ceil(log10(denominator(point)));
    return balls.top(speck.ball) < size ? exact.add(point, exact.decimal(BigInt(speck.sign()), size)) : undefined;
  }

  sign(): number {
    return this.pair ? Math.sign(this.pair.high) : (this.side ?? this.ask(SIGN));
  }

  /** False too where it would be costly to find out. */
  isPlainlyZero(): boolean {
    return !this.side && this.isNearZero && narrow(this.node, { ...SIGN, highest: CHEAP_DIGITS }) === 0;
  }

  /** log10 of the size, roughly; for a value whose sign is known. */
  magnitude(): number {
    if (this.pair) return Math.log10(Math.abs(this.pair.high));
    return this.ask({ ofBall: (ball) => (balls.blur(ball) < balls.top(ball) - 8 ? balls.top(ball) : undefined) });
  }

  /** Drops a long history but not its detail, so that a stream which builds on `ans` runs in constant memory. */
  compacted(): Approximation {
    const { node } = this;
    if (node.height <= LONGEST_HISTORY || this.piForm) return this;
    // Where that is too much work, the digits known so far must do.
    if (node.height < 10 * LONGEST_HISTORY) attempt(() => withOwnBudget(() => refineToKeep(node)));
    const detail = attempt(() => withOwnBudget(() => node.detail()));
    const made = new Approximation(
      Computation.frozenAt(
        node.ball ?? (this.pair && ballOf(this.pair)),
        detail instanceof CcalError ? UNKNOWN : detail,
      ),
    );
    made.side = this.side;
    made.beside = this.beside && { point: this.beside.point, speck: this.beside.speck.compacted() };
    return made;
  }
}

/** Keeps more than the detail needs now, as the chain goes on and lost digits never come back. */
function refineToKeep(node: Computation): void {
  node.refine(FEWEST_KEPT_DIGITS);
  const detail = node.detail();
  const needed = Math.ceil(3 * (depthOf(detail) + allowance(detail)));
  const isWorthIt = needed > FEWEST_KEPT_DIGITS / 2 && depthOf(detail) < MOST_KEPT_DIGITS;
  if (isWorthIt) node.refine(Math.min(FEWEST_KEPT_DIGITS + needed, MOST_KEPT_DIGITS));
}

export const pairOf = (x: Approximation | Rational): Pair | undefined =>
  x instanceof Approximation ? x.pair : pairOfFraction(x);

/** The first pass of a function, if its argument has had one. */
export function firstPass(x: Approximation | Rational, f: (pair: Pair) => Pair | undefined): Pair | undefined {
  const pair = pairOf(x);
  return pair && f(pair);
}
