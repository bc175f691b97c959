import { completionScript } from "./completions/script";
import { createContext } from "./files/rule-files";
import type { Options } from "./options";
import { Output } from "./output/output";
import { runPrompt } from "./prompt/prompt";
import { serve } from "./server/server";

export function runFrontEnd(options: Options): void {
  const output = new Output(options);
  const status = output.guard(() => {
    if (options.completions !== undefined)
      output.write(completionScript(options.completions, createContext(options).units));
    else if (options.gui) serve(options, output);
    else runPrompt(options, output);
  });
  if (status !== 0) process.exitCode = status;
}
