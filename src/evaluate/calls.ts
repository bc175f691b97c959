import { allFunctions, findFunction } from "../functions";
import type { BuiltInFunction } from "../functions/entry";
import { spend } from "../numbers/work";
import { CcalError, type Span } from "../support/errors";
import { MAX_DEPTH } from "../support/limits";
import { counted, didYouMean, quote } from "../support/wording";
import type { CallNode, Definition, Expression } from "../syntax/tree";
import { Quantity } from "../units/quantity";
import { truthOf } from "../values/bits";
import { across, type List } from "../values/lists/list";
import { asQuantity, each, isList, type Value } from "../values/value";
import { withPrices } from "../values/with-prices";
import { inUnit } from "./conversions/to-unit";
import type { Frame } from "./frame";

function checkArity({ name, args }: CallNode, [fewest, most]: readonly [number, number]): void {
  if (args.length >= fewest && args.length <= most) return;
  const wanted =
    most === Infinity
      ? `at least ${counted(fewest, "argument")}`
      : `${fewest < most ? `${fewest} or ` : ""}${counted(most, "argument")}`;
  throw new CcalError("domain", `${name} takes ${wanted}, not ${args.length}`);
}

export function valueOfCall(node: CallNode, frame: Frame): Value {
  const { name } = node;
  const { scope } = frame;
  const arity = scope.arity(name);
  if (!arity) {
    const known = [...scope.latestFunctions(), ...allFunctions().map((entry) => entry.name)];
    const span = { start: node.start, end: node.start + name.length };
    throw new CcalError("unknown-name", `unknown function ${quote(name)}`, { span, hint: didYouMean(name, known) });
  }
  scope.checkAssigned(name, "function");
  checkArity(node, arity);
  spend(1 + node.args.length);
  if (name.length === 2 && name.toLowerCase() === "if" && !scope.functions.has(name)) return chosen(node, frame);
  const args = node.args.map((argument) => frame.value(argument));
  const definition = scope.functions.get(name);
  if (definition) return callUsers(definition, args, node, frame);
  const builtIn = findFunction(name) as BuiltInFunction;
  if (frame.surroundings.degrees && /^a?(?:sin|cos|tan2?|cot|sec|csc)$|^arg$/.test(builtIn.name))
    return inDegrees(builtIn, args, frame);
  return withPrices(args, frame, (values) => callBuiltIn(builtIn, values, frame));
}

/** A plain number goes in as degrees, and an angle comes out in them. */
function inDegrees(builtIn: BuiltInFunction, args: readonly Value[], frame: Frame): Value {
  const degree = frame.units.builtIn("deg");
  if (builtIn.name[0] === "a")
    return each(callBuiltIn(builtIn, args, frame), (angle) => inUnit(asQuantity(angle), degree, frame));
  const asAngle = (single: Value) =>
    single instanceof Quantity ? single : new Quantity(asQuantity(single).value, degree);
  return callBuiltIn(
    builtIn,
    args.map((value) => each(value, asAngle)),
    frame,
  );
}

function callBuiltIn(builtIn: BuiltInFunction, args: readonly Value[], frame: Frame): Value {
  const compute = (values: readonly Value[]) => builtIn.body(values as [Value], builtIn.name, frame);
  if (builtIn.takesLists || !args.some(isList)) return compute(args);
  if (builtIn.arity[1] < Infinity) return across(args, compute);
  const singles = args.flatMap((value) => (isList(value) ? (value as List).rows.flat() : [value]));
  spend(singles.length / 2);
  if (singles.length > 0 || builtIn.takesNothing) return compute(singles);
  throw new CcalError("domain", `${builtIn.name} needs at least one value, and the list is empty`);
}

/** `if` works out only the side that it takes, so that a function can call itself. */
function chosen({ name, args }: CallNode, frame: Frame): Value {
  const [test, yes, no] = args as [Expression, Expression, Expression];
  const truth = frame.value(test);
  if (!isList(truth)) return frame.value(truthOf(truth, "if") ? yes : no);
  const { body } = findFunction(name) as BuiltInFunction;
  return across([truth, frame.value(yes), frame.value(no)], (values) => body(values as [Value], "if", frame));
}

function callUsers(
  { name, parameters, body, bodyForLists }: Definition,
  values: readonly Value[],
  place: Span,
  frame: Frame,
): Value {
  const depth = (frame.call?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) {
    throw new CcalError("limit", `calls of ${name} are nested too deep: the limit is ${MAX_DEPTH}`, {
      hint: "a function that calls itself needs an if(...) that ends it",
    });
  }
  try {
    const args = new Map(parameters.map((parameter, at) => [parameter, values[at] as Value]));
    const inner = frame.inside({ args, depth });
    const hasLists = bodyForLists && (values.some(isList) || frame.scope.givesList(name));
    const value = inner.value(hasLists ? bodyForLists : body);
    frame.trace.adopt(inner.trace, place);
    return value;
  } catch (error) {
    // The body may be from another line, where its places mean nothing.
    if (error instanceof CcalError) error.span = { start: place.start, end: place.end };
    throw error;
  }
}
