import { kept, spend } from "../../numbers/work";
import { CcalError } from "../../support/errors";
import { MAX_ELEMENTS } from "../../support/limits";
import { counted, grouped } from "../../support/wording";
import { negateValue } from "../operators";
import { type Operation, Special, stored, type Value, wholeNumber } from "../value";
import { type Arithmetic, arithmeticOf, matrixPower, matrixProduct, type Rows, shapeText } from "./matrix";

const STEPS_PER_ELEMENT = 0.5;

export function checkCount(count: number | bigint): void {
  if (count > MAX_ELEMENTS)
    throw new CcalError("limit", `the list is too long: the limit is ${grouped(MAX_ELEMENTS)} elements`);
}

/** Values of any kind; or rows of one length, which make a matrix. */
export class List extends Special {
  /** The length of each row; undefined unless this is a matrix. */
  readonly width: number | undefined;

  constructor(override readonly elements: readonly Value[]) {
    super();
    const widthOf = (row: Value | undefined) => (row instanceof List ? row.elements.length : undefined);
    const width = widthOf(elements[0]);
    checkCount(elements.length * (width || 1));
    spend(STEPS_PER_ELEMENT * (elements.length + 1));
    for (const row of elements) {
      if (widthOf(row) !== width) throw ragged(width, widthOf(row));
      if (row instanceof List && row.width !== undefined)
        throw new CcalError("limit", "a list can hold rows, but no matrices");
    }
    this.width = width;
  }

  static ofRows(rows: Rows): List {
    return new List(rows.map((row) => new List(row)));
  }

  /** Of a matrix; a plain list is one row. */
  get rows(): Rows {
    return this.width === undefined ? [this.elements] : this.elements.map((row) => (row as List).elements);
  }

  get noun(): string {
    return this.width === undefined ? `a list of ${grouped(this.elements.length)}` : shapeText(this.rows);
  }

  override each(change: (single: Value) => Value): List {
    return new List(
      this.elements.map((element) => (element instanceof List ? element.each(change) : kept(change(element)))),
    );
  }

  combine(operation: Operation): Value {
    const { operator, left, right, environment, operate } = operation;
    const arithmetic = arithmeticOf(environment, operate);
    if (operator === "^" && (isMatrix(left) || isMatrix(right))) return raised(left, right, operation, arithmetic);
    const areLists = left instanceof List && right instanceof List;
    if (operator === "*" && areLists && (isMatrix(left) || isMatrix(right))) return product(left, right, arithmetic);
    const result = across([left, right], ([a, b]) => operate(operator, a as Value, b as Value, environment));
    if (operator === "/" && isMatrix(right) && right.width === right.elements.length)
      environment.warn("/ goes element by element; to divide by a matrix, multiply by its inverse");
    return result;
  }

  numeric(): never {
    throw new CcalError("mismatch", `a single value is needed here, not ${this.noun}`);
  }

  negated(): List {
    return this.each(negateValue);
  }

  stored(): List {
    return this.each(stored);
  }
}

export const isMatrix = (value: Value): value is List & { width: number } =>
  value instanceof List && value.width !== undefined;

function ragged(first: number | undefined, other: number | undefined): CcalError {
  const [a, b] = [first, other].map((width) => (width === undefined ? "a single value" : counted(width, "element")));
  const hint = first === undefined || other === undefined ? "a row of one element is written [5]" : undefined;
  return new CcalError("mismatch", `the rows are ragged: one has ${a}, and another has ${b}`, { hint });
}

/** Works element by element. Lists must be of one shape, and a single value goes with every element. */
export function across(values: readonly Value[], compute: (singles: Value[]) => Value): Value {
  const lists = values.filter((value) => value instanceof List);
  const [first] = lists;
  if (!first) return compute([...values]);
  const unlike = lists.find(
    ({ elements, width }) => elements.length !== first.elements.length || width !== first.width,
  );
  if (unlike) throw new CcalError("mismatch", `${first.noun} and ${unlike.noun} do not match in length`);
  const step = first.width === undefined ? compute : (rows: Value[]) => across(rows, compute);
  return new List(
    first.elements.map((_, at) =>
      kept(step(values.map((value) => (value instanceof List ? (value.elements[at] as Value) : value)))),
    ),
  );
}

/** A plain list is a row on the left, and a column on the right. */
function product(left: List, right: List, arithmetic: Arithmetic): List {
  if ((left.width ?? left.elements.length) !== right.elements.length) {
    throw new CcalError("mismatch", `cannot multiply ${left.noun} by ${right.noun}`, {
      hint: "the first needs as many columns as the second has rows",
    });
  }
  checkCount(left.rows.length * (right.width ?? 1));
  const rows = matrixProduct(left.rows, isMatrix(right) ? right.rows : right.elements.map((x) => [x]), arithmetic);
  return isMatrix(left) && isMatrix(right) ? List.ofRows(rows) : new List(rows.flat());
}

function raised(base: Value, exponent: Value, { environment }: Operation, arithmetic: Arithmetic): List {
  if (!isMatrix(base) || exponent instanceof List)
    throw new CcalError(
      "mismatch",
      `a matrix can be raised to a whole number, but ${(exponent as List).noun} is no exponent here`,
    );
  return List.ofRows(
    matrixPower(base.rows, wholeNumber(exponent, "the power of a matrix", environment.units), arithmetic),
  );
}
