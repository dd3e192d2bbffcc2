import type { Net } from "../../net/net.js";
import { drainable } from "../../net/siphons.js";
import type { Budget } from "../budget.js";
import { asFreeChoice, endsEmpty } from "./clusters.js";
import { completeToOneSink } from "./one-sink.js";
import { findExcess } from "./rank.js";

/**
 * Decides an extended free-choice net by the rank theorem of Desel and Esparza, with no search;
 * docs/internals/generalized-soundness.md has the proofs.
 *
 * "sound": one case can always finish, every transition can fire, and no place ever holds two tokens.
 * With one sink, any number of cases can finish too. "unsound": one case can reach a marking that cannot
 * finish, or that has two tokens on a place. Undefined: the net is outside the class, its only defect
 * is transitions that never get their tokens, or the budget is gone.
 */
export function decideFreeChoice(net: Net, budget: Budget): "sound" | "unsound" | undefined {
  const model = budget.work(net.places.length + net.transitions.length) ? asFreeChoice(net) : undefined;
  if (!model) return undefined;
  // If one case can always finish, free choice lets it mark every place outside the empty siphon.
  if (model.trapped.length > 0) return "unsound";
  // A case must leave a token behind, but the start lies in no trap, so it can lose them all.
  const [start] = net.initial;
  if (!endsEmpty(net) && drainable(model.net, []).hasPlace[start]) return "unsound";
  if (model.net.transitions.length > 0) {
    const completion = completeToOneSink(model, budget);
    const excess = completion && findExcess(model, completion, budget);
    if (excess !== "none") return excess === undefined ? undefined : "unsound";
  }
  return model.net.transitions.length === net.transitions.length ? "sound" : undefined;
}
