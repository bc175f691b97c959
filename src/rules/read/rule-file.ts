import { MAX_RULE_FILE_BYTES } from "../../support/limits";
import { quote } from "../../support/wording";
import { type Fault, faultIn, type Rule } from "../../units/rule";
import { IntList, NONE, TextIndex } from "../packed-collections";
import { JsonDocument, ROOT } from "./json";
import { RowReader } from "./rows";
import { checkSchema, FIELD_DEPTH, isRuleField } from "./schema-faults";

/** The text of a rule file, and the name to report it under. */
export interface RuleText {
  readonly file: string;
  readonly text: string;
}

export const tooLargeRule = "the file is too large: the limit for a rule file is 10 MB";

/** Reads a rule file as far as can be done without other rules. There is no rule if there is a fault. */
export function readRule({ file, text }: RuleText): { rule?: Rule; faults: Fault[] } {
  if (text.length > MAX_RULE_FILE_BYTES) return { faults: [faultIn({ file }, 1, tooLargeRule, "split it")] };
  const document = new JsonDocument(file, text.replace(/^\ufeff/, ""));
  const { faults } = document;
  if (faults.length === 0) checkSchema(document);
  const rule = faults.length === 0 ? ruleFrom(document) : undefined;
  return rule && faults.length === 0 ? { rule, faults } : { faults };
}

function ruleFrom(document: JsonDocument): Rule | undefined {
  const fields = document.children(ROOT);
  const [table, second] = fields.filter((field) => !isRuleField(document, field));
  const isWithoutUnits =
    table === undefined && fields.some((field) => ["via", "systems"].includes(document.keyOf(field)));
  if ((table === undefined && !isWithoutUnits) || second !== undefined) {
    const found = second === undefined ? "no rule" : `a second rule, ${quote(document.keyOf(second))}`;
    const line = second === undefined ? 1 : document.lineOf(second);
    document.fault(line, `the file holds ${found}`, "give a file one list of units, under the rule's name");
    return undefined;
  }
  const list = document.childOf(ROOT, "converter");
  const entries = document.children(list);
  const columns = list === undefined ? undefined : entries.map((entry) => document.spellingOf(entry).trim());
  const reader = new RowReader(document, columns);
  const rows = document.children(table).map((node) => reader.read(node));

  const claimColumn = claimer(document);
  for (const [at, entry] of entries.entries()) claimColumn(columns?.[at] as string, document.lineOf(entry));
  const claimName = claimer(document);
  for (const { names, line = 1 } of rows) for (const name of names) claimName(name, line);

  const details = fields.filter((field) => field !== table && field !== list && document.keyOf(field) !== "$schema");
  return {
    ...Object.fromEntries(details.map((field) => [document.keyOf(field), document.valueAt(field, FIELD_DEPTH)])),
    name: table === undefined ? document.file : document.keyOf(table),
    columns: columns ?? rows.filter((row) => !row.constant).map((row) => row.name),
    rows,
    file: document.file,
    columnsLine: list === undefined ? 1 : document.lineOf(list),
  };
}

/** Gives a function that finds fault with a name which it has been given before. */
function claimer(document: JsonDocument): (name: string, line: number) => void {
  const names: string[] = [];
  const lines = new IntList();
  const index = new TextIndex((at) => names[at] as string);
  return (name, line) => {
    if (document.isFull) return;
    lines.push(line);
    const earlier = index.set(name, names.push(name) - 1);
    if (earlier === NONE) return;
    const message = `duplicate name ${quote(name)}: line ${lines.at(earlier)} has it too`;
    document.fault(line, message, "rename or remove one of the two");
  };
}
