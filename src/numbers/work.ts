import { CcalError } from "../support/errors";

/** Work is counted, not timed, so that an input passes or fails alike everywhere. A step is about a microsecond. */
const STEPS_PER_EXPRESSION = 3_000_000;

/** Of what is quick to make but large, and is kept: the elements of lists, and their text. */
const BYTES_PER_EXPRESSION = 160_000_000;

// Evaluation is synchronous and each job refills the meter, so jobs cannot see each other through it.
const meter = { left: STEPS_PER_EXPRESSION, bytesLeft: BYTES_PER_EXPRESSION, largestMade: 0 };

/** Starts a new job with a full budget, or a share of one. */
export function refillBudget(share = 1): void {
  meter.left = STEPS_PER_EXPRESSION * share;
  meter.bytesLeft = BYTES_PER_EXPRESSION;
  meter.largestMade = 0;
}

/** Of a job with a full budget. */
export const spent = (): number => STEPS_PER_EXPRESSION - meter.left;

export function spend(steps: number): void {
  meter.left -= steps;
  if (meter.left < 0) {
    throw new CcalError("limit", "this takes more work than the limit for one expression", {
      hint: "split it into smaller steps, or ask for fewer digits",
    });
  }
}

export function hold(bytes: number): void {
  meter.bytesLeft -= bytes;
  if (meter.bytesLeft < 0) {
    throw new CcalError("limit", "this takes more memory than the limit for one expression", {
      hint: "use shorter lists or smaller numbers",
    });
  }
}

/** Notes a large number, which is most often a step on the way. */
export function made(bytes: number): void {
  if (bytes > meter.largestMade) meter.largestMade = bytes;
}

/** Charges for an element of a list, as for the largest number that went into it. */
export function kept<T>(element: T): T {
  hold(meter.largestMade);
  meter.largestMade = 0;
  return element;
}

/** Runs a job of its own, such as loading rules, in the middle of another. */
export function withOwnBudget<T>(job: () => T): T {
  const before = { ...meter };
  refillBudget();
  try {
    return job();
  } finally {
    Object.assign(meter, before);
  }
}

/** Runs a part of a job that may take no more than a share of the full budget. */
export function withinShare<T>(share: number, part: () => T): T {
  const heldBack = Math.max(0, meter.left - STEPS_PER_EXPRESSION * share);
  meter.left -= heldBack;
  try {
    return part();
  } finally {
    meter.left += heldBack;
  }
}

/** Charges for multiplying numbers of this many digits, `times` over. */
export function spendOnDigits(digits: number, times = 1): void {
  spend(times * (0.3 + (digits / 250) ** 1.35));
}
