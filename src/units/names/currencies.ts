import { currencies } from "../../generated/currencies";
import { ONE, SmallFraction } from "../../numbers/real/exact/rational";
import type { Row, Rule, Spelling } from "../rule";
import { RuleSet } from "../rule-set";
import { baseMeasure, Unit } from "../unit";

/** Those that the European Central Bank's history still has. They count in capitals only. */
const WITHDRAWN = "CYP2 EEK2 HRK2 LTL2 LVL2 MTL2 ROL2 SIT2 SKK2 TRL0";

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
const SHARED_WORDS: Record<string, string[]> = { GBP: ["pound", "pounds"] };
const COMMON = "USD EUR GBP JPY CNY CHF CAD AUD INR".split(" ");

function rowOf(entry: string): Row {
  const name = entry.slice(0, 3);
  const names = [name, ...(WORDS[name]?.split(" ") ?? [])];
  return { name, names, sharedNames: SHARED_WORDS[name] ?? [], facts: [], minorPlaces: Number(entry[3]) };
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
