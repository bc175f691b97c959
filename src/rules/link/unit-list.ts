import { nameKey } from "../../syntax/tokens/characters";
import type { Row, Rule } from "../../units/rule";
import type { NameFinder, Place } from "../../units/rule-set";
import { type Allowance, BYTES } from "../memory-budget";
import { NONE, TextIndex } from "../packed-collections";
import { NameIndex } from "./name-index";

const NO_FACTS: Row["facts"] = [];

/** A column that has no row. */
class ImpliedRow implements Row {
  readonly facts = NO_FACTS;

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  get names(): readonly string[] {
    return [nameKey(this.name)];
  }
}

const USUAL_WIDTH = 30;
const MOST_RULES_LISTED = 100;

/** A list pads each line to its longest label, so one very long name takes memory for every line. */
function paddingOf({ name, aliases = [], columns, rows }: Rule): number {
  const widestRow = rows.reduce((widest, row) => Math.max(widest, row.name.length), USUAL_WIDTH);
  const widest = columns.reduce((widest, column) => Math.max(widest, column.length), widestRow);
  const label = aliases.reduce((length, alias) => length + alias.length + 2, name.length);
  return 2 * ((widest - USUAL_WIDTH) * Math.max(rows.length, columns.length) + label * MOST_RULES_LISTED);
}

/** The units of one file, by number and by name: first its rows, then the columns that have none. */
export class Roster {
  readonly rows: Row[];
  readonly isTable: boolean;
  /** The names that the file offers for use. */
  readonly names = new NameIndex();
  /** Columns, which within the file may stand for a row that does not list them. */
  private readonly columns = new NameIndex();

  constructor(
    readonly rule: Rule,
    private readonly allowance: Allowance,
  ) {
    this.rows = [...rule.rows];
    this.isTable = rule.rows.some((row) => row.tabular);
    allowance.take(paddingOf(rule));
    rule.rows.forEach(({ names, sharedNames = [], preferred, counts }, row) => {
      const aliases = names.length + sharedNames.length - 1;
      allowance.take(BYTES.row + (aliases > 0 ? BYTES.aliases + BYTES.alias * aliases : 0));
      // Products are compared with every preferred unit, which makes them all.
      if (preferred || counts) allowance.take(BYTES.unit);
      for (const name of names) this.names.add(name, row);
      for (const name of sharedNames) this.names.add(name, row, true);
    });
  }

  at(row: number): Row {
    return this.rows[row] as Row;
  }

  isImplied(row: number): boolean {
    return row >= this.rule.rows.length;
  }

  /** The row that a cell or a column means by a name, or NONE. */
  rowNamed(name: string): number {
    const key = nameKey(name);
    const row = this.names.rowOf(key);
    return row === NONE ? this.columns.rowOf(key) : row;
  }

  /** Gives a row one more name, which it takes from a built-in unit. */
  addFollower(name: string, row: number): void {
    this.names.add(name, row);
  }

  /** Adds the columns without a row: all of a full table's, and otherwise those that a fact names and nothing knows. */
  implyRows(isKnown: (name: string) => boolean): void {
    const { rule } = this;
    const isColumn = new Uint8Array(rule.rows.length);
    const missing = rule.columns.filter((column) => {
      const row = this.rowNamed(column);
      if (row !== NONE) isColumn[row] = 1;
      return row === NONE;
    });
    for (const name of this.mentioned(missing)) {
      if (this.rowNamed(name) !== NONE || (!this.isTable && isKnown(name))) continue;
      const key = nameKey(name);
      // The original ignores case, so the column "c" may be the row "C".
      const twin = this.names.inAnyCase(key).findLast(({ shared }) => !shared)?.row;
      const isTwin = twin !== undefined && !isColumn[twin];
      this.allowance.take(isTwin ? BYTES.alias : BYTES.row);
      this.columns.add(key, isTwin ? twin : this.rows.push(new ImpliedRow(name, rule.columnsLine ?? 1)) - 1);
    }
  }

  /** Those of the names that some fact leads to. */
  private mentioned(names: readonly string[]): string[] {
    const places = new TextIndex((at) => names[at] as string);
    for (const [at, name] of names.entries()) places.set(name, at);
    const isMentioned = new Uint8Array(names.length);
    let left = names.length;
    for (const row of this.rule.rows) {
      if (left === 0) break;
      for (const { target } of row.facts) {
        const at = places.get(target);
        if (at === NONE || isMentioned[at]) continue;
        isMentioned[at] = 1;
        left--;
      }
    }
    return names.filter((_, at) => isMentioned[at]);
  }

  /** The rule as others see it. A column that has no row and is a built-in unit needs no unit of its own. */
  publish(isBuiltIn: (row: number) => boolean): { rule: Rule; finder: NameFinder } {
    const rule = { ...this.rule, rows: this.rows.filter((_, row) => !this.isImplied(row) || !isBuiltIn(row)) };
    for (let row = this.rule.rows.length; row < this.rows.length; row++) {
      if (!isBuiltIn(row)) this.names.add(nameKey(this.at(row).name), row);
    }
    const place = (name: string, row: number, shared: boolean): Place => ({ name, row: this.at(row), rule, shared });
    const finder: NameFinder = {
      own: (name) => {
        const row = this.names.rowOf(name);
        return row === NONE ? undefined : place(name, row, false);
      },
      inAnyCase: (name) => this.names.inAnyCase(name).map((entry) => place(entry.name, entry.row, entry.shared)),
    };
    return { rule, finder };
  }
}
