import { syntaxError } from "../../support/errors";
import type { Cursor } from "../cursor";
import { doubted, withDoubt } from "../doubts/doubt";
import { IN_ELEMENT } from "../doubts/in-brackets";
import { isUnitOnly } from "../doubts/trees";
import { matchAt } from "../tokens/characters";
import type { CommaRole } from "../tokens/numerals";
import type { Token } from "../tokens/token";
import { type Expression, nodesOf, type UnaryNode } from "../tree";
import type { Vocabulary } from "../words/vocabulary";

/** Directly inside a call or a list, a comma parts values, and so starts no list of units. */
export type Within = "arguments" | "list" | undefined;

/** What brackets need of the parser around them. */
export interface Bracketing {
  within: Within;
  /** Where `[120,250]` would be a list and no number: its place, and what must follow it. */
  listExpected: { readonly at: number; readonly before: RegExp } | undefined;
  expression(): Expression;
}

export const BEFORE_CLOSE = /\s*[)\]}]/y;
export const BEFORE_NEXT = /\s*[)\]},]/y;

/** Passes a bracket and the values in it. `listBefore` says where each may be such a list as `[120,250]`. */
export function readValues(
  cursor: Cursor,
  grammar: Bracketing,
  commas: CommaRole,
  within: Within,
  listBefore: (index: number) => RegExp | undefined,
): { values: Expression[]; isParted: boolean } {
  const opener = cursor.token;
  const outer = grammar.within;
  const outside = cursor.open(commas);
  grammar.within = within;
  const values: Expression[] = [];
  let isParted = false;
  for (let goesOn = cursor.token.kind !== "close"; goesOn; ) {
    const before = cursor.token.kind === "open" ? listBefore(values.length) : undefined;
    if (before) grammar.listExpected = { at: cursor.token.start, before };
    const value = grammar.expression();
    values.push(listBefore(0) ? withDoubt(value, IN_ELEMENT, value, cursor) : value);
    if (!cursor.isAtSeparator) break;
    cursor.advance();
    isParted = true;
    goesOn = within !== "list" || cursor.token.kind !== "close";
  }
  grammar.within = outer;
  cursor.close(opener, outside);
  return { values, isParted };
}

function readElements(cursor: Cursor, grammar: Bracketing, within: Within) {
  const commas = cursor.separatorsIn(cursor.token)?.isSpaced ? "groups" : "parts";
  return readValues(cursor, grammar, commas, within, () => BEFORE_NEXT);
}

function readGroup(cursor: Cursor, grammar: Bracketing): UnaryNode {
  const opener = cursor.token;
  const outer = grammar.within;
  grammar.within = undefined;
  const outside = cursor.open("groups");
  const inside = grammar.expression();
  const operand = opener.text === "[" ? withDoubt(inside, IN_ELEMENT, inside, cursor) : inside;
  grammar.within = outer;
  return { kind: "group", operand, start: opener.start, end: cursor.close(opener, outside) };
}

/** bracket expression bracket | "[" (expression ("," expression)* ","?)? "]" */
export function readBracketed(cursor: Cursor, grammar: Bracketing): Expression {
  const { token: opener, tokenizer } = cursor;
  if (opener.text !== "[") return readGroup(cursor, grammar);
  const { start } = opener;
  const separators = cursor.separatorsIn(opener);
  const { listExpected } = grammar;
  if (!separators && !matchAt(BEFORE_CLOSE, tokenizer.text, opener.end))
    return asGroupOrRow(readGroup(cursor, grammar), listExpected?.at === start, cursor);
  if (separators && !separators.mustPart) {
    const isExpected = listExpected?.at === start && matchAt(listExpected.before, tokenizer.text, separators.end);
    if (separators.mustGroup) return readGroup(cursor, grammar);
    if (!isExpected) return asNumberOrList(readGroup(cursor, grammar), cursor);
  }
  const { values, isParted } = readElements(cursor, grammar, "list");
  const { end } = cursor.previous;
  // The comma of `[175 cm to ft, in]` parts no elements.
  return values[0] && !isParted
    ? { kind: "group", operand: values[0], start, end }
    : { kind: "list", items: asRows(values, cursor) ?? values, start, end };
}

/** Of `[1, 2] m`, the bracket. */
const bracketOf = (node: Expression, { lexicon }: Cursor): Expression =>
  node.kind === "beside" && node.items.slice(1).every((item) => isUnitOnly(item, (name) => lexicon.isUnit(name)))
    ? (node.items[0] as Expression)
    : node;

/** The rows of a matrix with one column, if each value is a single one in square brackets: `[[1], [2]]`. */
function asRows(values: readonly Expression[], cursor: Cursor): Expression[] | undefined {
  const isRow = (value: Expression) => {
    const bracket = bracketOf(value, cursor);
    return (
      bracket.kind === "group" &&
      cursor.tokenizer.text[bracket.start] === "[" &&
      !mayBeList(bracket, cursor.lexicon.vocabulary)
    );
  };
  if (!values.every((value) => isRow(value) || bracketOf(value, cursor).kind === "list")) return undefined;
  return values.map((value) =>
    isRow(value) ? { kind: "list", items: [value], start: value.start, end: value.end } : value,
  );
}

/** `[[1, 2]]` is a matrix of one row. `[[5]]` only groups, unless it stands where a list is wanted. */
function asGroupOrRow(group: UnaryNode, wantsList: boolean, cursor: Cursor): Expression {
  const { operand, start, end } = group;
  const inner = bracketOf(operand, cursor);
  const isRow = inner.kind === "list" && !inner.items.some((item) => mayBeList(item, cursor.lexicon.vocabulary));
  const items = isRow
    ? [operand]
    : wantsList && inner.kind === "group" && cursor.token.kind === "close" && asRows([operand], cursor);
  return items ? { kind: "list", items, start, end } : group;
}

/** `[120,250]` */
function asNumberOrList(group: Expression, cursor: Cursor): Expression {
  const written = cursor.tokenizer.written(group);
  if (/\s/.test(written.slice(1, -1).trim())) return group;
  const [usual, rival] = [written.replaceAll(",", ""), written.replaceAll(",", ", ")];
  return doubted(group, { name: "one number or a list", span: group, usual, rival }, cursor);
}

/** Whether a list may come of the tree. If not, a bracket after it multiplies. */
export function mayBeList(tree: Expression, vocabulary: Pick<Vocabulary, "holdsList" | "givesList">): boolean {
  return nodesOf(tree).some((node) => {
    if (node.kind === "name") return vocabulary.holdsList(node.name);
    if (node.kind === "call") return vocabulary.givesList(node.name);
    return node.kind === "list" || node.kind === "index" || (node.kind === "binary" && node.operator === "..");
  });
}

/** indexed = primary ("[" expression ("," expression)* "]")* */
export function readIndices(primary: Expression, cursor: Cursor, grammar: Bracketing): Expression {
  const { lexicon } = cursor;
  const isIndex = ({ text, start }: Token, operand: Expression) =>
    text === "[" && (start === operand.end || (operand.kind === "name" && !cursor.separatorsIn(cursor.token)));
  const isOpen =
    primary.kind !== "number" &&
    !(primary.kind === "name" && !lexicon.isVariable(primary.name) && lexicon.knows(primary.name));
  if (!isIndex(cursor.token, primary) || !(lexicon.expectsLists ? isOpen : mayBeList(primary, lexicon.vocabulary)))
    return primary;
  const places: Expression[] = [];
  do {
    const opener = cursor.token;
    const { values } = readElements(cursor, grammar, "arguments");
    if (values.length === 0) throw syntaxError("an index needs a place, counted from 1", opener);
    places.push(...values.slice(0, 3));
  } while (cursor.token.text === "[" && cursor.token.start === cursor.previous.end);
  return { kind: "index", operand: primary, places, start: primary.start, end: cursor.previous.end };
}
