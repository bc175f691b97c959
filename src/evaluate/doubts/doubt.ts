import type { Span } from "../../support/errors";
import { quote } from "../../support/wording";
import type { DoubtNode, Expression } from "../../syntax/tree";
import type { Compound } from "../../units/unit";
import type { Value } from "../../values/value";

/** What a choice is about: a unit's name, or a stretch of text that the grammar can read in two ways. */
export type Subject = string | DoubtNode;
export type Meaning = Compound | Expression;
/** The readings that have been picked. */
export type Choices = ReadonlyMap<Subject, Meaning>;

export const NO_CHOICES: Choices = new Map();

export interface Rival {
  readonly meaning: Meaning;
  /** How to write it. */
  readonly spelling: string;
  /** The lowest is tried first. */
  readonly rank: number;
}

/** When a rival that fits is worth a warning. */
export type Test = "always" | "asLikely" | "likelier";

/** A usual reading that was taken where there are others. */
export interface Doubt {
  readonly subject: Subject;
  readonly place: Span;
  /** Absent if only a target can call for a rival. */
  readonly test: Test | undefined;
  /** Units beside which the rival is simply what is meant. */
  readonly company?: readonly string[] | undefined;
  /** Units beside which it is worth a warning. */
  readonly near?: readonly string[] | undefined;
  /** A meaning that cannot be tried, in words. It is worth a warning beside `near`, or where `isLikelyIn` says so. */
  readonly otherwise?: string | undefined;
  isLikelyIn?(result: Value, trees: readonly Expression[]): boolean;
  /** On demand, as it may read the rules. */
  rivals(): readonly Rival[];
  /** The text in doubt, and how to write the usual reading. */
  wording(): { readonly written: string; readonly usual: string };
}

const GRAMMAR_RANK = 10;
const LONGEST_SPELLING = 80;

export function doubtOf(node: DoubtNode): Doubt {
  const { rival, wording, place, warns } = node;
  const rivals = () => (rival ? [{ meaning: rival, spelling: wording.rival, rank: GRAMMAR_RANK }] : []);
  return { subject: node, place, test: warns ? "always" : undefined, rivals, wording: () => wording };
}

const short = (text: string) => (text.length > LONGEST_SPELLING ? `...${text.slice(-LONGEST_SPELLING)}` : text);

/** Every warning of two readings has these words. */
export function twoReadings({ written, usual }: ReturnType<Doubt["wording"]>, rival: string): string {
  return `${quote(written)} is read as ${short(usual)}; write that, or ${short(rival)}`;
}
