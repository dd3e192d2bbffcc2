import type { UnboundedCause } from "../durations.js";
import {
  Algebra,
  forcedBefore,
  longestOf,
  NO_TIME,
  occurrences,
  occurrencesBy,
  quickest,
  slowest,
  upperBound,
  UNKNOWN,
  type Timing,
  type Trigger,
} from "./algebra.js";
import { INSTANT, pointOf, roundsOf, slowestOf, within, type Span } from "./span.js";
import { isReal } from "./witness.js";

const endOf = ({ min, residual }: Span): number => min + residual;

/**
 * Keeps only the single durations that can be part of a shortest or a longest case. That is enough
 * where nothing races the fragment, because sums and maxima never shrink when a part grows.
 */
export class Extremes extends Algebra {
  of(spans: readonly Span[], exact: boolean): Timing {
    const points = spans
      .flatMap((span) =>
        span.min === span.max ? span : [slowestOf(span, this.horizon), pointOf(span, span.min)],
      )
      .sort((a, b) => a.min - b.min || a.residual - b.residual);
    if (points.length < 2) return { spans: points, exact };
    // A slower way can still be part of the shortest case if the branches that it spawns end sooner.
    let soonestEnd = Infinity;
    const kept = new Set(
      points.filter((point) => endOf(point) < soonestEnd && (soonestEnd = endOf(point)) >= 0),
    );
    const endOrInfinity = (point: Span): number =>
      (point.unbounded ?? point.unboundedResidual) ? Infinity : endOf(point);
    kept.add(slowest({ spans: points, exact }));
    kept.add(points.reduce((best, point) => (endOrInfinity(point) > endOrInfinity(best) ? point : best)));
    return { spans: [...kept], exact };
  }

  protected rounds(round: Timing, cause: (span: Span) => UnboundedCause): Timing {
    const once = this.either(NO_TIME, round);
    const span = slowest(once);
    if (upperBound(span) === 0 || span.unbounded) return once;
    const times = Math.ceil(this.horizon / span.min);
    const long = {
      ...pointOf(span, times * span.min, cause(span)),
      witness: (time: number) => roundsOf(span, times, time),
    };
    return this.of([...once.spans, long], round.exact);
  }

  spawned(branch: Timing): Timing {
    const started = this.awaitSpawned(branch).spans.map((span): Span => ({
      ...INSTANT,
      residual: span.min,
      unboundedResidual: span.unbounded,
      witness: () => [{ start: 0, span, takes: span.min }],
    }));
    return this.of(started, branch.exact);
  }

  /** Every occurrence spawns the same branch, so the last occurrence decides how late a branch can end. */
  withSpawns(host: Timing, trigger: Trigger, branch: Timing): Timing {
    const side = this.awaitSpawned(branch);
    if (side.spans.length === 0) return UNKNOWN;
    const [quick, slow] = [quickest(side), slowest(side)];
    const withBranches = (span: Span, count: number, start: number, last: Span): Span => {
      if (count === 0) return span;
      const witness = [
        occurrences(trigger, quick, count - 1),
        { start, span: last, takes: last.min },
        { start: 0, span, takes: span.min },
      ];
      const residual = Math.max(span.residual, start + last.min - span.min);
      return {
        ...span,
        residual,
        unboundedResidual: span.unboundedResidual ?? last.unbounded,
        witness: () => witness,
      };
    };
    const spans = host.spans.flatMap((span) => {
      if (trigger.max === Infinity) return [span, withBranches(span, 1, span.min, slow)];
      const [fewest, most] = [forcedBefore(trigger, span.min), occurrencesBy(trigger, span.min)];
      return [
        withBranches(span, fewest, fewest * trigger.max, quick),
        withBranches(span, most, most * trigger.max, slow),
      ];
    });
    return this.of(spans, host.exact && side.exact);
  }

  awaitSpawned({ spans, exact }: Timing): Timing {
    const waited = spans.map((span): Span => ({
      ...INSTANT,
      min: endOf(span),
      max: endOf(span),
      unbounded: span.unbounded ?? span.unboundedResidual,
      witness: () => [{ start: 0, span, takes: span.min }],
    }));
    return this.of(waited, exact);
  }

  /** The longest way that beats a timer is no extreme of the fragment, so all its durations are needed. */
  upTo(timing: Timing, limit: number, values: () => Timing): Timing {
    if (longestOf(timing) <= limit) return timing;
    if (quickest(timing).min > limit) return { spans: [], exact: timing.exact };
    const all = values();
    const beforeLimit = (spans: readonly Span[]): Span[] => spans.flatMap((span) => within(span, 0, limit));
    if (all.exact) return this.of(beforeLimit([...timing.spans, ...all.spans]), timing.exact);
    // The durations are inexact. But no way may end after the limit, so a real one that ends at it is the longest.
    const last = all.spans
      .flatMap((span) => within(span, limit, limit))
      .filter((span) => isReal(span, limit));
    const inTime = this.of([...beforeLimit(timing.spans), ...last], timing.exact);
    return longestOf(inTime) === limit ? inTime : { ...inTime, exact: false };
  }
}
