// Shows each line's answer, chart and problems in the editor, outside its text.
import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Points } from "../../values/value";
import { ChartView } from "../chart";
import { copy, element } from "../dom";
import type { LineResult } from "./messages";

class AnswerWidget extends WidgetType {
  private readonly label: string;
  private readonly kind: string;

  constructor(private readonly result: LineResult) {
    super();
    const [problem] = result.problems;
    this.label = problem?.isError ? problem.message : `${problem ? "\u26a0\ufe0e " : ""}${result.shown}`;
    this.kind = problem ? (problem.isError ? "failed" : "doubted") : "";
  }

  override eq(other: AnswerWidget): boolean {
    return this.label === other.label && this.result.text === other.result.text;
  }

  toDOM(): HTMLElement {
    const { text } = this.result;
    const answer = element("span", `line-answer ${this.kind}`, this.label);
    if (text === "") return answer;
    answer.title = "Click to copy";
    answer.addEventListener("click", () => copy(text));
    return answer;
  }
}

const charts = new WeakMap<HTMLElement, ChartView>();

class ChartWidget extends WidgetType {
  private readonly key: string;

  constructor(
    private readonly points: Points,
    private readonly decimalComma: boolean,
  ) {
    super();
    this.key = JSON.stringify(points);
  }

  override eq(other: ChartWidget): boolean {
    return this.key === other.key;
  }

  toDOM(): HTMLElement {
    const chart = new ChartView(this.points, this.decimalComma);
    charts.set(chart.element, chart);
    return chart.element;
  }

  override destroy(dom: HTMLElement): void {
    charts.get(dom)?.destroy();
  }
}

export function decorationsOf(results: readonly LineResult[], doc: Text, decimalComma: boolean): DecorationSet {
  const ranges = results.flatMap((result, at): Range<Decoration>[] => {
    const { from, to, length } = doc.line(at + 1);
    const { problems, points, shown } = result;
    const marks = problems.map(({ start, end, isError, message, hint }) => {
      // What is missing at the end has no text of its own to mark.
      const first = Math.min(start, length - 1);
      const attributes = { title: hint ? `${message}: ${hint}` : message };
      return Decoration.mark({ class: isError ? "fault" : "doubt", attributes }).range(
        from + first,
        from + Math.max(first + 1, Math.min(end, length)),
      );
    });
    for (const { start, end } of result.ignored ?? [])
      marks.push(
        Decoration.mark({ class: "muted", attributes: { title: "passed over" } }).range(from + start, from + end),
      );
    if (points)
      return [
        ...marks,
        Decoration.widget({ widget: new ChartWidget(points, decimalComma), block: true, side: 1 }).range(to),
      ];
    return shown === "" && marks.length === 0
      ? []
      : [...marks, Decoration.widget({ widget: new AnswerWidget(result), side: 1 }).range(to)];
  });
  return Decoration.set(ranges, true);
}

export const setAnswers = StateEffect.define<DecorationSet>();

export const answers = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(setAnswers))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});
