import { multiply } from "../../numbers/real";
import { integer, ONE, SmallFraction } from "../../numbers/real/exact/rational";
import { MONTHS, WEEKDAYS } from "../../support/days";
import { readTime } from "../dates/literals";
import { calendarWord } from "../dates/words";
import { matchAt } from "../tokens/characters";
import { isKeyword } from "../tokens/keywords";
import type { NumberToken } from "../tokens/token";
import { endsOperand, numeral, symbol, type Token, type TokenKind } from "../tokens/token";
import type { Lexicon } from "./lexicon";

/** What a word is here, if it is more than a name. `previous` is the token before it. */
type Idiom = (word: Token, previous: Token, lexicon: Lexicon) => Token | undefined;

const PARTS: Record<string, number> = { half: 2, third: 3, quarter: 4, fifth: 5, tenth: 10 };
const POWER_SIGN = /[\^\u00b2\u00b3\u207b]/;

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
    // In a sheet, `1.2M` is a million unless molarity is in play.
    const isMillion =
      text === "M" &&
      start === previous.end &&
      lexicon.vocabulary.surroundings.isSheet &&
      !/mol|\d ?[mun\u03bc]?L\b|\b[mun\u03bc]M\b|\d M\b|ohm|Hz|\u03a9/.test(tokenizer.text);
    const isMoney = isBeforeCode || isMillion || tokenizer.isMoney({ start: previous.start, end });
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

/** The token after `word`, if it is one of these words, in any case. */
function followedBy(word: Token, words: RegExp, { tokenizer }: Lexicon): Token | undefined {
  const next = tokenizer.scan(word.end);
  return words.test(next.kind === "%" ? "%" : next.text) ? next : undefined;
}

const off: Idiom = (word, previous, lexicon) =>
  endsOperand(previous) ? symbol("off", word.start, (followedBy(word, /^of$/i, lexicon) ?? word).end) : undefined;

const between: Idiom = ({ start, end, text }, previous) =>
  endsOperand(previous) ? symbol(text.toLowerCase() as TokenKind, start, end) : undefined;

const not: Idiom = ({ start, end }, previous, { tokenizer }) =>
  endsOperand(previous) ||
  ["=", "end"].includes(tokenizer.scan(end).kind) ||
  /^\([^()]*\) *=(?!=)/.test(tokenizer.text.slice(end, end + 200))
    ? undefined
    : symbol("not", start, end);

/** `half of 80`, `half a mile` */
const part: Idiom = (word, previous, lexicon) => {
  const joint = endsOperand(previous) ? undefined : followedBy(word, /^(?:of|an?)$/i, lexicon);
  const count = joint && lexicon.tokenizer.scan(joint.end).start > joint.end && PARTS[word.text.toLowerCase()];
  return count ? numeral(word.start, word.end, new SmallFraction(1, count)) : undefined;
};

/** `a third of`, `three quarters of` */
const aPart: Idiom = (word, previous, lexicon) => {
  const count = NUMBER_WORDS.get(word.text.toLowerCase()) ?? 1;
  const next = followedBy(
    word,
    count > 1 ? /^(?:third|quarter|fifth|tenth)s$/i : /^(?:half|third|quarter|fifth|tenth)$/i,
    lexicon,
  );
  const size =
    next && lexicon.isFree(next.text)
      ? part({ ...next, text: next.text.replace(/s$/i, "") }, previous, lexicon)
      : undefined;
  return size && numeral(word.start, size.end, multiply(integer(count), (size as NumberToken).value));
};

const share: Idiom = (word, previous, lexicon) => {
  const last = word.text.length > 2 ? word : followedBy(word, /^(?:%|percent(?:age)?)$/i, lexicon);
  return last && previous.kind === "to" ? symbol("%", word.start, last.end) : undefined;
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
  endsOperand(previous) ||
  (previous.kind === "to" && lexicon.isUnit(word.text) && !matchAt(/,? +\w+ ?\w/y, lexicon.tokenizer.text, word.end))
    ? undefined
    : readTime(word, previous, lexicon);

const onDates: Idiom = calendarWord;

/** Most are the keyword or the inch, which load nothing. */
const inTime: Idiom = (word, previous, lexicon) =>
  endsOperand(previous) || !matchAt(/ +(?:\d|an? |one )/iy, lexicon.tokenizer.text, word.end)
    ? undefined
    : onDates(word, previous, lexicon);

/** `sun` and `sat` are units too. */
const shortWeekday: Idiom = (word, previous, lexicon) =>
  matchAt(/\.?,? +(?:\d|[a-z]{3,9} +\d)/iy, lexicon.tokenizer.text, word.end)
    ? dated(word, previous, lexicon)
    : undefined;

export const NUMBER_WORDS = new Map(
  "two three four five six seven eight nine ten eleven twelve".split(" ").map((word, at) => [word, at + 2]),
);

const counted: Idiom = ({ start, end, text }, previous, { tokenizer }) =>
  endsOperand(previous) || /\S/.test(tokenizer.text.charAt(end))
    ? undefined
    : numeral(start, end, integer(NUMBER_WORDS.get(text.toLowerCase()) as number));

const MULTIPLE = "short word for a multiple";

/** A word's entries are tried in turn. */
// biome-ignore format: one idiom a line reads as a table
export const IDIOMS: readonly (readonly [name: string, words: string, example: string, result: string, read: Idiom])[] = [
  ["unit with a sign in its name", "g mg dbm dbw dbuv db\u03bcv", "90 mg% to mg/dL", "90 mg/dL", signed],
  [MULTIPLE, "k", "50k", "50000", multiplier(3, "k")],
  [MULTIPLE, "m mm mn mln mil mio", "$2m", "2000000", multiplier(6, "mln")],
  [MULTIPLE, "b bn bln g", "2bn", "2000000000", multiplier(9, "bn", "bln")],
  [MULTIPLE, "t tn trn", "2trn", "2000000000000", multiplier(12, "trn")],
  ["share as a target", "a an percentage", "20 as a percentage of 80", "25%", share],
  ["part with its count", "a an one two three four", "a third of 90", "30", aPart],
  ["part", Object.keys(PARTS).join(" "), "half of 80", "40", part],
  ["article for one or per", "a an", "60 miles an hour", "60 mi/h", article],
  ["count in a word", [...NUMBER_WORDS.keys()].join(" "), "four times 85", "340", counted],
  ["one before a unit", "one", "one mile in ft", "5280 ft", one],
  ["day or time in words", "now today tomorrow yesterday noon midnight", "tomorrow - today", "1 d", dated],
  ["month that starts a date", [...MONTHS, ...MONTHS.map((month) => month.slice(0, 3)), "sept"].join(" "), "Dec 20, 2026", "2026-12-20", dated],
  ["weekday", WEEKDAYS.join(" ").toLowerCase(), "friday to weekday", "Friday", dated],
  ["weekday before a date", "mon tue tues wed thu thur thurs fri sat sun", "Sun, 20 Dec 2026", "2026-12-20", shortWeekday],
  ["next or last day", "next last this", "next monday > today", "true", dated],
  ["time at a place", "time", "(time in Lisbon) == now", "true", dated],
  ["time before or after", "before after from ago", "6 weeks before 20 June 2026", "2026-05-09", onDates],
  ["time from today", "in", "(in 3 weeks) - today", "21 d", inTime],
  ["span to or from a date", "until till since between", "days between 3 March 2026 and 30 May 2026", "88 d", onDates],
  ["business days", "business working work workday workdays weekday weekdays business_day business_days", "11 Jan 2027 + 30 business days", "2027-02-22", onDates],
  ["unit named after percent", "percent", "12 percent abv", "12 percent_abv", namedPercent],
  ["power in a word", "squared", "5 squared", "25", raisedTo(2)],
  ["power in a word", "cubed", "2 cubed", "8", raisedTo(3)],
  ["discount", "off", "20% off of 80", "64", off],
  ["operator in a word", "and or xor choose via", "5 choose 2", "10", between],
  ["negation", "not", "not false", "true", not],
];

const BY_WORD = new Map<string, Idiom[]>();
for (const [, words, , , read] of IDIOMS)
  for (const word of new Set(words.split(" "))) BY_WORD.set(word, [...(BY_WORD.get(word) ?? []), read]);

/** No idiom takes a word from a user's variable, function or unit. */
export function asIdiom(word: Token, lower: string, previous: Token, lexicon: Lexicon): Token | undefined {
  const reads = BY_WORD.get(lower);
  if (!reads || lexicon.isVariable(word.text)) return undefined;
  for (const read of reads) {
    const token = read(word, previous, lexicon);
    if (token) return lexicon.isFree(word.text) ? token : undefined;
  }
  return undefined;
}
