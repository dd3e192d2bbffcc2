import { adjacencyOf } from "./graph.js";
import { markedPlaces } from "./marking.js";
import { outputsOf, type Net } from "./net.js";

export interface Traversal {
  /** The places that a path from the start reaches, in the order of their first visit. */
  readonly places: number[];
  /**
   * Each transition's rank in reverse postorder: before all that follows it, loops aside, with the
   * steps of one branch together. Those that no path reaches come last.
   */
  readonly ranks: Int32Array;
}

/** A depth-first walk of the net from its initial marking. */
export function traverse(net: Net): Traversal {
  const { consumers } = adjacencyOf(net);
  const places: number[] = [];
  const ranks = new Int32Array(net.transitions.length).fill(net.transitions.length);
  const seenPlace = new Uint8Array(net.places.length);
  const seenTransition = new Uint8Array(net.transitions.length);
  let nextRank = net.transitions.length;
  const pending = markedPlaces(net.initial).map((index): ["place" | "enter" | "leave", number] => [
    "place",
    index,
  ]);
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [action, index] = item;
    if (action === "leave") ranks[index] = --nextRank;
    else if (action === "place" && !seenPlace[index]) {
      seenPlace[index] = 1;
      places.push(index);
      for (const transition of consumers[index]) pending.push(["enter", transition]);
    } else if (action === "enter" && !seenTransition[index]) {
      seenTransition[index] = 1;
      pending.push(["leave", index]);
      for (const place of outputsOf(net.transitions[index])) pending.push(["place", place]);
    }
  }
  return { places, ranks };
}
