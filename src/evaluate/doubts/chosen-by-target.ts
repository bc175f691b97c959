import { spend } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { listed, quote } from "../../support/wording";
import type { Expression } from "../../syntax/tree";
import type { Frame } from "../frame";
import type { Choices, Subject } from "./doubt";
import { type Alternatives, alternativesIn, isAsMoney } from "./readings";

// A conversion's target chooses among the readings of a text.

const MOST_COMBINATIONS = 256;

/** `usage` is the converter's error for a value that has no unit. */
export const isMisfit = (outcome: unknown): outcome is CcalError =>
  outcome instanceof CcalError && ["mismatch", "ambiguous", "usage"].includes(outcome.code);

/** Runs a conversion. If its sides do not fit, their other readings get a turn: `100 c f`, `1 / 50 Hz to ms`. */
export function reconcile<T>(trees: readonly Expression[], frame: Frame, job: (trial: Frame) => T): T {
  let trial = frame.trying(frame.choices, frame.maySearch);
  let result: T;
  try {
    result = job(trial);
  } catch (error) {
    if (!isMisfit(error) || !frame.maySearch) throw error;
    const choices = bestChoices(alternativesIn(trees, trial.trace.doubts, frame), frame, job, error);
    trial = frame.trying(choices, true);
    result = job(trial);
    trial.trace.addChoices(choices);
  }
  frame.trace.adopt(trial.trace);
  return result;
}

function combinationsOf(open: ReadonlyMap<Subject, Alternatives>, made: Choices) {
  let combinations = [{ choices: made, rank: 0 }];
  for (const [subject, { readings }] of open) {
    if (made.has(subject) || readings.length < 2 || combinations.length * readings.length > MOST_COMBINATIONS) continue;
    combinations = combinations.flatMap(({ choices, rank }) =>
      readings.map(({ meaning, rank: added }) => ({
        choices: meaning ? new Map(choices).set(subject, meaning) : choices,
        rank: rank + added,
      })),
    );
  }
  // With two such names, `USD/cup to USD/pound` would fit.
  const asMoney = ({ choices }: { choices: Choices }) =>
    [...open].filter(([subject, each]) => isAsMoney(each, choices.get(subject)));
  return combinations.length > 1
    ? combinations.filter((each) => asMoney(each).length < 2).sort((a, b) => a.rank - b.rank)
    : [];
}

function bestChoices(
  open: ReadonlyMap<Subject, Alternatives>,
  frame: Frame,
  job: (trial: Frame) => unknown,
  misfit: CcalError,
): Choices {
  const fitting: ReturnType<typeof combinationsOf> = [];
  for (const combination of combinationsOf(open, frame.choices)) {
    if (fitting[0] && combination.rank > fitting[0].rank) break;
    spend(200);
    if (!isMisfit(attempt(() => job(frame.trying(combination.choices, true))))) fitting.push(combination);
  }
  const [best, rival] = fitting;
  if (!best) throw misfit;
  const differing = rival && [...open].find(([subject]) => best.choices.get(subject) !== rival.choices.get(subject));
  if (!differing) return best.choices;
  const [subject, { written, readings }] = differing;
  const meant = readings.filter(({ meaning }) => fitting.some(({ choices }) => choices.get(subject) === meaning));
  throw new CcalError("ambiguous", `${quote(written)} could be ${listed(meant.map(({ spelling }) => spelling))}`, {
    span: misfit.span,
    hint: typeof subject === "string" ? "write it in its exact case, or in full" : "add brackets",
  });
}
