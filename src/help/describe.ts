import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import { allFunctions, findFunction } from "../functions";
import { CONSTANTS, findConstant } from "../functions/constants";
import { aliasesOf, unitNamesOf } from "../modules/converter/catalogue";
import { findRule } from "../modules/converter/named-rule";
import { formatNumber } from "../numbers/real/writing/format";
import { attempt, CcalError } from "../support/errors";
import { didYouMean, inColumns, quote } from "../support/wording";
import { bracketed } from "../syntax/written-back";
import { kindOf } from "../units/kinds";
import type { Registry } from "../units/registry";
import type { Compound } from "../units/unit";
import { knownNames } from "./completion";
import { type Guide, OPERATORS, TOPICS } from "./guide";

export const shownValue = ({ scope, settings }: Session, text: string): string | undefined =>
  new Session(scope.fork(), settings).run(text).answer?.text;

/** Undefined where a user's units have taken the example's meaning away. */
export function answerTo(example: string, units: Registry) {
  const reply = attempt(() => new Session(new Scope(units), {}).run(example));
  return reply instanceof CcalError ? undefined : reply.answer;
}

function worked(example: string, units: Registry): string {
  const answer = answerTo(example, units);
  return answer ? `  ${example}${answer.points ? "\n" : " = "}${answer.text}` : `  ${example}`;
}

export function describeUnit(unit: Compound, units: Registry): string[] {
  const { row, measure } = unit.sole ?? {};
  const kind = row?.constant ? "a constant" : `a unit of ${kindOf(unit, units)}`;
  const lines = [`${unit.text}: ${kind}`];
  if (row && row.names.length > 1) lines.push(`  also ${aliasesOf(row, true).join(", ")}`);
  if (measure?.definition && !measure.offset && !unit.isLevel) {
    const { scale, unit: other } = measure.definition;
    lines.push(`  = ${formatNumber(scale).text} ${other.text}`.trimEnd());
  }
  return row?.note ? [...lines, `  ${row.note}`] : lines;
}

function describeRule(name: string, units: Registry): string[] {
  const { rule } = findRule(name, { units }) ?? {};
  if (!rule) return [];
  const names = unitNamesOf(rule, units);
  const more = names.length > 12 ? ` and more; units ${rule.name} lists them all` : "";
  return [
    `${rule.name}: a rule of units`,
    `  ${names.slice(0, 12).join(" ")}${more}`,
    ...(rule.note ? [`  ${rule.note}`] : []),
  ];
}

const overview = (guides: readonly Guide[], heading: (guide: Guide) => string) =>
  inColumns(guides.map((guide) => [heading(guide), guide.summary]));

const LISTS = new Map<string, () => string[]>([
  [
    "functions",
    () => allFunctions().map((entry) => `${`${entry.name}(${entry.parameters})`.padEnd(19)} ${entry.summary}`),
  ],
  ["operators", () => overview(OPERATORS, ({ names }) => names.join(" "))],
  ["topics", () => overview(TOPICS, ({ names }) => names[0] as string)],
  ["constants", () => inColumns(CONSTANTS.map(({ name, summary }) => [name, summary]))],
]);

export const helpWords = (): string[] => [...LISTS.keys(), ...TOPICS.flatMap(({ names }) => names)];

/** All that a word or a sign stands for. */
export function describe(name: string, session: Session): string[] {
  const { scope } = session;
  const { units } = scope;
  const [definition, builtIn, constant] = [scope.functions.get(name), findFunction(name), findConstant(name)];
  const guided = (guides: readonly Guide[], heading: (guide: Guide) => string) =>
    guides
      .filter(({ names }) => names.includes(name) || (name.length > 3 && names.includes(`${name}s`)))
      .flatMap((guide) => [
        `${heading(guide)} ${guide.summary}`,
        ...guide.examples.map((example) => worked(example, units)),
      ]);
  const lines = [
    ...(LISTS.get(name)?.() ?? []),
    ...(scope.get(name) ? [`${name} = ${shownValue(session, name)}`] : []),
    ...(definition ? [bracketed(definition)] : []),
    ...(builtIn ? [`${builtIn.name}(${builtIn.parameters}): ${builtIn.summary}`, worked(builtIn.example, units)] : []),
    ...(constant ? [`${constant.name}: ${constant.summary}`, `  ${shownValue(session, constant.name)}`] : []),
    ...units.readings(name).flatMap(({ unit }) => describeUnit(unit, units)),
    ...guided(OPERATORS, ({ names }) => `${names.join(" ")}:`),
    ...guided(TOPICS, ({ names }) => names[0] as string),
    ...describeRule(name, units),
  ];
  if (lines.length > 0) return lines;
  const hint = didYouMean(name, [...helpWords(), ...knownNames(session)]);
  throw new CcalError("unknown-name", `unknown name ${quote(name)}`, { hint });
}
