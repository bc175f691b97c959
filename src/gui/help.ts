import { allFunctions } from "../functions";
import { CONSTANTS } from "../functions/constants";
import { answerTo, describeUnit } from "../help/describe";
import { OPERATORS, TOPICS } from "../help/guide";
import { refillBudget } from "../numbers/work";
import { attempt, CcalError } from "../support/errors";
import type { Registry } from "../units/registry";
import { entryRow } from "./calculator/history";
import { byId, element, shown, titled } from "./dom";

const MOST_UNITS = 12;

interface Item {
  readonly term: string;
  readonly summary: string;
  readonly examples: readonly string[];
}

const sections = (): [title: string, items: Item[]][] => [
  ["Topics", TOPICS.map(({ names: [name = ""], ...rest }) => ({ term: titled(name), ...rest }))],
  ["Operators", OPERATORS.map(({ names, ...rest }) => ({ term: names.join("  "), ...rest }))],
  [
    "Functions",
    allFunctions().map(({ name, parameters, summary, example }) => ({
      term: `${name}(${parameters})`,
      summary,
      examples: [example],
    })),
  ],
  ["Constants", CONSTANTS.map(({ name, summary }) => ({ term: name, summary, examples: [name] }))],
];

/** The reference, from the data that the engine and the prompt use. */
export class HelpView {
  private readonly search = byId<HTMLInputElement>("help-search");
  private readonly drawn = new Map<Item, HTMLElement>();
  private readonly sections = sections();

  constructor(
    private readonly units: Registry,
    private readonly tryOut: (text: string) => void,
  ) {
    this.search.addEventListener("input", () => this.refresh());
    this.refresh();
  }

  private unitsCalled(wanted: string): Item[] {
    const { units } = this;
    refillBudget();
    const names =
      wanted === ""
        ? []
        : [
            wanted,
            ...units.names().filter((name) => wanted.length > 2 && name.toLowerCase().startsWith(wanted.toLowerCase())),
          ];
    const found = attempt(() =>
      names.slice(0, 4 * MOST_UNITS).flatMap((name) =>
        units
          .readings(name.replaceAll(" ", "_"))
          .slice(0, 1)
          .map(({ unit }) => unit),
      ),
    );
    return [...new Set(found instanceof CcalError ? [] : found)].slice(0, MOST_UNITS).map((unit) => {
      const lines = describeUnit(unit, units).map((line) => line.trim());
      return { term: unit.text, summary: lines.join("; ").slice(unit.text.length + 2), examples: [] };
    });
  }

  private draw(item: Item): HTMLElement {
    const rows = item.examples.map((input) => {
      const answer = answerTo(input, this.units);
      return entryRow({ input, result: answer ? shown(answer) : "" }, this.tryOut);
    });
    return element(
      "div",
      "item",
      element("p", "", element("strong", "", item.term), " ", element("span", "muted", item.summary)),
      ...(rows.length > 0 ? [element("ul", "rows", ...rows)] : []),
    );
  }

  refresh(): void {
    const typed = this.search.value.trim();
    const wanted = typed.toLowerCase();
    const matches = ({ term, summary }: Item) => `${term} ${summary}`.toLowerCase().includes(wanted);
    const found: [string, Item[]][] = [
      ...this.sections.map(([title, items]): [string, Item[]] => [title, items.filter(matches)]),
      ["Units", this.unitsCalled(typed)],
    ];
    const parts = found
      .filter(([, items]) => items.length > 0)
      .flatMap(([title, items]) => [
        element("h2", "", title),
        ...items.map((item) => {
          const drawn = this.drawn.get(item) ?? this.draw(item);
          if (item.examples.length > 0) this.drawn.set(item, drawn);
          return drawn;
        }),
      ]);
    byId("reference").replaceChildren(
      ...(parts.length > 0 ? parts : [element("p", "muted", "Nothing has that name.")]),
    );
  }
}
