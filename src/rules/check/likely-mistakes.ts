import { knownKeys } from "../../generated/rule-validator";
import { printable, quote } from "../../support/wording";
import { type JsonDocument, type JsonNode, ROOT } from "../read/json";

export type Wording = [message: string, remedy: string];

const MOST_SHOWN_ENTRIES = 4;
const LONGEST_SHOWN_TEXT = 60;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** "50", "1/3", "1 1/2" or "2.5e3", and then the unit, if any. */
const AMOUNT_AND_UNIT = /^([-+]?\.?\d(?:[\d.,/ ]|e[+-]?\d)*)?[\s*]*(.*)$/is;

const inQuotes = (text: string) =>
  printable(JSON.stringify(text.length > LONGEST_SHOWN_TEXT ? `${text.slice(0, LONGEST_SHOWN_TEXT)}...` : text));

/** The user's own value, on one line, and cut short if it is long. */
function shown(document: JsonDocument, node: JsonNode, depth = 2, most = MOST_SHOWN_ENTRIES): string {
  const type = document.typeOf(node);
  if (type === "string") return inQuotes(document.spellingOf(node));
  if (!document.hasChildren(node)) return document.spellingOf(node).slice(0, LONGEST_SHOWN_TEXT);
  const entries = document.children(node, most + 1).map((child, at) => {
    if (at === most || depth === 0) return "...";
    if (type === "array") return shown(document, child, depth - 1);
    const value = mendedCells(document, node, child) ?? shown(document, child, depth - 1);
    return `${inQuotes(document.keyOf(child))}: ${value}`;
  });
  return type === "array" ? `[${entries.join(", ")}]` : `{ ${entries.join(", ")} }`;
}

/** The unit that a bare number most likely counts: that of the row's "to", or else a column other than the row. */
function likelyTarget(document: JsonDocument, row: JsonNode, field: JsonNode): string | undefined {
  const to = document.childOf(row, "to");
  if (to !== undefined && to !== field) {
    const [cell] = document.typeOf(to) === "object" ? document.children(to, 1) : [];
    if (cell !== undefined) return document.keyOf(cell);
    if (document.typeOf(to) === "string") return AMOUNT_AND_UNIT.exec(headOf(document, to))?.[2];
  }
  const name = document.childOf(row, "name");
  const names = name === undefined || document.hasChildren(name) ? [] : headOf(document, name).split(/\s*,\s*/);
  const others = document
    .children(document.childOf(ROOT, "converter"), 3)
    .filter((column) => document.typeOf(column) === "string")
    .map((column) => document.spellingOf(column))
    .filter((column) => !names.includes(column));
  return others.length === 1 ? others[0] : undefined;
}

const headOf = (document: JsonDocument, node: JsonNode) =>
  document
    .spellingOf(node)
    .slice(0, 2 * LONGEST_SHOWN_TEXT)
    .trim();

/** For a "to" or "offset" that is one number or one text, the object that it should be. */
function mendedCells(document: JsonDocument, row: JsonNode, field: JsonNode): string | undefined {
  const type = document.typeOf(field);
  if (!["to", "offset"].includes(document.keyOf(field)) || (type !== "string" && type !== "number")) return undefined;
  const [, written = "1", unit] = AMOUNT_AND_UNIT.exec(headOf(document, field)) ?? [];
  const amount = written.trim().replace(/^(\d+) +(\d+\/\d+)$/, "$1 + $2");
  const target = unit || likelyTarget(document, row, field) || "UNIT";
  return `{ ${inQuotes(target)}: ${JSON_NUMBER.test(amount) ? amount : inQuotes(amount)} }`;
}

/** `"to": "50 L"` and `"to": 50`. */
export function cellsMistake(document: JsonDocument, row: JsonNode, field: JsonNode): Wording | undefined {
  const mended = mendedCells(document, row, field);
  if (!mended) return undefined;
  const key = document.keyOf(field);
  const fill = mended.startsWith('{ "UNIT"') ? ', with a unit such as "L" or "kg" for "UNIT"' : "";
  return [`"${key}" needs a unit and its number, in braces`, `write "${key}": ${mended}${fill}`];
}

function isRow(document: JsonDocument, node: JsonNode): boolean {
  const name = document.typeOf(node) === "object" ? document.childOf(node, "name") : undefined;
  return name !== undefined && document.typeOf(name) === "string";
}

/** `"beer": { "name": "keg" }`. */
export function listMistake(document: JsonDocument, field: JsonNode): Wording | undefined {
  if (!isRow(document, field)) return undefined;
  const key = document.keyOf(field);
  return [`the unit under ${quote(key)} has no list round it`, `write ${inQuotes(key)}: [${shown(document, field)}]`];
}

/** A file that is one row, or a list of rows, and nothing more. */
export function fileMistake(document: JsonDocument): Wording | undefined {
  const stem = /([\p{L}\d_-]+)\.jsonc?$/iu.exec(document.file)?.[1];
  const name = inQuotes(stem && !knownKeys.includes(stem) ? stem : "my_units");
  const [first] = document.typeOf(ROOT) === "array" ? document.children(ROOT, 1) : [];
  if (first !== undefined && document.typeOf(first) === "object")
    return ["the list of units has no rule's name before it", `write { ${name}: ${shown(document, ROOT, 3, 1)} }`];
  // Beside a list of rows, a "name" is only a stray field.
  const holdsRows = (field: JsonNode) => document.children(field, 1).some((entry) => isRow(document, entry));
  if (!isRow(document, ROOT) || document.children(ROOT).some(holdsRows)) return undefined;
  return ["the file holds a unit with no list round it", `write { ${name}: [${shown(document, ROOT)}] }`];
}
