import { estimate } from "../../numbers/real";
import { withOwnBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { nameKey } from "../../syntax/tokens/characters";
import { leadingUnit } from "../../units/kinds";
import { isLater, type Registry } from "../../units/registry";
import type { Compound } from "../../units/unit";
import { NONE } from "../packed-collections";
import type { Edges } from "./fact-graph";
import type { Roster } from "./unit-list";

/** Tables round their cells: the original's 0.333 yd to the foot is still the foot and the yard. */
export const TOLERANCE = 0.005;
const MOST_COLUMNS_COMPARED = 40;
const MOST_COLUMNS_LOOKED_UP = 50_000;

interface Candidate {
  readonly row: number;
  readonly unit: Compound;
}

function meaningsOf(name: string, builtIn: Registry): Compound[] {
  const readings = builtIn.readings(name).map(({ unit }) => unit);
  const units =
    readings.length > 0 || !/[*/^\s\u00b2\u00b3]/.test(name) ? readings : [attempt(() => builtIn.unitOf(name))];
  return units.filter(
    (unit): unit is Compound =>
      !(unit instanceof CcalError) && !unit.isLevel && !unit.sole?.row.constant && !isLater(name, unit),
  );
}

function candidatesOf(roster: Roster, builtIn: Registry): Candidate[] {
  const candidates: Candidate[] = [];
  for (const name of roster.rule.columns.slice(0, MOST_COLUMNS_LOOKED_UP)) {
    const row = roster.rowNamed(name);
    if (row === NONE) continue;
    for (const unit of withOwnBudget(() => meaningsOf(name, builtIn))) candidates.push({ row, unit });
    if (candidates.length >= MOST_COLUMNS_COMPARED) break;
  }
  return candidates.slice(0, MOST_COLUMNS_COMPARED);
}

/** For each candidate, the others to which some row gives it the ratio that the built-in units have. */
function agreements(candidates: readonly Candidate[], roster: Roster, edges: Edges): Map<Candidate, Candidate[]> {
  const pairs = candidates.flatMap((a) =>
    candidates
      .filter((b) => a.row !== b.row && a.unit.dimension.key === b.unit.dimension.key)
      .map((b) => ({ a, b, ratio: estimate(a.unit.factor) / estimate(b.unit.factor), agrees: false })),
  );
  const compared = new Set(pairs.map(({ a }) => a.row));
  const cells = new Float64Array(roster.rows.length).fill(Number.NaN);
  for (let row = 0; row < roster.rule.rows.length && pairs.length > 0; row++) {
    const filled = [row];
    cells[row] = 1;
    for (let edge = edges.firstOf(row); edge < edges.firstOf(row + 1); edge++) {
      if (!compared.has(edges.to(edge))) continue;
      cells[edges.to(edge)] = withOwnBudget(() => estimate(edges.factor(edge)));
      filled.push(edges.to(edge));
    }
    for (const pair of filled.length > (compared.has(row) ? 1 : 2) ? pairs : []) {
      const ratio = (cells[pair.b.row] as number) / (cells[pair.a.row] as number);
      pair.agrees ||= Math.abs(ratio / pair.ratio - 1) < TOLERANCE;
    }
    for (const column of filled) cells[column] = Number.NaN;
  }
  const agreeing = pairs.filter(({ agrees }) => agrees);
  return new Map(candidates.map((one) => [one, agreeing.filter(({ a }) => a === one).map(({ b }) => b)]));
}

/** The columns of a full table that are built-in units, and so tie it to a built-in kind. */
function knownColumns(roster: Roster, edges: Edges, builtIn: Registry): Map<number, Compound> {
  const sameName = builtIn.layers.at(-1)?.rule(roster.rule.name);
  const kind = sameName && leadingUnit(sameName, builtIn).dimension.key;
  const isOfKind = ({ unit }: Candidate) => unit.dimension.key === kind;
  // Of two columns that disagree, it is the cup that the table redefines, not the millilitre.
  const isDecimal = ({ unit }: Candidate) => /^1e/.test(estimate(unit.factor).toExponential());
  const groups = [...agreements(candidatesOf(roster, builtIn), roster, edges)]
    .map(([anchor, others]) => ({ anchor, members: [anchor, ...others] }))
    .filter(({ anchor, members }) => members.length > 1 || isOfKind(anchor));
  const score = ({ anchor, members }: (typeof groups)[number]) =>
    1000 * Number(isOfKind(anchor)) + 2 * members.length + Number(isDecimal(anchor));
  const [best] = groups.sort((a, b) => score(b) - score(a));
  return new Map(best?.members.toReversed().map(({ row, unit }) => [row, unit]));
}

/** The rows that stand for a built-in unit: a table's known columns, and the base unit in a copy of a built-in rule. */
export function knownRows(roster: Roster, edges: Edges, builtIn: Registry): Map<number, Compound> {
  const { name, rows } = roster.rule;
  const known = roster.isTable ? knownColumns(roster, edges, builtIn) : new Map<number, Compound>();
  const namesakes = builtIn.rules.filter((rule) => rule.name === name);
  const bases = new Set(namesakes.flatMap((rule) => rule.rows.flatMap((row) => (row.base ? row.names : []))));
  rows.forEach((row, at) => {
    const same = row.facts.length === 0 && bases.has(nameKey(row.name)) && builtIn.listed(row.name);
    if (same) known.set(at, same.alone);
  });
  return known;
}
