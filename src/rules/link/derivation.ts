import { MOST_FAULTS } from "../../units/rule";
import { IntList, NONE } from "../packed-collections";
import { byTrust } from "./cell-voting";
import { type Edge, type Edges, OUTSIDE } from "./fact-graph";
import type { Roster } from "./unit-list";

/** In place of an edge: the row takes its size from no other. */
export const NO_SOURCE = -1;
const UNREACHED = -2;
const MOST_NAMED_IN_A_CIRCLE = 8;

interface Derivation {
  /** The edge that gives each row its size. */
  readonly sources: Int32Array;
  /** The rows, in an order in which each needs only earlier ones. */
  readonly order: IntList;
  /** The first few of each group of rows that are defined only by each other. */
  readonly circles: number[][];
}

/** A spanning forest of the most trusted edges. `outside` is the number that stands for all that the file builds on. */
function forestOf(roster: Roster, edges: Edges, anchored: readonly number[], outside: number): IntList {
  const parents = new Int32Array(outside + 1).map((_, row) => row);
  for (const row of anchored) parents[row] = outside;
  const groupOf = (row: number): number => {
    let top = row === OUTSIDE ? outside : row;
    while (parents[top] !== top) {
      const above = parents[parents[top] as number] as number;
      parents[top] = above;
      top = above;
    }
    return top;
  };
  const forest = new IntList();
  for (const edge of byTrust(roster, edges)) {
    const a = groupOf(edges.from(edge));
    const b = groupOf(edges.to(edge));
    if (a === b) continue;
    parents[a] = b;
    forest.push(edge);
  }
  return forest;
}

/** Picks, from all that a file says, one fact for each unit. The `anchored` rows have a size already. */
export function derive(roster: Roster, edges: Edges, anchored: readonly number[]): Derivation {
  const outside = roster.rows.length;
  const forest = forestOf(roster, edges, anchored, outside);
  // Each edge has two ends, and the ends at one row make a linked list.
  const edgeAt = (end: number): Edge => forest.at(end >> 1);
  const rowAt = (end: number) => (end % 2 === 0 ? edges.from(edgeAt(end)) : edges.to(edgeAt(end)));
  const firstEnds = new Int32Array(outside + 1).fill(NONE);
  const nextEnds = new Int32Array(2 * forest.length);
  for (let end = nextEnds.length - 1; end >= 0; end--) {
    const row = rowAt(end) === OUTSIDE ? outside : rowAt(end);
    nextEnds[end] = firstEnds[row] as number;
    firstEnds[row] = end;
  }

  const sources = new Int32Array(outside).fill(UNREACHED);
  const order = new IntList();
  const reach = (row: number, source: Edge) => {
    sources[row] = source;
    order.push(row);
  };
  const visit = (row: number) => {
    for (let end = firstEnds[row] as number; end !== NONE; end = nextEnds[end] as number) {
      const other = rowAt(end ^ 1);
      if (other !== OUTSIDE && sources[other] === UNREACHED) reach(other, edgeAt(end));
    }
  };
  const spread = (start: number) => {
    let next = order.length;
    visit(start);
    while (next < order.length) visit(order.at(next++));
  };
  for (const row of anchored) reach(row, NO_SOURCE);
  for (const row of anchored) spread(row);
  spread(outside);
  roster.rows.forEach(({ tabular, facts }, row) => {
    if (sources[row] !== UNREACHED || !(tabular || facts.length === 0)) return;
    reach(row, NO_SOURCE);
    spread(row);
  });

  const circles: number[][] = [];
  for (let row = 0; row < outside; row++) {
    if (sources[row] !== UNREACHED) continue;
    const first = order.length;
    reach(row, NO_SOURCE);
    spread(row);
    const length = Math.min(order.length - first, MOST_NAMED_IN_A_CIRCLE);
    if (circles.length < MOST_FAULTS) circles.push(Array.from({ length }, (_, at) => order.at(first + at)));
  }
  return { sources, order, circles };
}
