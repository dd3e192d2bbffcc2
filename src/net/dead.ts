import { borderPlacesOf } from "./borders.js";
import { adjacencyOf, firstOfRegions, placesAfter } from "./graph.js";
import { markedPlaces } from "./marking.js";
import { inputsOf, isPlain, outputsOf, type Net, type Transition } from "./net.js";
import { traverse } from "./order.js";

/** The transitions none of whose inputs lies on a path from the start. */
export function unreachedTransitionsOf(net: Net): number[] {
  const { ranks } = traverse(net);
  if (!ranks.includes(ranks.length)) return [];
  const spontaneous = net.transitions.filter((transition) => inputsOf(transition).length === 0);
  const reached = placesAfter(net, [...markedPlaces(net.initial), ...spontaneous.flatMap(outputsOf)]);
  return [...net.transitions.keys()].filter((index) => {
    const inputs = inputsOf(net.transitions[index]);
    return inputs.length > 0 && !inputs.some((place) => reached.has(place));
  });
}

/** Of the dead transitions, those that are not dead merely because others are. */
export function deadRegionsOf(net: Net, dead: readonly number[]): number[] {
  if (dead.length === 0) return [];
  const { producers, consumers } = adjacencyOf(net);
  const isDead = new Set(dead);
  const marked = new Set(markedPlaces(net.initial));
  const starved = producers.map(
    (list, place) => !marked.has(place) && list.every((index) => isDead.has(index)),
  );
  return firstOfRegions(dead, (index) =>
    outputsOf(net.transitions[index]).flatMap((place) => (starved[place] ? consumers[place] : [])),
  );
}

/** The places that no arc touches, and that neither the start nor the end speaks of. */
export function strayPlacesOf(net: Net): number[] {
  const { producers, consumers } = adjacencyOf(net);
  const used = borderPlacesOf(net);
  for (const { inhibit = [], reset = [] } of net.transitions) {
    for (const { place } of inhibit) used.add(place);
    for (const place of reset) used.add(place);
  }
  return [...net.places.keys()].filter(
    (place) => producers[place].length + consumers[place].length === 0 && !used.has(place),
  );
}

/** A transition with no arcs at all, which takes no part in any case. */
export function isStray(transition: Transition): boolean {
  return isPlain(transition) && transition.consume.length + transition.produce.length === 0;
}
