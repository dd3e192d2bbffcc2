import type { Marking, Net } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";
import type { Budget } from "../budget.js";
import type { State, StateGraph } from "../search/state-graph.js";
import { StateSpace } from "../search/state-space.js";
import { findTraps } from "../search/witness.js";

/** Two states that are no markings, by their odd length. */
const ROOT: State = [0];
const FINISHES: State = [1];

/**
 * Whether every one of the markings can reach tokens on the sink alone; undefined past the budget.
 *
 * When all minimal markings have a positive weight (`byInduction`), the search stays among them. Any
 * other marking that it meets is a sum of lighter minimal ones, and finishes if they all do (the
 * paper's Lemma 5). So the lightest marking that cannot finish reaches only minimal ones.
 */
export function allCanFinish(
  net: Net,
  sink: number,
  minimal: readonly Marking[],
  byInduction: boolean,
  budget: Budget,
): boolean | undefined {
  const game = new TokenGame(net);
  const isMinimal = new Set(minimal.map(String));
  const classify = (marking: Marking): State => {
    const isDone = marking.length === 0 || (marking.length === 2 && marking[0] === sink);
    return isDone || (byInduction && !isMinimal.has(String(marking))) ? FINISHES : marking;
  };
  const graph: StateGraph = {
    initial: ROOT,
    isFinal: (state) => state.length === 1 && state[0] === FINISHES[0],
    successors(state, emit) {
      if (state.length === 1) {
        if (!this.isFinal(state)) minimal.every((marking) => emit(-1, classify(marking)));
        return undefined;
      }
      for (const transition of game.enabled(state)) {
        const next = game.fire(state, { transition });
        if (!next.every((value) => Number.isSafeInteger(value))) return "cut";
        budget.work(8 * next.length);
        if (!emit(transition, classify(next))) break;
      }
      return undefined;
    },
  };
  const space = new StateSpace(graph).explore(budget);
  if (findTraps(space).length > 0) return false;
  return space.complete ? true : undefined;
}
