import type { Real } from "../../numbers/real";
import { lowestTerms, SmallFraction } from "../../numbers/real/exact/rational";

import { type CellReader, Registry, type Target } from "../../units/registry";
import type { RuleSet } from "../../units/rule-set";
import type { Compound } from "../../units/unit";
import { type Allowance, BYTES, bytesOf, bytesOfResult } from "../memory-budget";

/** Short enough that a double holds its digits exactly. */
const PLAIN_DECIMAL = /^(?=.{1,15}$)(?:0|[1-9]\d*)(?:\.\d+)?$/;
const CACHE_BYTES = 2_000_000;
const ENTRY_BYTES = 200;

/** Starts afresh when it is full. */
class Cache<T> {
  private readonly values = new Map<string, T>();
  private bytes = 0;

  get(text: string): T | undefined {
    return this.values.get(text);
  }

  keep(text: string, value: T, bytes: number): T {
    if (this.bytes > CACHE_BYTES) this.clear();
    this.bytes += ENTRY_BYTES + bytes;
    this.values.set(text, value);
    return value;
  }

  clear(): void {
    this.values.clear();
    this.bytes = 0;
  }
}

function plainDecimal(text: string): Real | undefined {
  if (text.length === 1 && text >= "0" && text <= "9") return new SmallFraction(Number(text), 1);
  if (!PLAIN_DECIMAL.test(text)) return undefined;
  const point = text.indexOf(".");
  if (point < 0) return new SmallFraction(Number(text), 1);
  return lowestTerms(new SmallFraction(Number(text.replace(".", "")), Number(`1e${text.length - point - 1}`)));
}

/** Works out the expressions in a file's cells. Values are read again when needed, as keeping all would not fit. */
export class CellValues {
  private registry: Registry | undefined = undefined;
  private readonly numbers = new Cache<Real>();
  private readonly targets = new Cache<Target>();
  private readonly counted = new Set<string>();

  constructor(
    private readonly cells: CellReader,
    private readonly builtIn: Registry,
    private readonly layers: () => readonly RuleSet[],
    private readonly allowance: Allowance,
  ) {}

  /** The units that the file may name. */
  get units(): Registry {
    this.registry ??= new Registry({ layers: this.layers, cells: this.cells, isLenient: true });
    return this.registry;
  }

  /** For when a name has come to mean another unit. */
  forgetNames(): void {
    this.registry = undefined;
    this.targets.clear();
  }

  number(text: string): Real {
    const known = plainDecimal(text) ?? this.numbers.get(text);
    if (known) return known;
    const value = this.cells.number(text, this.builtIn);
    return this.numbers.keep(text, value, bytesOfResult(value, text));
  }

  target(text: string): Target {
    const known = this.targets.get(text);
    if (known) return known;
    const names = this.countNames(text);
    const target = this.cells.quantity(text, this.units);
    if (names > 0) this.countProduct(target.unit);
    return this.targets.keep(text, target, bytesOfResult(target.value, text));
  }

  unit(text: string): Compound {
    this.countNames(text);
    return this.units.unitOf(text);
  }

  /** Each unit that an expression names stays in memory, and so does each product of two. Returns how many are new. */
  private countNames(text: string): number {
    const units = text.replace(/^[\d.\s]+/, "");
    if (this.counted.has(units)) return 0;
    let names = 0;
    for (const _ of units.matchAll(/(?:^|[\s*/+(-])[^\s*/+()\d.-]/g)) names++;
    this.allowance.take(BYTES.alias + BYTES.unit * names);
    this.counted.add(units);
    return names;
  }

  private countProduct(unit: Compound): void {
    if (unit.sole?.rule) return;
    const { key, terms } = unit.dimension;
    this.allowance.take(2 * key.length + BYTES.alias * terms.length + bytesOf(unit.factor));
  }
}
