import { withOwnBudget } from "../numbers/work";
import { CcalError } from "../support/errors";
import { grouped } from "../support/wording";
import { type Fault, faultIn, MOST_FAULTS, type Rule } from "../units/rule";
import type { Allowance } from "./memory-budget";

/** A fault that every row repeats is shown once, but would be worked out each time. */
const MOST_FAILURES = 10 * MOST_FAULTS;
const MOST_WARNINGS = 1000;

/** What linking finds wrong with one rule. */
export class FaultList {
  readonly errors: Fault[] = [];
  readonly warnings: Fault[] = [];
  private failures = 0;

  constructor(
    private readonly rule: Rule,
    private readonly allowance: Allowance,
  ) {}

  /** Whether it is of no use to look further. */
  get isFull(): boolean {
    const isOutOfMemory = this.allowance.isSpent && this.failures > 0;
    return this.errors.length >= MOST_FAULTS || this.failures >= MOST_FAILURES || isOutOfMemory;
  }

  get takesWarnings(): boolean {
    return this.warnings.length <= MOST_WARNINGS;
  }

  add(line: number | undefined, message: string, remedy: string): void {
    this.failures++;
    const isNew = !this.errors.some((fault) => fault.message === message);
    if (isNew && this.errors.length < MOST_FAULTS) this.errors.push(faultIn(this.rule, line, message, remedy));
  }

  warn(line: number | undefined, message: string, remedy: string): void {
    if (!this.takesWarnings) return;
    const fault =
      this.warnings.length < MOST_WARNINGS
        ? faultIn(this.rule, line, message, remedy)
        : faultIn(this.rule, line, `only the first ${grouped(MOST_WARNINGS)} warnings are shown`, "mend those first");
    this.warnings.push({ ...fault, severity: "warning" });
  }

  /** Records what `action` throws as a fault. `place` gives its line and subject, and is called only then. */
  guard<T>(action: () => T, place: () => [line: number | undefined, subject: string]): T | undefined {
    if (this.isFull) return undefined;
    try {
      return withOwnBudget(action);
    } catch (error) {
      if (!(error instanceof CcalError)) throw error;
      const [line, subject] = place();
      const remedy = error.code === "unknown-name" ? "give it a row, or use a known unit" : "correct it";
      this.add(line, error.code === "rule" ? error.message : `${error.message}, in ${subject}`, error.hint ?? remedy);
      return undefined;
    }
  }
}
