import { counted, quote } from "../../support/wording";
import { nameKey } from "../../syntax/tokens/characters";
import type { Row } from "../../units/rule";
import { NONE, TextIndex } from "../packed-collections";
import type { JsonDocument, JsonNode } from "./json";
import { WrittenFacts, WrittenRow } from "./written-row";

/** The cells of a row's `to` or `offset`. */
interface Cells {
  readonly nodes: readonly JsonNode[];
  readonly isList: boolean;
  /** The unit that a cell leads to. */
  targetAt(at: number): string;
  /** The cell that leads to a unit, or NONE. */
  find(target: string): JsonNode;
}

const NO_CELLS: Cells = { nodes: [], isList: false, targetAt: () => "", find: () => NONE };

/** Each name once, in the form under which it is looked up. */
function keysOf(written: string): string[] {
  if (!written.includes(",")) return [nameKey(written.trim())];
  const keys: string[] = [];
  const seen = new TextIndex((at) => keys[at] as string);
  for (const [piece] of written.matchAll(/[^,\s][^,]*/g)) {
    const key = nameKey(piece.trim());
    if (seen.get(key) === NONE) seen.set(key, keys.push(key) - 1);
  }
  return keys;
}

/** Makes rows of the entries of a file that fits the schema. */
export class RowReader {
  private readonly facts: WrittenFacts;
  private readonly places = new TextIndex((at) => this.columns?.[at] as string);

  constructor(
    private readonly document: JsonDocument,
    private readonly columns: readonly string[] | undefined,
  ) {
    this.facts = new WrittenFacts(document, columns ?? []);
    for (const [at, column] of columns?.entries() ?? []) this.places.set(column, at);
  }

  read(node: JsonNode): Row {
    const { document, facts } = this;
    const traits: Record<string, unknown> = {};
    let written = "";
    let to: JsonNode | undefined;
    let offset: JsonNode | undefined;
    for (const field of document.children(node)) {
      const key = document.keyOf(field);
      if (key === "name") written = document.spellingOf(field);
      else if (key === "to") to = field;
      else if (key === "offset") offset = field;
      else if (key === "sharedName") traits.sharedNames = keysOf(document.spellingOf(field)).slice();
      else if (key === "symbols" || key === "usualPrefixes") traits[key] = keysOf(document.spellingOf(field)).slice();
      else if (key === "prefixes") traits.prefixes = [...new Set([document.valueAt(field, 1)].flat())];
      else if (key === "logarithm" || key === "caveats" || key === "bandsIn")
        traits[key] = { ...(document.valueAt(field, 2) as object) };
      else if (key === "range") traits.range = document.valueAt(field, 1);
      else if (key === "table")
        traits.table = document.children(field).map((cell) => [document.keyOf(cell), document.spellingOf(cell)]);
      else if (key !== "source") traits[key] = document.valueAt(field, 0);
    }
    if (to !== undefined && document.typeOf(to) === "array") traits.tabular = true;
    const name = (/[^,\s][^,]*/.exec(written)?.[0] ?? "").trim();
    const [first, line] = [facts.length, document.lineOf(node)];
    this.addFacts(name, this.cellsOf(to, name), this.cellsOf(offset, name));
    if (traits.base && facts.length > first)
      document.fault(line, `the base unit ${quote(name)} has a "to"`, 'remove "base" or "to"');
    return Object.assign(new WrittenRow(name, line, keysOf(written), facts, first), traits);
  }

  private addFacts(name: string, factors: Cells, offsets: Cells): void {
    const { document } = this;
    const isBlank = (cell: JsonNode) => cell === NONE || document.typeOf(cell) === "null";
    factors.nodes.forEach((cell, at) => {
      if (isBlank(cell)) return;
      const shift = offsets === NO_CELLS ? NONE : offsets.find(factors.targetAt(at));
      this.facts.add(factors.isList ? at : NONE, cell, isBlank(shift) ? NONE : shift);
    });
    offsets.nodes.forEach((cell, at) => {
      if (document.faults.length > 0 || isBlank(cell) || document.valueAt(cell, 0) === 0) return;
      const target = offsets.targetAt(at);
      if (!isBlank(factors.find(target))) return;
      const message = `${quote(name)} has an offset to ${quote(target)} but no factor`;
      document.fault(document.lineOf(cell), message, 'add that unit under "to"');
    });
  }

  private cellsOf(holder: JsonNode | undefined, name: string): Cells {
    const { document, columns, places } = this;
    if (holder === undefined) return NO_CELLS;
    const nodes = document.children(holder);
    if (document.typeOf(holder) === "object") return this.keyed(nodes);
    if (nodes.length === columns?.length) {
      const find = (target: string) => nodes[places.get(target)] ?? NONE;
      return { nodes, isList: true, targetAt: (at) => columns[at] as string, find };
    }
    const subject = `"${document.keyOf(holder)}" of ${quote(name)} has ${counted(nodes.length, "cell")}`;
    const message = `wrong row length: ${subject}, but "converter" has ${counted(columns?.length ?? 0, "column")}`;
    document.fault(document.lineOf(holder), message, 'give one cell for each unit of "converter", in their order');
    return NO_CELLS;
  }

  /** Of keys that differ only by the spaces round them, the last gives the cell. */
  private keyed(written: readonly JsonNode[]): Cells {
    const nodes: JsonNode[] = [];
    const targetOf = (cell: JsonNode) => this.document.keyOf(cell).trim();
    const targetAt = (at: number) => targetOf(nodes[at] as JsonNode);
    const places = new TextIndex(targetAt);
    for (const cell of written) {
      const target = targetOf(cell);
      const at = places.get(target);
      if (at === NONE) places.set(target, nodes.push(cell) - 1);
      else nodes[at] = cell;
    }
    return { nodes, isList: false, targetAt, find: (target) => nodes[places.get(target)] ?? NONE };
  }
}
