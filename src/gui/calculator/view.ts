import type { Answer, Settings } from "../../answers/answer";
import { Scope } from "../../evaluate/scope";
import { type Reply, Session } from "../../evaluate/session";
import { Worksheet } from "../../sheets/worksheet";
import { attempt, CcalError, SyntaxFault } from "../../support/errors";
import type { Registry } from "../../units/registry";
import { ChartView } from "../chart";
import {
  asksForResult,
  byId,
  copy,
  element,
  linesPasted,
  say,
  showAnswer,
  shown,
  showProblem,
  showWarnings,
} from "../dom";
import { entryRow, History } from "./history";
import { Journal } from "./journal";

const EXAMPLES = [
  "0.1 + 0.2",
  "5 ft 9 in to cm",
  "$80 + 15%",
  "4.7 GB / 100 Mbps to min, s",
  "350 \u00b0F to \u00b0C",
  "2^64",
];
const MOST_PASTED_LINES = 50;
const OPERATOR = /^\s*[-+*/^%!\u00d7]/;

export class CalculatorView {
  private readonly input = byId<HTMLInputElement>("expression");
  private readonly session: Session;
  private readonly sheet: Worksheet;
  /** As it was before the last result, to write that again with other digits. */
  private earlier: Worksheet;
  private readonly journal: Journal;
  private readonly history = new History(
    (text) => this.recall(text),
    () => this.journal.clear(),
  );
  /** How far Up has gone back, and what was being typed before. */
  private recalled = { at: -1, draft: "" };
  private chart: ChartView | undefined = undefined;
  private reply: Reply | undefined = undefined;
  /** Straight after a result, a digit starts afresh, and an operator goes on from the result. */
  private isFinished = false;
  /** Enter presses a key that was reached by Tab, but evaluates after one that was clicked. */
  private wasClicked = false;

  constructor(units: Registry, settings: Settings) {
    const { input } = this;
    this.session = new Session(new Scope(units), settings);
    this.journal = new Journal(this.session, this.history.entries, () => this.isFinished || this.preview());
    // With no blank line to start it afresh, a total here would count all that was ever typed.
    this.sheet = new Worksheet(this.session, "keypad");
    this.earlier = this.sheet;
    if (settings.decimalComma) byId("point").textContent = byId("point").dataset.text = ",";
    input.addEventListener(
      "beforeinput",
      (event) => event.inputType.startsWith("insert") && this.goOnWith(event.data ?? ""),
    );
    input.addEventListener("input", () => this.preview());
    input.addEventListener("paste", (event) => this.onPaste(event));
    input.addEventListener("pointerdown", () => this.resume());
    input.addEventListener("scroll", () => this.alignMark());
    byId("keypad").addEventListener("click", (event) => this.onKeypad(event));
    byId("copy").addEventListener("click", () => this.answer && copy(this.answer.text));
    document.addEventListener("keydown", (event) => !byId("calculator").hidden && this.onKey(event));
    const example = (text: string) =>
      entryRow({ input: text, result: shown(new Session(new Scope(units), settings).run(text).answer as Answer) }, () =>
        this.recall(text),
      );
    byId("example-list").append(
      ...EXAMPLES.flatMap((text) => [attempt(() => example(text))].filter((row) => row instanceof HTMLElement)),
    );
  }

  refresh(): void {
    if (this.isFinished)
      this.show(
        attempt(() => this.earlier.fork().run(this.input.value)),
        true,
      );
    else this.preview();
  }

  private get answer(): Answer | undefined {
    return this.reply?.answer;
  }

  private resume(): void {
    this.isFinished = false;
  }

  private onKey(event: KeyboardEvent): void {
    const { key, target } = event;
    const onKeypad = target instanceof HTMLElement && !!target.closest("#keypad");
    const inInput = target === this.input;
    if (!inInput && target instanceof HTMLInputElement) return;
    if (asksForResult(event) && this.answer) copy(this.answer.text);
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) {
      if (key === "a") this.resume();
      return;
    }
    if (key === "Escape" || (key === "d" && onKeypad)) this.setText("");
    else if (inInput && (key === "ArrowUp" || key === "ArrowDown")) this.step(key === "ArrowUp" ? 1 : -1);
    else if (key === "Enter" && (inInput || target === document.body || (onKeypad && this.wasClicked))) this.evaluate();
    else {
      if (key === "Tab") this.wasClicked = false;
      if (/^(Arrow|Home|End)/.test(key)) this.resume();
      // What is typed anywhere on the calculator belongs in its input.
      if (!inInput && (key === "Backspace" || (key.length === 1 && key !== " "))) this.input.focus();
      return;
    }
    event.preventDefault();
  }

  private step(by: number): void {
    const { entries } = this.history;
    const { value } = this.input;
    const old = this.recalled;
    const { at, draft } = entries[old.at]?.input === value ? old : { at: -1, draft: this.isFinished ? "" : value };
    if (at + by < -1 || at + by >= entries.length) return;
    this.recalled = { at: at + by, draft };
    this.setText(entries[at + by]?.input ?? draft);
  }

  /** Several lines are worked out in turn, as in a terminal. */
  private onPaste(event: ClipboardEvent): void {
    const lines = linesPasted(event);
    const { value, selectionStart, selectionEnd } = this.input;
    const isAlone = this.isFinished || (selectionStart === 0 && selectionEnd === value.length);
    if (!lines || !isAlone || lines.length > MOST_PASTED_LINES) return;
    event.preventDefault();
    for (const [at, line] of lines.entries()) {
      this.input.value = line;
      this.resume();
      this.evaluate();
      if (this.isFinished || line.trim() === "") continue;
      say(`Stopped at line ${at + 1} of ${lines.length}; the sheet takes many lines`);
      return;
    }
  }

  private onKeypad({ target, detail }: MouseEvent): void {
    const { text, action } = (target as HTMLElement).dataset;
    this.wasClicked = detail > 0;
    if (text) {
      this.goOnWith(text);
      this.replaceSelection(text, 0);
    } else if (action === "back") this.replaceSelection("", 1);
    else if (action === "clear") this.setText("");
    else if (action === "sign") this.changeSign();
    else if (action === "evaluate") this.evaluate();
  }

  private goOnWith(typed: string): void {
    if (!this.isFinished) return;
    const { answer } = this;
    // A result that is cut short or has a unit goes on as `ans`, which is all of it.
    const previous =
      answer?.exact && /^[\d.,]+$/.test(answer.text)
        ? answer.text
        : this.reply?.isAssignment
          ? `(${answer?.text})`
          : "ans";
    this.input.value = answer && OPERATOR.test(typed) ? previous : "";
    this.resume();
  }

  private replaceSelection(text: string, charactersBack: number): void {
    const { input } = this;
    const end = input.selectionEnd ?? input.value.length;
    const start = input.selectionStart ?? end;
    const before = input.value.slice(0, start);
    const from = start === end && charactersBack > 0 ? before.replace(/ ?\S ?$| $/, "").length : start;
    input.setRangeText(from === 0 ? text.trimStart() : text, from, end, "end");
    if (input.selectionEnd === input.value.length) input.scrollLeft = input.scrollWidth;
    this.preview();
  }

  /** Of the number being typed; or else of the whole expression. */
  private changeSign(): void {
    this.goOnWith("-");
    const text = this.input.value;
    const [, before, minus, number] = /^(|.*?[-+*/^(\u00d7]\s*)(-?)((?:[\d.,]+(?:e[-+]?\d+)?|ans)?)$/.exec(text) ?? [];
    if (before !== undefined) this.setText(before + (minus ? "" : "-") + number);
    else this.setText(/^-\([^()]*\)$/.test(text) ? text.slice(2, -1) : `-(${text})`);
  }

  recall(text: string): void {
    this.setText(text);
    this.input.focus();
  }

  private setText(text: string): void {
    this.input.value = text;
    this.preview();
  }

  private preview(): void {
    const text = this.input.value;
    const outcome = attempt(() => this.sheet.preview(text));
    // What is wrong at the very end may just be unfinished, and what is too heavy may yet be done.
    const isPending =
      outcome instanceof CcalError &&
      (outcome.code === "limit" ||
        (outcome instanceof SyntaxFault && outcome.topic === "unclosed") ||
        (outcome.span?.end ?? Infinity) >= text.trimEnd().length);
    this.show(isPending ? undefined : outcome, false);
  }

  private evaluate(): void {
    const text = this.input.value;
    if (this.isFinished || text.trim() === "") return;
    this.journal.catchUp();
    const whole = this.sheet.completed(text.trim());
    this.earlier = this.sheet.fork();
    const outcome = attempt(() => this.sheet.run(text));
    this.show(outcome, !(outcome instanceof CcalError));
    if (outcome instanceof CcalError) return;
    this.recalled.at = -1;
    this.history.add({ input: whole, result: outcome.answer ? shown(outcome.answer) : "defined" });
    this.journal.add(whole);
  }

  private show(outcome: Reply | CcalError | undefined, isFinished: boolean): void {
    const error = outcome instanceof CcalError ? outcome : undefined;
    this.reply = outcome instanceof CcalError ? undefined : outcome;
    this.isFinished = isFinished;
    showAnswer(byId("result"), this.answer);
    this.chart?.destroy();
    this.chart = this.answer?.points && new ChartView(this.answer.points, !!this.session.settings.decimalComma);
    byId("chart").replaceChildren(...(this.chart ? [this.chart.element] : []));
    const second = this.reply && this.session.secondForm(this.reply);
    byId("second-form").textContent = second ? `= ${second}` : "";
    showProblem(byId("problem"), error);
    showWarnings(byId("warnings"), this.reply?.remarks);
    byId("result").classList.toggle("preview", !isFinished);
    byId("copy").hidden = !this.answer;
    this.input.setAttribute("aria-invalid", `${!!error}`);

    const text = this.input.value;
    const span = error ? error.span : this.reply?.remarks.warnings[0];
    const { start = 0, end = 0 } = span ?? {};
    byId("marked").replaceChildren(
      ...(span
        ? [text.slice(0, start), element("mark", error ? "" : "doubt", text.slice(start, end) || " "), text.slice(end)]
        : []),
    );
    this.alignMark();
  }

  private alignMark(): void {
    byId("marked").scrollLeft = this.input.scrollLeft;
  }
}
