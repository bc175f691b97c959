import { estimate } from "../numbers/real";
import { attempt, CcalError } from "../support/errors";
import { leadingUnit } from "../units/kinds";
import type { Registry } from "../units/registry";
import type { Row, Rule } from "../units/rule";
import type { Compound } from "../units/unit";
import type { Edge } from "./graph";

/** Tables round their cells: the original's 0.333 yd to the foot is still the foot and the yard. */
const TOLERANCE = 0.005;
const MOST_COLUMNS_COMPARED = 40;

interface Candidate {
  readonly row: Row;
  readonly unit: Compound;
}

function meaningsOf(name: string, builtIn: Registry): Compound[] {
  const readings = builtIn.readings(name).map(({ unit }) => unit);
  const units =
    readings.length > 0 || !/[*/^\s\u00b2\u00b3]/.test(name) ? readings : [attempt(() => builtIn.unitOf(name))];
  return units.filter(
    (unit): unit is Compound => !(unit instanceof CcalError) && !unit.isLevel && !unit.sole?.row.constant,
  );
}

/** The columns of a full table that are built-in units, and so tie it to a built-in kind. */
export function knownColumns(
  rule: Rule,
  columns: ReadonlyMap<string, Row>,
  edges: readonly Edge[],
  builtIn: Registry,
): Map<Row, Compound> {
  const sameName = builtIn.layers.at(-1)?.rule(rule.name);
  const kind = sameName && leadingUnit(sameName, builtIn).dimension.key;
  const candidates = [...columns]
    .flatMap(([name, row]) => meaningsOf(name, builtIn).map((unit) => ({ row, unit })))
    .slice(0, MOST_COLUMNS_COMPARED);

  const cells = new Map<Row, Map<Row, number>>();
  for (const { from, to, factor } of edges) {
    if (!cells.has(from)) cells.set(from, new Map([[from, 1]]));
    if (to) cells.get(from)?.set(to, estimate(factor));
  }
  const agree = (a: Candidate, b: Candidate) => {
    if (a.row === b.row || a.unit.dimension.key !== b.unit.dimension.key) return false;
    const known = estimate(a.unit.factor) / estimate(b.unit.factor);
    const ratios = [...cells.values()].map((row) => (row.get(b.row) ?? Number.NaN) / (row.get(a.row) ?? Number.NaN));
    return ratios.some((ratio) => Math.abs(ratio / known - 1) < TOLERANCE);
  };

  const isOfKind = ({ unit }: Candidate) => unit.dimension.key === kind;
  // Of two columns that disagree, it is the cup that the table redefines, not the millilitre.
  const isDecimal = ({ unit }: Candidate) => /^1e/.test(estimate(unit.factor).toExponential());
  const groups = candidates
    .map((anchor) => ({ anchor, members: [anchor, ...candidates.filter((other) => agree(anchor, other))] }))
    .filter(({ anchor, members }) => members.length > 1 || isOfKind(anchor));
  const score = ({ anchor, members }: (typeof groups)[number]) =>
    1000 * Number(isOfKind(anchor)) + 2 * members.length + Number(isDecimal(anchor));
  const [best] = groups.sort((a, b) => score(b) - score(a));
  return new Map(best?.members.toReversed().map(({ row, unit }) => [row, unit]));
}
