import type { Node } from "jsonc-parser";
import { MAX_RULE_FILE_BYTES } from "../support/limits";
import { counted, listed, quote } from "../support/wording";
import { nameKey } from "../syntax/characters";
import type { Fact, Fault, Row, Rule, Traits } from "../units/rule";
import { childOf, entriesOf, JsonDocument } from "./json";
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
  const oversize = text.length > MAX_RULE_FILE_BYTES;
  const document = new JsonDocument(oversize ? "0" : text.replace(/^\ufeff/, ""), file);
  const { root, faults } = document;
  if (oversize) document.fault(0, tooLargeRule, "split it");
  if (root && faults.length === 0) checkSchema(document, root);
  const rule = root && faults.length === 0 ? ruleFrom(document, root) : undefined;
  return rule && faults.length === 0 ? { rule, faults } : { faults };
}

function ruleFrom(document: JsonDocument, root: Node): Rule | undefined {
  const entries = entriesOf(root);
  const tables = entries.filter(([key]) => !RULE_FIELDS.includes(key));
  const [name, table] = tables[0] ?? [];
  if (name === undefined || !table || tables.length > 1) {
    const found =
      tables.length > 1
        ? `more than one rule: ${listed(
            tables.map(([key]) => quote(key)),
            "and",
          )}`
        : "no rule";
    document.fault(
      tables[1]?.[1].offset ?? 0,
      `the file holds ${found}`,
      "give a file one list of units, under the rule's name",
    );
    return undefined;
  }
  const list = childOf(root, "converter");
  const listedColumns = list?.children?.map((column) => String(column.value).trim());
  const seen = new Set<string>();
  for (const column of listedColumns ?? []) {
    if (seen.has(column))
      document.fault(list?.offset ?? 0, `duplicate name ${quote(column)} in "converter"`, "list each unit once");
    seen.add(column);
  }
  const rows = (table.children ?? []).map((node) => rowFrom(document, node, listedColumns));
  checkNames(document, rows, table);
  const details = entries
    .filter(([key]) => RULE_FIELDS.indexOf(key) > 1)
    .map(([key, node]) => [key, document.value(node)]);
  return {
    ...Object.fromEntries(details),
    name,
    columns: listedColumns ?? rows.filter((row) => !row.constant).map((row) => row.name),
    rows,
    file: document.file,
    columnsLine: document.lineAt(list?.offset ?? 0),
  };
}

function rowFrom(document: JsonDocument, node: Node, columns: readonly string[] | undefined): Row {
  type Written = Traits & { name: string; sharedName?: string; to?: unknown; offset?: unknown; source?: string };
  const { name: written, sharedName, to, offset, source, prefixes, ...traits } = document.value(node) as Written;
  const names = splitNames(written);
  const name = names[0] as string;

  const cells = (field: "to" | "offset"): Map<string, Node> => {
    const holder = childOf(node, field);
    if (holder?.type !== "array") return new Map(entriesOf(holder).map(([key, cell]) => [key.trim(), cell]));
    const values = holder.children ?? [];
    if (!columns) {
      document.fault(
        holder.offset,
        `"${field}" of ${quote(name)} is a row of a table that has no columns`,
        'list them under "converter"',
      );
    } else if (values.length !== columns.length) {
      const lengths = `${counted(values.length, "cell")}, but "converter" has ${counted(columns.length, "column")}`;
      document.fault(
        holder.offset,
        `wrong row length: "${field}" of ${quote(name)} has ${lengths}`,
        "give one cell a column, in their order",
      );
    }
    const filled = (columns ?? []).map((column, at) => [column, values[at]] as const);
    return new Map(filled.filter((entry): entry is [string, Node] => !!entry[1] && entry[1].type !== "null"));
  };
  const [factors, offsets] = [cells("to"), cells("offset")];
  const facts = [...factors].map(([target, cell]): Fact => {
    const shift = offsets.get(target);
    return {
      target,
      factor: document.spelling(cell),
      ...(shift && { offset: document.spelling(shift) }),
      line: document.lineAt(cell.offset),
    };
  });
  for (const [target, cell] of offsets) {
    if (factors.has(target) || cell.value === 0 || document.faults.length > 0) continue;
    document.fault(
      cell.offset,
      `${quote(name)} has an offset to ${quote(target)} but no factor`,
      'add that unit under "to"',
    );
  }
  if (traits.base && facts.length > 0)
    document.fault(node.offset, `the base unit ${quote(name)} has a "to"`, 'remove "base" or "to"');
  return {
    name,
    names: [...new Set(names.map(nameKey))],
    ...(sharedName && { sharedNames: splitNames(sharedName).map(nameKey) }),
    facts,
    ...(Array.isArray(to) && { tabular: true }),
    ...(prefixes && { prefixes: [prefixes].flat() }),
    ...traits,
    line: document.lineAt(node.offset),
  };
}

function checkNames(document: JsonDocument, rows: readonly Row[], table: Node): void {
  const owners = new Map<string, Row>();
  rows.forEach((row, index) => {
    for (const name of row.names) {
      const owner = owners.get(name);
      const message = `duplicate name ${quote(name)}: line ${owner?.line} has it too`;
      if (owner) document.fault(table.children?.[index]?.offset ?? 0, message, "rename or remove one of the two");
      owners.set(name, row);
    }
  });
}
