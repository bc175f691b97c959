import { expect, test } from "vitest";
import { CcalError, evaluate } from "../../src";

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(CcalError);
    return error;
  }
  throw new Error("expected a ccal error");
}

function rows(table) {
  const lines = table.split("\n").map((line) => line.trim());
  return lines.filter(Boolean).map((line) => line.split(/ +=> +/));
}

/** One test for each line `INPUT => OUTPUT`. */
export function prints(table, options = {}) {
  test.each(rows(table))("%s is %s", (input, output) => expect(evaluate(input, options).text).toBe(output));
}

/** One test for each line `INPUT => CODE PATTERN`; the pattern is for the message and the hint. */
export function refuses(table, options = {}) {
  test.each(rows(table))("%s is refused: %s", (input, wanted) => {
    const { code, message, hint } = errorOf(() => evaluate(input, options));
    const [wantedCode, ...pattern] = wanted.split(" ");
    expect(code).toBe(wantedCode);
    expect(`${message} ${hint}`).toMatch(new RegExp(pattern.join(" ")));
  });
}
