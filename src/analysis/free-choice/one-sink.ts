import { adjacencyOf } from "../../net/graph.js";
import type { Budget } from "../budget.js";
import type { FreeChoiceNet } from "./clusters.js";

/** An added arc is charged for its memory as well as its time. */
const WORK_PER_ARC = 20;
const MAX_ARCS = 20_000_000;

/** A sink, or a transition without outputs, which is as good as one with a sink of its own. */
export type Ending = { readonly sink: number } | { readonly transition: number };

export interface Completion {
  readonly endings: readonly Ending[];
  /** For each transition, the endings that it reaches or gives up for good, by index. */
  readonly settles: readonly (readonly number[])[];
}

/**
 * Kiepuszewski's completion to one sink. A transition that leaves the part of the net with a path to an
 * ending marks that ending too, and one last transition joins them all. A free-choice net can always
 * finish and never has two tokens on a place exactly when its completion is sound.
 * Undefined past the budget.
 */
export function completeToOneSink(model: FreeChoiceNet, budget: Budget): Completion | undefined {
  const { net, sinks, clusters } = model;
  const endings: Ending[] = sinks.map((sink) => ({ sink }));
  net.transitions.forEach(({ produce }, transition) => {
    if (produce.length === 0) endings.push({ transition });
  });
  const settles = net.transitions.map((): number[] => []);
  let arcs = 0;
  for (const [index, ending] of endings.entries()) {
    const { direct, towards, leading } = waysTo(model, ending, budget);
    const before = arcs;
    for (const transition of direct) settles[transition].push(index);
    for (const cluster of towards.keys()) {
      for (const transition of clusters[cluster].transitions) {
        if (leading.has(transition)) continue;
        settles[transition].push(index);
        arcs++;
      }
    }
    if (!budget.work(WORK_PER_ARC * (arcs - before)) || arcs > MAX_ARCS) return undefined;
  }
  return { endings, settles };
}

export interface Ways {
  /** The transitions that reach the ending themselves. */
  readonly direct: readonly number[];
  /** The transitions on a path to it. */
  readonly leading: ReadonlySet<number>;
  /** For each cluster with a path to it, the transition on a shortest one. */
  readonly towards: ReadonlyMap<number, number>;
}

export function waysTo({ net, clusterOf }: FreeChoiceNet, ending: Ending, budget: Budget): Ways {
  const { producers } = adjacencyOf(net);
  const direct = "sink" in ending ? producers[ending.sink] : [ending.transition];
  const leading = new Set(direct);
  const towards = new Map<number, number>();
  let steps = 0;
  for (const transition of leading) {
    const { consume } = net.transitions[transition];
    const cluster = clusterOf[consume[0].place];
    if (towards.has(cluster)) continue;
    towards.set(cluster, transition);
    for (const { place } of consume) {
      for (const producer of producers[place]) leading.add(producer);
      steps += 1 + producers[place].length;
    }
  }
  budget.work(10 * steps);
  return { direct, leading, towards };
}
