import type { Settings } from "../../answers/answer";
import { parseExpression, parseUnit } from "../../evaluate/rule-cells";
import { Scope } from "../../evaluate/scope";
import { allShapes, Figure, type Measured, type Shape } from "../../modules/geometry/shape";
import { refillBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import type { Registry } from "../../units/registry";
import { byId, element, shown, showProblem, showWarnings, spaced, titled } from "../dom";
import { drawingOf } from "./drawings";

function exampleFor({ counts, angles, areas }: Shape, size: string, at: number): string {
  if (counts?.includes(size)) return "6";
  return angles?.includes(size) ? "60 deg" : `${[5, 3, 4][at] ?? 2} cm${areas?.includes(size) ? "^2" : ""}`;
}

export class ShapesView {
  private readonly shapes = allShapes();
  private readonly choice = byId<HTMLSelectElement>("shape");
  private readonly target = byId<HTMLInputElement>("shape-unit");
  private inputs: HTMLInputElement[] = [];

  constructor(
    private readonly units: Registry,
    private readonly settings: Settings,
  ) {
    const { shapes, choice } = this;
    const nameOf = ({ shape, sizes }: Shape) =>
      titled(shape) +
      (shapes.filter((other) => other.shape === shape).length > 1 ? ` (${sizes.map(spaced).join(", ")})` : "");
    choice.append(...shapes.map((shape) => new Option(nameOf(shape))));
    choice.addEventListener("change", () => this.open());
    byId("shapes").addEventListener("input", ({ target }) => target !== choice && this.refresh());
    this.open();
  }

  private get shape(): Shape {
    return this.shapes[this.choice.selectedIndex] as Shape;
  }

  private open(): void {
    const { shape } = this;
    this.inputs = shape.sizes.map((size, at) =>
      Object.assign(element("input", ""), {
        id: `size-${at}`,
        value: exampleFor(shape, size, at),
        autocomplete: "off",
        spellcheck: false,
      }),
    );
    const fields = this.inputs.map((input, at) => {
      const label = Object.assign(element("label", "", titled(shape.sizes[at] as string)), { htmlFor: input.id });
      return element("div", "field", label, input);
    });
    byId("sizes").replaceChildren(...fields);
    byId("drawing").replaceChildren(drawingOf(shape));
    this.refresh();
  }

  private measure(): Measured[] {
    const { units, settings } = this;
    refillBudget();
    const scope = new Scope(units);
    const sizes = this.inputs.map(({ value }) => parseExpression(value, scope, settings.decimalComma));
    const unit = this.target.value.trim();
    return new Figure(this.shape, sizes, units, settings).measures(
      undefined,
      unit === "" ? undefined : parseUnit(unit, scope),
    );
  }

  refresh(): void {
    const outcome = this.inputs.some(({ value }) => value.trim() === "") ? [] : attempt(() => this.measure());
    const measures = outcome instanceof CcalError ? [] : outcome;
    byId("measures").replaceChildren(
      ...measures.flatMap(({ name, answer }) => [element("dt", "", titled(name)), element("dd", "", shown(answer))]),
    );
    showProblem(byId("shape-problem"), outcome instanceof CcalError ? outcome : undefined);
    showWarnings(byId("shape-warnings"), measures.at(-1)?.remarks);
  }
}
