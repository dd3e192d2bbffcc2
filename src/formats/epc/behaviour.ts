import { Budget, DEFAULT_MAX_STATES } from "../../analysis/budget.js";
import type { Behaviour, Obstacle } from "../../model/format.js";
import { memoized } from "../../util/collections.js";
import { quote } from "../../xml/elements.js";
import { isConnector, startsOf, type Chain, type StartSet } from "./model.js";
import { chainNetOf, chainTrace } from "./net.js";
import { MOST_STARTS_TRIED_IN_FULL, subsetsOf, tryStartSet } from "./trial.js";

export interface Beginnings {
  readonly sets: readonly StartSet[];
  readonly areGood: boolean;
  readonly obstacle?: Obstacle;
}

/** All the ways in which a case begins: the configured sets, or else every good one. A start that is in none occurs alone. */
export const beginningsOf = memoized((chain: Chain): Beginnings => {
  const { element, nodes, broken, startSets } = chain;
  if (broken.length > 0)
    return { sets: [], areGood: false, obstacle: { ...broken[0], reason: "has a broken reference" } };
  const starts = startsOf(chain);
  const budget = new Budget(DEFAULT_MAX_STATES);
  const candidates =
    startSets ?? (starts.length <= MOST_STARTS_TRIED_IN_FULL ? subsetsOf(starts) : undefined);
  const trials = candidates?.map((set) => ({ set, outcome: tryStartSet(nodes, set, budget).outcome }));
  if (startSets) return { sets: startSets, areGood: trials!.every(({ outcome }) => outcome === "finishes") };
  if (!trials || trials.some(({ outcome }) => outcome === "unknown")) {
    const reason = "has too many sets of start events to list";
    const message = `${quote(element)} ${reason}. Say under "starts" in the config which occur together.`;
    return { sets: [], areGood: false, obstacle: { at: element, message, reason } };
  }
  const good = trials.filter(({ outcome }) => outcome === "finishes").map(({ set }) => set);
  const alone = starts.filter((start) => !good.some((set) => set.includes(start))).map((start) => [start]);
  return { sets: [...good, ...alone], areGood: alone.length === 0 };
});

/** The steps of a chain are its functions and its events. */
export function behaviourOfChain(chain: Chain): Behaviour {
  const { sets, areGood, obstacle } = beginningsOf(chain);
  // A run goes on after a second token, and what it then does can break a policy.
  const translated = chainNetOf(chain.nodes, sets, areGood ? "single" : "many");
  return {
    net: translated.net,
    steps: translated.moves.map((move) => (move?.isLast && !isConnector(move.node) ? move.node : undefined)),
    tasks: chain.nodes.filter((node) => !isConnector(node)),
    obstacle,
    traceOf: (run) => chainTrace(translated, run),
  };
}
