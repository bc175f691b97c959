import { IntList, NONE, TextIndex } from "../packed-collections";

/** More than anyone could choose among, and few enough that a file of one name in every case stays quick. */
const MOST_LOOK_ALIKES = 64;

interface NameEntry {
  readonly name: string;
  /** The number of its row. */
  readonly row: number;
  readonly shared: boolean;
}

/** The names of one file, of which there may be millions. */
export class NameIndex {
  private readonly names: string[] = [];
  /** Twice the row, plus one for a shared name. */
  private readonly owners = new IntList();
  private readonly exact = new TextIndex((at) => this.names[at] as string);
  private readonly folded = new TextIndex((at) => (this.names[at] as string).toLowerCase());
  /** For each name, the one before it that differs at most in case. Filled when first needed. */
  private readonly previous = new IntList();

  add(name: string, row: number, shared = false): void {
    this.owners.push(2 * row + Number(shared));
    const at = this.names.push(name) - 1;
    if (!shared) this.exact.set(name, at);
  }

  /** The row whose own name this is, or NONE. */
  rowOf(name: string): number {
    const at = this.exact.get(name);
    return at === NONE ? NONE : this.owners.at(at) >> 1;
  }

  /** The entries that are the name in any case, in the order of adding. */
  inAnyCase(name: string): NameEntry[] {
    const { names, previous, owners } = this;
    for (let at = previous.length; at < names.length; at++)
      previous.push(this.folded.set((names[at] as string).toLowerCase(), at));
    const found: number[] = [];
    let at = this.folded.get(name.toLowerCase());
    for (; at !== NONE && found.length < MOST_LOOK_ALIKES; at = previous.at(at)) found.unshift(at);
    const own = at === NONE ? NONE : this.exact.get(name);
    if (own !== NONE && own <= at) found.unshift(own);
    return found.map((at) => ({ name: names[at] as string, row: owners.at(at) >> 1, shared: owners.at(at) % 2 === 1 }));
  }
}
