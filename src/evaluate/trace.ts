import type { Span } from "../support/errors";
import { MOST_WARNINGS, type Warning } from "../support/warning";
import type { Conversion } from "../units/conversion/conversion";
import { type Choices, type Doubt, NO_CHOICES } from "./doubts/doubt";

const MOST_DOUBTS = 200;
const NOTHING: readonly never[] = [];

/** What an evaluation meets on its way. A reading that is tried has its own, which is dropped if it does not fit. */
export class Trace {
  // Most statements meet nothing, and so make no lists.
  private noted: string[] | undefined = undefined;
  private converted: Conversion[] | undefined = undefined;

  private doubted: Doubt[] | undefined = undefined;
  private warned: Warning[] | undefined = undefined;
  /** A warning from an operator or a function, which knows no place. */
  private unplaced: string | undefined = undefined;

  /** The readings that conversions picked. */
  choices = NO_CHOICES;

  get notes(): readonly string[] {
    return this.noted ?? NOTHING;
  }

  get warnings(): readonly Warning[] {
    return this.warned ?? NOTHING;
  }

  get doubts(): readonly Doubt[] {
    return this.doubted ?? NOTHING;
  }

  get conversions(): readonly Conversion[] {
    return this.converted ?? NOTHING;
  }

  note(text: string): void {
    this.noted ??= [];
    if (!this.noted.includes(text)) this.noted.push(text);
  }

  warn(message: string, span?: Span): void {
    if (!span) {
      this.unplaced ??= message;
      return;
    }
    this.warned ??= [];
    if (this.warned.length >= MOST_WARNINGS || this.warned.some((earlier) => earlier.message === message)) return;
    this.warned.push({ message, start: span.start, end: span.end });
  }

  /** Called after each operation, with its place. */
  place(span: Span): void {
    if (this.unplaced === undefined) return;
    this.warn(this.unplaced, span);
    this.unplaced = undefined;
  }

  addDoubt(doubt: Doubt): void {
    this.doubted ??= [];
    // A function that is called in a loop raises the same doubt each time.
    if (this.doubted.length < MOST_DOUBTS && !this.doubted.some(({ subject }) => subject === doubt.subject))
      this.doubted.push(doubt);
  }

  addChoices(choices: Choices): void {
    if (choices !== NO_CHOICES) this.choices = new Map([...this.choices, ...choices]);
  }

  addConversion(conversion: Conversion): void {
    if (!this.converted) this.converted = [conversion];
    else if (this.converted.at(-1) !== conversion) this.converted.push(conversion);
  }

  /** With a `place`, all that `other` met is put there. */
  adopt(other: Trace, place?: Span): void {
    const { noted, warned, doubted, converted } = other;
    if (noted) for (const note of noted) this.note(note);
    if (warned) for (const warning of warned) this.warn(warning.message, place ?? warning);
    if (doubted) for (const doubt of doubted) this.addDoubt(place ? { ...doubt, place } : doubt);
    this.addChoices(other.choices);
    if (!this.converted) this.converted = converted;
    else if (converted) for (const conversion of converted) this.addConversion(conversion);
  }
}
