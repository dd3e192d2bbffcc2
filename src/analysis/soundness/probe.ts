import type { Net, Run } from "../../net/net.js";
import { TokenGame } from "../../net/token-game.js";
import type { Budget } from "../budget.js";
import { atRandom, walk } from "../search/walk.js";
import { FaultSearch } from "./fault-search.js";
import type { Witness } from "./outcome.js";

const WALKS = 48;
const STATES_AFTER_A_WALK = 500;

/**
 * Looks for a fault that lies too deep for a breadth-first search, by random walks that continue `prefix`.
 * Finding none proves nothing.
 */
export function probe(net: Net, budget: Budget, prefix: Run = []): Witness | undefined {
  const game = new TokenGame(net);
  const start = game.replay(prefix);
  for (let seed = 0; start && seed < WALKS && !budget.exhausted; seed++) {
    const walked = walk(game, start, atRandom(net, seed), budget, (marking) => game.isFinal(marking));
    const run = [...prefix, ...walked.run];
    if (game.isFinal(walked.marking)) continue;
    if (walked.dead) return { kind: "deadlock", run };
    if (game.overfullPlace(walked.marking) !== undefined) return { kind: "overfull", run };
    // A walk that does not end may be caught in a small livelock.
    const rest = new FaultSearch({ ...net, initial: walked.marking }, budget).advance(STATES_AFTER_A_WALK);
    if (rest.verdict === "faulty") return { ...rest.faults[0], run: [...run, ...rest.faults[0].run] };
  }
  return undefined;
}
