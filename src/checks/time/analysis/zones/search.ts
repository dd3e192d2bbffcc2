import { placesAfter } from "../../../../net/graph.js";
import { markedPlaces } from "../../../../net/marking.js";
import { inputsOf } from "../../../../net/net.js";
import type { Budget } from "../../../../analysis/budget.js";
import { ROUND_GROWTH } from "../../../../analysis/search/graph-faults.js";
import { StateSpace, type Edge } from "../../../../analysis/search/state-space.js";
import { stuckComponents } from "../../../../analysis/search/witness.js";
import type { Range } from "../durations.js";
import { quickestPath, slowestPath } from "../elapsed.js";
import type { ClockedNet } from "./clocked-net.js";
import { schedule, type TimedRun } from "./schedule.js";
import { FOREVER, ZoneGraph } from "./zone-graph.js";
import type { Aim } from "./zone.js";

/** `overlap`: the search was cut where an element ran twice at once. */
export type Undecided = "budget" | "overlap";

/** The longest case, or a run that shows why there is none. */
export type SlowRun = { readonly run: () => TimedRun } & (
  | { readonly kind: "longest"; readonly time: number }
  /** The last firing of the run can wait for any time, or nothing can follow it. */
  | { readonly kind: "wait" | "stuck" }
  /** The run ends with rounds of this many firings. */
  | { readonly kind: "loop"; readonly length: number }
);

/** The states of the first round. A wait or loop without a limit mostly shows early, and ends the search. */
const FIRST_ROUND_STATES = 1000;
/** A loop is repeated up to the horizon only within this many moves, since timing a path can take quadratic work. */
const MOST_MOVES_IN_ROUNDS = 5000;

export function shortestTime(clocked: ClockedNet, budget: Budget): number | "never" | Undecided {
  return searchZones(clocked, "shortest", budget, (graph, space) => {
    const quickest = quickestPath(space, graph.timeOf);
    if (quickest === "unknown") return undefined;
    return quickest === "never" ? quickest : quickest.time;
  });
}

/** A run without a limit is made to last until `horizon`. */
export function slowestRun(clocked: ClockedNet, horizon: number, budget: Budget): SlowRun | Undecided {
  return searchZones(clocked, "longest", budget, (graph, space, forever): SlowRun | undefined => {
    const timeAlong = (path: readonly Edge[]): number =>
      path.reduce((time, { step }) => time + graph.timeOf(step), 0);
    const along = (path: readonly Edge[], end: number) => (): TimedRun =>
      schedule(graph, space, path, Math.min(end, timeAlong(path)));
    if (forever !== undefined) return { kind: "wait", run: along(space.pathTo(forever), horizon) };
    const slowest = slowestPath(space, graph.timeOf);
    if (slowest && "loop" in slowest) {
      const { path, loop } = slowest;
      const needed = Math.ceil((horizon - timeAlong(path)) / timeAlong(loop));
      const rounds = needed > 0 && needed * loop.length <= MOST_MOVES_IN_ROUNDS ? needed : 1;
      return {
        kind: "loop",
        length: loop.length,
        run: along([path, ...Array<typeof loop>(rounds).fill(loop)].flat(), horizon),
      };
    }
    const [stuck] = stuckComponents(space);
    if (stuck) return { kind: "stuck", run: along(space.pathTo(stuck.states[0]), 0) };
    return slowest && space.complete
      ? { kind: "longest", time: slowest.time, run: along(slowest.path, Infinity) }
      : undefined;
  });
}

/** Searches in growing rounds until `conclude` has an answer. */
function searchZones<T>(
  clocked: ClockedNet,
  aim: Aim,
  budget: Budget,
  conclude: (graph: ZoneGraph, space: StateSpace, forever?: number) => T | undefined,
): T | Undecided {
  const graph = new ZoneGraph(hasRaces(clocked) ? clocked : atExtremes(clocked, aim), aim, budget);
  const space = new StateSpace(graph);
  let forever: number | undefined;
  for (let round = FIRST_ROUND_STATES; ; round *= ROUND_GROWTH) {
    const share = budget.share(round);
    space.explore(share, (index, state) => {
      if (state === FOREVER) forever = index;
      return forever === undefined;
    });
    const answer = conclude(graph, space, forever);
    if (answer !== undefined) return answer;
    if (space.exhausted) return "overlap";
    if (budget.exhausted || !share.exhausted) return "budget";
  }
}

/** Whether the time that one token takes can decide where it, or another, goes. */
function hasRaces({ net, clocks }: ClockedNet): boolean {
  const reachable = placesAfter(net, markedPlaces(net.initial));
  const waits = clocks.filter(({ place }) => reachable.has(place));
  const timed = new Set(waits.flatMap(({ transitions }) => transitions));
  const places = new Set(waits.map(({ place }) => place));
  return (
    places.size < waits.length ||
    net.transitions.some(
      (transition, index) =>
        inputsOf(transition).some((place) => reachable.has(place)) &&
        (transition.aborts ||
          transition.reset ||
          transition.gather ||
          (!timed.has(index) && transition.consume.some(({ place }) => places.has(place)))),
    )
  );
}

/** Without races no case gets shorter when a step gets longer, so one end of each range is enough. */
function atExtremes(clocked: ClockedNet, aim: Aim): ClockedNet {
  const extremeOf = (ranges: readonly Range[]): Range => {
    if (aim === "shortest") {
      const { min } = ranges.reduce((a, b) => (b.min < a.min ? b : a));
      return { min, max: min };
    }
    const last = ranges.reduce((a, b) => (b.max > a.max ? b : a));
    return last.max < Infinity ? { min: last.max, max: last.max } : last;
  };
  return {
    ...clocked,
    clocks: clocked.clocks.map((clock) => ({ ...clock, ranges: [extremeOf(clock.ranges)] })),
  };
}
