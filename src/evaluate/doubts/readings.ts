import { findConstant } from "../../functions/constants";
import { compare } from "../../numbers/real";
import { ONE } from "../../numbers/real/exact/rational";
import { spend } from "../../numbers/work";
import { childrenOf, type Expression, type NameNode, nodesOf } from "../../syntax/tree";
import { isExactSpelling } from "../../units/names/readings";
import { type Registry, spelledOut } from "../../units/registry";
import type { Spelling } from "../../units/rule";
import type { Reading } from "../../units/rule-set";
import { Compound, NO_UNIT } from "../../units/unit";
import { type Frame, isVariable } from "../frame";
import type { Scope } from "../scope";
import { type Doubt, doubtOf, type Meaning, type Rival, type Subject } from "./doubt";
import { rivalsNamed, subjectOf, testOf } from "./of-names";

/** The readings of one subject. No meaning stands for the usual one. */
export interface Alternatives {
  readonly written: string;
  readonly readings: readonly (Omit<Rival, "meaning"> & { readonly meaning: Meaning | undefined })[];
  /** Other things that a person may have meant, which only a hint may offer. */
  readonly hints: readonly Rival[];
}

function ofDoubt(doubt: Doubt): Alternatives {
  const { written, usual } = doubt.wording();
  const rivals = doubt.rivals();
  return { written, readings: [{ meaning: undefined, spelling: usual, rank: 0 }, ...rivals], hints: rivals };
}

/** What the whole text says of each name in it. */
interface Setting {
  readonly hasMoney: boolean;
  readonly isInCapitals: boolean;
  /** Whether every name in it may be a plain number. */
  readonly isOfNumbers: boolean;
}

const isMultiplier = ({ meaning }: Rival) => (meaning as Compound).sole?.rule?.name === "count";

function mayBeNumber({ name }: NameNode, units: Registry): boolean {
  const isNumber = units.readings(name)[0]?.unit.dimension.terms.length === 0;
  return isNumber || rivalsNamed(units.spelling(name)?.rivals, units).some(isMultiplier);
}

/** A person may write `2B`, `30 B km` or `100 B to million` for a number, but not `100 B/s` or `J/K`. */
function mayMultiply(node: NameNode, spelling: Spelling | undefined, { isOfNumbers }: Setting): boolean {
  return isOfNumbers || !!testOf(node, spelling) || (!!node.count && node.before === "name");
}

/** `20 C` is no multiple of the speed of light, unless Caps Lock is on; `0.5 C` may be a share of it. */
function mayChangeToConstant({ count }: NameNode, { isInCapitals }: Setting): boolean {
  return isInCapitals || (!!count && compare(count.value, ONE) <= 0);
}

function ofName(node: NameNode, spelling: Spelling | undefined, units: Registry, setting: Setting): Alternatives {
  const all = units.readings(node.name).filter(({ unit }) => setting.hasMoney || !unit.hasMoney);
  const isFarFetched = (reading: Reading) =>
    all.some(isExactSpelling) &&
    !isExactSpelling(reading) &&
    !!reading.unit.sole?.row.constant &&
    !mayChangeToConstant(node, setting);
  const asRival = ({ unit, rank }: Reading) => ({ meaning: unit, spelling: spelledOut(unit), rank });
  const readings = all.filter((reading) => !isFarFetched(reading)).map(asRival);
  const named = rivalsNamed(spelling?.rivals, units);
  const rivals = named.filter((rival) => !isMultiplier(rival) || mayMultiply(node, spelling, setting));
  // Where the constant does not fit, `c` is Celsius before it is a cup.
  const before = readings[0]?.meaning.sole?.row.constant ? readings.at(-1) : readings[0];
  const more = rivals
    .filter(({ meaning }) => !readings.some((reading) => reading.meaning === meaning))
    .map((rival) => ({ ...rival, rank: rival.rank + (before?.rank ?? 0) }));
  // The `in` of `6 ft / 2 in cm` need not be the inch as well.
  if (node.before === "target") more.push({ meaning: NO_UNIT, spelling: "to", rank: 1 });
  const hints = [
    ...(node.count ? named : rivals),
    ...rivalsNamed(spelling?.hints, units),
    ...all.filter(isFarFetched).map(asRival),
  ];
  return { written: node.name, readings: [...readings, ...more], hints };
}

export function hasCurrency(trees: readonly Expression[], scope: Scope): boolean {
  const isMoney = (name: string) => scope.isCurrency(name) || /money|price/.test(scope.holds(name) ?? "");
  return trees
    .flatMap(nodesOf)
    .some((node) => (node.kind === "name" ? isMoney(node.name) : node.kind === "number" && node.price));
}

/** Of a name that usually means something else, as `pounds` does. */
export const isAsMoney = ({ readings }: Alternatives, meaning: Meaning | undefined): boolean =>
  meaning instanceof Compound && meaning.hasMoney && meaning !== readings[0]?.meaning;

/** All that can be read in another way, in the trees and among the doubts that were met. Names come first. */
export function alternativesIn(
  trees: readonly Expression[],
  met: readonly Doubt[],
  frame: Frame,
): Map<Subject, Alternatives> {
  const { units } = frame;
  const found = new Map<Subject, Alternatives>();
  const names: NameNode[] = [];
  const doubts = [...met];
  // The two readings of a doubt share most of their nodes.
  const nodes = new Set(trees);
  for (const node of nodes) {
    spend(0.2);
    for (const child of childrenOf(node)) nodes.add(child);
    if (node.kind === "doubt" && node.rival) {
      nodes.add(node.rival);
      doubts.push(doubtOf(node));
    }
    if (node.kind === "name" && !isVariable(node.name, frame) && !findConstant(node.name) && units.isUsable)
      names.push(node);
  }
  const isInCapitals = names.every(({ name }) => name === name.toUpperCase());
  const isOfNumbers = names.every((node) => mayBeNumber(node, units));
  // `1 cup to pounds` is no exchange of pesos.
  const setting = { hasMoney: hasCurrency(trees, frame.scope), isInCapitals, isOfNumbers };
  for (const node of names) {
    const spelling = units.spelling(node.name);
    const subject = subjectOf(node, spelling);
    if (!found.has(subject)) found.set(subject, ofName(node, spelling, units, setting));
  }
  for (const doubt of doubts) if (!found.has(doubt.subject)) found.set(doubt.subject, ofDoubt(doubt));
  return found;
}
