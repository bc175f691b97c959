import { integer, ONE, SmallFraction } from "../../numbers/real/exact/rational";
import { MONTHS } from "../../support/days";
import { readTime } from "../dates/literals";
import { matchAt } from "../tokens/characters";
import { isKeyword } from "../tokens/keywords";
import { endsOperand, numeral, symbol, type Token, type TokenKind } from "../tokens/token";
import type { Lexicon } from "./lexicon";

/** What a word is here, if it is more than a name. `previous` is the token before it. */
type Idiom = (word: Token, previous: Token, lexicon: Lexicon) => Token | undefined;

const PARTS: Record<string, number> = { half: 2, third: 3, quarter: 4 };
const POWER_SIGN = /[\^\u00b2\u00b3\u207b]/;

/** `5 squared` */
const raisedTo =
  (exponent: number): Idiom =>
  ({ start, end }, previous) =>
    endsOperand(previous) ? { ...numeral(start, end, integer(exponent)), kind: "superscript" } : undefined;

/** `$60k`; and with `anywhere`, which gives the spellings for it, `50k`. */
const multiplier =
  (zeros: number, ...anywhere: string[]): Idiom =>
  ({ start, end, text }, previous, lexicon) => {
    const { tokenizer } = lexicon;
    if (previous.kind !== "number" || POWER_SIGN.test(tokenizer.text.charAt(end))) return undefined;
    const isBeforeCode =
      (start === previous.end || /[A-Z]|^.n$/.test(text)) &&
      lexicon.vocabulary.isCurrency(matchAt(/ ([a-z]{3,7})\b/iy, tokenizer.text, end)?.[1] ?? "");
    const isMoney = isBeforeCode || tokenizer.isMoney({ start: previous.start, end });
    // `$300 t` is more likely a price for a tonne, and `$3g` for a gram.
    if (isMoney ? /^[tg]$/.test(text) && (text === "g" || start > previous.end) : !anywhere.includes(text))
      return undefined;
    return { ...numeral(start, end, integer(10 ** zeros)), kind: "multiplier", text };
  };

const SMALL_FRACTION = /(?<![\d.])(?:1\/[234]|2\/3|3\/4|[\u00bc-\u00be]|half|third|arter) $/i;

/** `60 miles an hour`, `$25 a day`, `1/2 a mile`; and `a mile in km`, where it is the number. */
const article: Idiom = (word, previous, lexicon) => {
  if (lexicon.tokenizer.text[word.end] !== " ") return undefined;
  const unit = lexicon.unitAt(lexicon.tokenizer.scan(word.end));
  if (!unit || isKeyword(unit.text) || !lexicon.traitsOf(unit.text)) return undefined;
  const { start, end } = word;
  // `5 A hr` and `5 a h` are charges.
  const isAfterCount = previous.kind === "number" && !lexicon.tokenizer.isMoney(previous);
  const mayBeAmpere =
    word.text === "A" ? isAfterCount || unit.text.length < 3 : unit.text.length < 2 && previous.kind !== "name";
  if (!endsOperand(previous))
    return previous.text === "to" || unit.text.length < 2 ? undefined : numeral(start, end, ONE);
  if (mayBeAmpere) return undefined;
  const isOfFraction = isAfterCount && SMALL_FRACTION.test(lexicon.tokenizer.text.slice(Math.max(0, start - 7), start));
  return isOfFraction ? symbol("*", start, end, "of") : symbol("per", start, end, "per");
};

const one: Idiom = (word, previous, lexicon) => (endsOperand(previous) ? undefined : article(word, previous, lexicon));

/** `20% off 80`, `20% off of 80` */
const off: Idiom = ({ start, end }, previous, { tokenizer }) =>
  endsOperand(previous)
    ? symbol("off", start, end + (matchAt(/ +of\b/iy, tokenizer.text, end)?.[0].length ?? 0))
    : undefined;

const between =
  (kind: TokenKind): Idiom =>
  ({ start, end }, previous) =>
    endsOperand(previous) ? symbol(kind, start, end) : undefined;

const not: Idiom = ({ start, end }, previous, { tokenizer }) =>
  endsOperand(previous) ||
  ["=", "end"].includes(tokenizer.scan(end).kind) ||
  /^\([^()]*\) *=(?!=)/.test(tokenizer.text.slice(end, end + 200))
    ? undefined
    : symbol("not", start, end);

/** `half of 80`, `half a mile`, `a third of 90` */
const part =
  (count: number): Idiom =>
  ({ start, end }, previous, { tokenizer }) =>
    !endsOperand(previous) && matchAt(/ (?:of|an?) /iy, tokenizer.text, end)
      ? numeral(start, end, new SmallFraction(1, count))
      : undefined;

/** `a third of` */
const aPart: Idiom = (word, previous, lexicon) => {
  const next = lexicon.tokenizer.scan(word.end);
  const count = PARTS[next.text.toLowerCase()];
  const fraction = count && lexicon.isFree(next.text) ? part(count)(next, previous, lexicon) : undefined;
  return fraction && { ...fraction, start: word.start };
};

/** `as a % of`, `as a percentage of` */
const share: Idiom = ({ start }, previous, { tokenizer }) => {
  const words = previous.kind === "to" && matchAt(/(?:a +)?(?:%|percent(?:age)?\b)/iy, tokenizer.text, start);
  return words ? symbol("%", start, start + words[0].length) : undefined;
};

/** A listed name that is written with a sign: `dBm/Hz`, and the `mg%` of a laboratory. */
const signed: Idiom = ({ start, end, text }, _previous, { tokenizer, vocabulary }) => {
  const [sign, below] = matchAt(/\/([a-z]+)(?![\w^])|%(?= *$| +to )/iy, tokenizer.text, end) ?? [];
  if (!sign || (below && !/^db/i.test(text))) return undefined;
  const name = below ? `${text.replace("\u03bc", "u")}_per_${below}` : `${text}_percent`;
  return vocabulary.isPhrase(name) ? symbol("name", start, end + sign.length, name) : undefined;
};

/** `5% grade`, `12 percent abv` */
export const namedPercent: Idiom = ({ start, end }, _previous, lexicon) => {
  const next = lexicon.tokenizer.scan(end);
  const name = `percent_${next.text}`;
  const isName = next.kind === "name" && lexicon.isFree(next.text) && lexicon.vocabulary.isPhrase(name);
  return isName ? symbol("name", start, next.end, name) : undefined;
};

const dated: Idiom = (word, previous, lexicon) =>
  endsOperand(previous) || previous.kind === "to" ? undefined : readTime(word, previous, lexicon);

const each = (words: string, idiom: Idiom) => words.split(" ").map((word): [string, Idiom] => [word, idiom]);

/** By the word in lower case. */
const IDIOMS = new Map<string, Idiom>([
  ...each("k", multiplier(3, "k")),
  ...each("m mm mn mln mil mio", multiplier(6, "mln")),
  ...each("b bn bln", multiplier(9, "bn", "bln")),
  ["g", (...place) => signed(...place) ?? multiplier(9)(...place)],
  ...each("mg dbm dbw dbuv db\u03bcv", signed),
  ...each("t tn trn", multiplier(12, "trn")),
  ...each("a an", (...place) => share(...place) ?? aPart(...place) ?? article(...place)),
  ...each("now today tomorrow yesterday noon midnight", dated),
  ...each(`${MONTHS.join(" ")} ${MONTHS.map((month) => month.slice(0, 3)).join(" ")} sept`, dated),
  ["one", one],
  ["percentage", share],
  ["percent", namedPercent],
  ["squared", raisedTo(2)],
  ["cubed", raisedTo(3)],
  ["off", off],
  ...(["and", "or", "xor", "choose", "via"] as const).map((kind): [string, Idiom] => [kind, between(kind)]),
  ["not", not],
  ...Object.entries(PARTS).map(([word, count]): [string, Idiom] => [word, part(count)]),
]);

/** No idiom takes a word from a user's variable, function or unit. */
export function asIdiom(word: Token, lower: string, previous: Token, lexicon: Lexicon): Token | undefined {
  const token = IDIOMS.get(lower)?.(word, previous, lexicon);
  return token && lexicon.isFree(word.text) ? token : undefined;
}
