import { Scope } from "../../evaluate/scope";
import { Session } from "../../evaluate/session";
import { attempt, CcalError } from "../../support/errors";
import { shown } from "../dom";
import { keep, recallData, watch } from "../storage";
import type { HistoryEntry } from "./history";
import { isStep, namesIn, namesSetBy, needed, type Step } from "./steps";

const MOST_STEPS = 2000;
/** Two results that agree in so many are taken for the same. */
const COMPARED_DIGITS = 50;

function storedSteps(): Step[] | undefined {
  const stored = recallData("variables");
  return Array.isArray(stored) ? stored.filter(isStep) : undefined;
}

/** The calculator's variables outlast the page as the lines that made them, which keeps every digit. */
export class Journal {
  private steps: Step[];
  /** A key may be handled before the news of another tab's change, which its line would then undo. */
  readonly catchUp: () => void;

  constructor(
    private readonly session: Session,
    history: readonly HistoryEntry[],
    onChange: () => void,
  ) {
    const { scope } = session;
    this.steps = storedSteps() ?? stepsOf(history, new Session(scope.fork(), {}));
    scope.restore(this.replayed(this.steps));
    this.catchUp = watch("variables", () => {
      this.follow(storedSteps() ?? []);
      onChange();
    });
  }

  private replayed(steps: readonly Step[]): Scope {
    const { settings } = this.session;
    const scope = new Scope(this.session.scope.units);
    for (const { input, time } of steps) attempt(() => new Session(scope, { ...settings, now: () => time }).run(input));
    return scope;
  }

  private ansIn(scope: Scope, digits?: number): string | undefined {
    const reply = attempt(() =>
      new Session(scope.fork(), { decimalComma: this.session.settings.decimalComma, digits }).run("ans"),
    );
    return reply instanceof CcalError ? undefined : reply.answer?.text;
  }

  /** Takes the names of another tab. `ans` stays this tab's own, and is dropped if no steps can give it any more. */
  private follow(theirs: readonly Step[]): void {
    const forNames = (steps: readonly Step[]) => needed(steps, namesIn(steps));
    const named = forNames(theirs);
    if (JSON.stringify(named) === JSON.stringify(forNames(this.steps))) return;
    const { scope } = this.session;
    const own = this.ansIn(scope, COMPARED_DIGITS);
    const workedOut = needed(this.steps, ["ans"]).filter((step) => namesSetBy(step).length === 0);
    const writtenOut = [{ input: this.ansIn(scope) ?? "", time: Date.now() }];
    const none = new Scope(scope.units);
    for (const ending of [workedOut, writtenOut]) {
      this.steps = [...named, ...ending];
      scope.takeChanges(none, this.replayed(this.steps));
      if (own !== undefined && this.ansIn(scope, COMPARED_DIGITS) === own) return;
    }
    this.steps = named;
    scope.takeChanges(none, none);
  }

  add(input: string): void {
    const steps = needed([...this.steps, { input, time: Date.now() }]);
    // Without its first steps, a chain could give another value.
    this.steps = steps.length > MOST_STEPS ? [] : steps;
    keep("variables", JSON.stringify(this.steps));
  }

  clear(): void {
    this.steps = [];
    keep("variables", "[]");
  }
}

/** A history that has no journal beside it may have lost its start, so only lines that give the same result count. */
function stepsOf(history: readonly HistoryEntry[], session: Session): Step[] {
  const time = Date.now();
  const holds = ({ input, result }: HistoryEntry) => {
    const reply = attempt(() => session.preview(input));
    if (reply instanceof CcalError || (reply.answer ? shown(reply.answer) : "defined") !== result) return false;
    return !!session.run(input);
  };
  return needed(
    history
      .toReversed()
      .filter(holds)
      .map(({ input }) => ({ input, time })),
  );
}
