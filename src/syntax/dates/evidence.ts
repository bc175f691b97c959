// `2000-10-15` and `5 pm` have released readings as a subtraction and a length. The rest of the statement decides.
import type { Span } from "../../support/errors";
import { matchAt } from "../tokens/characters";
import type { Lexicon } from "../words/lexicon";
import { longNameAt } from "../words/long-names";
import { zoneAt } from "./zones";

/** How far to look on each side, so that a long line takes linear time. */
const REACH = 400;

const OTHER_DATE =
  /(?<![\d.])(?:\d{4}([-/])(?:0?[1-9]|1[0-2])\1[0-3]?\d|[0-3]?\d([-/.])[0-3]?\d\2\d{4})(?![\d.])|[a-z]{3,9}\.? (?:\d\d?\w{0,2},? )?\d{4}\b(?<=\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec).{5,20})/i;
const OTHER_TIME = /\d:\d\d|(?<![\d.])(?:1[0-2]|0?[1-9]) ?[ap]\.?m\b/i;
const DATE_WORD =
  /^(?:now|today|tomorrow|yesterday|noon|midnight|unix|iso|ago|before|after|until|till|since|between|from|business|working|(?:week|work|mon|tues|wednes|thurs|fri|satur|sun)days?)$/i;
const DATE_TARGET = /\b(?:to|in|as) +(date|week(?= number))\b/i;
const DATE_FUNCTION = /(?<![\d.] ?|[\w/])(year|month|week|day|hour|minute|second)\(\s*$/i;
const WITHOUT_YEAR =
  /\b(?:\d\d?(?:st|nd|rd|th)? (jan|feb|ma[ry]|apr|ju[nl]|aug|sep|nov)|(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]{0,6} \d)/i;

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

/** Whether a name or a label is for what starts here. */
export const isAssigned = ({ before }: Surroundings, { isLabelled }: Lexicon): boolean =>
  before.trim() === "" ? isLabelled : /^[^=<>!()]+=\s*$/.test(before);

/** Whether `5 pm` is all that is assigned, or stands beside a variable where two times could. */
export function mayMeetHour(sides: Surroundings, lexicon: Lexicon): boolean {
  const { before, after } = sides;
  if (isAssigned(sides, lexicon) && after.trim() === "") return true;
  const left = /^\s*(?:$|\)|(?:to|in)\b)/.test(after) && /(\w+)(?: +to +| *(?:-|[<>]=?|[=!]=) *)$/.exec(before);
  const right = /(?:^|[(=])\s*$/.test(before) && /^(?: +to +| *(?:-|[<>]=?|[=!]=) *)(\w+)/.exec(after);
  if (/^\s*\d\d? to $/.test(before)) return true;
  return [left, right].some(
    (match) =>
      match && (lexicon.isVariable(match[1] as string) || lexicon.vocabulary.startsLongName(match[1] as string)),
  );
}

/** `isSure` is that of `zoneAt`. */
export function convertsToZone(span: Span, isSure: boolean, lexicon: Lexicon): boolean {
  const target = /(?:\b(?:to|in|as) |->|\u2192) *(?=[a-z])/i.exec(around(span, lexicon).after);
  if (!target) return false;
  const start = span.end + target.index + target[0].length;
  // A proper name that means nothing else is taken for a place, so that the error can say so.
  const name = /^in/i.test(target[0]) && matchAt(/[A-Z][a-z]{3,}\b/y, lexicon.tokenizer.text, start)?.[0];
  const isProper =
    !!name && !lexicon.knows(lexicon.name(lexicon.tokenizer.scan(start)).text) && !lexicon.vocabulary.isSystem(name);
  return isProper || !!zoneAt(start, isSure, lexicon);
}

function hasWordOfTime(rest: string, lexicon: Lexicon): boolean {
  const { vocabulary } = lexicon;
  const hasOperator = /[-+<>=,]|\b(?:plus|minus)\b/.test(rest);
  const longNames = [...rest.matchAll(/\b[A-Za-z_]\w*/g)].filter(([word]) => vocabulary.startsLongName(word));
  if (longNames.some(({ index }) => vocabulary.holds(longNameAt(rest, index, vocabulary)?.text ?? "") === "time"))
    return true;
  return [...rest.matchAll(/(\/ *|per +)?([A-Za-z_]+)\d*/g)].some(([whole, isRate, word = ""]) => {
    if (lexicon.isVariable(whole) || lexicon.isVariable(word))
      return (vocabulary.holds(whole) ?? vocabulary.holds(word)) === "time";
    const traits = lexicon.traitsOf(word);
    if (!traits) return DATE_WORD.test(word) && lexicon.isFree(word);
    const isCall = rest.includes(`${word}(`) && !!lexicon.arity(word);
    return hasOperator && !isRate && !isCall && word !== "as" && traits.isTime;
  });
}

/** Whether the rest of the statement has a date, a time, a span of time or a date's target. */
export function speaksOfTime(span: Span, { before, after }: Surroundings, lexicon: Lexicon): boolean {
  const rest = `${before.replace(/^[^=<>!]*=(?!=)/, "")} ${after}`;
  // The words come first, as compiling the other patterns takes longer than a date's sum.
  if (hasWordOfTime(rest, lexicon)) return true;
  if ([before, after].some((side) => OTHER_DATE.test(side) || OTHER_TIME.test(side))) return true;
  const word = (DATE_TARGET.exec(after) ?? DATE_FUNCTION.exec(before))?.[1];
  if (word && lexicon.isFree(word)) return true;
  const month = WITHOUT_YEAR.exec(rest);
  if (month && !lexicon.knows(/[a-z]{3,}/i.exec(rest.slice(month.index))?.[0] ?? "")) return true;
  return convertsToZone(span, false, lexicon);
}
