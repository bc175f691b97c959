import { joinedRemarks } from "../../../answers/outcome";
import { isExactZero, multiply, negate } from "../../../numbers/real";
import { attempt, CcalError } from "../../../support/errors";
import { refuseWarnings, type Warning } from "../../../support/warning";
import { quote } from "../../../support/wording";
import { type Expression, link } from "../../../syntax/tree";
import type { Conversion } from "../../../units/conversion/conversion";
import { asQuantity } from "../../../values/value";
import type { Route } from "../../converter/converter";
import type { Entry, ModuleOptions } from "../../module";
import { badCell } from "../faults";
import { checkLetters, clockIn, clockInDoubt, isMeasurement, isPlain, notANumber, numberNode } from "../reading/cells";
import { bare, relabelled } from "../reading/heading-labels";
import type { TableRow } from "../reading/records";
import { type Fitting, isSameUnit, type StatedUnits, statedUnits } from "../reading/stated-unit";
import { cellText, lostDigits } from "../writing/cell-text";
import { type Column, markerWarning, type Surroundings } from "./column";
import { differenceOn, differenceWarning, saysDifference } from "./differences";
import type { Target } from "./target";

interface Settings extends ModuleOptions {
  readonly replace?: boolean | undefined;
  /** Whether each row has exchange rates of its own. */
  readonly hasDates: boolean;
}

/** A column in another unit. */
export class ConvertedColumn implements Column {
  readonly replaces: number | undefined;
  private readonly stated: StatedUnits;
  /** The unit of a cell that has none of its own. */
  private readonly usual: Pick<Fitting, "tree" | "route" | "scale"> | undefined;
  private hasPlainCells = false;
  private hasCellsWithUnits = false;
  private hasLostDigits = false;
  private readonly doubts = new WeakMap<Conversion, Warning | undefined>();

  constructor(
    private readonly index: number,
    private readonly target: Target,
    private readonly table: Surroundings,
    private readonly settings: Settings,
  ) {
    this.replaces = settings.replace ? index : undefined;
    this.stated = statedUnits(this.oldHeading, table.units?.[index], target);
    const { inHeading, inUnitsRow } = this.stated;
    const stated = inUnitsRow ?? inHeading;
    const { from, route } = target;
    this.usual = from && route ? { tree: from, route, scale: undefined } : stated;
    if (
      stated &&
      this.usual &&
      !isSameUnit(stated, this.usual, target, saysDifference(this.oldHeading, stated.route.conversion.from))
    ) {
      const where = inUnitsRow ? "units row" : "heading";
      table.warn(
        `the ${where} says ${quote(stated.label.unit)}, but the cells are read as ${this.usual.route.conversion.from.text}, as asked`,
      );
    }
    if (!from && inUnitsRow && inHeading?.label.style === "bracket" && !isSameUnit(inHeading, inUnitsRow, target)) {
      const message = `the heading ${quote(this.oldHeading)} and the units row, which says ${quote(inUnitsRow.label.unit)}, disagree`;
      throw new CcalError("ambiguous", message, { hint: this.advice });
    }
  }

  private get oldHeading(): string {
    return this.table.headings[this.index] ?? "";
  }

  private get advice(): string {
    return `name the unit to convert from, before ${this.target.written}`;
  }

  get remarks() {
    return this.usual?.route.remarks;
  }

  examine(row: TableRow): boolean {
    const cell = this.usual ? undefined : this.table.cellOf(row, this.index);
    const tree =
      cell === undefined
        ? undefined
        : attempt(() => this.target.converter.parseValue(cell, false, cell.includes(",") && !cell.includes(".")));
    if (tree && !(tree instanceof CcalError)) {
      this.hasPlainCells ||= isPlain(tree);
      this.hasCellsWithUnits ||= !isPlain(tree) && (isMeasurement(tree) || tree.kind === "time");
    }
    return !!this.usual || this.hasCellsWithUnits;
  }

  settle(): void {
    if (this.usual || this.hasCellsWithUnits || !this.hasPlainCells) return;
    const { misfit } = this.stated;
    if (misfit)
      throw Object.assign(misfit, { hint: misfit.code === "mismatch" && misfit.hint ? misfit.hint : this.advice });
    const name = this.oldHeading === "" ? `${this.index + 1}` : quote(bare(this.oldHeading));
    throw new CcalError("usage", `the column ${name} has no unit, in its heading, under it or in its cells`, {
      hint: this.advice,
    });
  }

  get heading(): string {
    const { oldHeading, target, replaces } = this;
    const { inHeading, inUnitsRow } = this.stated;
    const label = inHeading?.label;
    if (replaces !== undefined && (label || inUnitsRow))
      return label ? relabelled(oldHeading, label, target.written) : oldHeading;
    if (label?.style === "bracket") return `${label.name} (${target.written})`;
    if (label && !target.from) return bare(relabelled(oldHeading, label, target.written));
    return `${replaces === undefined ? bare(oldHeading) : oldHeading.trim()} (${target.written})`;
  }

  subheading({ cells }: TableRow, isUnits: boolean): string {
    const cell = cells[this.index] ?? "";
    const label = this.stated.inUnitsRow?.label;
    const text = !isUnits ? cell : label ? relabelled(cell, label, this.target.written) : this.target.written;
    return this.replaces === undefined ? bare(text) : text;
  }

  sourceOf({ cells }: TableRow): string {
    return cells[this.index] ?? "";
  }

  cellFor(row: TableRow): Entry | undefined {
    const cell = this.table.cellOf(row, this.index);
    try {
      return cell === undefined ? undefined : this.convert(cell, this.table.hasDecimalComma(cell));
    } catch (thrown) {
      throw badCell(thrown, cell ?? "", "convert");
    }
  }

  private read(cell: string, route: Route | undefined, decimalComma: boolean): Expression {
    const { converter } = this.target;
    const clock = route && clockIn(cell, route.conversion.from, converter.units);
    if (clock) return numberNode(clock, cell);
    const tree = converter.parseValue(cell, !!route, decimalComma);
    if (tree.kind === "time" && tree.isSpan) {
      if (!/:.*:/.test(cell)) throw clockInDoubt();
      return tree;
    }
    if (tree.kind !== "number" && !isMeasurement(tree)) throw notANumber();
    if (!route && isPlain(tree))
      throw new CcalError("usage", "it has no unit, and neither has the heading", { hint: this.advice });
    const scale = this.usual?.scale;
    // A number takes the short way through the converter.
    if (tree.kind === "negate" && tree.operand.kind === "number" && !scale && !route?.conversion.from.hasMoney)
      return numberNode(negate(tree.operand.value), cell);
    if (!scale || !isPlain(tree)) return tree;
    if (tree.kind === "number") return numberNode(multiply(tree.value, scale), cell);
    return {
      kind: "product",
      first: { ...link("*", tree), next: link("*", numberNode(scale, cell)) },
      start: 0,
      end: cell.length,
    };
  }

  /** Where zeros differ, a difference would come out wrong. */
  private doubtOn(conversion: Conversion): Warning | undefined {
    const { from, to, offset, isReading } = conversion;
    if (!isReading || this.doubts.has(conversion) || isExactZero(offset)) return this.doubts.get(conversion);
    const { converter, written } = this.target;
    const source = differenceOn(from, converter.units);
    const target = source.isDifference || !to.isReading ? written : differenceOn(to, converter.units).text;
    const wayOut =
      from === this.usual?.route.conversion.from && !this.usual.scale
        ? `give the units as: ${source.text} ${target}`
        : `write ${source.text} in the table and convert to ${target}`;
    const doubt = differenceWarning(this.oldHeading, from.isReading ? from : to, wayOut);
    this.doubts.set(conversion, doubt);
    return doubt;
  }

  private convert(cell: string, decimalComma: boolean): Entry {
    const { usual, settings } = this;
    const { converter, to } = this.target;
    const route = usual && settings.hasDates ? converter.between(usual.tree, to) : usual?.route;
    const tree = this.read(cell, route, decimalComma);
    const converted = converter.convertEach(tree, route, to);
    const { from, to: unit } = converted.conversion;
    if (tree.kind !== "number") checkLetters(tree, from, converter.units);
    const result = asQuantity(converted.result).value;
    const text = cellText(result, unit, settings, decimalComma);
    const entry = converter.entryOf(text, converted, tree);
    const lost = this.hasLostDigits ? undefined : lostDigits(cell, text, result, unit, settings);
    const warning = markerWarning(cell, from) ?? this.doubtOn(converted.conversion) ?? lost;
    if (!warning) return entry;
    if (settings.strict) refuseWarnings([warning]);
    this.hasLostDigits ||= warning === lost;
    return { ...entry, remarks: joinedRemarks(entry.remarks, { notes: [], warnings: [warning] }) };
  }
}
