import { CcalError } from "../support/errors";
import { MAX_ELEMENTS } from "../support/limits";
import { grouped } from "../support/wording";
import { compacted, total } from "./amount";
import { abs, add, isExactZero, multiply, type Real } from "./real";
import { ONE } from "./real/exact/rational";
import { sqrt } from "./real/powers";
import { hold, spend } from "./work";

/** With the copy that a variable makes. */
const BYTES_PER_SOURCE = 250;

export type Weighted = readonly [weight: Real, spread: Spread];

/**
 * How a value varies: a weighted sum of independent sources, each with a standard deviation of 1. Sums are only
 * written down, and multiplied out when they are needed, so a long one takes linear time.
 */
export class Spread {
  private isFlat: boolean;
  private known: Real | undefined = undefined;

  /** Without terms, it is a new source. */
  constructor(private terms?: readonly Weighted[]) {
    // More than its time, to bound the memory of a sum that is never multiplied out.
    spend(5);
    this.isFlat = !terms;
  }

  /** Rewrites the terms as one for each source. */
  private flatten(): readonly Weighted[] {
    if (this.isFlat) return this.terms ?? [[ONE, this]];
    const uses = new Map<Spread, number>([[this, 0]]);
    for (const spread of uses.keys())
      for (const [, part] of spread.terms ?? []) uses.set(part, (uses.get(part) ?? 0) + 1);
    // A part passes its weight on once it has had that of every sum which it is in.
    const weights = new Map<Spread, Real>([[this, ONE]]);
    const ready: Spread[] = [this];
    const flat: Weighted[] = [];
    for (const spread of ready) {
      const weight = weights.get(spread) as Real;
      if (!spread.terms && !isExactZero(weight)) flat.push([weight, spread]);
      for (const [factor, part] of spread.terms ?? []) {
        spend(1);
        const [share, earlier] = [multiply(weight, factor), weights.get(part)];
        weights.set(part, earlier ? add(earlier, share) : share);
        const left = (uses.get(part) as number) - 1;
        uses.set(part, left);
        if (left === 0) ready.push(part);
      }
    }
    if (flat.length > MAX_ELEMENTS)
      throw new CcalError(
        "limit",
        `a value has too many sources of uncertainty: the limit is ${grouped(MAX_ELEMENTS)}`,
      );
    hold(BYTES_PER_SOURCE * flat.length);
    [this.terms, this.isFlat] = [flat, true];
    return flat;
  }

  get deviation(): Real {
    if (this.known) return this.known;
    const weights = this.flatten().map(([weight]) => weight);
    this.known =
      weights.length === 1 ? abs(weights[0] as Real) : sqrt(total(weights.map((x) => multiply(x, x))) as Real);
    return this.known;
  }

  compacted(): Spread {
    const made = new Spread(this.flatten().map(([weight, source]) => [compacted(weight) as Real, source]));
    made.isFlat = true;
    return made;
  }
}
