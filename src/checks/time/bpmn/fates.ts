import { longestOf, NEVER, UNKNOWN, type Algebra, type Timing } from "../analysis/spans/algebra.js";
import type { Stop } from "../analysis/spans/routes.js";

/** How a parallel branch can go: on to its join or its end, to an end event that clears the scope, or nowhere. */
export interface Fate {
  readonly onward?: Timing;
  readonly halts: ReadonlyMap<Stop, Timing>;
}

/** Two branches with the same goal. Both must go on to reach it, and either halts unless the other surely has before. */
export function together(algebra: Algebra, a: Fate, b: Fate, nowhere: Stop): Fate {
  const halts = new Map<Stop, Timing>();
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    const rival =
      other.onward ?? [...other.halts.values()].reduce((all, timing) => algebra.either(all, timing), NEVER);
    for (const [stop, timing] of one.halts) {
      // A loop with no way out lasts only if nothing ends it.
      if (stop === nowhere && !other.onward && !other.halts.has(nowhere)) continue;
      const inTime = other.onward ? timing : algebra.upTo(timing, longestOf(rival), () => UNKNOWN);
      halts.set(stop, algebra.either(halts.get(stop) ?? NEVER, algebra.during(inTime, rival, !other.onward)));
    }
  }
  return { onward: a.onward && b.onward && algebra.parallel(a.onward, b.onward), halts };
}
