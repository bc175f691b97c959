import { byId, element, spaced } from "../dom";
import { asTyped, type Choice } from "./unit-choices";

/** A field that searches units. */
export class UnitPicker {
  private readonly input: HTMLInputElement;
  private readonly list: HTMLElement;
  private matches: readonly Choice[] = [];
  private active = 0;
  private chosen: Choice = { name: "", label: "", kind: "", keys: [] };

  constructor(
    id: string,
    private readonly search: (text: string) => readonly Choice[],
    private readonly onPick: (choice: Choice) => void,
  ) {
    this.input = byId(id);
    this.list = byId(`${id}-options`);
    const { input, list } = this;
    input.addEventListener("focus", () => input.select());
    input.addEventListener("click", () => {
      if (!list.hidden) return;
      input.select();
      this.open("");
    });
    input.addEventListener("input", () => this.open(input.value.trim()));
    input.addEventListener("keydown", (event) => this.onKey(event));
    input.addEventListener("blur", () => this.finish(input.value !== this.chosen.label && input.value.trim() !== ""));
    // The field keeps the focus, or it would close the list before the click lands.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    list.addEventListener("click", ({ target }) => {
      this.active = [...list.children].findIndex((option) => option.contains(target as Node));
      this.finish(true);
    });
  }

  get value(): Choice {
    return this.chosen;
  }

  set value(choice: Choice) {
    this.chosen = choice;
    this.input.value = choice.label;
  }

  private open(text: string): void {
    this.matches = this.search(text);
    const options = this.matches.map(({ label, kind }, at) => {
      const option = element(
        "div",
        "",
        label,
        ...(kind === this.chosen.kind ? [] : [" ", element("small", "muted", spaced(kind))]),
      );
      option.id = `${this.list.id}-${at}`;
      option.setAttribute("role", "option");
      return option;
    });
    this.list.replaceChildren(...(options.length > 0 ? options : [element("div", "muted", "No such unit")]));
    this.list.hidden = false;
    this.input.setAttribute("aria-expanded", "true");
    this.activate(
      text === ""
        ? Math.max(
            0,
            this.matches.findIndex(({ label }) => label === this.chosen.label),
          )
        : 0,
    );
  }

  private activate(index: number): void {
    this.active = index;
    const options = this.matches.length > 0 ? [...this.list.children] : [];
    for (const [at, option] of options.entries()) option.setAttribute("aria-selected", `${at === index}`);
    this.input.setAttribute("aria-activedescendant", options[index]?.id ?? "");
    options[index]?.scrollIntoView({ block: "nearest" });
  }

  private onKey(event: KeyboardEvent): void {
    const { key } = event;
    const step = key === "ArrowDown" ? 1 : key === "ArrowUp" ? -1 : 0;
    if (step === 0 && key !== "Enter" && key !== "Escape") return;
    event.preventDefault();
    if (step === 0) this.finish(key === "Enter");
    else if (this.list.hidden) this.open("");
    else this.activate((this.active + step + this.matches.length) % this.matches.length);
  }

  private finish(takesActive: boolean): void {
    // What matches nothing is passed on, for the engine to say what is wrong with it.
    const picked =
      this.matches.length > 0 ? this.matches[this.active] : asTyped(this.input.value.trim(), this.chosen.kind);
    if (picked && takesActive && !this.list.hidden) this.onPick(picked);
    this.input.value = this.chosen.label;
    this.list.hidden = true;
    this.input.setAttribute("aria-expanded", "false");
    this.input.removeAttribute("aria-activedescendant");
    if (document.activeElement === this.input) this.input.select();
  }
}
