import type { Cursor } from "../cursor";
import type { BesideNode, Spellings } from "../tree";

/** In `45°N` and `3 degrees L` the letter is a bearing or an unknown scale more often than a factor. */
export function slipInDegrees(node: BesideNode, { lexicon, tokenizer }: Cursor): Spellings | undefined {
  const [amount, sign, next] = node.items;
  if (!amount || sign?.kind !== "name" || next?.kind !== "name" || !/^(?:\u00b0|degrees?)$/.test(sign.name))
    return undefined;
  const { name } = next;
  if (!lexicon.isFree(sign.name) || !lexicon.isFree(name) || !(lexicon.traitsOf(name) || /^e$/i.test(name)))
    return undefined;
  const number = tokenizer.written(amount);
  const rival = /^[NESW]$/.test(name)
    ? `${/[SW]/.test(name) ? "-" : ""}${number.replace(/^-/, "")} deg for the ${/[NS]/.test(name) ? "latitude" : "longitude"}`
    : `a plain number, as no scale has the name ${name}`;
  return { span: { start: node.start, end: next.end }, usual: `${number} deg*${name}`, rival };
}
