import { firstOf } from "../../net/mutable-net.js";
import type { Firing, Net, Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { applyRules, REDUCTION_RULES } from "../reduce/driver.js";
import type { Recipe } from "../reduce/recipe.js";
import { reductionOf } from "../reduce/reduce.js";
import { WorkNet } from "../reduce/work-net.js";
import { BlockCloser } from "./blocks.js";
import { Hidden, type Observer } from "./hidden.js";
import { fuseHiddenSeries, mayDropLoop, mergeSiblings } from "./rules.js";

/**
 * A smaller net that an observer cannot tell from the original: the same sequences of visible
 * transitions, finished or not, and the same choices between them (branching bisimilarity, with hidden
 * loops left out). Hidden work is put off until it is needed, so a run that is cheapest by the lengths
 * of its recipes lifts to a shortest one. A second token on a `single` place may go unnoticed.
 */
export interface Projection {
  readonly net: Net;
  /** By transition: its index in the original net if it is visible, else -1. Visible ones are never fused. */
  readonly visible: readonly number[];
  /** By transition: the original firings that it stands for. */
  readonly recipes: readonly Recipe[];
  /** By place: its index in the original net. */
  readonly places: readonly number[];
  /** The run of the original net that a run of this one stands for. */
  lift(run: Run): Firing[];
}

/** Reduces all that the observer does not see. With a budget, tangled fragments are searched and closed too. */
export function project(net: Net, observer: Observer, budget?: Budget): Projection {
  const work = new WorkNet(net);
  const hidden = new Hidden(observer);
  const blocks = budget && new BlockCloser(work, net, hidden, budget);
  applyRules(work, net, {
    rules: new Set(REDUCTION_RULES),
    keepsPlace: (place) => hidden.keeps(place),
    keepsTransition: (transition) => !hidden.has(transition),
    keepsLoop: (loop) => !mayDropLoop(loop, hidden),
    fuse: (place) => fuseHiddenSeries(work, place, hidden),
    splitAbove: ({ producers }) => (producers.size > 0 ? firstOf(producers) : undefined),
    mergeBranches: (split) => mergeSiblings(work, split, hidden),
    lastResort: () => blocks?.closeInnermost() ?? false,
  });

  const { net: projected, lift } = reductionOf(work, net);
  const transitions = work.remainingTransitions();
  return {
    net: projected,
    visible: transitions.map((transition) => (hidden.has(transition) ? -1 : transition.index)),
    recipes: transitions.map(({ recipe }) => recipe),
    places: work.remainingPlaces().map(({ index }) => index),
    lift,
  };
}
