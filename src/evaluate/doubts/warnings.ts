import { withOwnBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { Expression } from "../../syntax/tree";
import { isEverydayKind } from "../../units/kinds";
import { Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import { compareValues } from "../../values/comparison";
import { isList, type Special, type Value } from "../../values/value";
import type { Frame } from "../frame";
import type { Trace } from "../trace";
import { isMisfit } from "./chosen-by-target";
import { type Choices, type Doubt, NO_CHOICES, type Subject, type Test, twoReadings } from "./doubt";
import { type Alternatives, alternativesIn, isAsMoney } from "./readings";

// Turns the doubts of an evaluation into warnings, and a misfit into a hint, by trying each other reading.

/** Each trial repeats the whole work. Later doubts warn untried, and later hints are not found. */
const MOST_TRIALS = 12;

/** How likely a result is to be what someone wanted, going by its unit. */
const [ODD, EVERYDAY_KIND, PLAIN_NUMBER] = [0, 1, 2];

interface Weighed<T> {
  readonly result: T;
  readonly trace: Trace;
}

/** One piece of work, which can be done again under other readings. */
export interface Work<T> {
  readonly trees: readonly Expression[];
  run(frame: Frame): T;
  valueIn(result: T): Value;
}

export function weigh<T>(work: Work<T>, frame: Frame): Weighed<T> {
  let result: T;
  try {
    result = work.run(frame);
  } catch (error) {
    if (!(error instanceof CcalError) || error.code !== "mismatch") throw error;
    const found = attempt(() => alternativesIn(work.trees, frame.trace.doubts, frame));
    const open = found instanceof CcalError ? [] : [...found];
    const asMoney = withMoney(work, open, frame);
    if (asMoney) return asMoney;
    const hint = hintFor(work, open, frame);
    // Only a conversion's own hint still holds beside it.
    const isOfConversion = work.trees.some(({ kind }) => kind === "conversion");
    error.hint = hint && error.hint && isOfConversion ? `${hint} Or ${error.hint}` : (hint ?? error.hint);
    // What would have been a warning may well be the cause.
    error.hint ??= frame.trace.warnings[0]?.message;
    throw error;
  }
  const usual = { result, trace: frame.trace };
  return frame.trace.doubts.length === 0 ? usual : withOwnBudget(() => weighDoubts(usual, work, frame));
}

function tried<T>(work: Work<T>, choices: Choices, maySearch: boolean, frame: Frame): Weighed<T> | CcalError {
  const trial = frame.trying(choices, maySearch);
  return attempt(() => ({ result: work.run(trial), trace: trial.trace }));
}

type Open = readonly (readonly [Subject, Alternatives])[];

/** Beside a currency, `pounds` are money with no target to say so. */
function withMoney<T>(work: Work<T>, open: Open, frame: Frame): Weighed<T> | undefined {
  for (const [subject, alternatives] of open) {
    const meaning = alternatives.readings.find((reading) => isAsMoney(alternatives, reading.meaning))?.meaning;
    const trial = meaning && tried(work, new Map([[subject, meaning]]), false, frame);
    if (trial && !isMisfit(trial)) {
      if (trial instanceof CcalError) throw trial;
      return trial;
    }
  }
  return undefined;
}

function hintFor<T>(work: Work<T>, open: Open, frame: Frame): string | undefined {
  const offers = open.flatMap(([subject, { written, hints }]) => hints.map((rival) => ({ subject, written, rival })));
  const fits = (choices: Choices) => !(tried(work, choices, true, frame) instanceof CcalError);
  const ofGrammar = offers.flatMap(({ subject, rival }) =>
    typeof subject === "string" ? [] : [[subject, rival.meaning] as const],
  );
  const fitting =
    offers.slice(0, MOST_TRIALS).find(({ subject, rival }) => fits(new Map([[subject, rival.meaning]]))) ??
    // Each `j` of `(3+4j) / (1+2j)` must change.
    (ofGrammar.length > 1 && fits(new Map(ofGrammar))
      ? offers.find(({ subject }) => typeof subject !== "string")
      : undefined);
  return fitting && `for ${quote(fitting.written)}, did you mean ${fitting.rival.spelling}?`;
}

function likelihoodOf(value: Value, units: Registry): number {
  if (!(value instanceof Quantity) || value.unit.dimension.terms.length === 0) return PLAIN_NUMBER;
  return isEverydayKind(value.unit, units) ? EVERYDAY_KIND : ODD;
}

function isWorthWarning(test: Test, usual: Value, rival: Value, { trace }: Weighed<unknown>, frame: Frame): boolean {
  // Nobody converts a unit to itself, as `150 gr to g` would if it were grams.
  if (trace.conversions.some(({ from, to }) => from === to)) return false;
  const quiet = frame.trying(NO_CHOICES, false);
  const printsAlike =
    !(usual instanceof Quantity && rival instanceof Quantity) ||
    usual.form !== "pinned" ||
    usual.unit.text === rival.unit.text;
  if (printsAlike && attempt(() => compareValues("==", usual, rival, quiet)) === true) return false;
  if (test === "always") return true;
  const [before, after] = [likelihoodOf(usual, frame.units), likelihoodOf(rival, frame.units)];
  return after !== ODD && (after > before || (after === before && test === "asLikely"));
}

/** In `1/100 ohm + 1/220 ohm`, one rival fits only together with the other. */
function withAllRivals(choices: Choices, doubts: readonly Doubt[]): Choices {
  const all = new Map(choices);
  for (const { subject } of doubts) if (typeof subject !== "string" && subject.rival) all.set(subject, subject.rival);
  return all;
}

/** A list is judged by its last element, as the first is often 0. */
const sample = (value: Value): Value => (isList(value) ? sample((value as Special).elements?.at(-1) ?? false) : value);

function weighDoubts<T>(usual: Weighed<T>, work: Work<T>, frame: Frame): Weighed<T> {
  const { trace } = usual;
  const value = sample(work.valueIn(usual.result));
  const seen = new Set<Subject>();
  let trials = 0;
  for (const doubt of trace.doubts) {
    const convertsWith = (texts: readonly string[] | undefined) =>
      trace.conversions.some(({ from, to }) => texts?.includes(from.text) || texts?.includes(to.text));
    const { subject, otherwise } = doubt;
    if (otherwise && (convertsWith(doubt.near) || doubt.isLikelyIn?.(value, work.trees)))
      trace.warn(twoReadings(doubt.wording(), otherwise), doubt.place);
    const test = convertsWith(doubt.near) ? "always" : doubt.test;
    const hasCompany = convertsWith(doubt.company);
    // Nothing is likelier than a plain number.
    const isOpen = test === "always" || (test && value instanceof Quantity);
    if (seen.has(subject) || !(hasCompany || isOpen)) continue;
    seen.add(subject);
    for (const { meaning, spelling } of doubt.rivals()) {
      const choices = new Map(trace.choices).set(subject, meaning);
      let rival = ++trials > MOST_TRIALS ? undefined : tried(work, choices, false, frame);
      if (isMisfit(rival) && typeof subject !== "string" && trace.doubts.length > 1)
        rival = tried(work, withAllRivals(choices, trace.doubts), false, frame);
      if (rival instanceof CcalError && rival.code !== "limit") continue;
      if (rival && !(rival instanceof CcalError)) {
        if (hasCompany) return rival;
        if (!test || !isWorthWarning(test, value, sample(work.valueIn(rival.result)), rival, frame)) continue;
      } else if (test !== "always") continue;
      trace.warn(twoReadings(doubt.wording(), spelling), doubt.place);
      break;
    }
  }
  return usual;
}
