import type { Real } from "../numbers/real";
import { SmallFraction } from "../numbers/real/exact/rational";
import type { Rounding, Written } from "../numbers/real/writing/format";
import { daysSince } from "../support/days";
import type { Span } from "../support/errors";
import { MOST_WARNINGS, type Warning } from "../support/warning";
import { grouped } from "../support/wording";
import type { Notation } from "../syntax/tree";
import type { RivalsTaken } from "../syntax/written-back";
import { type Conversion, checkReading } from "../units/conversion/conversion";
import { joinedRates, type Rates, type UsedRates } from "../units/conversion/exchange";
import { Quantity } from "../units/quantity";
import type { Registry } from "../units/registry";
import { simplify } from "../units/simplify";
import type { Compound } from "../units/unit";
import type { List } from "../values/lists/list";
import { inFirstUnit } from "../values/lists/shared-unit";
import { Percent } from "../values/percent";
import { each, isList, numeric, plainNumber, Special, type Surroundings, unwrapped, type Value } from "../values/value";
import { hasPrice, keepingSigns } from "../values/with-prices";

/** How a result is to be written: in a notation, or in several units, largest first. */
export type Layout = Notation | readonly Compound[] | NumberLayout | undefined;

export interface NumberLayout {
  /** Writes a real number. */
  readonly format: (x: Real, rounding: Rounding) => Written;
  readonly name: string;
  readonly isForRealOnly: boolean;
}

/** That of a target such as `2 dp`. */
export interface TargetRounding extends Rounding {
  /** Whether the value has lost digits to it. */
  readonly hasLost: boolean;
  /** Whether the last of several units is written as `6 9/16`. */
  readonly asFraction?: boolean;
}

/** What is said beside a result. */
export interface Remarks {
  /** Of the units used that have rival meanings: which one they have. */
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
  /** The exchange rates that went into it. */
  readonly rates?: UsedRates | undefined;
}

export const NO_REMARKS: Remarks = { notes: [], warnings: [] };

export function joinedRemarks(first = NO_REMARKS, second = NO_REMARKS): Remarks {
  if (second.notes.length === 0 && second.warnings.length === 0 && !second.rates) return first;
  const isNew = ({ message }: Warning) => !first.warnings.some((earlier) => earlier.message === message);
  return {
    notes: [...new Set([...first.notes, ...second.notes])],
    warnings: [...first.warnings, ...second.warnings.filter(isNew)].slice(0, MOST_WARNINGS),
    rates: joinedRates([first.rates, second.rates]),
  };
}

const FRESH_DAYS = 7;

export const ratesText = (rates: UsedRates): string =>
  `exchange rates ${(rates.sources ?? [rates]).map(({ date, source }) => `of ${date}, from ${source}`).join(", and ")}`;

const named = ({ date, source }: Rates): Rates => ({ date, source });
export const ratesField = ({ rates }: Remarks): { rates?: Rates & { sources?: Rates[] } } =>
  rates ? { rates: { ...named(rates), ...(rates.sources && { sources: rates.sources.map(named) }) } } : {};

/** The remarks, with any rates that have been used since the exchange had `uses`. */
export function withRates(
  remarks: Remarks,
  { exchange }: Registry,
  uses: number,
  { start, end }: Span,
  { now }: Surroundings,
): Remarks {
  const rates = exchange.usedSince(uses);
  if (!rates) return remarks;
  const age = rates.isLatest ? daysSince(rates.date, (now ?? Date.now)()) : 0;
  const message = `the exchange rates are ${grouped(age)} days old, of ${rates.date}; ccal --update-rates gets today's`;
  return joinedRemarks(remarks, { notes: [], warnings: age > FRESH_DAYS ? [{ message, start, end }] : [], rates });
}

/** All that comes of evaluating one statement. */
export interface Outcome extends Remarks {
  readonly value: Value;
  readonly layout: Layout;
  readonly rounding?: TargetRounding | undefined;
  /** The steps that `--explain` shows. */
  readonly conversions: readonly Conversion[];
  readonly rivalsTaken: RivalsTaken;
}

/** The value as it will be shown: in its simplest unit, and a percentage as the number that prints. */
export function settled(value: Value, layout: Layout, units: Registry): Value {
  if (value instanceof SmallFraction && layout === undefined) return value;
  if (hasPrice(value)) return keepingSigns(value, (plain) => settled(plain, layout, units));
  if (isList(value)) return inFirstUnit(each(value, (single) => settled(single, layout, units)) as List, units);
  if (layout === "%") return new Percent(plainNumber(value, "a percentage", units));
  if (typeof value === "boolean") return value;
  if (value instanceof Special && value.written) return value;
  if (!(value instanceof Quantity)) return numeric(value);
  if (value.unit.isReading) checkReading(value.value, value.unit);
  return unwrapped(simplify(value, units));
}
