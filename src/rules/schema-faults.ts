import type { Node } from "jsonc-parser";
import { knownKeys, validateRule } from "../generated/rule-validator";
import { didYouMean, listed, printable } from "../support/wording";
import { childOf, type JsonDocument } from "./json";

const MOST_FAULTS = 50;

/** Checks a rule file against rules/schema.json, and words what ajv finds. */
export function checkSchema(document: JsonDocument, root: Node): void {
  const reported = new Set<string>();
  for (const { instancePath, keyword, params, message } of validateRule(document.value(root)).slice(0, MOST_FAULTS)) {
    const path = instancePath
      .split("/")
      .slice(1)
      .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const stray = keyword === "additionalProperties" ? String(params.additionalProperty) : undefined;
    if (stray) path.push(stray);
    if (reported.has(path.join("/"))) continue;
    reported.add(path.join("/"));

    const { offset } = path.reduce<Node | undefined>(childOf, root) ?? root;
    const key = printable(path.findLast((step) => !/^\d+$/.test(step)) ?? "");
    const subject =
      path.length === 0 ? "the file" : /^\d+$/.test(path.at(-1) ?? "") ? `an entry of "${key}"` : `"${key}"`;
    if (stray) {
      document.fault(offset, `a unit has no field "${key}"`, didYouMean(key, knownKeys) ?? "remove it");
    } else if (keyword === "required") {
      document.fault(offset, `${subject} has no "${params.missingProperty}"`, `add "${params.missingProperty}"`);
    } else if (path.length === 1 && !knownKeys.includes(key) && keyword === "type") {
      document.fault(
        offset,
        `"${key}" is no field of a rule file, and no list of units`,
        didYouMean(key, knownKeys) ?? 'remove it, or put its text under "note"',
      );
    } else {
      const allowed = params.allowedValues ?? params.type;
      const remedy = allowed ? `write ${listed([allowed].flat().map(String))} here` : "see rules/schema.json";
      document.fault(offset, `${subject} ${message?.replaceAll(",", " or ")}`, remedy);
    }
  }
}
