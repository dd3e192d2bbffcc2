import { renumberBorders } from "../../net/borders.js";
import { optionalPlaces, plainArcs } from "../../net/mutable-net.js";
import type { Firing, Net, Run, Transition } from "../../net/net.js";
import { chainsOf } from "./chains.js";
import { applyRules, REDUCTION_RULES, type ReductionRule } from "./driver.js";
import { dropTwinBranches, splitAbove } from "./inclusive.js";
import { appendFirings, transitionsIn } from "./recipe.js";
import { fuseSeries } from "./series.js";
import { WorkNet, type WorkPlace, type WorkTransition } from "./work-net.js";

/**
 * A smaller net that can finish, stays bounded and overfills a place exactly when the original does,
 * for any number of cases. It does not keep the order of steps.
 */
export interface Reduction {
  readonly net: Net;
  /** The run of the original net that a run of the reduced net stands for. */
  lift(run: Run): Firing[];
  /** The original transitions that can fire, given all the reduced ones that can. */
  liftLive(transitions: ReadonlySet<number>): Set<number>;
}

/** Applies the rules to a fixed point, in near-linear time. */
export function reduce(net: Net, rules: readonly ReductionRule[] = REDUCTION_RULES): Reduction {
  const work = new WorkNet(
    net,
    rules.includes("series") && rules.includes("parallel places") ? chainsOf(net) : undefined,
  );
  applyRules(work, net, {
    rules: new Set(rules),
    fuse: (place) => fuseSeries(work, place),
    // Fusing these copies transitions, which is wasted while a cheaper rule can still shorten their branches.
    postpones: ({ producers, consumers }) => producers.size > 1 || consumers.size > 1,
    splitAbove,
    mergeBranches: (split) => dropTwinBranches(work, split),
  });
  return reductionOf(work, net);
}

/** What is left of a net once rules have worked on it. Places and transitions keep their order. */
export function reductionOf(work: WorkNet, net: Net): Reduction {
  const places = work.remainingPlaces();
  const transitions = work.remainingTransitions();
  const renumbered = new Int32Array(work.places.length).fill(-1);
  places.forEach((place, index) => (renumbered[place.index] = index));
  return {
    net: {
      places: places.map(({ original, holds }) =>
        holds === original.holds ? original : { ...original, holds },
      ),
      transitions: transitions.map((transition) => transitionOf(transition, net, renumbered)),
      ...renumberBorders(net, (place) => renumbered[place]),
    },
    lift(run) {
      const lifted: Firing[] = [];
      for (const { transition, chosen } of run)
        appendFirings(
          transitions[transition].recipe,
          chosen?.map((place) => places[place].index),
          lifted,
        );
      return lifted;
    },
    liftLive: (live) =>
      live.size === transitions.length
        ? new Set(net.transitions.keys())
        : transitionsIn([...live].map((index) => transitions[index].recipe)),
  };
}

function transitionOf(transition: WorkTransition, net: Net, renumbered: Int32Array): Transition {
  const { consume, produce, guard, recipe, aborts } = transition;
  const indexOf = ({ index }: WorkPlace): number => renumbered[index];
  return {
    source: recipe.kind === "original" ? net.transitions[recipe.transition].source : undefined,
    consume: plainArcs(consume, indexOf),
    produce: plainArcs(produce, indexOf),
    inhibit: guard?.inhibit
      ?.map(({ place, weight }) => ({ place: renumbered[place], weight }))
      .filter(({ place }) => place >= 0),
    reset: guard?.reset?.map((place) => renumbered[place]).filter((place) => place >= 0),
    gather: transition.optionalInputs > 0 ? optionalPlaces(consume).map(indexOf) : undefined,
    scatter: transition.optionalOutputs > 0 ? optionalPlaces(produce).map(indexOf) : undefined,
    aborts,
  };
}
