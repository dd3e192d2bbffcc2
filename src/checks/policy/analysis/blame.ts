import type { Valuation } from "../../../expr/guard.js";
import type { Firing, Run } from "../../../net/net.js";
import { replay } from "../../../net/trace.js";
import type { Segment } from "./abstraction.js";
import { NO_STEP, type Subject } from "./subject.js";

/** A run of the subject, with where each move of the search begins in it. */
export interface Lifted {
  readonly run: Run;
  readonly starts: readonly number[];
  readonly values: ReadonlyMap<number, Valuation>;
}

export function joinSegments(segments: readonly Segment[]): Lifted {
  const run: Firing[] = [];
  const values = new Map<number, Valuation>();
  const starts = segments.map((segment) => {
    if (segment.values) values.set(run.length, segment.values);
    const start = run.length;
    for (const firing of segment.firings) run.push(firing);
    return start;
  });
  return { run, starts, values };
}

/** The first step that is, or follows from, the firing at a position; failing that, the firing itself. */
export function stepAfter({ net, steps }: Subject, run: Run, position: number): number {
  const reached = new Set<number>();
  for (const [index, { firing, taken, put }] of replay(net, run).entries()) {
    if (index !== position && !taken.some((place) => reached.has(place))) continue;
    if (steps[firing.transition] !== NO_STEP) return index;
    for (const place of put) reached.add(place);
  }
  return position;
}
