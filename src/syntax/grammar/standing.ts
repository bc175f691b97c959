import type { Cursor } from "../cursor";
import { endsOperand, type Token } from "../tokens/token";
import type { Standing } from "../tree";

/** How the name at the cursor stands to what is before it. */
export function standingOf({ token, previous, earlier, lexicon }: Cursor): Standing {
  // Whatever else a name is, it is a unit or an error; asking would read the rules for plain arithmetic.
  const endsUnit = ({ kind, text }: Token) =>
    kind === "superscript" || (kind === "name" && !lexicon.isVariable(text) && !lexicon.vocabulary.isConstant(text));
  if (previous.kind === "per") return "unit";
  if (endsOperand(previous))
    return previous.kind !== "name" || previous.text === "i" || endsUnit(previous) ? "unit" : "loose";
  const isUnspaced = earlier.end === previous.start && previous.end === token.start;
  if (previous.kind === "/") {
    const afterAmount = earlier.kind === "number" || earlier.kind === "multiplier";
    return endsUnit(earlier) || afterAmount ? (isUnspaced ? "unit" : "divisor") : "loose";
  }
  if (previous.kind !== "*") return "alone";
  if (
    isUnspaced &&
    (endsUnit(earlier) || /\^-?$/.test(lexicon.tokenizer.text.slice(Math.max(0, earlier.start - 2), earlier.start)))
  )
    return "factor";
  return endsUnit(earlier) ? "loose" : "alone";
}
