import type { Budget } from "../../analysis/budget.js";
import type { Fault } from "../../analysis/explain/fault.js";
import { checkSoundness } from "../../analysis/soundness/check.js";
import type { ChainNode, StartSet } from "./model.js";
import { chainNetOf, type ChainNet } from "./net.js";

/** What happens when these start events occur together. A set is good when its outcome is "finishes". */
export interface Trial {
  readonly nodes: readonly ChainNode[];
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
    nodes,
    set,
    net,
    outcome: outcome?.verdict ?? "unknown",
    faults: outcome?.verdict === "faulty" ? outcome.faults : [],
  };
}
