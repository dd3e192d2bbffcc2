import type { Change } from "./rules/behavior-change.js";

/** The behaviour is proved the same when both lists are empty. */
export interface Outcome {
  readonly changes: readonly Change[];
  /** What could not be decided. Each completes "Cannot tell …". */
  readonly doubts: readonly string[];
  /** What the proof rests on. Each completes "Assumed: …". */
  readonly assumptions?: readonly string[];
}

export const SIDES = ["old", "new"] as const;

export const UNCHANGED: Outcome = { changes: [], doubts: [] };

export function doubt(text: string): Outcome {
  return { changes: [], doubts: [text] };
}

export function merged(outcomes: readonly Outcome[]): Outcome {
  return {
    changes: outcomes.flatMap(({ changes }) => changes),
    doubts: [...new Set(outcomes.flatMap(({ doubts }) => doubts))],
    assumptions: outcomes.flatMap(({ assumptions = [] }) => assumptions),
  };
}

export function isUnchanged({ changes, doubts }: Outcome): boolean {
  return changes.length + doubts.length === 0;
}
