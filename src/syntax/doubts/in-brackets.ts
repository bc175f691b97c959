import { wholeValue } from "../../numbers/real";
import type { CallNode, Expression } from "../tree";
import { linksOf } from "../tree";
import type { DoubtEntry } from "./doubt";
import { unsigned } from "./trees";

/** The place of the angle among each function's arguments. */
const ANGLE_AT = new Map([
  ...["sin", "cos", "tan", "cot", "sec", "csc"].map((name) => [name, 0] as const),
  ...["rotation", "quaternion"].map((name) => [name, 1] as const),
]);

function looksLikeDegrees(node: Expression): boolean {
  if (node.kind === "list") return node.items.some(looksLikeDegrees);
  const number = unsigned(node.kind === "group" ? node.operand : node);
  const size = number?.kind === "number" && number.places <= 0 ? wholeValue(number.value) : undefined;
  return size !== undefined && size >= 10n && size <= 360n;
}

export const IN_CALL: readonly DoubtEntry<CallNode>[] = [
  {
    name: "degrees taken for radians",
    example: "cos(35)",
    find(call, { tokenizer, lexicon }) {
      const angle = call.args[ANGLE_AT.get(call.name.toLowerCase()) ?? -1];
      if (!angle || !looksLikeDegrees(angle) || !lexicon.isFree(call.name) || lexicon.vocabulary.surroundings.degrees)
        return undefined;
      const before = tokenizer.written({ start: call.start, end: angle.end });
      const inUnit = (unit: string) => `${before} ${unit}${tokenizer.written({ start: angle.end, end: call.end })}`;
      return { span: call, usual: inUnit("rad"), rival: inUnit("deg") };
    },
  },
];

export const IN_ELEMENT: readonly DoubtEntry<Expression>[] = [
  {
    name: "elements without commas",
    example: "[5 -2]",
    find(node, { tokenizer, decimalComma }) {
      if (node.kind !== "sum") return undefined;
      const links = linksOf(node);
      const terms = links.map(({ operand }) => tokenizer.written(operand));
      const joined = (gap: (sign: string) => string) =>
        terms.map((term, at) => (at === 0 ? "" : gap(links[at]?.operator as string)) + term).join("");
      if (joined((sign) => ` ${sign}`) !== tokenizer.written(node).replace(/ +/g, " ")) return undefined;
      const rival = joined((sign) => `${decimalComma ? ";" : ","} ${sign}`);
      return { span: node, usual: joined((sign) => ` ${sign} `), rival };
    },
  },
];
