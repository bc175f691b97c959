// What the readers of each format hand over, and the checks that they share.
import { dayNumber } from "../support/days";
import { CcalError } from "../support/errors";
import { grouped, quote } from "../support/wording";
import { FRANKFURTER, faultOfRate, type RateDay, rateFault, ratesOf } from "./book";

export const BANK = "European Central Bank";
export const OWN_TABLE = "a table of rates";
const FORMATS = "ccal reads the European Central Bank's XML and CSV, and Frankfurter's JSON and CSV";
/** Far more than any bank has published, and few enough for a heap of 256 MB. */
const MOST_DAYS = 100_000;
export const MOST_FIGURES = 2_000_000;

/** Some or all of a day's rates, as written. Their places are found only for an error. */
interface Written {
  readonly date: string;
  readonly source: string;
  /** Undefined where the format names none. */
  readonly base?: string;
  readonly rates: Iterable<readonly [code: string, rate: string]>;
  lineOf(code?: string): number;
}

export const noRates = (name: string, why: string): CcalError =>
  new CcalError("input", `${name} holds no exchange rates: ${why}`, { hint: FORMATS });

export const overLimit = (name: string, most: number, what: string): CcalError =>
  new CcalError("limit", `${name} is too large: the limit for rates is ${grouped(most)} ${what}`, {
    hint: "check that it is a file of rates, or take fewer days or currencies",
  });

const isOne = (rate: string) => Number(rate) === 1;

function rateIn(rates: string, code: string): number | undefined {
  const at = rates.indexOf(`${code} `);
  return at < 0 ? undefined : Number.parseFloat(rates.slice(at + code.length));
}

/** Gathers the days of one file, and checks every rate. */
export class DayList {
  private readonly days: { -readonly [Field in keyof RateDay]: RateDay[Field] }[] = [];
  private readonly byDateAndBase = new Map<string, { rates: string }>();
  private figures = 0;
  /** Of a table that names no base: whether it has an EUR that is not 1, and its first row with no rate of 1. */
  private isForeign = false;
  private baseless: Written | undefined;

  constructor(private readonly name: string) {}

  add(written: Written): void {
    const { date, source, base = "EUR" } = written;
    if (dayNumber(date) === undefined) throw rateFault(this.name, written.lineOf(), `${quote(date)} is no date`);
    const earlier = this.byDateAndBase.get(date + base);
    const rates = this.checked(written, earlier?.rates ?? "");
    if (rates.size === 0) return;
    if (!written.base) {
      this.isForeign ||= !isOne(rates.get(base) ?? "1");
      if (![...rates.values()].some(isOne)) this.baseless ??= written;
    }
    const text = [...rates].flat().join(" ");
    if (earlier) earlier.rates = [earlier.rates, text].join(" ");
    else {
      const day = { date, source, base, rates: text };
      this.byDateAndBase.set(date + base, day);
      if (this.days.push(day) > MOST_DAYS) throw overLimit(this.name, MOST_DAYS, "days");
    }
  }

  end(): RateDay[] {
    const { name, days, baseless } = this;
    if (!this.isForeign) return days;
    return days.map((day) => {
      const [base] = [...ratesOf(day, { name })].find(([, rate]) => isOne(rate)) ?? [];
      if (base) return { ...day, base, source: `a table based on ${base}` };
      const fault = `the table is not based on the euro, as its EUR is not 1, and no rate of 1 on ${day.date} shows its base`;
      throw rateFault(name, baseless?.lineOf() ?? 1, fault, "add the base currency, with a rate of 1 on every day");
    });
  }

  /** Those that the day does not have yet. */
  private checked({ date, source, rates, base, lineOf }: Written, earlier: string): Map<string, string> {
    const found = new Map<string, string>();
    for (const [typed, rate] of rates) {
      const code = typed.toUpperCase();
      const known = rateIn(earlier, code);
      const inverse = source === OWN_TABLE && base && rateIn(this.byDateAndBase.get(date + code)?.rates ?? "", base);
      const fault =
        faultOfRate(code, rate) ||
        ((found.has(code) || (known && known !== Number(rate))) && `${code} has two rates on ${date}`) ||
        (inverse &&
          Math.abs(inverse * Number(rate) - 1) > 1e-12 &&
          `${base} to ${code} on ${date} is not the inverse of ${code} to ${base}; keep one of them`) ||
        (code === base && !isOne(rate) && `${code} is the base, but its rate is ${rate}, not 1`);
      if (fault) throw rateFault(this.name, lineOf(typed), fault);
      if (++this.figures > MOST_FIGURES) throw overLimit(this.name, MOST_FIGURES, "figures");
      if (!known) found.set(code, rate);
    }
    return found;
  }
}

/** A row of Frankfurter's version 2, in any of its formats, or of a table like it. */
export function pairOf(row: readonly string[], name: string, lineOf: () => number, source = FRANKFURTER): Written {
  const [date = "", base = "", code = "", rate = ""] = row;
  if (!/^[A-Z]{3}$/i.test(base)) throw rateFault(name, lineOf(), `the base ${quote(base)} is no currency code`);
  return { date, source, base: base.toUpperCase(), rates: [[code, rate]], lineOf };
}

export const PAIR_FIELDS = ["date", "base", "quote", "rate"];
