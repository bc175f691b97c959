import { moneyStyle } from "../../../answers/money";
import { type Amount, isWider } from "../../../numbers/amount";
import type { Real } from "../../../numbers/real";
import {
  formatCell,
  formatConverted,
  isRounded,
  type Rounding,
  trimZeros,
  withMark,
} from "../../../numbers/real/writing/format";
import { converterStyle } from "../../../numbers/style";
import type { Warning } from "../../../support/warning";
import type { Compound } from "../../../units/unit";

const PLACES = 6;

/** A number of any kind as a table has it: up to six decimals, and money to its minor unit. */
export function cellText(amount: Amount, unit: Compound, rounding: Rounding, decimalComma: boolean): string {
  const money = moneyStyle(unit, rounding);
  if (!isWider(amount)) return withMark(money ? money.format(amount).text : formatCell(amount, rounding), decimalComma);
  const style = money ?? converterStyle(rounding);
  const format = (x: Real) => {
    const written = style.format(x);
    return money || isRounded(rounding) ? written : { ...written, text: trimZeros(written.text) };
  };
  return withMark(amount.write({ ...style, format }).text, decimalComma);
}

/** Warns if the six decimals of `text` hold fewer digits than the cell had. */
export function lostDigits(
  cell: string,
  text: string,
  result: Amount,
  unit: Compound,
  rounding: Rounding,
): Warning | undefined {
  const isSmall = text[text[0] === "-" ? 1 : 0] === "0";
  if ((!isSmall && cell.length <= PLACES + 2) || isWider(result) || isRounded(rounding) || unit.hasMoney)
    return undefined;
  const { text: full, exact } = formatConverted(result);
  const digitsOf = (number: string) => (/[1-9][\d.,]*/.exec(number)?.[0] ?? "").replace(/\D/g, "");
  if (exact || digitsOf(cell).replace(/0+$/, "").length <= digitsOf(full).length) return undefined;
  return {
    message: "six decimals lose some of the cells' significant digits; --digits N keeps N of them",
    start: 0,
    end: cell.length,
  };
}
