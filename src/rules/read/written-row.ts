import type { Fact, Facts, Row } from "../../units/rule";
import { IntList, NONE } from "../packed-collections";
import type { JsonDocument, JsonNode } from "./json";

/** The facts of a file, as places in its text. */
export class WrittenFacts {
  private readonly factors = new IntList();
  private readonly offsets = new IntList();
  private readonly targets = new IntList();

  constructor(
    private readonly document: JsonDocument,
    private readonly columns: readonly string[],
  ) {}

  get length(): number {
    return this.factors.length;
  }

  /** With NONE for `column`, the target is the factor's key. */
  add(column: number, factor: JsonNode, offset: JsonNode): void {
    this.targets.push(column);
    this.factors.push(factor);
    this.offsets.push(offset);
  }

  at(index: number): Fact {
    const { document } = this;
    const column = this.targets.at(index);
    const cell = this.factors.at(index);
    const shift = this.offsets.at(index);
    const target = column === NONE ? document.keyOf(cell).trim() : (this.columns[column] as string);
    const factor = document.spellingOf(cell);
    const line = document.lineOf(cell);
    return shift === NONE ? { target, factor, line } : { target, factor, offset: document.spellingOf(shift), line };
  }
}

class FactRange implements Facts {
  constructor(
    private readonly all: WrittenFacts,
    private readonly first: number,
    readonly length: number,
  ) {}

  at(index: number): Fact | undefined {
    return index < this.length ? this.all.at(this.first + index) : undefined;
  }

  *[Symbol.iterator](): Iterator<Fact> {
    for (let index = 0; index < this.length; index++) yield this.all.at(this.first + index);
  }
}

/** A row of a file. It makes its lists when asked, as they would triple the size of a short row. */
export class WrittenRow implements Row {
  readonly #names: readonly string[] | undefined;
  readonly #all: WrittenFacts;
  readonly #first: number;
  readonly #count: number;

  /** Its facts are those of `all` from `first` on. */
  constructor(
    readonly name: string,
    readonly line: number,
    names: readonly string[],
    all: WrittenFacts,
    first: number,
  ) {
    // A copy has no room to spare.
    this.#names = names.length === 1 && names[0] === name ? undefined : names.slice();
    this.#all = all;
    this.#first = first;
    this.#count = all.length - first;
  }

  get names(): readonly string[] {
    return this.#names ?? [this.name];
  }

  get facts(): Facts {
    return new FactRange(this.#all, this.#first, this.#count);
  }
}
