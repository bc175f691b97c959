import { productOf } from "../grammar/product-builder";
import type { Token } from "../tokens/token";
import { isProduct } from "../tokens/token";
import type { Expression, PowerNode, UnaryNode } from "../tree";
import { isBareNumber } from "../tree";
import { letterOperator } from "../words/letter-operators";
import type { DoubtEntry } from "./doubt";
import { unitOf } from "./trees";

export const IN_POWER: readonly DoubtEntry<PowerNode>[] = [
  {
    name: "^ for exclusive or",
    example: "0xF0 ^ 0x0F",
    find(node, { tokenizer }) {
      const { base, exponent } = node;
      if (exponent.kind !== "number" || !/^0[xbo]/i.test(tokenizer.written(exponent))) return undefined;
      if (!tokenizer.written({ start: base.end, end: exponent.start }).includes("^")) return undefined;
      const [a, b] = [tokenizer.written(base), tokenizer.written(exponent)];
      return { span: node, usual: `${a} ** ${b}`, rival: `${a} xor ${b}` };
    },
  },
  {
    name: "ms^-1 for metres a second",
    example: "10 ms^-1",
    find(power, { lexicon, tokenizer }) {
      const { base } = power;
      if (base.kind !== "name" || base.name !== "ms" || !lexicon.isFree(base.name)) return undefined;
      const raised = tokenizer.written({ start: base.end, end: power.end }).normalize("NFKD");
      const exponent = /^\^?[-\u2212]([12])$/.exec(raised)?.[1];
      if (!exponent) return undefined;
      const tree = productOf({ ...base, name: "m" }, [
        { operator: "*", operand: { ...power, base: { ...base, name: "s" } } },
      ]);
      return { span: power, usual: `millisecond^-${exponent}`, rival: exponent === "1" ? "m/s" : "m/s^2", tree };
    },
  },
];

export const AT_COMPLEMENT: readonly DoubtEntry<UnaryNode>[] = [
  {
    name: "~ for about",
    example: "~5 * 2",
    find(node, { token: { kind }, tokenizer }) {
      const digits = tokenizer.written(node.operand);
      if (!/^[\d,_]+$/.test(digits) || !(isProduct(kind) || kind === "+" || kind === "-")) return undefined;
      return { span: node, usual: `(~${digits})`, rival: `${digits} for about that` };
    },
  },
];

/** A sign for times or a power, and what it stands between. */
interface Operation {
  readonly left: Expression;
  readonly operator: Token;
  readonly right: Expression;
}

export const AT_OPERATOR: readonly DoubtEntry<Operation>[] = [
  {
    name: "x for an unknown",
    example: "5x - 3",
    find({ left, operator: letter, right }, { tokenizer }) {
      if (!letterOperator(letter.text)) return undefined;
      const signed = tokenizer.written({ start: letter.end, end: right.end }).trim();
      const isCoefficient = letter.kind === "*" && left.end === letter.start && isBareNumber(left);
      if (!(/^(?:\+|- )/.test(signed) || (isCoefficient && signed[0] === "-"))) return undefined;
      const usual = `${tokenizer.written(left)} ${letter.kind} ${signed.replace(/^\+ *|(?<=^-) +/, "")}`;
      return { span: { start: left.start, end: right.end }, usual, rival: `give ${letter.text} a value first` };
    },
  },
  {
    // A percentage is far more often taken of millions than of metres.
    name: "m for million",
    example: "1.5m * 4%",
    find({ left, right }, { tokenizer }) {
      const amount = left.kind === "percent" ? right : right.kind === "percent" ? left : undefined;
      const { name, count, start } = unitOf(amount) ?? {};
      if (!amount || name !== "m" || !count || count.end !== start) return undefined;
      const number = tokenizer.written(count);
      return { span: amount, usual: `${number} m`, rival: `${number} million` };
    },
  },
];
