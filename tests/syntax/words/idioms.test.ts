import { expect, test } from "vitest";
import { evaluate } from "../../../src";
import { HYPHENS } from "../../../src/syntax/words/hyphens";
import { IDIOMS } from "../../../src/syntax/words/idioms";

test.each([...IDIOMS.map(([name, , ...rest]) => [name, ...rest]), ...HYPHENS])("%s: %s is %s", (_, example, result) => {
  const { text, warnings } = evaluate(example);
  expect({ text, warnings }).toEqual({ text: result });
});
