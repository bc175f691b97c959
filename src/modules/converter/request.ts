import { attempt, CcalError } from "../../support/errors";
import { didYouMean, nearest, quote } from "../../support/wording";
import { isLetter } from "../../syntax/tokens/characters";
import type { Expression } from "../../syntax/tree";
import { MOST_WORDS_IN_NAME } from "../../syntax/words/lexicon";
import type { Registry } from "../../units/registry";
import type { Context } from "../module";
import { Converter } from "./converter";
import { findRule, unknownRule } from "./named-rule";

const isSeparator = (word: string) => /^(to|->)$/i.test(word);
const mayHoldUnit = (words: readonly string[]) => /[^\d\s.,_+\-*/^()[\]eEx]/.test(words.join(""));

/** `-in` and `--inch` as `in` and `inch`; `-40` and `-pi` as they are. */
function withoutFlag(word: string, units: Registry, flags: readonly string[] = []): string {
  const [, dashes, name] = /^(--?)([^\d\s.([{$/*^-][^/*^]*)/.exec(word) ?? [];
  if (!dashes || !name) return word;
  // `--al` is a slip for `--all`, though it spells the attolitre.
  const isSlip = dashes === "--" && nearest(word, flags).some((flag) => flag.startsWith(word)) && !units.listed(name);
  if (!isSlip && units.readings(name).length > 0) return word.slice(dashes.length);
  if (dashes === "-") return word;
  const hint = didYouMean(word, isSlip ? flags : [...flags, ...units.names().map((known) => `--${known}`)]);
  throw new CcalError("usage", `unknown option or unit ${quote(word)}`, { hint });
}

/** The converter's words, `[rule] VALUE FROM [to] TO`, of which each part may take several. */
export class Request {
  readonly converter: Converter;
  /** The words as one text, which the places in errors point into. */
  readonly input: string;
  private readonly words: readonly string[];
  /** The words not yet taken. */
  private start = 0;
  private end: number;

  /** `leastWords` is how many must follow a rule's name. */
  constructor(typed: readonly string[], context: Context, leastWords: number, hasValue: boolean) {
    const given = typed.length === 1 && hasValue ? (typed[0] as string).trim().split(/ +/) : typed;
    const [first = ""] = given;
    const named = given.length > leastWords && isLetter(first.charCodeAt(0)) ? findRule(first, context) : undefined;
    const units = named?.units ?? context.units;
    this.start = named ? 1 : 0;
    this.words = given.map((word, at) =>
      at < this.start + Number(hasValue) && !/^--\D/.test(word) ? word : withoutFlag(word, units, context.flags),
    );
    this.end = this.words.length;
    this.input = this.words.join(" ");
    this.converter = new Converter(units, context.options, named?.rule);
    const isMistypedRule = !named && hasValue && /^[a-z_]{3,}$/i.test(first) && /^[-.]?\d/.test(given[1] ?? "");
    if (isMistypedRule && attempt(() => this.converter.parseValue(`${first} 1`, false)) instanceof CcalError)
      throw unknownRule(first, units);
  }

  /** Some of the words, with spaces in place of those before, so that places in them are places in `input`. */
  private text(start: number, end: number): string {
    const before = this.words.slice(0, start).reduce((length, word) => length + word.length + 1, 0);
    return " ".repeat(before) + this.words.slice(start, end).join(" ");
  }

  /** Where the unit that ends the words starts: `fl oz` is one unit. */
  private lastUnitStart(mayStartAt: (start: number) => boolean): number {
    const { words, end } = this;
    const { units } = this.converter;
    for (let start = Math.max(this.start, end - MOST_WORDS_IN_NAME); start < end - 1; start++) {
      const phrase = words.slice(start, end);
      if (!/^\D/.test(phrase[0] as string) || !mayStartAt(start) || !units.knowsPhrase(phrase.join("_"))) continue;
      // The `UK` of `5 gallons UK L` goes with the word before it.
      if (units.knows(phrase.join("_")) || !units.knows(`${words[start - 1]}_${phrase[0]}`)) return start;
    }
    return end - 1;
  }

  /** Takes the `-` that stands for a stream of values, if it is there. */
  takeDash(): void {
    if (this.words[this.start] === "-") this.start++;
  }

  /** Takes TO from the end. Without a value before, it may be all the words. */
  takeTarget(hasValue: boolean): { tree: Expression; written: string } {
    const separator = this.words.findLastIndex(isSeparator);
    const hasSeparator = separator >= this.start;
    const leavesSource = (at: number) =>
      hasValue ? this.words[at] !== "in" && mayHoldUnit(this.words.slice(this.start, at)) : true;
    const start = hasSeparator ? separator + 1 : this.lastUnitStart(leavesSource);
    if (start < this.start || start >= this.end || (hasValue && start - Number(hasSeparator) === this.start))
      throw this.incomplete();
    const text = this.text(start, this.end);
    if (/[a-z](?:,| and )/i.test(text) || /[a-z],$/i.test(this.words[start - 1] ?? "")) {
      const hint = "the calculator gives mixed units: ccal 175 cm to ft, in";
      throw new CcalError("usage", "the converter takes one unit to convert to", { hint });
    }
    this.end = start - Number(hasSeparator);
    return { tree: this.converter.parseUnit(text), written: text.trim() };
  }

  /** Takes all that is left as FROM. */
  takeUnit(): Expression | undefined {
    return this.start < this.end ? this.converter.parseUnit(this.text(this.start, this.end)) : undefined;
  }

  /** Takes all that is left as VALUE and FROM; there is no FROM if the value carries its units, as `5ft 9in` does. */
  takeSource(): { value: Expression; from: Expression | undefined } {
    const { converter, words, start, end } = this;
    if (start >= end) throw this.incomplete();
    const unitStart = this.lastUnitStart((at) => at > start);
    const unit = words[unitStart] as string;
    if (unitStart > start && (!/^[\d.]/.test(unit) || /^1\/\D/.test(unit))) {
      const value = attempt(() => converter.parseValue(this.text(start, unitStart), true));
      const amount = value instanceof CcalError ? value : attempt(() => converter.amountOf(value));
      if (
        !(value instanceof CcalError) &&
        !(amount instanceof CcalError) &&
        !("unit" in amount && amount.unit) &&
        !/^[)\]}]/.test(unit)
      ) {
        return { value, from: converter.parseUnit(this.text(unitStart, end)) };
      }
      // In `10 km in mi` the `in` only stands between the units.
      if (unitStart === end - 1 && /^(in|as)$/i.test(unit) && !/^[\d./]+$/.test(words[end - 2] as string)) {
        this.end--;
        return this.takeSource();
      }
      if (amount instanceof CcalError && amount.code !== "mismatch" && !(value instanceof CcalError)) throw amount;
    }
    return { value: converter.parseValue(this.text(start, end), false), from: undefined };
  }

  private incomplete(): CcalError {
    return new CcalError("usage", "the converter needs a value and two units", {
      hint: "write VALUE FROM TO, as in: 10 in cm; --help shows more",
    });
  }
}
