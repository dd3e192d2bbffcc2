import { sameMarking } from "../../../../net/marking.js";
import type { Firing } from "../../../../net/net.js";
import type { Edge, StateSpace } from "../../../../analysis/search/state-space.js";
import type { Range } from "../durations.js";
import type { TimedMove, ZoneGraph } from "./zone-graph.js";

/** The time for which a clock ran, until it expired or was cancelled. */
export interface ClockPeriod {
  readonly clock: number;
  readonly range: Range;
  readonly since: number;
  readonly until: number;
  readonly expired: boolean;
}

export interface TimedRun {
  readonly firings: readonly {
    readonly firing: Firing;
    readonly time: number;
    readonly ends: readonly ClockPeriod[];
  }[];
}

/** The move `later` comes at least `gap` after the move `earlier`. Move 0 is the start. */
interface Constraint {
  readonly earlier: number;
  readonly later: number;
  readonly gap: number;
}

/**
 * Times for the moves of a path of zones: the earliest that let the last one come at `end`, which the
 * path must allow. They are the least solution of its difference constraints (Bellman and Ford).
 */
export function schedule(graph: ZoneGraph, space: StateSpace, path: readonly Edge[], end: number): TimedRun {
  const constraints: Constraint[] = [];
  let running: { clock: number; range: Range; set: number }[] = [];
  const moves = path.map((edge, index) => {
    const now = index + 1;
    const { firing, first, urgent, origins, next } = moveAlong(graph, space, edge);
    constraints.push({ earlier: index, later: now, gap: 0 });
    if (urgent) constraints.push({ earlier: now, later: index, gap: 0 });
    if (first > 0)
      constraints.push({ earlier: running[first - 1].set, later: now, gap: running[first - 1].range.min });
    const ends = running.flatMap((entry, nth) =>
      now < path.length && origins.includes(nth + 1) ? [] : { ...entry, expired: nth + 1 === first },
    );
    for (const { set, range } of ends) constraints.push({ earlier: now, later: set, gap: -range.max });
    running = origins.map((origin, nth) =>
      typeof origin === "number"
        ? running[origin - 1]
        : { clock: graph.clockAt(next, nth + 1), range: origin, set: now },
    );
    return { firing, ends };
  });
  const times = Array<number>(path.length + 1)
    .fill(0)
    .with(path.length, end);
  for (let changed = true; changed; constraints.reverse()) {
    changed = false;
    for (const { earlier, later, gap } of constraints) {
      if (times[earlier] + gap <= times[later]) continue;
      times[later] = times[earlier] + gap;
      changed = true;
    }
  }
  const firings = moves.map(({ firing, ends }, index) => {
    const time = times[index + 1];
    return {
      firing,
      time,
      ends: ends.map(({ set, ...period }) => ({ ...period, since: times[set], until: time })),
    };
  });
  return { firings };
}

function moveAlong(graph: ZoneGraph, space: StateSpace, { from, step, to }: Edge): TimedMove {
  const target = space.state(to);
  for (const move of graph.movesFrom(space.state(from)))
    if (move.time === graph.timeOf(step) && sameMarking(move.next, target)) return move;
  throw new Error("A move of the zone graph cannot be repeated.");
}
