// What passes between the sheet and the worker that works it out.
import type { Settings } from "../../answers/answer";
import type { Span } from "../../support/errors";
import type { Points } from "../../values/value";
import type { Setup } from "../setup";

export interface Problem extends Span {
  readonly isError: boolean;
  readonly message: string;
  readonly hint?: string | undefined;
}

export interface LineResult {
  readonly shown: string;
  /** What the command would print. */
  readonly text: string;
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
  readonly points?: Points | undefined;
  /** The words that were passed over. */
  readonly ignored?: readonly Span[] | undefined;
}

/** For `complete`, the last line ends at the cursor. */
export interface Question {
  readonly kind: "run" | "complete";
  readonly id: number;
  readonly lines: readonly string[];
  readonly settings: Settings;
}

export type Request = Question | { readonly kind: "setup"; readonly setup: Setup };

/** It has neither list if a later question took its place. */
export interface Response {
  readonly id: number;
  readonly results?: readonly LineResult[];
  readonly names?: readonly string[];
}
