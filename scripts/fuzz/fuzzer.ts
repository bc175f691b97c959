import { Calculator, convert, evaluate, listUnits } from "../../src";
import { Scope } from "../../src/evaluate/scope";
import { Session } from "../../src/evaluate/session";
import { TableConverter } from "../../src/modules/table/table";
import { createRegistry } from "../../src/rules/load";
import { Worksheet } from "../../src/sheets/worksheet";
import { Random } from "../random";
import * as seeds from "./seeds";
import { faultOf } from "./verdicts";

interface Round {
  readonly input: string;
  readonly fault: string | undefined;
}

/** Mutates sound inputs of each kind, and says what is wrong with how ccal takes them. */
export class Fuzzer {
  private readonly random: Random;
  private readonly expressions = [...seeds.transcriptInputs(), ...seeds.READINGS];
  private readonly units = listUnits().map(({ name }) => name);
  private readonly rules = seeds.ruleTexts();
  private readonly registry = createRegistry();

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  private mutated(text: string, pieces: readonly string[], others: readonly string[]): string {
    const { random } = this;
    let result = text;
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const at = random.below(result.length + 1);
      const other = random.pick(others);
      const inserts = [
        "",
        random.pick(pieces),
        random.pick(pieces),
        other.slice(random.below(other.length)).slice(0, 40),
        ` ${random.pick(this.units)}`,
      ];
      result = result.slice(0, at) + random.pick(inserts) + result.slice(at + random.pick([0, 0, 1, 1, 4]));
    }
    return result;
  }

  next(): Round {
    const kind = this.random.below(16);
    if (kind < 9) return this.expression(kind === 0);
    if (kind < 11) return this.unit(kind === 9);
    return kind < 12 ? this.rule() : kind < 13 ? this.rates() : kind < 14 ? this.sheet() : this.table(kind === 14);
  }

  private expression(explain: boolean): Round {
    const input = this.mutated(this.random.pick(this.expressions), seeds.PIECES, this.expressions);
    return { input, fault: faultOf(() => [evaluate(input, { explain })], true) };
  }

  private unit(isSource: boolean): Round {
    const { units } = this;
    const at = this.random.below(units.length);
    const [from, to] = [this.mutated(units[at] as string, seeds.PIECES, units), units[at + 1] ?? "m"];
    const fault = faultOf(() => [isSource ? convert(3, from, to, { explain: true }) : convert(3, to, from)], true);
    return { input: `3 | ${from} | ${to}`, fault };
  }

  private rule(): Round {
    const input = this.mutated(this.random.pick(this.rules), seeds.RULE_PIECES, this.rules);
    const useRule = () => {
      const calculator = new Calculator({ rules: [input] });
      const [from = "m", to = "m"] = [...input.matchAll(/"name": "(\w+)/g)].map((match) => match[1]);
      return [calculator.convert(3, from, to), calculator.convert(3, to, from)];
    };
    return { input, fault: faultOf(useRule, false) };
  }

  private rates(): Round {
    const rates = this.mutated(this.random.pick(seeds.RATE_FILES), seeds.RATE_PIECES, seeds.RATE_FILES);
    const exchange = () => {
      const result = evaluate("3 USD to JPY", { rates });
      if (result.value.startsWith("-")) throw new Error("a negative rate went through");
      return [result];
    };
    return { input: rates, fault: faultOf(exchange, false) };
  }

  private sheet(): Round {
    const { random, expressions } = this;
    const line = () =>
      random.pick([
        random.pick(expressions),
        this.mutated(random.pick(seeds.SHEET_LINES), seeds.PIECES, expressions),
        ...seeds.SHEET_LINES,
      ]);
    const lines = Array.from({ length: 6 }, line);
    const sheet = new Worksheet(new Session(new Scope(this.registry), {}));
    const faults = lines.map((text) => faultOf(() => sheet.run(text) && [], false));
    return { input: lines.join("\n"), fault: faults.find(Boolean) };
  }

  private table(isConverted: boolean): Round {
    const { random } = this;
    const text = this.mutated(random.pick(seeds.TABLES), seeds.TABLE_PIECES, seeds.TABLES);
    const formula = random.pick([
      ...seeds.FORMULAS,
      this.mutated(random.pick(seeds.FORMULAS), seeds.PIECES, this.expressions),
    ]);
    const options = isConverted ? { column: [random.pick(["d", "2"])] } : { add: [formula] };
    const convertTable = () => {
      let written = "";
      const sink = {
        write(piece: string) {
          written += piece;
        },
        converted({ text: cell }: { text: string }) {
          if (/NaN|Infinity|undefined/.test(cell)) throw new Error(`a cell is ${cell}`);
        },
        failed(error: Error & { code: string }) {
          if (error.code === "internal") throw error;
        },
        tally() {},
        remark() {},
      };
      const table = new TableConverter(isConverted ? ["in"] : [], { units: this.registry, options }, sink);
      table.push(text);
      table.end();
      if (!isSubsequence(text, written)) throw new Error(`some of the table is lost: ${JSON.stringify(written)}`);
      return [];
    };
    return { input: `${JSON.stringify(options)}\n${text}`, fault: faultOf(convertTable, false) };
  }
}

function isSubsequence(part: string, whole: string): boolean {
  let at = 0;
  return part.split("").every((character) => {
    at = whole.indexOf(character, at) + 1;
    return at > 0;
  });
}
