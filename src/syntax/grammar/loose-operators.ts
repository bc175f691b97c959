import { syntaxError } from "../../support/errors";
import type { Cursor } from "../cursor";
import type { TokenKind } from "../tokens/token";
import { type BinaryOperator, binary, type ComparisonOperator, type Expression } from "../tree";

/** The levels between a conversion and a sum, loosest first. One with a `fault` makes no chain. */
const LEVELS: readonly { readonly operators: readonly TokenKind[]; readonly fault?: readonly [string, string?] }[] = [
  { operators: ["or"] },
  { operators: ["and"] },
  { operators: ["==", "!=", "<", "<=", ">", ">="], fault: ["comparisons cannot be chained"] },
  { operators: ["|"] },
  { operators: ["xor"] },
  { operators: ["&"] },
  { operators: ["<<", ">>"] },
  { operators: [".."], fault: ["a range has two ends", "for a step, write range(from, to, step)"] },
];

const LEVEL_OF = new Map(LEVELS.flatMap(({ operators }, level) => operators.map((kind) => [kind, level] as const)));
const COMPARISONS = LEVEL_OF.get("==") as number;

export const isLoose = (kind: TokenKind): boolean => kind !== "end" && kind !== "close" && LEVEL_OF.has(kind);

/** Goes on from `first` through the operators of level `lowest` and tighter. */
export function readLoose(first: Expression, cursor: Cursor, grammar: { sum(): Expression }, lowest = 0): Expression {
  let left = first;
  let count = 0;
  for (; isLoose(cursor.token.kind); count++) {
    const { kind } = cursor.token;
    const level = LEVEL_OF.get(kind) as number;
    if (level < lowest) break;
    cursor.descend();
    cursor.advance();
    const right = readLoose(
      cursor.token.kind === "not" && level < COMPARISONS ? readNot(cursor, grammar) : grammar.sum(),
      cursor,
      grammar,
      level + 1,
    );
    const fault = LEVEL_OF.get(cursor.token.kind) === level ? LEVELS[level]?.fault : undefined;
    if (fault) throw syntaxError(fault[0], cursor.token, fault[1]);
    left =
      level === COMPARISONS
        ? { kind: "comparison", operator: kind as ComparisonOperator, left, right, start: left.start, end: right.end }
        : binary(kind as BinaryOperator, left, right);
  }
  cursor.ascend(count);
  return left;
}

/** "not" comparison */
export function readNot(cursor: Cursor, grammar: { sum(): Expression }): Expression {
  cursor.descend();
  const { start } = cursor.advance();
  const operand =
    cursor.token.kind === "not" ? readNot(cursor, grammar) : readLoose(grammar.sum(), cursor, grammar, COMPARISONS);
  cursor.ascend();
  return { kind: "not", operand, start, end: operand.end };
}
