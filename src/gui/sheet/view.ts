import { EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type { Settings } from "../../answers/answer";
import { attempt, CcalError } from "../../support/errors";
import { Decoder } from "../../text/decoder";
import { byId, copy, element, say, sentence } from "../dom";
import type { Setup } from "../setup";
import { keep, recall, watch } from "../storage";
import { decorationsOf, setAnswers } from "./answers";
import { changeBetween } from "./change";
import { EngineClient } from "./client";
import { editorExtensions } from "./editor";
import { linkTo, sharedText } from "./link";
import type { LineResult } from "./messages";

const MOST_FILE_BYTES = 1_000_000;
/** Browsers limit how often a page may change its address. */
const LINK_PAUSE_MILLISECONDS = 300;

const EXAMPLE = `# A weekend away. Change any number.
distance = 420 km
distance / 90 km/h to h, min
fuel = distance * 7 L/100km

# Costs
petrol = fuel * $2 / L
hotel = 2 x $85 + 10%
meals = 6 x $18
total
/ 4  # each

# Stopping distance by speed
speed = [30, 50, 70, 90, 110, 130] km/h
plot(speed, speed^2 / (2 * 7 m/s^2) to m)
`;

/** Many lines with their answers. A sheet from a link lives in the link, and leaves the user's own as it is. */
export class SheetView {
  private readonly engine: EngineClient;
  private readonly extensions: Extension;
  private readonly editor: EditorView;
  private results: readonly LineResult[] = [];
  private isShared = false;
  private linkTimer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(
    script: string,
    setup: Setup,
    private readonly settings: Settings,
  ) {
    this.engine = new EngineClient(script, setup);
    this.extensions = editorExtensions(
      async (lines) => (await this.engine.ask({ kind: "complete", lines, settings })).names ?? [],
      (update) => this.onUpdate(update),
    );
    this.editor = new EditorView({ parent: byId("editor"), extensions: this.extensions });
    const onClick = (id: string, act: () => void) => byId(id).addEventListener("click", act);
    const picker = byId<HTMLInputElement>("sheet-file");
    onClick("open-sheet", () => picker.click());
    onClick("save-sheet", () => this.download());
    onClick("share-sheet", () => copy(linkTo(this.text), "Link copied"));
    onClick("leave-shared", () => this.leaveLink(undefined));
    onClick("keep-shared", () => this.leaveLink(this.text));
    picker.addEventListener("change", async () => {
      await this.open(picker.files?.[0]);
      picker.value = "";
    });
    addEventListener("hashchange", () => this.load());
    watch("sheet", () => this.follow());
    this.load();
  }

  private get text(): string {
    return this.editor.state.doc.toString();
  }

  focus(): void {
    this.editor.focus();
  }

  async refresh(): Promise<void> {
    const { editor, settings } = this;
    const { doc } = editor.state;
    byId("editor").ariaBusy = "true";
    const { results } = await this.engine.ask({ kind: "run", lines: doc.toJSON(), settings });
    if (!results || doc !== editor.state.doc) return;
    byId("editor").ariaBusy = "false";
    this.results = results;
    editor.dispatch({ effects: setAnswers.of(decorationsOf(results, doc, !!settings.decimalComma)) });
  }

  private load(): void {
    const shared = sharedText();
    const example = this.settings.decimalComma ? EXAMPLE.replace(/(?<=\d|speed),/g, ";") : EXAMPLE;
    clearTimeout(this.linkTimer);
    this.isShared = shared !== undefined;
    byId("shared-notice").hidden = !this.isShared;
    this.editor.setState(
      EditorState.create({ doc: shared ?? recall("sheet") ?? example, extensions: this.extensions }),
    );
    this.refresh();
  }

  /** As an edit, which Ctrl+Z takes back. */
  private replace(text: string): void {
    if (text !== this.text)
      this.editor.dispatch({ changes: { from: 0, to: this.editor.state.doc.length, insert: text } });
  }

  /** Takes another tab's edit, unless the text here is kept nowhere else. Ctrl+Z takes back only this tab's own. */
  private follow(): void {
    const stored = recall("sheet");
    if (stored === undefined || this.isShared || !byId("unsaved").hidden) return;
    this.editor.dispatch({
      changes: changeBetween(this.text, stored),
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }

  private leaveLink(kept: string | undefined): void {
    history.replaceState(history.state, "", linkTo(undefined));
    this.load();
    if (kept !== undefined) this.replace(kept);
    this.focus();
  }

  private onUpdate({ docChanged, transactions }: ViewUpdate): void {
    if (!docChanged) {
      this.describeLine();
      return;
    }
    this.results = [];
    this.refresh();
    if (transactions.some((change) => change.annotation(Transaction.remote))) return;
    clearTimeout(this.linkTimer);
    if (this.isShared)
      this.linkTimer = setTimeout(
        () => history.replaceState(history.state, "", linkTo(this.text)),
        LINK_PAUSE_MILLISECONDS,
      );
    else byId("unsaved").hidden = keep("sheet", this.text);
  }

  private describeLine(): void {
    const { doc, selection } = this.editor.state;
    const { shown = "", problems = [], notes = [] } = this.results[doc.lineAt(selection.main.head).number - 1] ?? {};
    byId("line-status").replaceChildren(
      element("span", "unseen", shown),
      ...problems.flatMap(({ isError, message, hint }) => [
        element("span", isError ? "failed" : "doubted", isError ? message : `Warning: ${message}`),
        ...(hint ? [element("span", "muted", sentence(hint))] : []),
      ]),
      ...notes.map((note) => element("span", "muted", sentence(note))),
    );
  }

  private async open(file: File | undefined): Promise<void> {
    if (!file) return;
    if (file.size > MOST_FILE_BYTES) return say("The sheet takes files of up to 1 MB; ccal -f runs larger ones");
    const [bytes, decoder] = [new Uint8Array(await file.arrayBuffer()), new Decoder(file.name)];
    const text = attempt(() => decoder.push(bytes) + decoder.end());
    if (text instanceof CcalError) return say(text.message);
    this.replace(text);
    this.focus();
  }

  private download(): void {
    const href = URL.createObjectURL(new Blob([this.text], { type: "text/plain" }));
    Object.assign(element("a", ""), { href, download: "sheet.txt" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
