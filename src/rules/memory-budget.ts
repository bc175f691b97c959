import { isExact, type Real } from "../numbers/real";
import { SmallFraction } from "../numbers/real/exact/rational";
import { CcalError } from "../support/errors";

/** With the text and the program, this fits a heap of 256 MB. */
const BYTES_PER_FILE = 160_000_000;

/** What V8 takes to hold each thing, and to list it, rounded up. */
export const BYTES = {
  row: 310,
  alias: 90,
  /** The list that a row with any alias needs. */
  aliases: 80,
  size: 50,
  /** A `Unit` with its measure and dimension, or a product of two. */
  unit: 700,
  /** A step in the recipe of an approximation. */
  step: 600,
  /** A fraction of the greatest length. */
  longNumber: 90_000,
} as const;

export function bytesOf(value: Real | undefined): number {
  if (!value) return 0;
  if (!isExact(value)) return 2 * BYTES.step;
  return value instanceof SmallFraction ? 40 : 150 + value.digits;
}

/** As `bytesOf`, for the value of an expression. An approximation keeps every number that went into it. */
export function bytesOfResult(value: Real, expression: string): number {
  if (isExact(value)) return bytesOf(value);
  const longNumbers = expression.split(/!|[\d.]e[+-]?\d{3}|(?:\^|\*\*)(?!-?\d\b)/i).length - 1;
  return BYTES.step * expression.length + BYTES.longNumber * longNumbers;
}

/** The memory that one file's units may take. It is counted, not measured, so a file loads everywhere or nowhere. */
export class Allowance {
  private left = BYTES_PER_FILE;

  get isSpent(): boolean {
    return this.left < 0;
  }

  take(bytes: number): void {
    this.left -= bytes;
    if (!this.isSpent) return;
    throw new CcalError("rule", `the units take too much memory: the limit is ${BYTES_PER_FILE / 1e6} MB for a file`, {
      hint: "define fewer units, or define them by shorter numbers and plain names",
    });
  }

  /** Once a file has loaded, no use of it is refused. */
  lift(): void {
    if (!this.isSpent) this.left = Number.POSITIVE_INFINITY;
  }
}
