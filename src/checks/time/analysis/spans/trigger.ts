import type { Range } from "../durations.js";
import type { Part, Span } from "./span.js";

/**
 * An event that occurs within its range, counted from the start and then from each occurrence. One that
 * does not interrupt has a fixed period, or may come at any time.
 */
export interface Trigger extends Range {
  readonly rounds: number;
}

/** How often a periodic event has occurred by a time, that time included. */
export function occurrencesBy({ max, rounds }: Trigger, time: number): number {
  return time < max ? 0 : max === 0 ? 1 : Math.min(rounds, Math.floor(time / max));
}

/** At a tie the host may end first, so only the occurrences before its end cannot be avoided. */
export function forcedBefore(trigger: Trigger, time: number): number {
  return occurrencesBy(trigger, time - 1);
}

/** The first occurrences, each followed by the branch at its quickest. */
export function occurrences({ max }: Trigger, branch: Span, times: number): Part {
  return { start: max, span: branch, takes: branch.min, times, every: max };
}
