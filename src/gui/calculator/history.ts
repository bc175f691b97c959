import { byId, element } from "../dom";
import { keep, recallData, watch } from "../storage";

const MOST_ENTRIES = 200;
const LONGEST_KEPT_RESULT = 2000;

export interface HistoryEntry {
  readonly input: string;
  readonly result: string;
}

export function entryRow({ input, result }: HistoryEntry, recall: (input: string) => void): HTMLElement {
  const button = element("button", "", element("span", "muted", input), " ", element("span", "answer", result));
  button.type = "button";
  button.addEventListener("click", () => recall(input));
  return element("li", "", button);
}

/** Past calculations, newest first. They outlast the page where the browser lets it store them. */
export class History {
  entries: HistoryEntry[] = [];

  constructor(
    private readonly recall: (input: string) => void,
    onClear: () => void,
  ) {
    byId("clear-history").addEventListener("click", () => {
      this.save([]);
      onClear();
      byId("expression").focus();
    });
    watch("history", () => this.show(this.load()));
    this.show(this.load());
  }

  add({ input, result }: HistoryEntry): void {
    const earlier = this.load();
    if (earlier[0]?.input === input && earlier[0].result === result) return;
    const kept = result.length > LONGEST_KEPT_RESULT ? `${result.slice(0, LONGEST_KEPT_RESULT)}\u2026` : result;
    this.save([{ input, result: kept }, ...earlier].slice(0, MOST_ENTRIES));
  }

  /** Read afresh each time, as another tab may have added to it. */
  private load(): HistoryEntry[] {
    const stored = recallData("history");
    return Array.isArray(stored)
      ? stored.filter((entry) => typeof entry?.input === "string" && typeof entry.result === "string")
      : this.entries;
  }

  private save(entries: HistoryEntry[]): void {
    this.show(entries);
    keep("history", JSON.stringify(entries));
  }

  private show(entries: HistoryEntry[]): void {
    this.entries = entries;
    byId("history").replaceChildren(...entries.map((entry) => entryRow(entry, this.recall)));
    byId("examples").hidden = entries.length > 0;
    byId("clear-history").hidden = entries.length === 0;
  }
}
