import { isExact } from "../numbers/real";
import { fractionText } from "../numbers/real/exact/rational";
import { formatNumber, withMark } from "../numbers/real/writing/format";
import { phraseText } from "./dates/phrases";
import { type DoubtNode, type Expression, isUnits, linksOf, type Statement } from "./tree";

/** The doubts for which a target chose the rival. */
export interface RivalsTaken {
  has(node: DoubtNode): boolean;
}

/** The statement with a bracket around every operation, to show how it was read. */
export function bracketed(statement: Statement, decimalComma = false, rivalsTaken?: RivalsTaken): string {
  const taken = (node: DoubtNode) => (rivalsTaken?.has(node) && node.rival) || node.operand;
  const separator = decimalComma ? "; " : ", ";
  const operand = (node: Expression): string => {
    if (node.kind === "group") return operand(node.operand);
    if (node.kind === "doubt") return operand(taken(node));
    return ["number", "name", "call", "list", "index"].includes(node.kind) ? write(node) : `(${write(node)})`;
  };
  const write = (node: Statement): string => {
    switch (node.kind) {
      case "number": {
        const { text, exact } = formatNumber(node.value);
        return exact || !isExact(node.value) ? withMark(text, decimalComma) : `(${fractionText(node.value)})`;
      }
      case "name":
        return node.name;
      case "sum":
      case "product": {
        const steps = linksOf(node).slice(1);
        const rest = steps.map((link) => ` ${link.operator} ${operand(link.operand)}`);
        return "(".repeat(steps.length - 1) + operand(node.first.operand) + rest.join(")");
      }
      case "beside":
        return node.items.map(operand).join(node.items.slice(1).every(({ kind }) => kind === "name") ? " " : " * ");
      case "mixed":
        return node.parts.map(({ amount, unit }) => write(amount) + (unit ? ` ${unit.name}` : "")).join(" ");
      case "doubt":
        return write(taken(node));
      case "group":
        return write(node.operand);
      case "negate":
        return `-${operand(node.operand)}`;
      case "factorial":
        return `${operand(node.operand)}!`;
      case "doubleFactorial":
        return `${operand(node.operand)}!!`;
      case "not":
        return `not ${operand(node.operand)}`;
      case "complement":
        return `~${operand(node.operand)}`;
      case "percent":
        return `${operand(node.operand)}%`;
      case "power":
        return `${operand(node.base)} ^ ${operand(node.exponent)}`;
      case "call":
        return `${node.name}(${node.args.map(write).join(separator)})`;
      case "time":
        return node.text;
      case "calendar":
        return phraseText(node, node.operands.map(operand));
      case "list":
        return `[${node.items.map(write).join(separator)}${node.items.length === 1 ? separator.trim() : ""}]`;
      case "index":
        return `${operand(node.operand)}[${node.places.map(write).join(separator)}]`;
      case "comparison":
      case "binary":
        return `${operand(node.left)} ${node.operator} ${operand(node.right)}`;
      case "conversion":
        return `${operand(node.source)} to ${isUnits(node.target) ? node.target.map(operand).join(", ") : typeof node.target === "string" ? node.target : node.target.text}${node.via ? ` via ${typeof node.via === "string" ? node.via : operand(node.via)}` : ""}`;
      case "assignment":
        return `${node.name} = ${whole(node.value)}`;
      case "definition":
        return `${node.name}(${node.parameters.join(separator)}) = ${whole(node.bodyForLists ?? node.body)}`;
    }
  };
  const whole = (node: Expression) => (node.kind === "conversion" ? write(node) : operand(node));
  return statement.kind === "assignment" || statement.kind === "definition" ? write(statement) : whole(statement);
}
