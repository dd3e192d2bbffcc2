import { adjacencyOf, type Adjacency } from "./graph.js";
import { markedPlaces } from "./marking.js";
import { inputsOf, outputsOf, type Net, type Transition } from "./net.js";

/** What lies outside a largest siphon or trap of a plain net. */
export interface Closure {
  /** 1 for each place outside it. */
  readonly hasPlace: Uint8Array;
  /** The transitions that carried the closure on, each after those that it depends on. */
  readonly transitions: readonly number[];
}

/**
 * The places that can get a token and the transitions that can fire, given enough cases. The other
 * places are the largest siphon that starts empty, and an empty siphon stays empty.
 */
export function markable(net: Net): Closure {
  return close(net, markedPlaces(net.initial), adjacencyOf(net).consumers, inputsOf, outputsOf);
}

/**
 * The places whose tokens can be passed on until only `ends` hold any, and the transitions that do
 * so. The other places are the largest trap without an end, and a marked trap stays marked.
 */
export function drainable(net: Net, ends: readonly number[]): Closure {
  return close(net, ends, adjacencyOf(net).producers, outputsOf, inputsOf);
}

/** The net with only the transitions of a closure, in its order. Places keep their indexes. */
export function withTransitions(net: Net, { transitions }: Closure): Net {
  return { ...net, transitions: transitions.map((index) => net.transitions[index]) };
}

/** A transition joins once all the places it `needs` have, and brings the places it `gives`. */
function close(
  net: Net,
  seeds: readonly number[],
  waitingOn: Adjacency["consumers"],
  needs: (transition: Transition) => number[],
  gives: (transition: Transition) => number[],
): Closure {
  const hasPlace = new Uint8Array(net.places.length);
  const missing = net.transitions.map((transition) => needs(transition).length);
  const transitions = missing.flatMap((count, index) => (count === 0 ? [index] : []));
  const add = (place: number): void => {
    if (hasPlace[place]) return;
    hasPlace[place] = 1;
    for (const index of waitingOn[place]) if (--missing[index] === 0) transitions.push(index);
  };
  seeds.forEach(add);
  for (const index of transitions) gives(net.transitions[index]).forEach(add);
  return { hasPlace, transitions };
}
