// `2000-10-15` and `5 pm` have released readings as a subtraction and a length. The rest of the statement decides.
import type { Span } from "../../support/errors";
import type { Lexicon } from "../words/lexicon";
import { zoneAt } from "./zones";

/** How far to look on each side, so that a long line takes linear time. */
const REACH = 400;

const OTHER_DATE =
  /(?<![\d.])(?:\d{4}([-/])(?:0?[1-9]|1[0-2])\1[0-3]?\d|[0-3]?\d([-/.])[0-3]?\d\2\d{4})(?![\d.])|[a-z]{3,9}\.? (?:\d\d?\w{0,2},? )?\d{4}\b(?<=\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec).{5,20})/i;
const OTHER_TIME = /\d:\d\d|(?<![\d.])(?:1[0-2]|0?[1-9]) ?[ap]\.?m\b/i;
const DATE_WORD = /^(?:now|today|tomorrow|yesterday|noon|midnight|weekday|unix)$/i;

interface Surroundings {
  readonly before: string;
  readonly after: string;
}

export function around({ start, end }: Span, { tokenizer }: Lexicon): Surroundings {
  const { text } = tokenizer;
  const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
  const parts = tokenizer.commas === "decimal" ? /#/ : /[;#]/;
  return { before: before.split(parts).at(-1) as string, after: after.split(parts)[0] as string };
}

/** No date or time is a factor, or has a unit. */
export const isFactor = ({ before, after }: Surroundings): boolean =>
  /(?:[*/^]|\b[xp])\s*$/.test(before) ||
  /^\s*(?:[*/^!%]|[xp]\b)/.test(after) ||
  (/\(\s*$/.test(before) && /^\s*\)\s*(?!to\b|in\b|as\b)[a-z]/i.test(after));

export const isAssigned = ({ before }: Surroundings): boolean => /^\s*[^\s=<>!()]+\s*=\s*$/.test(before);

/** `isSure` is that of `zoneAt`. */
export function convertsToZone(span: Span, isSure: boolean, lexicon: Lexicon): boolean {
  const target = /(?:\b(?:to|in|as) |->|\u2192) *(?=[a-z])/i.exec(around(span, lexicon).after);
  return !!target && !!zoneAt(span.end + target.index + target[0].length, isSure, lexicon);
}

/** Whether the rest of the statement has a date, a time, a span of time or a date's target. */
export function speaksOfTime(span: Span, { before, after }: Surroundings, lexicon: Lexicon): boolean {
  const { vocabulary } = lexicon;
  if ([before, after].some((side) => OTHER_DATE.test(side) || OTHER_TIME.test(side))) return true;
  const rest = `${before.replace(/^[^=<>!]*=(?!=)/, "")} ${after}`;
  if (convertsToZone(span, false, lexicon)) return true;
  const hasOperator = /[-+<>=,]/.test(rest);
  return [...rest.matchAll(/(\/ *|per +)?([A-Za-z_]+)\d*/g)].some(([whole, isRate, word = ""]) => {
    if (lexicon.isVariable(whole) || lexicon.isVariable(word))
      return (vocabulary.holds(whole) ?? vocabulary.holds(word)) === "time";
    if (DATE_WORD.test(word)) return lexicon.isFree(word);
    const isCall = !!lexicon.arity(word) && rest.includes(`${word}(`);
    return hasOperator && !isRate && !isCall && word !== "as" && !!lexicon.traitsOf(word)?.isTime;
  });
}
