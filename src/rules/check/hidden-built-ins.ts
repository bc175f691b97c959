import { compare, estimate, isExact, type Real } from "../../numbers/real";
import { ZERO } from "../../numbers/real/exact/rational";
import { withOwnBudget } from "../../numbers/work";
import { attempt, CcalError } from "../../support/errors";
import { listed, quote } from "../../support/wording";
import { kindOf } from "../../units/kinds";
import { admits, allPrefixes } from "../../units/names/prefixes";
import type { Registry } from "../../units/registry";
import { longName, MOST_FAULTS } from "../../units/rule";
import type { RuleSet } from "../../units/rule-set";
import type { Unit } from "../../units/unit";
import { followersOf } from "../link/aliases";
import { TOLERANCE } from "../link/known-units";
import type { LinkedRule } from "../link/one-rule";
import { NONE } from "../packed-collections";

/** A row that has names of a built-in unit. */
interface Claim {
  readonly rule: LinkedRule;
  readonly row: number;
  readonly unit: Unit;
  readonly names: string[];
  /** The unit's other names that now mean the row. */
  followers: readonly string[];
}

/** Symbols with a prefix's symbol, and words with its name. */
function prefixedNamesOf(builtIn: Registry): Set<string> {
  const spellings = builtIn.rules
    .flatMap(({ rows }) => rows)
    .flatMap((row) =>
      allPrefixes()
        .filter((prefix) => admits(row.prefixes, prefix))
        .flatMap(({ symbol, name }) => [symbol + (row.symbol ?? row.name), name + longName(row)]),
    );
  return new Set(spellings);
}

function claimsOf(rule: LinkedRule, unitNamed: (name: string) => Unit | undefined): Claim[] {
  const { roster, known } = rule.file;
  return roster.rows.flatMap(({ names }, row) => {
    const claims: Claim[] = [];
    for (const name of roster.isImplied(row) && known.has(row) ? [] : names) {
      const unit = unitNamed(name);
      if (!unit) continue;
      const claim = claims.find((other) => other.unit === unit);
      if (claim) claim.names.push(name);
      else claims.push({ rule, row, unit, names: [name], followers: [] });
    }
    return claims;
  });
}

/** How a row compares with the built-in unit whose name it has. */
function likeness({ rule, row, unit }: Claim): "same" | "resized" | "unrelated" {
  const { roster } = rule.file;
  const own = roster.at(row);
  const size = rule.sizes.of(row);
  const { dimension, factor, offset } = unit.measure;
  if (rule.sizes.dimensionOf(size).key !== dimension.key) return "unrelated";
  if (
    own.logarithm?.base !== unit.row.logarithm?.base ||
    own.formula !== unit.row.formula ||
    !own.table !== !unit.row.table
  )
    return "unrelated";
  // A table rounds its cells, but a row that states one fact means it.
  const slack = own.tabular || (roster.isTable && roster.isImplied(row)) ? TOLERANCE : 0;
  const agree = (a: Real = ZERO, b: Real = ZERO) =>
    (isExact(a) && isExact(b) && compare(a, b) === 0) ||
    Math.abs(estimate(a) / estimate(b) - 1) < (isExact(a) && isExact(b) ? slack : Math.max(slack, 1e-14));
  const isSame = agree(size.factor, factor) && agree(size.offset, offset);
  if (isSame && own.logarithm?.multiplier === unit.row.logarithm?.multiplier) return "same";
  return unit.row.constant ? "unrelated" : "resized";
}

/** The built-in names that users' rules take for other units. */
export class Hiding {
  private readonly claims: Claim[];

  constructor(
    private readonly rules: readonly LinkedRule[],
    private readonly earlier: readonly RuleSet[],
    private readonly builtIn: Registry,
  ) {
    const unitNamed = (name: string) => builtIn.listed(name);
    this.claims = rules.filter((rule) => rule.isSound).flatMap((rule) => claimsOf(rule, unitNamed));
  }

  /**
   * Lets the plural and aliases of each hidden unit mean the row that hides it. That depends on the row's size,
   * so these rows are worked out before all others, and in their own definitions the aliases are still built in.
   */
  spread(): void {
    const waiting = new Set(this.claims.filter((claim) => this.namesAnother(claim)));
    let failures = 0;
    for (const claim of [...this.claims.filter((claim) => !waiting.has(claim)), ...waiting]) {
      // The fault shows when its rule is completed.
      const found = attempt(() => withOwnBudget(() => likeness(claim)));
      if (found instanceof CcalError && ++failures >= MOST_FAULTS) break;
      if (found === "resized" || found === "unrelated") this.follow(claim, found === "resized");
    }
    for (const { sizes } of this.rules) sizes.namesMayChange = false;
  }

  /** Whether the row is defined by a unit that another row may hide, as a pint is by "gallons". */
  private namesAnother({ rule, row, unit }: Claim): boolean {
    const words = rule.file.roster.at(row).facts.at(0)?.target.slice(0, 200).match(/\w+/g) ?? [];
    const named = words.map((word) => this.builtIn.listed(word));
    return this.claims.some((other) => other.unit !== unit && named.includes(other.unit));
  }

  private follow(claim: Claim, isOfItsKind: boolean): void {
    const { rule, row, unit } = claim;
    const { roster } = rule.file;
    const isFree = (name: string) =>
      !this.earlier.some((set) => set.lists(name)) &&
      this.rules.every(({ file }) => file.roster.rowNamed(name) === NONE);
    // Where rows share a unit's names out, as `gal` and `gallon`, none of them has a right to the rest.
    const isShared = this.claims.some(
      (other) => other.unit === unit && other.names.some((name) => !claim.names.includes(name)),
    );
    claim.followers = followersOf(roster.at(row).names, unit.row, isOfItsKind && !isShared).filter(isFree);
    for (const name of claim.followers) roster.addFollower(name, row);
    if (claim.followers.length > 0) for (const { file } of this.rules) file.values.forgetNames();
  }

  warn(): void {
    const { builtIn } = this;
    const spellings = prefixedNamesOf(builtIn);
    const prefixed = (name: string) =>
      spellings.has(name) && !builtIn.listed(name)
        ? withOwnBudget(() => builtIn.spelledExactly(name))?.sole
        : undefined;
    for (const claim of [...this.claims, ...this.rules.flatMap((rule) => claimsOf(rule, prefixed))]) {
      const { rule, row, unit, names, followers } = claim;
      if (!rule.isSound) continue;
      const found = attempt(() => withOwnBudget(() => likeness(claim)));
      if (found === "same" || found instanceof CcalError) continue;
      const { name, line } = rule.file.roster.at(row);
      const hidden = [...names, ...followers];
      const kind = unit.row.constant ? "a constant" : kindOf(unit.alone, builtIn);
      const left = unit.row.names.find((other) => this.rules.every(({ set }) => !set.lists(other)));
      rule.faults.warn(
        line,
        `${quote(name)} hides the built-in ${listed(hidden.map(quote), "and")} (${kind})`,
        `rename it, unless that is meant${left ? `; the built-in one is still ${quote(left)}` : ""}`,
      );
    }
  }
}
