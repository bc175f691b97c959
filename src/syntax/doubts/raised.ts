import type { Spellings } from "../tree";

/** The doubts that decide what is read next, so that the grammar raises them itself, by name. Each with an example. */
export const RAISED = {
  "factor after a unit's slash": "10 J/kg*K",
  "fraction before an uncertainty": "1/2 +/- 0.1",
  "power of ten after a divisor": "1 / 1.6x10^-19",
  "divisor with a rate's unit": "100km/50km/h",
  "fraction of a unit, or a rate": "100 / 5 s",
  "k for thousand or kelvin": "300 k * 2 J/K",
  "one number or a list": "[120,250]",
  "date or arithmetic": "2000-10-15",
  "offset or span": "2026-12-20 08:00-16:00",
};

export type Raised = Spellings & { readonly name: keyof typeof RAISED };
