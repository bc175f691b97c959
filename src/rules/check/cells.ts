import { compare, divide, isExact, type Real, subtract } from "../../numbers/real";
import { fractionText, ZERO } from "../../numbers/real/exact/rational";
import { formatNumber } from "../../numbers/real/writing/format";
import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import { kindOf } from "../../units/kinds";
import type { FaultList } from "../fault-list";
import { type Edge, OUTSIDE } from "../link/fact-graph";
import type { Groundwork, Sizes } from "../link/sizes";

/** Refuses a cell of another kind than its row. With `warn`, also compares each cell with the rest of the file. */
export function checkCells(file: Groundwork, sizes: Sizes, faults: FaultList, warn: boolean): void {
  const { roster, edges, values } = file;

  const checkKind = (edge: Edge) => {
    const [from, to] = [edges.from(edge), edges.to(edge)];
    const size = sizes.of(from);
    const other = to === OUTSIDE ? undefined : sizes.of(to);
    if (size.kind === other?.kind) return;
    const { key } = other ? sizes.dimensionOf(other) : sizes.targetOf(edge).unit.dimension;
    if (sizes.dimensionOf(size).key === key) return;
    const [own, target] = [file.unitOf(from), sizes.targetOf(edge).unit].map((unit) => kindOf(unit, values.units));
    const kinds = `${quote(roster.at(from).name)} is ${own}, but ${quote(edges.fact(edge).target)} is ${target}`;
    throw new CcalError("rule", kinds, { hint: "give a unit sizes in one kind only" });
  };

  const compareCell = (edge: Edge, field: "factor" | "offset", written: Real, derived: Real) => {
    if (compare(written, derived) === 0) return;
    const fact = edges.fact(edge);
    const { text, exact } = formatNumber(derived);
    const cell = `the ${field} from ${quote(roster.at(edges.from(edge)).name)} to ${quote(fact.target)}`;
    const remedy = exact || !isExact(derived) ? `write ${text}` : `write "${fractionText(derived)}"`;
    faults.warn(fact.line, `${cell} is ${fact[field] ?? 0}, but the rest of the table gives ${text}`, remedy);
  };

  const checkNumbers = (edge: Edge) => {
    const [size, column] = [sizes.of(edges.from(edge)), sizes.ofTarget(edge)];
    const { factor, offset } = edges.numbersOf(edges.fact(edge));
    compareCell(edge, "factor", factor, divide(size.factor, column.factor));
    if (offset === ZERO && !size.offset && !column.offset) return;
    compareCell(edge, "offset", offset, divide(subtract(size.offset ?? ZERO, column.offset ?? ZERO), column.factor));
  };

  let edge = 0;
  const check = () => {
    checkKind(edge);
    if (warn && faults.takesWarnings) checkNumbers(edge);
  };
  const place = (): [number | undefined, string] => [
    edges.fact(edge).line,
    `the row of ${quote(roster.at(edges.from(edge)).name)}`,
  ];
  for (; edge < edges.count && !faults.isFull; edge++) {
    // A unit agrees with the fact that gave it its size.
    if (sizes.sourceOf(edges.from(edge)) !== edge) faults.guard(check, place);
  }
}
