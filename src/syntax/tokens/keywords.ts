import type { Notation } from "../tree";
import type { TokenKind } from "./token";

export const KEYWORDS = new Map<string, TokenKind>([
  ["to", "to"],
  ["mod", "mod"],
  ["per", "per"],
  ["of", "*"],
  ["percent", "%"],
]);

export const NOTATIONS = new Map<string, Notation>([
  ["base", "base"],
  ["decimal", "decimal"],
  ["hex", "hex"],
  ["hexadecimal", "hex"],
  ["binary", "binary"],
  ["bin", "binary"],
  ["octal", "octal"],
  ["oct", "octal"],
  ["fraction", "fraction"],
  ["percent", "%"],
]);

export const isInOrAs = (lower: string): boolean => lower === "in" || lower === "as";
export const isKeyword = (name: string): boolean => KEYWORDS.has(name.toLowerCase()) || isInOrAs(name.toLowerCase());
