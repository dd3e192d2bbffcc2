import { bottomComponents } from "./components.js";
import type { Edge, StateSpace } from "./state-space.js";

/** States that a run can enter and never leave, none of them final. */
export interface Trap {
  /** `deadlock`: one state with no move. `livelock`: states that only lead to each other. */
  readonly kind: "deadlock" | "livelock";
  /** The first is nearest to the start. */
  readonly states: readonly number[];
}

/** Every trap that the search proves, nearest first. They are real even when it was not complete. */
export function findTraps(space: StateSpace): Trap[] {
  return bottomComponents(space)
    .filter((states) => states.every((index) => !space.isFinal(index) && !space.isOpen(index)))
    .filter((states) => states.some((index) => !space.isPartial(index)))
    .map((states) => ({ kind: space.degree(states[0]) === 0 ? "deadlock" : "livelock", states }));
}

/**
 * A shortest path of at least one move from a state to a goal, by the moves that `allows` accepts.
 * With the start as its goal it is a shortest cycle.
 */
export function shortestPath(
  space: StateSpace,
  start: number,
  isGoal: (index: number) => boolean,
  allows: (edge: Edge) => boolean = () => true,
): Edge[] | undefined {
  const arrivals = new Map<number, Edge | undefined>([[start, undefined]]);
  for (const from of arrivals.keys()) {
    for (let nth = 0; nth < space.degree(from); nth++) {
      const edge = { from, step: space.step(from, nth), to: space.target(from, nth) };
      if (!allows(edge)) continue;
      if (isGoal(edge.to)) {
        const path: Edge[] = [];
        for (let last: Edge | undefined = edge; last; last = arrivals.get(last.from)) path.push(last);
        return path.reverse();
      }
      if (!arrivals.has(edge.to)) arrivals.set(edge.to, edge);
    }
  }
  return undefined;
}

/** The labels of all moves that the search made. */
export function stepsTaken(space: StateSpace): Set<number> {
  const steps = new Set<number>();
  for (let index = 0; index < space.size; index++) {
    for (let nth = space.degree(index) - 1; nth >= 0; nth--) steps.add(space.step(index, nth));
  }
  return steps;
}
