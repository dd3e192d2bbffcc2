import type { Firing, Net, Run } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { settleSingleBranch } from "../reduce/inclusive.js";
import { dropParallelPlace, dropParallelTransition, dropSelfLoop, sinkTest } from "../reduce/parallel.js";
import type { Recipe } from "../reduce/recipe.js";
import { reductionOf, updateWatched } from "../reduce/reduce.js";
import { firstOf, WorkNet, type WorkPlace, type WorkTransition } from "../reduce/work-net.js";
import { BlockCloser } from "./blocks.js";
import { fuseHiddenSeries } from "./chains.js";
import { Hidden, type Observer } from "./hidden.js";
import { mergeSiblings } from "./siblings.js";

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
  const projector = new Projector(work, net, hidden);
  const blocks = budget && new BlockCloser(work, net, hidden, budget);
  updateWatched(work);
  do projector.run();
  while (updateWatched(work) || blocks?.closeInnermost());

  const { net: projected, lift } = reductionOf(work, net);
  const transitions = work.transitions.filter(({ removed }) => !removed);
  return {
    net: projected,
    visible: transitions.map((transition) => (hidden.has(transition) ? -1 : transition.index)),
    recipes: transitions.map(({ recipe }) => recipe),
    places: work.places.filter(({ removed }) => !removed).map(({ index }) => index),
    lift,
  };
}

class Projector {
  /** The last node seen with each hash: the only candidate for a parallel one. */
  private readonly placesByHash = new Map<number, WorkPlace>();
  private readonly transitionsByHash = new Map<number, WorkTransition>();
  private readonly splits = new Set<WorkTransition>();
  private readonly isSink: (place: WorkPlace) => boolean;

  constructor(
    private readonly work: WorkNet,
    net: Net,
    private readonly hidden: Hidden,
  ) {
    this.isSink = sinkTest(net);
  }

  run(): void {
    const { touchedPlaces, touchedTransitions } = this.work;
    while (touchedPlaces.size + touchedTransitions.size > 0) {
      this.visitTransitions();
      for (let place; (place = touchedPlaces.take());) {
        if (!place.removed && !this.hidden.keeps(place)) this.visitPlace(place);
        this.visitTransitions();
      }
      for (const split of this.splits) if (!split.removed) mergeSiblings(this.work, split, this.hidden);
      this.splits.clear();
    }
  }

  private visitTransitions(): void {
    const { work, hidden } = this;
    for (let transition; (transition = work.touchedTransitions.take());) {
      if (transition.removed || settleSingleBranch(work, transition) || !hidden.has(transition)) continue;
      if (this.mayRide(transition) && dropSelfLoop(work, transition)) continue;
      const twin = this.transitionsByHash.get(transition.hash);
      if (twin && twin !== transition && !twin.removed && dropParallelTransition(work, transition, twin))
        continue;
      this.transitionsByHash.set(transition.hash, transition);
      if (transition.consume.size === 1) work.touchedPlaces.add(firstOf(transition.consume));
      if (transition.produce.size === 1) work.touchedPlaces.add(firstOf(transition.produce));
    }
  }

  /** A dropped loop rides on a neighbour, which must be hidden to carry its noise. */
  private mayRide(loop: WorkTransition): boolean {
    if (loop.consume.size === 0 || !loop.produce.has(firstOf(loop.consume))) return false;
    const neighbours = [...firstOf(loop.consume).consumers.keys()];
    return (
      !(this.hidden.observer.anonymous ?? this.hidden.observer.noisy) ||
      neighbours.every((other) => this.hidden.has(other))
    );
  }

  private visitPlace(place: WorkPlace): void {
    const twin = this.placesByHash.get(place.hash);
    if (twin && twin !== place && !twin.removed && dropParallelPlace(this.work, place, twin, this.isSink))
      return;
    if (fuseHiddenSeries(this.work, place, this.hidden)) return;
    this.placesByHash.set(place.hash, place);
    if (place.producers.size > 0) this.splits.add(firstOf(place.producers));
  }
}
