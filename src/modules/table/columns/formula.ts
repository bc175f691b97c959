// The text of --add, and the names by which it knows columns.
import { parseExpression } from "../../../evaluate/rule-cells";
import type { Scope } from "../../../evaluate/scope";
import { attempt, CcalError } from "../../../support/errors";
import { quote } from "../../../support/wording";
import { isUnits } from "../../../syntax/tree";
import type { Converter } from "../../converter/converter";
import { bare, type Label, labelsOf, wholeLabel } from "../reading/heading-labels";
import { isMisleading, readingsOf, type Stated } from "../reading/heading-units";
import type { Matcher } from "./by-name";

export interface Formula {
  /** All of it, which the places in errors point into. */
  readonly text: string;
  readonly heading: string;
  /** The text with blanks in place of the heading. */
  readonly expression: string;
  /** The words that may name columns: not those of its target, as in `to km/h`. */
  readonly words: readonly string[];
}

export function readFormula(text: string): Formula {
  const [start = "", heading = ""] = /^([^=<>!]*[^=<>!\s])\s*=(?!=)/.exec(text) ?? [];
  const expression = " ".repeat(start.length) + text.slice(start.length);
  if (start === "" || expression.trim() === "")
    throw new CcalError("usage", `--add needs a name and a formula, not ${quote(text)}`, {
      hint: "write, for example: --add 'speed = distance / time to km/h'",
    });
  const source = expression.replace(/\s(?:to|->)\s(?:(?!\bvia\b)[^()]|\([^()]*\))*(?=$|\)|via)/g, " ");
  return {
    text,
    heading: heading.trim(),
    expression,
    words: [...new Set(source.match(/(?<![\p{L}\d_])[\p{L}_][\p{L}\p{M}\d_]*/gu))],
  };
}

/** The `end` of `start to end`: a target that is no unit, notation or zone can only be a column. */
export function endsOfSpans({ expression }: Formula, scope: Scope): string[] {
  const words = expression.match(/(?<=\sto\s+)[\p{L}_][\p{L}\p{M}\d_]*/gu) ?? [];
  return words.filter((word) => {
    const tree =
      scope.isUnit(word) || scope.isConstant(word) ? undefined : attempt(() => parseExpression(`1 to ${word}`, scope));
    return !!tree && !(tree instanceof CcalError) && tree.kind === "conversion" && isUnits(tree.target);
  });
}

export function variableNamed(heading: string): string {
  const name = heading
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]+/gu, "_")
    .replace(/^_|_$/g, "");
  return /^\d/.test(name) ? `_${name}` : name;
}

/** A column as a formula sees it. */
export interface Variable {
  /** Its whole heading first. */
  readonly names: readonly string[];
  readonly unit: Stated | "%" | undefined;
}

const isPercent = ({ unit, style }: Label) => unit === "%" || (style === "bracket" && /^(?:percent|pct)$/i.test(unit));

export function variableOf(heading: string, unitsCell: string | undefined, converter: Converter): Variable {
  const unitIn = (label: Label) =>
    isPercent(label) ? "%" : isMisleading(label) ? undefined : readingsOf(label, converter, false)[0];
  const labels = labelsOf(heading);
  const label = labels.find(unitIn);
  const below = unitsCell === undefined ? undefined : wholeLabel(unitsCell);
  const short = label ?? labels.find(({ style }) => style === "bracket");
  return {
    names: [bare(heading), ...(short ? [short.name] : [])].map(variableNamed),
    unit: (below && unitIn(below)) ?? (label && unitIn(label)),
  };
}

/** The columns that a word names: by their whole heading, else without its unit, else by number as `col2`. */
export function columnsCalled(word: string, variables: readonly Variable[], isUnit: boolean): number[] {
  const name = isUnit ? word : word.toLowerCase();
  const under = (at: number) => variables.flatMap(({ names }, index) => (names[at] === name ? [index] : []));
  const number = Number(/^col([1-9]\d*)$/.exec(name)?.[1]);
  return [under(0), under(1), number <= variables.length ? [number - 1] : []].find(({ length }) => length > 0) ?? [];
}

/** The header is the row that has most of the formulas' words. One that is a unit too says little. */
export function matcherOfFormulas(formulas: readonly Formula[], converter: Converter): Matcher {
  const words = [...new Set(formulas.flatMap((formula) => formula.words))];
  return (cells) => {
    const mayMatch = (cell: string) => words.some((word) => variableNamed(cell).startsWith(word.toLowerCase()));
    const variables = cells.map((cell) =>
      mayMatch(cell) ? variableOf(cell, undefined, converter) : { names: [], unit: undefined },
    );
    const found = words
      .filter((word) => !/^col\d+$/i.test(word))
      .map((word) => ({ word, columns: columnsCalled(word, variables, false) }))
      .filter(({ columns }) => columns.length > 0);
    const strength = found.reduce((sum, { word }) => sum + (converter.units.knows(word) ? 0.01 : 1), 0);
    return found.length > 0 ? { columns: found.flatMap(({ columns }) => columns), strength, yields: false } : undefined;
  };
}
