import { allFunctions } from "../../functions";
import { CONSTANTS } from "../../functions/constants";
import { MODULES } from "../../modules";
import { kindsOfQuantity, rulesInForce } from "../../modules/converter/catalogue";
import { allShapes } from "../../modules/geometry/shape";
import type { OptionSpec } from "../../modules/module";
import { DATE_ORDERS } from "../../support/days";
import { offeredNames } from "../../units/names/offered-names";
import type { Registry } from "../../units/registry";
import { OPTIONS } from "../options";

/** Each text is a list of plain words with spaces between, so that no name from a rule file can become shell code. */
export interface Words
  extends Record<"options" | "modules" | "rules" | "units" | "functions" | "shapes" | "shells" | "orders", string> {
  readonly byRule: readonly { readonly names: string; readonly units: string }[];
}

const flagsOf = ({ long, short }: OptionSpec) => (short ? [long, short] : [long]);
const flagsTaking = (...kinds: OptionSpec["takes"][]) =>
  OPTIONS.filter(({ takes }) => kinds.includes(takes)).flatMap(flagsOf);

export const BEFORE_FILES = [...flagsTaking("FILE", "PATH"), "--check"];
export const BEFORE_FREE_TEXT = flagsTaking("N", "NAME", "DATE", "TEXT");
export const BEFORE_MODULES = [...flagsTaking("MODULE"), "/M", "/m"];

const plain = (names: Iterable<string>) =>
  [...new Set(names)].filter((name) => /^[A-Za-z][\w/-]*$/.test(name)).join(" ");

export function wordsFor(units: Registry, shells: Iterable<string>): Words {
  const byRule = kindsOfQuantity(units).map(({ name, aliases = [], columns }) => ({
    names: plain([name, ...aliases]),
    units: plain([...columns, ...units.rules.filter((rule) => rule.name === name).flatMap(offeredNames)]),
  }));
  return {
    options: OPTIONS.flatMap(flagsOf).join(" "),
    modules: plain(MODULES.map(({ name }) => name)),
    rules: plain(rulesInForce(units).flatMap(({ name, aliases = [] }) => [name, ...aliases])),
    units: plain(units.names()),
    functions: plain([...allFunctions(), ...CONSTANTS].map(({ name }) => name)),
    shapes: plain(allShapes().flatMap(({ shape, measures }) => [shape, ...Object.keys(measures)])),
    shells: plain(shells),
    orders: plain(DATE_ORDERS),
    byRule: byRule.filter(({ names }) => names !== ""),
  };
}
