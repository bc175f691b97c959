// A rise of 5 C is 9 F, not 41. Only the heading can tell that a column holds differences.
import type { Warning } from "../../../support/warning";
import { quote } from "../../../support/wording";
import type { Registry } from "../../../units/registry";
import type { Compound } from "../../../units/unit";
import { bare } from "../reading/heading-labels";

const OF_DIFFERENCE =
  /[\u0394\u03b4\u2206]|\b(?:delta[tp]?|diff|differen(?:ce|tial)|rise|drop|change|increase|decrease|anomaly|offset|error|uncertainty|tolerance|deviation|sd|std|stde?v|superheat|subcooling|d ?t)s?\b(?! point)/i;

/** The unit in which differences on a scale are given. */
export const differenceOn = (unit: Compound, units: Registry): Compound =>
  unit.sole && unit.isReading ? units.differenceOf(unit.sole) : unit;

export function saysDifference(heading: string, reading: Compound): boolean {
  const words = heading.replace(/[_\d]|(?<=[a-z])(?=[A-Z])/g, " ");
  // Over temperatures, DP is the dew point.
  return OF_DIFFERENCE.test(words) || (!!reading.sole?.row.zero && /\bd ?p\b/i.test(words));
}

/** `reading` is the unit whose zero would count. */
export function differenceWarning(heading: string, reading: Compound, wayOut: string): Warning | undefined {
  if (!saysDifference(heading, reading)) return undefined;
  const message = `${quote(bare(heading))} seems to hold differences, but ${reading.text} is taken as a reading; for differences, ${wayOut}`;
  return { message, start: 0, end: 0 };
}
