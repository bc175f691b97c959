import { CcalError, syntaxError } from "../../support/errors";
import { quote } from "../../support/wording";
import type { Cursor } from "../cursor";
import { withDoubt } from "../doubts/doubt";
import { IN_CALL } from "../doubts/in-brackets";
import { matchAt } from "../tokens/characters";
import type { CommaRole } from "../tokens/numerals";
import { isProduct, startsOperand, type Token } from "../tokens/token";
import { type CallNode, type Expression, isBareNumber } from "../tree";
import type { Vocabulary } from "../words/vocabulary";
import { BEFORE_CLOSE, BEFORE_NEXT, type Bracketing, readValues } from "./lists";
import { standingOf } from "./standing";

/** What a call needs of the parser around it. */
interface Grammar extends Bracketing {
  beside(): Expression;
}

/** call = name bracket (expression ("," expression)*)? bracket | name beside */
export function readCall(cursor: Cursor, vocabulary: Vocabulary, grammar: Grammar): Expression | undefined {
  const { token } = cursor;
  const { text: name, start } = token;
  const arity = cursor.lexicon.arity(name);
  const { text } = cursor.tokenizer;
  const after = token.end < text.length ? text.charAt(token.end) : "";
  const hugsBracket = after === "(" || after === "[" || after === "{";
  if (!arity && !hugsBracket) return undefined;
  // `90 sec (2)` has a unit, as it had before there was a function of that name.
  const isUnitHere =
    arity && vocabulary.yields(name) && (!hugsBracket || standsAsUnit(cursor)) && vocabulary.isUnit(name);
  if (isUnitHere) return undefined;
  const isValue = cursor.lexicon.isVariable(name) || vocabulary.isConstant(name);
  const afterNumber = cursor.previous.kind === "number";
  if (!arity && !isValue && afterNumber && vocabulary.isUnit(name)) refuseQualifier(cursor);
  if (!arity && (isValue || (afterNumber && vocabulary.isUnit(name)))) return undefined;
  const bracketed = cursor.rawAfter(token).kind === "open";
  if (!bracketed && (isValue || vocabulary.isUnit(name))) return undefined;
  cursor.advance();
  const args = bracketed
    ? readArguments(cursor, grammar, vocabulary.takesLists(name), arity)
    : [readBareArgument(cursor, vocabulary, grammar, token)];
  const call: CallNode = { kind: "call", name, args, start, end: cursor.previous.end };
  return withDoubt(call, IN_CALL, call, cursor);
}

const standsAsUnit = (cursor: Cursor) =>
  cursor.previous.kind === "number" || (cursor.earlier.kind === "name" && standingOf(cursor) === "unit");

/** `5 kW(th)` is no product, and the lexicon has taken each such pair that names a unit. */
function refuseQualifier({ token, tokenizer, lexicon }: Cursor): void {
  const [written = "", word] = matchAt(/\(([A-Za-z]+)\)/y, tokenizer.text, token.end) ?? [];
  if (!word || lexicon.isVariable(word) || word === "pi") return;
  const span = { start: token.start, end: token.end + written.length };
  const hint = `to multiply, write ${token.text}*${word}`;
  throw new CcalError("unknown-name", `unknown unit ${quote(token.text + written)}`, { span, hint });
}

function readArguments(
  cursor: Cursor,
  grammar: Grammar,
  takesLists: boolean,
  [fewest, most]: readonly [number, number] = [0, Infinity],
): Expression[] {
  let commas: CommaRole = fewest === 1 && most === 2 ? "either" : "parts";
  if (most <= 1 || cursor.separatorsIn(cursor.token)?.isSpaced) commas = "groups";
  // Among several values of `max`, `[1,200]` is as likely a number.
  const listBefore = (index: number) => (most < Infinity ? BEFORE_NEXT : index === 0 ? BEFORE_CLOSE : undefined);
  return readValues(cursor, grammar, commas, "arguments", takesLists ? listBefore : () => undefined).values;
}

/** `sqrt 16` and `sin 30 deg`, but nothing that leaves in doubt where the argument ends. */
function readBareArgument(cursor: Cursor, vocabulary: Vocabulary, grammar: Grammar, name: Token): Expression {
  const needsBrackets = () => syntaxError(`${name.text} needs brackets here`, name, `write ${name.text}(...)`);
  if (!startsOperand(cursor.token) && cursor.token.kind !== "-") throw needsBrackets();
  cursor.descend();
  const argument = grammar.beside();
  cursor.ascend();
  const isAngle = (items: readonly Expression[]) =>
    items.length === 2 && items[1]?.kind === "name" && !!vocabulary.unitTraits(items[1].name)?.takesPlainNumbers;
  const isSimple =
    isBareNumber(argument) || argument.kind === "name" || (argument.kind === "beside" && isAngle(argument.items));
  if (!isSimple || isProduct(cursor.token.kind)) throw needsBrackets();
  return argument;
}
