import { describe, expect, test, vi } from "vitest";
import { Calculator, compile, convert, evaluate } from "../../src";
import * as reading from "../../src/rules/read/rule-file";
import { StatementReader } from "../../src/syntax/statements";
import { errorOf } from "../support/engine";

describe("variables", () => {
  test.each([
    ["a * 3", { a: 0.1 }, "0.3"],
    ["a * 1e7", { a: -1.5e-7 }, "-1.5"],
    ["a", { a: 0.1 + 0.2 }, "0.30000000000000004"],
    ["n + 1", { n: 2n ** 64n }, "18446744073709551617"],
    ["m / d", { m: "6 kg", d: "3 m" }, "2 kg/m"],
    ["50 + tip", { tip: "10%" }, "55"],
    ["third * 3", { third: evaluate("1/3", { precision: 2 }) }, "1"],
    ["d to cm", { d: convert(1, "ft", "m") }, "30.48 cm"],
    ["2 * x + 1", { x: 4 }, "9"],
    ["count * min + 1", { count: 2, min: 3 }, "7"],
    ["v[2]", { v: "[5, 6]" }, "6"],
  ])("%s", (text, variables, answer) => {
    expect([evaluate(text, { variables }).text, compile(text)(variables).text]).toEqual([answer, answer]);
  });

  test.each([{ pi: 3 }, { "a b": 1 }, { a: null }, { a: { text: "1" } }, { a: Number.NaN }, { a: "" }, [1], 5])(
    "%j is refused",
    (variables) => expect(errorOf(() => evaluate("1", { variables })).code).not.toBe("internal"),
  );

  test("a warning on one is passed on", () => {
    expect(evaluate("2 * f", { variables: { f: "1 / 50 Hz" } }).warnings).toHaveLength(1);
  });
});

test("an unknown option warns, and under strict is an error", () => {
  expect(evaluate("2 * m", { m: 3 }).warnings[0].message).toMatch(/variables: \{ m \}/);
  expect(convert(1, "m", "ft", { precison: 1 }).warnings[0].message).toMatch(/precision/);
  expect(errorOf(() => evaluate("a*2", { a: 3 })).hint).toMatch(/variables: \{ a \}/);
  expect(errorOf(() => evaluate("1", { a: 3, strict: true })).code).toBe("ambiguous");
  expect(["1", "2"].map(evaluate).map((result) => ({ ...result }).warnings)).toEqual([undefined, undefined]);
});

test("a call's options hold for that call, and its assignments last", () => {
  const calculator = new Calculator({ digits: 2, variables: { rate: 2 } });
  expect(calculator.evaluate("fee = rate / 3", { precision: 3, variables: { rate: 1 } }).text).toBe("0.333");
  expect(calculator.evaluate("fee * 3 + rate").text).toBe("3.0");
  expect(
    calculator.evaluate("rate * 1 plank to m", { rules: [{ timber: [{ name: "plank", to: { m: 3n } }] }] }).text,
  ).toBe("6.0 m");
  expect(calculator.evaluate("ans").text).toBe("6.0 m");
});

test("a result converts further, unrounded", () => {
  const third = evaluate("1/3 ft", { precision: 1 });
  expect([third.to("in"), evaluate("255").to("hex"), convert(177.8, "cm", "ft, in")].map(String)).toEqual([
    "4.0 in",
    "0xff",
    "5 ft 10 in",
  ]);
  expect([errorOf(() => third.to("kg")).code, errorOf(() => third.to("m; 5")).code]).toEqual(["mismatch", "syntax"]);
});

describe("compile", () => {
  test("parses once, and keeps nothing from call to call", () => {
    const area = compile("side = side + 1; side^2");
    area({ side: 0 });
    const parse = vi.spyOn(StatementReader.prototype, "next");
    expect([1, 2, 1].map((side) => area({ side }).toNumber())).toEqual([4, 9, 4]);
    expect(parse).not.toHaveBeenCalled();
    expect(errorOf(() => area({})).code).toBe("unknown-name");
    expect(errorOf(() => area({})).code).toBe("unknown-name");
  });

  test("a failed call spoils no later one", () => {
    const ratio = compile("q = a / b; q + offset", { variables: { offset: 1 } });
    expect(errorOf(() => ratio({ a: 1, b: 0 })).code).toBe("division-by-zero");
    expect(ratio({ a: 1, b: 2 }).text).toBe("1.5");
  });

  test("reads the text anew for another kind of value", () => {
    const pick = compile("v[2]");
    expect([pick({ v: 3 }).text, pick({ v: "[5, 7]" }).text]).toEqual(["6", "7"]);
  });

  test.each(["(a + 1", "a +", "", "a b )"])("refuses %j at once", (text) => {
    expect(errorOf(() => compile(text)).code).toBe("syntax");
  });
});

test("rules are read once, and again only if they change", () => {
  const read = vi.spyOn(reading, "readRule");
  const row = { name: "beam", to: { m: 2 } };
  const inMetres = () => convert(1, "beam", "m", { rules: [{ timber: [row] }] }).text;
  expect([inMetres(), inMetres(), read.mock.calls.length]).toEqual(["2 m", "2 m", 1]);
  row.to.m = 3;
  expect(inMetres()).toBe("3 m");
  row.self = row;
  expect(errorOf(inMetres).code).toBe("rule");
});
