import { estimate } from "../../numbers/real";
import { withOwnBudget } from "../../numbers/work";
import { type Edge, type Edges, OUTSIDE } from "./fact-graph";
import type { Roster } from "./unit-list";

/** Voting takes time with the cube of a table's width, and of the columns that one unit has under its aliases. */
const WIDEST_VOTED_TABLE = 60;
const MOST_VOTED_CELLS = 2 * WIDEST_VOTED_TABLE ** 2;
const MOST_CELLS_FOR_A_PAIR = 8;
/** Above the length of any cell, so that one vote outweighs all digits. */
const VOTE = 2 ** 26;

/** How many routes of two cells give the same factor as each cell. A rounded or mistyped cell has few. */
function votesFor(roster: Roster, edges: Edges): Map<Edge, number> {
  const votes = new Map<Edge, number>();
  if (roster.rows.length > WIDEST_VOTED_TABLE) return votes;
  const cells = new Map<Edge, number>();
  for (let edge = 0; edge < edges.count; edge++) {
    const isCell = edges.isSound(edge) && roster.at(edges.from(edge)).tabular;
    if (!isCell || edges.to(edge) === OUTSIDE || edges.to(edge) === edges.from(edge)) continue;
    if (
      cells.set(
        edge,
        withOwnBudget(() => estimate(edges.factor(edge))),
      ).size > MOST_VOTED_CELLS
    )
      return votes;
  }
  const factors = roster.rows.map(() => roster.rows.map((): number[] => []));
  const between = (from: number, to: number) => factors[from]?.[to] as number[];
  for (const [edge, factor] of cells) {
    between(edges.from(edge), edges.to(edge)).push(factor);
    if (between(edges.to(edge), edges.from(edge)).push(1 / factor) > MOST_CELLS_FOR_A_PAIR) return votes;
  }
  for (const [edge, own] of cells) {
    const [from, to] = [edges.from(edge), edges.to(edge)];
    const routes = roster.rows.flatMap((_, middle) => {
      const seconds = middle === to ? [1] : between(middle, to);
      return between(from, middle).flatMap((first) => seconds.map((second) => first * second));
    });
    votes.set(edge, routes.filter((route) => Math.abs(route / own - 1) < 1e-13).length);
  }
  return votes;
}

/**
 * The edges between two different units, the most trustworthy first:
 * a row's own definition, then cells that others confirm, then the shortest written.
 */
export function byTrust(roster: Roster, edges: Edges): Int32Array {
  const votes = votesFor(roster, edges);
  const forEachRank = (use: (rank: number, edge: Edge) => void) => {
    for (let edge = 0; edge < edges.count; edge++) {
      const from = edges.from(edge);
      if (!edges.isSound(edge) || from === edges.to(edge)) continue;
      const isDefinition = edge === edges.firstOf(from) && !roster.at(from).tabular;
      use(edges.lengthOf(edge) - VOTE * (isDefinition ? VOTE : (votes.get(edge) ?? 0)), edge);
    }
  };
  // A counting sort, as the edges may be millions and their ranks are few.
  const places = new Map<number, number>();
  forEachRank((rank) => places.set(rank, (places.get(rank) ?? 0) + 1));
  let total = 0;
  for (const [rank, count] of [...places].sort(([a], [b]) => a - b)) {
    places.set(rank, total);
    total += count;
  }
  const sorted = new Int32Array(total);
  forEachRank((rank, edge) => {
    const place = places.get(rank) as number;
    sorted[place] = edge;
    places.set(rank, place + 1);
  });
  return sorted;
}
