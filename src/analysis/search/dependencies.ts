import { adjacencyOf, placesFeeding, specialArcsOf, type Adjacency } from "../../net/graph.js";
import { markedPlaces, tokensOn } from "../../net/marking.js";
import { inputsOf, outputsOf, type Marking, type Net } from "../../net/net.js";
import { cached } from "../../util/collections.js";
import type { Budget } from "../budget.js";

/** What finding one place that feeds a join costs in `Budget.work`. */
const WORK_PER_FEEDING_PLACE = 20;

/** Adds transitions to a stubborn set. */
export type Include = (transitions: readonly number[]) => void;

/**
 * The relation under which every stubborn set is closed. If a set holds the dependents of its enabled
 * members and the enablers of the others, then the first member in any run can be moved to the front of
 * that run, which still ends in the same marking (Valmari's condition D1).
 */
export class Dependencies {
  private readonly adjacency: Adjacency;
  private readonly inhibited: number[][];
  private readonly resetters: number[][];
  private readonly joins: number[];
  private readonly feeding = new Map<number, Set<number>>();

  constructor(
    private readonly net: Net,
    private readonly budget?: Budget,
  ) {
    this.adjacency = adjacencyOf(net);
    ({ inhibited: this.inhibited, resetters: this.resetters } = specialArcsOf(net));
    this.joins = [...net.transitions.keys()].filter((index) => net.transitions[index].gather?.length);
  }

  /** All that this enabled transition can disable or fail to commute with. */
  includeDependents(marking: Marking, index: number, include: Include): void {
    const { producers, consumers } = this.adjacency;
    const transition = this.net.transitions[index];
    const [inputs, outputs] = [inputsOf(transition), outputsOf(transition)];
    for (const place of inputs) this.includeTakers(place, include);
    for (const place of outputs) {
      include(this.inhibited[place]);
      include(this.resetters[place]);
    }
    for (const place of transition.reset ?? []) {
      include(consumers[place]);
      include(producers[place]);
    }
    if (transition.gather?.length) this.includeFeeders(marking, index, include);
    const touched = inputs.concat(outputs);
    include(this.joins.filter((join) => touched.some((place) => this.feeds(join).has(place))));
  }

  /** Transitions of which one must fire before this disabled one can. */
  includeEnablers(marking: Marking, index: number, include: Include): void {
    const { producers } = this.adjacency;
    const { consume, inhibit = [], gather = [] } = this.net.transitions[index];
    // Any input that lacks tokens will do, and the one with the fewest producers keeps the set small.
    let scapegoat: number | undefined;
    for (const { place, weight } of consume) {
      if (tokensOn(marking, place) >= weight) continue;
      if (scapegoat === undefined || producers[place].length < producers[scapegoat].length) scapegoat = place;
      if (producers[place].length <= 1) break;
    }
    if (scapegoat !== undefined) return include(producers[scapegoat]);
    const blocking = inhibit.find(({ place, weight }) => tokensOn(marking, place) >= weight);
    if (blocking) return this.includeTakers(blocking.place, include);
    if (gather.some((place) => tokensOn(marking, place) > 0)) this.includeFeeders(marking, index, include);
    else for (const place of gather) include(producers[place]);
  }

  /** All that can remove a token from the place, aborting transitions aside. */
  includeTakers(place: number, include: Include): void {
    include(this.adjacency.consumers[place]);
    include(this.resetters[place]);
  }

  /** An inclusive join stays as it is until a token that feeds it moves, or a new one arrives. */
  private includeFeeders(marking: Marking, join: number, include: Include): void {
    const feeding = this.feeds(join);
    for (const place of markedPlaces(marking)) if (feeding.has(place)) this.includeTakers(place, include);
    for (const place of feeding)
      include(this.adjacency.producers[place].filter((index) => this.startsControl(index)));
  }

  private startsControl(index: number): boolean {
    return inputsOf(this.net.transitions[index]).every((place) => this.net.places[place].passive);
  }

  private feeds(join: number): Set<number> {
    return cached(this.feeding, join, () => {
      const places = placesFeeding(this.net, this.net.transitions[join].gather ?? [], join);
      this.budget?.work(WORK_PER_FEEDING_PLACE * places.size);
      return places;
    });
  }
}
