import { numberAlone } from "../../answers/answer";
import { parseExpression, parseUnit } from "../../evaluate/rule-cells";
import { Scope } from "../../evaluate/scope";
import { checkRounding } from "../../numbers/real/writing/format";
import { refillBudget } from "../../numbers/work";
import { CcalError } from "../../support/errors";
import { didYouMean, inColumns, listed, quote } from "../../support/wording";
import type { Context, Entry } from "../module";
import { allShapes, Figure, type Shape } from "./shape";
import { arranged, usageOf } from "./sizes";

const MEASURES = new Map([
  ["perimeter", "perimeter"],
  ["circumference", "perimeter"],
  ["area", "area"],
  ["surface", "surface"],
  ["surface_area", "surface"],
  ["volume", "volume"],
]);

const fold = (word: string) => word.toLowerCase().replace(/[\s-]/g, "_");

export function list(): Entry[] {
  const shapes = allShapes();
  const lines = inColumns(shapes.map((shape) => [usageOf(shape), Object.keys(shape.measures).join(", ")]));
  return shapes.map(({ shape, sizes, measures }, at) => ({
    text: lines[at] as string,
    data: { shape, sizes, measures: Object.keys(measures) },
  }));
}

/** Takes a name of two words or one from the front. */
function take<T>(words: string[], find: (name: string) => T | undefined): T | undefined {
  for (const count of [2, 1]) {
    const found = words.length >= count ? find(fold(words.slice(0, count).join(" "))) : undefined;
    if (found === undefined) continue;
    words.splice(0, count);
    return found;
  }
  return undefined;
}

/** All the shapes of the name. */
function takeShapes(words: string[]): Shape[] {
  const shapes = allShapes();
  const found = take(words, (name) => shapes.find(({ shape, aliases }) => shape === name || aliases?.includes(name)));
  if (found) return shapes.filter(({ shape }) => shape === found.shape);
  const names = [...new Set(shapes.map(({ shape }) => shape))];
  const [word] = words;
  const hint = (word && didYouMean(word, names)) || `the shapes are ${listed(names, "and")}`;
  throw new CcalError(
    "usage",
    word === undefined ? "geometry needs a shape and its sizes" : `unknown shape ${quote(word)}`,
    { hint },
  );
}

function takeMeasure(words: string[], shape: Shape, scope: Scope): string | undefined {
  const offered = Object.keys(shape.measures);
  const asked = take(words, (name) => MEASURES.get(name));
  const measure = asked === "area" && offered.includes("surface") ? "surface" : asked;
  const [word = ""] = words;
  const isMistyped = !measure && /^[a-z]{3,}$/i.test(word) && !scope.isConstant(word) && !scope.isUnit(word);
  if (!isMistyped && (!measure || offered.includes(measure))) return measure;
  throw new CcalError("usage", `there is no measure ${quote(measure ?? word)} for the ${shape.shape}`, {
    hint: `ask for its ${listed(offered)}`,
  });
}

/** One size a word, but a unit or an operator stays with the words around it: `2 m`, `1 + 2`. */
function sizeTexts(words: readonly string[], scope: Scope): string[] {
  const sizes: string[] = [];
  const isOperator = (word = "") => /^(?:[-+*/^xp\u00b1]|\*\*|\+\/-)$/.test(word);
  words.forEach((word, at) => {
    const continues =
      words[at - 1]?.endsWith("=") ||
      isOperator(word) ||
      isOperator(words[at - 1]) ||
      /[,;]$/.test(words[at - 1] ?? "") ||
      (!scope.isConstant(word) && /^[^\d\s()[\]{}.+*/^=-]+$/.test(word));
    if (continues && sizes.length > 0) sizes.push(`${sizes.pop()} ${word}`);
    else sizes.push(word);
  });
  return sizes;
}

/** Takes `to UNIT` from the end. An `in` is the keyword where the name of a unit follows it. */
function takeTarget(words: string[], scope: Scope): string | undefined {
  const isKeywordAt = (word: string, at: number) =>
    /^(to|->)$/i.test(word) ||
    (/^(in|as)$/i.test(word) &&
      /^[a-z]/i.test(words[at + 1] ?? "") &&
      !/^(to|in|x|p)$/i.test(words[at + 1] ?? "") &&
      !scope.isConstant(words[at + 1] ?? ""));
  const at = words.findLastIndex(isKeywordAt);
  if (at < 1) return undefined;
  const [keyword, ...unit] = words.splice(at);
  // In `cube 2 in cm` the `in` is the inch as well.
  if (keyword === "in" && /^[\d./]+$/.test(words.at(-1) as string)) words.push(keyword);
  return unit.join(" ");
}

export function measure(typed: readonly string[], { units, options }: Context): Entry[] {
  checkRounding(options);
  refillBudget();
  const words = [...typed];
  const scope = new Scope(units);
  const shapes = takeShapes(words);
  const asked = takeMeasure(words, shapes[0] as Shape, scope);
  let offset = typed.join(" ").length - words.join(" ").length;
  const target = takeTarget(words, scope);
  const given = sizeTexts(words, scope).map((text) => {
    const [label = "", name] = /^([a-z][\w-]*) ?=(?!=)/i.exec(text) ?? [];
    const padded = " ".repeat(offset + label.length) + text.slice(label.length);
    offset += text.length + 1;
    return { name: name && fold(name), tree: parseExpression(padded, scope, options.decimalComma) };
  });
  const { shape, trees } = arranged(
    shapes.filter(({ measures }) => !asked || asked in measures),
    given,
  );
  const unit = target === undefined ? undefined : parseUnit(target.padStart(typed.join(" ").length), scope);
  const figure = new Figure(shape, trees, units, options);
  return figure.measures(asked, unit).map(({ name, answer, remarks }) => {
    const text = options.value ? numberAlone(answer, options) : asked ? answer.text : `${name}: ${answer.text}`;
    return { text, answer: () => answer, data: { measure: name }, remarks };
  });
}
