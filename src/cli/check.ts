import { inspectRules } from "../rules/load";
import type { RuleText } from "../rules/read/rule-file";
import { attempt, CcalError } from "../support/errors";
import { counted, printable } from "../support/wording";
import type { Fault } from "../units/rule";
import { identityOf, readRuleFile, ruleFilesAt, userRuleFiles } from "./files/rule-files";
import type { Options } from "./options";
import type { Output } from "./output/output";

/** `--check`: every fault and warning of each file, then one line on how the file stands. */
export function checkRuleFiles(paths: readonly string[], options: Options, output: Output): void {
  if (paths.length === 0) throw new CcalError("usage", "--check needs a rule file or a folder of them");
  const texts: RuleText[] = [];
  for (const path of paths) {
    const files = attempt(() => ruleFilesAt(path));
    const read = files instanceof CcalError ? [files] : files.map((file) => attempt(() => readRuleFile(file)));
    if (read.length === 0) read.push(new CcalError("input", `the folder '${path}' holds no rule files`));
    for (const text of read) {
      if (text instanceof CcalError) output.error(Object.assign(text, { input: path }));
      else texts.push(text);
    }
  }
  // The files may build on the user's other rules, whose own faults are not the question here.
  const checked = new Set(texts.map(({ file }) => identityOf(file)));
  const others = attempt(() =>
    userRuleFiles(options)
      .filter((file) => !checked.has(identityOf(file)))
      .map(readRuleFile),
  );
  const { faults } = inspectRules([...texts, ...(others instanceof CcalError ? [] : others)], [], true);
  for (const { file } of texts)
    report(
      file,
      faults.filter((fault) => fault.file === file).sort((a, b) => a.line - b.line),
      options,
      output,
    );
}

function report(file: string, faults: readonly Fault[], options: Options, output: Output): void {
  const errors = faults.filter(({ severity }) => severity === "error").length;
  const warnings = faults.length - errors;
  if (errors > 0) output.hasFailed = true;
  for (const { line, message, remedy, severity } of options.json ? [] : faults) {
    const text = `${file}, line ${line}: ${message}`;
    if (severity === "error") output.error(new CcalError("rule", text, { hint: remedy }));
    else output.warn(text, remedy);
  }
  const details = faults.map(({ line, severity, message, remedy }) => ({ line, severity, message, remedy }));
  const text = `${printable(file)}: valid${warnings > 0 ? `, with ${counted(warnings, "warning")}` : ""}`;
  if (options.json || errors === 0) output.entry({ text, data: { file, valid: errors === 0, faults: details } }, file);
}
