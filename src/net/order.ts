import { memoized } from "../util/collections.js";
import { adjacencyOf } from "./graph.js";
import { markedPlaces } from "./marking.js";
import { outputsOf, type Net } from "./net.js";

export interface Traversal {
  /** The places that a path from the start reaches, in the order of their first visit. */
  readonly places: readonly number[];
  /**
   * Each transition's rank in reverse postorder: before all that follows it, loops aside, with the
   * steps of one branch together. Those that no path reaches come last.
   */
  readonly ranks: Int32Array;
}

const VISIT_PLACE = 0;
const ENTER = 1;
const LEAVE = 2;

/** A depth-first walk of the net from its initial marking. */
export const traverse = memoized((net: Net): Traversal => {
  const { consumers } = adjacencyOf(net);
  const places: number[] = [];
  const ranks = new Int32Array(net.transitions.length).fill(net.transitions.length);
  const seenPlace = new Uint8Array(net.places.length);
  const seenTransition = new Uint8Array(net.transitions.length);
  let nextRank = net.transitions.length;
  // Each item is 3 times an index, plus what to do with it.
  const pending: number[] = [];
  const visit = (place: number): number => pending.push(3 * place + VISIT_PLACE);
  const enter = (transition: number): number => pending.push(3 * transition + ENTER);
  markedPlaces(net.initial).forEach(visit);
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    const action = item % 3;
    const index = (item - action) / 3;
    if (action === LEAVE) ranks[index] = --nextRank;
    else if (action === VISIT_PLACE && !seenPlace[index]) {
      seenPlace[index] = 1;
      places.push(index);
      consumers[index].forEach(enter);
    } else if (action === ENTER && !seenTransition[index]) {
      seenTransition[index] = 1;
      pending.push(3 * index + LEAVE);
      outputsOf(net.transitions[index]).forEach(visit);
    }
  }
  return { places, ranks };
});
