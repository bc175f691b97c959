import { byId, element } from "./dom";

export interface Choice {
  /** What the engine reads. */
  readonly name: string;
  readonly label: string;
  /** Every name that a search finds it by. */
  readonly names: readonly string[];
}

const fold = (text: string) => text.toLowerCase().replaceAll("_", " ");

/** A field that searches a list of units, and also takes any unit typed in full. */
export class UnitPicker {
  private readonly input: HTMLInputElement;
  private readonly list: HTMLElement;
  private choices: readonly Choice[] = [];
  private matches: readonly Choice[] = [];
  private active = 0;
  private chosen: Choice = { name: "", label: "", names: [] };

  /** `readTyped` makes a choice of a unit that the list lacks, if the text is one. */
  constructor(
    id: string,
    private readonly readTyped: (text: string) => Choice | undefined,
    private readonly onChange: () => void,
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
      this.active = [...list.children].indexOf(target as Element);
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

  offer(choices: readonly Choice[]): void {
    this.choices = choices;
  }

  private search(text: string): Choice[] {
    const wanted = fold(text);
    const typed = this.readTyped(text);
    const rank = ({ name, label, names }: Choice) => {
      const all = [label, name, ...names].map(fold);
      return [
        name === typed?.name,
        all.includes(wanted),
        all.some((each) => each.startsWith(wanted)),
        all.some((each) => each.includes(wanted)),
      ].indexOf(true);
    };
    const found = this.choices.filter((choice) => rank(choice) >= 0).sort((a, b) => rank(a) - rank(b));
    return typed && found[0]?.name !== typed.name ? [typed, ...found] : found;
  }

  private open(text: string): void {
    this.matches = text === "" ? this.choices : this.search(text);
    const options = this.matches.map(({ label }, at) => {
      const option = element("div", "", label);
      option.id = `${this.list.id}-${at}`;
      option.setAttribute("role", "option");
      return option;
    });
    this.list.replaceChildren(
      ...(options.length > 0 ? options : [element("div", "muted", "No such unit of this kind")]),
    );
    this.list.hidden = false;
    this.input.setAttribute("aria-expanded", "true");
    this.activate(text === "" ? Math.max(0, this.matches.indexOf(this.chosen)) : 0);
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
    const picked = takesActive && !this.list.hidden ? this.matches[this.active] : undefined;
    this.value = picked ?? this.chosen;
    this.list.hidden = true;
    this.input.setAttribute("aria-expanded", "false");
    this.input.removeAttribute("aria-activedescendant");
    if (document.activeElement === this.input) this.input.select();
    if (picked) this.onChange();
  }
}
