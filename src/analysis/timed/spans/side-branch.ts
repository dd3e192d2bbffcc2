import type { Range } from "../durations.js";
import { longestOf, quickest, slowest, type Algebra, type Timing } from "./algebra.js";
import { Extremes } from "./extremes.js";
import { within, type Part, type Span } from "./span.js";

/** An event that occurs within its range, counted from the start and then from each occurrence. */
export interface Trigger extends Range {
  readonly rounds: number;
}

/**
 * A fragment during which an event starts a branch that nothing waits for. The trigger has one fixed
 * period, or may come at any time. Only its last occurrence can make the case longer.
 */
export function withSideBranch(algebra: Algebra, host: Timing, trigger: Trigger, branch: Timing): Timing {
  const side = algebra.settled(branch);
  if (side.spans.length === 0) return { spans: [], exact: false };
  const quick = quickest(side);
  const isPeriodic = trigger.max < Infinity;
  // At a tie the host may end first, so only the occurrences before its end are forced.
  const forced = (time: number): number => (isPeriodic ? occurrencesBy(trigger, time - 1) : 0);
  const early = (span: Span): Span => {
    const count = forced(span.max);
    const overhang = count > 0 ? Math.min(quick.min, count * trigger.max + quick.min - span.min) : 0;
    return {
      ...span,
      overhang: Math.max(span.overhang, overhang),
      story: (takes) => [occurrences(trigger, quick, forced(takes)), { start: 0, span, takes }],
    };
  };
  if (!(algebra instanceof Extremes)) {
    const over = trigger.rounds * trigger.max + quick.min;
    const windows = [
      [0, trigger.max],
      [trigger.max + 1, over],
      [over + 1, Infinity],
    ];
    const spans = host.spans.flatMap((span) => windows.flatMap(([min, max]) => within(span, min, max)));
    return algebra.of(spans.map(early), host.exact && side.exact && longestOf(side) === 0);
  }
  const slow = slowest(side);
  const late = (span: Span): Span[] => {
    const count = isPeriodic ? occurrencesBy(trigger, span.min) : 1;
    if (count === 0) return [];
    const start = isPeriodic ? count * trigger.max : span.min;
    const story: Part[] = [
      occurrences(trigger, quick, count - 1),
      { start: 0, span, takes: span.min },
      { start, span: slow, takes: slow.min },
    ];
    const overhang = Math.max(span.overhang, start + slow.min - span.min);
    return [{ ...span, overhang, endlessOverhang: span.endlessOverhang ?? slow.endless, story: () => story }];
  };
  return algebra.of(
    host.spans.flatMap((span) => [early(span), ...late(span)]),
    host.exact && side.exact,
  );
}

function occurrencesBy({ max, rounds }: Trigger, time: number): number {
  return time < max ? 0 : max === 0 ? 1 : Math.min(rounds, Math.floor(time / max));
}

function occurrences({ max }: Trigger, span: Span, times: number): Part {
  return { start: max, span, takes: span.min, times, every: max };
}
