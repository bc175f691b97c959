import type { Spelling } from "../rule";
import type { RuleSet } from "../rule-set";

/** What the rules say of a spelling. A unit of that name in a higher layer leaves nothing to say. */
export function spellingOf(name: string, layers: readonly RuleSet[]): Spelling | undefined {
  for (const layer of layers) {
    const spelling = layer.spelling(name);
    if (spelling) return spelling;
    // One with rivals is about just that case.
    const inAnyCase = layer.spelling(name.toLowerCase());
    if (inAnyCase && !inAnyCase.rivals && (inAnyCase.usual || inAnyCase.refused)) return inAnyCase;
    if (layer !== layers.at(-1) && layer.lists(name)) return undefined;
  }
  return undefined;
}
