import { knownKeys, validateRule } from "../generated/rule-validator";
import { didYouMean, listed, printable } from "../support/wording";
import { MOST_FAULTS } from "../units/rule";
import { childOf, type JsonDocument, type JsonNode } from "./json";

/** Checks a rule file against rules/schema.json, and words what ajv finds. */
export function checkSchema(document: JsonDocument, root: JsonNode): void {
  const reported = new Set<string>();
  for (const { instancePath, keyword, params, message } of validateRule(root.value).slice(0, MOST_FAULTS)) {
    const path = instancePath
      .split("/")
      .slice(1)
      .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const stray = keyword === "additionalProperties" ? String(params.additionalProperty) : undefined;
    if (stray) path.push(stray);
    if (reported.has(path.join("/"))) continue;
    reported.add(path.join("/"));

    const { line } = path.reduce<JsonNode | undefined>(childOf, root) ?? root;
    const key = printable(path.findLast((step) => !/^\d+$/.test(step)) ?? "");
    const subject =
      path.length === 0 ? "the file" : /^\d+$/.test(path.at(-1) ?? "") ? `an entry of "${key}"` : `"${key}"`;
    if (stray) {
      document.fault(line, `a unit has no field "${key}"`, didYouMean(key, knownKeys) ?? "remove it");
    } else if (keyword === "pattern" || keyword === "minItems") {
      document.fault(line, `${subject} is empty`, "fill it in");
    } else if (keyword === "required") {
      document.fault(line, `${subject} has no "${params.missingProperty}"`, `add "${params.missingProperty}"`);
    } else if (path.length === 1 && !knownKeys.includes(key) && keyword === "type") {
      document.fault(
        line,
        `"${key}" is no field of a rule file, and no list of units`,
        didYouMean(key, knownKeys) ?? 'remove it, or put its text under "note"',
      );
    } else {
      const allowed = params.allowedValues ?? params.type;
      const remedy = allowed ? `write ${listed([allowed].flat().map(String))} here` : "see rules/schema.json";
      document.fault(line, `${subject} ${message?.replaceAll(",", " or ")}`, remedy);
    }
  }
}
