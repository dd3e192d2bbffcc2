import { Budget } from "../../../analysis/budget.js";
import type { Guard, Variable } from "../../../expr/guard.js";
import { remembered } from "../../../util/collections.js";
import { solve, type Solution } from "./solve.js";

/** A question that costs more is rare, and is answered anew each time. */
const MOST_STATES = 200;

const known = new Map<string, { readonly solution: Solution; readonly cost: Budget }>();

/**
 * `solve`, for the splits that the models of a repository repeat. A known answer is charged like a new one,
 * so that no result depends on the files that were checked before.
 */
export function solveOnce(guard: Guard, variables: readonly Variable[], budget: Budget): Solution {
  const { solution, cost } = remembered(known, JSON.stringify([guard, variables]), () => {
    const cost = new Budget(MOST_STATES);
    return { solution: solve(guard, variables, cost), cost };
  });
  if (cost.exhausted) return solve(guard, variables, budget);
  return budget.spendLike(cost) ? solution : { verdict: "unknown" };
}
