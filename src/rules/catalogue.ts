// The built-in rules as the build leaves them, in ASCII. The first line has what is asked of all rules. Each row and
// each spelling is a line of its own after it, which an index of names finds, so a run parses only the few that it uses.
import type { Row, Rule, Spelling } from "../units/rule";
import type { NameFinder, Place } from "../units/rule-set";

export interface Catalogue {
  /** Those in which each unit states one fact, and is worked out when it is first used. */
  readonly rules: readonly Rule[];
  /** Any others, such as full tables, which are linked as a user's are. */
  readonly tables: readonly Rule[];
}

/** A string will do, but the command keeps the bytes outside the heap. */
interface StoredText {
  slice(start: number, end: number): string;
  indexOf(sign: "\n", from: number): number;
}

export type Body = Pick<Rule, "source" | "note" | "via" | "systems">;
export type Entry = Row | readonly [written: string, spelling: Spelling];
/** Where a rule's body starts, and how many entries follow it. Places count from the second line. */
export type Head = Omit<Rule, keyof Body | "rows" | "spellings"> & { at: number; entries: number; hasTargets?: true };

export interface Contents {
  readonly heads: readonly Head[];
  readonly tables: readonly Rule[];
  /** Where each bucket of the index starts. One lists its names as `|name=RULE:PLACE,RULE:PLACE`. */
  readonly buckets: readonly number[];
}

export const BUCKETS = 128;

export function bucketOf(folded: string): number {
  let sum = 0;
  for (let at = 0; at < folded.length; at++) sum = (31 * sum + folded.charCodeAt(at)) % BUCKETS;
  return sum;
}

export const inAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);

class StoredRule {
  declare readonly at: number;
  declare readonly entries: number;
  declare readonly hasTargets?: true;
  private whole: Pick<Rule, "rows" | "spellings"> | undefined = undefined;

  constructor(private readonly store: StoredCatalogue) {}

  private get all() {
    if (this.whole) return this.whole;
    const entries = this.store.entriesAfter(this.at, this.entries);
    const spellings = entries.filter((entry) => Array.isArray(entry));
    const rows = entries.filter((entry): entry is Row => !Array.isArray(entry));
    this.whole = { rows, spellings: Object.fromEntries(spellings) };
    return this.whole;
  }

  get rows() {
    return this.all.rows;
  }

  get spellings() {
    return this.all.spellings;
  }

  get source() {
    return this.store.parsed<Body>(this.at).source;
  }

  get note() {
    return this.store.parsed<Body>(this.at).note;
  }

  get via() {
    return this.hasTargets && this.store.parsed<Body>(this.at).via;
  }

  get systems() {
    return this.hasTargets && this.store.parsed<Body>(this.at).systems;
  }
}

export class StoredCatalogue implements Catalogue, NameFinder {
  readonly rules: readonly Rule[];
  readonly tables: readonly Rule[];
  private readonly start: number;
  private readonly bucketPlaces: readonly number[];
  private readonly buckets: string[] = [];
  private readonly lines = new Map<number, unknown>();

  constructor(private readonly text: StoredText) {
    this.start = text.indexOf("\n", 0) + 1;
    const { heads, tables, buckets }: Contents = JSON.parse(text.slice(0, this.start));
    this.rules = heads.map((head) => Object.assign(new StoredRule(this), head) as Rule);
    this.tables = tables;
    this.bucketPlaces = buckets;
  }

  private lineAt(place: number): string {
    const { text, start } = this;
    return text.slice(start + place, text.indexOf("\n", start + place));
  }

  /** The same object each time. */
  parsed<T>(place: number, line?: string): T {
    if (!this.lines.has(place)) this.lines.set(place, JSON.parse(line ?? this.lineAt(place)));
    return this.lines.get(place) as T;
  }

  entriesAfter(first: number, count: number): Entry[] {
    let place = first + this.lineAt(first).length + 1;
    return Array.from({ length: count }, () => {
      const line = this.lineAt(place);
      const entry = this.parsed<Entry>(place, line);
      place += line.length + 1;
      return entry;
    });
  }

  private under(folded: string, visit: (entry: Entry, rule: Rule) => void): void {
    const number = bucketOf(folded);
    this.buckets[number] ??= this.lineAt(this.bucketPlaces[number] as number);
    const bucket = this.buckets[number];
    const key = `|${inAscii(folded)}=`;
    const at = bucket.indexOf(key);
    if (at < 0) return;
    for (const pair of bucket.slice(at + key.length, bucket.indexOf("|", at + key.length)).split(",")) {
      const [rule, place] = pair.split(":");
      visit(this.parsed<Entry>(Number(place)), this.rules[Number(rule)] as Rule);
    }
  }

  inAnyCase(written: string): readonly Place[] {
    const folded = written.toLowerCase();
    const places: Place[] = [];
    this.under(folded, (row, rule) => {
      if (!("names" in row)) return;
      [...row.names, ...(row.sharedNames ?? [])].forEach((name, at) => {
        if (name.toLowerCase() === folded) places.push({ name, row, rule, shared: at >= row.names.length });
      });
    });
    return places;
  }

  own(name: string): Place | undefined {
    return this.inAnyCase(name).find((found) => found.name === name && !found.shared);
  }

  spelling(written: string): Spelling | undefined {
    let found: Spelling | undefined;
    this.under(written.toLowerCase(), (entry) => {
      if (!("names" in entry) && entry[0] === written) found = entry[1];
    });
    return found;
  }
}
