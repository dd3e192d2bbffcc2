import type { Budget } from "../../../analysis/budget.js";
import type { State, StateGraph } from "../../../analysis/search/state-graph.js";
import { StateSpace, type Edge } from "../../../analysis/search/state-space.js";
import { stepsTaken } from "../../../analysis/search/witness.js";
import type { Guard } from "../../../expr/guard.js";
import type { Marking } from "../../../net/net.js";
import { DataGraph, type DataGraphOptions } from "./data-graph.js";
import type { DataNet, DataRun } from "./data-net.js";
import * as linear from "./linear/graphs.js";

export type States = Pick<StateSpace, "state">;

/** The states of a net with data. A step is a transition's index, and every path is a real run. */
export interface ValuedGraph extends StateGraph {
  /** A finite graph with all the paths of this one, which may be endless, and more. Its states are read alike. */
  readonly cover?: StateGraph;
  markingOf(state: State): Marking;
  /** Whether one of the `observed` guards, or a part of one, holds. */
  holds(guard: Guard, state: State): boolean;
  /** Real values for a path from the initial state. Undefined when no short decimals were found for them. */
  runAlong(space: States, path: readonly Edge[]): DataRun | undefined;
}

/**
 * Order types where they do, and elimination for linear arithmetic. Only with `eager` does a state without a move
 * show that a case is stuck.
 */
export function valuedGraphOf(dataNet: DataNet, budget: Budget, options: DataGraphOptions = {}): ValuedGraph {
  const plain = new DataGraph(dataNet, budget, options);
  return (plain.linearVariables.length > 0 && linear.linearGraphOf(dataNet, plain, budget, options)) || plain;
}

/** All the transitions that can fire, and perhaps more. Undefined when the budget does not show that. */
export function firingTransitionsOf(dataNet: DataNet, budget: Budget): Set<number> | undefined {
  const graph = valuedGraphOf(dataNet, budget, { partialOrder: true });
  const space = new StateSpace(graph.cover ?? graph).explore(budget);
  return space.complete ? stepsTaken(space) : undefined;
}
