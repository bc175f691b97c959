import { numberAlone } from "../../answers/answer";
import { Scope } from "../../evaluate/scope";
import { Session } from "../../evaluate/session";
import { refillBudget } from "../../numbers/work";
import { Worksheet } from "../../sheets/worksheet";
import { createContext } from "../files/rule-files";
import type { Options } from "../options";
import type { Output } from "../output/output";
import { paint, STDOUT } from "../output/terminal";
import { runCommand } from "./commands";

const CLEAR_SCREEN = "\x1b[H\x1b[2J";
/** A comment, so that the line still reads back. */
const CUT_SHORT = "  # approx.";

/** Answers the prompt's lines, wherever they come from. */
export class Dialogue {
  sheet: Worksheet;
  isOver = false;

  constructor(
    private readonly options: Options,
    private readonly output: Output,
    private readonly listener: "script" | "dumb terminal" | "terminal",
  ) {
    this.sheet = new Worksheet(new Session(new Scope(createContext(options).units), options), "prompt");
  }

  answer(line: string): void {
    const { options, output, listener, sheet } = this;
    const { scope } = sheet.session;
    refillBudget();
    if (listener !== "script") output.forgetWarnings();
    const word = scope.isVariable(line) ? "" : line;
    if (word === "quit" || word === "exit") this.isOver = true;
    else if (word === "clear") {
      this.sheet = new Worksheet(new Session(new Scope(scope.units), options), "prompt");
      if (listener === "terminal") output.write(CLEAR_SCREEN);
    } else {
      const lines = runCommand(line, sheet.session);
      if (lines) output.write(`${lines.join("\n")}\n`);
      else this.calculate(line);
    }
  }

  private calculate(line: string): void {
    const { options, output, listener, sheet } = this;
    const reply = sheet.run(line);
    const { answer, remarks } = reply;
    if (!answer) {
      output.remark(remarks);
      return;
    }
    const mark = listener !== "script" && !answer.exact && !options.json ? paint(STDOUT, "dim", CUT_SHORT) : "";
    const text = (options.value ? numberAlone(answer, options) : answer.text) + mark;
    output.entry({ text, answer: () => answer, remarks }, line);
    output.secondForm((isWanted) => sheet.session.secondForm(reply, isWanted));
  }
}
