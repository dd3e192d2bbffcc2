import type { Net } from "../../net/net.js";
import type { Budget } from "../budget.js";
import * as freeChoiceTest from "../free-choice/decide.js";
import * as generalized from "../generalized/decide.js";
import { reduce } from "../reduce/reduce.js";

/** The rank theorem does not settle every net, so half is kept for the general procedure. */
const RANK_SHARE = 1 / 2;

export interface AnyCases {
  readonly verdict: "sound" | "unsound" | "unknown";
  readonly method: string;
}

/** Generalized soundness of a plain workflow net. A sound free-choice net has it without more proof. */
export function decideAnyCases(net: Net, budget: Budget): AnyCases {
  const reduced = reduce(net).net;
  if (freeChoiceTest.decideFreeChoice(reduced, budget.fraction(RANK_SHARE)) === "sound")
    return { verdict: "sound", method: "rank theorem" };
  return generalized.decideGeneralized(reduced, budget);
}
