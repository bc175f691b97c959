import { MAX_DIGITS } from "../../support/limits";
import { spend } from "../work";
import type { Ball } from "./balls/ball";
import * as balls from "./balls/ball";
import { type Detail, PLAIN, type Shape, UNKNOWN } from "./balls/detail";

/** Undefined asks for narrower operands. */
export type Recipe = (digits: number, first: Ball, second: Ball) => Ball | undefined;

/** One operation and all that led to it, which can be worked out again to more digits. */
export class Computation {
  ball: Ball | undefined = undefined;
  /** The working precision that `ball` came from. */
  digits = 0;
  /** The longest chain of operations that ends here. */
  readonly height: number = 0;
  /** Whether some ball on the way can never be narrowed. */
  readonly frozen: boolean;
  private known: Detail | undefined = undefined;

  constructor(
    private readonly shape: Shape,
    private readonly recipe: Recipe,
    private readonly operands: readonly Computation[],
    frozen = false,
  ) {
    this.frozen = frozen;
    for (const operand of operands) {
      this.height = Math.max(this.height, operand.height + 1);
      this.frozen ||= operand.frozen;
    }
  }

  /** A ball with no history. */
  static frozenAt(ball: Ball | undefined, detail: Detail): Computation {
    return new Computation(
      () => detail,
      () => ball,
      [],
      true,
    );
  }

  refine(digits: number): void {
    this.bottomUp(
      (node) => node.digits < digits,
      (node) => node.compute(digits),
    );
  }

  /** Worked out on demand, as most values are settled without it. */
  detail(): Detail {
    this.bottomUp(
      (node) => !node.known,
      (node) => {
        spend(2);
        const [first, second] = node.operands;
        node.known = node.ball ? node.shape(node.ball, first?.known ?? PLAIN, second?.known ?? PLAIN) : UNKNOWN;
      },
    );
    return this.known ?? UNKNOWN;
  }

  /** With a stack of its own, as a long sum is a deep chain. */
  private bottomUp(isStale: (node: Computation) => boolean, update: (node: Computation) => void): void {
    const pending: Computation[] = isStale(this) ? [this] : [];
    for (let node = pending.at(-1); node; node = pending.at(-1)) {
      const stale = node.operands.find(isStale);
      if (stale) pending.push(stale);
      else update(pending.pop() as Computation);
    }
  }

  private compute(digits: number): void {
    spend(2);
    const [first, second] = this.operands;
    const ready = this.operands.every((operand) => operand.ball);
    const ball = ready ? this.recipe(digits, first?.ball ?? balls.UNIT, second?.ball ?? balls.UNIT) : undefined;
    // Powers of a near-zero could otherwise take the exponent beyond what any integer can scale.
    const vanishing = ball && balls.holdsZero(ball) && ball.exponent < -4 * MAX_DIGITS;
    this.ball = vanishing ? balls.rescale(ball, -4 * MAX_DIGITS) : (ball ?? this.ball);
    this.digits = digits;
    this.known = undefined;
  }
}
