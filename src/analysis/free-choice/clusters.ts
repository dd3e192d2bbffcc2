import { adjacencyOf } from "../../net/graph.js";
import { inputsOf, isUnweighted, type Net } from "../../net/net.js";
import { drainable, markable, withTransitions } from "../../net/siphons.js";
import { Heap } from "../../util/heap.js";

/**
 * The part of an extended free-choice net that can get tokens. Transitions that share an input share
 * them all; they form a cluster with those inputs, and are enabled together.
 */
export interface FreeChoiceNet {
  readonly net: Net;
  /** For each transition, its index in the given net. */
  readonly original: readonly number[];
  /** The places where a case may leave a token. With none, it ends in the empty marking. */
  readonly sinks: readonly number[];
  /** Clusters are numbered so that the way out of each feeds only lower ones. */
  readonly clusters: readonly Cluster[];
  /** By place; -1 for one that no transition takes from. */
  readonly clusterOf: Int32Array;
  /** The places of the largest trap without a sink. Their clusters have no way out and come last. */
  readonly trapped: readonly number[];
}

export interface Cluster {
  readonly places: readonly number[];
  readonly transitions: readonly number[];
  /** Firing only these transitions brings every token nearer to the end. */
  readonly wayOut?: number;
}

/** Undefined when the net is outside the class, or does not start and end as a workflow does. */
export function asFreeChoice(given: Net): FreeChoiceNet | undefined {
  const declared = sinksOf(given);
  const startsWithOneToken = given.initial.length === 2 && given.initial[1] === 1;
  if (!declared || !startsWithOneToken || !isFreeChoice(given)) return undefined;
  const alive = markable(given);
  const net = withTransitions(given, alive);
  const sinks = declared.filter((place) => alive.hasPlace[place]);
  const draining = drainable(net, sinks);

  const { consumers } = adjacencyOf(net);
  const clusters: Cluster[] = [];
  const clusterOf = new Int32Array(net.places.length).fill(-1);
  const addCluster = (member: number, wayOut?: number): void => {
    if (clusterOf[net.transitions[member].consume[0].place] >= 0) return;
    const places = inputsOf(net.transitions[member]);
    for (const place of places) clusterOf[place] = clusters.length;
    clusters.push({ places, transitions: consumers[places[0]], wayOut });
  };
  for (const transition of draining.transitions) addCluster(transition, transition);
  for (const transition of net.transitions.keys()) addCluster(transition);

  const trapped = [...net.places.keys()].filter(
    (place) => alive.hasPlace[place] && !draining.hasPlace[place],
  );
  return { net, original: alive.transitions, sinks, clusters, clusterOf, trapped };
}

/** Whether the empty marking is the one final marking. */
export function endsEmpty({ end }: Net): boolean {
  return end.kind === "markings" && end.markings[0].length === 0;
}

function sinksOf(net: Net): readonly number[] | undefined {
  const { end } = net;
  let sinks: readonly number[] | undefined;
  if (end.kind === "sinks") sinks = end.places;
  else if (end.kind === "markings" && end.markings.length === 1) {
    const [final] = end.markings;
    if (final.length === 0) sinks = [];
    else if (final.length === 2 && final[1] === 1) sinks = [final[0]];
  }
  return sinks?.every((place) => adjacencyOf(net).consumers[place].length === 0) ? sinks : undefined;
}

function isFreeChoice(net: Net): boolean {
  const { consumers } = adjacencyOf(net);
  return net.transitions.every((transition) => {
    const { consume } = transition;
    if (!isUnweighted(transition) || consume.length === 0) return false;
    // Every input has the same first consumer, and that one has no further inputs.
    const [first] = consumers[consume[0].place];
    return (
      consume.every(({ place }) => consumers[place][0] === first) &&
      net.transitions[first].consume.length === consume.length
    );
  });
}

/** A queue of distinct cluster numbers that gives the highest, the farthest from the end, first. */
export class ClusterQueue {
  private readonly heap = new Heap<number>((a, b) => a > b);
  private readonly isQueued: Uint8Array;

  constructor(clusters: number) {
    this.isQueued = new Uint8Array(clusters);
  }

  push(cluster: number): void {
    if (this.isQueued[cluster]) return;
    this.isQueued[cluster] = 1;
    this.heap.push(cluster);
  }

  pop(): number | undefined {
    const highest = this.heap.pop();
    if (highest !== undefined) this.isQueued[highest] = 0;
    return highest;
  }
}
