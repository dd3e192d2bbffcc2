import type { UnboundedCause } from "../durations.js";
import {
  Algebra,
  forcedBefore,
  longestOf,
  MOST_SPANS,
  NO_TIME,
  occurrences,
  quickest,
  slowest,
  UNKNOWN,
  type Timing,
  type Trigger,
} from "./algebra.js";
import { includes, INSTANT, pointOf, roundsOf, sizeOf, within, type Part, type Span } from "./span.js";

/**
 * Keeps every duration of a fragment, as it must where a timer or another branch races it. A spawned
 * branch is taken at its quickest and assumed to end before the fragment does, which makes the timing inexact.
 */
export class Values extends Algebra {
  of(spans: readonly Span[], exact: boolean): Timing {
    if (spans.length < 2) return { spans, exact };
    const isDense = ({ min, max, step, unconfirmed }: Span): boolean =>
      !unconfirmed && (step === 1 || min === max);
    const sorted = spans.toSorted((a, b) => a.min - b.min);
    const candidates = [
      ...joinNeighbours(sorted.filter(isDense)),
      ...sorted.filter((span) => !isDense(span)),
    ];
    const kept: Span[] = [];
    for (const span of candidates.sort((a, b) => sizeOf(b) - sizeOf(a) || 0)) {
      if (kept.some((other) => (span.unconfirmed || !other.unconfirmed) && includes(other, span))) continue;
      if (kept.length === MOST_SPANS) return { spans: kept, exact: false };
      kept.push(span);
    }
    return { spans: kept, exact };
  }

  /**
   * A sum does not depend on order, so any rounds take as long as some rounds of the first span, then of
   * the second, and so on.
   */
  protected rounds({ spans, exact }: Timing, cause: (span: Span) => UnboundedCause): Timing {
    const none: Timing = { ...NO_TIME, exact };
    return spans.reduce(
      (all, span) => this.sequence(all, this.either(NO_TIME, this.multiples(span, cause))),
      none,
    );
  }

  spawned(branch: Timing): Timing {
    if (branch.spans.length === 0) return UNKNOWN;
    const span = quickest(branch);
    const witness = [{ start: 0, span, takes: span.min, ways: branch.spans }];
    return { spans: [{ ...INSTANT, witness: () => witness }], exact: false };
  }

  withSpawns(host: Timing, trigger: Trigger, branch: Timing): Timing {
    if (branch.spans.length === 0) return UNKNOWN;
    const quick = quickest(branch);
    const branches = (takes: number): Part => ({
      ...occurrences(trigger, quick, forcedBefore(trigger, takes)),
      ways: branch.spans,
    });
    const spans = host.spans.map((span): Span => ({
      ...span,
      witness: (takes) => [branches(takes), { start: 0, span, takes }],
    }));
    return { spans, exact: host.exact && branch.exact && longestOf(branch) === 0 };
  }

  awaitSpawned(timing: Timing): Timing {
    if (timing.exact || timing.spans.length === 0) return timing;
    const spans = timing.spans.map((span): Span => ({
      ...span,
      witness: (takes) => [{ start: 0, span, takes, lastEnd: takes }],
    }));
    const span = slowest(timing);
    const stretched = (lastEnd: number): Part[] => [{ start: 0, span, takes: span.max, lastEnd }];
    if (span.max < Infinity)
      spans.push({ ...INSTANT, min: span.max + 1, max: Infinity, unconfirmed: true, witness: stretched });
    return { spans, exact: false };
  }

  upTo({ spans, exact }: Timing, limit: number): Timing {
    return { spans: spans.flatMap((span) => within(span, 0, limit)), exact };
  }

  /**
   * One or more rounds of a span. k rounds take from k·min to k·max. Once k·(max − min) ≥ min − step, no
   * gap is left between k rounds and k + 1, so one span without an end covers all larger counts.
   */
  private multiples(span: Span, cause: (span: Span) => UnboundedCause): Timing {
    const { min, max } = span;
    if (max === 0) return NO_TIME;
    const step = min === max ? min : span.step;
    if (min % step !== 0) return { ...this.multiples(pointOf(span, min), cause), exact: false };
    const touching = min <= step ? 1 : Math.max(1, Math.ceil((min - step) / (max - min)));
    const spans = Array.from({ length: Math.min(touching - 1, MOST_SPANS) }, (_, nth): Span => {
      const times = nth + 1;
      return { ...span, min: times * min, max: times * max, witness: (time) => roundsOf(span, times, time) };
    });
    spans.push({
      ...span,
      min: touching * min,
      max: Infinity,
      step,
      unbounded: span.unbounded ?? cause(span),
      witness: (time) => roundsOf(span, Math.max(1, Math.ceil(time / max)), time),
    });
    return this.of(spans, touching <= MOST_SPANS);
  }
}

/** Joins the ranges that overlap or touch. They come sorted by `min`. */
function joinNeighbours(spans: readonly Span[]): Span[] {
  const groups: { members: Span[]; last: Span }[] = [];
  for (const span of spans) {
    const group = groups.at(-1);
    if (!group || span.min > group.last.max + 1) groups.push({ members: [span], last: span });
    else if (span.max > group.last.max) group.members.push((group.last = span));
  }
  return groups.map(({ members, last }) => {
    if (members.length === 1) return last;
    const memberFor = (time: number): Span => members.find(({ max }) => time <= max) as Span;
    return {
      ...last,
      min: members[0].min,
      step: 1,
      witness: (takes) => [{ start: 0, span: memberFor(takes), takes }],
    };
  });
}
