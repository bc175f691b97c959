import type { Settings } from "../answers/answer";
import { type RateBook, SNAPSHOT } from "../money/book";
import { exchangeOf, registryWith } from "../rules/load";
import type { RuleText } from "../rules/read/rule-file";
import type { Registry } from "../units/registry";

/** The server has checked what it put into the page. The file as built has nothing there. */
export interface Setup {
  readonly rules?: RuleText[];
  readonly rates?: RateBook[];
  readonly on?: string;
  readonly settings?: Settings;
}

export function unitsOf({ rules = [], rates = [SNAPSHOT], on }: Setup): Registry {
  return registryWith(
    rules,
    exchangeOf(() => rates, on),
  );
}
