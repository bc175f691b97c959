import { estimate, type Real, sign } from "../../numbers/real";
import { ZERO } from "../../numbers/real/exact/rational";
import { quote } from "../../support/wording";
import type { Fact } from "../../units/rule";
import type { FaultList } from "../fault-list";
import { NONE } from "../packed-collections";
import type { CellValues } from "./cell-values";
import type { Roster } from "./unit-list";

/** A fact of a file, by its number in the order of writing. */
export type Edge = number;

/** Where an edge leads whose target is no row of the file. */
export const OUTSIDE = NONE;
const FAULTY = -2;

/** The digits of a cell, without the zeros at either end. */
function digitsIn(text: string): number {
  let [digits, zeros] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit === 0 && digits > 0) zeros++;
    if (digit < 1 || digit > 9) continue;
    digits += zeros + 1;
    zeros = 0;
  }
  return digits;
}

/** The facts of a file as links between its rows. A table may have millions, so none is an object. */
export class Edges {
  readonly count: number;
  /** The first edge of each row, and then the count. */
  private readonly firsts: Int32Array;
  private readonly froms: Int32Array;
  private readonly tos: Int32Array;
  private readonly lengths: Int32Array;

  constructor(
    private readonly roster: Roster,
    private readonly values: CellValues,
    faults: FaultList,
  ) {
    const { rows } = roster;
    this.firsts = new Int32Array(rows.length + 1);
    for (let row = 0; row < rows.length; row++) this.firsts[row + 1] = this.firstOf(row) + roster.at(row).facts.length;
    this.count = this.firstOf(rows.length);
    this.froms = new Int32Array(this.count);
    this.tos = new Int32Array(this.count).fill(FAULTY);
    this.lengths = new Int32Array(this.count);
    for (let row = 0; row < rows.length && !faults.isFull; row++) {
      let edge = this.firstOf(row);
      for (const fact of roster.at(row).facts) this.read(edge++, row, fact, faults);
    }
  }

  private read(edge: Edge, row: number, fact: Fact, faults: FaultList): void {
    const { roster, values } = this;
    this.froms[edge] = row;
    const subject = () => `the cell from ${quote(roster.at(row).name)} to ${quote(fact.target)}`;
    const place = (): [number | undefined, string] => [fact.line, subject()];
    const { offset: shift } = fact;
    const size = faults.guard(() => sizeOf(values.number(fact.factor)), place);
    const offset = shift === undefined ? ZERO : faults.guard(() => values.number(shift), place);
    if (!size || !offset) return;
    if (size === "zero") {
      const remedy = "write the true factor, or leave the cell out (null in a table) to have it derived";
      faults.add(fact.line, `zero factor in ${subject()}`, remedy);
      return;
    }
    this.tos[edge] = roster.rowNamed(fact.target);
    this.lengths[edge] = 2 * digitsIn(fact.factor + (shift ?? "")) + Number(size === "small");
  }

  /** A row's edges run from its first to the first of the next row. */
  firstOf(row: number): Edge {
    return this.firsts[row] as number;
  }

  isSound(edge: Edge): boolean {
    return this.tos[edge] !== FAULTY;
  }

  from(edge: Edge): number {
    return this.froms[edge] as number;
  }

  to(edge: Edge): number {
    return this.tos[edge] as number;
  }

  /** Orders cells by the digits written, and then puts a factor below 1 after its inverse. */
  lengthOf(edge: Edge): number {
    return this.lengths[edge] as number;
  }

  fact(edge: Edge): Fact {
    const row = this.from(edge);
    return this.roster.at(row).facts.at(edge - this.firstOf(row)) as Fact;
  }

  factor(edge: Edge): Real {
    return this.values.number(this.fact(edge).factor);
  }

  numbersOf({ factor, offset }: Fact): { factor: Real; offset: Real } {
    return { factor: this.values.number(factor), offset: offset === undefined ? ZERO : this.values.number(offset) };
  }
}

const sizeOf = (factor: Real) => (sign(factor) === 0 ? "zero" : estimate(factor) < 1 ? "small" : "large");
