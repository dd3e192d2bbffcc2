import type { Budget } from "../budget.js";
import { bottomComponents } from "./components.js";
import type { Edge, StateSpace } from "./state-space.js";

/** A bottom component with no final state: a run can enter it, and then neither leave nor finish. */
export interface StuckComponent {
  /** `deadlock`: one state with no move. `livelock`: states that only lead to each other. */
  readonly kind: "deadlock" | "livelock";
  /** The first is nearest to the start. */
  readonly states: readonly number[];
}

/** Every stuck component that the search proves, nearest first. They are real even when it was not complete. */
export function stuckComponents(space: StateSpace): StuckComponent[] {
  return bottomComponents(space)
    .filter((states) => states.every((index) => !space.isFinal(index) && !space.isOpen(index)))
    .filter((states) => states.some((index) => !space.isPartial(index)))
    .map((states) => ({ kind: space.degree(states[0]) === 0 ? "deadlock" : "livelock", states }));
}

/** Searches a new space until it meets a final state. */
export function firstFinal(space: StateSpace, budget: Budget): number | undefined {
  if (!space.isFinal(0)) space.explore(budget, (index) => !space.isFinal(index));
  return space.isFinal(space.size - 1) ? space.size - 1 : undefined;
}

/** A shortest path from a state back to it; empty if there is none. */
export function shortestCycle(space: StateSpace, start: number): Edge[] {
  return shortestPath(space, start, (index) => index === start) ?? [];
}

/** A shortest path of at least one move from a state to a goal, by the moves that `allows` accepts. */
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
