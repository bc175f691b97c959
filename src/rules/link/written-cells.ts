import { compare } from "../../numbers/real";
import { ONE } from "../../numbers/real/exact/rational";
import { withOwnBudget } from "../../numbers/work";
import type { Cell, Cells } from "../../units/unit";
import { NONE, TextIndex } from "../packed-collections";
import { type Edge, OUTSIDE } from "./fact-graph";
import type { Groundwork, Sizes } from "./sizes";

/** The conversions that one row spells out. They are indexed when the first is asked for. */
export class WrittenCells implements Cells {
  private index: TextIndex | undefined = undefined;

  constructor(
    private readonly row: number,
    private readonly file: Groundwork,
    private readonly sizes: Sizes,
  ) {}

  get(target: string): Cell | undefined {
    const { edges } = this.file;
    this.index ??= this.indexed();
    const edge = this.index.get(target);
    if (edge === NONE) return undefined;
    return withOwnBudget(() => ({ target: this.sizes.targetOf(edge).unit, ...edges.numbersOf(edges.fact(edge)) }));
  }

  private indexed(): TextIndex {
    const { edges } = this.file;
    const index = new TextIndex((edge) => this.targetText(edge) ?? "");
    for (let edge = edges.firstOf(this.row); edge < edges.firstOf(this.row + 1); edge++) {
      const text = this.targetText(edge);
      if (text !== undefined) index.set(text, edge);
    }
    return index;
  }

  /** Undefined for a fact that is no cell. */
  private targetText(edge: Edge): string | undefined {
    const { edges, roster, known } = this.file;
    const to = edges.to(edge);
    if (to !== OUTSIDE && !(roster.isImplied(to) && known.has(to))) return roster.at(to).name;
    return withOwnBudget(() => {
      const { value, unit } = this.sizes.targetOf(edge);
      // The fact that gave the unit its size needs no cell, unless the target's own row may have one for the way back.
      if (this.sizes.sourceOf(this.row) === edge && !unit.sole?.rule?.file) return undefined;
      // An alias that follows the row leads back to it.
      if (roster.rowNamed(edges.fact(edge).target) === this.row) return undefined;
      return compare(value, ONE) === 0 ? unit.text : undefined;
    });
  }
}
