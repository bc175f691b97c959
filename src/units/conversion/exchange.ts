import { multiply, type Real } from "../../numbers/real";
import { MINUS_ONE, ONE } from "../../numbers/real/exact/rational";
import { power } from "../../numbers/real/powers";
import { collect, raise, type Term } from "../terms";
import type { Compound, Unit } from "../unit";

/** Which rates an answer rests on. */
export interface Rates {
  /** YYYY-MM-DD */
  readonly date: string;
  readonly source: string;
}

export interface Quote extends Rates {
  /** Whether ccal chose them as the newest that it has, so that their age is worth a warning. */
  readonly isLatest: boolean;
  /** How much of the currency one of the base buys. */
  rateOf(code: string): Real;
}

/** The oldest of the rates that went into an answer. */
export interface UsedRates extends Quote {
  /** If there are several sources: the oldest rates of each, oldest first. */
  readonly sources?: readonly Quote[];
}

export function joinedRates(all: readonly (UsedRates | undefined)[]): UsedRates | undefined {
  const quotes = all
    .flatMap((used) => used?.sources ?? used ?? [])
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
  const sources = quotes.filter(({ source }, at) => quotes.findIndex((other) => other.source === source) === at);
  const [oldest, second] = sources;
  return oldest && second ? { ...oldest, sources } : oldest;
}

/** Gives rates that have all the currencies, or throws. */
export type Quoter = (codes: readonly string[], on: string | undefined) => Quote;

function currenciesIn({ terms }: Compound): Term<Unit>[] {
  return terms.flatMap((term) => {
    const madeOf = term.of.rule ? undefined : term.of.measure.definition?.unit;
    if (madeOf) return raise(currenciesIn(madeOf), term.exponent);
    return term.of.row.minorPlaces === undefined ? [] : [term];
  });
}

/** One answer draws on a week of days from a few sources, but a table may have other rates in every row. */
const MOST_RECENT = 64;

export class Exchange {
  /** Counts up, so that a caller can tell whether its work has used rates. */
  uses = 0;
  /** The latest uses, one for each day of each source, with the count at the time. */
  private recent: { quote: Quote; count: number }[] = [];

  /** `on` is the date whose rates are wanted, if not the newest. */
  constructor(
    private readonly quoter: Quoter,
    public on?: string | undefined,
  ) {}

  use(rates: UsedRates): void {
    for (const quote of rates.sources ?? [rates]) {
      const others = this.recent.filter((use) => use.quote.date !== quote.date || use.quote.source !== quote.source);
      this.recent = [...others.slice(-MOST_RECENT), { quote, count: ++this.uses }];
    }
  }

  /** All that have been used since the count was `uses`. */
  usedSince(uses: number): UsedRates | undefined {
    if (uses === this.uses) return undefined;
    return joinedRates(this.recent.filter(({ count }) => count > uses).map(({ quote }) => quote));
  }

  /** What the currencies of `from` are worth in those of `to`. One currency needs no rate. */
  factor(from: Compound, to: Compound): Real {
    if (!from.hasMoney && !to.hasMoney) return ONE;
    const net = collect([...currenciesIn(to), ...raise(currenciesIn(from), MINUS_ONE)]);
    if (net.length === 0) return ONE;
    const quote = this.quoter(
      net.map(({ of }) => of.name),
      this.on,
    );
    this.use(quote);
    return net.reduce<Real>(
      (product, { of, exponent }) => multiply(product, power(quote.rateOf(of.name), exponent)),
      ONE,
    );
  }
}
