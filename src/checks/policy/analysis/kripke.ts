import type { Emit, State, StateGraph } from "../../../analysis/search/state-graph.js";
import { OTHER } from "./alphabet.js";
import { SILENT, type Arena } from "./arena.js";

/** The label of the move from the instant of a step to the time after it. */
export const SETTLE = -1;

/**
 * A graph in which a step is an instant of its own, so that its atom is true there and nowhere else.
 * A state is the step's kind plus one, or 0 between steps, and then the inner graph's state.
 */
export class Kripke implements StateGraph {
  readonly initial: State;

  constructor(
    private readonly arena: Arena,
    private readonly graph: StateGraph,
  ) {
    this.initial = [0].concat(graph.initial);
  }

  isFinal(state: State): boolean {
    return state[0] === 0 && this.graph.isFinal(state.slice(1));
  }

  successors(state: State, emit: Emit): "partial" | "cut" | undefined {
    if (state[0] !== 0) return void emit(SETTLE, state.with(0, 0));
    const inner = state.slice(1);
    const before = this.arena.valuationOf(inner);
    return this.graph.successors(inner, (step, next) => {
      const kind = this.arena.kindOf(step);
      const isPosition = kind === SILENT && this.arena.valuationOf(next) !== before;
      return emit(step, [(isPosition ? OTHER : kind) + 1].concat(next));
    });
  }
}
