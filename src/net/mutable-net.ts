import type { Arc, Transition } from "./net.js";

/** The weight that marks an arc of a `gather` or `scatter`. */
export const OPTIONAL = -1;

export interface MutablePlace<T> {
  /** Its position in `places`. */
  readonly index: number;
  readonly producers: Map<T, number>;
  readonly consumers: Map<T, number>;
  removed: boolean;
}

export interface MutableTransition<P> {
  /** Its position in `transitions`. */
  readonly index: number;
  readonly consume: Map<P, number>;
  readonly produce: Map<P, number>;
  /** How many of its arcs are `OPTIONAL`. */
  optionalInputs: number;
  optionalOutputs: number;
  removed: boolean;
}

export type Side = "input" | "output";

/**
 * A net that is rewritten in place. Each arc is stored at both of its ends, and only these methods may
 * change it. A removed node loses its arcs but keeps its index. A subclass chooses what else nodes carry.
 *
 * Most runs end before V8 optimizes this code, and until then `forEach` is several times faster than an
 * iterator.
 */
export class MutableNet<P extends MutablePlace<T>, T extends MutableTransition<P>> {
  readonly places: P[] = [];
  readonly transitions: T[] = [];

  remainingPlaces(): P[] {
    return this.places.filter(({ removed }) => !removed);
  }

  remainingTransitions(): T[] {
    return this.transitions.filter(({ removed }) => !removed);
  }

  /** A weight of 0 removes the arc. */
  setInput(transition: T, place: P, weight: number): void {
    const before = setArc(transition, transition.consume, place, place.consumers, weight);
    if (weight === OPTIONAL) transition.optionalInputs++;
    if (before === OPTIONAL) transition.optionalInputs--;
    this.arcChanged?.(transition, place, "input", weight - before);
  }

  setOutput(transition: T, place: P, weight: number): void {
    const before = setArc(transition, transition.produce, place, place.producers, weight);
    if (weight === OPTIONAL) transition.optionalOutputs++;
    if (before === OPTIONAL) transition.optionalOutputs--;
    this.arcChanged?.(transition, place, "output", weight - before);
  }

  /** Adds to the weight of an arc, which must not be `OPTIONAL`. */
  addInput(transition: T, place: P, weight: number): void {
    this.setInput(transition, place, (transition.consume.get(place) ?? 0) + weight);
  }

  addOutput(transition: T, place: P, weight: number): void {
    this.setOutput(transition, place, (transition.produce.get(place) ?? 0) + weight);
  }

  removePlace(place: P): void {
    place.removed = true;
    place.consumers.forEach((_, transition) => this.setInput(transition, place, 0));
    place.producers.forEach((_, transition) => this.setOutput(transition, place, 0));
  }

  removeTransition(transition: T): void {
    transition.removed = true;
    this.disconnect(transition);
  }

  protected disconnect(transition: T): void {
    transition.consume.forEach((_, place) => this.setInput(transition, place, 0));
    transition.produce.forEach((_, place) => this.setOutput(transition, place, 0));
  }

  /** Gives a transition the arcs of one in a `Net` whose places have the same indexes. */
  protected connectLike(transition: T, { consume, produce, gather, scatter }: Transition): void {
    const { places } = this;
    consume.forEach(({ place, weight }) => this.setInput(transition, places[place], weight));
    produce.forEach(({ place, weight }) => this.setOutput(transition, places[place], weight));
    gather?.forEach((place) => this.setInput(transition, places[place], OPTIONAL));
    scatter?.forEach((place) => this.setOutput(transition, places[place], OPTIONAL));
  }

  protected arcChanged?(transition: T, place: P, side: Side, change: number): void;
}

/** Returns the weight that the arc had. */
function setArc<P, T>(
  transition: T,
  placesOfTransition: Map<P, number>,
  place: P,
  transitionsOfPlace: Map<T, number>,
  weight: number,
): number {
  const before = placesOfTransition.get(place) ?? 0;
  if (weight === 0) {
    placesOfTransition.delete(place);
    transitionsOfPlace.delete(transition);
  } else {
    placesOfTransition.set(place, weight);
    transitionsOfPlace.set(transition, weight);
  }
  return before;
}

/** One side of a transition as `consume` or `produce` of a `Net`. */
export function plainArcs<P>(arcs: ReadonlyMap<P, number>, indexOf: (place: P) => number): Arc[] {
  const plain: Arc[] = [];
  arcs.forEach((weight, place) => weight !== OPTIONAL && plain.push({ place: indexOf(place), weight }));
  return plain;
}

export function optionalPlaces<P>(arcs: ReadonlyMap<P, number>): P[] {
  const places: P[] = [];
  arcs.forEach((weight, place) => weight === OPTIONAL && places.push(place));
  return places;
}

export function sameArcs<Node>(a: ReadonlyMap<Node, number>, b: ReadonlyMap<Node, number>): boolean {
  return a.size === b.size && everyArc(a, (node, weight) => b.get(node) === weight);
}

export function everyArc<Node>(
  arcs: ReadonlyMap<Node, number>,
  test: (node: Node, weight: number) => boolean,
): boolean {
  for (const node of arcs.keys()) if (!test(node, arcs.get(node) as number)) return false;
  return true;
}

/** The node at the other end of the first arc. */
export function firstOf<Node>(arcs: ReadonlyMap<Node, number>): Node {
  return arcs.keys().next().value as Node;
}
