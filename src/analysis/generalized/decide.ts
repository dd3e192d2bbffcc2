import { adjacencyOf } from "../../net/graph.js";
import { isPlain, type Marking, type Net } from "../../net/net.js";
import { drainable, markable, withTransitions } from "../../net/siphons.js";
import type { Budget } from "../budget.js";
import { canPileUp, minimalMarkings, placeInvariants, weigh } from "./minimal-markings.js";
import { settling } from "./settle.js";
import { stuckMarkings, type Termination } from "./termination.js";

interface Decision {
  verdict: "sound" | "unsound" | "unknown";
  /** How it was reached, as a short phrase. */
  method: string;
  /** For an unsound net: a marking that cannot finish, with a number of cases below which all can. */
  lightest?: { readonly marking: Marking; readonly cases: number };
}

/**
 * Whether, for every k, k cases stay bounded and can always end as k tokens on the sink. This is the
 * procedure of van Hee, Oanea, Sidorova and Voorhoeve; docs/internals/generalized-soundness.md has the proofs.
 */
export function decideGeneralized(net: Net, budget: Budget): Decision {
  const sink = sinkOf(net);
  if (sink === undefined) return { verdict: "unknown", method: "not a plain net with one start and one end" };

  // An empty siphon stays empty. Without it, enough cases can put any number of tokens on every place.
  const alive = markable(net);
  if (!alive.hasPlace[sink]) return unsound("the end lies in an empty siphon");
  const live = withTransitions(net, alive);

  // A marked trap stays marked, and every place that is left can be marked.
  const { hasPlace: drains } = drainable(live, [sink]);
  if (alive.hasPlace.some((marked, place) => marked && !drains[place]))
    return unsound("a trap without the end");
  return decideByLattice(live, sink, budget);
}

function decideByLattice(net: Net, sink: number, budget: Budget): Decision {
  // Lemma 4.1: a run from the start to the end keeps every invariant.
  const invariants = placeInvariants(net, budget);
  if (!invariants) return tooLarge("place invariants");
  if (invariants.some((invariant) => weigh(invariant, net.initial) !== weigh(invariant, [sink, 1]))) {
    return unsound("start and end differ on a place invariant");
  }
  // Otherwise some markings of different numbers of cases coincide, and they cannot end as both.
  const counter = invariants.find((invariant) => invariant.has(sink));
  if (!counter) return unsound("no place invariant counts the cases");

  const settle = settling(net, sink, budget);
  const minimal = minimalMarkings(net, budget, settle);
  if (!minimal) return tooLarge("minimal markings");

  // Lemma 4.2: some invariant is positive on every place exactly when every weight is positive.
  const perCase = weigh(counter, net.initial);
  const weights = minimal.map((marking) => weigh(counter, marking) / perCase);
  const allPositive = weights.every((weight) => weight > 0n);
  if (!allPositive) {
    // A marking of weight zero has to vanish, which only a transition without outputs can bring about.
    const canDiscard = net.transitions.some(({ consume, produce }) => consume.length && !produce.length);
    if (!canDiscard || weights.some((weight) => weight < 0n)) return unsound("no positive place invariant");
    const unbounded = canPileUp(net, budget);
    if (unbounded === undefined) return tooLarge("boundedness");
    if (unbounded) return unsound("tokens can pile up without limit");
  }

  // Theorem 11.1, with the Hilbert basis in place of the paper's enumeration.
  const problem = { net, sink, minimal, settle, allPositive };
  const stuck = stuckMarkings(problem, budget);
  if (!stuck) return tooLarge(`${minimal.length} minimal markings`);
  if (stuck.length === 0)
    return { verdict: "sound", method: `all ${minimal.length} minimal markings can finish` };
  const casesIn = (marking: Marking): number => Number(weigh(counter, marking) / perCase);
  return {
    ...unsound(`one of ${minimal.length} minimal markings cannot finish`),
    lightest: allPositive ? lightestStuck(problem, stuck, casesIn, budget) : undefined,
  };
}

/**
 * A marking of k cases is a sum of minimal markings whose weights add up to k. So fewer cases than the lightest
 * stuck marking holds can always finish. Undefined when the budget cannot tell which is the lightest.
 */
function lightestStuck(
  problem: Termination,
  found: readonly Marking[],
  casesIn: (marking: Marking) => number,
  budget: Budget,
): Decision["lightest"] {
  const marking = found.reduce((a, b) => (casesIn(b) < casesIn(a) ? b : a));
  const cases = casesIn(marking);
  const lighter = { ...problem, minimal: problem.minimal.filter((each) => casesIn(each) < cases) };
  const stuck = lighter.minimal.length > 0 ? stuckMarkings(lighter, budget) : [];
  return stuck && (stuck.length > 0 ? lightestStuck(lighter, stuck, casesIn, budget) : { marking, cases });
}

function sinkOf(net: Net): number | undefined {
  const { initial, end, transitions } = net;
  if (end.kind !== "markings" || end.markings.length !== 1 || !transitions.every(isPlain)) return undefined;
  const [final] = end.markings;
  if (![initial, final].every((marking) => marking.length === 2 && marking[1] === 1)) return undefined;
  return adjacencyOf(net).consumers[final[0]].length === 0 ? final[0] : undefined;
}

function unsound(method: string): Decision {
  return { verdict: "unsound", method };
}

function tooLarge(step: string): Decision {
  return { verdict: "unknown", method: `past the budget at: ${step}` };
}
