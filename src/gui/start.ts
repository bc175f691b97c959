import { CalculatorView } from "./calculator/view";
import { controlledSettings } from "./controls";
import { ConverterView } from "./converter/view";
import { byId, linesPasted, say } from "./dom";
import { HelpView } from "./help";
import { type Setup, unitsOf } from "./setup";
import { ShapesView } from "./shapes/view";
import { sharedText } from "./sheet/link";
import { SheetView } from "./sheet/view";

interface View {
  /** The digits or the grouping have changed. */
  refresh(): void;
  focus?(): void;
}

/** `script` is the text of the page's own. */
export function startPage(script: string): void {
  const setup: Setup = JSON.parse(byId("setup").textContent ?? "{}");
  const units = unitsOf(setup);
  const views = new Map<string, View>();
  const settings = controlledSettings(setup.settings ?? {}, () => {
    for (const view of views.values()) view.refresh();
  });
  const tryOut = (text: string) => {
    show("calculator");
    calculator.recall(text);
  };
  const calculator = new CalculatorView(units, settings);
  const makers: Record<string, () => View> = {
    calculator: () => calculator,
    converter: () => new ConverterView(units, settings),
    sheet: () => new SheetView(script, setup, settings),
    shapes: () => new ShapesView(units, settings),
    help: () => new HelpView(units, tryOut),
  };
  const tools = Object.keys(makers);

  function show(chosen: string): void {
    for (const tool of tools) {
      const tab = byId(`${tool}-tab`);
      byId(tool).hidden = tool !== chosen;
      tab.setAttribute("aria-selected", `${tool === chosen}`);
      tab.tabIndex = tool === chosen ? 0 : -1;
    }
    if (!views.has(chosen)) views.set(chosen, (makers[chosen] as () => View)());
    // A reload then opens the same tool.
    history.replaceState({ tool: chosen }, "");
  }

  function focus(tool: string): void {
    const view = views.get(tool);
    if (view?.focus) view.focus();
    else byId(tool).querySelector("input")?.focus();
  }

  tools.forEach((tool, at) => {
    const tab = byId(`${tool}-tab`);
    tab.addEventListener("click", ({ detail }) => {
      show(tool);
      if (detail > 0) focus(tool);
    });
    tab.addEventListener("keydown", ({ key }) => {
      const steps: Record<string, number> = {
        ArrowLeft: at - 1,
        ArrowRight: (at + 1) % tools.length,
        Home: 0,
        End: -1,
      };
      const other = tools.at(steps[key] ?? tools.length);
      if (!other) return;
      show(other);
      byId(`${other}-tab`).focus();
    });
  });
  // A field would join the lines, and make one number of `2` and `1/2`.
  for (const type of ["paste", "drop"] as const)
    addEventListener(type, (event) => {
      if (event.defaultPrevented || !(event.target instanceof HTMLInputElement) || !linesPasted(event)) return;
      event.preventDefault();
      say("This field takes one line; the sheet takes many");
    });
  addEventListener("hashchange", () => sharedText() !== undefined && show("sheet"));
  const earlier = tools.find((tool) => tool === history.state?.tool);
  const first = earlier ?? (sharedText() === undefined ? "calculator" : "sheet");
  show("calculator");
  show(first);
  focus(first);
}
