/** A state is a list of whole numbers from 0 to 2^53; equal lists are the same state. */
export type State = readonly number[];

/** Takes one move. Returns false when the search wants no more. */
export type Emit = (step: number, next: State) => boolean;

/**
 * The one interface that every search runs on. Plain nets, data, time and products with an automaton
 * each implement it. `step` is a 32-bit label of the graph's own choosing, usually a transition.
 */
export interface StateGraph {
  readonly initial: State;
  /**
   * Emits the moves from a state. Returns "partial" when it left some out for a partial-order
   * reduction, and "cut" when it left some out for good, at a bound or at a fault: nothing is then
   * concluded from what that state cannot reach.
   */
  successors(state: State, emit: Emit): "partial" | "cut" | undefined;
  /** Emits every move of a state that was "partial", when the reduction would ignore some forever. */
  allSuccessors?(state: State, emit: Emit): "cut" | undefined;
  isFinal(state: State): boolean;
}
