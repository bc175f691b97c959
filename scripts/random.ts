/** A seeded source of choices (the Lehmer generator MINSTD), so that any run can be repeated. */
export class Random {
  constructor(private state: number) {}

  below(bound: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return Math.floor((this.state / 2147483647) * bound);
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)] as T;
  }

  /** A whole number of that many digits. */
  digits(count: number): string {
    return Array.from({ length: count }, (_, at) => (at === 0 ? 1 + this.below(9) : this.below(10))).join("");
  }
}
