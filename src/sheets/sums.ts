// The words for what stands above a line: total, subtotal, grand total, sum, average and prev.

import { newFrame } from "../evaluate/evaluator";
import type { Scope, Variable } from "../evaluate/scope";
import type { Reply, Session } from "../evaluate/session";
import { integer } from "../numbers/real/exact/rational";
import type { Span } from "../support/errors";
import { CcalError } from "../support/errors";
import { assignedWords, keyOf, longNameAt } from "../syntax/words/long-names";
import { operate } from "../values/operators";
import { Block } from "./total";

export type SumWord = "total" | "subtotal" | "grand total" | "sum" | "average" | "prev";

export interface SumUse extends Span {
  readonly word: SumWord;
  /** Whether the line is nothing else. */
  readonly isAlone: boolean;
}

const MAY_HAVE = /tot|sum|average|prev/i;
const ALONE = /^(\s*|[^=#;]+=\s*)(grand +total|sub-?total|total|sum|average|prev)\s*[:=]?\s*(?:#|$)/i;
/** As an operand: in `5 total` it is more likely a remark. */
const OPERAND =
  /(?<=(?:^|[-+*/^([{=,;<>\u00d7\u00f7]|\b(?:of|off|on|x|plus|minus|less|times|by|over|is|from|to|and)\s)\s{0,200})(?:grand +total|subtotal|total|prev)(?![\p{L}\d_]|\s*=[^=]| +of\b)/giu;
/** A function reads its names when it is called, and a statement may use what the one before it has set. */
const BINDS_LATER = /^[^#]*?(?:[)\]}]\s*=\s*[^=\s#]|\btotal\s*=[^=#;]{1,1000};)/;

/** `text` is a line without its label. Whatever a user calls so comes first. */
export function sumWordsIn(text: string, scope: Scope): SumUse[] {
  if (!MAY_HAVE.test(text) || BINDS_LATER.test(text)) return [];
  const isUsers = (written: string) =>
    scope.isVariable(written) || scope.isVariable(keyOf(written)) || scope.isUsers(written);
  const use = (written: string, start: number, isAlone: boolean): SumUse[] =>
    isUsers(written)
      ? []
      : [{ word: keyOf(written).replace("-", "") as SumWord, start, end: start + written.length, isAlone }];
  const [, gap = "", alone] = ALONE.exec(text) ?? [];
  if (alone) return use(alone, gap.length, true);
  const code = text.split("#")[0] as string;
  return [...code.matchAll(OPERAND)].flatMap(({ 0: written, index }) =>
    longNameAt(code, index, scope) || assignedWords(code, index) ? [] : use(written, index, false),
  );
}

interface Found {
  readonly variable: Variable;
  readonly warnings: readonly string[];
}

/** The items above a line, in the three ways that they are added up. */
export class Sums {
  private block = new Block();
  private part = new Block();
  private all = new Block();
  private isBlockClosed = false;
  private isPartClosed = false;
  private blocks = 0;
  private hasTotal = false;
  private isUnderHeading = false;
  private subtotal: Variable | undefined = undefined;
  private previous: Variable | undefined = undefined;

  copy(): Sums {
    return Object.assign(new Sums(), this, { block: this.block.copy(), part: this.part.copy(), all: this.all.copy() });
  }

  blankLine(): void {
    this.isBlockClosed = this.isPartClosed = true;
  }

  heading(): void {
    this.isPartClosed = true;
    this.isUnderHeading = this.hasTotal;
  }

  /** Whether a line with these words is an item of later totals, as `8% of subtotal` is. */
  static isItem(uses: readonly SumUse[]): boolean {
    return uses.every(({ word, isAlone }) => word === "prev" || (word === "subtotal" && !isAlone));
  }

  private open(): void {
    if (this.isBlockClosed || this.blocks === 0) {
      [this.block, this.hasTotal, this.isUnderHeading] = [new Block(), false, false];
      this.blocks++;
    }
    if (this.isPartClosed) this.part = new Block();
    this.isBlockClosed = this.isPartClosed = false;
    if (this.isUnderHeading)
      this.block.doubtThat(
        "total runs through a heading and an earlier total; for the lines under the heading, write subtotal",
      );
  }

  item(reply: Reply, line: string, replacesLast: boolean): void {
    this.previous = reply.variable;
    this.open();
    this.block.add(reply, line, replacesLast);
    this.part.add(reply, line, replacesLast);
    this.all.add(reply, line, replacesLast);
  }

  doubt(message: string): void {
    this.open();
    for (const block of [this.block, this.part, this.all]) block.doubtThat(message);
  }

  /** A line that has an answer, but is no item. */
  sum({ variable }: Reply, uses: readonly SumUse[]): void {
    this.previous = variable;
    if (uses.some(({ word, isAlone }) => word === "subtotal" && isAlone)) this.subtotal = variable;
    this.isPartClosed ||= uses.some(({ word, isAlone }) => isAlone && word.endsWith("total"));
    this.hasTotal ||= uses.some(({ word }) => word === "total");
  }

  failure(): void {
    this.previous = undefined;
    this.open();
    for (const block of [this.block, this.part, this.all]) block.fail();
  }

  valueOf({ word, isAlone }: SumUse, session: Session): Found | CcalError {
    const kept = word === "prev" ? this.previous : word === "subtotal" && !isAlone ? this.subtotal : undefined;
    if (kept) return { variable: kept, warnings: [] };
    if (word === "prev") return new CcalError("unknown-name", "there is no answer just above for 'prev'");
    const block = word === "subtotal" ? this.part : word === "grand total" ? this.all : this.block;
    const found = block.total(session);
    if (found instanceof CcalError) return found;
    // With none that stood alone, the first use fixes it, so that tax and tip are both taken of the same sum.
    if (word === "subtotal") this.subtotal = found.variable;
    const isApart = block === this.block && this.isBlockClosed && this.blocks > 1;
    const warnings = isApart
      ? [...found.warnings, `${word} adds only the block above it; for all of them, write grand total`]
      : found.warnings;
    if (word !== "average") return { ...found, warnings };
    const value = operate("/", found.variable.value, integer(block.size), newFrame(session.scope));
    return { variable: { ...found.variable, value }, warnings };
  }
}
