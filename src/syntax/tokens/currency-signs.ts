// A currency sign is dropped, unless its statement has a currency's code or name, or converts to a sign.
import { CcalError, type Span } from "../../support/errors";
import type { Vocabulary } from "../words/vocabulary";

/** For each sign: its usual currency, and all that it may stand for. */
const SIGNS = new Map<string, readonly [string, RegExp]>([
  ["$", ["USD", /D$|^(?:ARS|BRL|CLP|COP|CUP|DOP|MXN|UYU)$/]],
  ["\u20ac", ["EUR", /EUR/]],
  ["\u00a3", ["GBP", /^(?:EG|FK|GB|GI|LB|SH|SS|SY)P$/]],
  ["\u00a5", ["JPY", /JPY|CNY/]],
]);

const SIGN_AS_TARGET =
  /(?:\b(?:to|in|as)|->|\u2192)\s*(?:[\w^]+\s*(?:\/|per )\s*)?[$\u20ac\u00a3\u00a5](?!\s?-?[.,]?\d)/i;
const TO_POUNDS = /^[^a-z]*(?:to|in|as) +pounds\W*$/i;

export const codeOf = (sign: string): string => SIGNS.get(sign)?.[0] ?? sign;
export const mayStandFor = (sign: string, code: string): boolean => !!SIGNS.get(sign)?.[1].test(code);

export const signMismatch = (sign: string, code: string, span: Span): CcalError =>
  new CcalError("mismatch", `the sign ${sign} does not go with ${code}`, { span });

export function speaksOfMoney(statement: string, vocabulary: Vocabulary): boolean {
  if (SIGN_AS_TARGET.test(statement) || TO_POUNDS.test(statement)) return true;
  const words = new Set(statement.match(/[A-Za-z_]\w*/g));
  return [...words].some((word) => vocabulary.isCurrency(word) || vocabulary.holds(word) === "money");
}
