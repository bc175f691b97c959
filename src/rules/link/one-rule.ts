import { listed, quote } from "../../support/wording";
import { checkScale } from "../../units/conversion/scales";
import type { CellReader, Registry } from "../../units/registry";
import { unitsInSpellings, unitsInTargets } from "../../units/rule";
import { RuleSet } from "../../units/rule-set";
import type { Compound, Measure, Unit } from "../../units/unit";
import { checkCells } from "../check/cells";
import { FaultList } from "../fault-list";
import type { Allowance } from "../memory-budget";
import { type IntList, NONE } from "../packed-collections";
import { CellValues } from "./cell-values";
import { derive, NO_SOURCE } from "./derivation";
import { Edges } from "./fact-graph";
import { knownRows } from "./known-units";
import { type Groundwork, Sizes } from "./sizes";
import type { Roster } from "./unit-list";
import { WrittenCells } from "./written-cells";

/** What a user's rule may build on. */
export interface Surroundings {
  readonly builtIn: Registry;
  readonly cells: CellReader;
  /** The user's rules, this one among them. Not called until they all exist. */
  siblings(): readonly RuleSet[];
  /** Whether a name means something without this rule's columns. */
  isKnown(name: string): boolean;
}

/** A user's rule, with every unit given a size from what the file says. */
export class LinkedRule {
  readonly faults: FaultList;
  readonly set: RuleSet;
  readonly file: Groundwork;
  readonly sizes: Sizes;
  private readonly order: IntList;
  private isComplete = false;

  constructor(
    roster: Roster,
    around: Surroundings,
    readonly allowance: Allowance,
  ) {
    const { builtIn } = around;
    this.faults = new FaultList(roster.rule, allowance);
    roster.implyRows(around.isKnown);
    const layers = () => [this.set, ...around.siblings().filter((set) => set !== this.set), ...builtIn.layers];
    const values = new CellValues(around.cells, builtIn, layers, allowance);
    const edges = new Edges(roster, values, this.faults);
    const known = knownRows(roster, edges, builtIn);
    const { rule, finder } = roster.publish((row) => known.has(row));
    this.set = new RuleSet([rule], (unit) => this.define(unit), finder);

    const anchored = [...known.keys()];
    for (const [row, { base }] of roster.rows.entries()) if (base && !known.has(row)) anchored.push(row);
    const { sources, order, circles } = derive(roster, edges, anchored);
    const unitOf = (row: number): Compound =>
      (roster.isImplied(row) && known.get(row)) || this.set.unitOf(roster.at(row), rule).alone;
    this.file = { roster, edges, values, sources, known, unitOf };
    this.sizes = new Sizes(this.file, allowance);
    this.order = order;
    if (this.isSound) for (const circle of circles) this.refuseCircle(circle);
  }

  get isSound(): boolean {
    return this.faults.errors.length === 0;
  }

  private refuseCircle(circle: readonly number[]): void {
    const rows = circle.map((row) => this.file.roster.at(row));
    const names = rows.map(({ name }) => quote(name));
    const message = `a circle of definitions: nothing outside ${listed(names, "and")} defines any of them`;
    this.faults.add(rows[0]?.line, message, 'define one by a known unit, or give it "base": true');
  }

  private define(unit: Unit): Measure {
    const row = this.file.roster.names.rowOf(unit.row.names[0] as string);
    if (unit.row.facts.length > 0 && !unit.isNonlinear) {
      const cells = new WrittenCells(row, this.file, this.sizes);
      // Until then, a cell may lead to a unit that is still being worked out.
      unit.cells = { get: (target) => (this.isComplete ? cells.get(target) : undefined) };
    }
    return this.sizes.measureOf(row, unit);
  }

  /** Works every unit out, so that each fault shows now. With `warn`, also compares each cell with the rest. */
  complete(warn: boolean): void {
    this.checkDefinitions();
    if (!this.isSound) return;
    this.checkReferences();
    checkCells(this.file, this.sizes, this.faults, warn);
    this.isComplete = this.isSound;
  }

  private checkDefinitions(): void {
    const { faults, order, sizes } = this;
    const { roster, edges } = this.file;
    for (let at = 0; at < order.length && !faults.isFull; at++) {
      const row = order.at(at);
      const source = sizes.sourceOf(row);
      // A fault in one definition is not a fault of each unit that builds on it.
      if (source === NO_SOURCE || (sizes.parentOf(row) !== NONE && !this.isSound)) continue;
      faults.guard(
        () => sizes.verify(row),
        () => [edges.fact(source).line, `the definition of ${quote(roster.at(row).name)}`],
      );
    }
  }

  /** Every other place that names a unit. */
  private checkReferences(): void {
    const { roster, values } = this.file;
    const { columns, columnsLine, reciprocal, rows } = roster.rule;
    const check = (text: string, line: number | undefined, subject: string) =>
      this.faults.guard(
        () => values.unit(text),
        () => [line, subject],
      );
    for (const column of columns) if (roster.rowNamed(column) === NONE) check(column, columnsLine, '"converter"');
    if (reciprocal) check(reciprocal, columnsLine, '"reciprocal"');
    for (const text of unitsInSpellings(roster.rule)) check(text, columnsLine, '"spellings"');
    for (const text of unitsInTargets(roster.rule)) check(text, columnsLine, '"via" or "systems"');
    for (const text of Object.values(roster.rule.via ?? {}).flatMap(({ by }) => by))
      this.faults.guard(
        () => values.target(text),
        () => [columnsLine, '"via"'],
      );
    for (const row of rows) {
      if (row.formula || row.table)
        this.faults.guard(
          () => checkScale(row, values.units),
          () => [row.line, `the scale of ${quote(row.name)}`],
        );
      for (const name of [row.subunit, row.difference, row.counts, row.notFor]) {
        if (typeof name === "string") check(name, row.line, `the row of ${quote(row.name)}`);
      }
    }
  }
}
