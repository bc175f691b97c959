// Numbers and dates as spreadsheets write them. Where a cell can be read two ways, the file's other cells decide.
import { dayNumber, isoDate, MONTHS } from "../support/days";
import { quote } from "../support/wording";
import { rateFault } from "./book";

const NUMBER_WITH = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:[,' \u00a0\u202f\u2019]\d{3}){1,6})(?:\.\d+)?(?:e[-+]?\d+)?$/i,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:[.' \u00a0\u202f\u2019]\d{3}){1,6})(?:,\d+)?(?:e[-+]?\d+)?$/i,
};
const TIME = /[T ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?:Z| ?[ap]m)?$/i;

/** What a cell means under each convention that fits it. */
type Readings = (cell: string) => [convention: string, meaning: string][];

const numberReadings: Readings = (cell) =>
  Object.entries(NUMBER_WITH)
    .filter(([, pattern]) => pattern.test(cell))
    .map(([mark]) => [mark, cell.replace(mark === "." ? /[^\w.+-]/g : /[^\w,+-]/g, "").replace(",", ".")]);

/** As POSIX reads two digits. */
const fullYear = (year: string) => (year.length === 2 ? `${Number(year) < 69 ? 20 : 19}${year}` : year);

function monthOf(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word.toLowerCase())) + 1;
}

const dateReadings: Readings = (cell) => {
  const text = cell.replace(TIME, "").replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  const [, first = "", sign, second = "", last = ""] = /^(\w+)([-/. ]) ?(\w+)[-/., ] ?(\d{1,4})$/.exec(text) ?? [];
  const year = last.length % 2 === 0 ? fullYear(last) : "?";
  const readings = (): [string, string][] => {
    if (/^\d{4}$/.test(first)) return [["", isoDate(first, monthOf(second) || second, last)]];
    if (monthOf(second)) return [["", isoDate(year, monthOf(second), first)]];
    if (monthOf(first)) return [["", isoDate(year, monthOf(first), second)]];
    // In 26-03-06 the year may be first.
    if (sign === "-" && last.length < 4) return [];
    const dayFirst: [string, string] = ["dmy", isoDate(year, second, first)];
    return sign === "." ? [dayFirst] : [dayFirst, ["mdy", isoDate(year, first, second)]];
  };
  return readings().filter(([, date]) => dayNumber(date) !== undefined);
};

export class Spellings {
  private readonly shown = new Map<Readings, Set<string>>();

  constructor(
    private readonly name: string,
    private readonly allCells: () => Iterable<string>,
    private readonly hasSemicolons: boolean,
  ) {}

  /** With a decimal point and no groups. What is no number stays as it is. */
  rate(cell: string, line: number): string {
    if (/^\d+(?:\.(?:\d\d?|\d{4,}))?$/.test(cell)) return cell;
    const rate = this.meaning(cell, numberReadings) ?? (this.hasSemicolons || cell.includes(",") ? undefined : cell);
    if (rate !== undefined) return rate;
    const fault = `the mark in ${quote(cell)} could be a decimal mark or group thousands`;
    throw rateFault(this.name, line, fault, "save the rates with four decimals");
  }

  /** As YYYY-MM-DD. What is no date stays as it is. */
  date(cell: string, line: number): string {
    const date = /^\d{4}-\d\d-\d\d$/.test(cell) ? cell : this.meaning(cell, dateReadings);
    if (date !== undefined) return date;
    const fault = `in ${quote(cell)} either the day or the month could come first`;
    throw rateFault(this.name, line, fault, "save the dates as YYYY-MM-DD");
  }

  /** Undefined if it stays in doubt. */
  private meaning(cell: string, read: Readings): string | undefined {
    const [first, second] = read(cell);
    if (!first || !second || first[1] === second[1]) return first?.[1] ?? cell;
    const shown = this.conventionsOf(read);
    const fitting = [first, second].filter(([convention]) => shown.has(convention));
    return fitting.length === 1 ? fitting[0]?.[1] : undefined;
  }

  /** Those that some cell cannot do without. */
  private conventionsOf(read: Readings): Set<string> {
    const known = this.shown.get(read);
    if (known) return known;
    const shown = new Set<string>();
    for (const cell of this.allCells()) {
      const [only, rival] = read(cell);
      if (only && !rival) shown.add(only[0]);
    }
    this.shown.set(read, shown);
    return shown;
  }
}
