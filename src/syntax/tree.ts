import type { Real } from "../numbers/real";
import type { Span } from "../support/errors";

export type ChainOperator = "+" | "-" | "*" | "/" | "//" | "mod";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Notation = "base" | "decimal" | "hex" | "binary" | "octal" | "fraction" | "%";

export interface Price {
  /** As written. */
  readonly sign: string;
  readonly code: string;
  /** Whether its statement speaks of money, so that the result prints with the code. */
  readonly isCoded: boolean;
}

export interface NumberNode extends Span {
  readonly kind: "number";
  readonly value: Real;
  /** Digits written after the decimal mark; -1 where a multiplier follows, as in `$1.5k`. */
  readonly places: number;
  readonly price?: Price;
}

/**
 * unit: after a number, within a unit or as a target. factor: as the m of `N*m`.
 * loose: after a spaced operator that follows a unit, or beside a variable. divisor: as the day of `5 km / day`.
 * alone: anywhere else.
 */
export type Standing = "unit" | "factor" | "loose" | "divisor" | "alone";

export interface NameNode extends Span {
  readonly kind: "name";
  readonly name: string;
  /** Whether a variable of this name could be taken for a unit here: after a number, or as in `km/h`. */
  readonly inUnitPlace: boolean;
  stands: Standing;
  /** The number just before it. */
  readonly count?: NumberNode | undefined;
  /** What comes straight after it. */
  readonly before?: "slash" | "name" | "target" | undefined;
}

/** One operand of a chain, with the operator before it. The first link's operator is not used. */
export interface Link {
  readonly operator: ChainOperator;
  operand: Expression;
  next: Link | undefined;
}

/** Operators of one level, left to right. A list, so that a long sum is not a deep tree. */
export interface ChainNode extends Span {
  readonly kind: "sum" | "product";
  readonly first: Link;
}

/** `2 pi`, `10 km` */
export interface BesideNode extends Span {
  readonly kind: "beside";
  readonly items: readonly Expression[];
}

/** `5 ft 9 in`; the last part may lack its unit, as in `5 foot 9`. */
export interface MixedNode extends Span {
  readonly kind: "mixed";
  readonly parts: readonly { readonly amount: Expression; readonly unit: NameNode | undefined }[];
}

export interface UnaryNode extends Span {
  readonly kind: "negate" | "group" | "factorial" | "doubleFactorial" | "percent" | "not" | "complement";
  readonly operand: Expression;
}

export interface PowerNode extends Span {
  readonly kind: "power";
  readonly base: Expression;
  readonly exponent: Expression;
}

export type RateWord = "at" | "at each" | "for";

export type BinaryOperator = ".." | "+/-" | "or" | "and" | "|" | "xor" | "&" | "<<" | ">>" | "choose" | RateWord;

export interface BinaryNode extends Span {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Clock {
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: Real | undefined;
}

/** Which one is meant of a day that comes again. `coming` and `past` count today; `next` and `last` do not. */
export type Lean = "coming" | "past" | "next" | "last";

/** A day that only the clock or an option settles. `monthAndDay` is MM-DD, and Monday is the weekday 1. */
export type OpenDay =
  | { readonly monthAndDay: string; readonly lean?: Lean | undefined }
  | { readonly weekday: number; readonly lean?: Lean | undefined }
  | { readonly dmy: string | undefined; readonly mdy: string | undefined };

/** A date, a time of day, or both; or else a span such as `3:45`. */
export interface TimeNode extends Span {
  readonly kind: "time";
  /** As written. */
  readonly text: string;
  /** YYYY-MM-DD, or a number of days from today. */
  readonly day?: string | number | OpenDay | undefined;
  readonly clock?: Clock | "now" | undefined;
  readonly zone?: string | undefined;
  /** The offset that is written before a zone in brackets. */
  readonly offset?: string | undefined;
  /** The weekday that is written before a date. */
  readonly weekday?: number | undefined;
  readonly isSpan?: boolean;
  /** Of `5 pm`, where only its use can tell: its unit as a length. */
  readonly lengthUnit?: string;
  /** If what follows it could be an offset or a span. */
  readonly spellings?: Spellings | undefined;
}

/** Words on dates around their operands. `before` and `after` have no second one in `3 days ago` and `in 3 days`. */
export interface CalendarNode extends Span {
  readonly kind: "calendar";
  readonly phrase: "before" | "after" | "until" | "since" | "to" | "between" | "business days";
  readonly operands: readonly Expression[];
  /** What a span is counted in. */
  readonly unit?: NameNode | "business days" | undefined;
}

/** `ownZone` is the first of `9am in PST to UTC`. */
export type TimeTarget = "zone" | "ownZone" | "weekday" | "unix" | "hms" | "date" | "iso" | "week";
export type NumberNotation = "sci" | "eng" | "radix" | "roman" | "factors";

/** A target that is no unit, and newer than the notations. */
export interface NamedTarget {
  readonly name: TimeTarget | NumberNotation | "nearest" | "system" | "compact" | "dms" | "digits" | "precision";
  /** The name of a zone or a system, a base, or how many digits. */
  readonly argument?: string | undefined;
  /** As written. */
  readonly text: string;
}

export interface ListNode extends Span {
  readonly kind: "list";
  readonly items: readonly Expression[];
}

/** `v[2]`, `A[1, 2]` */
export interface IndexNode extends Span {
  readonly kind: "index";
  readonly operand: Expression;
  readonly places: readonly Expression[];
}

export interface CallNode extends Span {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface ComparisonNode extends Span {
  readonly kind: "comparison";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface ConversionNode extends Span {
  readonly kind: "conversion";
  readonly source: Expression;
  /** A notation, one unit, or the several units of a mixed result. */
  readonly target: Notation | NamedTarget | readonly Expression[];
  /** Whether the keyword was `in`, which after a plain number also stands for inches. */
  readonly byIn: boolean;
  /** What joins two kinds: a quantity, or the name of an equivalence. For `to nearest`, the step. */
  readonly via?: Expression | string | undefined;
}

export interface Spellings {
  /** Of the doubt's entry in doubts/. */
  readonly name: string;
  readonly span: Span;
  /** How to write the reading that is taken, and the other. */
  readonly usual: string;
  readonly rival: string;
  /** The rival's, which a conversion's target may choose. Without one, the warning always comes. */
  readonly tree?: Expression;
  /** False where only a target can call for the rival. */
  readonly warns?: boolean;
}

/** Text that can be read in two ways. `operand` is the usual one. */
export interface DoubtNode extends Span {
  readonly kind: "doubt";
  readonly name: string;
  readonly operand: Expression;
  readonly rival: Expression | undefined;
  readonly warns: boolean;
  /** The text in doubt, and how to write each reading. */
  readonly wording: { readonly written: string; readonly usual: string; readonly rival: string };
  readonly place: Span;
}

export type Expression =
  | DoubtNode
  | NumberNode
  | NameNode
  | ChainNode
  | BesideNode
  | MixedNode
  | UnaryNode
  | PowerNode
  | BinaryNode
  | TimeNode
  | CalendarNode
  | ListNode
  | IndexNode
  | CallNode
  | ComparisonNode
  | ConversionNode;

export interface Assignment extends Span {
  readonly kind: "assignment";
  readonly name: string;
  readonly value: Expression;
}

export interface Definition extends Span {
  readonly kind: "definition";
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Expression;
  /** The body where lists are involved, if `v[2]` in it is then an element and no product. */
  readonly bodyForLists?: Expression | undefined;
}

export type Statement = Expression | Assignment | Definition;

export const link = (operator: ChainOperator, operand: Expression): Link => ({ operator, operand, next: undefined });

export function binary(operator: BinaryOperator, left: Expression, right: Expression): BinaryNode {
  return { kind: "binary", operator, left, right, start: left.start, end: right.end };
}

export const isUnits = (target: ConversionNode["target"]): target is readonly Expression[] => Array.isArray(target);

export function linksOf({ first }: ChainNode): Link[] {
  const links: Link[] = [];
  for (let link: Link | undefined = first; link; link = link.next) links.push(link);
  return links;
}

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "number":
    case "name":
    case "time":
      return [];
    case "sum":
    case "product":
      return linksOf(node).map((link) => link.operand);
    case "beside":
    case "list":
      return node.items;
    case "calendar":
      return node.operands;
    case "index":
      return [node.operand, ...node.places];
    case "mixed":
      return node.parts.flatMap(({ amount, unit }) => (unit ? [amount, unit] : [amount]));
    case "power":
      return [node.base, node.exponent];
    case "call":
      return node.args;
    case "comparison":
    case "binary":
      return [node.left, node.right];
    case "conversion":
      return [
        node.source,
        ...(isUnits(node.target) ? node.target : []),
        ...(typeof node.via === "object" ? [node.via] : []),
      ];
    default:
      return [node.operand];
  }
}

/** A number as written, with or without a minus sign. */
export function isBareNumber(node: Expression): boolean {
  return node.kind === "number" || (node.kind === "negate" && node.operand.kind === "number");
}

/** The tree and all in it. No recursion, as a tree may be deeper than the stack. */
export function nodesOf(tree: Expression): Expression[] {
  const nodes = [tree];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}
