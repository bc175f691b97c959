// Collections that hold millions of entries at a few bytes each, where an array of objects or a Map would not fit.

/** Stands for no entry. */
export const NONE = -1;

/** A list of whole numbers that grows at its end. */
export class IntList {
  length = 0;
  private items = new Int32Array(16);

  at(index: number): number {
    return this.items[index] as number;
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }
}

// Random, so that no fixed set of names can make every look-up collide.
const SEED = Math.floor(Math.random() * 2 ** 31);

function hashOf(text: string): number {
  let hash = SEED;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** A map from texts to numbers that keeps no text: `textOf` gives the one that a number was set for. */
export class TextIndex {
  /** Pairs of a number plus one, and the hash of its text. At least half of them are empty. */
  private slots = new Int32Array(16);
  private size = 0;

  constructor(private readonly textOf: (entry: number) => string) {}

  get(text: string): number {
    return (this.slots[this.slotOf(hashOf(text), text)] as number) - 1;
  }

  /** Returns the entry that this one replaces, or NONE. */
  set(text: string, entry: number): number {
    const hash = hashOf(text);
    const slot = this.slotOf(hash, text);
    const replaced = (this.slots[slot] as number) - 1;
    this.slots[slot] = entry + 1;
    this.slots[slot + 1] = hash;
    if (replaced === NONE && 4 * ++this.size > this.slots.length) this.grow();
    return replaced;
  }

  /** The slot of the text, or else the empty one where it belongs. */
  private slotOf(hash: number, text?: string): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const held = slots[slot] as number;
      if (held === 0 || (text !== undefined && slots[slot + 1] === hash && this.textOf(held - 1) === text)) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at] === 0) continue;
      const slot = this.slotOf(old[at + 1] as number);
      this.slots[slot] = old[at] as number;
      this.slots[slot + 1] = old[at + 1] as number;
    }
  }
}
