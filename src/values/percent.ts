import { type Amount, add, compacted, negate, subtract } from "../numbers/amount";
import { ONE } from "../numbers/real/exact/rational";
import { type Operation, Special, type Value } from "./value";

/** `10%`: a tenth, except that adding it adds a tenth of the other side. */
export class Percent extends Special {
  constructor(readonly ratio: Amount) {
    super();
  }

  combine({ operator, left, right, environment, operate }: Operation): Value | undefined {
    if (!(right instanceof Percent) || (operator !== "+" && operator !== "-")) return undefined;
    const combine = operator === "+" ? add : subtract;
    if (left instanceof Percent) return new Percent(combine(left.ratio, right.ratio));
    return operate("*", left, combine(ONE, right.ratio), environment);
  }

  numeric(): Amount {
    return this.ratio;
  }

  negated(): Percent {
    return new Percent(negate(this.ratio));
  }

  stored(): Percent {
    return new Percent(compacted(this.ratio));
  }
}
