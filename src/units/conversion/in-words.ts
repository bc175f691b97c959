import { abs, divide, isExact, isExactZero, isOne, type Real, sign } from "../../numbers/real";
import { fractionText, ONE } from "../../numbers/real/exact/rational";
import { formatNumber } from "../../numbers/real/writing/format";
import type { Conversion } from "./conversion";

const SHORT_FRACTION = 7;

const decimal = (x: Real) => formatNumber(x).text;
const fraction = (x: Real) => (isExact(x) && fractionText(x).length <= SHORT_FRACTION ? fractionText(x) : undefined);
const shortest = (x: Real) => (formatNumber(x).exact ? decimal(x) : (fraction(x) ?? decimal(x)));
const plus = (x: Real) => (isExactZero(x) ? "" : ` ${sign(x) < 0 ? "-" : "+"} ${shortest(abs(x))}`);
const times = (x: Real, write = shortest) => (isOne(x) ? "" : ` * ${write(x)}`);

/** The conversion in words: "multiply by 2.54", "F = C * 9/5 + 32". */
export function formulaOf(conversion: Conversion): string {
  const { kind, factor, offset } = conversion;
  const operand = (text: string) => (/[*/]/.test(text) ? `(${text})` : text);
  const [from, to] = [operand(conversion.from.text), conversion.to.text];
  if (kind === "reciprocal") return `${to} = ${decimal(factor)} / ${from}`;
  if (kind === "scaled") {
    const described = [conversion.from.sole?.row, conversion.to.sole?.row].flatMap((row) => {
      const unit = row?.facts.at(0)?.target;
      return row?.table
        ? [`by the table of ${row.name}`]
        : row?.formula
          ? [`n ${row.name} is ${row.formula}, in ${unit}`]
          : [];
    });
    if (described.length > 0) return described.join("; ");
    const [source, target] = [conversion.from.sole?.row.logarithm, conversion.to.sole?.row.logarithm];
    const linear = (source ? `${source.base}^(${from} / ${source.multiplier})` : from) + times(factor);
    return target ? `${to} = ${target.multiplier} * log${target.base}(${linear})` : `${to} = ${linear}`;
  }
  if (isExactZero(offset)) {
    const inverse = divide(ONE, factor);
    if (formatNumber(factor).exact) return `multiply by ${decimal(factor)}`;
    if (formatNumber(inverse).exact) return `multiply by ${decimal(factor)} (divide by ${decimal(inverse)})`;
    return `multiply by ${decimal(factor)}${fraction(factor) ? ` (${fraction(factor)})` : ""}`;
  }
  const scaled = times(factor, (x) => fraction(x) ?? decimal(x));
  const shift = divide(offset, factor);
  const shiftFirst = !formatNumber(offset).exact && formatNumber(shift).exact;
  return shiftFirst ? `${to} = (${from}${plus(shift)})${scaled}` : `${to} = ${from}${scaled}${plus(offset)}`;
}
