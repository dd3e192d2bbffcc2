import { Budget, DEFAULT_MAX_STATES } from "../../analysis/budget.js";
import type { Behaviour, Obstacle } from "../../model/format.js";
import { memoized } from "../../util/collections.js";
import { quote } from "../../xml/elements.js";
import { additionsTo } from "./additions.js";
import { isConnector, startsOf, type Chain, type StartSet } from "./model.js";
import { chainNetOf, chainTrace } from "./net.js";
import { tryStartSet } from "./trial.js";

/** All the sets of ten start events. */
const MOST_GOOD_SETS = 1023;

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
  if (startSets) {
    const areGood = startSets.every((set) => tryStartSet(nodes, set, budget).outcome === "finishes");
    return { sets: startSets, areGood };
  }
  const good = goodSetsOf(chain, budget);
  if (!good) {
    const reason = "has too many sets of start events to list";
    const message = `${quote(element)} ${reason}. Say under "starts" in the config which occur together.`;
    return { sets: [], areGood: false, obstacle: { at: element, message, reason } };
  }
  const alone = starts.filter((start) => !good.some((set) => set.includes(start))).map((start) => [start]);
  return { sets: [...good, ...alone], areGood: alone.length === 0 };
});

/** Undefined when they are too many, or too hard to find. */
function goodSetsOf(chain: Chain, budget: Budget): StartSet[] | undefined {
  const starts = startsOf(chain);
  const good: StartSet[] = [];
  /** A set, and the start events that may be added to it. No set is reached in two ways. */
  const open: [StartSet, StartSet][] = [[[], starts]];
  for (const [chosen, others] of open) {
    const trial = chosen.length > 0 ? tryStartSet(chain.nodes, chosen, budget) : undefined;
    if (trial?.outcome === "finishes") good.push(starts.filter((start) => chosen.includes(start)));
    if (trial?.outcome === "unknown" || good.length > MOST_GOOD_SETS) return undefined;
    let left = others;
    const additions =
      trial?.outcome === "faulty"
        ? additionsTo(trial, others, (start) => start)
        : others.map((start) => [start]);
    for (const more of additions) {
      left = left.filter((start) => !more.includes(start));
      open.push([[...chosen, ...more], left]);
    }
  }
  return good;
}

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
