import { isPluralOf, longName, type Row } from "../../units/rule";

/** Whether the names are one word, in the singular and the plural. */
const isInflection = (a: string, b: string): boolean =>
  [
    [a, b],
    [b, a],
  ].some(([one = "", many = ""]) => isPluralOf(many, one) || many === one.replace("foot", "feet"));

/** `us_cup` and `statute_mile` say which cup or mile they are, whatever the plain word has come to mean. */
function isQualified(name: string, { names }: Row): boolean {
  const adds = (plain: string) => name.startsWith(`${plain}_`) || name.endsWith(`_${plain}`);
  return !/^deg(ree)?s?_/.test(name) && names.some(adds);
}

/** Whether a row's names mean the built-in unit itself, and are not merely spelt like one of its names. */
function namesTheUnit(own: readonly string[], builtIn: Row): boolean {
  const [symbol = ""] = builtIn.names;
  const word = longName(builtIn);
  if (own.some((name) => name === word || isInflection(name, word))) return true;
  // A single letter stands for too many things, and `ft,fathom` says what it stands for.
  const isSymbol = (name: string) => name === symbol || isInflection(name, symbol);
  return symbol.length > 1 && own.every(isSymbol);
}

/**
 * The names of a built-in unit that go with those which a row takes from it. The plural always does.
 * The other aliases do if the row `mayRedefine` the unit, being of its kind, and names the unit itself.
 */
export function followersOf(own: readonly string[], builtIn: Row, mayRedefine: boolean): string[] {
  const taken = builtIn.names.filter((name) => own.includes(name));
  const redefines = mayRedefine && namesTheUnit(own, builtIn);
  const follows = (name: string) =>
    taken.some((one) => isInflection(name, one)) || (redefines && !isQualified(name, builtIn));
  return builtIn.names.filter((name) => !taken.includes(name) && follows(name));
}
