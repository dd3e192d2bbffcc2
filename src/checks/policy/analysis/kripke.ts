import type { Emit, State, StateGraph } from "../../../analysis/search/state-graph.js";
import { OTHER } from "./alphabet.js";
import { SILENT, type Abstraction } from "./abstraction.js";

/** The label of the move from the instant of a step to the time after it. */
export const SETTLE = -1;

/**
 * A graph in which a step is an instant of its own, so that its atom is true there and nowhere else.
 * A state is the step's kind plus one, or 0 between steps, and then the inner graph's state.
 */
export class Kripke implements StateGraph {
  readonly initial: State;

  constructor(
    private readonly abstraction: Abstraction,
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
    const before = this.abstraction.valuationOf(inner);
    return this.graph.successors(inner, (step, next) => {
      const kind = this.abstraction.kindOf(step);
      const isPosition = kind === SILENT && this.abstraction.valuationOf(next) !== before;
      return emit(step, [(isPosition ? OTHER : kind) + 1].concat(next));
    });
  }
}
