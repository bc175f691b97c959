import type { Answer, Settings } from "../../answers/answer";
import { typesetNumber, typesetUnit } from "../../answers/typeset";
import type { NamedRule } from "../../modules/converter/named-rule";
import { trimZeros, withMarks } from "../../numbers/real/writing/format";
import { attempt, CcalError } from "../../support/errors";
import { formulaOf } from "../../units/conversion/in-words";
import type { Registry } from "../../units/registry";
import { asksForResult, byId, copy, element, showAnswer, showProblem, showWarnings, titled } from "../dom";
import { keep, recallFields } from "../storage";
import { converted, isMixed, meanings } from "./conversion";
import { asTyped, type Choice, EVERYDAY, UnitChoices } from "./unit-choices";
import { UnitPicker } from "./unit-picker";

const TABLE_DIGITS = 10;

export class ConverterView {
  private readonly kind = byId<HTMLSelectElement>("kind");
  private readonly value = byId<HTMLInputElement>("value");
  private readonly from = this.picker("from");
  private readonly to = this.picker("to");
  private readonly all: UnitChoices;
  /** The kind that is open. */
  private current: NamedRule;
  private answer: Answer | undefined = undefined;
  /** Until the user has chosen it, To follows the kind of From. */
  private isTargetChosen = false;

  constructor(
    allUnits: Registry,
    private readonly settings: Settings,
  ) {
    this.all = new UnitChoices(allUnits);
    const groupOf = (kind: string) =>
      EVERYDAY.has(kind) ? "Everyday" : this.all.rule(kind).rule.file ? "Your rules" : "More";
    for (const label of ["Everyday", "Your rules", "More"]) {
      const options = this.all.kinds
        .filter((kind) => groupOf(kind) === label)
        .map((kind) => new Option(titled(kind), kind));
      if (options.length > 0) this.kind.append(Object.assign(element("optgroup", "", ...options), { label }));
    }
    this.current = this.all.rule(this.kind.value);
    this.kind.addEventListener("change", () => {
      this.openKind(this.kind.value);
      this.onEdit();
    });
    this.value.addEventListener("input", () => this.onEdit());
    byId("swap").addEventListener("click", () => {
      [this.from.value, this.to.value] = [this.to.value, this.from.value];
      this.isTargetChosen = true;
      this.settle();
      this.onEdit();
    });
    const copyAnswer = () => this.answer && copy(this.answer.text);
    byId("copy-converted").addEventListener("click", copyAnswer);
    document.addEventListener("keydown", (event) => !byId("converter").hidden && asksForResult(event) && copyAnswer());
    this.restore();
    this.refresh();
  }

  private get choices(): readonly Choice[] {
    return this.all.of(this.kind.value);
  }

  private picker(id: string): UnitPicker {
    const picker: UnitPicker = new UnitPicker(
      id,
      (text) => (text === "" ? this.choices : this.all.search(text, this.kind.value)),
      (choice) => this.onPick(picker, choice),
    );
    return picker;
  }

  private onPick(picker: UnitPicker, choice: Choice): void {
    const { from, to } = this;
    if (picker === to) this.isTargetChosen = true;
    else if (this.isTargetChosen) this.showKind(choice.kind);
    else if (choice.kind !== this.kind.value) {
      this.openKind(choice.kind);
      if (to.value.label === choice.label) to.value = from.value;
    }
    picker.value = choice;
    this.settle();
    this.onEdit();
  }

  /** Labels each field with the unit that it is read as, and shows the kind of From. */
  private settle(): void {
    const pickers = [this.from, this.to];
    const units = meanings(this.from.value.name, this.to.value.name, this.current.units);
    for (const [at, picker] of pickers.entries()) {
      const { name } = picker.value;
      const read = units[at] && this.all.readAs(units[at], this.kind.value);
      picker.value = { ...(read ?? asTyped(name, this.kind.value)), name };
      if (picker === this.from) this.showKind(picker.value.kind);
    }
  }

  private onEdit(): void {
    const { kind, value, from, to } = this;
    keep(
      "converter",
      JSON.stringify({ kind: kind.value, value: value.value.trim(), from: from.value.name, to: to.value.name }),
    );
    this.refresh();
  }

  private restore(): void {
    const { kind, value, from, to } = recallFields("converter");
    if (typeof value === "string") this.value.value = value;
    this.openKind(this.all.kinds.find((name) => name === kind) ?? this.kind.value);
    if (kind !== this.kind.value || typeof from !== "string" || typeof to !== "string") return;
    this.isTargetChosen = to !== this.to.value.name;
    [this.from.value, this.to.value] = [asTyped(from, kind), asTyped(to, kind)];
    this.settle();
  }

  private showKind(kind: string): void {
    this.kind.value = kind;
    this.current = this.all.rule(kind);
  }

  private openKind(kind: string): void {
    this.showKind(kind);
    this.isTargetChosen = false;
    const { choices, from, to } = this;
    const usual = (at: number) =>
      choices.find(({ name }) => name === EVERYDAY.get(kind)?.[at]) ?? choices[at] ?? (choices[0] as Choice);
    const first = [0, 1, 2, 3, 4, 5].map(usual);
    const pairs = first.flatMap((a) => first.filter((b) => b !== a).map((b) => [a, b] as const));
    // A scale may not reach the value, where another pair does.
    const works = ([a, b]: readonly [Choice, Choice]) => {
      from.value = a;
      return !(this.convertTo(b, {}) instanceof CcalError);
    };
    // Nor may any reach the value that the page opens with.
    if (this.value.value === "1" && !pairs.some(works) && pairs.length > 0) this.value.value = "10";
    [from.value, to.value] = (EVERYDAY.has(kind) ? undefined : pairs.find(works)) ?? [usual(0), usual(1)];
  }

  private convertTo({ name }: Choice, settings: Settings) {
    const question = { value: this.value.value, from: this.from.value.name, to: name };
    return attempt(() => converted(question, this.current.units, settings));
  }

  refresh(): void {
    const typed = this.value.value.trim();
    const outcome = typed === "" ? undefined : this.convertTo(this.to.value, this.settings);
    const error = outcome instanceof CcalError ? outcome : undefined;
    const { answer, conversion, remarks } = (outcome instanceof CcalError ? undefined : outcome) ?? {};
    const notes = new Set([conversion?.from.sole?.row.note, conversion?.to.sole?.row.note].filter(Boolean));
    const source =
      conversion &&
      (/[^\d\s.,/eE+-]/.test(typed) &&
      this.all.readAs(conversion.from, this.kind.value)?.label !== this.from.value.label
        ? typed
        : `${typed} ${typesetUnit(conversion.from, "unicode")}`);
    this.answer = answer;
    const hasParts = isMixed(this.to.value.name);
    byId<HTMLButtonElement>("swap").disabled = hasParts;
    showAnswer(byId("converted"), answer);
    showProblem(byId("conversion-problem"), error);
    showWarnings(byId("conversion-warnings"), remarks);
    this.value.setAttribute("aria-invalid", `${!!error}`);
    byId("source").textContent = source ? `${source} is` : error ? "" : "Enter a value, such as 12.5 or 3/8";
    byId("formula").textContent = conversion ? formulaOf(conversion) : "";
    byId("note").textContent = [...notes].join(". ");
    byId("note-title").hidden = notes.size === 0;
    byId("details").hidden = !answer || hasParts;
    byId("copy-converted").hidden = !answer;
    byId("all-units").replaceChildren(...this.choices.map((choice) => this.tableRow(choice, !!answer)));
  }

  private tableRow(choice: Choice, hasValue: boolean): HTMLElement {
    const { decimalComma, digits = TABLE_DIGITS } = this.settings;
    const outcome = hasValue ? this.convertTo(choice, { digits, decimalComma }) : undefined;
    const { answer, conversion } = (outcome instanceof CcalError ? undefined : outcome) ?? {};
    const number = answer
      ? (answer.exact ? "" : "\u2248 ") +
        typesetNumber(withMarks(answer.fields ? answer.value : trimZeros(answer.value), this.settings), "unicode")
      : "\u2013";
    // A difference stays one, whatever scale the row names.
    const isAsked = conversion && conversion.to.text === this.current.units.unitOf(choice.name).text;
    const heading = Object.assign(element("th", "", choice.label), { scope: "row" });
    return element(
      "tr",
      choice.label === this.to.value.label ? "chosen" : "",
      heading,
      element("td", "", isAsked ? number : "\u2013"),
    );
  }
}
