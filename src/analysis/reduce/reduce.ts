import { reachable } from "../../net/graph.js";
import type { Arc, Firing, Net, Run, Transition } from "../../net/net.js";
import { renumberBorders } from "../../net/borders.js";
import { chainsOf } from "./chains.js";
import { dropTwinBranches, settleSingleBranch, splitAbove } from "./inclusive.js";
import { dropParallelPlace, dropParallelTransition, dropSelfLoop, sinkTest } from "./parallel.js";
import { cook, ingredientsOf } from "./recipe.js";
import { fuseSeries } from "./series.js";
import { firstOf, OPTIONAL, WorkNet, type WorkPlace, type WorkTransition } from "./work-net.js";

export const REDUCTION_RULES = [
  "series",
  "parallel places",
  "parallel transitions",
  "self-loops",
  "inclusive branches",
] as const;
export type ReductionRule = (typeof REDUCTION_RULES)[number];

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
  const reducer = new Reducer(work, net, new Set(rules));
  const hasJoins = net.transitions.some(({ gather }) => gather?.length);
  if (hasJoins) updateWatched(work);
  do reducer.run();
  while (hasJoins && updateWatched(work));
  return reductionOf(work, net);
}

/** What is left of a net once rules have worked on it. Places and transitions keep their order. */
export function reductionOf(work: WorkNet, net: Net): Reduction {
  const places = work.places.filter((place) => !place.removed);
  const transitions = work.transitions.filter((transition) => !transition.removed);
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
        cook(
          transitions[transition].recipe,
          chosen?.map((place) => places[place].index),
          lifted,
        );
      return lifted;
    },
    liftLive: (live) =>
      live.size === transitions.length
        ? new Set(net.transitions.keys())
        : ingredientsOf([...live].map((index) => transitions[index].recipe)),
  };
}

class Reducer {
  /** The last node seen with each hash: the only candidate for a parallel one. */
  private readonly placesByHash = new Map<number, WorkPlace>();
  private readonly transitionsByHash = new Map<number, WorkTransition>();
  /** Fusing these copies transitions, which is wasted while a cheaper rule can still shorten their branches. */
  private readonly postponed = new Set<WorkPlace>();
  private readonly splits = new Set<WorkTransition>();
  private readonly isSink: (place: WorkPlace) => boolean;

  constructor(
    private readonly work: WorkNet,
    net: Net,
    private readonly rules: ReadonlySet<ReductionRule>,
  ) {
    this.isSink = sinkTest(net);
  }

  run(): void {
    const { work, postponed } = this;
    this.applyCheapRules();
    for (const place of postponed) {
      postponed.delete(place);
      if (!place.removed && fuseSeries(work, place)) this.applyCheapRules();
    }
  }

  private applyCheapRules(): void {
    const { touchedPlaces, touchedTransitions } = this.work;
    do {
      this.visitTransitions();
      for (let place; (place = touchedPlaces.take());) {
        if (!place.removed) this.visitPlace(place);
        if (touchedTransitions.size > 0) this.visitTransitions();
      }
      for (const split of this.splits) if (!split.removed) dropTwinBranches(this.work, split);
      this.splits.clear();
    } while (touchedTransitions.size > 0);
  }

  private visitTransitions(): void {
    const { work, rules } = this;
    for (let transition; (transition = work.touchedTransitions.take());) {
      if (transition.removed) continue;
      if (rules.has("inclusive branches") && settleSingleBranch(work, transition)) continue;
      if (rules.has("self-loops") && dropSelfLoop(work, transition)) continue;
      const twin = this.transitionsByHash.get(transition.hash);
      const isCandidate = twin && twin !== transition && !twin.removed && rules.has("parallel transitions");
      if (isCandidate && dropParallelTransition(work, transition, twin)) continue;
      this.transitionsByHash.set(transition.hash, transition);
      // Losing an arc can make the series rule apply next to it.
      if (transition.consume.size === 1) work.touchedPlaces.add(firstOf(transition.consume));
      if (transition.produce.size === 1) work.touchedPlaces.add(firstOf(transition.produce));
    }
  }

  private visitPlace(place: WorkPlace): void {
    const { work, rules } = this;
    const twin = this.placesByHash.get(place.hash);
    const isCandidate = twin && twin !== place && !twin.removed && rules.has("parallel places");
    if (isCandidate && dropParallelPlace(work, place, twin, this.isSink)) return;
    if (rules.has("series")) {
      if (place.producers.size > 1 || place.consumers.size > 1) this.postponed.add(place);
      else if (fuseSeries(work, place)) return;
    }
    this.placesByHash.set(place.hash, place);
    const split = rules.has("inclusive branches") ? splitAbove(place) : undefined;
    if (split) this.splits.add(split);
  }
}

/** Marks the places that feed an inclusive join. Returns whether any is free again for more rules. */
export function updateWatched(work: WorkNet): boolean {
  const joins = work.transitions.filter((transition) => !transition.removed && transition.optionalInputs > 0);
  const feeding = reachable<WorkPlace | WorkTransition>(joins, (node) =>
    ("consume" in node ? node.consume : node.producers).keys(),
  );
  let freed = false;
  for (const place of work.places) {
    if (place.removed || place.watched === feeding.has(place)) continue;
    place.watched = !place.watched;
    if (place.watched) continue;
    freed = true;
    work.touchedPlaces.add(place);
    for (const consumer of place.consumers.keys()) work.touchedTransitions.add(consumer);
  }
  return freed;
}

function transitionOf(transition: WorkTransition, net: Net, renumbered: Int32Array): Transition {
  const { consume, produce, guard, recipe, aborts } = transition;
  const arcs = (weights: Map<WorkPlace, number>): Arc[] => {
    const kept: Arc[] = [];
    weights.forEach(
      (weight, { index }) => weight !== OPTIONAL && kept.push({ place: renumbered[index], weight }),
    );
    return kept;
  };
  const optional = (weights: Map<WorkPlace, number>): number[] =>
    [...weights].filter(([, weight]) => weight === OPTIONAL).map(([place]) => renumbered[place.index]);
  return {
    source: recipe.kind === "original" ? net.transitions[recipe.transition].source : undefined,
    consume: arcs(consume),
    produce: arcs(produce),
    inhibit: guard?.inhibit
      ?.map(({ place, weight }) => ({ place: renumbered[place], weight }))
      .filter(({ place }) => place >= 0),
    reset: guard?.reset?.map((place) => renumbered[place]).filter((place) => place >= 0),
    gather: transition.optionalInputs > 0 ? optional(consume) : undefined,
    scatter: transition.optionalOutputs > 0 ? optional(produce) : undefined,
    aborts,
  };
}
