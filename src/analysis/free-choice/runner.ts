import { outputsOf } from "../../net/net.js";
import type { Budget } from "../budget.js";
import { ClusterQueue, type FreeChoiceNet } from "./clusters.js";

/** A firing is charged for its place in the run as well as its time. */
const WORK_PER_FIRING = 100;

/** The transition that each cluster fires; one that has none waits. */
export type Allocation = (cluster: number) => number | undefined;

/** Plays one case of a free-choice net, and stops for good once a place holds two tokens. */
export class Runner {
  readonly run: number[] = [];
  /** The place with two tokens. */
  overfull?: number;
  private readonly tokens: Uint8Array;
  /** For each cluster, how many of its places are empty. */
  private readonly missing: Int32Array;
  private readonly queue: ClusterQueue;
  private readonly waiting = new Set<number>();
  private readonly maxFirings: number;

  constructor(
    private readonly model: FreeChoiceNet,
    private readonly budget: Budget,
  ) {
    this.tokens = new Uint8Array(model.net.places.length);
    this.missing = Int32Array.from(model.clusters, ({ places }) => places.length);
    this.queue = new ClusterQueue(model.clusters.length);
    this.maxFirings = 1000 + 50 * model.clusters.length;
    this.put(model.net.initial[0]);
  }

  get stopped(): boolean {
    return this.overfull !== undefined || this.run.length > this.maxFirings || this.budget.exhausted;
  }

  /** Fires the transition if it is enabled and the case has not stopped. */
  fire(transition: number): boolean {
    const { consume, produce } = this.model.net.transitions[transition];
    const cluster = this.model.clusterOf[consume[0].place];
    if (this.stopped || this.missing[cluster] > 0) return false;
    for (const { place } of consume) this.tokens[place] = 0;
    this.missing[cluster] = consume.length;
    for (const { place } of produce) this.put(place);
    this.run.push(transition);
    this.budget.work(WORK_PER_FIRING + consume.length + produce.length);
    return true;
  }

  /**
   * Fires by the allocation until nothing can, or until the goal cluster is enabled. Clusters far from
   * the end go first, so two tokens that are bound for one place meet there.
   */
  play(allocation: Allocation, goal?: number): void {
    for (const cluster of this.waiting) this.queue.push(cluster);
    this.budget.work(this.waiting.size);
    this.waiting.clear();
    while (!this.stopped && (goal === undefined || this.missing[goal] > 0)) {
      const cluster = this.queue.pop();
      if (cluster === undefined) return;
      if (this.missing[cluster] > 0) continue;
      const transition = allocation(cluster);
      if (transition === undefined) this.waiting.add(cluster);
      else this.fire(transition);
    }
  }

  /**
   * The run if it shows a fault. For two tokens, only the firings that led to them are kept. A dead marking
   * is a fault when a token is left off the sinks, or when one was needed and none is left.
   */
  fault(mayEndEmpty: boolean): number[] | undefined {
    if (this.overfull !== undefined) return this.causesOf(this.overfull);
    if (this.missing.includes(0)) return undefined;
    const onSinks = this.model.sinks.filter((sink) => this.tokens[sink]).length;
    const total = this.tokens.reduce((sum, count) => sum + count, 0);
    return total > onSinks || (total === 0 && !mayEndEmpty) ? this.run : undefined;
  }

  private put(place: number): void {
    const cluster = this.model.clusterOf[place];
    if (++this.tokens[place] > 1) this.overfull = place;
    else if (cluster >= 0 && --this.missing[cluster] === 0) this.queue.push(cluster);
  }

  /** Until now no place held two tokens, so each token comes from the last firing that fed its place. */
  private causesOf(overfull: number): number[] {
    const needed = new Uint8Array(this.tokens.length);
    needed[overfull] = 2;
    const causes: number[] = [];
    for (const index of this.run.toReversed()) {
      const transition = this.model.net.transitions[index];
      const supplied = outputsOf(transition).filter((place) => needed[place] > 0);
      if (supplied.length === 0) continue;
      for (const place of supplied) needed[place]--;
      for (const { place } of transition.consume) needed[place]++;
      causes.push(index);
    }
    return causes.reverse();
  }
}
