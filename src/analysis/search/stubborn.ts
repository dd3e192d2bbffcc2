import { adjacencyOf } from "../../net/graph.js";
import { inputsOf, type Marking, type Net } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import type { Budget } from "../budget.js";
import { Dependencies, type Include } from "./dependencies.js";

/** The smallest of the sets that grow from this many transitions is taken. */
const SEEDS_TRIED = 4;

/**
 * Strong stubborn sets (Valmari). When every final marking is dead and no move is ignored forever,
 * which `StateSpace` sees to, the reduced graph keeps all dead markings, which transitions can fire,
 * and whether a final marking stays reachable (Valmari and Hansen, "Stubborn set intuition explained").
 *
 * A second token on a `single` place counts as enabling a transition that takes two, so it is kept too.
 * An aborting transition always leads to the same final marking: it is kept whenever it is enabled,
 * and never serves as the set's key transition.
 */
export class StubbornSets {
  private readonly dependencies: Dependencies;
  private readonly producers: readonly (readonly number[])[];
  private readonly ranks: Int32Array;
  private readonly inSet: Int32Array;
  private readonly isEnabled: Int32Array;
  private stamp = 0;

  constructor(
    private readonly net: Net,
    private readonly budget?: Budget,
  ) {
    this.dependencies = new Dependencies(net, budget);
    this.producers = adjacencyOf(net).producers;
    this.ranks = traverse(net).ranks;
    this.inSet = new Int32Array(net.transitions.length);
    this.isEnabled = new Int32Array(net.transitions.length);
  }

  /** The enabled transitions that are enough to fire in this marking. */
  select(marking: Marking, enabled: readonly number[]): readonly number[] {
    const aborting = enabled.filter((index) => this.net.transitions[index].aborts);
    let best = enabled.filter((index) => !this.net.transitions[index].aborts);
    if (best.length < 2) return enabled;
    const enabledStamp = ++this.stamp;
    for (const index of enabled) this.isEnabled[index] = enabledStamp;
    // The earliest transition goes first, so that one branch runs to its end before the next one starts.
    let seed = best.reduce((a, b) => (this.ranks[b] < this.ranks[a] ? b : a));
    for (let attempt = 0; attempt < SEEDS_TRIED; attempt++) {
      const found = this.closure(marking, seed, enabledStamp);
      const shrank = found.length < best.length;
      if (shrank) best = found;
      if (best.length === 1 || (attempt > 0 && !shrank)) break;
      seed = found[found.length - 1];
    }
    return best.concat(aborting);
  }

  private closure(marking: Marking, seed: number, enabledStamp: number): number[] {
    const stamp = ++this.stamp;
    const members = [seed];
    const enabled: number[] = [];
    let work = 0;
    this.inSet[seed] = stamp;
    const include = (transitions: readonly number[]): void => {
      work += transitions.length + 1;
      for (const index of transitions) {
        if (this.inSet[index] === stamp) continue;
        this.inSet[index] = stamp;
        members.push(index);
      }
    };
    for (const index of members) {
      if (this.isEnabled[index] !== enabledStamp) this.dependencies.includeEnablers(marking, index, include);
      else if (!this.net.transitions[index].aborts) {
        enabled.push(index);
        this.dependencies.includeDependents(marking, index, include);
        this.includeProducers(index, include);
      }
    }
    this.budget?.work(2 * work);
    return enabled;
  }

  /**
   * What soundness needs beyond the dependents: all that can inhibit this enabled transition, so that it
   * stays enabled (condition D2), and all that can put a second token on a `single` input before it fires.
   */
  private includeProducers(index: number, include: Include): void {
    const transition = this.net.transitions[index];
    for (const place of inputsOf(transition))
      if (this.net.places[place].holds === "single") include(this.producers[place]);
    for (const { place } of transition.inhibit ?? []) include(this.producers[place]);
  }
}
