// Decides which words of a sheet's line are prose, and hands the rest on in their places.

import type { Scope } from "../../evaluate/scope";
import type { Session } from "../../evaluate/session";
import type { Span } from "../../support/errors";
import { attempt, CcalError } from "../../support/errors";
import type { Warning } from "../../support/warning";
import { grouped, isOneEditApart } from "../../support/wording";
import { ANY_SIGN } from "../../syntax/tokens/currency-signs";
import { blanked, isLabelName, labelName, longNameAt } from "../../syntax/words/long-names";
import { goesOn, startsWithSpacedSign } from "../going-on";
import type { Reading } from "../reading";
import { countedWords } from "./counted";
import { checkNeighbouringAmounts, checkPassable, doubtsIn, twoAmounts } from "./guards";
import type { Piece } from "./pieces";
import { isOperand, isWord, piecesOf, spanOf } from "./pieces";
import { bracketsOfWords, remarkStart } from "./remarks";
import { withHoursAsSpan, withRateConverted } from "./rewordings";
import { isHeading, isInAside, isNumbering, isSentence } from "./sentences";
import { isSound } from "./soundness";
import { ARITHMETIC, THINGS, WORDY_CODES } from "./words";

const BULLET = /^\s*(?:[-*\u2022\u2013] +(?:\[[ x]\] +)?|\d\d?[.)] +(?=\p{L}))/u;
const ASSIGNS = /[^=<>!]=(?!=)\s*\S/;
const SUM_WORD = /^(?:total|subtotal)$/;
/** A phrase that opens an expression has no more words than this before its first value. */
const LONGEST_OPENING = 6;
const MOST_PIECES = 1000;

class Line {
  private text: string;
  private label: string | undefined;
  private readonly ignored: Span[] = [];
  private readonly warnings: Warning[] = [];
  isRemarkLike = false;
  private readonly scope: Scope;

  constructor(
    private readonly written: string,
    { text, label }: Reading,
    private readonly session: Session,
  ) {
    [this.text, this.label, this.scope] = [text, label, session.scope];
  }

  private passOver(spans: readonly Span[]): void {
    for (const span of spans) this.text = blanked(this.text, span);
    this.ignored.push(...spans);
  }

  /** Those of the expression, after the `=` of an assignment. */
  private pieces(): Piece[] {
    const equals = /^[^=]*[^=<>!]=(?!=)(?=\s*\S)/.exec(this.text)?.[0].length ?? 0;
    return piecesOf(blanked(this.text, { start: 0, end: equals }), this.scope);
  }

  private get isAssignment(): boolean {
    return ASSIGNS.test(this.text);
  }

  private get reading(): Reading {
    const { text, label, warnings, isRemarkLike } = this;
    return { text, label, ignored: this.ignored.sort((a, b) => a.start - b.start), warnings, isRemarkLike };
  }

  /** Undefined for a heading or a remark. */
  read(mayBeBullet: boolean): Reading | undefined {
    const { scope } = this;
    this.text = this.text.slice(0, remarkStart(this.text, scope, this.warnings));
    if (this.text.trim() === "") return this.label ? undefined : this.reading;
    this.dropBullet(mayBeBullet);
    // `What's left? pay - rent`
    const question = /^[^?\d=]+\? +(?=.*[-+*/\d])/.exec(this.text)?.[0];
    if (question) this.passOver([{ start: question.search(/\S/), end: question.trimEnd().length }]);
    let pieces = this.pieces();
    if (pieces.length > MOST_PIECES && pieces.some(isOperand) && pieces.slice(0, MOST_PIECES).every(isWord))
      throw new CcalError("limit", `a line has too many words before its value: the limit is ${grouped(MOST_PIECES)}`);
    if (pieces.length > MOST_PIECES || this.text.includes(";"))
      return pieces.some(isOperand) ? this.strictly(pieces) : undefined;
    const isLabelled = !!this.label || this.isAssignment;
    if (!pieces.some(({ kind }) => kind === "value")) {
      if (this.isSum(pieces)) return this.reading;
      if (!this.isAssignment && this.isRemark(pieces)) return undefined;
    }
    this.text = this.text.replace(/,(?= +(?:rounded|split)\b)/g, " ");
    this.text = withHoursAsSpan(this.text, !!this.label, this.warnings);
    this.warnings.push(...doubtsIn(pieces, this.text));
    if (!isLabelled && isHeading(pieces)) return undefined;
    if (!this.isAssignment && isSentence(pieces, !!this.label)) {
      this.isRemarkLike = true;
      this.warnings.push({
        message: "this reads like a remark, so no total counts it; start it with //, or put a colon after its label",
        ...spanOf(pieces),
      });
    }
    const [opening, second] = pieces;
    const mayHaveLabel =
      isWord(opening) ||
      /^[^ -}]/.test(opening?.text ?? "") ||
      (opening?.kind === "variable" && (second?.kind === "value" || second?.text === "-"));
    if (!mayHaveLabel && pieces.every(({ kind }) => kind !== "unknown")) return this.reading;
    // These parse as they stand, but as a currency, a product or the complement of bits.
    const misleads = ({ kind, lower, isLabel }: Piece, at: number) =>
      isLabel ||
      (kind === "unknown" && (WORDY_CODES.has(lower) || THINGS.has(lower))) ||
      (at === 0 && kind === "unit") ||
      (lower === "~" && ANY_SIGN.test(this.text));
    if (!pieces.some(misleads) && isSound(this.asContinued(this.text), this.session)) return this.reading;

    this.passOver(bracketsOfWords(pieces));
    if (this.ignored.length > 0) pieces = this.pieces();
    const first = this.anchorOf(pieces);
    this.passOver(countedWords(pieces.slice(first), scope));
    if (first > 0) this.takeLabel(pieces.slice(0, first), pieces[first], isLabelled);
    checkNeighbouringAmounts(pieces.slice(first));
    return this.reading;
  }

  /** Several statements, or a line of great length, have no prose. */
  private strictly(pieces: readonly Piece[]): Reading | undefined {
    return pieces.some(({ kind }) => kind === "value") || this.isAssignment ? this.reading : undefined;
  }

  private asContinued(text: string): string {
    return goesOn(text, this.scope) ? `ans ${text}` : text;
  }

  private dropBullet(mayBeBullet: boolean): void {
    const bullet = BULLET.exec(this.text)?.[0];
    if (!bullet) return;
    const rest = blanked(this.text, { start: 0, end: bullet.length });
    const pieces = piecesOf(rest, this.scope);
    const isOperator = /[-*]/.test(bullet) && !bullet.includes("[");
    const isOfThings = mayBeBullet && pieces.some(isWord);
    if (!isOperator || isWord(pieces[0]) || isOfThings || ASSIGNS.test(rest)) this.text = rest;
  }

  /** `Total expenses` and `Food total` are the word alone, with a label. */
  private isSum(pieces: readonly Piece[]): boolean {
    const words = pieces.filter(({ text }) => !/^[:=*_]$/.test(text));
    const at = words.findIndex(
      ({ lower }) => SUM_WORD.test(lower) || (words.length === 1 && /^(?:sum|average)$/.test(lower)),
    );
    const own = words.slice(words[at - 1]?.lower === "grand" ? at - 1 : at, at + 1);
    const others = words.filter((piece) => !own.includes(piece));
    const isLabel = ({ kind, lower }: Piece) =>
      kind === "unknown" ||
      (this.scope.isVariable(labelName(lower)) && !this.scope.isVariable(lower)) ||
      (kind === "unit" && at === 0 && lower.length > 3) ||
      /^(?:for|the|of)$/.test(lower);
    const isAtEnd = own[0] === words[0] || at === words.length - 1;
    if (at < 0 || this.isAssignment || others.length > 3 || !isAtEnd || !others.every(isLabel)) return false;
    if (others.length > 0 && words[at]?.kind === "variable" && this.scope.isVariable(words[at]?.text ?? ""))
      return false;
    if (others.length > 0) this.label ??= this.written.slice(words[0]?.start, words.at(-1)?.end);
    const { start, end } = spanOf(own);
    this.text = blanked(this.text.slice(0, end), { start: 0, end: start });
    return true;
  }

  /** Of a line with no number. */
  private isRemark(pieces: readonly Piece[]): boolean {
    const { text, scope } = this;
    const variables = pieces.filter(({ kind, text }) => kind === "variable" && !scope.isConstant(text));
    const isOperator = ({ lower }: Piece, at: number) =>
      (/^[+*/^\u00d7\u00f7]$/.test(lower) || ARITHMETIC.has(lower) || (lower === "-" && pieces.length < 5)) &&
      [pieces[at - 1], pieces[at + 1]].some((side) => side?.kind === "variable");
    const isProse = pieces.some(({ kind }) => kind === "unknown");
    // A heading may repeat a label.
    const isOnlyLabel =
      !this.label &&
      pieces.every(
        (piece) =>
          piece.text === ":" ||
          (piece === variables[0] &&
            /^\p{Lu}/u.test(piece.text) &&
            scope.isVariable(labelName(piece.text)) &&
            !scope.isVariable(piece.text)),
      );
    if (variables.length > 0)
      return (
        isOnlyLabel ||
        (!pieces.some(isOperator) &&
          (isProse || /[:?]\s*$/.test(text)) &&
          !isSound(this.asContinued(text), this.session))
      );
    const mayBeSlip = pieces.length === 1 || pieces.some(({ text }) => /^[+*]$/.test(text));
    if (mayBeSlip && /^\s*\p{Ll}/u.test(text))
      for (const piece of pieces)
        if (
          piece.kind === "unknown" &&
          scope
            .latestVariables()
            .some((name) => name.length > 3 && name !== piece.lower && isOneEditApart(name, piece.text))
        )
          return false;
    const isUnitAlone = pieces.every(({ kind }) => kind === "unit" || kind === "sign");
    const isTitle = !this.label && /^\s*\p{Lu}/u.test(text) && !/[(+*^]/.test(text);
    return isUnitAlone || isTitle || !isSound(this.asContinued(text), this.session);
  }

  /** The first piece that is surely part of the expression. */
  private anchorOf(pieces: readonly Piece[]): number {
    if (goesOn(this.text, this.scope) || startsWithSpacedSign(this.text)) return 0;
    const hasMore = (at: number) => pieces.slice(at + 1).some(({ kind }) => kind === "value");
    // `Rent $1,500` has the label of an earlier line, and is no product.
    const isLabelAgain = (at: number) =>
      isLabelName(longNameAt(this.text, pieces[at]?.start ?? 0, this.scope)?.text ?? "") &&
      (pieces[at + 1]?.kind === "value" || pieces[at + 1]?.kind === "unknown") &&
      hasMore(at);
    let first = pieces.findIndex(
      (piece, at) =>
        isOperand(piece) && !(isNumbering(pieces, at) && hasMore(at)) && !isLabelAgain(at) && !isInAside(pieces, at),
    );
    if (first < 0) first = pieces.length;
    const touches = (at: number) => pieces[at - 1]?.end === pieces[at]?.start;
    while (
      /^[([\u221a]$/.test(pieces[first - 1]?.text ?? "") ||
      (/^[-+\u2212]$/.test(pieces[first - 1]?.text ?? "") && touches(first) && !touches(first - 1))
    )
      first--;
    return first;
  }

  /** The words before the expression, less any that open it, as `half of` does. */
  private takeLabel(words: readonly Piece[], next: Piece | undefined, isLabelled: boolean): void {
    const { scope, session } = this;
    const opens = (piece: Piece, at: number) =>
      (piece.kind !== "unit" ||
        /^[A-Z]{3}$/.test(piece.text) ||
        !!scope.unitTraits(piece.text)?.leads ||
        /^(?:until|till|since|between|from)$/.test(words[at + 1]?.lower ?? "")) &&
      !WORDY_CODES.has(piece.text.toLowerCase()) &&
      (isWord(piece) || piece.text === "%") &&
      at >= words.length - LONGEST_OPENING &&
      isSound(blanked(this.text, { start: (words[0] as Piece).start, end: piece.start }), session);
    const opening = words.findIndex(opens);
    const label = opening < 0 ? words : words.slice(0, opening);
    if (label.length === 0) return;
    const named = label.slice(0, label.findLastIndex(({ kind }) => kind !== "sign") + 1);
    const isTerm =
      /^[+*/^\u00d7\u00f7]$/.test(label.at(-1)?.text ?? "") ||
      (label.at(-1)?.text === "-" && (isLabelled || next?.kind === "variable" || next?.text.includes("%")));
    // `new rent * 2` and `tips + 5` use names that were never set.
    const isCall = this.text[(label.at(-1) as Piece).end] === "(" && isWord(label.at(-1));
    if (!next || isTerm || isCall || (opening < 0 && next.kind === "variable")) return;
    const span = spanOf(named.length > 0 ? named : label);
    const name = this.written.slice(span.start, span.end);
    const hint = isLabelled ? undefined : `for a label, write ${name}: with a colon`;
    // No function takes `30%` or `5 kg` without brackets.
    const isBareNumber =
      next.kind !== "variable" &&
      !ANY_SIGN.test(next.text) &&
      !/^ ?(?:%|(?!deg|rad|x )[a-z]{2})/i.test(this.text.slice(next.end));
    for (const piece of named.filter((_, at) => !isInAside([...words, next], at)))
      checkPassable(piece, isBareNumber && piece === label.at(-1) ? "before a number" : "elsewhere", scope, hint);
    this.text = blanked(this.text, spanOf(label));
    // In `Bus 42 - $3` the number may well be part of the label.
    if (!isLabelled && /^\s*\d+ +[-\u2013\u2014] +\p{Sc}[\d.,]+\s*$/u.test(this.text))
      throw twoAmounts({ start: next.start, end: this.text.trimEnd().length });
    if (isLabelled) this.ignored.push(span);
    else if (named.length > 0) this.label = name;
  }
}

/** `labelled` is the line with its label taken off. `mayBeBullet` says that a leading dash has nothing to subtract from. */
export function readProse(
  line: string,
  labelled: Reading,
  session: Session,
  mayBeBullet: boolean,
): Reading | undefined {
  const prose = new Line(line, labelled, session);
  const reading = attempt(() => prose.read(mayBeBullet));
  if (reading instanceof CcalError) return { ...labelled, fault: reading, isRemarkLike: prose.isRemarkLike };
  return reading && withRateConverted(reading, session.scope);
}
