import type { Budget } from "../../../analysis/budget.js";
import { END, OutOfBudget, spend, type Letter } from "./moves.js";
import type { StateSet, StateSets } from "./state-sets.js";

/** The search recurses once for each event. */
const LONGEST_CASE = 2000;

/**
 * Puts letters with the same time in the order that follows the net furthest, and returns their indices. The given
 * order is tried first. Throws `OutOfBudget`.
 */
export function bestOrder(
  sets: StateSets,
  word: readonly Letter[],
  times: readonly (number | undefined)[],
  mustEnd: boolean,
  budget: Budget,
): number[] {
  if (word.length > LONGEST_CASE) throw new OutOfBudget();
  const order = [...word.keys()];
  let furthest = { done: 0, order: [...order] };
  const tried = new Set<string>();

  function search(set: StateSet, done: number): boolean {
    if (done > furthest.done) furthest = { done, order: [...order] };
    if (done === word.length) return !mustEnd || sets.step(set, END, budget).to.states.length > 0;
    let end = done + 1;
    while (end < word.length && times[end] !== undefined && times[end] === times[done]) end++;
    const key = `${set.id} ${order.slice(done, end).join()}`;
    if (tried.has(key)) return false;
    tried.add(key);
    spend(budget, end - done);
    for (let pick = done; pick < end; pick++) {
      const letter = word[order[pick]];
      if (order.slice(done, pick).some((earlier) => word[earlier] === letter)) continue;
      const { to } = sets.step(set, letter, budget);
      if (to.states.length === 0) continue;
      order.splice(done, 0, ...order.splice(pick, 1));
      if (search(to, done + 1)) return true;
      order.splice(pick, 0, ...order.splice(done, 1));
    }
    return false;
  }

  return search(sets.initial, 0) ? order : furthest.order;
}
