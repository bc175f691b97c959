import { CcalError } from "../../../support/errors";
import { MAX_LINE_LENGTH } from "../../../support/limits";
import { quote } from "../../../support/wording";
import { type RowReader, SeparatedReader, type TableRow, tooLong } from "./records";

/** Stands for runs of spaces and tabs. */
export const BLANKS = " ";

/** How a table parts its cells. */
export interface Dialect {
  readonly separator: string;
  /** `width` gives the cells that a row should have, where that is known. */
  reader(onRow: (row: TableRow) => void, width?: (number: number) => number | undefined): RowReader;
  /** Where a cell stands in its row's text, with its quotes. */
  spanOf(row: TableRow, index: number): readonly [number, number];
  written(cell: string): string;
}

const inQuotes = (cell: string) => `"${cell.replaceAll('"', '""')}"`;

const separatedBy = (separator: string): Dialect => ({
  separator,
  reader: (onRow, width) => new SeparatedReader(separator, onRow, width),
  spanOf({ cells, text }, index) {
    let start = 0;
    for (let at = 0; ; at++) {
      const cell = cells[at] as string;
      const quotes = text[start] === '"' ? cell.split('"').length + 1 : 0;
      const found = text.indexOf(separator, start + cell.length + quotes);
      const end = found < 0 ? text.length : found;
      if (at === index) return [start, end];
      start = end + 1;
    }
  },
  written: (cell) => (cell.includes(separator) || /["\r\n]/.test(cell) ? inQuotes(cell) : cell),
});

/** A quoted text; a word with the bracket after it, as `d (ft)`; or any other run. A `#` alone at the start is none. */
const BLANK_SEPARATED = /"(?:[^"]|""){0,500}"(?!\S)|(?<!\S)[^\s\d(["]\S{0,200} ?[([][^()[\]]{0,60}[)\]](?!\S)|\S+/g;

const wordsOf = (text: string) => [...text.matchAll(BLANK_SEPARATED)].filter(([word], at) => at > 0 || word !== "#");

const byBlanks: Dialect = {
  separator: BLANKS,
  reader(onRow) {
    let number = 0;
    const push = (lines: string) => {
      for (const [, text = "", lineEnd = ""] of lines.matchAll(/(?=.|[\r\n])([^\r\n]*)(\r\n?|\n|$)/gs)) {
        if (text.length > MAX_LINE_LENGTH) throw tooLong(number + 1);
        const cells = wordsOf(text).map(([word]) =>
          /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word,
        );
        onRow({ number: ++number, cells: cells.length > 0 ? cells : [""], text, lineEnd, fault: undefined });
      }
    };
    return { push, end() {} };
  },
  spanOf({ text }, index) {
    const word = wordsOf(text)[index] as RegExpExecArray;
    return [word.index, word.index + word[0].length];
  },
  // Nothing would show where an empty cell stands.
  written: (cell) =>
    cell === "" ? "NA" : /[\s"]/.test(cell.replace(/ \(/, "(")) ? inQuotes(cell) : cell.replace(/ \(/, "("),
};

const NAMED: Record<string, string> = { comma: ",", semicolon: ";", tab: "\t", "\\t": "\t", pipe: "|", space: BLANKS };

/** The one that is asked for, or else all that are found unasked. */
export function dialectsFor(given: string | undefined): Dialect[] {
  const separator =
    given !== undefined && Object.hasOwn(NAMED, given.toLowerCase()) ? NAMED[given.toLowerCase()] : given;
  if (separator !== undefined && !/^[^\w"\r\n.+-]$/.test(separator))
    throw new CcalError("usage", `${quote(separator)} cannot be a separator`, {
      hint: "give one sign such as ; or |, or the word tab or space",
    });
  return (separator ? [separator] : [",", ";", "\t", "|", BLANKS]).map((each) =>
    each === BLANKS ? byBlanks : separatedBy(each),
  );
}
