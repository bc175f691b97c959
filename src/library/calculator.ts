import { joinedRemarks, NO_REMARKS, type Remarks } from "../answers/outcome";
import { Scope } from "../evaluate/scope";
import { Session } from "../evaluate/session";
import { kindsOfQuantity, unitNamesOf } from "../modules/converter/catalogue";
import { convertParts } from "../modules/converter/convert";
import { requireRule } from "../modules/converter/named-rule";
import { refillBudget } from "../numbers/work";
import { attempt, CcalError } from "../support/errors";
import { kindOf } from "../units/kinds";
import { merged, optionsIn, settingsOf, textOf, unknownOptions } from "./options";
import { convertedTo, resultOf, type Source } from "./result";
import type { Options, Result, UnitInfo } from "./types";
import { infoOf, unitsWith } from "./units";
import { setVariables } from "./variables";

/** A session for these options, with their variables set over those of `earlier`, and what is to be said of them. */
export function open(options: Options, earlier?: Scope): { session: Session; remarks: Remarks } {
  const warnings = unknownOptions(options);
  const [settings, units] = [settingsOf(options), unitsWith(options)];
  const session = new Session(earlier?.fork(units) ?? new Scope(units), settings);
  const own = options.variables === undefined ? NO_REMARKS : setVariables(options.variables, session.scope, settings);
  return { session, remarks: joinedRemarks(own, { notes: [], warnings }) };
}

/** Keeps variables, functions and `ans` from one call to the next. */
export class Calculator {
  readonly #options: Options;
  readonly #own: ReturnType<typeof open>;

  constructor(options?: Options) {
    const { variables, ...lasting } = optionsIn(options);
    this.#options = lasting;
    this.#own = open(optionsIn(options));
  }

  #opened(options: Options | undefined): ReturnType<typeof open> {
    const given = optionsIn(options);
    return Object.keys(given).length === 0 ? this.#own : open(merged(this.#options, given), this.#own.session.scope);
  }

  /**
   * Undefined where the text has no value: it is blank, a comment, or ends in a function's definition.
   * The options and their variables hold for this call alone.
   */
  evaluate(text: string, options?: Options): Result | undefined {
    const { session, remarks: earlier } = this.#opened(options);
    const { scope, settings } = session;
    const before = session === this.#own.session ? undefined : scope.fork();
    try {
      const { answer, variable, remarks } = session.run(textOf(text, "the expression"));
      const { units } = scope;
      return (
        answer && variable && resultOf({ answer, variable, remarks: joinedRemarks(remarks, earlier), units, settings })
      );
    } catch (error) {
      if (error instanceof CcalError && error.code === "unknown-name")
        error.hint = earlier.warnings[0]?.message ?? error.hint;
      throw error;
    } finally {
      if (before) this.#own.session.scope.takeChanges(before, scope);
    }
  }

  /** A number stands for the decimal that it prints as; a string is an expression. */
  convert(value: number | bigint | string, from: string, to: string, options?: Options): Result {
    const { session, remarks: earlier } = this.#opened(options);
    const { settings, scope } = session;
    if (typeof value === "number" && !Number.isFinite(value)) throw new CcalError("domain", `cannot convert ${value}`);
    const isNumber = typeof value === "number" || typeof value === "bigint";
    const written = isNumber ? `${value}`.replace(".", settings.decimalComma ? "," : ".") : textOf(value, "the value");
    const [source, target] = [textOf(from, "a unit"), textOf(to, "a unit")];
    const { units } = scope;
    const inUnit = (unit: string): Source => {
      const { answer, result, remarks } = convertParts({ value: written, from: source, to: unit }, units, settings);
      const variable = { value: result, rates: remarks.rates };
      return { answer, variable, remarks: joinedRemarks(remarks, earlier), units, settings };
    };
    const direct = attempt(() => inUnit(target));
    if (!(direct instanceof CcalError)) return resultOf(direct);
    // The converter takes one unit, but the calculator also `ft, in` or `imperial`.
    const isOtherTarget =
      (direct.code === "syntax" || direct.code === "unknown-name") && !/(?<![a-z])ans\b/.test(target);
    if (!isOtherTarget) throw direct;
    const laidOut = attempt(() => convertedTo(inUnit(source), target));
    if (!(laidOut instanceof CcalError)) return resultOf(laidOut);
    throw target.includes(",") ? laidOut : direct;
  }

  /** Looks up any spelling of a unit. Undefined if it is unknown; throws if it is ambiguous. */
  findUnit(name: string): UnitInfo | undefined {
    const { units } = this.#own.session.scope;
    refillBudget();
    const unit = attempt(() => units.unitOf(textOf(name, "a unit").trim()));
    if (!(unit instanceof CcalError)) return infoOf(unit.text, unit, kindOf(unit, units));
    if (unit.code === "unknown-name" || unit.code === "syntax") return undefined;
    throw unit;
  }

  /** The units of one kind, or of all. */
  listUnits(kind?: string): UnitInfo[] {
    const { units } = this.#own.session.scope;
    const rules = kind === undefined ? kindsOfQuantity(units) : [requireRule(textOf(kind, "the kind"), { units }).rule];
    return rules.flatMap((rule) => {
      const own = requireRule(rule.name, { units }).units;
      return unitNamesOf(rule, units).map((name) => {
        refillBudget();
        return infoOf(name, own.unitOf(name), rule.name.replaceAll("_", " "));
      });
    });
  }
}
