import { compare, estimate } from "../../numbers/real";
import { integer, ONE } from "../../numbers/real/exact/rational";
import type { Span } from "../../support/errors";
import type { NameNode } from "../../syntax/tree";
import { LOOK_ALIKE } from "../../units/names/readings";
import { Quantity } from "../../units/quantity";
import { type Registry, spelledOut } from "../../units/registry";
import { longName, type Occasion, type Spelling } from "../../units/rule";
import { plainPower, writeTerms } from "../../units/terms";
import type { Compound } from "../../units/unit";
import type { Frame } from "../frame";
import type { Doubt, Rival, Test } from "./doubt";

const hugsCount = ({ count, start }: NameNode) => count?.end === start;
const likelierBelow = (bound: number, { count }: NameNode) =>
  count && compare(count.value, integer(bound)) < 0 ? "likelier" : undefined;

/** For each `warn` of a rule's spellings: whether a name is in doubt where it stands, and by what test. */
const OCCASIONS: Record<Occasion, (node: NameNode) => Test | undefined> = {
  always: () => "always",
  likelier: () => "likelier",
  // The `h` of `h * c`, and less surely the `g` of `70 kg * g`.
  alone: ({ stands }) => (stands === "alone" ? "always" : stands === "unit" ? undefined : "asLikely"),
  rate: ({ before }) => (before === "slash" ? "always" : undefined),
  // `2M`, `10 K ohm`
  multiplier: (node) => (hugsCount(node) || node.before === "name" ? likelierBelow(1000, node) : undefined),
  digit: (node) => (hugsCount(node) ? likelierBelow(10, node) : undefined),
  few: (node) => likelierBelow(1000, node),
  counted: ({ count }) => (count && compare(count.value, ONE) >= 0 ? "asLikely" : undefined),
  // Its rival takes no arithmetic, and so cannot be tried.
  reading: () => undefined,
};

export const testOf = (node: NameNode, spelling: Spelling | undefined) =>
  spelling?.warn && OCCASIONS[spelling.warn](node);

/** A name is read alike wherever it stands, except that one in doubt is chosen apart: `5 g * g`. */
export function subjectOf(node: NameNode, spelling: Spelling | undefined): string {
  if (node.before === "target") return `${node.name} as the keyword`;
  return testOf(node, spelling) ? `${node.name} in doubt` : node.name;
}

export function rivalsNamed(spellings: readonly string[] | undefined, units: Registry): Rival[] {
  return (spellings ?? []).map((text, at) => {
    const meaning = units.unitOf(text);
    return { meaning, spelling: meaning.hasMoney ? text : spelledOut(meaning), rank: LOOK_ALIKE + at };
  });
}

const inWords = ({ terms }: Compound) =>
  writeTerms(terms, { term: ({ row }, exponent) => plainPower(longName(row), exponent), times: "*" });

function lookAlike(written: string, usual: Compound, spelling: Spelling, units: Registry) {
  return {
    company: spelling.with,
    near: spelling.near,
    rivals: () => rivalsNamed(spelling.rivals, units),
    wording: () => ({ written, usual: inWords(usual) }),
  };
}

/** Whether the number before the name is a reading on the scale of its first rival. */
function isOnScale({ count }: NameNode, { rivals = [] }: Spelling, units: Registry): boolean {
  const range = rivals[0] ? units.unitOf(rivals[0]).sole?.row.range : undefined;
  return !!count && !!range && estimate(count.value) >= range[0] && estimate(count.value) <= range[1];
}

/** The doubt that a name raises, if any, when it is read as `usual`. */
export function doubtOfName(node: NameNode, usual: Compound, spelling: Spelling, units: Registry): Doubt | undefined {
  const test = testOf(node, spelling);
  const mayBeReading = spelling.warn === "reading" && isOnScale(node, spelling, units);
  if (!test && !mayBeReading && !spelling.with && !spelling.near) return undefined;
  return {
    otherwise: spelling.otherwise,
    isLikelyIn: (value, [tree]) =>
      mayBeReading &&
      tree?.kind !== "beside" &&
      value instanceof Quantity &&
      value.unit === usual &&
      value.form === "free",
    subject: subjectOf(node, spelling),
    place: node,
    test,
    ...lookAlike(node.name.replaceAll("_", " "), usual, spelling, units),
  };
}

/** Among units, physicists write `e` for the elementary charge. */
export function doubtOfE(node: NameNode, units: Registry): Doubt {
  const rivals = () => rivalsNamed(units.spelling("e")?.rivals, units);
  return { subject: "e", place: node, test: "asLikely", rivals, wording: () => ({ written: "e", usual: "exp(1)" }) };
}

/** One side of a conversion, which as a whole may look like another unit: `kg/cm^2` for a pressure. */
export function asMeant(unit: Compound, place: Span, { units, choices, trace }: Frame): Compound {
  const spelling = unit.terms.length > 1 ? units.spelling(unit.text) : undefined;
  if (!spelling) return unit;
  const chosen = choices.get(unit.text) as Compound | undefined;
  const test = spelling.warn && "always";
  if (!chosen) trace.addDoubt({ subject: unit.text, place, test, ...lookAlike(unit.text, unit, spelling, units) });
  return chosen ?? unit;
}
