import { add, divide, isExact, isExactZero, multiply, negate, type Real } from "../../numbers/real";
import { ONE, ZERO } from "../../numbers/real/exact/rational";
import { withOwnBudget } from "../../numbers/work";
import { CcalError } from "../../support/errors";
import { MAX_DEFINITION_DEPTH } from "../../support/limits";
import { measureFrom, oneOf, refuseLevel } from "../../units/definitions";
import type { Target } from "../../units/registry";
import { isNonlinear } from "../../units/rule";
import { baseMeasure, type Compound, circleThrough, type Dimension, type Measure, type Unit } from "../../units/unit";
import { type Allowance, BYTES, bytesOf, bytesOfResult } from "../memory-budget";
import { NONE } from "../packed-collections";
import type { CellValues } from "./cell-values";
import { NO_SOURCE } from "./derivation";
import { type Edge, type Edges, OUTSIDE } from "./fact-graph";
import type { Roster } from "./unit-list";

/** A heavier size is kept only once something needs it. */
const LIGHT_BYTES = 400;

/** A measure without the units that it is written in, which take ten times the memory. */
interface Size {
  /** A dimension, or the row of the base unit that starts one. */
  readonly kind: Dimension | number;
  readonly factor: Real;
  readonly offset: Real | undefined;
}

/** What the sizes of a file's units follow from. */
export interface Groundwork {
  readonly roster: Roster;
  readonly edges: Edges;
  readonly values: CellValues;
  readonly sources: Int32Array;
  /** Rows that stand for a built-in unit, and take its exact size. */
  readonly known: ReadonlyMap<number, Compound>;
  unitOf(row: number): Compound;
}

const sizeFrom = ({ dimension, factor, offset }: Measure): Size => ({ kind: dimension, factor, offset });
const measureOfUnit = (unit: Compound) => measureFrom(oneOf(unit), ONE, ZERO);

/** Works out how large each unit of a file is. */
export class Sizes {
  /** While this holds, a size is kept with its target, which might read differently later. */
  namesMayChange = true;
  private readonly earlyTargets = new Map<Edge, Target>();
  private readonly kept: (Size | undefined)[];
  private readonly isPending: Uint8Array;
  private depth = 0;

  constructor(
    private readonly file: Groundwork,
    private readonly allowance: Allowance,
  ) {
    this.kept = new Array(file.sources.length).fill(undefined);
    this.isPending = new Uint8Array(file.sources.length);
  }

  sourceOf(row: number): Edge {
    return this.file.sources[row] as Edge;
  }

  /** The row that this one takes its size from, or NONE. */
  parentOf(row: number): number {
    const { edges } = this.file;
    const source = this.sourceOf(row);
    if (source === NO_SOURCE) return NONE;
    return edges.from(source) === row ? edges.to(source) : edges.from(source);
  }

  of(row: number): Size {
    return this.kept[row] ?? this.workOut(row, true);
  }

  /** Throws what `of` would, but may keep nothing. */
  verify(row: number): void {
    if (!this.kept[row] && this.sourceOf(row) !== NO_SOURCE) this.workOut(row, false);
  }

  dimensionOf({ kind }: Size): Dimension {
    return typeof kind === "number" ? this.file.unitOf(kind).dimension : kind;
  }

  /** The size of what an edge leads to. */
  ofTarget(edge: Edge): Size {
    const to = this.file.edges.to(edge);
    if (to === OUTSIDE) return sizeFrom(measureFrom(this.targetOf(edge), ONE, ZERO));
    if (isNonlinear(this.file.roster.at(to))) refuseLevel(this.file.unitOf(to));
    return this.of(to);
  }

  targetOf(edge: Edge): Target {
    const { edges, values, unitOf } = this.file;
    const to = edges.to(edge);
    if (to !== OUTSIDE) return oneOf(unitOf(to));
    return this.earlyTargets.get(edge) ?? values.target(edges.fact(edge).target);
  }

  measureOf(row: number, unit: Unit): Measure {
    const { known, unitOf } = this.file;
    const same = known.get(row);
    if (same) return measureOfUnit(same);
    const source = this.sourceOf(row);
    if (source === NO_SOURCE) return baseMeasure(unit);
    const size = this.of(row);
    const parent = this.parentOf(row);
    const target = parent === NONE ? this.targetOf(source) : oneOf(unitOf(parent));
    const definition = { scale: multiply(this.stepOf(row).factor, target.value), unit: target.unit };
    return { dimension: this.dimensionOf(size), factor: size.factor, offset: size.offset, definition };
  }

  /** In a loop, as a chain of rows may be far longer than the stack is deep. */
  private workOut(row: number, isNeeded: boolean): Size {
    const { kept, isPending } = this;
    if (this.sourceOf(row) === NO_SOURCE) return this.sizeOf(row);
    const chain: number[] = [];
    try {
      this.depth++;
      for (let link = row; link !== NONE && !kept[link]; link = this.parentOf(link)) {
        if (this.sourceOf(link) === NO_SOURCE) break;
        if (isPending[link]) throw circleThrough(this.file.roster.at(link).name);
        isPending[link] = 1;
        chain.push(link);
      }
      if (this.depth > MAX_DEFINITION_DEPTH) {
        const hint = "put each unit after those that define it";
        throw new CcalError("rule", `definitions are nested too deep: the limit is ${MAX_DEFINITION_DEPTH}`, { hint });
      }
      for (const link of chain.slice(1).reverse()) withOwnBudget(() => this.settle(link, true));
      return this.settle(row, isNeeded);
    } finally {
      this.depth--;
      for (const link of chain) isPending[link] = 0;
    }
  }

  private settle(row: number, isNeeded: boolean): Size {
    const size = this.sizeOf(row);
    const bytes = BYTES.size + bytesOf(size.factor) + bytesOf(size.offset) + this.recipeBytes(row, size);
    if (isNeeded || bytes <= LIGHT_BYTES) {
      this.allowance.take(bytes);
      this.kept[row] = size;
    }
    return size;
  }

  /** An approximation keeps the values that it was made of. */
  private recipeBytes(row: number, { factor, offset = ZERO }: Size): number {
    if (isExact(factor) && isExact(offset)) return 0;
    const { edges, values } = this.file;
    const fact = edges.fact(this.sourceOf(row));
    const cells = [fact.factor, fact.offset ?? "0"].map((text) => bytesOfResult(values.number(text), text));
    const isOutside = this.parentOf(row) === NONE;
    const target = isOutside ? bytesOfResult(this.targetOf(this.sourceOf(row)).value, fact.target) : 0;
    return cells.reduce((sum, bytes) => sum + bytes, target);
  }

  /** One of the unit in those of its parent or target, whichever way the fact is written. */
  private stepOf(row: number): { factor: Real; offset: Real } {
    const { edges } = this.file;
    const source = this.sourceOf(row);
    const step = edges.numbersOf(edges.fact(source));
    if (edges.from(source) === row) return step;
    return { factor: divide(ONE, step.factor), offset: negate(divide(step.offset, step.factor)) };
  }

  private sizeOf(row: number): Size {
    const { known, roster, unitOf } = this.file;
    const source = this.sourceOf(row);
    if (source === NO_SOURCE) {
      const same = known.get(row);
      return same ? sizeFrom(measureOfUnit(same)) : { kind: row, factor: ONE, offset: undefined };
    }
    const { factor, offset } = this.stepOf(row);
    const parent = this.parentOf(row);
    if (parent === NONE) {
      const target = this.targetOf(source);
      const measure = measureFrom(target, factor, offset);
      if (this.namesMayChange) this.earlyTargets.set(source, target);
      return sizeFrom(measure);
    }
    if (isNonlinear(roster.at(parent))) refuseLevel(unitOf(parent));
    const size = this.of(parent);
    const zero = add(multiply(offset, size.factor), size.offset ?? ZERO);
    return { kind: size.kind, factor: multiply(factor, size.factor), offset: isExactZero(zero) ? undefined : zero };
  }
}
