import type { Budget } from "../../analysis/budget.js";
import type { Fault } from "../../analysis/explain/fault.js";
import { checkSoundness } from "../../analysis/soundness/check.js";
import type { ChainNode, StartSet } from "./model.js";
import { chainNetOf, type ChainNet } from "./net.js";

/** Every set of this many start events can be tried. */
export const MOST_STARTS_TRIED_IN_FULL = 10;

/** What happens when these start events occur together. A set is good when its outcome is "finishes". */
export interface Trial {
  readonly set: StartSet;
  readonly net: ChainNet;
  readonly outcome: "finishes" | "faulty" | "unknown";
  readonly faults: readonly Fault[];
}

export function tryStartSet(nodes: readonly ChainNode[], set: StartSet, budget: Budget): Trial {
  const net = chainNetOf(nodes, [set]);
  // Reduction is not charged, and the number of trials must stay within the budget too.
  const outcome = budget.spend(nodes.length) ? checkSoundness(net.net, budget).outcome : undefined;
  return {
    set,
    net,
    outcome: outcome?.verdict ?? "unknown",
    faults: outcome?.verdict === "faulty" ? outcome.faults : [],
  };
}

/** The non-empty subsets, smallest numbers first. */
export function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: 2 ** items.length - 1 }, (_, bits) =>
    items.filter((_item, i) => ((bits + 1) >> i) & 1),
  );
}
