import { knownKeys, validateRule } from "../../generated/rule-validator";
import { MAX_NAME_LENGTH } from "../../support/limits";
import { didYouMean, grouped, listed, printable } from "../../support/wording";
import { cellsMistake, fileMistake, listMistake, type Wording } from "../check/likely-mistakes";
import { type JsonDocument, type JsonNode, ROOT } from "./json";

/** Lists are checked a piece at a time, so that the whole file is never in memory as plain data. */
const ENTRIES_AT_ONCE = 200;
/** The schema looks no deeper into a row than the cells of its fields. */
const ROW_DEPTH = 2;

type Finding = ReturnType<typeof validateRule>[number];

/** The fields beside the list of units, in the schema's order. */
const RULE_FIELDS = ["$schema", "converter", "aliases", "source", "note", "reciprocal", "secondary"];
/** A rule may have one of these as its name, so a list under it is its units. */
const FIELDS_UNLESS_LISTS = ["specialist", "inverted", "spellings", "qualifiers", "via", "systems"];
/** The schema looks no deeper into a field than the lists of a spelling. */
export const FIELD_DEPTH = 3;
const ENTRY_NOUNS: Record<string, string> = { spellings: "spelling", via: "via", systems: "system" };
const MOST_FIELD_ENTRIES = 10_000;

export function isRuleField(document: JsonDocument, field: JsonNode): boolean {
  const key = document.keyOf(field);
  return RULE_FIELDS.includes(key) || (FIELDS_UNLESS_LISTS.includes(key) && document.typeOf(field) !== "array");
}

/** Checks a rule file against rules/schema.json. */
export function checkSchema(document: JsonDocument): void {
  const mistake = fileMistake(document);
  if (mistake) {
    document.fault(document.lineOf(ROOT), ...mistake);
    return;
  }
  if (document.typeOf(ROOT) !== "object") {
    report(document, document.valueAt(ROOT, 0), () => [ROOT]);
    return;
  }
  const rank = (field: JsonNode) => RULE_FIELDS.indexOf(document.keyOf(field));
  const fields = document.children(ROOT);
  const known = fields.filter((field) => rank(field) >= 0).sort((a, b) => rank(a) - rank(b));
  for (const field of fields) if (!document.isFull && !known.includes(field)) checkField(document, field);
  for (const field of known) checkField(document, field);
}

function checkField(document: JsonDocument, field: JsonNode): void {
  const key = document.keyOf(field);
  const mistake = isRuleField(document, field) ? undefined : listMistake(document, field);
  if (mistake) {
    document.fault(document.lineOf(field), ...mistake);
    return;
  }
  const entries = document.typeOf(field) === "array" ? document.children(field) : [];
  if (document.typeOf(field) === "object" && FIELDS_UNLESS_LISTS.includes(key)) {
    checkEntries(document, field);
    return;
  }
  if (entries.length === 0) report(document, { [key]: document.valueAt(field, 0) }, () => [field]);
  for (let first = 0; first < entries.length && !document.isFull; first += ENTRIES_AT_ONCE) {
    const piece = entries.slice(first, first + ENTRIES_AT_ONCE);
    const depthOf = (entry: JsonNode) => (document.typeOf(entry) === "object" ? ROW_DEPTH : 0);
    const values = piece.map((entry) => document.valueAt(entry, depthOf(entry)));
    report(document, { [key]: values }, ([, at, ...rest]) => {
      const nodes = [at === undefined ? field : (piece[Number(at)] as JsonNode)];
      for (const step of rest) nodes.push(document.childOf(nodes.at(-1), step) ?? field);
      return nodes;
    });
  }
}

/** A field that holds an entry under each of its keys. */
function checkEntries(document: JsonDocument, field: JsonNode): void {
  const key = document.keyOf(field);
  const entries = document.children(field);
  if (entries.length > MOST_FIELD_ENTRIES) {
    document.fault(
      document.lineOf(field),
      `"${key}" has too many entries: the limit is ${grouped(MOST_FIELD_ENTRIES)}`,
      "split the file",
    );
    return;
  }
  for (const entry of entries) {
    const value = document.valueAt(entry, document.typeOf(entry) === "object" ? FIELD_DEPTH - 1 : 0);
    report(document, { [key]: { [document.keyOf(entry)]: value } }, () => [entry]);
  }
}

/** `nodesOn` gives the nodes along a path into `data`, from the row down. */
function report(document: JsonDocument, data: unknown, nodesOn: (path: readonly string[]) => JsonNode[]): void {
  const reported = new Set<string>();
  for (const finding of validateRule(data)) {
    const path = finding.instancePath
      .split("/")
      .slice(1)
      .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    if (finding.keyword === "additionalProperties") path.push(String(finding.params.additionalProperty));
    if (document.isFull || reported.has(path.join("/"))) continue;
    reported.add(path.join("/"));
    const nodes = nodesOn(path);
    const [row = ROOT, field = ROOT] = nodes;
    const mistake = nodes.length === 2 ? cellsMistake(document, row, field) : undefined;
    document.fault(document.lineOf(nodes.at(-1) ?? ROOT), ...(mistake ?? worded(finding, path)));
  }
}

function worded({ keyword, params, message }: Finding, path: readonly string[]): Wording {
  const key = printable(path.findLast((step) => !/^\d+$/.test(step))?.slice(0, MAX_NAME_LENGTH) ?? "");
  const subject =
    path.length === 0 ? "the file" : /^\d+$/.test(path.at(-1) ?? "") ? `an entry of "${key}"` : `"${key}"`;
  if (keyword === "additionalProperties")
    return [
      `a ${ENTRY_NOUNS[path[0] ?? ""] ?? "unit"} has no field "${key}"`,
      didYouMean(key, knownKeys) ?? "remove it",
    ];
  if (keyword === "pattern" || keyword === "minItems") return [`${subject} is empty`, "fill it in"];
  if (keyword === "required" || keyword === "dependencies")
    return [`${subject} has no "${params.missingProperty}"`, `add "${params.missingProperty}"`];
  if (path.length === 1 && !knownKeys.includes(key) && keyword === "type") {
    return [
      `"${key}" is no field of a rule file, and no list of units`,
      didYouMean(key, knownKeys) ?? 'remove it, or put its text under "note"',
    ];
  }
  const allowed = params.allowedValues ?? params.type;
  const remedy = allowed ? `write ${listed([allowed].flat().map(String))} here` : "see rules/schema.json";
  return [`${subject} ${message?.replaceAll(",", " or ")}`, remedy];
}
