import type { Budget } from "../../../analysis/budget.js";
import { canReach, type Digraph } from "../../../analysis/search/components.js";
import type { StateSpace } from "../../../analysis/search/state-space.js";

/** The rank of a state that the party wins. */
export const WON = 0;
/** The rank of a state from which no run ends well. */
export const HOPELESS = 1;

/** What is known of a move, by its label. */
export interface Moves {
  isOwn(step: number): boolean;
  isCertain(step: number): boolean;
}

/**
 * Deletes, round after round, the states that cannot finish, and those where the others can move to a deleted one.
 * The first get an odd rank and the second the even one after it. If `isHopeful`, all that is not known counts for
 * the party: an unfinished search and a move that may be impossible. Otherwise it counts against it. Undefined when the budget runs out.
 */
export function ranksOf(
  space: StateSpace,
  moves: Moves,
  isHopeful: boolean,
  budget: Budget,
): Int32Array | undefined {
  const ranks = new Int32Array(space.size);
  const among = (allows: (step: number) => boolean): Digraph => ({
    size: space.size,
    degree: (state) =>
      ranks[state] === WON && (isHopeful || !space.isOpen(state)) ? space.degree(state) : 0,
    target: (state, nth) => (allows(space.step(state, nth)) ? space.target(state, nth) : state),
  });
  const remove = (rank: number, isLost: (state: number) => boolean): boolean => {
    let hasRemoved = false;
    for (let state = 0; state < space.size; state++)
      if (ranks[state] === WON && isLost(state)) [ranks[state], hasRemoved] = [rank, true];
    return hasRemoved;
  };
  for (let rank = HOPELESS; ; rank += 2) {
    const finishes = canReach(
      among((step) => isHopeful || moves.isCertain(step)),
      (state) => ranks[state] === WON && (space.isFinal(state) || (isHopeful && space.isOpen(state))),
    );
    if (!remove(rank, (state) => !finishes[state])) return ranks;
    const isExposed = canReach(
      among((step) => !moves.isOwn(step) && (!isHopeful || moves.isCertain(step))),
      (state) => ranks[state] !== WON,
    );
    if (!remove(rank + 1, (state) => isExposed[state] === 1) || ranks[0] !== WON) return ranks;
    if (!budget.work(40 * space.size)) return undefined;
  }
}
