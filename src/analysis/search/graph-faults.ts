import type { Marking } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { PumpDetector } from "./pump.js";
import type { State, StateGraph } from "./state-graph.js";
import { StateSpace, type Edge } from "./state-space.js";

/**
 * A search goes on in rounds that grow by this factor, and ends after the first that finds a fault. Each
 * round ends with a pass over all states so far; at 4, all passes together cost 4/3 of the last.
 */
export const ROUND_GROWTH = 4;

/** How the states of a graph stand for markings. */
export interface TokenView {
  readonly markingOf: (state: State) => Marking;
  /** A place that holds more tokens than it may. Absent when the caller reports no such fault. */
  readonly overfullPlace?: (marking: Marking) => number | undefined;
  /**
   * Whether the steps from one state to another with more tokens can follow again. Absent when more tokens
   * may disable a move, or when tokens cannot grow.
   */
  readonly repeats?: (earlier: State, later: State) => boolean;
}

/**
 * The one search for what keeps a case from finishing, with data or without. It notes overfull places and
 * unbounded growth as states come; `stuckComponents` then reads deadlocks and livelocks off its `space`.
 */
export class GraphFaults {
  readonly space: StateSpace;
  /** The first state found for each overfull place. */
  readonly overfull = new Map<number, number>();
  /** After `stem`, `loop` can repeat forever and adds tokens each time. Finding it ends the search. */
  pump?: { readonly stem: readonly Edge[]; readonly loop: readonly Edge[] };
  private readonly pumps?: PumpDetector;

  constructor(
    graph: StateGraph,
    private readonly view: TokenView,
  ) {
    const space = (this.space = new StateSpace(graph));
    const { markingOf, repeats } = view;
    this.pumps =
      repeats &&
      new PumpDetector(
        space,
        (index) => markingOf(space.state(index)),
        (earlier, later) => repeats(space.state(earlier), space.state(later)),
      );
  }

  /** Searches on until the budget is gone, `goOn` returns false, or more states would show nothing more. */
  explore(budget: Budget, goOn: () => boolean = () => true): void {
    if (this.pump) return;
    const { space, view } = this;
    space.explore(budget, (index, state) => {
      const marking = view.markingOf(state);
      const place = view.overfullPlace?.(marking);
      if (place !== undefined && !this.overfull.has(place)) this.overfull.set(place, index);
      const earlier = this.pumps?.visit(index, marking, budget);
      if (earlier === undefined || place !== undefined) return goOn();
      const stem = space.pathTo(earlier);
      this.pump = { stem, loop: space.pathTo(index).slice(stem.length) };
      return false;
    });
  }
}
