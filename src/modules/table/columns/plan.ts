// From what was asked and the table's header to the columns that are read and written.

import { Scope } from "../../../evaluate/scope";
import { CcalError } from "../../../support/errors";
import { counted, quote } from "../../../support/wording";
import { speaksOfMoney } from "../../../syntax/tokens/currency-signs";
import { Converter } from "../../converter/converter";
import type { Context } from "../../module";
import type { TableOptions } from "../options";
import { type Matcher, matcherOf, noSuchColumn, onlyColumn } from "./by-name";
import type { Column, Surroundings } from "./column";
import { ComputedColumn } from "./computed";
import { ConvertedColumn } from "./converted";
import {
  columnsCalled,
  endsOfSpans,
  type Formula,
  matcherOfFormulas,
  readFormula,
  type Variable,
  variableNamed,
  variableOf,
} from "./formula";
import { CellInput, type Input } from "./formula-inputs";
import { readTarget, type Target } from "./target";

export const isNumber = (selector: string): boolean => /^\s*\d+\s*$/.test(selector);

export class Plan {
  readonly converter: Converter;
  readonly selectors: readonly string[];
  private readonly target: Target | undefined;
  private readonly formulas: readonly Formula[];
  /** The column that has the date of each row's exchange rates. */
  readonly dates: string | undefined;

  constructor(
    words: readonly string[],
    private readonly context: Context<TableOptions>,
  ) {
    const { options, units } = context;
    this.selectors = options.column ?? [];
    this.target = this.selectors.length > 0 ? readTarget(words, context) : undefined;
    this.converter = this.target?.converter ?? new Converter(units, options);
    this.formulas = (options.add ?? []).map(readFormula);
    this.dates = units.exchange.on === undefined ? options.on : undefined;
  }

  /** The name that leads to the header, if any does. */
  get firstName(): string | undefined {
    return this.selectors.find((selector) => !isNumber(selector));
  }

  get matcher(): Matcher | undefined {
    const { firstName, formulas, converter } = this;
    if (firstName !== undefined) return matcherOf(firstName, converter);
    return formulas.length > 0 ? matcherOfFormulas(formulas, converter) : undefined;
  }

  /** The highest column that is asked for by its number. */
  get leastWidth(): number {
    const numbers = [
      ...this.selectors.filter(isNumber),
      ...this.formulas.flatMap(({ words }) => words.map((word) => /^col(\d+)$/.exec(word)?.[1] ?? 1)),
    ];
    return Math.max(1, ...numbers.map(Number));
  }

  /** A heading that is a number counts before a place. */
  indexOf(selector: string, headings: readonly string[], warn: (message: string) => void): number {
    const isNamed =
      !isNumber(selector) ||
      headings.some((heading) => heading.trim() === selector.trim()) ||
      Number(selector) > headings.length;
    const match = isNamed ? matcherOf(selector, this.converter)(headings) : undefined;
    const place = isNumber(selector) ? Number(selector) - 1 : -1;
    const isPlace = place >= 0 && place < headings.length;
    if (!match && isPlace) return place;
    if (!match && isNumber(selector))
      throw new CcalError("input", `the table has no column ${selector.trim()}`, {
        hint: `it has ${counted(headings.length, "column")}, numbered from 1`,
      });
    if (!match) throw noSuchColumn(selector, headings);
    const index = onlyColumn(selector, match.columns, headings);
    if (isPlace && index !== place)
      warn(
        `${quote(selector)} is taken as the heading of column ${index + 1}; if the first row is data, give --no-header`,
      );
    return index;
  }

  private variablesOf(headings: readonly string[], units?: readonly string[]): Variable[] {
    return this.formulas.length === 0
      ? []
      : headings.map((heading, at) => variableOf(heading, units?.[at], this.converter));
  }

  /** `KM` may name the column `km`, but `M` is not `m`. */
  private columnsCalled(word: string, variables: readonly Variable[], headings: readonly string[]): number[] {
    const isAsWritten = headings.some((heading) => heading.trim().split(/[^\p{L}\d]/u)[0] === word);
    return columnsCalled(word, variables, !isAsWritten && this.converter.units.spelledExactly(word) !== undefined);
  }

  /** The columns that the formulas read. */
  readByFormulas(headings: readonly string[]): number[] {
    const variables = this.variablesOf(headings);
    return this.formulas.flatMap(({ words }) => words.flatMap((word) => this.columnsCalled(word, variables, headings)));
  }

  columnsFor(selected: readonly number[], table: Surroundings): Column[] {
    const { target, converter, context } = this;
    const { options, units } = context;
    const settings = { ...options, hasDates: this.dates !== undefined };
    const converted = target ? selected.map((index) => new ConvertedColumn(index, target, table, settings)) : [];
    const variables = this.variablesOf(table.headings, table.units);
    const names = variables.map(({ names }, at) => names.at(-1) || `col${at + 1}`);
    const computed = new Map<string, Input>();
    const added = this.formulas.map((formula) => {
      const isForMoney = speaksOfMoney(formula.expression, new Scope(units));
      const words = new Set([...formula.words, ...endsOfSpans(formula, new Scope(units))]);
      const inputs = [...words].flatMap((word): [string, Input][] => {
        const earlier = computed.get(word) ?? (units.knows(word) ? undefined : computed.get(word.toLowerCase()));
        const columns = earlier ? [] : this.columnsCalled(word, variables, table.headings);
        if (columns.length === 0) return earlier ? [[word, earlier]] : [];
        const index = onlyColumn(word, columns, table.headings);
        return [[word, new CellInput(index, variables[index] as Variable, table, converter, isForMoney)]];
      });
      const column = new ComputedColumn(formula, inputs, table, units, options, [...names]);
      names.push(variableNamed(formula.heading));
      computed.set(variableNamed(formula.heading), column).set(formula.heading, column);
      return column;
    });
    return [...converted, ...added];
  }
}
