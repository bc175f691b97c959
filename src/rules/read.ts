import { MAX_RULE_FILE_BYTES } from "../support/limits";
import { counted, quote } from "../support/wording";
import { nameKey } from "../syntax/characters";
import type { Fact, Fault, Row, Rule, Traits } from "../units/rule";
import { childOf, JsonDocument, type JsonNode } from "./json";
import { checkSchema } from "./schema-faults";

/** The text of a rule file, and the name to report it under. */
export interface RuleText {
  readonly file: string;
  readonly text: string;
}

const RULE_FIELDS = ["$schema", "converter", "aliases", "source", "note", "reciprocal", "secondary"];

const splitNames = (names: string | undefined) =>
  (names ?? "")
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

export const tooLargeRule = "the file is too large: the limit for a rule file is 10 MB";

/** Reads a rule file as far as can be done without other rules. There is no rule if there is a fault. */
export function readRule({ file, text }: RuleText): { rule?: Rule; faults: Fault[] } {
  const document = new JsonDocument(file);
  const { faults } = document;
  if (text.length > MAX_RULE_FILE_BYTES) document.fault(1, tooLargeRule, "split it");
  const root = faults.length === 0 ? document.parse(text.replace(/^\ufeff/, "")) : undefined;
  if (root) checkSchema(document, root);
  const rule = root && faults.length === 0 ? ruleFrom(document, root) : undefined;
  return rule && faults.length === 0 ? { rule, faults } : { faults };
}

function ruleFrom(document: JsonDocument, root: JsonNode): Rule | undefined {
  const fields = root.children ?? [];
  const [table, second] = fields.filter(({ key }) => !RULE_FIELDS.includes(key));
  if (!table || second) {
    const found = second ? `a second rule, ${quote(second.key)}` : "no rule";
    document.fault(
      second?.line ?? 1,
      `the file holds ${found}`,
      "give a file one list of units, under the rule's name",
    );
    return undefined;
  }
  const list = childOf(root, "converter");
  const columns = list?.children?.map(({ spelling }) => spelling.trim());
  const rows = (table.children ?? []).map((node) => rowFrom(document, node, columns));
  checkNames(
    document,
    (list?.children ?? []).map(({ spelling, line }) => ({ names: [spelling.trim()], line })),
  );
  checkNames(document, rows);
  const details = fields.filter(({ key }) => key !== "$schema" && key !== "converter" && key !== table.key);
  return {
    ...Object.fromEntries(details.map(({ key, value }) => [key, value])),
    name: table.key,
    columns: columns ?? rows.filter((row) => !row.constant).map((row) => row.name),
    rows,
    file: document.file,
    columnsLine: list?.line ?? 1,
  };
}

/** The cells of a row's `to` or `offset`, by the unit that each leads to. */
function cellsOf(
  document: JsonDocument,
  holder: JsonNode | undefined,
  name: string,
  columns: readonly string[] | undefined,
): Map<string, JsonNode> {
  const cells = holder?.children ?? [];
  if (!Array.isArray(holder?.value)) return new Map(cells.map((cell) => [cell.key.trim(), cell]));
  if (cells.length === columns?.length) {
    return new Map(cells.flatMap((cell, at) => (cell.value === null ? [] : [[columns[at] as string, cell]])));
  }
  const subject = `"${holder.key}" of ${quote(name)} has ${counted(cells.length, "cell")}`;
  const message = `wrong row length: ${subject}, but "converter" has ${counted(columns?.length ?? 0, "column")}`;
  document.fault(holder.line, message, 'give one cell for each unit of "converter", in their order');
  return new Map();
}

function rowFrom(document: JsonDocument, node: JsonNode, columns: readonly string[] | undefined): Row {
  type Written = Traits & { name: string; sharedName?: string; to?: unknown; offset?: unknown; source?: string };
  const { name: written, sharedName, to, offset, source, prefixes, ...traits } = node.value as Written;
  const names = splitNames(written);
  const name = names[0] as string;
  const factors = cellsOf(document, childOf(node, "to"), name, columns);
  const offsets = cellsOf(document, childOf(node, "offset"), name, columns);
  const facts = [...factors].map(([target, { spelling: factor, line }]): Fact => {
    const shift = offsets.get(target);
    return shift ? { target, factor, offset: shift.spelling, line } : { target, factor, line };
  });
  for (const [target, { value, line }] of offsets) {
    if (factors.has(target) || value === 0 || document.faults.length > 0) continue;
    document.fault(line, `${quote(name)} has an offset to ${quote(target)} but no factor`, 'add that unit under "to"');
  }
  if (traits.base && facts.length > 0)
    document.fault(node.line, `the base unit ${quote(name)} has a "to"`, 'remove "base" or "to"');
  const row = { name, names: [...new Set(names.map(nameKey))], facts, line: node.line };
  return Object.assign(
    row,
    sharedName && { sharedNames: splitNames(sharedName).map(nameKey) },
    Array.isArray(to) && { tabular: true },
    { ...traits, ...(prefixes && { prefixes: [prefixes].flat() }) },
  );
}

function checkNames(document: JsonDocument, rows: readonly Pick<Row, "names" | "line">[]): void {
  const lines = new Map<string, number>();
  for (const { names, line = 1 } of rows) {
    for (const name of names) {
      if (lines.has(name))
        document.fault(
          line,
          `duplicate name ${quote(name)}: line ${lines.get(name)} has it too`,
          "rename or remove one of the two",
        );
      lines.set(name, line);
    }
  }
}
