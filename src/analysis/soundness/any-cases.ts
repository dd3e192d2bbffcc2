import type { Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { decideFreeChoice } from "../free-choice/decide.js";
import { decideGeneralized } from "../generalized/decide.js";
import { reduce } from "../reduce/reduce.js";

export interface AnyCases {
  readonly verdict: "sound" | "unsound" | "unknown";
  readonly method: string;
}

/** Generalized soundness of a plain workflow net. A sound free-choice net has it without more proof. */
export function decideAnyCases(net: Net, budget: Budget): AnyCases {
  const reduced = reduce(net).net;
  if (decideFreeChoice(reduced, budget.share(budget.states / 2)) === "sound")
    return { verdict: "sound", method: "rank theorem" };
  return decideGeneralized(reduced, budget);
}
