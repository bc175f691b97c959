import { createInterface, type Interface } from "node:readline";
import { version } from "../../generated/about";
import { attempt, CcalError } from "../../support/errors";
import { LineSplitter } from "../../text/lines";
import { TextSource } from "../files/text-source";
import type { Options } from "../options";
import type { Output } from "../output/output";
import { isTerminal, STDIN, STDOUT } from "../output/terminal";
import { Dialogue } from "./dialogue";
import { PROMPT, startEditor } from "./editor";
import { addToHistory } from "./history";

function answerScript(dialogue: Dialogue, output: Output): void {
  const lines = new LineSplitter((line) => {
    const outcome = attempt(() => dialogue.isOver || dialogue.answer(line.trim()));
    if (outcome instanceof CcalError) output.error(outcome);
  });
  new TextSource("-").read(
    (text) => {
      lines.push(text);
      output.flush();
    },
    () => dialogue.isOver,
  );
  lines.end();
}

/** The terminal itself edits the line, and drops it at Ctrl-C. */
function startPlain(): Interface {
  const prompt = createInterface({ input: process.stdin, output: process.stdout, terminal: false, prompt: PROMPT });
  process.on("SIGINT", () => process.stdout.write(`\n${PROMPT}`));
  return prompt;
}

/** `-i`: reads, evaluates and prints until the user leaves. */
export function runPrompt(options: Options, output: Output): void {
  if (!isTerminal(STDIN) || !isTerminal(STDOUT)) {
    answerScript(new Dialogue(options, output, "script"), output);
    return;
  }
  const isDumb = process.env.TERM === "dumb";
  const dialogue = new Dialogue(options, output, isDumb ? "dumb terminal" : "terminal");
  const prompt = isDumb ? startPlain() : startEditor(dialogue);
  prompt.on("line", (typed) => {
    const line = typed.trim();
    if (dialogue.isOver) return;
    if (line !== "") addToHistory(line);
    // A person has seen the error, so it sets no exit status.
    output.guard(() => dialogue.answer(line));
    if (dialogue.isOver) prompt.close();
    else prompt.prompt();
  });
  prompt.on("close", () => dialogue.isOver || process.stdout.write("\n"));
  process.stdout.write(`ccal ${version}. Type help for help, and quit to leave.\n`);
  prompt.prompt();
}
