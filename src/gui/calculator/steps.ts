// The lines that made the calculator's variables, and which of them still matter.
import { wordsIn } from "../../syntax/tokens/characters";

export interface Step {
  readonly input: string;
  /** For `now` and `today`. */
  readonly time: number;
}

export const namesSetBy = ({ input }: Step) =>
  [...input.replace(/#.*/, "").matchAll(/(?:^|;)\s*([\p{L}_][\p{L}\d_]*)\s*(?:[([{][^=]*)?=(?!=|\s*$)/gu)].map(
    ([, name]) => name as string,
  );

export const namesIn = (steps: readonly Step[]) => steps.flatMap(namesSetBy);

/** The steps that the last values of some names rest on. */
export function needed(steps: readonly Step[], wanted = ["ans", ...namesIn(steps)]): Step[] {
  // A function reads variables when it is called, so any step may read those.
  const readLate = steps.filter(({ input }) => /[)\]}]\s*=/.test(input)).flatMap(({ input }) => wordsIn(input));
  const open = new Set(wanted);
  return steps
    .toReversed()
    .filter((step) => {
      const names = namesSetBy(step);
      const isMixed = step.input.includes(";");
      const set = names.length === 0 ? ["ans"] : names;
      if (!set.some((name) => open.has(name)) && !(isMixed && open.has("ans"))) return false;
      if (!isMixed && !/^[^=]*[)\]}]\s*=/.test(step.input)) for (const name of set) open.delete(name);
      const read = names.length > 0 && !isMixed ? step.input.slice(step.input.indexOf("=")) : step.input;
      for (const word of [...wordsIn(read), ...readLate]) open.add(word);
      // As in `2x3`, a name may hide in a longer word.
      if (read.includes("ans")) open.add("ans");
      return true;
    })
    .reverse();
}

export const isStep = (step: Partial<Step> | undefined): step is Step =>
  typeof step?.input === "string" && typeof step.time === "number";
