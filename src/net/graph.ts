import { addToList, memoized } from "../util/collections.js";
import { inputsOf, outputsOf, type Net } from "./net.js";

/** For each place, the transitions that can put a token on it and those that take one from it. */
export interface Adjacency {
  readonly producers: readonly (readonly number[])[];
  readonly consumers: readonly (readonly number[])[];
}

/** Nets that differ only in their start and end share their transitions. */
const knownFor = memoized<Net["transitions"], { adjacency?: Adjacency }>(() => ({}));

export function adjacencyOf(net: Net): Adjacency {
  const known = knownFor(net.transitions);
  if (known.adjacency?.producers.length === net.places.length) return known.adjacency;
  const producers = net.places.map((): number[] => []);
  const consumers = net.places.map((): number[] => []);
  net.transitions.forEach(({ consume, gather, produce, scatter }, index) => {
    for (let i = 0; i < consume.length; i++) addToList(consumers, consume[i].place, index);
    for (let i = 0; i < produce.length; i++) addToList(producers, produce[i].place, index);
    gather?.forEach((place) => consumers[place].push(index));
    scatter?.forEach((place) => producers[place].push(index));
  });
  return (known.adjacency = { producers, consumers });
}

/** Everything that `next` leads to from the starts, the starts included, in breadth-first order. */
export function reachable<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const seen = new Set(starts);
  for (const item of seen) for (const other of next(item)) seen.add(other);
  return seen;
}

/** The places on a path from one of these, themselves included. */
export function placesAfter(net: Net, places: Iterable<number>): Set<number> {
  return walk(places, adjacencyOf(net).consumers, (t) => outputsOf(net.transitions[t]));
}

/** The places on a path to one of these, themselves included. */
export function placesBefore(net: Net, places: Iterable<number>): Set<number> {
  return walk(places, adjacencyOf(net).producers, (t) => inputsOf(net.transitions[t]));
}

/** The places from which a token can come to these inputs of a `gather`, without passing `join`. */
export function placesFeeding(net: Net, inputs: Iterable<number>, join?: number): Set<number> {
  return walk(inputs, adjacencyOf(net).producers, (t) =>
    t === join ? [] : inputsOf(net.transitions[t]).filter((place) => !net.places[place].passive),
  );
}

function walk(
  places: Iterable<number>,
  transitionsAt: Adjacency["consumers"],
  beyond: (transition: number) => number[],
): Set<number> {
  const seen = new Set(places);
  const crossed = new Set<number>();
  const add = (place: number): unknown => seen.add(place);
  const cross = (transition: number): void => {
    if (crossed.has(transition)) return;
    crossed.add(transition);
    beyond(transition).forEach(add);
  };
  seen.forEach((place) => transitionsAt[place].forEach(cross));
  return seen;
}

/**
 * The first item of each region of a set: those that no other leads to, then one of each circle that is
 * left. What the `excused` items lead to is left out.
 */
export function firstOfRegions<T>(
  items: readonly T[],
  next: (item: T) => readonly T[],
  excused: readonly T[] = [],
): T[] {
  const all = new Set(items);
  const inside = (item: T): T[] => next(item).filter((other) => all.has(other));
  const followers = new Set(items.flatMap(inside));
  const covered = reachable(excused, inside);
  const firsts: T[] = [];
  for (const item of [...items.filter((each) => !followers.has(each)), ...items]) {
    if (covered.has(item)) continue;
    firsts.push(item);
    for (const other of reachable([item], (each) => inside(each).filter((one) => !covered.has(one))))
      covered.add(other);
  }
  return firsts;
}

/** For each place, the transitions that have an inhibitor arc and a reset arc on it. */
export function specialArcsOf({ places, transitions }: Net): {
  inhibited: number[][];
  resetters: number[][];
} {
  const inhibited = places.map((): number[] => []);
  const resetters = places.map((): number[] => []);
  transitions.forEach(({ inhibit = [], reset = [] }, index) => {
    for (const { place } of inhibit) inhibited[place].push(index);
    for (const place of reset) resetters[place].push(index);
  });
  return { inhibited, resetters };
}
