import type { SourceElement } from "../../../xml/document.js";

/** Whole time units, both ends included. `max` may be Infinity. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** A token passes an element at a time, counted from the start of the case. */
export interface Visit {
  readonly time: number;
  readonly at: SourceElement;
  /** How many rounds of a repetition are left out before this. */
  readonly skipped?: number;
}

/** Why a case has no longest duration. */
export type UnboundedCause =
  /** The element can wait or repeat for any time. */
  | { readonly kind: "wait" | "repeat"; readonly at: SourceElement }
  | { readonly kind: "loop"; readonly round: () => readonly Visit[] }
  /** The timers leave the case with no way to its end. */
  | { readonly kind: "stuck" };

export interface Durations {
  /** Absent when no case can finish. */
  readonly shortest?: number;
  readonly longest: number | UnboundedCause;
  /** A longest case; when there is none, a case that lasts longer than every timer and the deadline. */
  readonly slowCase: () => readonly Visit[];
}

export function gcd(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
