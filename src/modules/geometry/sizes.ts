import { integer } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { counted, listed, quote } from "../../support/wording";
import { productOf } from "../../syntax/grammar/product-builder";
import { numeral } from "../../syntax/tokens/token";
import type { Expression } from "../../syntax/tree";
import type { Shape } from "./shape";

interface GivenSize {
  /** As in `radius=2`. */
  readonly name: string | undefined;
  readonly tree: Expression;
}

export const usageOf = ({ shape, sizes }: Shape): string => `${shape} ${sizes.join(" ").toUpperCase()}`;

/** A diameter serves for any radius. */
const sizeNamed = (name: string) => name.replace(/diameter$/, "radius");

/** The first of the shapes that takes these sizes, and the sizes in its order. Those without a name fill the places left. */
export function arranged(shapes: readonly Shape[], given: readonly GivenSize[]): { shape: Shape; trees: Expression[] } {
  const names = given.flatMap(({ name }) => (name === undefined ? [] : [sizeNamed(name)]));
  const noun = `the ${shapes[0]?.shape.replaceAll("_", " ")}`;
  const hint = `write: ${listed(shapes.map(usageOf))}`;
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice) throw new CcalError("usage", `the ${twice.replaceAll("_", " ")} is given twice`, { hint });
  const named = shapes.filter(({ sizes }) => names.every((name) => sizes.includes(name)));
  if (named.length === 0) {
    const unknown = given.find(({ name }) => name !== undefined && !shapes[0]?.sizes.includes(sizeNamed(name)))?.name;
    throw new CcalError("usage", `${noun} has no size ${quote(unknown ?? "")} here`, { hint });
  }
  const shape = named.find(({ sizes }) => sizes.length === given.length);
  if (!shape) {
    const counts = named.map(({ sizes }) => counted(sizes.length, "size"));
    throw new CcalError("usage", `${noun} takes ${listed(counts)}, not ${given.length}`, { hint });
  }
  const unnamed = given.filter(({ name }) => name === undefined);
  const trees = shape.sizes.map((size) => {
    const { name = size, tree } =
      given.find((each) => each.name && sizeNamed(each.name) === size) ?? (unnamed.shift() as GivenSize);
    return name === size
      ? tree
      : productOf(tree, [{ operator: "/", operand: numeral(tree.start, tree.end, integer(2)) }]);
  });
  return { shape, trees };
}
