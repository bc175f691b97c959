import type { Row, Rule } from "./rule";
import { type Measure, Unit } from "./unit";

export interface Listing {
  readonly unit: Unit;
  /** Whether the name is only a second meaning of the unit, as `pt` is of the point. */
  readonly shared: boolean;
}

/** Rules of one priority, with their names indexed. */
export class RuleSet {
  private readonly byName = new Map<string, Row>();
  private readonly bySharedName = new Map<string, Row[]>();
  private byFoldedName: Map<string, string[]> | undefined = undefined;
  private readonly units = new Map<Row, Unit>();

  constructor(
    readonly rules: readonly Rule[],
    private readonly define: (unit: Unit) => Measure,
  ) {
    for (const { rows } of rules) {
      for (const row of rows) {
        for (const name of row.names) this.byName.set(name, row);
        if (!row.sharedNames) continue;
        for (const name of row.sharedNames) this.bySharedName.set(name, [...(this.bySharedName.get(name) ?? []), row]);
      }
    }
  }

  unitOf(row: Row): Unit {
    let unit = this.units.get(row);
    if (!unit) {
      const rule = this.rules.length === 1 ? this.rules[0] : this.rules.find(({ rows }) => rows.includes(row));
      unit = new Unit(row, rule, this.define);
      this.units.set(row, unit);
    }
    return unit;
  }

  /** The unit whose own name this is, spelt exactly. */
  named(name: string): Unit | undefined {
    const row = this.byName.get(name);
    return row && this.unitOf(row);
  }

  listings(name: string): Listing[] {
    const own = this.named(name);
    const shared = (this.bySharedName.get(name) ?? []).map((row) => ({ unit: this.unitOf(row), shared: true }));
    return own ? [{ unit: own, shared: false }, ...shared] : shared;
  }

  listingsIgnoringCase(name: string): Listing[] {
    if (!this.byFoldedName) {
      this.byFoldedName = new Map();
      for (const spelling of new Set([...this.byName.keys(), ...this.bySharedName.keys()])) {
        const folded = spelling.toLowerCase();
        const others = this.byFoldedName.get(folded);
        if (others) others.push(spelling);
        else this.byFoldedName.set(folded, [spelling]);
      }
    }
    return (this.byFoldedName.get(name.toLowerCase()) ?? []).flatMap((spelling) => this.listings(spelling));
  }

  /** A rule by its name or an alias, whatever the case. */
  rule(name: string): Rule | undefined {
    const fold = (text: string) => text.toLowerCase().replace(/[\s-]/g, "_");
    const wanted = fold(name);
    return this.rules.find(
      (rule) => fold(rule.name) === wanted || rule.aliases?.some((alias) => fold(alias) === wanted),
    );
  }
}
