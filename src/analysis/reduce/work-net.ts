import { borderPlacesOf } from "../../net/borders.js";
import type { Arc, Net, Place, Transition } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import { zonesOf } from "../../net/zones.js";
import type { Chains } from "./chains.js";
import { inSeries, type Recipe } from "./recipe.js";
import { WorkList } from "./work-list.js";

/** The weight that marks an arc of a `gather` or `scatter`. */
export const OPTIONAL = -1;

export interface WorkPlace {
  readonly index: number;
  readonly original: Place;
  holds: Place["holds"];
  readonly zone: number;
  /** The start or the end speaks of it. */
  readonly pinned: boolean;
  /** An inclusive join may wait for a token here. */
  watched: boolean;
  readonly producers: Map<WorkTransition, number>;
  readonly consumers: Map<WorkTransition, number>;
  /** A sum over its arcs, equal for places with equal arcs. */
  hash: number;
  waiting: boolean;
  removed: boolean;
}

export interface WorkTransition {
  readonly index: number;
  readonly consume: Map<WorkPlace, number>;
  readonly produce: Map<WorkPlace, number>;
  /** Where its inhibitor and reset arcs come from, if it has any. */
  guard?: Transition;
  aborts: boolean;
  optionalInputs: number;
  optionalOutputs: number;
  recipe: Recipe;
  hash: number;
  waiting: boolean;
  removed: boolean;
}

/**
 * A net that rules change in place. It notes what they touched, for the work list. Most runs end before V8
 * optimizes this code, and until then `forEach` is several times faster than an iterator.
 */
export class WorkNet {
  readonly places: WorkPlace[];
  readonly transitions: WorkTransition[] = [];
  readonly touchedPlaces = new WorkList<WorkPlace>();
  readonly touchedTransitions = new WorkList<WorkTransition>();

  /** Without `chains`, each transition has the index that it has in the net. */
  constructor(net: Net, chains?: Chains) {
    const zones = zonesOf(net);
    const borders = borderPlacesOf(net);
    const noArcs = new Map<WorkTransition, number>();
    this.places = net.places.map((original, index) => {
      const removed = chains?.dropped[index] === 1;
      return {
        index,
        original,
        holds: original.holds,
        zone: zones[index],
        pinned: borders.has(index),
        watched: false,
        producers: removed ? noArcs : new Map(),
        consumers: removed ? noArcs : new Map(),
        hash: 0,
        waiting: false,
        removed,
      };
    });
    // Working from the start forwards keeps long chains linear.
    traverse(net).places.forEach(
      (place) => this.places[place].removed || this.touchedPlaces.add(this.places[place]),
    );
    if (chains) chains.members.forEach((members) => members && this.addChain(net, members));
    else net.transitions.forEach((original, index) => this.addOriginal(original, index));
  }

  private addOriginal(original: Transition, transition: number): void {
    const added = this.addTransition({ kind: "original", transition, length: 1 });
    added.aborts = original.aborts ?? false;
    if (original.inhibit?.length || original.reset?.length) added.guard = original;
    original.consume.forEach(({ place, weight }) => this.setInput(added, this.places[place], weight));
    original.produce.forEach(({ place, weight }) => this.setOutput(added, this.places[place], weight));
    original.gather?.forEach((place) => this.setInput(added, this.places[place], OPTIONAL));
    original.scatter?.forEach((place) => this.setOutput(added, this.places[place], OPTIONAL));
  }

  private addChain({ transitions }: Net, members: readonly number[]): void {
    const recipes = members.map((transition): Recipe => ({ kind: "original", transition, length: 1 }));
    const added = this.addTransition(recipes.reduce((first, then) => inSeries(first, then, 1)));
    const { places } = this;
    transitions[members[0]].consume.forEach(
      ({ place }) => places[place].removed || this.setInput(added, places[place], 1),
    );
    const addOutput = ({ place }: Arc): void => {
      if (!places[place].removed)
        this.setOutput(added, places[place], (added.produce.get(places[place]) ?? 0) + 1);
    };
    members.forEach((member) => transitions[member].produce.forEach(addOutput));
  }

  addTransition(recipe: Recipe): WorkTransition {
    const transition: WorkTransition = {
      index: this.transitions.length,
      consume: new Map(),
      produce: new Map(),
      guard: undefined,
      aborts: false,
      optionalInputs: 0,
      optionalOutputs: 0,
      recipe,
      hash: 0,
      waiting: false,
      removed: false,
    };
    this.transitions.push(transition);
    this.touchedTransitions.add(transition);
    return transition;
  }

  /** A weight of 0 removes the arc. */
  setInput(transition: WorkTransition, place: WorkPlace, weight: number): void {
    const before = this.setArc(transition, transition.consume, place, place.consumers, weight, 1);
    if (weight === OPTIONAL) transition.optionalInputs++;
    if (before === OPTIONAL) transition.optionalInputs--;
  }

  setOutput(transition: WorkTransition, place: WorkPlace, weight: number): void {
    const before = this.setArc(transition, transition.produce, place, place.producers, weight, 2);
    if (weight === OPTIONAL) transition.optionalOutputs++;
    if (before === OPTIONAL) transition.optionalOutputs--;
  }

  removePlace(place: WorkPlace): void {
    place.removed = true;
    place.consumers.forEach((_, transition) => this.setInput(transition, place, 0));
    place.producers.forEach((_, transition) => this.setOutput(transition, place, 0));
  }

  removeTransition(transition: WorkTransition): void {
    transition.removed = true;
    transition.consume.forEach((_, place) => this.setInput(transition, place, 0));
    transition.produce.forEach((_, place) => this.setOutput(transition, place, 0));
  }

  private setArc(
    transition: WorkTransition,
    placesOfTransition: Map<WorkPlace, number>,
    place: WorkPlace,
    transitionsOfPlace: Map<WorkTransition, number>,
    weight: number,
    direction: number,
  ): number {
    const before = placesOfTransition.get(place) ?? 0;
    if (weight === 0) {
      placesOfTransition.delete(place);
      transitionsOfPlace.delete(transition);
    } else {
      placesOfTransition.set(place, weight);
      transitionsOfPlace.set(transition, weight);
    }
    const change = weight - before;
    if (!transition.removed) {
      transition.hash = (transition.hash + Math.imul(change, arcHash(place.index, direction))) | 0;
      this.touchedTransitions.add(transition);
    }
    if (!place.removed) {
      place.hash = (place.hash + Math.imul(change, arcHash(transition.index, direction))) | 0;
      this.touchedPlaces.add(place);
    }
    return before;
  }
}

function arcHash(node: number, direction: number): number {
  const mixed = Math.imul(4 * node + direction, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 3;
}

/** Without inhibitor, reset or optional arcs. It may abort. */
export function isSimple(transition: WorkTransition): boolean {
  return !transition.guard && transition.optionalInputs === 0 && transition.optionalOutputs === 0;
}

export function sameArcs<Node>(a: ReadonlyMap<Node, number>, b: ReadonlyMap<Node, number>): boolean {
  if (a.size !== b.size) return false;
  return everyArc(a, (node, weight) => b.get(node) === weight);
}

export function everyArc<Node>(
  arcs: ReadonlyMap<Node, number>,
  test: (node: Node, weight: number) => boolean,
): boolean {
  for (const node of arcs.keys()) if (!test(node, arcs.get(node) as number)) return false;
  return true;
}

export function firstOf<Node>(arcs: ReadonlyMap<Node, number>): Node {
  return arcs.keys().next().value as Node;
}
