import { attempt, CcalError } from "../../support/errors";
import { inUnitOf, Quantity } from "../../units/quantity";
import type { Registry } from "../../units/registry";
import { type Compound, NO_UNIT } from "../../units/unit";
import { BetweenDates } from "../calendar-spans";
import { withoutSign } from "../priced";
import { asQuantity, type Value } from "../value";
import type { List } from "./list";

/** The unit that every element has, if there is one. */
export function sharedUnit(list: List): Compound | undefined {
  const [first, ...rest] = list.rows.flat().map(withoutSign);
  const isAlike = (value: Value) => value instanceof Quantity && value.unit.text === (first as Quantity).unit.text;
  return first instanceof Quantity && rest.every(isAlike) ? first.unit : undefined;
}

/** `[1 m, 50 cm]` as `[1 m, 0.5 m]`. A list of several kinds stays as it is, as does one whose units were asked for. */
export function inFirstUnit(list: List, units: Registry): List {
  const singles = list.rows.flat();
  const [first] = singles;
  if (!(first instanceof Quantity) || sharedUnit(list)) return list;
  const { dimension, isDifference, text } = first.unit;
  const converts = (value: Value) =>
    value instanceof Quantity &&
    value.unit.dimension.key === dimension.key &&
    value.unit.isDifference === isDifference &&
    (value.form !== "pinned" || value.unit.text === text);
  if (!singles.every(converts)) return list;
  const converted = attempt(() =>
    list.each((value) => {
      const alike = first.with(inUnitOf(first, value as Quantity, units, (kind) => kind));
      return value instanceof BetweenDates ? new BetweenDates(alike, value.ends) : alike;
    }),
  );
  if (converted instanceof CcalError && converted.code === "limit") throw converted;
  return converted instanceof CcalError ? list : converted;
}

/** The numbers of a list, and the one unit that they have. */
export function withoutUnit(list: List, units: Registry): { value: List; unit: Compound } {
  const alike = inFirstUnit(list, units);
  const unit = sharedUnit(alike);
  if (!unit && alike.rows.flat().some((value) => value instanceof Quantity))
    throw new CcalError("mismatch", "the elements of the list are not of one kind");
  return { value: alike.each((value) => asQuantity(value).value), unit: unit ?? NO_UNIT };
}
