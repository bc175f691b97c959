// `3 days ago`, `days until friday`, `30 business days`
import { syntaxError } from "../../support/errors";
import type { Cursor } from "../cursor";
import type { Token } from "../tokens/token";
import type { CalendarNode, Expression, Lean, NameNode } from "../tree";
import { BUSINESS } from "./words";

/** Reads a product, with any words on dates after it. */
type ReadTerm = () => Expression;

const node = (
  phrase: CalendarNode["phrase"],
  operands: Expression[],
  start: number,
  cursor: Cursor,
  unit?: CalendarNode["unit"],
): CalendarNode => ({ kind: "calendar", phrase, operands, unit, start, end: cursor.previous.end });

/** A day that comes again is the coming one after `until`, and the past one after `since`. */
function leaning(time: Expression, lean: Lean): Expression {
  if (time.kind !== "time" || typeof time.day !== "object" || "dmy" in time.day) return time;
  return { ...time, day: { ...time.day, lean: time.day.lean ?? lean } };
}

/** `days to friday` */
export const daysTo = (unit: NameNode, time: Expression, cursor: Cursor): Expression =>
  node("until", [leaning(time, "coming")], unit.start, cursor, unit);

function readSpan(unit: CalendarNode["unit"], start: number, cursor: Cursor, term: ReadTerm): Expression {
  const word = cursor.advance();
  const first = term();
  if (word.text === "until" || word.text === "since")
    return node(word.text, [leaning(first, word.text === "until" ? "coming" : "past")], start, cursor, unit);
  // `from 9am until 5pm`
  if (word.text === "from" && first.kind === "calendar" && first.phrase === "to") return { ...first, unit, start };
  const joint = word.text === "between" ? "and" : "to";
  if (!cursor.is(joint))
    throw syntaxError(`${cursor.written(word)} needs two dates or times`, word, `write: ${word.text} ... ${joint} ...`);
  cursor.advance();
  return node(joint === "and" ? "between" : "to", [first, term()], start, cursor, unit);
}

/** A phrase that starts with the word at the cursor. */
export function readLeading(cursor: Cursor, term: ReadTerm): Expression {
  const { text, start } = cursor.token;
  if (!["in", "between", "from", BUSINESS].includes(text)) throw cursor.missingOperand();
  if (text === "in" || text === BUSINESS) cursor.advance();
  if (text === "in") return node("after", [term()], start, cursor);
  return readSpan(text === BUSINESS ? text : undefined, start, cursor, term);
}

/** A phrase that goes on from `left` with the word at the cursor. `sign` is any before `left`. */
export function readFollowing(left: Expression, sign: Token | undefined, cursor: Cursor, term: ReadTerm): Expression {
  const { lexicon, token: word } = cursor;
  const { start } = left;
  if (word.text === BUSINESS) {
    cursor.advance();
    const days = node(BUSINESS, [left], start, cursor);
    return cursor.is("calendar") && cursor.token.text !== BUSINESS ? readFollowing(days, sign, cursor, term) : days;
  }
  if (left.kind === "name" && /^(?:until|since|between|from)$/.test(word.text)) {
    if (lexicon.traitsOf(left.name)?.isTime) return readSpan({ ...left, stands: "unit" }, start, cursor, term);
    if (/^time$/i.test(left.name) && lexicon.isFree(left.name)) return readSpan(undefined, start, cursor, term);
  }
  if (word.text === "since" || word.text === "between")
    throw syntaxError(
      `${cursor.written(word)} needs a unit of time alone before it`,
      word,
      `write, for example: days ${word.text} ...`,
    );
  if (sign?.kind === "+")
    throw syntaxError(
      `${cursor.written(word)} could take the whole sum, or its last term`,
      word,
      "put brackets around what it takes",
    );
  cursor.advance();
  if (word.text === "until") return node("to", [left, term()], start, cursor);
  if (word.text === "ago") return node("before", [left], start, cursor);
  const base = term();
  const isFromNow = word.text === "from" && base.kind === "time" && base.clock === "now";
  return node(word.text === "before" ? "before" : "after", isFromNow ? [left] : [left, base], start, cursor);
}

/** The phrase as it reads back, given its operands' texts. */
export function phraseText({ phrase, unit }: CalendarNode, [first, second]: readonly string[]): string {
  if (phrase === BUSINESS) return `${first} ${phrase}`;
  if (phrase === "before" || phrase === "after")
    return second ? `${first} ${phrase} ${second}` : `${first} ${phrase === "before" ? "ago" : "from now"}`;
  const words = phrase === "to" ? `from ${first} to ${second}` : `${phrase} ${first}${second ? ` and ${second}` : ""}`;
  return `${typeof unit === "object" ? unit.name : (unit ?? "time")} ${words}`;
}
