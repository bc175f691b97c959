// The test of the shape: a kind of number that ccal has never heard of works with units, operators and functions.
import { expect, test } from "vitest";
import { Scope } from "../../src/evaluate/scope";
import { Session } from "../../src/evaluate/session";
import { WiderNumber } from "../../src/numbers/amount";
import * as real from "../../src/numbers/real";
import { integer } from "../../src/numbers/real/exact/rational";
import { power } from "../../src/numbers/real/powers";
import { atReal } from "../../src/numbers/smooth";
import { createRegistry } from "../../src/rules/load";
import { errorOf } from "../support/engine";

/** Two real numbers that go through everything side by side. */
class Pair extends WiderNumber {
  noun = "a pair";
  constructor(parts) {
    super();
    this.parts = parts;
  }
  each = (compute, other) => new Pair(this.parts.map((x, at) => compute(x, other?.parts[at])));
  lift = (x) => new Pair([x, x]);
  add = (other) => this.each(real.add, other);
  multiply = (other) => this.each(real.multiply, other);
  divide = (other) => this.each(real.divide, other);
  power = (other) => this.each(power, other);
  negate = () => this.each(real.negate);
  apply = (smooth) => this.each((x) => atReal(smooth, x));
  compare = (other) => real.compare(this.parts[0], other.parts[0]);
  least = () => this.parts.toSorted(real.compare)[0];
  compacted = () => this;
  write = ({ format }) => ({ text: this.parts.map((x) => format(x).text).join("|"), exact: true });
}

function run(text) {
  const scope = new Scope(createRegistry());
  scope.set("both", new Pair([integer(1), integer(100)]), undefined);
  return new Session(scope, {}).run(text).answer.text;
}

test.each([
  ["both * 2 - 1", "1|199"],
  ["both + 10%", "1.1|110"],
  ["both C to F", "33.8|212 F"],
  ["both mW to dBm", "0|20 dBm"],
  ["both km/L to L/100km", "100|1 L/100km"],
  ["sqrt(both m^2) + 50 cm", "1.5|10.5 m"],
  ["log(both)", "0|2"],
  ["mean(both, 3)", "2|51.5"],
])("%s is %s", (input, output) => expect(run(input)).toBe(output));

test("what needs a real number names the kind that it got", () => {
  for (const input of ["both!", "floor(both)", "both to hex"]) {
    expect(errorOf(() => run(input)).message).toMatch(/needs a real number, not a pair/);
  }
});
