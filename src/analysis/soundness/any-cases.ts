import type { Net, Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import * as freeChoiceTest from "../free-choice/decide.js";
import * as generalized from "../generalized/decide.js";
import { reduce } from "../reduce/reduce.js";
import * as steer from "../generalized/steer.js";
import { withCases } from "../../net/borders.js";

/** The rank theorem does not settle every net, so half is kept for the general procedure. */
const RANK_SHARE = 1 / 2;

export interface AnyCases {
  readonly verdict: "sound" | "unsound" | "unknown";
  readonly method: string;
  /** For an unsound net, where the algebra tells: fewer cases than this can always finish. */
  readonly atLeast?: number;
  /** With `atLeast`: tries to build a run of this many cases into a deadlock, without a search. */
  runOf?(cases: number, budget: Budget): Run | undefined;
}

/** Generalized soundness of a plain workflow net. A sound free-choice net has it without more proof. */
export function decideAnyCases(net: Net, budget: Budget): AnyCases {
  const { net: reduced, lift } = reduce(net);
  if (freeChoiceTest.decideFreeChoice(reduced, budget.fraction(RANK_SHARE)) === "sound")
    return { verdict: "sound", method: "rank theorem" };
  const { lightest, ...decision } = generalized.decideGeneralized(reduced, budget);
  if (!lightest) return decision;
  return {
    ...decision,
    atLeast: lightest.cases,
    runOf(cases, allowance) {
      const run = steer.runIntoDeadlock(withCases(reduced, cases), cases, lightest.marking, allowance);
      return run && lift(run);
    },
  };
}
