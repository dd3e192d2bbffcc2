import { adjacencyOf, placesFeeding, specialArcsOf, type Adjacency } from "../../net/graph.js";
import { markedPlaces, tokensOn } from "../../net/marking.js";
import { inputsOf, outputsOf, type Marking, type Net } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import type { Budget } from "../budget.js";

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
  private readonly adjacency: Adjacency;
  private readonly inhibited: number[][];
  private readonly resetters: number[][];
  private readonly joins: number[];
  private readonly feeding = new Map<number, Set<number>>();
  private readonly ranks: Int32Array;
  private readonly inSet: Int32Array;
  private readonly isEnabled: Int32Array;
  private stamp = 0;

  constructor(
    private readonly net: Net,
    private readonly budget?: Budget,
  ) {
    this.adjacency = adjacencyOf(net);
    ({ inhibited: this.inhibited, resetters: this.resetters } = specialArcsOf(net));
    this.joins = [];
    net.transitions.forEach(({ gather }, index) => {
      if (gather?.length) this.joins.push(index);
    });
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
      if (this.isEnabled[index] !== enabledStamp) this.includeEnablers(marking, index, include);
      else if (!this.net.transitions[index].aborts) {
        enabled.push(index);
        this.includeDependents(marking, index, include);
      }
    }
    this.budget?.work(2 * work);
    return enabled;
  }

  /** All that can disable this enabled transition, be disabled by it, or fail to commute with it. */
  private includeDependents(marking: Marking, index: number, include: Include): void {
    const { producers, consumers } = this.adjacency;
    const transition = this.net.transitions[index];
    const inputs = inputsOf(transition);
    for (const place of inputs) {
      include(consumers[place]);
      include(this.resetters[place]);
      if (this.net.places[place].holds === "single") include(producers[place]);
    }
    for (const place of outputsOf(transition)) {
      include(this.inhibited[place]);
      include(this.resetters[place]);
    }
    for (const { place } of transition.inhibit ?? []) include(producers[place]);
    for (const place of transition.reset ?? []) {
      include(consumers[place]);
      include(producers[place]);
    }
    if (transition.gather?.length) this.includeFeeders(marking, index, include);
    const touched = inputs.concat(outputsOf(transition));
    include(this.joins.filter((join) => touched.some((place) => this.feeds(join).has(place))));
  }

  /** Transitions of which one must fire before this disabled one can. */
  private includeEnablers(marking: Marking, index: number, include: Include): void {
    const { producers, consumers } = this.adjacency;
    const { consume, inhibit = [], gather = [] } = this.net.transitions[index];
    let scapegoat: number | undefined;
    for (const { place, weight } of consume) {
      if (tokensOn(marking, place) >= weight) continue;
      if (scapegoat === undefined || producers[place].length < producers[scapegoat].length) scapegoat = place;
      if (producers[place].length <= 1) break;
    }
    if (scapegoat !== undefined) return include(producers[scapegoat]);
    const blocking = inhibit.find(({ place, weight }) => tokensOn(marking, place) >= weight);
    if (blocking) {
      include(consumers[blocking.place]);
      include(this.resetters[blocking.place]);
    } else if (gather.some((place) => tokensOn(marking, place) > 0))
      this.includeFeeders(marking, index, include);
    else for (const place of gather) include(producers[place]);
  }

  /** An inclusive join stays as it is until a token that feeds it moves, or a new one arrives. */
  private includeFeeders(marking: Marking, join: number, include: Include): void {
    for (const place of markedPlaces(marking)) {
      if (!this.feeds(join).has(place)) continue;
      include(this.adjacency.consumers[place]);
      include(this.resetters[place]);
    }
    for (const place of this.feeds(join)) {
      include(this.adjacency.producers[place].filter((index) => this.startsControl(index)));
    }
  }

  private startsControl(index: number): boolean {
    return inputsOf(this.net.transitions[index]).every((place) => this.net.places[place].passive);
  }

  private feeds(join: number): Set<number> {
    let places = this.feeding.get(join);
    if (!places) {
      places = placesFeeding(this.net, this.net.transitions[join].gather ?? [], join);
      this.budget?.work(20 * places.size);
      this.feeding.set(join, places);
    }
    return places;
  }
}

type Include = (transitions: readonly number[]) => void;
