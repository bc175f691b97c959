import type { CcalError, Span } from "../support/errors";
import type { Warning } from "../support/warning";

/** What is left of a line to work out. Blanks stand for what was taken off, so that all else keeps its place. */
export interface Reading {
  readonly text: string;
  readonly label: string | undefined;
  /** The stretches that were passed over, the label aside. */
  readonly ignored?: readonly Span[];
  readonly warnings?: readonly Warning[];
  /** Whether it is more likely a remark, which a total leaves out, with a warning. */
  readonly isRemarkLike?: boolean;
  /** Why its prose cannot be passed over. */
  readonly fault?: CcalError;
}
