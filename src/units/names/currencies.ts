import { currencies } from "../../generated/currencies";
import { ONE, SmallFraction } from "../../numbers/real/exact/rational";
import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import { mayStandFor } from "../../syntax/tokens/currency-signs";
import type { Row, Rule, Spelling } from "../rule";
import { RuleSet } from "../rule-set";
import { baseMeasure, Unit } from "../unit";

/** Those that the European Central Bank's history still has. They count in capitals only. */
const WITHDRAWN = "CYP2 EEK2 HRK2 LTL2 LVL2 MTL2 ROL2 SIT2 SKK2 TRL0";

/** ISO 4217 still had these when the snapshot's list was made. */
const WITHDRAWN_LATELY = "ANG BGN CUC";

/** Each also has its plural. */
const NAMED_BY_COUNTRY =
  `NZD new_zealand_dollar HKD hong_kong_dollar SGD singapore_dollar TWD taiwan_dollar MXN mexican_peso
  PHP philippine_peso ARS argentine_peso CLP chilean_peso COP colombian_peso PKR pakistani_rupee BRL brazilian_real
  RUB ruble RUB rouble RUB russian_ruble PLN zloty HUF forint UAH hryvnia ILS shekel NGN naira TRY turkish_lira
  KRW korean_won VND vietnamese_dong IDR rupiah MYR ringgit ZAR south_african_rand SEK swedish_krona NOK norwegian_krone
  DKK danish_krone CZK czech_koruna CNY chinese_yuan AED uae_dirham SAR saudi_riyal`.split(/\s+/);

/** Words that several currencies share. */
const SHARED_BY: Record<string, string> = {
  peso: "MXN, PHP, ARS, CLP, COP, DOP, UYU or CUP",
  rupee: "INR, PKR, LKR, NPR, MUR or SCR",
  franc: "CHF, XOF, XAF or XPF",
  krona: "SEK or ISK",
  krone: "NOK or DKK",
  kroner: "NOK or DKK",
  dinar: "KWD, BHD, JOD, IQD, DZD, TND, LYD or RSD",
  dirham: "AED or MAD",
  riyal: "SAR or QAR",
  lira: "TRY or LBP",
};

const WORDS: Record<string, string> = {
  USD: "US_dollar US_dollars dollar dollars",
  EUR: "euro euros",
  GBP: "pound_sterling pounds_sterling sterling british_pound british_pounds",
  JPY: "yen japanese_yen",
  CHF: "swiss_franc swiss_francs",
  CNY: "yuan renminbi RMB",
  CAD: "canadian_dollar canadian_dollars",
  AUD: "australian_dollar australian_dollars AU_dollar AU_dollars",
  THB: "baht thai_baht",
  INR: "indian_rupee indian_rupees",
  KGS: "kyrgyz_som kyrgyz_soms",
  CUP: "cuban_peso cuban_pesos",
};
for (let at = 0; at < NAMED_BY_COUNTRY.length; at += 2) {
  const [code = "", name] = NAMED_BY_COUNTRY.slice(at, at + 2);
  WORDS[code] = `${WORDS[code] ?? ""} ${name} ${name}s`.trim();
}
const SHARED_WORDS: Record<string, string[]> = { GBP: ["pound", "pounds"] };
const COMMON = "USD EUR GBP JPY CNY CHF CAD AUD INR".split(" ");

function rowOf(entry: string): Row {
  const name = entry.slice(0, 3);
  const names = [name, ...(WORDS[name]?.split(" ") ?? [])];
  const isWithdrawn = `${WITHDRAWN} ${WITHDRAWN_LATELY}`.includes(name);
  return { name, names, sharedNames: SHARED_WORDS[name] ?? [], facts: [], minorPlaces: Number(entry[3]), isWithdrawn };
}

let made: RuleSet | undefined;

/** All have the same size here. What one is worth in another is for the exchange to say. */
export function moneySet(): RuleSet {
  if (made) return made;
  let rows: Row[] | undefined;
  const rule: Rule = {
    name: "money",
    aliases: ["currency", "currencies"],
    source: "ISO 4217",
    columns: COMMON,
    get rows() {
      rows ??= `${currencies} ${WITHDRAWN}`.split(" ").map(rowOf);
      return rows;
    },
  };
  const define = (unit: Unit) => {
    const euro = set.named("EUR") as Unit;
    return unit === euro ? baseMeasure(unit) : { dimension: euro.measure.dimension, factor: ONE };
  };
  const set: RuleSet = new RuleSet([rule], define);
  made = set;
  return set;
}

const ALL_NAMES = `${currencies} ${WITHDRAWN} ${Object.values(WORDS).join(" ")}`.toLowerCase();

/** Codes that are more often a unit in the wrong case, and how to write their currencies. */
const HIDDEN: Record<string, string> = { KGS: "kyrgyz_som", CUP: "cuban_peso", myr: "MYR", uah: "UAH" };

export const hiddenCurrency = (name: string): Spelling | undefined =>
  Object.hasOwn(HIDDEN, name) ? { rivals: [HIDDEN[name] as string], warn: "always" } : undefined;

/** The error for a word such as `pesos`. */
export function sharedCurrency(name: string): CcalError | undefined {
  const word = name.toLowerCase().replace(/s$/, "");
  if (!Object.hasOwn(SHARED_BY, word)) return undefined;
  return new CcalError("unknown-name", `${quote(name)} does not say whose; write ${SHARED_BY[word]}`);
}

export function checkDollar(code: unknown): void {
  const capitals = typeof code === "string" ? code.toUpperCase() : "";
  if (code === undefined || (currencyNamed(capitals)?.name === capitals && mayStandFor("$", capitals))) return;
  throw new CcalError("usage", `${quote(`${code}`)} is not the code of a currency that is written with $`, {
    hint: "give one such as CAD, AUD or MXN",
  });
}

let pence: Unit | undefined;

export function currencyNamed(name: string): Unit | undefined {
  if (name === "GBp" || name === "GBX" || name === "gbx") {
    pence ??= Unit.madeUp("GBp", new SmallFraction(1, 100), (moneySet().named("GBP") as Unit).alone);
    return pence;
  }
  // Most names are none, and need not make the rows.
  if (name.length < 3 || !ALL_NAMES.includes(name.toLowerCase())) return undefined;
  return moneySet()
    .listings(name, true)
    .find(({ unit }) => unit.name === name || !WITHDRAWN.includes(unit.name))?.unit;
}
