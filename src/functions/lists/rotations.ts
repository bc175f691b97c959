import {
  type Amount,
  add,
  apply,
  divide,
  mayBeZero,
  multiply,
  negate,
  power,
  subtract,
  total,
} from "../../numbers/amount";
import { COS, SIN } from "../../numbers/elementary";
import { HALF, ONE } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import type { Registry } from "../../units/registry";
import { List } from "../../values/lists/list";
import { type Arithmetic, arithmeticOf, dotProduct } from "../../values/lists/matrix";
import { negateValue, operate } from "../../values/operators";
import { plainNumber, type Value } from "../../values/value";
import { type Arguments, type BuiltInFunction, type Compute, inOneUnit, listEntry } from "../entry";
import { shapedLike, vectorIn } from "./lists";
import { squaredSize } from "./statistics";

function axisAndAngle([axis, angle = ONE]: Arguments, name: string, units: Registry) {
  const [, parts] = inOneUnit(vectorIn(axis, name, [3]) as Arguments, name, units);
  const norm = total(parts.map(squaredSize));
  if (mayBeZero(norm)) throw new CcalError("domain", `the axis of a ${name} cannot be zero`);
  return { parts, norm, angle: plainNumber(angle, name, units, "an angle or a plain number") };
}

/** Rodrigues's formula. It divides by the square of the axis's length where it can, which is more often exact. */
const rotation: Compute = (args, name, { units }) => {
  const { parts, norm, angle } = axisAndAngle(args, name, units);
  const cosine = apply(COS, angle);
  const [outer, skew] = [divide(subtract(ONE, cosine), norm), divide(apply(SIN, angle), power(norm, HALF))];
  const element = (a: Amount, row: number, b: Amount, column: number) => {
    const turn = row === column ? cosine : multiply(skew, parts[3 - row - column] as Amount);
    return add(multiply(outer, multiply(a, b)), column === (row + 1) % 3 ? negate(turn) : turn);
  };
  return List.ofRows(parts.map((a, row) => parts.map((b, column) => element(a, row, b, column))));
};

const quaternion: Compute = (args, name, { units }) => {
  const { parts, norm, angle } = axisAndAngle(args, name, units);
  const half = multiply(angle, HALF);
  const scale = divide(apply(SIN, half), power(norm, HALF));
  return new List([apply(COS, half), ...parts.map((x) => multiply(x, scale))]);
};

/** For each part of Hamilton's product: the part of the right side, from 1 and with its sign, that goes with each of the left. */
const HAMILTON = [
  [1, -2, -3, -4],
  [2, 1, 4, -3],
  [3, -4, 1, 2],
  [4, 3, -2, 1],
];

/** The sum of the products of pairs of quaternions, which follow one another in each list. */
function hamilton(left: readonly Value[], right: readonly Value[], arithmetic: Arithmetic): Value[] {
  const partners = (places: number[]) =>
    right.map((_, at) => {
      const place = places[at % 4] as number;
      const part = right[at - (at % 4) + Math.abs(place) - 1] as Value;
      return place < 0 ? negateValue(part) : part;
    });
  return HAMILTON.map((places) => dotProduct(left, partners(places), arithmetic));
}

const multiplied: Compute = ([left, right], name, environment) => {
  const a = vectorIn(left, name, [4, 8]);
  const b = vectorIn(right, name, [a.length]);
  const arithmetic = arithmeticOf(environment, operate);
  const dual = a.length === 8 ? hamilton(a, [...b.slice(4), ...b.slice(0, 4)], arithmetic) : [];
  return shapedLike(left, [...hamilton(a.slice(0, 4), b.slice(0, 4), arithmetic), ...dual]);
};

const conjugate: Compute = ([value], name) =>
  shapedLike(
    value,
    vectorIn(value, name, [4, 8]).map((part, at) => (at % 4 === 0 ? part : negateValue(part))),
  );

// biome-ignore format: one function a line reads as a table
export const rotationFunctions = (): BuiltInFunction[] => [
  listEntry("rotation", "axis, angle", "matrix that turns about the axis, by the right-hand rule", "rotation([0, 0, 1], 90 deg)", rotation),
  listEntry("quaternion", "axis, angle", "the same turn as [w, x, y, z]", "quaternion([0, 0, 1], 180 deg)", quaternion),
  listEntry("qmul", "p, q", "product of two quaternions; or of two dual ones, as lists of 8", "qmul([0, 1, 0, 0], [0, 0, 1, 0])", multiplied),
  listEntry("qconj", "q", "conjugate; of a dual quaternion, that of each half", "qconj([1, 2, 3, 4])", conjugate),
];
