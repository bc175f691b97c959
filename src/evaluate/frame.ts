import type { Real } from "../numbers/real";
import type { DoubtNode, Expression } from "../syntax/tree";
import { type Environment, realNumber, type Value } from "../values/value";
import { type Choices, doubtOf, twoReadings } from "./doubts/doubt";
import type { Scope } from "./scope";
import type { Trace } from "./trace";

/** One call of a user's function. */
export interface Call {
  readonly args: ReadonlyMap<string, Value>;
  readonly depth: number;
}

/** Where a part of a tree is being worked out. The evaluator is one, and the files that it calls see only this. */
export interface Frame extends Environment {
  readonly scope: Scope;
  readonly trace: Trace;
  readonly choices: Choices;
  /** Whether a conversion that does not fit may try more readings. */
  readonly maySearch: boolean;
  readonly call: Call | undefined;
  value(node: Expression): Value;
  /** The frame for the body of a user's function, with a trace of its own. */
  inside(call: Call): Frame;
  /** A frame with these choices, and a trace of its own. */
  trying(choices: Choices, maySearch: boolean): Frame;
}

export const isVariable = (name: string, { call, scope }: Frame): boolean =>
  !!call?.args.has(name) || scope.isVariable(name);

/** `user` is what needs the number, for the error. */
export const realAt = (node: Expression, user: string, frame: Frame): Real =>
  realNumber(frame.value(node), user, frame.units);

/** The reading of a doubt that is in force. */
export function readingOf(node: DoubtNode, { choices, trace }: Frame): Expression {
  const chosen = choices.get(node) as Expression | undefined;
  if (!node.rival) trace.warn(twoReadings(node.wording, node.wording.rival), node.place);
  else if (!chosen && node.warns) trace.addDoubt(doubtOf(node));
  return chosen ?? node.operand;
}
