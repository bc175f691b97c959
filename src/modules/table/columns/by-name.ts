import { CcalError } from "../../../support/errors";
import { didYouMean, listed, quote } from "../../../support/wording";
import type { Converter } from "../../converter/converter";
import { bare, labelsOf } from "../reading/heading-labels";
import { readingsOf } from "../reading/heading-units";

/** The columns of a row that something names, and how well. */
export interface Match {
  readonly columns: readonly number[];
  readonly strength: number;
  /** Whether a later row that is no better takes this one's place. */
  readonly yields: boolean;
}

export type Matcher = (cells: readonly string[]) => Match | undefined;

const fold = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\u200b\ufeff-]/g, "");

/** The columns that the name fits best: as written, then in any case and spacing, then without their unit. */
export function matcherOf(given: string, converter: Converter): Matcher {
  const name = given.trim();
  const wanted = fold(name);
  const labels = (cell: string) =>
    fold(cell).includes(wanted) ? labelsOf(cell).filter((label) => fold(label.name) === wanted) : [];
  const tests = [
    (cell: string) => cell.trim() === name,
    (cell: string) => fold(cell) === wanted || fold(bare(cell)) === wanted,
    (cell: string) => labels(cell).some(({ style }) => style === "bracket"),
    (cell: string) => labels(cell).some((label) => readingsOf(label, converter, true).length > 0),
  ];
  return (cells) => {
    for (const [at, test] of tests.entries()) {
      const columns = cells.flatMap((cell, index) => (test(cell) ? [index] : []));
      if (columns.length > 0) return { columns, strength: at < 3 ? 2 : 1, yields: true };
    }
    return undefined;
  };
}

export function onlyColumn(name: string, columns: readonly number[], headings: readonly string[]): number {
  if (columns.length === 1) return columns[0] as number;
  const named = columns.map((at) => `${quote(headings[at] as string)} (column ${at + 1})`);
  throw new CcalError("ambiguous", `${quote(name)} could be ${listed(named)}`, {
    hint: "give the whole heading or the column's number, or rename one",
  });
}

export function noSuchColumn(name: string, headings: readonly string[]): CcalError {
  const shown = headings.map(bare).filter((cell) => /[^\d\s.,-]/.test(cell));
  const names = shown.map((heading) => labelsOf(heading).find(({ style }) => style === "bracket")?.name ?? heading);
  const hint =
    didYouMean(name, names) ??
    (shown.length > 0
      ? `the columns are ${listed(shown.slice(0, 12).map(quote), "and")}`
      : "the table needs a header row, or give --no-header and the column's number");
  return new CcalError("input", `the table has no column ${quote(name)}`, { hint });
}
