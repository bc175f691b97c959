import { integer, MINUS_ONE } from "../../numbers/real/exact/rational";
import { longName, type Row } from "../rule";
import type { Listing, Reading, RuleSet } from "../rule-set";
import { Compound } from "../unit";
import { swapsPrefix } from "./case-folding";
import { admits, type PrefixedName, prefixesAt } from "./prefixes";
import { qualifiedIn, qualifiedReading } from "./qualifiers";

// Spelling decides first, then the priority of the rules, then whether the name is the unit's own.
const TIER = 1_000_000;
const [LISTED, PREFIXED, LISTED_IN_ANY_CASE, PREFIXED_IN_ANY_CASE] = [0, TIER, 2 * TIER, 3 * TIER];

/** Added to a rank, it puts a reading after all others. */
export const LAST_RESORT = 4 * TIER;
/** The rank of a currency, which takes no spelling from a unit. */
export const MONEY = LAST_RESORT - 1;
/** That of its code in capitals, which is meant before a prefix in the wrong case: `MYR` is no megayear. */
export const CURRENCY_CODE = PREFIXED_IN_ANY_CASE - 1;
/** Added to the rank of a name's usual reading, it gives that of a look-alike. */
export const LOOK_ALIKE = TIER / 4;
/** A second meaning in the wrong case, as the kilogauss is of `KG`, comes after the look-alikes. */
const SHARED_IN_ANY_CASE = TIER / 2;

type PowerWords = readonly [RegExp, number][];

const POWER_WORDS: PowerWords = [
  [/^(?:square|sq)_(.+)$/i, 2],
  [/^(?:cubic|cu)_(.+)$/i, 3],
  [/^(.*\D)(?:2|_squared)$/i, 2],
  [/^(.*\D)(?:3|_cubed)$/i, 3],
  [/^(.*\D)4$/, 4],
];

const RUN_ON_POWER_WORDS: PowerWords = [
  [/^(?:square|sq)([^_].*)$/i, 2],
  [/^(?:cubic|cu)([^_].*)$/i, 3],
];

export const isExactSpelling = ({ rank }: Reading): boolean => rank < LISTED_IN_ANY_CASE;

/**
 * Every meaning of a name, best first. Where it has none, `isLenient` takes any prefix in any form and case,
 * and `sq` and `cu` run on: rule files may rely on that, but among typed words it finds `camps` and `cuts`.
 */
export function readingsOf(name: string, layers: readonly RuleSet[], isLenient = false): Reading[] {
  const found = allReadings(name, layers, false);
  return found.length === 0 && isLenient ? allReadings(name, layers, true) : found;
}

function allReadings(name: string, layers: readonly RuleSet[], isLenient: boolean): Reading[] {
  const find = (part: string) => directReadings(part, layers, isLenient);
  const direct = find(name);
  const isSettled = direct.some(({ rank }) => rank < PREFIXED_IN_ANY_CASE);
  const found = [...direct, ...(isSettled ? [] : derivedReadings(name, find, isLenient))];
  if (found.length === 0) found.push(...degreesOn(name, layers));
  const qualified = found.length === 0 ? qualifiedIn(name, layers, find) : undefined;
  if (qualified) return qualifiedReading(qualified, layers).filter(({ unit }) => !swapsPrefix(name, unit, find));
  found.sort((a, b) => a.rank - b.rank);
  return found.filter(({ unit }, index) => found.findIndex((other) => other.unit === unit) === index);
}

/** A scale that is listed with the sign or the word has every form of them: `°_Oe`, `deg_dH`, `degrees_Clark`. */
function degreesOn(phrase: string, layers: readonly RuleSet[]): Reading[] {
  const scale = /^(?:\u00b0|deg(?:ree)?s?)_(.+)$/i.exec(phrase)?.[1];
  const names = scale ? [`\u00b0${scale}`, `degree_${scale}`, `${scale}_degree`] : [];
  const [listing] = names.flatMap((name) => layers.flatMap((layer) => layer.listings(name, scale?.length !== 1)));
  return listing ? [{ unit: listing.unit.alone, rank: LISTED }] : [];
}

/** Whether the phrase is a unit with a word that qualifies it, or with a prefix, whether or not there is such a unit. */
export function isQualified(phrase: string, layers: readonly RuleSet[]): boolean {
  const find = (part: string) => directReadings(part, layers, false);
  const spacedPrefix = prefixesAt(phrase, true).some(({ isSpaced, rest }) => isSpaced && find(rest).length > 0);
  return spacedPrefix || !!qualifiedIn(phrase, layers, find);
}

function directReadings(name: string, layers: readonly RuleSet[], isLenient: boolean): Reading[] {
  const inTier = (tier: number, find: (layer: RuleSet) => Listing[]) =>
    layers.flatMap((layer, priority) =>
      find(layer).map(({ unit, shared }) => ({
        unit: unit.alone,
        rank: tier + 2 * priority + (shared ? (tier < LISTED_IN_ANY_CASE ? 1 : SHARED_IN_ANY_CASE) : 0),
      })),
    );
  const exact = [
    ...inTier(LISTED, (layer) => layer.listings(name, false)),
    ...inTier(PREFIXED, (layer) => prefixed(name, layer, false, isLenient)),
  ];
  const anyCase = inTier(LISTED_IN_ANY_CASE, (layer) => layer.listings(name, true));
  if (exact.length === 0) {
    const folded = [...anyCase, ...inTier(PREFIXED_IN_ANY_CASE, (layer) => prefixed(name, layer, true, isLenient))];
    const find = (part: string) => directReadings(part, layers, false);
    return isLenient ? folded : folded.filter(({ unit }) => !swapsPrefix(name, unit, find));
  }
  // Capitals may be Caps Lock, but any other exact spelling is meant: `500 nm` is never a torque, nor `100 Nm` a length.
  const mayChange = name === name.toUpperCase() || (name === name.toLowerCase() && exact[0]?.unit.sole?.row.constant);
  return [...exact, ...anyCase.filter(({ unit }) => mayChange || unit.sole?.rule?.file !== undefined)];
}

/** A symbol takes a symbol as its prefix and a word a word, and in the wrong case only a prefix that is in use. */
function isWritten({ prefix, isSymbol, rest }: PrefixedName, row: Row, anyCase: boolean): boolean {
  if (!isSymbol) return true;
  const symbols = [row.symbol ?? row.name, ...(row.symbols ?? [])];
  if (!anyCase) return symbols.includes(rest);
  const isInUse = row.usualPrefixes?.includes(prefix.symbol) ?? true;
  return isInUse && symbols.some((symbol) => symbol.toLowerCase() === rest.toLowerCase());
}

function prefixed(name: string, layer: RuleSet, anyCase: boolean, isLenient: boolean): Listing[] {
  const isTaken = (short: string) => layer.named(short) !== undefined;
  return prefixesAt(name, anyCase).flatMap((parts) =>
    layer
      .listings(parts.rest, anyCase)
      .filter(({ unit }) => admits(unit.row.prefixes, parts.prefix))
      .filter(({ unit }) => isLenient || unit.rule?.file !== undefined || isWritten(parts, unit.row, anyCase))
      .map(({ unit, shared }) => {
        const listed = layer.named(parts.prefix.name + longName(unit.row));
        return { unit: listed ?? unit.withPrefix(parts.prefix, isTaken), shared };
      }),
  );
}

/** `m2`, `sq_ft` and `cubic_meters`; and `deltaX` for a difference on any scale with an offset. */
function derivedReadings(name: string, find: (part: string) => Reading[], isLenient: boolean): Reading[] {
  const inner = (pattern: RegExp) => {
    const part = pattern.exec(name)?.[1];
    return part ? find(part) : [];
  };
  const raised = (words: PowerWords, fits: (unit: Compound) => boolean) =>
    words.flatMap(([pattern, exponent]) =>
      inner(pattern)
        .filter(({ unit }) => takesPowers(unit) && fits(unit))
        .map(({ unit, rank }) => ({ unit: unit.power(integer(exponent)), rank })),
    );
  const differences = inner(/^(?:delta|\u0394)_?(.+)$/i).flatMap(({ unit, rank }) =>
    unit.sole && unit.isReading
      ? [{ unit: unit.sole.ownDifference.alone, rank }]
      : unit.sole?.row.lowest
        ? [{ unit, rank }]
        : [],
  );
  const inverses = inner(/^(?:inverse|reciprocal)_(.+)$/i)
    .filter(({ unit }) => !unit.isReading && !unit.isLevel)
    .map(({ unit, rank }) => ({ unit: unit.power(MINUS_ONE), rank }));
  const mayRunOn = ({ sole }: Compound) => isLenient || sole?.rule?.file !== undefined;
  return [...raised(POWER_WORDS, () => true), ...raised(RUN_ON_POWER_WORDS, mayRunOn), ...differences, ...inverses];
}

/** Few kinds are written with a power in the name, which keeps a mistyped variable such as `v2` unknown. */
function takesPowers({ dimension, sole, isLevel }: Compound): boolean {
  const base = new Compound(dimension.terms).sole;
  return !!base && !isLevel && !sole?.row.constant && (base.row.powers === true || base.rule?.file !== undefined);
}
