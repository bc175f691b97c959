import { fractionText, SmallFraction } from "../numbers/real/exact/rational";
import { attempt, CcalError } from "../support/errors";
import type { Registry } from "./registry";
import type { Rule } from "./rule";
import { plainPower, type Term, writeTerms } from "./terms";
import type { Compound, Unit } from "./unit";

const POWERS_IN_WORDS: Record<string, string> = { 2: "squared", 3: "cubed" };

export const holdsConstants = ({ columns }: Rule): boolean => columns.length === 0;

/** The first unit of a rule's list, which stands for its kind. */
export function leadingUnit(rule: Rule, units: Registry): Compound {
  return units.unitOf(rule.columns[0] ?? (rule.rows[0]?.name as string));
}

/** The rule that names the unit's kind. A user's rule that adds to a known kind does not rename it. */
function namingRule(unit: Compound, units: Registry): Rule | undefined {
  const own = unit.sole?.rule;
  if (own && !own.file && !holdsConstants(own)) return own;
  const kinds = units.rules.filter((rule) => !holdsConstants(rule));
  const ranked = [...kinds.filter((rule) => !rule.file), ...kinds.filter((rule) => rule.file)];
  const fits = (rule: Rule) =>
    (unit.hasMoney || rule.name !== "money" || !!rule.file) &&
    (rule.dimensionKey ?? attempt(() => leadingUnit(rule, units).dimension.key)) === unit.dimension.key;
  return (
    ranked.find((rule) => !rule.file && rule.columns.includes(unit.text)) ??
    ranked.find((rule) => !rule.secondary && fits(rule))
  );
}

/** The rule whose list `--all` prints for the unit. A user's rule beats the built-in one of its name. */
export function ruleOf(unit: Compound, units: Registry): Rule | undefined {
  const own = unit.sole?.rule;
  if (own?.file) return own;
  const named = namingRule(unit, units);
  return named && units.rules.find((rule) => rule.name === named.name);
}

/** "length", "energy", or "length^4/time" where no rule names the kind. */
export function kindOf(unit: Compound, units: Registry): string {
  const { terms } = unit.dimension;
  if (terms.length === 0) return "a plain number";
  const rule = namingRule(unit, units);
  if (rule) return rule.name.replaceAll("_", " ");
  return writeTerms(terms, {
    term: (base, exponent) => plainPower(base.rule?.name ?? base.name, exponent),
    times: "*",
  });
}

/** Whether people meet this kind outside one trade. */
export function isEverydayKind(unit: Compound, units: Registry): boolean {
  const rule = namingRule(unit, units);
  return !!rule && !rule.specialist;
}

/** The kind as people would say it: "mass per time", where a rule would say nothing or "fluidity". */
export function kindInWords(unit: Compound, units: Registry): string {
  const rule = namingRule(unit, units);
  const isNamed =
    unit.sole || unit.dimension.terms.length === 0 || (rule && (!rule.specialist || rule.columns.includes(unit.text)));
  if (isNamed && (rule || unit.dimension.terms.length === 0)) return kindOf(unit, units);
  const terms = (unit.sole ? unit.dimension : unit).terms;
  const words = (sign: number) =>
    terms
      .filter(({ exponent }) => Math.sign(exponent.n) === sign)
      .map(({ of, exponent }) => {
        const factor = of.alone.power(new SmallFraction(sign * exponent.n, exponent.d));
        const power = fractionText((factor.terms[0] as Term<Unit>).exponent);
        const isKind = factor.sole || isEverydayKind(factor, units);
        return isKind
          ? kindOf(factor, units)
          : `${kindOf(of.alone, units)} ${POWERS_IN_WORDS[power] ?? `to the power ${power}`}`;
      });
  return [words(1).join(" times ") || "a number", ...words(-1)].join(" per ");
}

/** `phrase` is given the two kinds. */
export function mismatch(
  a: Compound,
  b: Compound,
  units: Registry,
  phrase: (a: string, b: string) => string,
): CcalError {
  return new CcalError("mismatch", phrase(kindInWords(a, units), kindInWords(b, units)));
}
