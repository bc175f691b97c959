// A number keeps its currency sign. Where its statement speaks of money, the result prints with the sign's code.
import { CcalError, type Span } from "../../support/errors";
import type { Vocabulary } from "../words/vocabulary";

/** Each sign, and the code of its usual currency. */
const CODES = new Map(
  [
    "US$USD AU$AUD A$AUD CA$CAD C$CAD NZ$NZD HK$HKD S$SGD R$BRL MX$MXN $USD \u20acEUR \u00a3GBP \u00a5JPY \u20b9INR \u20bdRUB",
    "\u20a9KRW \u20baTRY \u0e3fTHB \u20aaILS \u20abVND \u20b4UAH \u20a6NGN \u20b1PHP",
  ]
    .flatMap((line) => line.split(" "))
    .map((entry) => [entry.slice(0, -3), entry.slice(-3)]),
);

/** The others that a sign may stand for. */
const SHARED = new Map([
  ["$", /D$|^(?:ARS|BRL|CLP|COP|CUP|DOP|MXN|UYU)$/],
  ["\u00a3", /^(?:EG|FK|GI|LB|SH|SS|SY)P$/],
  ["\u00a5", /CNY/],
]);

/** The source of a pattern for any sign. */
export const SIGN = `(?:${[...CODES.keys()].join("|").replace(/\w+\$/g, "(?<![A-Za-z_])$&").replaceAll("$", "\\$")})`;
export const ANY_SIGN = new RegExp(SIGN);

const SIGN_AS_TARGET = new RegExp(
  String.raw`(?:\b(?:to|in|as)|->|\u2192)\s*(?:[\w^]+\s*(?:\/|per )\s*)?${SIGN}(?!\s?-?[.,]?\d)`,
  "i",
);
const TO_POUNDS = /^[^a-z]*(?:to|in|as) +pounds\W*$/i;

/** `dollar` is what a plain `$` stands for. */
export const codeOf = (sign: string, dollar?: string): string =>
  (sign === "$" && dollar) || (CODES.get(sign) as string);
export const mayStandFor = (sign: string, code: string): boolean =>
  CODES.get(sign) === code || !!SHARED.get(sign)?.test(code);

export const signMismatch = (sign: string, code: string, span: Span): CcalError =>
  new CcalError("mismatch", `the sign ${sign} does not go with ${code}`, { span });

export function speaksOfMoney(statement: string, vocabulary: Vocabulary): boolean {
  if (SIGN_AS_TARGET.test(statement) || TO_POUNDS.test(statement)) return true;
  const words = new Set(statement.match(/[A-Za-z_]\w*/g));
  return [...words].some((word) => vocabulary.isCurrency(word) || vocabulary.holds(word) === "money");
}
