// Tables of rates, as the bank and Frankfurter give them and as a spreadsheet saves them again.
import { CcalError } from "../support/errors";
import { MAX_LINE_LENGTH } from "../support/limits";
import { counted } from "../support/wording";
import { FRANKFURTER, rateFault } from "./book";
import { Spellings } from "./spreadsheet-cells";
import { BANK, type DayList, noRates, OWN_TABLE, overLimit, PAIR_FIELDS, pairOf } from "./written-rates";

/** Each with the pattern of itself and the cell after it. */
const SEPARATORS = [",", ";", "\t", "|", ":", " "].map((sign) => ({
  sign,
  cell: new RegExp(`${sign === " " ? " +" : `[${sign}]`}( *"[^"]*" *?(?![^${sign}])|[^${sign}]*)`, "g"),
}));
type Separator = (typeof SEPARATORS)[number];
const MOST_TITLE_LINES = 100;
/** Other columns are refused, as one such as Base or Amount would change what the figures mean. */
const REMARKS = /^(?:remarks?|notes?|comments?|sources?|weekday)$/;
/** The headings of a table with one rate a row, as Frankfurter calls them. */
const FIELDS = new Map(Object.entries({ from: "base", to: "quote", currency: "quote", code: "quote" }));
const LAYOUTS = "write the header Date,From,To,Rate and rows such as 2026-03-16,EUR,USD,1.25";
const NO_RATE = /^(?:#?n\/?a|nan|null|-*)$/i;

interface Line {
  readonly number: number;
  readonly text: string;
  readonly isEnded: boolean;
}

/** Those that are not empty. */
function* linesOf(text: string, name: string): Generator<Line> {
  let [number, end] = [1, 0];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    for (; end < index; end++) if (text[end] === "\n" || text[end + 1] !== "\n") number++;
    end += line.length;
    if (line.length > MAX_LINE_LENGTH) throw overLimit(name, MAX_LINE_LENGTH, "characters a line");
    if (/[^\s,;|"]/.test(line)) yield { number, text: line, isEnded: end < text.length };
  }
}

const unquoted = (cell: string) => cell.replace(/^"(.*)"$/, "$1").trim();
const cellsOf = ({ text }: Line, { sign, cell }: Separator) =>
  Array.from((sign + text).matchAll(cell), ([, written = ""]) => unquoted(written.trim()));

function headerOf(text: string, name: string): { number: number; separator: Separator; headings: string[] } {
  for (const line of linesOf(text, name)) {
    if (line.number > MOST_TITLE_LINES) break;
    for (const separator of /date/i.test(line.text) ? SEPARATORS : []) {
      const headings = cellsOf(line, separator).map((cell) => cell.toLowerCase());
      const others = headings.filter((cell) => cell !== "" && cell !== "date");
      const codes = others.filter((cell) => /^[a-z]{3}$/.test(cell) || PAIR_FIELDS.includes(FIELDS.get(cell) ?? cell));
      // A title may have the word too.
      const isHeader = codes.length > 0 && (separator.sign !== " " || codes.length === others.length);
      if (isHeader && headings.includes("date")) return { number: line.number, separator, headings };
    }
  }
  const opening = text.slice(0, 1000);
  if (/\b(?:[Rr]ate|RATE|EUR|USD)\b/.test(opening) && !/date/i.test(opening))
    throw new CcalError("input", `${name} has no Date column, and each rate needs its date`, { hint: LAYOUTS });
  throw noRates(name, "it has no header with Date and the codes of currencies");
}

export function readCsv(text: string, name: string, days: DayList): void {
  const { number: start, separator, headings } = headerOf(text, name);
  const dates = headings.indexOf("date");
  const fields = headings.map((heading) => FIELDS.get(heading) ?? heading);
  const isFrankfurter = PAIR_FIELDS.every((field) => headings.includes(field));
  const [isLong, isPairs] = [fields.includes("rate"), fields.includes("rate") && fields.includes("base")];
  const used = fields.filter((field) => field !== "" && !REMARKS.test(field)).sort();
  if (isLong && !isFrankfurter && !/^(?:base,)?date,quote,rate$/.test(used.join()))
    throw rateFault(name, start, "beside Date and Rate, the header takes only Currency, or From and To", LAYOUTS);
  function* rows(): Generator<[Line, string[]]> {
    for (const line of linesOf(text, name)) if (line.number > start) yield [line, cellsOf(line, separator)];
  }
  function* allCells(): Generator<string> {
    for (const [, cells] of rows()) yield* cells;
  }
  const spellings = new Spellings(name, allCells, separator.sign === ";");
  for (const title of linesOf(text, name)) {
    if (title.number >= start || isPairs || headings.includes("eur")) break;
    if (/\b(?:based?|per|against)\b/i.test(title.text) && !/eur|\u20ac/i.test(title.text))
      throw rateFault(
        name,
        title.number,
        "the title seems to name a base other than the euro",
        "add a column for EUR and one for the base, or remove the title",
      );
  }
  for (const [{ number, isEnded }, cells] of rows()) {
    const isShort = cells.length < headings.length && (!isEnded || headings.slice(cells.length).some(Boolean));
    if (isShort || cells.slice(headings.length).some(Boolean)) {
      const fault = `the line has ${counted(cells.length, "cell")}, but the header has ${headings.length}`;
      throw rateFault(name, number, isShort ? `${fault}; is the file cut off?` : fault);
    }
    const date = spellings.date(cells[dates] as string, number);
    const lineOf = () => number;
    if (isLong) {
      const [, base = "", code = "", written = ""] = PAIR_FIELDS.map(
        (field) => cells[(isFrankfurter ? headings : fields).indexOf(field)],
      );
      if (NO_RATE.test(written)) continue;
      const rate = spellings.rate(written, number);
      const source = isFrankfurter ? FRANKFURTER : OWN_TABLE;
      days.add(
        isPairs
          ? pairOf([date, base, code, rate], name, lineOf, source)
          : { date, source, rates: [[code, rate]], lineOf },
      );
    } else {
      const rates = cells.flatMap((cell, at): [string, string][] =>
        at === dates || REMARKS.test(headings[at] ?? "") || NO_RATE.test(cell)
          ? []
          : [[headings[at] as string, spellings.rate(cell, number)]],
      );
      days.add({ date, source: BANK, rates, lineOf });
    }
  }
}
