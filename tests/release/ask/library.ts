import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as Ccal from "../../../src";
import { withoutWording } from "../promised";
import type { Json } from "../records";
import { FILES } from "./process";

export type Library = typeof Ccal;
type Step = readonly [
  name: "evaluate" | "convert" | "findUnit" | "listUnits" | "compile" | "createConverter",
  ...args: Json[],
];

export interface Call {
  readonly call?: Step;
  /** Calls on one Calculator, in place of `call`. */
  readonly steps?: readonly Step[];
  readonly options?: Ccal.Options;
  /** Rule files, whose texts become the option `rules`. */
  readonly files?: readonly string[];
  /** A file, whose text becomes the option `rates`. */
  readonly rates?: string;
  /** In ISO 8601, for the option `now`. */
  readonly now?: string;
  /** The call gives a function, which is called with each of these. */
  readonly inputs?: readonly Json[];
  /** The result is converted to this. */
  readonly to?: string;
  /** Also ask each result for its typeset forms. */
  readonly typeset?: boolean;
  /** Also ask each result for its double and its typeset forms. */
  readonly methods?: boolean;
  /** The result is a list that may grow. */
  readonly grows?: boolean;
}

export const NOW = "2025-03-10T09:30:00Z";

const textOf = (name: string) => readFileSync(join(FILES, name), "utf8");

/** Makes dates and money the same on any day, in any place. */
export const SURROUNDINGS: Ccal.Options = {
  now: () => Date.parse(NOW),
  timeZone: "Europe/Berlin",
  rates: textOf("rates.csv"),
};

function outcome(library: Library, act: () => unknown): Json {
  try {
    return withoutWording(JSON.stringify(act() ?? null));
  } catch (error) {
    if (error instanceof library.CcalError) return { throws: error.code };
    throw error;
  }
}

const withForms = (result: Ccal.Result) => ({
  ...result,
  rendered: (["unicode", "html", "latex"] as const).map((format) => result.render(format)),
});

function withMethods(result: Ccal.Result) {
  return { ...result, number: result.toNumber(), string: `${result}`, rendered: withForms(result).rendered };
}

function settingsOf({ options, files, rates, now }: Call): Ccal.Options | undefined {
  if (!files && !rates && !now) return options;
  return {
    ...options,
    ...(files && { rules: files.map(textOf) }),
    ...(rates && { rates: textOf(rates) }),
    ...(now && { now: () => Date.parse(now) }),
  };
}

export function askLibrary(library: Library, question: Call): Json {
  const { call, steps = [], methods, typeset, inputs, to } = question;
  const settings = settingsOf(question);
  const take = (target: Library | Ccal.Calculator, [name, ...args]: Step, ...more: unknown[]) =>
    outcome(library, () => {
      const result = Reflect.apply(Reflect.get(target, name), target, [...args, ...more]) as Ccal.Result &
        ((input: Json) => unknown);
      if (inputs) return inputs.map((input) => outcome(library, () => result(input)));
      return to ? result.to(to) : methods ? withMethods(result) : typeset ? withForms(result) : result;
    });
  if (call) return settings ? take(library, call, settings) : take(library, call);
  const calculator = new library.Calculator(settings);
  return steps.map((step) => take(calculator, step));
}

/** A result's fields in a row, which keeps the many expressions short; or the code of an error. */
export function askExpression(library: Library, expression: string, options?: Ccal.Options): Json {
  return outcome(library, () => {
    const { text, value, unit, exact } = library.evaluate(expression, options);
    return [text, value, unit, exact];
  });
}
