import { borderPlacesOf } from "../../net/borders.js";
import type { Net, Place, Transition } from "../../net/net.js";
import { traverse } from "../../net/order.js";
import { zonesOf } from "../../net/zones.js";
import type { Recipe } from "./recipe.js";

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
  removed: boolean;
}

/** A net that rules change in place. It notes what they touched, for the work list. */
export class WorkNet {
  readonly places: WorkPlace[];
  readonly transitions: WorkTransition[] = [];
  readonly touchedPlaces = new Set<WorkPlace>();
  readonly touchedTransitions = new Set<WorkTransition>();

  constructor(net: Net) {
    const zones = zonesOf(net);
    const borders = borderPlacesOf(net);
    this.places = net.places.map((original, index) => ({
      index,
      original,
      holds: original.holds,
      zone: zones[index],
      pinned: borders.has(index),
      watched: false,
      producers: new Map(),
      consumers: new Map(),
      hash: 0,
      removed: false,
    }));
    // Working from the start forwards keeps long chains linear.
    for (const place of traverse(net).places) this.touchedPlaces.add(this.places[place]);
    net.transitions.forEach((original, transition) => {
      const added = this.addTransition({ kind: "original", transition, length: 1 });
      added.aborts = original.aborts ?? false;
      if (original.inhibit?.length || original.reset?.length) added.guard = original;
      for (const { place, weight } of original.consume) this.setInput(added, this.places[place], weight);
      for (const { place, weight } of original.produce) this.setOutput(added, this.places[place], weight);
      for (const place of original.gather ?? []) this.setInput(added, this.places[place], OPTIONAL);
      for (const place of original.scatter ?? []) this.setOutput(added, this.places[place], OPTIONAL);
    });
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
      removed: false,
    };
    this.transitions.push(transition);
    this.touchedTransitions.add(transition);
    return transition;
  }

  /** A weight of 0 removes the arc. */
  setInput(transition: WorkTransition, place: WorkPlace, weight: number): void {
    const before = this.setArc(transition, transition.consume, place, place.consumers, weight, 1);
    transition.optionalInputs += Number(weight === OPTIONAL) - Number(before === OPTIONAL);
  }

  setOutput(transition: WorkTransition, place: WorkPlace, weight: number): void {
    const before = this.setArc(transition, transition.produce, place, place.producers, weight, 2);
    transition.optionalOutputs += Number(weight === OPTIONAL) - Number(before === OPTIONAL);
  }

  removePlace(place: WorkPlace): void {
    for (const transition of place.consumers.keys()) this.setInput(transition, place, 0);
    for (const transition of place.producers.keys()) this.setOutput(transition, place, 0);
    place.removed = true;
  }

  removeTransition(transition: WorkTransition): void {
    for (const place of transition.consume.keys()) this.setInput(transition, place, 0);
    for (const place of transition.produce.keys()) this.setOutput(transition, place, 0);
    transition.removed = true;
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
    const change = (other: number): number =>
      arcHash(other, weight, direction) - arcHash(other, before, direction);
    transition.hash = (transition.hash + change(place.index)) | 0;
    place.hash = (place.hash + change(transition.index)) | 0;
    if (weight === 0) {
      placesOfTransition.delete(place);
      transitionsOfPlace.delete(transition);
    } else {
      placesOfTransition.set(place, weight);
      transitionsOfPlace.set(transition, weight);
    }
    this.touchedPlaces.add(place);
    this.touchedTransitions.add(transition);
    return before;
  }
}

function arcHash(node: number, weight: number, direction: number): number {
  if (weight === 0) return 0;
  const mixed = Math.imul(Math.imul(4 * node + direction, 0x9e3779b1) ^ weight, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 3;
}

/** Without inhibitor, reset or optional arcs. It may abort. */
export function isSimple(transition: WorkTransition): boolean {
  return !transition.guard && transition.optionalInputs === 0 && transition.optionalOutputs === 0;
}

export function sameArcs<Node>(a: ReadonlyMap<Node, number>, b: ReadonlyMap<Node, number>): boolean {
  if (a.size !== b.size) return false;
  for (const [node, weight] of a) if (b.get(node) !== weight) return false;
  return true;
}

export function firstOf<Node>(arcs: ReadonlyMap<Node, number>): Node {
  return arcs.keys().next().value as Node;
}
