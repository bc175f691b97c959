import { ratesText } from "../../answers/outcome";
import { Scope } from "../../evaluate/scope";
import { Session } from "../../evaluate/session";
import { completionsOf } from "../../help/completion";
import { sheetLine } from "../../sheets/sheet";
import { Worksheet } from "../../sheets/worksheet";
import { attempt, CcalError } from "../../support/errors";
import type { Registry } from "../../units/registry";
import { sentence } from "../dom";
import { unitsOf } from "../setup";
import type { LineResult, Question, Request, Response } from "./messages";

/** After so much work the engine looks for a newer question, and keeps its state for that to start from. */
const SLICE_MILLISECONDS = 40;
const MOST_CHECKPOINTS = 50;
const LONGEST_SHOWN = 300;

function resultOf(line: string, sheet: Worksheet): LineResult {
  const result = sheetLine(line, sheet);
  if ("error" in result) {
    const { message, hint, span = { start: 0, end: line.length } } = result.error;
    return {
      shown: "",
      text: "",
      problems: [{ ...span, isError: true, message: sentence(message, line), hint }],
      notes: [],
    };
  }
  const { answer, remarks, ignored } = result.reply;
  return {
    shown: result.shown.length > LONGEST_SHOWN ? `${result.shown.slice(0, LONGEST_SHOWN)}\u2026` : result.shown,
    text: answer?.text ?? "",
    problems: remarks.warnings.map((warning) => ({ ...warning, isError: false })),
    notes: [...remarks.notes, ...(remarks.rates ? [ratesText(remarks.rates)] : [])],
    points: answer?.points,
    ignored,
  };
}

/** Works a sheet out as `ccal --sheet` would, off the thread that takes the keys. */
export class SheetEngine {
  private units: Registry | undefined = undefined;
  private waiting: Question[] = [];
  private isBusy = false;
  private settingsKey = "";
  private lines: readonly string[] = [];
  private results: LineResult[] = [];
  /** Each is the state after so many lines, so that a slow line above an edit is not worked out again. */
  private checkpoints: { readonly count: number; readonly sheet: Worksheet }[] = [];

  constructor(private readonly respond: (response: Response) => void) {}

  take(request: Request): void {
    if (request.kind === "setup") {
      this.units = unitsOf(request.setup);
      return;
    }
    for (const { id, kind } of this.waiting) if (kind === request.kind) this.respond({ id });
    this.waiting = [...this.waiting.filter(({ kind }) => kind !== request.kind), request];
    if (!this.isBusy) this.work();
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    await pause();
    for (let question = this.waiting.shift(); question; question = this.waiting.shift())
      this.respond(await this.answer(question));
    this.isBusy = false;
  }

  private resume({ lines, settings }: Question, wanted: number): Worksheet {
    const key = JSON.stringify(settings);
    const changed =
      key === this.settingsKey ? this.lines.findIndex((line, at) => at < wanted && line !== lines[at]) : 0;
    this.checkpoints = this.checkpoints.filter(({ count }) => count <= (changed < 0 ? wanted : changed));
    const last = this.checkpoints.at(-1);
    [this.settingsKey, this.lines, this.results] = [key, lines, this.results.slice(0, last?.count ?? 0)];
    return last?.sheet.fork() ?? new Worksheet(new Session(new Scope(this.units as Registry), settings), "sheet");
  }

  private async answer(question: Question): Promise<Response> {
    const { id, kind, lines } = question;
    const wanted = kind === "run" ? lines.length : lines.length - 1;
    const sheet = this.resume(question, wanted);
    const { results } = this;
    for (let since = performance.now(); results.length < wanted; ) {
      results.push(resultOf(lines[results.length] as string, sheet));
      if (performance.now() - since < SLICE_MILLISECONDS) continue;
      this.checkpoints = [
        ...this.checkpoints.slice(1 - MOST_CHECKPOINTS),
        { count: results.length, sheet: sheet.fork() },
      ];
      await pause();
      if (this.waiting.some((later) => later.kind === kind)) return { id };
      since = performance.now();
    }
    if (kind === "run") return { id, results };
    const names = attempt(() => completionsOf(lines.at(-1) ?? "", sheet));
    return names instanceof CcalError ? { id } : { id, names };
  }
}

const pause = () => new Promise((resume) => setTimeout(resume));
