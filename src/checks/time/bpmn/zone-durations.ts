import type { Budget } from "../../../analysis/budget.js";
import type { Durations, Visit, UnboundedCause } from "../analysis/durations.js";
import { within, type Span } from "../analysis/spans/span.js";
import { visitsOf } from "../analysis/spans/witness.js";
import type { ClockPeriod, TimedRun } from "../analysis/zones/schedule.js";
import { shortestTime, slowestRun, type SlowRun, type Undecided } from "../analysis/zones/search.js";

import type { ClockedProcess } from "./clocks.js";
import { isListener } from "./timetable.js";

/** The durations of a process by a search of its zones, which follows any race. */
export function searchDurations(
  process: ClockedProcess,
  horizon: number,
  budget: Budget,
): Durations | Undecided {
  const slow = slowestRun(process, horizon, budget);
  if (typeof slow === "string") return slow;
  const shortest = shortestTime(process, budget);
  if (shortest === "budget" || shortest === "overlap") return shortest;
  return {
    shortest: shortest === "never" ? undefined : shortest,
    longest: slow.kind === "longest" ? slow.time : unboundedCauseIn(process, slow),
    slowCase: () => visitsIn(process, slow.run().firings),
  };
}

function unboundedCauseIn(process: ClockedProcess, slow: SlowRun): UnboundedCause {
  if (slow.kind === "loop")
    return { kind: "loop", round: () => visitsIn(process, slow.run().firings.slice(-slow.length)) };
  if (slow.kind === "stuck") return { kind: "stuck" };
  // Nothing that runs at the last move has a limit. An event that only watches an activity is not to blame.
  const waiting = (slow.run().firings.at(-1)?.ends ?? []).map(({ clock }) => process.meanings[clock]);
  const { node, timing } =
    waiting.find((wait) => wait.node.kind !== "boundary" && wait.node.kind !== "start") ?? waiting[0];
  return timing?.spans.find(({ unbounded }) => unbounded)?.unbounded ?? { kind: "wait", at: node };
}

function visitsIn(process: ClockedProcess, firings: TimedRun["firings"]): Visit[] {
  const { net, moves, spots } = process;
  return firings
    .flatMap(({ firing, time, ends }, nth): Visit[] => {
      const inner = ends.flatMap((period) => visitsWhile(process, period));
      const move = moves[firing.transition];
      // A run that breaks off as an event sub-process is entered would not show what it waited for.
      const expiry = ends.find(({ expired }) => expired);
      if (move && isListener(move.node) && expiry && nth === firings.length - 1)
        inner.push({ time, at: process.meanings[expiry.clock].node });
      if (move?.phase !== "complete" || isListener(move.node)) return inner;
      const put = [
        ...net.transitions[firing.transition].produce.map(({ place }) => place),
        ...(firing.chosen ?? []),
      ];
      const flows = put.flatMap((place) => {
        const spot = spots[place];
        return spot.kind === "flow" && !process.waiting.has(place) ? spot.flow : [];
      });
      return inner.concat([move.node, ...flows].map((at) => ({ time, at })));
    })
    .sort((a, b) => a.time - b.time);
}

/** What happens inside a part that was summed up, until it ends or is interrupted. */
function visitsWhile({ meanings }: ClockedProcess, { clock, since, until, expired }: ClockPeriod): Visit[] {
  const lasted = until - since;
  const [span] =
    meanings[clock].timing?.spans.flatMap((each) => within(each, lasted, expired ? lasted : Infinity)) ?? [];
  if (!span) return [];
  const cut: Span = {
    ...span,
    witness: () => [{ start: since, span, takes: span.min, until: expired ? undefined : until }],
  };
  return visitsOf(cut, lasted);
}
