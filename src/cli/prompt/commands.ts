import type { Session } from "../../evaluate/session";
import { completionsOf, lastWord } from "../../help/completion";
import { describe, helpWords, shownValue } from "../../help/describe";
import { listRules, listUnits } from "../../modules/converter/catalogue";
import { requireRule } from "../../modules/converter/named-rule";
import type { Worksheet } from "../../sheets/worksheet";
import { isLabelName } from "../../syntax/words/long-names";
import { bracketed } from "../../syntax/written-back";

const COMMANDS = ["help", "units", "vars", "clear", "quit", "exit"];

const HELP = `Type an expression: 2 + 3 x 4, 5 ft 9 in to cm, rate = 12, f(n) = n^2, ans / 2
A line that starts with to, *, x, / or ^ goes on from the last result.
  help NAME      about a function, unit, constant, operator, rule or topic
  help topics    lists those; so do help functions and help operators
  units [RULE]   the kinds of unit, or the units of one
  vars           your variables and functions
  clear          forget them, and clear the screen
  quit           leave, as Ctrl-D does
Tab completes a name, Up recalls a line, Ctrl-R finds one, Ctrl-C drops it.`;

export function complete(line: string, sheet: Worksheet): [string[], string] {
  const word = lastWord(line);
  const { units } = sheet.session.scope;
  const rules = /^(?:units|help)\s/.test(line) && units.isUsable ? units.rules.map(({ name }) => name) : [];
  const own = [...rules, ...(word === line ? COMMANDS : /^help\s/.test(line) ? helpWords() : [])];
  const names = [
    ...own.filter((name) => word !== "" && name.startsWith(word)),
    ...(/^units\s/.test(line) ? [] : completionsOf(line, sheet)),
  ];
  return [[...new Set(names)].sort(), word];
}

function variables(session: Session): string[] {
  const { scope, settings } = session;
  const names = [
    ...[...scope.variables.keys()].filter((name) => !isLabelName(name)),
    ...(scope.get("ans") ? ["ans"] : []),
  ];
  const lines = [
    ...names.map((name) => `${name} = ${shownValue(session, name)}`),
    ...[...scope.functions.values()].map((definition) => bracketed(definition, settings.decimalComma)),
  ];
  return lines.length > 0 ? lines : ["no variables yet; set one with: rate = 12"];
}

function units(name: string | undefined, { scope }: Session): string[] {
  const found = name === undefined ? undefined : requireRule(name, { units: scope.units });
  return (found ? listUnits(found.rule, found.units) : listRules(scope.units)).map(({ text }) => text);
}

/** What `help`, `units` or `vars` prints; undefined for any other line. */
export function runCommand(line: string, session: Session): string[] | undefined {
  const [, command = "", argument] = /^(help|units|vars|\?)(?:\s+([^\s=+*/^-][^=]*|[-+*/^=<>!]+))?$/.exec(line) ?? [];
  if (command === "" || session.scope.isVariable(command)) return undefined;
  if (command === "vars") return variables(session);
  if (command === "units") return units(argument, session);
  return argument === undefined ? [HELP] : describe(argument, session);
}
