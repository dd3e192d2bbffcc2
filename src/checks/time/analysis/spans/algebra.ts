import type { SourceElement } from "../../../../xml/document.js";
import type { Budget } from "../../../../analysis/budget.js";
import type { Limitless, Range } from "../durations.js";
import { INSTANT, overlapOf, slowestOf, sumOf, within, type Span } from "./span.js";
import type { Trigger } from "./trigger.js";
import { happeningsOf } from "./story.js";

/** How long a fragment can take. With `exact`, every span is real and none that matters is missing. */
export interface Timing {
  readonly spans: readonly Span[];
  readonly exact: boolean;
}

export const NO_TIME: Timing = { spans: [INSTANT], exact: true };
export const NEVER: Timing = { spans: [], exact: true };
/** A fragment whose structure cannot be summed up. */
export const UNKNOWN: Timing = { spans: [], exact: false };

export const MOST_SPANS = 200;
/** Times below this add up without rounding. */
const LONGEST_TIME = 2 ** 50;
/** What making one span costs in `Budget.work`. */
const WORK_PER_SPAN = 100;

export function quickest({ spans }: Timing): Span {
  return spans.reduce((best, span) => (span.min < best.min ? span : best));
}

export function upperBound({ max, endless }: Span): number {
  return endless ? Infinity : max;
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
  /** `patience` is longer than any timer and the deadline: a run that long shows that there is no limit. */
  constructor(
    readonly patience: number,
    readonly budget: Budget,
  ) {}

  /** The timing with these spans, less what need not be kept. */
  abstract of(spans: readonly Span[], exact: boolean): Timing;

  /** Any number of rounds, or none. */
  protected abstract rounds(round: Timing, cause: (span: Span) => Limitless): Timing;

  /** A branch that is started and not waited for. */
  abstract aside(branch: Timing): Timing;

  /** A fragment during which an event starts such a branch. */
  abstract accompanied(host: Timing, trigger: Trigger, branch: Timing): Timing;

  /** Waits for all branches that were started. */
  abstract settled(timing: Timing): Timing;

  /** The ways that end by a time, given also all durations of the same fragment. */
  abstract upTo(timing: Timing, limit: number, values: () => Timing): Timing;

  pass(at: SourceElement): Timing {
    return { spans: [{ ...INSTANT, story: () => [{ start: 0, at }] }], exact: true };
  }

  wait({ min, max }: Range, at: SourceElement): Timing {
    const endless = max === Infinity ? ({ kind: "wait", at } as const) : undefined;
    return this.of(min <= max ? [{ ...INSTANT, min, max, endless }] : [], true);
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
      return { kind: "loop", round: () => happeningsOf(span, min) };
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

  /** Ends all branches that were started. */
  cutOff({ spans, exact }: Timing): Timing {
    const cut = (span: Span): Span => ({
      ...span,
      overhang: 0,
      endlessOverhang: undefined,
      story: (takes) => [{ start: 0, span, takes, until: takes + 1 }],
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
      endless: span.endless,
      story: (until) => [{ start: 0, span, takes: slowestOf(span, until).min, until }],
    };
    return this.of(within(lasting, min, max), fragment.exact);
  }

  /** The ways of a fragment that breaks off a rival when it ends. With `mustLast`, the rival is not over before. */
  during(timing: Timing, rival: Timing, mustLast: boolean): Timing {
    if (rival.spans.length === 0) return UNKNOWN;
    const other = slowest(rival);
    const spans = timing.spans.map((span): Span => ({
      ...span,
      story: (takes) => [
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
