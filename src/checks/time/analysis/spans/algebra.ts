import type { SourceElement } from "../../../../xml/document.js";
import type { Budget } from "../../../../analysis/budget.js";
import type { UnboundedCause, Range } from "../durations.js";
import { INSTANT, overlapOf, slowestOf, sumOf, within, type Part, type Span } from "./span.js";
import { visitsOf } from "./witness.js";

/**
 * How long a fragment can take. With `exact`, every duration listed can occur, and none that its algebra
 * keeps is missing.
 */
export interface Timing {
  readonly spans: readonly Span[];
  readonly exact: boolean;
}

export const NO_TIME: Timing = { spans: [INSTANT], exact: true };
export const NEVER: Timing = { spans: [], exact: true };
/** A fragment whose structure cannot be summed up. */
export const UNKNOWN: Timing = { spans: [], exact: false };

/** Combining two timings takes the product of their spans. One that needs more is inexact, and left to the search. */
export const MOST_SPANS = 200;
/** Times below this add up without rounding. */
const LONGEST_TIME = 2 ** 50;
/** What making one span costs in `Budget.work`. */
const WORK_PER_SPAN = 100;

export function quickest({ spans }: Timing): Span {
  return spans.reduce((best, span) => (span.min < best.min ? span : best));
}

export function upperBound({ max, unbounded }: Span): number {
  return unbounded ? Infinity : max;
}

export function slowest({ spans }: Timing): Span {
  return spans.reduce((best, span) => (upperBound(span) > upperBound(best) ? span : best));
}

/** -Infinity when there is no way through. */
export function longestOf(timing: Timing): number {
  return timing.spans.length > 0 ? upperBound(slowest(timing)) : -Infinity;
}

/** Puts the timings of fragments together. Its two kinds differ in which durations they keep. */
export abstract class Algebra {
  /** `horizon` is longer than any timer and the deadline: a run that long shows that there is no limit. */
  constructor(
    readonly horizon: number,
    readonly budget: Budget,
  ) {}

  /** The timing with these spans, less what need not be kept. */
  abstract of(spans: readonly Span[], exact: boolean): Timing;

  /** Any number of rounds, or none. */
  protected abstract rounds(round: Timing, cause: (span: Span) => UnboundedCause): Timing;

  /** A spawned branch: one that is started here and that no join waits for. */
  abstract spawned(branch: Timing): Timing;

  /** A fragment during which each occurrence of an event spawns a branch. */
  abstract withSpawns(host: Timing, trigger: Trigger, branch: Timing): Timing;

  /** Waits for all spawned branches. */
  abstract awaitSpawned(timing: Timing): Timing;

  /** The ways that end by a time, given also all durations of the same fragment. */
  abstract upTo(timing: Timing, limit: number, values: () => Timing): Timing;

  pass(at: SourceElement): Timing {
    return { spans: [{ ...INSTANT, witness: () => [{ start: 0, at }] }], exact: true };
  }

  wait({ min, max }: Range, at: SourceElement): Timing {
    const unbounded = max === Infinity ? ({ kind: "wait", at } as const) : undefined;
    return this.of(min <= max ? [{ ...INSTANT, min, max, unbounded }] : [], true);
  }

  either(a: Timing, b: Timing): Timing {
    return this.of([...a.spans, ...b.spans], a.exact && b.exact);
  }

  sequence(a: Timing, b: Timing): Timing {
    if (a === NO_TIME || b === NO_TIME) return a === NO_TIME ? b : a;
    return this.pairwise(a, b, (first, second) => sumOf(first, second, MOST_SPANS));
  }

  parallel(a: Timing, b: Timing): Timing {
    return this.pairwise(a, b, (one, other) => [...overlapOf(other, one), ...overlapOf(one, other)]);
  }

  /** One or more of the branches in parallel, without listing the subsets. */
  someOf(branches: readonly Timing[]): Timing {
    return branches.reduce(
      (some, branch) => this.either(this.either(some, branch), this.parallel(some, branch)),
      NEVER,
    );
  }

  loop(round: Timing): Timing {
    return this.rounds(round, (span) => {
      const { min } = slowestOf(span, 0);
      return { kind: "loop", round: () => visitsOf(span, min) };
    });
  }

  /** A number of rounds of an element that repeats itself. */
  repeat(round: Timing, { min, max }: Range, at: SourceElement): Timing {
    const optional =
      max === Infinity
        ? this.rounds(round, () => ({ kind: "repeat", at }))
        : this.power(this.either(NO_TIME, round), max - min);
    return this.sequence(this.power(round, min), optional);
  }

  /** Ends all spawned branches. */
  cutOff({ spans, exact }: Timing): Timing {
    const cut = (span: Span): Span => ({
      ...span,
      residual: 0,
      unboundedResidual: undefined,
      witness: (takes) => [{ start: 0, span, takes, until: takes + 1 }],
    });
    return this.of(spans.map(cut), exact);
  }

  /** A fragment is broken off at a time in the range, if it can last that long. */
  interrupted(fragment: Timing, { min, max }: Range): Timing {
    if (fragment.spans.length === 0) return fragment;
    const span = slowest(fragment);
    const lasting: Span = {
      ...INSTANT,
      max: upperBound(span),
      unbounded: span.unbounded,
      witness: (until) => [{ start: 0, span, takes: slowestOf(span, until).min, until }],
    };
    return this.of(within(lasting, min, max), fragment.exact);
  }

  /** The ways of a fragment that breaks off a rival when it ends. With `mustLast`, the rival is not over before. */
  during(timing: Timing, rival: Timing, mustLast: boolean): Timing {
    if (rival.spans.length === 0) return UNKNOWN;
    const other = slowest(rival);
    const spans = timing.spans.map((span): Span => ({
      ...span,
      witness: (takes) => [
        { start: 0, span: other, takes: slowestOf(other, takes).min, until: takes },
        { start: 0, span, takes },
      ],
    }));
    const lasts = !mustLast || spans.every(({ max }) => max <= other.max);
    return { spans, exact: timing.exact && rival.exact && lasts };
  }

  private power(round: Timing, times: number): Timing {
    let result = NO_TIME;
    for (let left = times, square = round; left > 0; left = Math.floor(left / 2)) {
      if (left % 2 === 1) result = this.sequence(result, square);
      if (left > 1) square = this.sequence(square, square);
    }
    return result;
  }

  private pairwise(a: Timing, b: Timing, combine: (a: Span, b: Span) => Span[] | undefined): Timing {
    const spans: Span[] = [];
    let exact = a.exact && b.exact;
    for (const one of a.spans) {
      for (const other of b.spans) {
        const combined = one.min + other.min < LONGEST_TIME ? combine(one, other) : undefined;
        exact &&= combined !== undefined;
        for (const span of combined ?? []) spans.push(span);
        if (!this.budget.work(WORK_PER_SPAN * (combined?.length ?? 1))) return UNKNOWN;
      }
    }
    return this.of(spans, exact);
  }
}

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
