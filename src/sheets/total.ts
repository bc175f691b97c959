import { Scope, type Variable } from "../evaluate/scope";
import { type Reply, Session } from "../evaluate/session";
import { SmallFraction } from "../numbers/real/exact/rational";
import { spent } from "../numbers/work";
import { attempt, CcalError } from "../support/errors";
import { detached, grouped, quote } from "../support/wording";
import { wordsIn } from "../syntax/tokens/characters";
import { Quantity } from "../units/quantity";
import { withoutSign } from "../values/priced";
import { each, Special, type Value } from "../values/value";

/** A stream of any length keeps no more than these. */
const MOST_LINES = 10_000;
const MOST_CHARACTERS = 100_000;

const MOST_WEIGHT = 600_000;
/** Few enough for one budget of work; and many, as storing an uncertain sum takes a step for each of its sources. */
const LINES_AT_ONCE = 150;

/** What a line's value may take of memory, going by the work that made it. */
function weightOf(value: Value): number {
  const amount = withoutSign(value);
  if ((amount instanceof Quantity ? amount.value : amount) instanceof SmallFraction) return 0;
  let singles = 0;
  each(value, (single) => {
    singles++;
    return single;
  });
  return spent() + 2 * (singles + (value instanceof Special ? (value.points?.x.values.length ?? 0) : 0));
}

/** The lines that `total` adds up. They are added only when it is asked for, as most streams never ask. */
export class Block {
  private pending: Variable[] = [];
  private sum: Variable | undefined = undefined;
  private count = 0;
  private weight = 0;
  private fault: CcalError | "failed" | undefined = undefined;
  private assigned: string[] = [];
  private assignments = "";
  private usesAnswer = false;
  private scale: string | undefined = undefined;
  private firstDoubt: string | undefined = undefined;
  private percentages = 0;
  /** Why the sum may count what was not meant. */
  private doubts: string[] = [];

  copy(): Block {
    const { pending, assigned, doubts } = this;
    return Object.assign(new Block(), this, { pending: [...pending], assigned: [...assigned], doubts: [...doubts] });
  }

  get size(): number {
    return this.count;
  }

  /** Says why the sum may count what was not meant. */
  doubtThat(message: string): void {
    this.firstDoubt ??= message;
  }

  add({ variable, name = "", isAssignment, label }: Reply, line: string, replacesLast: boolean): void {
    if (!variable || this.count > MOST_LINES) return;
    if (replacesLast && this.pending.length > 0) {
      this.pending[this.pending.length - 1] = variable;
      return;
    }
    this.noteKind(variable.value, line);
    if (label && this.count > 0 && /\b(?:(?:sub)?total|sum)\b/i.test(label))
      this.doubtThat(`total counts ${quote(label)} as an item; if it is a sum, write subtotal alone in its place`);
    this.weight += weightOf(variable.value);
    if (++this.count > MOST_LINES || this.weight > MOST_WEIGHT) [this.pending, this.count] = [[], Infinity];
    else this.pending.push(variable);
    if (!isAssignment) {
      this.usesAnswer ||= this.count > 1 && line.includes("ans") && /^[^#]*\bans\b/.test(line);
      return;
    }
    this.assigned.push(detached(name));
    if (this.assignments.length < MOST_CHARACTERS) this.assignments += detached(/=[^#]*/.exec(line)?.[0] ?? "");
  }

  /** A sum takes a second reading for a difference, and a percentage that stands alone is a plain number by then. */
  private noteKind(value: Value, line: string): void {
    if (line.includes("(") && /^\s*\(\D{0,3}[\d.,]+\)\s*$/.test(line) && !line.includes("-"))
      this.doubtThat(`total adds ${line.trim()}; for an amount below 0, write a minus sign`);
    if (value instanceof Quantity && value.unit.isReading) {
      this.scale ??= value.unit.text;
      if (this.scale !== value.unit.text)
        this.doubtThat(
          `total counts ${value.unit.text} as a difference in ${this.scale}; convert the readings to one scale`,
        );
    } else if (line.includes("%") && /(?:^|[:=])\s*[\d.,]+ ?%\s*(?:#|$)/.test(line)) this.percentages++;
  }

  fail(): void {
    this.fault ??= "failed";
  }

  /** A named value is often a rate or a step on the way, and no item. */
  private get doubt(): string[] {
    const used = new Set(wordsIn(this.assignments));
    const name = this.assigned.find((each) => this.assigned.length < this.count || used.has(each));
    if (this.firstDoubt) return [this.firstDoubt];
    if (this.percentages > 0 && this.percentages < this.count)
      return ["total counts a percentage as so many hundredths; to add it on, write total + 20%, say"];
    if (this.usesAnswer) return ["total counts both a line that uses ans and the line before it"];
    return name ? [`total counts ${quote(name)} too; if that is not meant, put a blank line before the items`] : [];
  }

  total({ scope, settings }: Session): { variable: Variable; warnings: readonly string[] } | CcalError {
    if (this.count > MOST_LINES)
      return new CcalError(
        "limit",
        `total has too much above it: the limit is ${grouped(MOST_LINES)} lines, and fewer of large values`,
      );
    const adder = new Session(new Scope(scope.units), { ...settings, strict: false });
    const set = (name: string, { value, rates }: Variable) => adder.scope.set(name, value, rates);
    while (this.pending.length > 0 && !this.fault) {
      const terms = [...(this.sum ? [this.sum] : []), ...this.pending.splice(0, LINES_AT_ONCE)];
      for (const [at, term] of terms.entries()) set(`line_${at}`, term);
      const reply = attempt(() => adder.run(`so_far = ${terms.map((_, at) => `line_${at}`).join(" + ")}`));
      if (reply instanceof CcalError) this.fault = reply;
      else {
        this.sum = reply.variable;
        this.doubts = [...new Set([...this.doubts, ...reply.remarks.warnings.map(({ message }) => message)])];
      }
    }
    const { fault, sum } = this;
    const hint = "total adds the lines above it, back to a blank line";
    if (fault === "failed") return new CcalError("input", "there is no total, as a line above has failed", { hint });
    if (fault) return new CcalError(fault.code, `there is no total: ${fault.message}`, { hint });
    if (!sum) return new CcalError("unknown-name", "there are no lines above for 'total' to add");
    return { variable: sum, warnings: [...this.doubt, ...this.doubts] };
  }
}
