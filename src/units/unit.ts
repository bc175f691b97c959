import { isOne, multiply, type Real } from "../numbers/real";
import { fractionText, integer, ONE, type Rational } from "../numbers/real/exact/rational";
import { power } from "../numbers/real/powers";
import { spend } from "../numbers/work";
import { CcalError } from "../support/errors";
import { quote } from "../support/wording";
import { admits, type Prefix } from "./names/prefixes";
import { isNonlinear, longName, type Row, type Rule } from "./rule";
import { collect, plainPower, raise, type Term, writeTerms } from "./terms";

/** A kind of quantity, as powers of base units. Two are the same kind if their keys are equal. */
export class Dimension {
  readonly terms: readonly Term<Unit>[];
  readonly key: string;

  constructor(terms: readonly Term<Unit>[]) {
    const order = ({ of }: Term<Unit>) => `${of.name.toLowerCase()} ${of.name} ${of.rule?.file ?? ""}`;
    this.terms = collect(terms).sort((a, b) => (order(a) < order(b) ? -1 : 1));
    this.key = this.terms.map((term) => `${order(term)}^${fractionText(term.exponent)}`).join("\n");
  }

  power(exponent: Rational): Dimension {
    return new Dimension(raise(this.terms, exponent));
  }
}

/** value in base units = value * factor + offset */
export interface Measure {
  readonly dimension: Dimension;
  readonly factor: Real;
  readonly offset?: Real | undefined;
  /** The unit is `scale` of `unit`. */
  readonly definition?: { readonly scale: Real; readonly unit: Compound } | undefined;
}

/** Most runs need only the size. */
export function withLateDefinition(size: Measure, define: () => Measure["definition"]): Measure {
  let made: Measure["definition"];
  return {
    dimension: size.dimension,
    factor: size.factor,
    offset: size.offset,
    get definition() {
      made ??= define();
      return made;
    },
  };
}

/** A conversion that a user's rule spells out, and that is used as written. */
export interface Cell {
  readonly target: Compound;
  readonly factor: Real;
  readonly offset: Real;
}

export interface Cells {
  /** By the text of the target. */
  get(target: string): Cell | undefined;
}

export const circleThrough = (name: string): CcalError =>
  new CcalError("rule", `${quote(name)} is in a circle of definitions`);

/** A named unit. Its size is worked out on first use, so that a large catalogue costs nothing at start-up. */
export class Unit {
  /** Set with the measure. */
  cells: Cells | undefined = undefined;
  readonly alone: Compound;
  readonly isNonlinear: boolean;
  private measured: Measure | "pending" | undefined = undefined;
  private prefixed: Map<Prefix, Unit> | undefined = undefined;
  private twin: Unit | undefined = undefined;
  private fromVacuum: Unit | undefined = undefined;

  constructor(
    readonly row: Row,
    /** Absent from a unit made for one conversion, such as the `100km` of `L/100km`. */
    readonly rule: Rule | undefined,
    private readonly define: (self: Unit) => Measure,
  ) {
    this.isNonlinear = isNonlinear(row);
    this.alone = new Compound([{ of: this, exponent: ONE }]);
  }

  static madeUp(name: string, scale: Real, unit: Compound): Unit {
    const measure = { dimension: unit.dimension, factor: multiply(scale, unit.factor), definition: { scale, unit } };
    return new Unit({ name, names: [name], facts: [], isOfMoney: unit.hasMoney }, undefined, () => measure);
  }

  get name(): string {
    return this.row.name;
  }

  get measure(): Measure {
    if (this.measured === "pending") throw circleThrough(this.name);
    if (this.measured) return this.measured;
    this.measured = "pending";
    try {
      this.measured = this.define(this);
      return this.measured;
    } finally {
      if (this.measured === "pending") this.measured = undefined;
    }
  }

  /** The units that this one is the plain product of, as `mph` is of `mi` and `h`. */
  get parts(): Compound | undefined {
    const { definition } = this.measure;
    if (!definition || !isOne(definition.scale)) return undefined;
    return definition.unit.sole?.parts ?? (definition.unit.terms.length > 1 ? definition.unit : undefined);
  }

  /** `isTaken` tells whether the short spelling already means something else, and so would not read back. */
  withPrefix(prefix: Prefix, isTaken: (name: string) => boolean): Unit {
    this.prefixed ??= new Map();
    let unit = this.prefixed.get(prefix);
    if (!unit) {
      const [short, long] = [prefix.symbol + (this.row.symbol ?? this.name), prefix.name + longName(this.row)];
      const name = isTaken(short) ? long : short;
      const { base, prefixes, symbol, typeset, subunit, sharedNames, size, ...traits } = this.row;
      const printed = (prefix.symbol === "u" ? "\u00b5" : prefix.symbol) + (typeset ?? symbol ?? this.name);
      const row = { ...traits, name, names: [name, long], facts: [], typeset: name === long ? long : printed };
      unit = new Unit(row, this.rule, () => this.prefixedMeasure(prefix, isTaken));
      this.prefixed.set(prefix, unit);
    }
    return unit;
  }

  private prefixedMeasure(prefix: Prefix, isTaken: (name: string) => boolean): Measure {
    const scale = power(integer(prefix.base), integer(prefix.exponent));
    const { dimension, factor, offset } = this.measure;
    return withLateDefinition({ dimension, factor: multiply(scale, factor), offset }, () => {
      const [first, ...rest] = this.parts?.terms ?? [];
      // A kilowatt is a kilojoule a second, so that seconds can cancel against it.
      return first && isOne(first.exponent) && admits(first.of.row.prefixes, prefix)
        ? { scale: ONE, unit: new Compound([{ of: first.of.withPrefix(prefix, isTaken), exponent: ONE }, ...rest]) }
        : { scale, unit: this.alone };
    });
  }

  /** The same unit, said to count from a vacuum: `kPa abs`. */
  get absolute(): Unit {
    const { caveats, ...row } = this.row;
    const { names, facts } = this.row;
    this.fromVacuum ??= new Unit(
      { ...row, names, facts, zero: 0, measures: "absolute pressure" },
      this.rule,
      () => this.measure,
    );
    return this.fromVacuum;
  }

  /** The unit of differences on this scale, for a row that names none. */
  get ownDifference(): Unit {
    const name = this.measure.offset ? `delta${this.name}` : this.name;
    this.twin ??= new Unit({ name, names: [name], facts: [], difference: true }, this.rule, () => ({
      ...this.measure,
      offset: undefined,
    }));
    return this.twin;
  }
}

/** Of a chain of products. Without a limit, a stream that builds on `ans` would keep them all. */
const DEEPEST_REMEMBERED = 8;

/** A product of powers of units, such as `kg*m/s^2`. */
export class Compound {
  /** The unit, if this is just one. */
  readonly sole: Unit | undefined;
  readonly hasMoney: boolean;
  /** What `simplify` made of it. */
  simplest: Compound | undefined = undefined;
  private knownDimension: Dimension | undefined = undefined;
  private knownFactor: Real | undefined = undefined;
  private knownText: string | undefined = undefined;
  // The same few compounds recur on every line of a stream; sharing them shares their factors too.
  private products: WeakMap<Compound, Compound> | undefined = undefined;
  private powers: Map<number, Compound> | undefined = undefined;
  private latest: { readonly factor: Compound; readonly product: Compound } | undefined = undefined;
  private depth = 0;

  constructor(readonly terms: readonly Term<Unit>[]) {
    const [first] = terms;
    this.sole = first && terms.length === 1 && isOne(first.exponent) ? first.of : undefined;
    this.hasMoney = terms.some(({ of }) => of.row.minorPlaces !== undefined || of.row.isOfMoney === true);
  }

  static of(terms: readonly Term<Unit>[]): Compound {
    spend(3 + 2 * terms.length);
    const made = new Compound(collect(terms));
    return made.sole?.alone ?? made;
  }

  get dimension(): Dimension {
    this.knownDimension ??=
      this.sole?.measure.dimension ??
      new Dimension(this.terms.flatMap(({ of, exponent }) => raise(of.measure.dimension.terms, exponent)));
    return this.knownDimension;
  }

  get factor(): Real {
    this.knownFactor ??= this.terms.reduce<Real>(
      (product, { of, exponent }) => multiply(product, power(of.measure.factor, exponent)),
      ONE,
    );
    return this.knownFactor;
  }

  get text(): string {
    this.knownText ??= writeTerms(this.terms, {
      term: (unit, exponent) => plainPower(unit.name, exponent),
      times: "*",
    });
    return this.knownText;
  }

  /** Whether values are points on a scale whose zero is not nothing, as Celsius temperatures are. */
  get isReading(): boolean {
    return this.sole?.measure.offset !== undefined && !this.sole.isNonlinear;
  }

  /** Whether it is a logarithm, or a scale by formula or table. */
  get isLevel(): boolean {
    return this.sole?.isNonlinear === true;
  }

  get isDifference(): boolean {
    return this.terms.some(({ of }) => of.row.difference === true);
  }

  times(other: Compound): Compound {
    if (this === NO_UNIT || other === NO_UNIT) return this === NO_UNIT ? other : this;
    if (this.terms.length !== 1 || other.terms.length !== 1) return this.timesLong(other);
    this.products ??= new WeakMap();
    let product = this.products.get(other);
    if (!product) {
      product = Compound.of([...this.terms, ...other.terms]);
      this.products.set(other, product);
    }
    return product;
  }

  /** Every element of a list asks for the same product. */
  private timesLong(other: Compound): Compound {
    if (this.latest?.factor === other) return this.latest.product;
    const product = Compound.of([...this.terms, ...other.terms]);
    if (!product.sole) product.depth = Math.max(this.depth, other.depth) + 1;
    if (product.depth <= DEEPEST_REMEMBERED) this.latest = { factor: other, product };
    return product;
  }

  power(exponent: Rational): Compound {
    const { n, d } = exponent;
    if (d !== 1 || typeof n !== "number" || Math.abs(n) > 4) return Compound.of(raise(this.terms, exponent));
    this.powers ??= new Map();
    const raised = this.powers.get(n) ?? Compound.of(raise(this.terms, exponent));
    if (this.terms.every((term) => Math.abs(term.exponent.n) <= 4)) this.powers.set(n, raised);
    return raised;
  }
}

export const NO_UNIT = new Compound([]);

/** The measure of a unit that starts a kind of its own. */
export const baseMeasure = (unit: Unit): Measure => ({ dimension: new Dimension(unit.alone.terms), factor: ONE });
