// What a cell may hold. To its owner it is no expression: `5-7` is a range, and the E of `12.5E` a flag.
import { findConstant } from "../../../functions/constants";
import { add, compare, divide, multiply, negate, type Real } from "../../../numbers/real";
import { integer } from "../../../numbers/real/exact/rational";
import { CcalError, SyntaxFault } from "../../../support/errors";
import { quote } from "../../../support/wording";
import { isMultiple, usualReading } from "../../../syntax/doubts/trees";
import { isDigit } from "../../../syntax/tokens/characters";
import { childrenOf, type Expression, isBareNumber, linksOf, type NumberNode } from "../../../syntax/tree";
import type { Registry } from "../../../units/registry";
import { isTime } from "../../../units/traits";
import type { Compound } from "../../../units/unit";

const MISSING = /^\s*(?:na|#?n\/a|nan|null|--?|[\u2013\u2014])?\s*$/i;
const LIKELY_MARKER = /^\s*(?:-(?:99|9{3,}0*|9900|[67]999|7777|8888|32768)|9{4,}|32767)(?:[.,](?:9+|0+))?\s*$/;

export const isMissing = (cell: string): boolean => !isDigit(cell.charCodeAt(0)) && MISSING.test(cell);
export function isLikelyMarker(cell: string): boolean {
  // Most cells show by their second character that they are none.
  const isOrdinary = isDigit(cell.charCodeAt(0)) && cell[1] !== "9" && cell[1] !== "2";
  return !isOrdinary && LIKELY_MARKER.test(cell);
}

/** `-9999` stands for `-9999.0` too. */
export function missingTest(markers: readonly string[]): (cell: string) => boolean {
  if (markers.length === 0) return isMissing;
  const key = (text: string) => text.trim().replace(/^(-?\d+)(?:[.,]0{1,2}|[.,]0{4,}|\.000)$/, "$1");
  const keys = new Set(markers.map(key));
  return (cell) => isMissing(cell) || keys.has(key(cell));
}

export const notANumber = (): CcalError => new CcalError("syntax", "not a measurement");

const isFraction = (node: Expression) =>
  node.kind === "product" &&
  node.first.next?.operator === "/" &&
  !node.first.next.next &&
  childrenOf(node).every(isBareNumber);

/** Whether the cell has no unit of its own. */
export const isPlain = (node: Expression): boolean =>
  isBareNumber(node) ||
  isFraction(node) ||
  (node.kind === "binary" && isPlain(node.left) && (isPlain(node.right) || node.right.kind === "percent"));

function isUnitOfCell(node: Expression): boolean {
  if (node.kind === "power") return isUnitOfCell(node.base);
  if (node.kind === "name") return !findConstant(node.name);
  const isScaled = node.kind === "beside" && node.items[0]?.kind === "number";
  return (
    (node.kind === "group" || node.kind === "product" || node.kind === "beside") &&
    childrenOf(node).slice(Number(isScaled)).every(isUnitOfCell)
  );
}

/** A number, perhaps with an uncertainty or units. */
export function isMeasurement(tree: Expression): boolean {
  const node = usualReading(tree);
  if (isPlain(node) || node.kind === "mixed") return true;
  if (node.kind === "binary") return node.operator === "+/-" && isMeasurement(node.left) && isMeasurement(node.right);
  if (node.kind === "group") return node.operand.kind === "binary" && isMeasurement(node.operand);
  if (node.kind !== "beside" && node.kind !== "product") return false;
  const [first, ...rest] = childrenOf(node) as [Expression];
  const isProductOfUnits =
    node.kind === "beside" || linksOf(node).every(({ operator }) => operator === "/" || operator === "*");
  return isProductOfUnits && isMeasurement(first) && rest.every(isUnitOfCell);
}

/** A lone letter after a number is more often a flag than a unit in the wrong case. `unit` is what it was read as. */
export function checkLetters(tree: Expression, unit: Compound | undefined, units: Registry): void {
  const node = usualReading(tree);
  const last = node.kind === "beside" && node.items.length === 2 ? node.items[1] : undefined;
  const letter = last?.kind === "name" && /^[a-z]$/i.test(last.name) ? last.name : isMultiple(tree) ? "k" : undefined;
  if (!letter || (letter === "k" && unit?.hasMoney)) return;
  const { row } = unit?.sole ?? {};
  const isExact = row
    ? [...row.names, ...(row.sharedNames ?? [])].includes(letter)
    : units.listed(letter)?.row.constant;
  if (!isExact)
    throw new CcalError("mismatch", `${quote(letter)} is no unit of this column's kind`, {
      hint: "a unit of one letter needs its exact case here",
    });
}

const CLOCK = /^\s*(-?)(\d{1,9}):([0-5]\d)(?::([0-5]\d))?([.,]\d{1,9})?\s*$/;
const [MINUTE, HOUR] = [integer(60), integer(3600)];

/** `5:47` or `1:02:03` as a count of `unit`, which is a time, a pace or an angle. Undefined for any other cell. */
export function clockIn(cell: string, unit: Compound, units: Registry): Real | undefined {
  const [, minus, first = "", second = "", third, decimals = ""] = (cell.includes(":") && CLOCK.exec(cell)) || [];
  if (minus === undefined) return undefined;
  const term = unit.terms.find(({ of, exponent }) => exponent.n === exponent.d && isTime(of.alone));
  const seconds = term?.of.measure.factor ?? (unit.text === "deg" ? HOUR : undefined);
  if (!seconds) throw new CcalError("mismatch", `it is a time, but the column is in ${unit.text}`);
  const parts = (third ? [first, second, third] : [first, second]).map((part, at, all) =>
    units.cells.number(at === all.length - 1 ? Number(part) + decimals.replace(",", ".") : `${Number(part)}`, units),
  );
  const count = parts.reduceRight((rest, part) => add(part, divide(rest, MINUTE)));
  if (!third && compare(seconds, MINUTE) !== 0 && compare(seconds, HOUR) !== 0) throw clockInDoubt();
  const size = third ? multiply(count, divide(HOUR, seconds)) : count;
  return minus ? negate(size) : size;
}

export const clockInDoubt = (): CcalError =>
  new CcalError("ambiguous", "it could be hours and minutes, or minutes and seconds", {
    hint: "give the column the unit h or min",
  });

export const numberNode = (value: Real, cell: string): NumberNode => ({
  kind: "number",
  value,
  places: 0,
  start: 0,
  end: cell.length,
});

/** Says why a cell is bad. Of a syntax error, only what concerns its digits helps. */
export function causeOf(error: CcalError): { cause: string; hint: string | undefined } {
  const numeral = error instanceof SyntaxFault && error.topic === "numeral" ? error : undefined;
  if (error.code === "syntax" && !numeral) return { cause: NO_NUMBER, hint: undefined };
  return { cause: numeral?.fault ?? error.message, hint: error.hint };
}

export const NO_NUMBER = "it is not a number, with or without a unit";
