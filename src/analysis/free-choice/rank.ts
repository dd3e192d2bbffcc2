import type { Budget } from "../budget.js";
import { ClusterQueue, type FreeChoiceNet } from "./clusters.js";
import type { Completion } from "./one-sink.js";

const WORK_PER_ROW = 12;

/** A column of the incidence matrix that the ways out do not span: a transition's, or the closing one. */
export type Excess = number | "start";

/**
 * The rank condition, on the completion of a net without a trap, closed by a transition from its end to
 * its start. The ways out are one column for each cluster but the closing one, in triangular form. So the
 * rank is the number of clusters less one exactly when they span every other column.
 * Gives the first that they do not span, "none", or undefined past the budget.
 */
export function findExcess(
  model: FreeChoiceNet,
  completion: Completion,
  budget: Budget,
): Excess | "none" | undefined {
  const residue = new Residue(model, completion);
  residue.addPlace(model.net.initial[0], 1);
  for (const ending of completion.endings.keys()) residue.addEnding(ending, -1);
  if (!residue.vanishes(budget)) return "start";
  for (const { transitions, wayOut } of model.clusters) {
    for (const transition of transitions) {
      if (transition === wayOut) continue;
      // They have the same inputs, so only their outputs differ.
      residue.addOutputs(transition, 1);
      residue.addOutputs(wayOut as number, -1);
      if (!residue.vanishes(budget)) return transition;
      if (budget.exhausted) return undefined;
    }
  }
  return "none";
}

/** What is left of a column while multiples of the ways out are taken from it. */
class Residue {
  private readonly onPlace: Int32Array;
  private readonly onEnding: Int32Array;
  private readonly queue: ClusterQueue;
  private unsettled = 0;
  private steps = 0;

  constructor(
    private readonly model: FreeChoiceNet,
    private readonly completion: Completion,
  ) {
    this.onPlace = new Int32Array(model.net.places.length);
    this.onEnding = new Int32Array(completion.endings.length);
    this.queue = new ClusterQueue(model.clusters.length);
  }

  addPlace(place: number, amount: number): void {
    const cluster = this.model.clusterOf[place];
    if (cluster < 0) return;
    this.onPlace[place] += amount;
    this.queue.push(cluster);
  }

  addEnding(ending: number, amount: number): void {
    if (this.onEnding[ending] === 0) this.unsettled++;
    this.onEnding[ending] += amount;
    if (this.onEnding[ending] === 0) this.unsettled--;
  }

  addOutputs(transition: number, amount: number): void {
    const { produce } = this.model.net.transitions[transition];
    const settled = this.completion.settles[transition];
    for (const { place } of produce) this.addPlace(place, amount);
    for (const ending of settled) this.addEnding(ending, amount);
    this.steps += WORK_PER_ROW * (1 + produce.length) + settled.length;
  }

  /**
   * Forward substitution. In a sound net a column is the difference of two runs that each fire a way out
   * at most once, so a factor beyond ±1 is a fault too, and the numbers stay small.
   */
  vanishes(budget: Budget): boolean {
    const { onPlace, queue } = this;
    for (let cluster = queue.pop(); cluster !== undefined; cluster = queue.pop()) {
      const { places, wayOut } = this.model.clusters[cluster];
      const factor = onPlace[places[0]];
      if (Math.abs(factor) > 1) return false;
      for (const place of places) {
        if (onPlace[place] !== factor) return false;
        onPlace[place] = 0;
      }
      this.steps += places.length;
      if (factor !== 0) this.addOutputs(wayOut as number, factor);
    }
    budget.work(this.steps);
    this.steps = 0;
    return this.unsettled === 0;
  }
}
